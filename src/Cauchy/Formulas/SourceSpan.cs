using System.Text.RegularExpressions;
using Cauchy.Formulas;

namespace Cauchy;

/// <summary>A stretch of a text: one that holds a formula, or one that an error is about. Immutable.</summary>
public sealed class SourceSpan
{
    /// <summary>The whole of a text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="fileName">The file that it came from, if any. A file has its own letter for the variable.</param>
    public SourceSpan(string text, string? fileName = null)
        : this(Arguments.NotNull(text), fileName, 0, text.Length) { }

    private SourceSpan(string text, string? fileName, int start, int length)
    {
        Text = text;
        FileName = fileName;
        Start = start;
        Length = length;
    }

    /// <summary>The whole text, of which this is a part.</summary>
    public string Text { get; }

    /// <summary>The file that the text came from, or null.</summary>
    public string? FileName { get; }

    /// <summary>The index in <see cref="Text"/> of the first character.</summary>
    public int Start { get; }

    /// <summary>The number of characters. It is 0 where something is missing at the end of the text.</summary>
    public int Length { get; }

    internal int End => Start + Length;

    /// <summary>Given if the text was made from one in another notation.</summary>
    internal Transcript? Origin { get; init; }

    /// <summary>All that a transcript was made from. Any other span is its own original.</summary>
    internal SourceSpan Original => Origin?.Original.Original ?? this;

    /// <summary>The same part in the text that the user wrote.</summary>
    internal SourceSpan AsWritten => Origin?.PlaceOf(this).AsWritten ?? this;

    /// <summary>The text at fault, for an exception that came from parsing or evaluating a formula.</summary>
    /// <returns>The span, or null if no one part of a formula is the cause.</returns>
    public static SourceSpan? Of(Exception exception) => Blame.Of(Arguments.NotNull(exception));

    /// <summary>A part of this span, counted from its start.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part does not lie inside this span.</exception>
    public SourceSpan Slice(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Length - start);
        return new SourceSpan(Text, FileName, Start + start, length) { Origin = Origin };
    }

    /// <summary>The characters of the span.</summary>
    public override string ToString() => Text.Substring(Start, Length);

    /// <summary>Another span of the same text, by its indices in the whole.</summary>
    internal SourceSpan At(int start, int end)
    {
        start = Math.Clamp(start, 0, Text.Length);
        return new SourceSpan(Text, FileName, start, Math.Clamp(end, start, Text.Length) - start) { Origin = Origin };
    }

    internal SourceSpan At(Capture match) => At(match.Index, match.Index + match.Length);

    internal FormatException Error(string message) => Error(message, Start, End);

    internal FormatException Error(string message, int start, int end) =>
        Blame.On(new FormatException(message), At(start, end));
}
