using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Tells a single written number from a word or an expression. The tool compiles this too.</summary>
internal static partial class Numerals
{
    private const string Digits = @"(?:[0-9]+\.?[0-9]*|\.[0-9]+)";
    private const string Size = $"(?:NaN|Infinity|{Digits}(?:[eE][-+−]?[0-9]+)?)";
    private const string FirstPart = $@"[-+−–]?(?:{Size}(?:/[0-9]+|\*?i)?|i|0[xX][0-9a-fA-F]+|0[bB][01]+)";
    private const string ImaginaryPart = $@"[-+](?:NaN\*|Infinity\*|{Digits}(?:[eE][-+]?[0-9]+)?\*?)?i";

    /// <summary>An integer in base 10, 16 or 2, a decimal, a fraction or a complex number, without blanks.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => IsInteger(text) || NumberPattern().IsMatch(text);

    public static bool IsInteger(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text is ['-', ..] ? text[1..] : text;
        return !digits.IsEmpty && !digits.ContainsAnyExceptInRange('0', '9');
    }

    /// <summary>
    /// The length of the number such as 0x1b or 0b101 that starts the text, or 0. A bare 0x is a product.
    /// </summary>
    public static int PrefixedLength(ReadOnlySpan<char> text)
    {
        if (text is not ['0', ('x' or 'X' or 'b' or 'B') and char prefix, ..])
            return 0;
        int end = 2;
        while (end < text.Length && (prefix is 'x' or 'X' ? char.IsAsciiHexDigit(text[end]) : text[end] is '0' or '1'))
            end++;
        return end > 2 ? end : 0;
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
