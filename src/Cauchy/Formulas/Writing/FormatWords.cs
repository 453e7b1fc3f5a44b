using System.Globalization;

namespace Cauchy.Formulas;

/// <summary>Follows the format string of a polynomial or series, such as <c>"desc var=t F2"</c>.</summary>
internal static class FormatWords
{
    private const string VariablePrefix = "var=";

    public static string Show<T>(
        Ring<T> ring,
        string? format,
        IFormatProvider? provider,
        Action<Formatter<T>, string> write
    )
    {
        string variable = "x";
        bool isLatex = false;
        var style = new TermStyle(IsDescending: false, Provider: provider);
        foreach (string word in (format ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (word is "desc")
                style = style with { IsDescending = true };
            else if (word is "latex")
                isLatex = true;
            else if (word.StartsWith(VariablePrefix, StringComparison.Ordinal) && word.Length > VariablePrefix.Length)
                variable = word[VariablePrefix.Length..];
            else if (style.NumberFormat is null && IsNumberFormat(word))
                style = style with { NumberFormat = word };
            else
                throw Unknown(word);
        }

        if (variable != "x" && ring.Nested is { } nested && nested.TryElementNamed(variable, out _))
            throw new FormatException($"The variable cannot be {variable}, which the elements of {ring} use.");
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(new Formatter<T>(text, ring, isLatex) { Style = style }, variable);
        return text.ToString();
    }

    // A number would take any other word for a custom format, and print it in place of its digits.
    private static bool IsNumberFormat(string word)
    {
        bool isStandard = "BCDEFGNPRX".Contains(word[0], StringComparison.OrdinalIgnoreCase);
        bool hasOnlyPrecision = !word.AsSpan(1).ContainsAnyExceptInRange('0', '9');
        return (isStandard && hasOnlyPrecision) || word[0] is '0' or '#' or '.' or '+';
    }

    private static FormatException Unknown(string word) =>
        new($"A format has the words desc, latex and var=NAME, and one numeric format such as F3, but not '{word}'.");
}
