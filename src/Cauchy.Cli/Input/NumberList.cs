namespace Cauchy.Cli;

/// <summary>Reads numbers in a row, a column, brackets or a b-file, and refuses a layout with two meanings.</summary>
internal sealed class NumberList(Cells cells, bool hasHeader, CancellationToken token)
{
    public const string BrokenIndices =
        "The lines so far have an index and a value, but this one does not go on from them.";

    public const string IndexRange = "The first index must lie between 0 and 2^27.";

    private const string OnlyIndices = "There are only indices below this header, and no values.";

    private const string CommaOrIndex =
        "These could be decimal commas, or an index and a value on each line. "
        + "Use decimal points, or spaces after the indices.";

    private const string LengthOrCoefficient =
        "This could be the first coefficient, or the length or the degree. "
        + "Remove it, or put all the numbers on one line.";

    /// <summary>The last line above the numbers.</summary>
    private ReadOnlySpan<char> Names
    {
        get
        {
            ReadOnlySpan<char> header = cells.Header.Trim();
            return header[(header.LastIndexOf('\n') + 1)..];
        }
    }

    public static string NotANumber(ReadOnlySpan<char> word) => $"'{Shortened(word)}' is not a number.";

    public Formula Read()
    {
        if (IsEmptyList())
            return Values();
        if (cells.Count == 0)
            throw cells.Error("There are no numbers here.", cells.GapStart(0), cells.GapStart(0));
        if (cells.FirstWord() is int word)
            throw cells.Error(NotANumber(cells.TextOf(word)), word);
        bool isBracketed = Punctuation.CheckBrackets(cells);
        Punctuation.CheckGaps(cells);

        List<Row> rows = Rows();
        bool isColumn = rows.Count == cells.Count;
        if (isColumn && !isBracketed)
            CheckColumn();
        else if (rows.Count == 1)
            Punctuation.CheckRow(cells);
        if (isBracketed || isColumn || rows.Count == 1)
            return Values();

        int numbered = CountNumbered(rows);
        if (numbered == rows.Count && rows.TrueForAll(row => row.Count == 2))
            return IndexedValues();
        if (!IsOneLongRow(rows))
            RejectTables(rows, numbered);
        return Values();
    }

    private static string Shortened(ReadOnlySpan<char> word) =>
        word.Length <= 90 ? word.ToString() : $"{word[..20]}...{word[^20..]}";

    private List<Row> Rows()
    {
        List<Row> rows = [];
        int first = 0;
        for (int i = 1; i <= cells.Count; i++)
        {
            if (i < cells.Count && cells[i].Line == cells[first].Line)
                continue;
            rows.Add(new Row(first, i - first));
            first = i;
        }

        return rows;
    }

    /// <summary>Whether a cell holds the first cell's integer plus this step.</summary>
    private bool Continues(int cell, int step) =>
        cells.IntegerAt(cell) is long index && index - step == cells.IntegerAt(0);

    /// <summary>The rows from the top that start with consecutive indices, and have more after them.</summary>
    private int CountNumbered(List<Row> rows)
    {
        int count = 0;
        while (count < rows.Count && rows[count].Count > 1 && Continues(rows[count].First, count))
            count++;
        return count;
    }

    private bool IsEmptyList() =>
        cells.Count == 0
        && cells.GapBefore(0).Trim().TrimEnd(';') is ['[', .. var inside, ']']
        && inside.IsWhiteSpace();

    private void CheckColumn()
    {
        Punctuation.CheckColumn(cells);
        if (!hasHeader)
            return;
        FirstRow.Check(cells);
        if (IsTableWithoutValues())
            throw cells.Error(OnlyIndices, 0);
    }

    private bool IsTableWithoutValues()
    {
        bool expectsIndices = Names.Trim(",;").ContainsAny(",;\t") || Table.IsIndexName(Names.Trim(",;"));
        if (cells.Count <= 2 || !expectsIndices)
            return false;
        return Enumerable.Range(0, cells.Count).All(i => cells.IntegerAt(i) - i == cells.IntegerAt(0));
    }

    /// <summary>Whether each line but the last ends in a comma.</summary>
    private bool IsOneLongRow(List<Row> rows)
    {
        return rows.SkipLast(1).All(EndsInComma) && !cells.GapBefore(cells.Count).Contains(',');

        bool EndsInComma(Row row) => cells.GapBefore(row.First + row.Count).TrimStart(" \t\"") is [',', ..];
    }

    private int? FirstTightComma()
    {
        for (int i = 1; i < cells.Count; i++)
        {
            if (cells.FollowsTightComma(i))
                return i;
        }

        return null;
    }

    /// <summary>Refuses several lines that may be something other than one sequence, wrapped.</summary>
    private void RejectTables(List<Row> rows, int numbered)
    {
        bool isNamedPairs = hasHeader && Names.Contains(',') && rows.TrueForAll(row => row.Count == 2);
        if (!isNamedPairs && rows.TrueForAll(row => row.Count <= 2) && FirstTightComma() is int comma)
        {
            throw cells.PairError(Punctuation.DecimalComma, comma);
        }

        int width = rows[0].Count;
        int pairs = rows.Count(row => row.Count == 2);
        if ((numbered > 2 && width == 2) || (numbered > 1 && pairs > 2))
        {
            int firstOther = rows.FindIndex(row => row.Count != 2);
            int broken = firstOther >= 0 ? Math.Min(numbered, firstOther) : numbered;
            throw cells.Error(BrokenIndices, rows[broken].First);
        }

        int asWide = rows.Count(row => row.Count == width);
        bool isNumbered = numbered == rows.Count && numbered > 2;
        if (asWide == rows.Count || isNumbered || (hasHeader && asWide > 2 && width > 1))
        {
            string message =
                $"This is a table of {width} columns, and it is unclear which to read. "
                + "Keep one column, or put brackets around all the numbers to read them in order.";
            throw cells.Error(message, 1);
        }

        bool startsWithSize = rows is [{ Count: 1 }, Row second] && cells.IntegerAt(0) - second.Count is 0 or -1;
        if (startsWithSize)
            throw cells.Error(LengthOrCoefficient, 0);
    }

    /// <summary>A b-file: an index, which is the exponent, and a value on each line.</summary>
    private Formula IndexedValues()
    {
        bool namesBoth = hasHeader && (Names.Contains(',') || cells.Header.Contains("sep=,", StringComparison.Ordinal));
        if (!namesBoth && FirstTightComma() is not null)
            throw cells.Error(CommaOrIndex, 0);
        long lowest = cells.IntegerAt(0)!.Value;
        if (lowest < 0 || lowest > FormulaOptions.MaxTerms)
            throw cells.Error(IndexRange, 0);
        if (lowest > 0)
            FirstRow.Check(cells);
        return Values(columns: 2, (int)lowest);
    }

    /// <summary>The numbers of the last column.</summary>
    private Formula Values(int columns = 1, int lowestPower = 0)
    {
        var numbers = new Range[cells.Count / columns];
        for (int i = 0; i < numbers.Length; i++)
        {
            Cell cell = cells[(i + 1) * columns - 1];
            numbers[i] = cell.Start..cell.End;
        }

        return Formula.ParseNumbers(cells.Source, numbers, lowestPower, token);
    }

    private readonly record struct Row(int First, int Count);
}
