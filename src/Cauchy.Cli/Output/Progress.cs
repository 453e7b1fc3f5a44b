using System.Diagnostics;

namespace Cauchy.Cli;

/// <summary>On a terminal, shows the stage and the time of work that takes over a second, until it ends.</summary>
internal sealed class Progress : IProgress<string>, IDisposable
{
    private readonly Terminal terminal;
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Timer? timer;
    private readonly Lock writing = new();
    private string stage = "reading";
    private int width;
    private bool hasEnded;

    public Progress(Terminal terminal)
    {
        this.terminal = terminal;
        if (terminal.IsErrorLive)
            timer = new Timer(_ => Show(), null, 1000, 250);
    }

    public void Report(string value) => stage = value;

    public void Dispose()
    {
        lock (writing)
        {
            timer?.Dispose();
            if (width > 0)
                terminal.Error.Write($"\r{new string(' ', width)}\r");
            hasEnded = true;
            width = 0;
        }
    }

    private void Show()
    {
        lock (writing)
        {
            if (hasEnded)
                return;
            string line = FormattableString.Invariant(
                $"{stage}... {Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s"
            );
            terminal.Error.Write($"\r{line.PadRight(width)}");
            width = Math.Max(width, line.Length);
        }
    }
}
