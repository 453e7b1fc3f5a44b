namespace Cauchy.Trials;

/// <summary>What a release of the tool printed for one command, and how it read that back.</summary>
/// <param name="Words">The expression, or a command and its arguments.</param>
/// <param name="Ring">The options that choose the ring.</param>
/// <param name="Format">The output format.</param>
/// <param name="Output">What was printed.</param>
/// <param name="FromFile">The value, as JSON, of a file that holds the output. Null if it does not read back.</param>
/// <param name="FromArgument">The same for the output as an expression.</param>
internal sealed record SavedOutput(
    string[] Words,
    string[] Ring,
    string Format,
    string Output = "",
    string? FromFile = null,
    string? FromArgument = null
)
{
    public ToolRun Print() => ToolRun.Of([.. Words, .. Ring, "--format", Format]);

    public ToolRun ReadFromFile() => ToolRun.WithInput(Output, ["f", "--let", "f=-", .. Ring, "--format", "json"]);

    public ToolRun ReadFromArgument() => ToolRun.Of([Output, .. Ring, "--format", "json"]);

    public override string ToString() => $"cauchy {string.Join(' ', [.. Words, .. Ring])} --format {Format}";
}
