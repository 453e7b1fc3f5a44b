using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Checks the brackets and separators between numbers, and refuses those that could mean two things.</summary>
internal static partial class Punctuation
{
    public const string DecimalComma =
        "This comma could be a decimal comma, a thousands mark or a separator. "
        + "Use a point for decimals, and one kind of separator.";

    public const string Missing = "A number is missing here. Write 0 if it is zero.";

    private const string ThousandsPoint =
        "Between semicolons, this point could be a thousands mark. "
        + "Remove it, or add a 0 to show that it is a decimal point.";

    private const string ThousandsMark =
        "This could be one number with a thousands mark, or two numbers. Remove the mark, or the leading zeros.";

    private const string AccountingSign =
        "Brackets around one number could mean that it is negative. Write its sign, or remove them.";

    private const string SeveralLists = "This is one of several lists, and it is unclear which to read.";

    /// <summary>Whether brackets enclose all the numbers. They may also enclose each number, but not rows.</summary>
    public static bool CheckBrackets(Cells cells)
    {
        Stack<(char Bracket, int At, int Cell)> open = [];
        bool enclosesAll = false;
        for (int i = 0; i <= cells.Count; i++)
        {
            ReadOnlySpan<char> gap = cells.GapBefore(i);
            for (int j = 0; j < gap.Length; j++)
            {
                int kind = Cells.Brackets.IndexOf(gap[j], StringComparison.Ordinal);
                if (kind < 0)
                    continue;
                int at = cells.GapStart(i) + j;
                if (kind % 2 == 0)
                {
                    open.Push((gap[j], at, i));
                    continue;
                }

                if (!open.TryPop(out var last) || last.Bracket != Cells.Brackets[kind - 1])
                {
                    throw cells.Error($"'{gap[j]}' closes no bracket.", at, at + 1);
                }

                int enclosed = i - last.Cell;
                if (enclosed == cells.Count)
                    enclosesAll = true;
                else if (enclosed != 1)
                    throw cells.Error(SeveralLists, last.At, at + 1);
                else if (gap[j] == ')')
                    throw cells.Error(AccountingSign, last.At, at + 1);
            }
        }

        if (open.TryPeek(out var unclosed))
            throw cells.Error("This bracket is never closed.", unclosed.At, unclosed.At + 1);
        return enclosesAll;
    }

    /// <summary>Finds empty cells, and marks that could lie inside a number.</summary>
    public static void CheckGaps(Cells cells)
    {
        int? firstTightComma = null;
        bool hasOtherSeparator = false;
        bool hasSemicolons = false;
        for (int i = 1; i < cells.Count; i++)
        {
            ReadOnlySpan<char> gap = cells.GapBefore(i);
            if (CouldBeThousandsMark(gap, cells.TextOf(i)))
                throw cells.PairError(ThousandsMark, i);
            hasSemicolons |= gap.Contains(';');
            if (cells[i].Line != cells[i - 1].Line)
                continue;
            if (HoldsEmptyCell(gap, cells))
            {
                throw cells.Error(Missing, cells[i - 1].End, cells[i].Start);
            }

            if (cells.FollowsTightComma(i))
                firstTightComma ??= i;
            hasOtherSeparator |= !gap.Contains(',') || gap.Contains('"');
        }

        if (firstTightComma is int index && hasOtherSeparator)
            throw cells.PairError(DecimalComma, index);
        if (hasSemicolons)
            CheckPoints(cells.Source, Enumerable.Range(0, cells.Count).Select(i => cells[i].Start..cells[i].End));
    }

    /// <summary>Where semicolons separate, points usually mark thousands. One that cannot do so settles it.</summary>
    public static void CheckPoints(SourceSpan source, IEnumerable<Range> numbers)
    {
        string text = source.Text;
        Range[] pointed = [.. numbers.Where(number => text.AsSpan()[number].Contains('.'))];
        if (pointed is [Range first, ..] && pointed.All(number => PointBeforeThree().IsMatch(text.AsSpan()[number])))
            throw new InputException(ThousandsPoint, source, first.Start.Value, first.End.Value);
    }

    /// <summary>Finds a line of a column that is an empty cell in quotes.</summary>
    public static void CheckColumn(Cells cells)
    {
        for (int i = 0; i < cells.Count; i++)
        {
            if (!cells.GapBefore(i).Contains("\"\"", StringComparison.Ordinal))
                continue;
            string text = cells.Source.Text;
            int lineStart = i == 0 ? cells.GapStart(0) : text.IndexOf('\n', cells.GapStart(i));
            Match empty = EmptyQuotes().Match(text, lineStart, cells[i].Start - lineStart);
            if (empty.Success)
                throw cells.Error(Missing, empty.Index, empty.Index + 2);
        }
    }

    /// <summary>Finds an empty cell at the start of a row.</summary>
    public static void CheckRow(Cells cells)
    {
        ReadOnlySpan<char> before = cells.Source.Text.AsSpan(0, cells[0].Start);
        int lineStart = before.LastIndexOf('\n') + 1;
        ReadOnlySpan<char> lead = before[lineStart..].Trim(" \"");
        bool isSeparator = lead is "," or ";" || (lead is "\t" && cells.GapBefore(1).Contains('\t'));
        if (isSeparator)
            throw cells.Error(Missing, lineStart, cells[0].Start);
    }

    private static bool CouldBeThousandsMark(ReadOnlySpan<char> gap, ReadOnlySpan<char> next)
    {
        bool isGroupOfThree = next is [not '-', _, _] or [not '-', _, _, '.', ..] && Numerals.IsInteger(next[..3]);
        if (!isGroupOfThree)
            return false;
        bool isOnlyUsedSo = gap is "\u00A0" or "\u202F" or "\u2009" or "'" or "’";
        return isOnlyUsedSo || (next[0] == '0' && gap is " " or ",");
    }

    private static bool HoldsEmptyCell(ReadOnlySpan<char> gap, Cells cells)
    {
        if (gap.Count(',') + gap.Count(';') > 1)
            return true;

        // Over several lines, or with spaces, tabs may only line the columns up.
        bool isSpreadsheetRow = cells.Count > 2 && cells[0].Line == cells[^1].Line;
        return isSpreadsheetRow && gap.Count('\t') > 1 && !gap.Contains(' ');
    }

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex PointBeforeThree();

    [GeneratedRegex(@"^""""[ \t,;]*\n", RegexOptions.Multiline)]
    private static partial Regex EmptyQuotes();
}
