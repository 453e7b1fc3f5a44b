using System.Diagnostics;

namespace Cauchy.Tests;

/// <summary>The tool as a process of its own, under a POSIX shell.</summary>
public sealed class ProcessTests
{
    [Theory]
    [InlineData("yes x 2>&- | cauchy | head -1", 0, "x", "")]
    [InlineData("cauchy x >&-", 2, "", "cauchy: Cannot write to standard output: it is closed.")]
    [InlineData("yes x 2>&- | cauchy >&-", 2, "", "cauchy: Cannot write to standard output: it is closed.")]
    [InlineData("cauchy 1/0 2>&-", 1, "", "")]
    [InlineData("cauchy <&-", 0, "", "")]
    public async Task AStreamMayBeClosed(string command, int status, string output, string error)
    {
        if (OperatingSystem.IsWindows())
            return;
        string tool = Path.Combine(AppContext.BaseDirectory, "cauchy.dll");
        var start = new ProcessStartInfo("sh", ["-c", $"cauchy() {{ dotnet \"$0\" \"$@\"; }}; {command}", tool])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using CancellationTokenRegistration stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        string printed = await process.StandardOutput.ReadToEndAsync();
        string reported = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.Equal(
            new ToolRun(status, output, error),
            new ToolRun(process.ExitCode, printed.Trim(), reported.Trim())
        );
    }
}
