namespace Cauchy.Cli;

/// <summary>An option or a file that cannot be read, and the text at fault.</summary>
internal sealed class InputException(string message, SourceSpan fault) : FormatException(message)
{
    /// <summary>For the characters from start to end of a whole text.</summary>
    public InputException(string message, SourceSpan whole, int start, int end)
        : this(message, whole.Slice(start, Math.Max(0, end - start))) { }

    public SourceSpan Fault { get; } = fault;
}
