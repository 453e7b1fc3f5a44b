using System.Text;

namespace Cauchy.Cli;

/// <summary>Keeps the start and the end of a result that would flood a terminal.</summary>
internal sealed class ShortenedWriter(CancellationToken token) : TextWriter
{
    private const int Whole = 20_000, Head = 2000, Tail = 400;

    private readonly StringBuilder start = new();
    private readonly char[] end = new char[Tail];
    private long length;

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value)
    {
        token.ThrowIfCancellationRequested();
        if (length < Whole) start.Append(value);
        end[length++ % Tail] = value;
    }

    public void ShowOn(Terminal terminal)
    {
        int split = (int)(length % Tail);
        terminal.Output.Write(length <= Whole ? start.ToString() : $"{start.ToString(0, Head)} [...] {end.AsSpan(split)}{end.AsSpan(0, split)}");
        terminal.Output.Flush();
        if (length > Whole) terminal.Error.WriteLine($"Shortened from {length} characters. Send the output to a file or a pipe to get all of it.");
    }
}
