namespace Cauchy.Cli;

/// <summary>Standard output takes no more, so the run ends.</summary>
/// <param name="cause">What went wrong, or null if the reader has only left, as <c>head</c> does.</param>
internal sealed class OutputException(string? cause) : Exception($"Cannot write to standard output: {cause}.")
{
    public bool HasReaderLeft { get; } = cause is null;
}
