using System.Text;

namespace Cauchy.Formulas;

/// <summary>Spells out the characters of typeset mathematics that the lexer has no token for.</summary>
internal static class Typography
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏᵐⁿᵗˣʸᶻ";
    private const string RaisedAsPlain = "0123456789+-()ijkmntxyz";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉ₖₙ";
    private const string LoweredAsPlain = "0123456789kn";

    // From the bold capital A on, Unicode has thirteen styles of the Latin alphabet.
    private const int FirstStyled = 0x1D400;
    private const int StyledCount = 13 * 52;
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    public static SourceSpan Transcribe(SourceSpan source)
    {
        Transcript? transcript = null;
        int copied = source.Start;
        char before = ' ';
        for (int i = source.Start; i < source.End; )
        {
            string? plain = Plain(source.Text.AsSpan(i, source.End - i), before, out int length);
            if (!char.IsWhiteSpace(source.Text[i]))
                before = source.Text[i];
            if (plain is not null)
            {
                (transcript ??= new(source)).Copy(source.At(copied, i)).Add(plain, source.At(i, i + length));
                copied = i + length;
            }

            i += length;
        }

        return transcript?.Copy(source.At(copied, source.End)).ToSpan() ?? source;
    }

    /// <summary>The plain form of the first characters, or null if they stay.</summary>
    private static string? Plain(ReadOnlySpan<char> text, char before, out int length)
    {
        if (Raised.Contains(text[0]))
        {
            string exponent = Run(text, Raised, RaisedAsPlain, out length);
            return exponent.Any(c => c == '(' || char.IsLetter(c)) ? $"^{{{exponent}}}" : null;
        }

        if (Lowered.Contains(text[0]))
            return $"_{Run(text, Lowered, LoweredAsPlain, out length)}";
        Rune.DecodeFromUtf16(text, out Rune first, out length);
        if (first.Value - FirstStyled is >= 0 and < StyledCount and int styled)
            return $"{Alphabet[styled % Alphabet.Length]}";
        return text[0] switch
        {
            'Σ' when text is [_, '_', ..] => " Sum",
            'Π' when text is [_, '_', ..] => " Product",
            'ϑ' => "θ",

            // The inner brackets differ, so that ⌊n/2⌉ is not taken for either.
            '⌊' => " floor({",
            '⌋' => "})",
            '⌈' => " ceil((",
            '⌉' => "))",
            '）' => ")",
            '（' => "(",
            '＋' => "+",
            '∛' when text is [_, '(', ..] => " cbrt",

            // After a digit, it could be a factor or a part of a mixed number.
            _ when char.IsAsciiDigit(before) => null,
            '½' => "(1/2)",
            '⅓' => "(1/3)",
            '⅔' => "(2/3)",
            '¼' => "(1/4)",
            '¾' => "(3/4)",
            _ => null,
        };
    }

    private static string Run(ReadOnlySpan<char> text, string marks, string plain, out int length)
    {
        length = text.IndexOfAnyExcept(marks) is >= 0 and int end ? end : text.Length;
        return string.Concat(text[..length].ToString().Select(c => plain[marks.IndexOf(c)]));
    }
}
