using System.Text;
using Cauchy.Cli;

namespace Cauchy.Trials;

/// <summary>One run of the tool inside this process. An exception that the tool does not handle escapes.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    public static ToolRun Of(params string[] args) => WithInput([], args);

    public static ToolRun WithInput(string input, params string[] args) =>
        WithInput(Encoding.UTF8.GetBytes(input), args);

    public static ToolRun WithInput(
        byte[] input,
        string[] args,
        bool isOutputLive = false,
        CancellationToken token = default
    )
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        int status = CommandLine.Run(
            args,
            new Terminal(() => new MemoryStream(input), output, () => error) { IsOutputLive = isOutputLive },
            token
        );
        return new(status, output.ToString().TrimEnd('\n'), error.ToString().TrimEnd('\n'));
    }
}
