using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>
/// Reads a table by its header: one column of values, beside a named column of indices, columns of remarks, or both,
/// in any order.
/// </summary>
internal sealed partial class Table
{
    private const int MostLinesAbove = 64;
    private const string Delimiters = "\t;|, ";
    private const string Padding = " \t\u00A0\"'";

    private static readonly string[] IndexNames = ["n", "k", "i", "index", "idx", "exponent", "power", "degree"];

    private readonly SourceSpan source;
    private readonly char delimiter;
    private readonly string[] names;
    private readonly List<Range[]> rows;

    private Table(SourceSpan source, char delimiter, Range header, IEnumerable<Range> lines)
    {
        this.source = source;
        this.delimiter = delimiter;
        names = Array.ConvertAll(Fields(source.Text, header, delimiter), field => source.Text[field]);
        rows = [.. lines.Select(line => Fields(source.Text, line, delimiter))];
    }

    public static bool IsIndexName(ReadOnlySpan<char> name) =>
        IndexNames.Contains(name.Trim().Trim(Padding).ToString(), StringComparer.OrdinalIgnoreCase);

    /// <summary>The values, or null if the text is no table whose header tells its columns apart.</summary>
    public static Formula? TryRead(SourceSpan source, CancellationToken token)
    {
        string text = source.Text;
        IEnumerable<Range> lines = Lines(text);
        int above = lines.Take(MostLinesAbove).TakeWhile(line => !HasNumber(text, line)).Count();
        Range[] headers = [.. lines.Take(above).Where(line => text[line].Any(char.IsLetter))];
        if (headers is not [.., Range header] || lines.Skip(above).Take(1).ToArray() is not [Range first])
            return null;
        char delimiter = Delimiters.FirstOrDefault(mark =>
            Fields(text, header, mark).Length > 1 && Fields(text, first, mark).Length > 1
        );
        return delimiter == default ? null : new Table(source, delimiter, header, lines.Skip(above)).Read(token);
    }

    /// <summary>The lines that hold more than separators, or the dots after a sequence.</summary>
    private static IEnumerable<Range> Lines(string text)
    {
        for (int start = 0; start < text.Length; )
        {
            int lineBreak = text.IndexOf('\n', start);
            int end = lineBreak < 0 ? text.Length : lineBreak;
            ReadOnlySpan<char> line = text.AsSpan()[start..end].Trim(Delimiters + Padding);
            if (line is not ("" or "..." or "…"))
                yield return start..end;
            start = end + 1;
        }
    }

    /// <summary>Whether a line has a cell that is a number. A number among the words of a title is no cell.</summary>
    private static bool HasNumber(string text, Range line)
    {
        char delimiter = Delimiters.FirstOrDefault(mark => text.AsSpan()[line].Trim().Contains(mark), ' ');
        IEnumerable<Range> fields = Fields(text, line, delimiter).Take(delimiter == ' ' ? 1 : MostLinesAbove);
        return fields.Any(field => text.AsSpan()[field] is not "i" && Numerals.IsNumber(text.AsSpan()[field]));
    }

    /// <summary>The cells of a line, without their quotes and blanks.</summary>
    private static Range[] Fields(string text, Range line, char delimiter)
    {
        List<Range> fields = [];
        int start = line.Start.Value;
        bool isQuoted = false;
        for (int at = start; at <= line.End.Value; at++)
        {
            bool isEnd = at == line.End.Value;
            isQuoted ^= !isEnd && text[at] == '"';
            if (!isEnd && (isQuoted || text[at] != delimiter))
                continue;
            ReadOnlySpan<char> field = text.AsSpan()[start..at];
            int first = at - field.TrimStart(Padding).Length;
            if (delimiter != ' ' || !field.IsEmpty)
                fields.Add(first..(first + field.Trim(Padding).Length));
            start = at + 1;
        }

        return [.. fields];
    }

    private Formula? Read(CancellationToken token)
    {
        int[] columns = [.. Enumerable.Range(0, names.Length)];
        int[] indices = [.. columns.Where(column => IsIndexName(names[column]) && StartsCounting(column))];
        int[] others = [.. columns.Except(indices)];
        int[] numeric = [.. others.Where(column => rows.Exists(row => Numerals.IsNumber(TextOf(row, column))))];
        if (numeric.Length > 1)
            numeric = [.. numeric.Where(column => names[column].Length > 0 || !StartsCounting(column))];

        int[] worded = [.. others.Except(numeric).Where(column => rows.Exists(row => !TextOf(row, column).IsEmpty))];
        bool hasRemarks = worded.Length > 0 && worded.All(HoldsRemarks);
        bool isByIndex = indices.Length == 1 && rows[0].Length >= names.Length - (delimiter == ' ' ? 0 : 1);
        bool isByRemarks = indices.Length == 0 && hasRemarks && rows.Count > 1 && delimiter != ' ';
        if (numeric is not [int values] || !(isByIndex || isByRemarks))
            return isByIndex && rows.Count > 1 && numeric.Length > 1 ? throw SeveralColumns(numeric) : null;
        if (rows.Count == 1 && (rows[0].Length > names.Length || delimiter == ' '))
            return null;

        int lowestPower = isByIndex ? LowestIndex(indices[0]) : 0;
        Range[] numbers = [.. rows.Select(row => Value(row, values))];
        if (delimiter == ';')
            Punctuation.CheckPoints(source, numbers);
        return Formula.ParseNumbers(source, numbers, lowestPower, token);
    }

    // A word first, but no name of a term, such as x^2 or a(3): that could give the values another order.
    [GeneratedRegex(@"^(?:$|\p{L}{2})")]
    private static partial Regex Remark();

    private bool HoldsRemarks(int column) => rows.TrueForAll(row => Remark().IsMatch(TextOf(row, column)));

    private ReadOnlySpan<char> TextOf(Range[] row, int column) =>
        column < row.Length ? source.Text.AsSpan()[row[column]] : default;

    private long? IndexAt(int row, int column) => Cells.Integer(TextOf(rows[row], column));

    private bool StartsCounting(int column) =>
        IndexAt(0, column) is long first && (rows.Count == 1 || IndexAt(1, column) == first + 1);

    private int LowestIndex(int column)
    {
        long lowest = IndexAt(0, column)!.Value;
        if (lowest < 0 || lowest > FormulaOptions.MaxTerms)
            throw Error(NumberList.IndexRange, rows[0], column);
        for (int i = 1; i < rows.Count; i++)
        {
            if (IndexAt(i, column) != lowest + i)
                throw Error(NumberList.BrokenIndices, rows[i], column);
        }

        return (int)lowest;
    }

    private Range Value(Range[] row, int column)
    {
        for (int extra = names.Length; extra < row.Length; extra++)
        {
            if (!TextOf(row, extra).IsEmpty)
                throw Error("This line has more cells than the header has names. A decimal takes a point.", row, extra);
        }

        ReadOnlySpan<char> cell = TextOf(row, column);
        if (Numerals.IsNumber(cell))
            return row[column];
        if (cell.IsEmpty)
            throw Error(Punctuation.Missing, row, column);
        throw Error(cell.Contains(',') ? Punctuation.DecimalComma : NumberList.NotANumber(cell), row, column);
    }

    private InputException SeveralColumns(int[] columns)
    {
        string choice = string.Join(", ", columns.Select(column => names[column]));
        string message =
            $"This table has several columns of numbers ({choice}), and it is unclear which to read. Keep one.";
        return Error(message, rows[0], columns[1]);
    }

    private InputException Error(string message, Range[] row, int column)
    {
        Range field = column < row.Length ? row[column] : row[^1].End..row[^1].End;
        return new InputException(message, source, field.Start.Value, field.End.Value);
    }
}
