using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Tells a single written number from a word or an expression. The tool compiles this too.</summary>
internal static partial class Numerals
{
    private const string Digits = @"(?:[0-9]+\.?[0-9]*|\.[0-9]+)";
    private const string Size = $"(?:NaN|Infinity|{Digits}(?:[eE][-+−]?[0-9]+)?)";
    private const string FirstPart = $@"[-+−–]?(?:{Size}(?:/[0-9]+|\*?i)?|i)";
    private const string ImaginaryPart = $@"[-+](?:NaN\*|Infinity\*|{Digits}(?:[eE][-+]?[0-9]+)?\*?)?i";

    /// <summary>An integer, a decimal, a fraction or a complex number, without blanks.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => IsInteger(text) || NumberPattern().IsMatch(text);

    public static bool IsInteger(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text is ['-', ..] ? text[1..] : text;
        return !digits.IsEmpty && !digits.ContainsAnyExceptInRange('0', '9');
    }

    /// <summary>Undoes JSON's escapes in quoted numbers, as in "1\/2". Blanks keep each later position.</summary>
    public static string WithoutEscapes(string text) =>
        text.Contains('\\', StringComparison.Ordinal) ? QuotedWord().Replace(text, Unescaped) : text;

    private static string Unescaped(Match quoted)
    {
        string plain = Regex.Unescape(quoted.Value);
        return IsNumber(plain.AsSpan()[1..^1]) ? plain.PadRight(quoted.Length) : quoted.Value;
    }

    [GeneratedRegex(@"""(?>[-+*/.\w]|\\/|\\u[0-9a-fA-F]{4})+""")]
    private static partial Regex QuotedWord();

    [GeneratedRegex($"^{FirstPart}(?:{ImaginaryPart})?$", RegexOptions.NonBacktracking)]
    private static partial Regex NumberPattern();
}
