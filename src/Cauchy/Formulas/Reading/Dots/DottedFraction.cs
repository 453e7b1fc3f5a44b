using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>
/// A continued fraction such as (1 − x/(1 − 2x/(1 − 3x/(1 − ...)))), whose levels are 1 − x, 1 − 2x and so on. Authors
/// often leave out its closing brackets.
/// </summary>
/// <param name="Start">The place of its first bracket.</param>
/// <param name="End">The place after its last.</param>
/// <param name="Leading">The levels before its pattern starts.</param>
/// <param name="General">The levels of one period, in the index of a <see cref="Progression"/>.</param>
internal sealed partial record DottedFraction(int Start, int End, string[] Leading, string[] General)
{
    private const int FewestLevels = 3;

    /// <summary>Tells the user how it goes on, unless the author has.</summary>
    public string? Remark { get; private init; }

    public static bool StartsWithDots(ReadOnlySpan<char> text) => text is ['.', '.', '.', ..] or ['…' or '⋯', ..];

    /// <summary>The fraction around the first dots of a text, or null if they end none that has a pattern.</summary>
    public static DottedFraction? Find(SourceSpan source, CancellationToken token)
    {
        ReadOnlySpan<char> whole = source.Text.AsSpan(source.Start, source.Length);
        if (!whole.Contains("...", StringComparison.Ordinal) && !whole.ContainsAny('…', '⋯'))
            return null;
        Match dots = Ending().MatchAt(source, source.Start);
        List<int> opens = DivisorsAround(source, dots.Index);
        if (opens.Count < FewestLevels)
            return null;
        List<string> levels = [.. opens.Zip(opens.Skip(1), (from, to) => source.Text[(from + 1)..to].TrimEnd()[..^1])];
        string begun = source.Text[(opens[^1] + 1)..dots.Index].Trim();
        if (begun is [.. string last, '/'])
        {
            levels.Add(last);
            begun = "";
        }

        int further =
            dots.Groups["whole"].Success ? 2
            : dots.Groups["general"].Success ? 1
            : 0;
        if (EndOf(source, dots.Index + dots.Length, opens.Count + further) is not int end)
            return null;
        if (further > 0)
        {
            string general =
                further == 2 ? dots.Groups["whole"].Value : begun.TrimEnd('+', '-') + dots.Groups["general"];
            return GeneralLevel.Match(levels, general, token) is var (leading, level)
                ? new(opens[0], end, leading, [level])
                : null;
        }

        // Who ends on a repeated level, after at most one other, means it to go on repeating.
        if (levels is [.. { Count: <= 1 }, var previous, var latest] && previous.Trim() == latest.Trim())
            levels.Add(latest);
        return
            levels.Count >= FewestLevels
            && Progression.Find(levels, isClosed: false) is { } pattern
            && pattern.ContinuesWith(begun)
            ? new(opens[0], end, pattern.Leading, pattern.General) { Remark = pattern.Remark }
            : null;
    }

    /// <summary>The innermost run of open brackets in which each but the first follows a slash.</summary>
    private static List<int> DivisorsAround(SourceSpan source, int place)
    {
        List<int> opens = [];
        for (int i = source.Start; i < place; i++)
        {
            if (Brackets.Opens(source.Text[i]))
                opens.Add(i);
            else if (Brackets.Closes(source.Text[i]) && opens.Count > 0)
                opens.RemoveAt(opens.Count - 1);
        }

        int first = opens.FindLastIndex(open => source.Text.AsSpan(0, open).TrimEnd() is not [.., '/']);
        return opens[Math.Max(first, 0)..];
    }

    /// <summary>The place after so many closing brackets, or after fewer at the end of the text.</summary>
    private static int? EndOf(SourceSpan source, int place, int count)
    {
        for (; count > 0 && place < source.End; place++)
        {
            if (source.Text[place] == ')')
                count--;
            else if (!Spelling.IsBlank(source.Text[place]))
                return null;
        }

        return place;
    }

    // Dots, and perhaps the rest of a general level and more dots, as in 1 - ... - n*x/(1 - ...
    // The level may also be whole, as in 1 - .../(1 - n*x/(1 - ...
    [GeneratedRegex(
        @"(?:\.{3,}|[…⋯])(?:\s*(?:(?<general>[-+][^.…⋯]{1,200})|/\s*\((?<whole>[^.…⋯]{1,200}))"
            + @"/\s*\([^()./]*(?:\.{3,}|[…⋯]))?"
    )]
    private static partial Regex Ending();
}
