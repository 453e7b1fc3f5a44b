namespace Cauchy;

/// <summary>The ways to write a result.</summary>
public enum OutputFormat
{
    /// <summary>As a formula, such as <c>1 + 1/2*x + O(x^2)</c>.</summary>
    Text,

    /// <summary>Ascending coefficients between spaces, with one line for each part of the result.</summary>
    List,

    /// <summary>One JSON object on one line, which names its type and its ring.</summary>
    Json,

    /// <summary>LaTeX, for math mode.</summary>
    Latex,
}
