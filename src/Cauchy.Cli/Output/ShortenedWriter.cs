using System.Text;

namespace Cauchy.Cli;

/// <summary>Keeps the start and the end of a result that would flood a terminal.</summary>
internal sealed class ShortenedWriter(CancellationToken token) : TextWriter
{
    // A result of up to Whole characters is shown in full.
    private const int Whole = 20_000;
    private const int Head = 2000;
    private const int Tail = 400;

    private readonly StringBuilder start = new();
    private readonly char[] end = new char[Tail];
    private long length;

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value)
    {
        token.ThrowIfCancellationRequested();
        if (length < Whole)
            start.Append(value);
        end[length++ % Tail] = value;
    }

    public void ShowOn(Terminal terminal)
    {
        if (length <= Whole)
        {
            terminal.Output.Write(start.ToString());
            terminal.Output.Flush();
            return;
        }

        int oldest = (int)(length % Tail);
        terminal.Output.Write($"{start.ToString(0, Head)} [...] {end.AsSpan(oldest)}{end.AsSpan(0, oldest)}");
        terminal.Output.Flush();
        terminal.Error.WriteLine(
            $"Shortened from {length} characters. Send the output to a file or a pipe to get all of it."
        );
    }
}
