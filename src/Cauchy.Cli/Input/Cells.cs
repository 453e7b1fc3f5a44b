using System.Globalization;

namespace Cauchy.Cli;

/// <summary>A text cut into cells, at blanks, separators, brackets and quotes. Those make up the gaps.</summary>
internal sealed class Cells
{
    /// <summary>Each opening bracket, followed by its closing one.</summary>
    public const string Brackets = "[]{}()";

    private const int DecimalDigits = 28;
    private const string Separators = ",;";
    private const string Quotes = "\"'“”‘’„";

    private readonly string text;
    private readonly int start;
    private readonly List<Cell> cells = [];

    /// <summary>Cuts a whole text from <paramref name="start"/> on. What comes before is its header.</summary>
    public Cells(SourceSpan source, int start)
    {
        Source = source;
        text = source.Text;
        this.start = start;
        int line = 0;
        for (int at = start; at < text.Length; )
        {
            int end = at;
            while (end < text.Length && !IsGap(text[end]))
                end++;
            if (end > at)
                cells.Add(new Cell(at, end, line));
            if (end < text.Length && text[end] == '\n')
                line++;
            at = end + 1;
        }

        // Dots after the last term, as sequences are quoted, and the mark of a PARI column.
        if (Count > 1 && TextOf(Count - 1) is "..." or "…" or "~")
            cells.RemoveAt(Count - 1);
    }

    public SourceSpan Source { get; }

    public int Count => cells.Count;

    public ReadOnlySpan<char> Header => text.AsSpan(0, start);

    private ReadOnlySpan<char> Body => text.AsSpan(start);

    public Cell this[int index] => cells[index];

    public ReadOnlySpan<char> TextOf(int index) =>
        text.AsSpan(cells[index].Start, cells[index].End - cells[index].Start);

    /// <summary>Where the gap before a cell starts. The index <see cref="Count"/> stands for the end.</summary>
    public int GapStart(int index) => index == 0 ? start : cells[index - 1].End;

    public ReadOnlySpan<char> GapBefore(int index)
    {
        int end = index == Count ? text.Length : cells[index].Start;
        return text.AsSpan()[GapStart(index)..end];
    }

    /// <summary>A short integer, also as a spreadsheet saves one (2.0, 2E+00), or null.</summary>
    public static long? Integer(ReadOnlySpan<char> cell) =>
        cell.Length < DecimalDigits
        && decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        && decimal.IsInteger(value)
        && Math.Abs(value) < long.MaxValue / 2
        && !HasUnderflowed(cell, value)
            ? (long)value
            : null;

    public long? IntegerAt(int index) => Integer(TextOf(index));

    /// <summary>Whether only a comma parts the cell's digits from the cell before, as in 1,5.</summary>
    public bool FollowsTightComma(int index) => GapBefore(index) is "," && char.IsAsciiDigit(text[cells[index].Start]);

    /// <summary>The first cell that is not a number, or null.</summary>
    public int? FirstWord()
    {
        for (int i = 0; i < Count; i++)
        {
            if (!Numerals.IsNumber(TextOf(i)))
                return i;
        }

        return null;
    }

    public bool AreAllNumbers()
    {
        // Alone, 2*i is an expression, since outside the complex numbers i may be the variable.
        bool isMultipleOfI = Count == 1 && text.AsSpan().TrimEnd() is [.., 'i'];
        bool isProductOfBrackets = Count > 1 && Body.Count('(') > 1 && !Body.Contains(',');
        return !isMultipleOfI && !isProductOfBrackets && FirstWord() is null;
    }

    /// <summary>Whether it is a column with a dash for a value or after one, which must not pass for a sum.</summary>
    public bool AreColumnWithDashes() =>
        Count > 1
        && Enumerable
            .Range(0, Count)
            .All(i => (i == 0 || cells[i].Line > cells[i - 1].Line) && IsNumberOrDash(TextOf(i)));

    /// <summary>Whether an error is better explained by the expression parser.</summary>
    public bool LookLikeExpression() =>
        Count == 1 || Body.ContainsAny("^*") || Enumerable.Range(0, Count).Any(i => TextOf(i) is "+" or "-");

    public InputException Error(string message, int from, int to) => new(message, Source, from, to);

    public InputException Error(string message, int index) => Error(message, cells[index].Start, cells[index].End);

    /// <summary>An error about a cell and the one before it.</summary>
    public InputException PairError(string message, int index) =>
        Error(message, cells[index - 1].Start, cells[index].End);

    private static bool HasUnderflowed(ReadOnlySpan<char> cell, decimal value) =>
        value == 0 && double.Parse(cell, CultureInfo.InvariantCulture) != 0;

    private static bool IsNumberOrDash(ReadOnlySpan<char> cell) =>
        cell is "-" or "–" or "−" || Numerals.IsNumber(cell.TrimEnd('-'));

    private static bool IsGap(char c) =>
        !char.IsAsciiDigit(c)
        && (Spelling.IsBlank(c) || Separators.Contains(c) || Brackets.Contains(c) || Quotes.Contains(c));
}

internal readonly record struct Cell(int Start, int End, int Line);
