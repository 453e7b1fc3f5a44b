namespace Cauchy;

/// <summary>How a formula is evaluated. Immutable.</summary>
public sealed class FormulaOptions
{
    internal const int UsualTerms = 10;

    private readonly int? terms;

    /// <summary>The most terms that a polynomial or a series can have.</summary>
    public static int MaxTerms => Limits.Length;

    /// <summary>
    /// The terms that a series must have, and past which a polynomial is cut. If it is null, an O(x^n) in the formula
    /// decides, and otherwise a series has 10 terms.
    /// </summary>
    /// <exception cref="ArgumentException">It is negative, or past <see cref="MaxTerms"/>.</exception>
    public int? Terms
    {
        get => terms;
        init => terms = value is int count ? Arguments.Count(count, nameof(value)) : null;
    }

    /// <summary>Is told each stage of the work, in words for a person, such as "computing exp".</summary>
    public IProgress<string>? Progress { get; init; }
}
