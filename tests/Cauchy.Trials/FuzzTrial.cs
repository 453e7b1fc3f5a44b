using System.Diagnostics;
using System.Text;
using Cauchy.Cli;

namespace Cauchy.Trials;

/// <summary>
/// Feeds the tool expressions, equations and files from a grammar, whole and mutated. Each run must end in an answer that
/// reads back, or in a message and a documented status; and if it runs long, it must stop when it is cancelled.
/// </summary>
internal sealed class FuzzTrial(int seed)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300), Deadline = TimeSpan.FromSeconds(20);

    private static readonly string[] Fragments =
    [
        "(", ")", "[", "]", "{", "}", ",", ";", "^", "**", "-", "−", "+", "/", "*", "'", "\"", ".", "e", "E", "x", "O", "²", "⁻", "√", "=", ":", "#", " ", "\n",
            "\r", "\t",
        "\u00A0", "\uFEFF", "\0", "\uD83D\uDE00", "0", "9", "1e9", "99999999999", "NaN", "i", "...", "\\", "%",
    ];

    private readonly Dice dice = new(seed);

    public static int Run(TimeSpan duration, int seed)
    {
        (long start, int count, int failed) = (Stopwatch.GetTimestamp(), 0, 0);
        for (; Stopwatch.GetElapsedTime(start) < duration; count++)
        {
            if (new FuzzTrial(seed * 100_000_000 + count).Fault() is not { } fault) continue;
            failed++;
            Console.WriteLine(fault);
        }

        Console.WriteLine($"fuzz: {count - failed} passed, {failed} failed");
        return failed == 0 ? 0 : 1;
    }

    /// <summary>What went wrong with this seed's input, or null.</summary>
    public string? Fault()
    {
        string[] ring = dice.Pick<string[]>([], [], ["--ring", dice.Pick("Z", "R", "C")], ["--mod", dice.Pick("2", "3", "12", "998244353", "2^61-1", "2^64", "10^30")]);
        string format = dice.Pick("text", "text", "json", "list", "latex");
        (string[] words, byte[] input) = dice.Between(0, 9) switch
        {
            < 5 => ((string[])[Mutate(Expression(dice.Between(1, 4), "x"))], Array.Empty<byte>()),
            5 => (["solve", Mutate($"T = {Expression(3, "x", "T", "T", "x*T")}")], []),
            6 => (["guess", "-"], File()),
            7 => ([], Encoding.UTF8.GetBytes(Mutate($"f = {Expression(2, "x")}\ng = {Expression(2, "x", "f")}\n{Expression(2, "x", "f", "g")}\n{Expression(1, "ans")}"))),
            _ => (["f", "--let", "f=-"], File()),
        };
        string[] args = [.. words, .. ring, "--format", format, .. dice.OneIn(2) ? (string[])["--terms", $"{dice.Pick(0, 1, 2, 7, 40)}"] : []];
        Task<string?> run = Task.Factory.StartNew(() => Check(args, input, ring, format, words), TaskCreationOptions.LongRunning);
        string? fault = Task.WhenAny(run, Task.Delay(Deadline)).Result != run
            ? "It did not stop when cancelled."
            : run.Exception?.InnerException?.ToString() ?? run.Result;
        return fault is null ? null : $"seed {seed}: cauchy '{string.Join("' '", args)}' < {Convert.ToHexString(input)}\n  {fault}";
    }

    private static string? Check(string[] args, byte[] input, string[] ring, string format, string[] words)
    {
        using var cancellation = new CancellationTokenSource(Patience);
        ToolRun run = ToolRun.WithInput(input, args, isOutputLive: true, cancellation.Token);
        if (run.Status != 0)
        {
            bool isClear = run.Status is 1 or 2 or 130 && run.Error.Contains("cauchy: ", StringComparison.Ordinal) && (run.Output.Length == 0 || words.Length == 0);
            bool isOurs = !((string[])["Exception", "out of range", "Index was", "must be non", "must be less", "must be greater", "too short", "Specified",
                "Arithmetic operation", "too large or too small", "Attempted"])
                .Any(phrase => run.Error.Split('\n')[0].Contains(phrase, StringComparison.Ordinal));
            return isClear && isOurs ? null : $"Status {run.Status}: {run.Error}";
        }

        bool isOperand = run.Output.Contains("\"variable\":\"x\"", StringComparison.Ordinal) || (format == "text" && !run.Output.AsSpan().ContainsAny("[(\n"));
        if (!isOperand || words is [] or ["guess", ..] || run.Error.Length > 0 || run.Output.Contains('\n', StringComparison.Ordinal)
            || run.Output.AsSpan().ContainsAny("NI"))
        {
            return null;
        }

        ToolRun again = ToolRun.WithInput(run.Output, ["f", "--let", "f=-", .. ring, "--format", format]);
        bool isSame = again.Output == run.Output || (again.Status == 0
            && (words[0].Contains("degree", StringComparison.Ordinal) || !run.Output.Contains('x', StringComparison.Ordinal)));
        return isSame ? null : $"{run.Output} reads back as {again.Output}{again.Error}";
    }

    private string Number() => dice.Pick("0", "1", "1", "2", "3", "4", "5", "12", "0.25", "1e3", "(1/2)", "(-1)", "100", $"{dice.Natural(dice.Pick(6, 20, 70))}");

    private string Expression(int depth, params string[] names)
    {
        string Inner() => Expression(depth - 1, names);
        string List() => $"[{string.Join(", ", Enumerable.Range(0, dice.Between(0, 3)).Select(_ => Number()))}]";
        string Argument(string name) => name.StartsWith('[') ? List() : name is "f" or "g" || dice.OneIn(8) ? Inner() : Number();
        if (depth <= 0) return dice.OneIn(3) ? Number() : dice.OneIn(15) ? $"O(x^{dice.Between(0, 9)})" : dice.Pick(dice.Pick(names), $"(1 - {dice.Pick(names)})");
        Function<Rational> function = Functions<Rational>.All[dice.Between(0, Functions<Rational>.All.Count - 1)];
        return dice.Between(0, 9) switch
        {
            < 4 => $"({Inner()} {dice.Pick("+", "-", "*", "/")} {Inner()})",
            4 => $"({Inner()})^{Number()}",
            5 => dice.Pick($"-{Inner()}", $"({Inner()})({Inner()})", $"{dice.Pick(names)}({Inner()})"),
            _ => $"{function.Name}({string.Join(", ", function.Signature[(function.Name.Length + 1)..^1].Split(", ").Select(Argument))})",
        };
    }

    private byte[] File()
    {
        string[] numbers = [.. Enumerable.Range(0, dice.Between(0, 14)).Select(i => dice.Pick($"{i * i - 3}", $"{1 << i}", Number()))];
        string body = dice.Between(0, 4) switch
        {
            0 => Expression(2, "x"),
            1 => $"{{\"coefficients\": [\"{string.Join("\", \"", numbers)}\"], \"precision\": {Number()}}}",
            2 => string.Join('\n', numbers.Select((number, i) => $"{i}{dice.Pick(" ", ",")}{number}")),
            _ => dice.Pick("", "[", "f = {") + string.Join(dice.Pick(" ", ",", ", ", ";", "\t", "\r\n"), numbers) + dice.Pick("", "", "]", "}"),
        };
        Encoding encoding = dice.Pick(Encoding.UTF8, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        byte[] bytes = [.. dice.OneIn(2) ? encoding.GetPreamble() : [], .. encoding.GetBytes(Mutate(dice.Pick("", "", "# note\n", "n,a(n)\n") + body))];
        if (bytes.Length > 0 && dice.OneIn(10)) bytes[dice.Between(0, bytes.Length - 1)] = (byte)dice.Between(0, 255);
        return bytes;
    }

    private string Mutate(string text)
    {
        while (dice.OneIn(3))
        {
            int at = dice.Between(0, text.Length), count = dice.Between(0, Math.Min(3, text.Length - at));
            text = text.Remove(at, count).Insert(at, dice.Pick("", dice.Pick(Fragments), string.Concat(Enumerable.Repeat(dice.Pick(Fragments), dice.Pick(2, 2, 3000)))));
        }

        return text;
    }
}
