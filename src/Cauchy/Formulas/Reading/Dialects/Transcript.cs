using System.Text;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>
/// A text in the language's own notation, put together from one in another. It knows where each character came from,
/// so that errors point at what the user wrote.
/// </summary>
internal sealed class Transcript(SourceSpan original)
{
    private readonly StringBuilder text = new();
    private readonly List<(int Start, int End)> places = [];

    public SourceSpan Original { get; } = original;

    /// <summary>The text with each match replaced, or the text itself if there is none.</summary>
    public static SourceSpan Replace(SourceSpan source, Regex pattern, Func<Match, string> replacement)
    {
        Match match = pattern.MatchAt(source, source.Start);
        if (!match.Success)
            return source;
        var transcript = new Transcript(source);
        int copied = source.Start;
        for (; match.Success; match = match.NextMatch())
        {
            transcript.Copy(source.At(copied, match.Index)).Add(replacement(match), source.At(match));
            copied = match.Index + match.Length;
        }

        return transcript.Copy(source.At(copied, source.End)).ToSpan();
    }

    public Transcript Copy(SourceSpan part)
    {
        for (int i = part.Start; i < part.End; i++)
            Copy(i);
        return this;
    }

    public void Copy(int index)
    {
        text.Append(Original.Text[index]);
        places.Add((index, index + 1));
    }

    /// <summary>Appends words that stand for a part of the original.</summary>
    public Transcript Add(string words, SourceSpan place)
    {
        text.Append(words);
        places.AddRange(Enumerable.Repeat((place.Start, place.End), words.Length));
        return this;
    }

    public SourceSpan ToSpan() => new(text.ToString(), Original.FileName) { Origin = this };

    /// <summary>The part of the original that a part of the transcript came from.</summary>
    public SourceSpan PlaceOf(SourceSpan part)
    {
        if (part.Start >= places.Count)
            return Original.At(Original.End, Original.End);
        List<(int Start, int End)> covered = places.GetRange(part.Start, Math.Max(1, part.Length));
        return Original.At(covered.Min(place => place.Start), covered.Max(place => place.End));
    }
}
