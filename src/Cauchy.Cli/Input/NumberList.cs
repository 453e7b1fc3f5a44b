using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Reads numbers in a row, a column, brackets or a b-file, and refuses a layout that could mean two things.</summary>
internal sealed partial class NumberList
{
    private const string Separators = ",;", Brackets = "[]{}()", Quotes = "\"'“”‘’„";

    private readonly string text;
    private readonly int start;
    private readonly bool hasHeader;
    private readonly List<Cell> cells = [];

    public NumberList(string text, int start, bool hasHeader)
    {
        (this.text, this.start, this.hasHeader) = (text, start, hasHeader);
        for (int at = start, line = 0; at < text.Length; at++)
        {
            if (text[at] == '\n') line++;
            if (IsGap(text[at])) continue;
            int end = at;
            while (end < text.Length && !IsGap(text[end])) end++;
            cells.Add(new(at, end, line));
            at = end - 1;
        }

        // Dots after the last term, as sequences are quoted, and the mark of a PARI column.
        if (cells.Count > 1 && TextOf(cells[^1]) is "..." or "…" or "~") cells.RemoveAt(cells.Count - 1);

        // Alone, 2*i is an expression, since outside the complex numbers i may be the variable.
        IsAllNumbers = !(cells.Count == 1 && text.AsSpan().TrimEnd() is [.., 'i']) && cells.TrueForAll(cell => IsNumber(TextOf(cell)))
            && !(cells.Count > 1 && text.AsSpan(start).Count('(') > 1 && !text.AsSpan(start).Contains(','));
    }

    public bool IsAllNumbers { get; }

    /// <summary>Whether an error is better explained by the expression parser.</summary>
    public bool LooksLikeExpression => text.AsSpan(start).ContainsAny("^*") || cells.Exists(cell => TextOf(cell) is "+" or "-") || cells.Count == 1;

    public static bool IsNumber(string cell) => IsNumber(cell.AsSpan());

    public CoefficientsSyntax Read()
    {
        if (cells.Count == 0) throw Blame.On(new FormatException("There are no numbers here."), start, start);
        foreach (Cell cell in cells)
        {
            if (!IsNumber(TextOf(cell))) throw Error(cell, $"'{Ring<int>.Brief(TextOf(cell).ToString())}' is not a number.");
        }

        bool isBracketed = CheckBrackets();
        CheckGaps();
        List<(int First, int Count)> rows = Rows();
        if (hasHeader && rows.Count > 2 && rows.Count == cells.Count && text.AsSpan(0, start).Trim().ContainsAny(",;\t")
            && cells.Index().All(each => Index(each.Item) - each.Index == Index(cells[0])))
        {
            throw Error(cells[0], "The header names several columns, but there are only indices below it.");
        }

        if (isBracketed || rows.Count == 1 || rows.Count == cells.Count) return Values(0, 1);
        bool hasTightCommas = Enumerable.Range(1, cells.Count - 1).Any(IsTightComma);
        int numbered = rows.TakeWhile((row, i) => row.Count > 1 && Index(cells[row.First]) - i is { } offset && offset == Index(cells[0])).Count();
        if (numbered == rows.Count && rows.TrueForAll(row => row.Count == 2))
        {
            if (hasTightCommas && !hasHeader)
            {
                throw Error(cells[0], "These could be decimal commas, or an index and a value on each line. Use decimal points, or spaces after the indices.");
            }

            return Index(cells[0]) is >= 0 and <= Kernels.Limits.Length and long first
                ? Values(1, 2, (int)first)
                : throw Error(cells[0], "The first index must lie between 0 and 2^27.");
        }

        // Lines that end in a comma, or that are indented to go on, are one long row.
        if (rows.SkipLast(1).All(row => GapBefore(row.First + row.Count).TrimStart(" \t\"") is [',', ..]) && !GapBefore(cells.Count).Contains(',')) return Values(0, 1);
        if (hasTightCommas && rows.TrueForAll(row => row.Count <= 2)) throw DecimalComma(Enumerable.Range(1, cells.Count - 1).First(IsTightComma));
        if (numbered > 2 && rows[0].Count == 2 || (numbered > 1 && rows.Count(row => row.Count == 2) > 2))
        {
            throw Error(cells[rows[Math.Min(numbered, rows.FindIndex(row => row.Count != 2) is >= 0 and int odd ? odd : numbered)].First],
                "The lines so far have an index and a value, but this one does not go on from them.");
        }

        if (rows.TrueForAll(row => row.Count == rows[0].Count) || hasHeader && rows.Count(row => row.Count == rows[0].Count) > 2 && rows[0].Count > 1)
        {
            throw Error(cells[1], $"This is a table of {rows[0].Count} columns, and it is unclear which to read. Keep one column, or put brackets around all the numbers to read them in order.");
        }

        return rows is [(_, 1), (_, int count)] && Index(cells[0]) - count is 0 or -1
            ? throw Error(cells[0], "This could be the first coefficient, or the length or the degree. Remove it, or put all the numbers on one line.")
            : Values(0, 1);
    }

    private static bool IsGap(char c) => Lexer.IsBlank(c) || Separators.Contains(c) || Brackets.Contains(c) || Quotes.Contains(c);

    private static bool IsNumber(ReadOnlySpan<char> cell) => IsInteger(cell) || NumberPattern().IsMatch(cell);

    private static bool IsInteger(ReadOnlySpan<char> cell) => (cell is ['-', ..] ? cell[1..] : cell) is [_, ..] digits && !digits.ContainsAnyExceptInRange('0', '9');

    private static FormatException Error(Cell cell, string message) => Blame.On(new FormatException(message), cell.Start, cell.End);

    [GeneratedRegex(@"^[-+−–]?(?:(?:NaN|Infinity|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)(?:/[0-9]+|\*?i)?|i)(?:[-+](?:NaN\*|Infinity\*|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?\*?)?i)?$", RegexOptions.NonBacktracking)]
    private static partial Regex NumberPattern();

    private ReadOnlySpan<char> TextOf(Cell cell) => text.AsSpan(cell.Start, cell.End - cell.Start);

    private ReadOnlySpan<char> GapBefore(int index) =>
        text.AsSpan()[(index == 0 ? start : cells[index - 1].End)..(index == cells.Count ? text.Length : cells[index].Start)];

    private long? Index(Cell cell) => long.TryParse(TextOf(cell), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long index) ? index : null;

    private bool IsTightComma(int index) => GapBefore(index) is "," && char.IsAsciiDigit(text[cells[index].Start]);

    private FormatException DecimalComma(int index) => Error(
        new(cells[index - 1].Start, cells[index].End, 0), "This comma could be a decimal comma, a thousands mark or a separator. Use a point for decimals, and one kind of separator.");

    private CoefficientsSyntax Values(int first, int step, int offset = 0)
    {
        var items = new Syntax[cells.Count / step];
        for (int i = 0; i < items.Length; i++)
        {
            Cell cell = cells[first + i * step];
            items[i] = Index(cell) is { } small ? new NumberSyntax(cell.Start, cell.End, small) : Parser.Parse(text, _ => false, cell.Start, cell.End);
        }

        return new(items, offset);
    }

    private List<(int First, int Count)> Rows()
    {
        List<(int First, int Count)> rows = [];
        for (int i = 0; i < cells.Count; i++)
        {
            if (i == 0 || cells[i].Line != cells[i - 1].Line) rows.Add((i, 1));
            else rows[^1] = (rows[^1].First, rows[^1].Count + 1);
        }

        return rows;
    }

    /// <summary>Whether brackets enclose all the numbers. They may also enclose each number, but not rows of them.</summary>
    private bool CheckBrackets()
    {
        Stack<(int At, int Cells)> open = [];
        bool enclosesAll = false;
        for (int i = 0; i <= cells.Count; i++)
        {
            ReadOnlySpan<char> gap = GapBefore(i);
            for (int j = 0, gapStart = i == 0 ? start : cells[i - 1].End; j < gap.Length; j++)
            {
                int kind = Brackets.IndexOf(gap[j], StringComparison.Ordinal), at = gapStart + j;
                if (kind >= 0 && kind % 2 == 0) open.Push((at, i));
                if (kind < 0 || kind % 2 == 0) continue;
                if (!open.TryPop(out (int At, int Cells) last) || text[last.At] != Brackets[kind - 1]) throw Error(new(at, at + 1, 0), $"'{gap[j]}' closes no bracket.");
                if (i - last.Cells == cells.Count) enclosesAll = true;
                else if (i - last.Cells != 1) throw Error(new(last.At, at + 1, 0), "This is one of several lists, and it is unclear which to read.");
                else if (gap[j] == ')') throw Error(
                    new(last.At, at + 1, 0), "Brackets around one number could mean that it is negative. Write its sign, or remove them.");
            }
        }

        return open.TryPeek(out (int At, int) unclosed) ? throw Error(new(unclosed.At, unclosed.At + 1, 0), "This bracket is never closed.") : enclosesAll;
    }

    /// <summary>Finds empty cells, and marks that could lie inside a number.</summary>
    private void CheckGaps()
    {
        (int tight, bool hasOtherSeparator) = (0, false);
        for (int i = 1; i < cells.Count; i++)
        {
            ReadOnlySpan<char> gap = GapBefore(i), cell = TextOf(cells[i]);
            bool isGroup = cell.Length >= 3 && IsInteger(cell[..3]) && cell[0] != '-' && (cell.Length == 3 || cell[3] == '.');
            if (isGroup && (gap is "\u00A0" or "\u202F" or "\u2009" or "'" or "’" || (cell[0] == '0' && gap is " " or ",")))
            {
                throw Error(
                    new(cells[i - 1].Start, cells[i].End, 0), "This could be one number with a thousands mark, or two numbers. Remove the mark, or the leading zeros.");
            }

            if (cells[i].Line != cells[i - 1].Line) continue;
            if (gap.Count(',') + gap.Count(';') > 1 || gap.Count('\t') > 1 && !gap.Contains(' ') && cells.Count > 2 && cells[0].Line == cells[^1].Line)
            {
                throw Error(new(cells[i - 1].End, cells[i].Start, 0), "A number is missing here. Write 0 if it is zero.");
            }

            if (IsTightComma(i) && tight == 0) tight = i;
            hasOtherSeparator |= !gap.Contains(',') || gap.Contains('"');
        }

        if (tight > 0 && hasOtherSeparator) throw DecimalComma(tight);
    }

    private readonly record struct Cell(int Start, int End, int Line);
}
