using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Turns a failure into a message in the user's terms, and an exit status.</summary>
internal static partial class Diagnostics
{
    public const int NoAnswer = 1;
    public const int BadUsage = 2;
    public const int Interrupted = 130;

    // A long line is quoted from so many characters before the fault, to twice as many after it.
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

    /// <summary>Runs a whole command, which also ends when its output does. A reader may leave early.</summary>
    public static int GuardRun(Terminal terminal, Action work)
    {
        try
        {
            return Guard(terminal, work);
        }
        catch (OutputException error) when (error.HasReaderLeft)
        {
            return 0;
        }
        catch (OutputException error)
        {
            Report(terminal, error, "");
            return BadUsage;
        }
    }

    public static void Remark(IEnumerable<string> remarks, Terminal terminal)
    {
        foreach (string remark in remarks)
            terminal.Error.WriteLine($"cauchy: {remark}");
    }

    /// <summary>Says so if JSON was saved over another ring than the run's.</summary>
    public static void RemarkOnRing(Formula formula, Settings settings, Terminal terminal)
    {
        if (
            formula.StatedRing?.Trim() is { Length: > 0 } saved
            && !WithoutSecondVariable(saved).Equals(settings.RingName, StringComparison.OrdinalIgnoreCase)
        )
        {
            string origin = formula.Source.FileName ?? "The JSON";
            string shown = string.Concat(saved.Where(c => !char.IsControl(c)));
            terminal.Error.WriteLine($"cauchy: {origin} was saved over {shown}, and is read over {settings.RingName}.");
        }
    }

    private static string WithoutSecondVariable(string ring) => ring is [.. string below, '[', _, ']'] ? below : ring;

    private static int? StatusOf(Exception error) =>
        error switch
        {
            OperationCanceledException => Interrupted,
            ArithmeticException => NoAnswer,
            FormatException
            or ArgumentException
            or IOException
            or OutOfMemoryException
            or InsufficientExecutionStackException => BadUsage,
            _ => null,
        };

    private static string MessageOf(Exception error) =>
        error switch
        {
            OperationCanceledException => "Interrupted.",
            OutOfMemoryException => "There is not enough memory for this computation.",
            InsufficientExecutionStackException => "The definitions are nested too deeply.",
            _ => ParameterNote()
                .Replace(error.Message, "")
                .Replace("(Ring.Rationals)", "(--ring Q)", StringComparison.Ordinal),
        };

    private static SourceSpan? FaultOf(Exception error) =>
        error switch
        {
            OperationCanceledException => null,
            InputException input => input.Fault,
            _ => SourceSpan.Of(error),
        };

    private static void Report(Terminal terminal, Exception error, string place)
    {
        SourceSpan? fault = FaultOf(error);
        if (fault?.FileName is { } file)
        {
            int line = fault.Text.AsSpan(0, fault.Start).Count('\n') + 1;
            int column = fault.Start - LineStart(fault) + 1;
            place = $"{file}, line {line}, column {column}: ";
        }

        terminal.Error.WriteLine($"{Red(terminal, "cauchy:")} {place}{MessageOf(error)}");
        if (fault is not null)
            Quote(terminal, fault);
    }

    /// <summary>Shows the line, or the part of it near the fault, with carets below.</summary>
    private static void Quote(Terminal terminal, SourceSpan fault)
    {
        string text = AsWritten(terminal, fault);
        int start = fault.Start;
        int lineStart = LineStart(fault);
        int lineBreak = text.IndexOf('\n', start);
        int lineEnd = lineBreak >= 0 ? lineBreak : text.Length;
        int from = start - lineStart <= 2 * Context ? lineStart : start - Context;
        int to = Math.Min(lineEnd, from + 3 * Context);

        string before = from > lineStart ? "..." : "";
        string after = to < lineEnd ? "..." : "";
        string shown = string.Concat(text[from..to].Select(c => char.IsControl(c) || Spelling.IsBlank(c) ? ' ' : c));
        string indent = new(' ', before.Length + start - from);
        string carets = new('^', Math.Max(1, Math.Min(fault.Length, to - start)));
        terminal.Error.WriteLine($"  {before}{shown}{after}");
        terminal.Error.WriteLine($"  {indent}{Red(terminal, carets)}");
    }

    /// <summary>A file is parsed with blanks in place of its comments, but is quoted with them.</summary>
    private static string AsWritten(Terminal terminal, SourceSpan fault)
    {
        string? saved = fault.FileName is null ? null : terminal.Files.GetValueOrDefault(fault.FileName);
        return saved?.Length == fault.Text.Length ? saved : fault.Text;
    }

    private static int LineStart(SourceSpan fault) => fault.Text.AsSpan(0, fault.Start).LastIndexOf('\n') + 1;

    private static string Red(Terminal terminal, string text) => terminal.UsesColor ? $"\e[1;31m{text}\e[0m" : text;

    [GeneratedRegex(@" \(Parameter '.*", RegexOptions.Singleline)]
    private static partial Regex ParameterNote();
}
