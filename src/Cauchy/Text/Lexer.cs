using System.Globalization;

namespace Cauchy.Text;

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
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly string text;
    private readonly int limit;

    public Lexer(string text, int start, int limit)
    {
        (this.text, this.limit, End) = (text, limit, start);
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

    /// <summary>White space, and the invisible marks that come with pasted text.</summary>
    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || (c > 127 && char.GetUnicodeCategory(c) == UnicodeCategory.Format);

    public static bool IsMinus(char c) => c is '-' or '−' or '–' or '‐' or '‑' or '﹣' or '－';

    public FormatException Error(string message) => Blame.On(new FormatException(message), Start, Math.Max(End, Start + 1));

    public void Advance()
    {
        for (Start = PreviousEnd = End; Start < limit && IsBlank(text[Start]);) Start++;
        (End, Symbol) = (Start, '\0');
        char c = At(Start);
        if (Start == limit) Kind = TokenKind.End;
        else if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(At(Start + 1)))) ReadNumber();
        else if (c is '⁻' or '⁺' || Superscripts.Contains(c)) ReadSuperscript();
        else if (char.IsLetter(c)) ReadName();
        else ReadSymbol(c);
    }

    private char At(int index) => index < limit ? text[index] : '\0';

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(At(End))) End++;
    }

    private void ReadNumber()
    {
        Kind = TokenKind.Number;
        long small = 0;
        for (; char.IsAsciiDigit(At(End)); End++) small = unchecked(10 * small + (text[End] - '0'));
        int integerEnd = End;
        if (At(End) == '.') End++;
        SkipDigits();
        int sign = At(End + 1) == '+' || IsMinus(At(End + 1)) ? 1 : 0;
        if (At(End) is 'e' or 'E' && char.IsAsciiDigit(At(End + 1 + sign)))
        {
            End += 1 + sign;
            SkipDigits();
        }

        if (End == integerEnd && End - Start <= 18) Number = small;
        else Number = Rational.TryParse(string.Concat(text[Start..End].Select(c => IsMinus(c) ? '-' : c)), out Rational value)
            ? value
            : throw Error("This number is past the limit of 2^28 bits.");
    }

    private void ReadSuperscript()
    {
        Kind = TokenKind.Superscript;
        if (At(End) is '⁻' or '⁺') End++;
        int first = End;
        while (End < limit && Superscripts.Contains(text[End])) End++;
        if (End == first) throw Error("A raised sign needs raised digits after it.");
        Number = Rational.Parse(
            string.Concat(text[first..End].Select(c => (char)('0' + Superscripts.IndexOf(c)))), CultureInfo.InvariantCulture) * (text[Start] == '⁻' ? -1 : 1);
    }

    private void ReadName()
    {
        Kind = TokenKind.Name;
        while (char.IsLetter(At(End)) || char.IsAsciiDigit(At(End)) || At(End) == '_') End++;
        if (!text.AsSpan(Start, End - Start).SequenceEqual(Name)) Name = text[Start..End];
    }

    private void ReadSymbol(char c)
    {
        (Kind, End) = (TokenKind.Symbol, Start + (char.IsSurrogatePair(c, At(Start + 1)) || (c == '*' && At(Start + 1) == '*') ? 2 : 1));
        Symbol = c switch
        {
            '*' when End == Start + 2 => '^',
            '×' or '·' or '⋅' or '∗' or '∙' => '*',
            '÷' or '∕' or '⁄' => '/',
            '′' or '’' => '\'',
            '+' or '*' or '/' or '^' or '(' or ')' or '[' or ']' or '{' or '}' or ',' or '=' or '\'' or '√' or '∫' => c,
            _ when IsMinus(c) => '-',
            '.' or '…' => throw Error("Dots cannot stand for missing terms. Write O(x^n) for the rest of a series."),
            '%' => throw Error("There is no % operator. Write rem(f, g) for a remainder."),
            _ => throw Error(char.IsControl(c) || c == '\uFFFD' ? $"The character U+{(int)c:X4} has no meaning here." : $"{Shown} has no meaning here."),
        };
    }
}
