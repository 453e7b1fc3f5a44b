using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Turns a failure into a message in the user's terms, and an exit status.</summary>
internal static partial class Diagnostics
{
    public const int NoAnswer = 1, BadUsage = 2, Interrupted = 130;

    private const int Context = 36;

    /// <summary>Runs the work, and reports the failures that a user can cause.</summary>
    public static int Guard(Terminal terminal, Action work, string place = "")
    {
        try
        {
            work();
            terminal.Output.Flush();
            return 0;
        }
        catch (Exception error) when (StatusOf(error) is int status)
        {
            Report(terminal, error, place);
            return status;
        }
    }

    /// <summary>" Did you mean ...?" for the closest of the names, if one is close.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) =>
        names.Select(name => (Name: name, Distance: Distance(typed.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(each => each.Distance <= Math.Min(2, typed.Length / 2) || (each.Name.Length > 2 && typed.StartsWith(each.Name, StringComparison.OrdinalIgnoreCase)))
            .OrderBy(each => each.Distance)
            .Select(each => $" Did you mean {each.Name}?")
            .FirstOrDefault("");

    private static int? StatusOf(Exception error) => error switch
    {
        OperationCanceledException => Interrupted,
        ArithmeticException => NoAnswer,
        FormatException or ArgumentException or IOException or OutOfMemoryException or InsufficientExecutionStackException => BadUsage,
        _ => null,
    };

    private static void Report(Terminal terminal, Exception error, string place)
    {
        string message = error switch
        {
            OperationCanceledException => "Interrupted.",
            OutOfMemoryException => "There is not enough memory for this computation.",
            InsufficientExecutionStackException => "The definitions are nested too deeply.",
            _ => ParameterNote().Replace(error.Message, "").Replace("(Ring.Rationals)", "(--ring Q)", StringComparison.Ordinal),
        };
        (string red, string plain) = terminal.UsesColor ? ("\e[1;31m", "\e[0m") : ("", "");
        if (error is OperationCanceledException || Source.Of(error) is not { } source || Blame.Of(error) is not (int start, int end))
        {
            terminal.Error.WriteLine($"{red}cauchy:{plain} {place}{message}");
            return;
        }

        string text = source.Text;
        start = Math.Min(start, text.Length);
        int lineStart = text.AsSpan(0, start).LastIndexOf('\n') + 1, lineEnd = text.IndexOf('\n', start) is >= 0 and int next ? next : text.Length;
        if (source.Name is not null) place = $"{source.Name}, line {text.AsSpan(0, start).Count('\n') + 1}, column {start - lineStart + 1}: ";
        int from = start - lineStart <= 2 * Context ? lineStart : start - Context, to = Math.Min(lineEnd, from + 3 * Context);
        string before = from > lineStart ? "..." : "", shown = string.Concat(text[from..to].Select(c => char.IsControl(c) || Lexer.IsBlank(c) ? ' ' : c));
        terminal.Error.WriteLine($"{red}cauchy:{plain} {place}{message}");
        terminal.Error.WriteLine($"  {before}{shown}{(to < lineEnd ? "..." : "")}");
        terminal.Error.WriteLine($"  {new string(' ', before.Length + start - from)}{red}{new string('^', Math.Max(1, Math.Min(end, to) - start))}{plain}");
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        if (Math.Abs(a.Length - b.Length) > 8) return Math.Abs(a.Length - b.Length);
        int[] older = [], old = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int[] row = new int[b.Length + 1];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(row[j - 1], old[j]) + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = Math.Min(row[j], older[j - 2] + 1);
            }

            (older, old) = (old, row);
        }

        return old[^1];
    }

    [GeneratedRegex(@" \(Parameter '.*", RegexOptions.Singleline)]
    private static partial Regex ParameterNote();
}
