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

    /// <summary>Whether a prompt is waiting for a line, which the terminal itself discards on Ctrl-C.</summary>
    public bool IsPrompting { get; set; }

    public static Terminal OfProcess() =>
        new(OpenStandardInput, new StreamWriter(new StandardStream(Descriptors.Output), Utf8, BufferChars), () =>
            Console.IsErrorRedirected
                ? new StreamWriter(new StandardStream(Descriptors.Error), Utf8) { AutoFlush = true }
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
        else if (IsPrompting)
            Error.Write($"{Environment.NewLine}{LineEditor.Sign}");
        else
            Exit();
        return true;
    }

    private static Stream OpenStandardInput() =>
        Descriptors.WasClosed(Descriptors.Input) ? Stream.Null : Console.OpenStandardInput();

    private void Exit()
    {
        if (IsErrorLive)
            Error.WriteLine();
        Environment.Exit(Diagnostics.Interrupted);
    }
}
