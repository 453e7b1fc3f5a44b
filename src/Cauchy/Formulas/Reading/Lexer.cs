using System.Globalization;

namespace Cauchy.Formulas;

internal enum TokenKind
{
    End,
    Number,
    Superscript,
    Name,
    Symbol,
}

/// <summary>Cuts an expression into tokens, and gives each of the ways to type an operator its plain form.</summary>
internal sealed class Lexer
{
    /// <summary>The symbol for three dots or more.</summary>
    public const char Dots = '…';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // So many digits always fit in a long.
    private const int ShortDigits = 18;

    private readonly SourceSpan source;
    private readonly string text;
    private readonly int limit;
    private readonly CancellationToken token;

    public Lexer(SourceSpan source, CancellationToken token = default)
    {
        this.token = token;
        this.source = source;
        text = source.Text;
        limit = source.End;
        End = source.Start;
        Advance();
    }

    public TokenKind Kind { get; private set; }

    /// <summary>The plain form of a symbol, and zero for other tokens.</summary>
    public char Symbol { get; private set; }

    public Rational Number { get; private set; }

    public string Name { get; private set; } = "";

    public int Start { get; private set; }

    public int End { get; private set; }

    public int PreviousEnd { get; private set; }

    /// <summary>Whether a line ends between this token and the one before.</summary>
    public bool FollowsBreak => text.AsSpan(PreviousEnd, Start - PreviousEnd).ContainsAny('\n', '\r', '\u2028');

    public string Shown => Kind == TokenKind.End ? "the end" : $"'{Ring<int>.Brief(text[Start..End])}'";

    public FormatException Error(string message) => source.Error(message, Start, Math.Max(End, Start + 1));

    /// <summary>The text from this token on.</summary>
    public ReadOnlySpan<char> Rest => text.AsSpan(Start, limit - Start);

    /// <summary>The first character after this token that is no blank, or zero.</summary>
    public char Next
    {
        get
        {
            int index = End;
            while (Spelling.IsBlank(At(index)))
                index++;
            return At(index);
        }
    }

    public bool IsName(string name) => Kind == TokenKind.Name && Name == name;

    /// <summary>Goes on from another place, as if a token ended there.</summary>
    public void MoveTo(int index)
    {
        End = index;
        Advance();
    }

    /// <summary>Cuts a name down to its first characters. The rest is read next.</summary>
    public void Shorten(int length)
    {
        End = Start + length;
        Name = Name[..length];
    }

    public void Advance()
    {
        PreviousEnd = End;
        while (End < limit && Spelling.IsBlank(text[End]))
            End++;
        Start = End;
        Symbol = '\0';
        char c = At(Start);
        if (Start == limit)
            Kind = TokenKind.End;
        else if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(At(Start + 1))))
            ReadNumber();
        else if (c is '⁻' or '⁺' || Superscripts.Contains(c))
            ReadSuperscript();
        else if (char.IsLetter(c) || c is '∑' or '∏' or '∞')
            ReadName();
        else
            ReadSymbol(c);
    }

    private static bool IsMinus(char c) => c is '-' or '−' or '–' or '‐' or '‑' or '﹣' or '－';

    private char At(int index) => index < limit ? text[index] : '\0';

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(At(End)))
            End++;
    }

    private void ReadNumber()
    {
        Kind = TokenKind.Number;
        if (Numerals.PrefixedLength(text.AsSpan(Start, limit - Start)) is > 0 and int length)
        {
            ReadPrefixedNumber(length);
            return;
        }

        long small = 0;
        for (; char.IsAsciiDigit(At(End)); End++)
            small = unchecked(10 * small + (text[End] - '0'));
        int integerEnd = End;
        if (At(End) == '.' && At(End + 1) != '.')
            End++;
        SkipDigits();
        SkipExponent();
        bool isSmall = End == integerEnd && End - Start <= ShortDigits;
        Number = isSmall ? small : ParseNumber();
    }

    private void ReadPrefixedNumber(int length)
    {
        End = Start + length;
        bool isBinary = At(Start + 1) is 'b' or 'B';
        if (char.IsAsciiDigit(At(End)) || (At(End) == '.' && char.IsAsciiDigit(At(End + 1))))
        {
            throw Error(
                isBinary
                    ? "A binary number is whole, and has only the digits 0 and 1."
                    : "A hexadecimal number is whole."
            );
        }

        if ((length - 2L) * (isBinary ? 1 : 4) > Limits.NumberBits)
            throw Error("This number is past the limit of 2^28 bits.");

        // A leading zero keeps the top bit from being a sign.
        NumberStyles style = isBinary ? NumberStyles.AllowBinarySpecifier : NumberStyles.AllowHexSpecifier;
        Number = BigInteger.Parse($"0{text.AsSpan(Start + 2, length - 2)}", style, CultureInfo.InvariantCulture);
    }

    private void SkipExponent()
    {
        int signLength = At(End + 1) == '+' || IsMinus(At(End + 1)) ? 1 : 0;
        if (At(End) is 'e' or 'E' && char.IsAsciiDigit(At(End + 1 + signLength)))
        {
            End += 1 + signLength;
            SkipDigits();
        }
    }

    private Rational ParseNumber()
    {
        // Only the sign of an exponent can be other than ASCII.
        string written = text[Start..End];
        int sign = written.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F');
        return ValueOf(sign < 0 ? written : written.Replace(written[sign], '-'));
    }

    private Rational ValueOf(string digits)
    {
        return Rational.TryParseDecimal(digits, token, out Rational value)
            ? value
            : throw Error("This number is past the limit of 2^28 bits.");
    }

    private void ReadSuperscript()
    {
        Kind = TokenKind.Superscript;
        if (At(End) is '⁻' or '⁺')
            End++;
        int first = End;
        while (End < limit && Superscripts.Contains(text[End]))
            End++;
        if (End == first)
            throw Error("A raised sign needs raised digits after it.");
        string digits = string.Concat(text[first..End].Select(c => (char)('0' + Superscripts.IndexOf(c))));
        Rational size = ValueOf(digits);
        Number = text[Start] == '⁻' ? -size : size;
    }

    private void ReadName()
    {
        Kind = TokenKind.Name;
        End++;
        while (Spelling.IsNamePart(At(End)))
            End++;
        if (!text.AsSpan(Start, End - Start).SequenceEqual(Name))
            Name = text[Start..End];
    }

    private void ReadSymbol(char c)
    {
        bool isDoubleStar = c == '*' && At(Start + 1) == '*';
        Kind = TokenKind.Symbol;
        End += isDoubleStar || char.IsSurrogatePair(c, At(Start + 1)) ? 2 : 1;
        while (c == '.' && At(End) == '.')
            End++;
        Symbol = c switch
        {
            '*' when isDoubleStar => '^',
            '!' => c,
            '×' or '·' or '⋅' or '∗' or '∙' => '*',
            '÷' or '∕' or '⁄' => '/',
            '′' or '’' => '\'',
            '+' or '*' or '/' or '^' or '(' or ')' or '[' or ']' or '{' or '}' or ',' or '=' or '\'' or '√' or '∫' => c,
            '|' or '%' => c,
            _ when IsMinus(c) => '-',
            '…' or '⋯' => Dots,
            '.' when End - Start > 2 => Dots,
            '.' when At(Start + 1) is 'g' or 'f' => throw Error(
                "Words such as G.f.: can only open a formula, or the argument of one function around it all."
            ),
            '.' => throw Error("A full stop can only end a formula, and a range needs its sum or product."),
            '\\' when char.IsAsciiDigit(At(End)) => throw Error("For a whole quotient, write floor(a/b)."),
            _ when char.IsControl(c) || c == '\uFFFD' => throw Error(
                $"The character U+{(int)c:X4} has no meaning here."
            ),
            _ => throw Error($"{Shown} has no meaning here."),
        };
    }
}
