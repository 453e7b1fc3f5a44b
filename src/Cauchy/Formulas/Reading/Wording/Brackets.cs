namespace Cauchy.Formulas;

/// <summary>Finds the parts of a text that lie outside all brackets, without parsing them.</summary>
internal static class Brackets
{
    public static bool Opens(char c) => c is '(' or '[' or '{';

    public static bool Closes(char c) => c is ')' or ']' or '}';

    /// <summary>The index of the bracket that closes the one at <paramref name="open"/>, or -1.</summary>
    public static int Closing(SourceSpan source, int open)
    {
        int depth = 0;
        for (int i = open; i < source.End; i++)
        {
            if (Opens(source.Text[i]))
                depth++;
            else if (Closes(source.Text[i]) && --depth == 0)
                return i;
        }

        return -1;
    }

    /// <summary>What stands inside, if the whole text is one pair of brackets.</summary>
    public static SourceSpan? Inside(SourceSpan source) =>
        source.Length > 1 && Opens(source.Text[source.Start]) && Closing(source, source.Start) == source.End - 1
            ? Trim(source.At(source.Start + 1, source.End - 1))
            : null;

    /// <summary>The trimmed parts between any of these characters.</summary>
    public static List<SourceSpan> Split(SourceSpan source, string separators) =>
        Split(source, i => separators.Contains(source.Text[i], StringComparison.Ordinal) ? 1 : 0);

    /// <summary>The trimmed parts, given the length of the separator at each index, which is 0 for none.</summary>
    public static List<SourceSpan> Split(SourceSpan source, Func<int, int> separatorAt)
    {
        List<SourceSpan> parts = [];
        int start = source.Start;
        int depth = 0;
        for (int i = start; i < source.End; i++)
        {
            if (depth == 0 && separatorAt(i) is > 0 and int length)
            {
                parts.Add(Trim(source.At(start, i)));
                start = Math.Min(i + length, source.End);
                i = start - 1;
            }
            else if (Opens(source.Text[i]))
            {
                depth++;
            }
            else if (Closes(source.Text[i]))
            {
                depth--;
            }
        }

        parts.Add(Trim(source.At(start, source.End)));
        return parts;
    }

    public static SourceSpan Trim(SourceSpan source)
    {
        int start = source.Start;
        int end = source.End;
        while (start < end && Spelling.IsBlank(source.Text[start]))
            start++;
        while (start < end && Spelling.IsBlank(source.Text[end - 1]))
            end--;
        return source.At(start, end);
    }
}
