using System.Text;

namespace Cauchy.Cli;

/// <summary>The streams of one run, and which of them a person is watching.</summary>
internal sealed class Terminal(Func<Stream> input, TextWriter output, Func<TextWriter> error)
{
    private const int BufferChars = 1 << 16;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private TextWriter? errorWriter;

    public TextWriter Output { get; } = output;

    public TextWriter Error => errorWriter ??= error();

    public bool IsInputLive { get; init; }

    public bool IsOutputLive { get; init; }

    public bool IsErrorLive { get; init; }

    public bool UsesColor =>
        IsErrorLive
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>The files that have been read, with their comments, for errors to quote.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>The computation that Ctrl-C stops. Without one, it ends the program.</summary>
    public CancellationTokenSource? Running { get; set; }

    // The runtime ignores writes to a closed pipe, so a reader such as head may leave early.
    public static Terminal OfProcess() =>
        new(Console.OpenStandardInput, new StreamWriter(Console.OpenStandardOutput(), Utf8, BufferChars), () =>
            Console.IsErrorRedirected
                ? new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true }
                : Console.Error
        )
        {
            IsInputLive = !Console.IsInputRedirected,
            IsOutputLive = !Console.IsOutputRedirected,
            IsErrorLive = !Console.IsErrorRedirected,
        };

    public Stream OpenInput() => input();

    /// <summary>Stops the running computation, or ends the program if there is none or it was stopped before.</summary>
    /// <returns>That the signal is handled.</returns>
    public bool Interrupt()
    {
        if (Running is { IsCancellationRequested: false } running)
            running.Cancel();
        else
            Exit();
        return true;
    }

    private void Exit()
    {
        if (IsErrorLive)
            Error.WriteLine();
        Environment.Exit(Diagnostics.Interrupted);
    }
}
