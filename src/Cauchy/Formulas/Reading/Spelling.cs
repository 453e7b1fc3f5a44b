using System.Globalization;

namespace Cauchy.Formulas;

/// <summary>What counts as a blank or a name, and which name a person meant. The tool compiles this too.</summary>
internal static class Spelling
{
    private const int MostLengthDifference = 8;
    private const int LongName = 5;

    /// <summary>White space, and the invisible marks that come with pasted text.</summary>
    public static bool IsBlank(char c) =>
        char.IsWhiteSpace(c) || (c > 127 && char.GetUnicodeCategory(c) == UnicodeCategory.Format);

    public static bool IsNamePart(char c) => char.IsLetter(c) || char.IsAsciiDigit(c) || c == '_';

    public static bool IsName(string text) => text.Length > 0 && char.IsLetter(text[0]) && text.All(IsNamePart);

    /// <summary>" Did you mean ...?" for the closest of the names, if one is close.</summary>
    public static string Suggest(string typed, IEnumerable<string> names)
    {
        string? closest = null;
        int least = int.MaxValue;
        foreach (string name in names)
        {
            int distance = Distance(typed.ToLowerInvariant(), name.ToLowerInvariant());
            bool isClose = distance <= Math.Min(2, typed.Length / 2);
            bool isPrefix = name.Length > 2 && typed.StartsWith(name, StringComparison.OrdinalIgnoreCase);
            if ((isClose || isPrefix) && distance < least)
            {
                closest = name;
                least = distance;
            }
        }

        return closest is null ? "" : $" Did you mean {closest}?";
    }

    /// <summary>
    /// Whether the text can only be a slip for the name. Among short names, and at the start of any, one letter more or
    /// less makes another function: sinh, sinc, asin, ilaplace.
    /// </summary>
    public static bool IsSlip(string typed, string name)
    {
        string a = typed.ToLowerInvariant();
        string b = name.ToLowerInvariant();
        if (a == b)
            return true;
        if (b.Length < 3 || Distance(a, b) > 1 || a.Any(char.IsAsciiDigit) || b.Any(char.IsAsciiDigit))
            return false;
        bool isSwap = a.Order().SequenceEqual(b.Order());
        bool isDoubled = Enumerable.Range(0, b.Length).Any(i => a == b.Insert(i, b[i..(i + 1)]));
        return isSwap || isDoubled || (b.Length >= LongName && a[0] == b[0] && a[1] == b[1]);
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        int lengthDifference = Math.Abs(a.Length - b.Length);
        if (lengthDifference > MostLengthDifference)
            return lengthDifference;
        int[] older = [];
        int[] old = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int[] row = new int[b.Length + 1];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                int byGap = Math.Min(row[j - 1], old[j]) + 1;
                int byChange = old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                bool isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                row[j] = Math.Min(byGap, byChange);
                if (isSwap)
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }

            older = old;
            old = row;
        }

        return old[^1];
    }
}
