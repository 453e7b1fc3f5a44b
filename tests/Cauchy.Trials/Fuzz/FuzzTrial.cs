using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Cauchy.Trials;

/// <summary>
/// Feeds the tool random input. Each run must end in an answer that reads back, or in a message and a documented
/// status; and if it runs long, it must stop when it is cancelled.
/// </summary>
internal sealed partial class FuzzTrial(int seed)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(20);

    /// <summary>Wording that shows a message to be the framework's, and so an accident.</summary>
    private static readonly string[] ForeignPhrases =
    [
        "Exception",
        "out of range",
        "Index was",
        "must be non",
        "must be less",
        "must be greater",
        "too short",
        "Specified",
        "Arithmetic operation",
        "too large or too small",
        "Attempted",
    ];

    private readonly FuzzInput input = new FuzzGrammar(seed).Next();

    /// <summary>Whether the run gave an answer that was then read back.</summary>
    public bool WasReadBack { get; private set; }

    public static int Run(TimeSpan duration, int seed)
    {
        var clock = Stopwatch.StartNew();
        int count = 0;
        int failed = 0;
        int readBack = 0;
        for (; clock.Elapsed < duration; count++)
        {
            var trial = new FuzzTrial(seed * 100_000_000 + count);
            if (trial.Fault() is { } fault)
            {
                failed++;
                Console.WriteLine(fault);
            }

            if (trial.WasReadBack)
                readBack++;
        }

        // A tool that refused everything would have no faults either.
        Console.WriteLine($"fuzz: {count - failed} passed, {failed} failed; {readBack} answers were read back");
        return failed == 0 && readBack > 0 ? 0 : 1;
    }

    /// <summary>What went wrong with this seed's input, or null.</summary>
    public string? Fault()
    {
        Task<string?> run = Task.Factory.StartNew(Check, TaskCreationOptions.LongRunning);
        bool hasEnded = Task.WaitAny([run], Deadline) == 0;
        string? fault = "It did not stop when cancelled.";
        if (hasEnded)
            fault = run.IsFaulted ? $"{run.Exception.InnerException}" : run.Result;
        return fault is null ? null : $"seed {seed}: {input}\n  {fault}";
    }

    private string? Check()
    {
        using var cancellation = new CancellationTokenSource(Patience);
        ToolRun run = ToolRun.WithInput(input.Input, input.Arguments, isOutputLive: true, cancellation.Token);
        if (run.Status != 0)
            return IsClearRefusal(run) ? null : $"Status {run.Status}: {run.Error}";
        if (!IsOperand(run))
            return null;

        WasReadBack = true;
        if (run.Output.Contains("\"puiseux\"", StringComparison.Ordinal))
            return CompareAsText(run.Output);
        ToolRun again = ToolRun.WithInput(run.Output, ["f", "--let", "f=-", .. input.Ring, "--format", input.Format]);

        // A degree is a plain integer, which a modulus reduces when it is read.
        bool isDegree = input.Words[0].Contains("degree", StringComparison.Ordinal) && int.TryParse(run.Output, out _);
        bool isRight = again.Status == 0 && (again.Output == run.Output || isDegree);
        return isRight ? null : $"{run.Output} reads back as {again.Output}{again.Error}";
    }

    /// <summary>The same series may be listed with another step, which its text does not show.</summary>
    private string? CompareAsText(string json)
    {
        using var cancellation = new CancellationTokenSource(Patience);
        ToolRun text = ToolRun.WithInput(
            input.Input,
            (input with { Format = "text" }).Arguments,
            token: cancellation.Token
        );
        ToolRun again = ToolRun.WithInput(json, ["f", "--let", "f=-", .. input.Ring]);
        return text.Status == 130 || (again.Status == 0 && again.Output == text.Output)
            ? null
            : $"{json} is {text.Output}, and reads back as {again.Output}{again.Error}";
    }

    private bool IsClearRefusal(ToolRun run)
    {
        string headline = run.Error.Split('\n')[0];
        bool isSession = input.Words.Length == 0;
        return run.Status is 1 or 2 or 130
            && run.Error.Contains("cauchy: ", StringComparison.Ordinal)
            && (run.Output.Length == 0 || isSession)
            && !ForeignPhrases.Any(phrase => headline.Contains(phrase, StringComparison.Ordinal));
    }

    /// <summary>Whether the answer is one whole polynomial or series in x, with finite coefficients.</summary>
    private bool IsOperand(ToolRun run)
    {
        string output = run.Output;
        if (input.Words is [] or ["guess", ..] || run.Error.Length > 0 || output.AsSpan().ContainsAny("\nNI"))
            return false;

        // Partial fractions read back as their sum, which is written in another way.
        if (input.Words[0].Contains("apart", StringComparison.Ordinal))
            return false;
        if (input.Format == "json")
            return output.Contains("\"variable\":\"x\"", StringComparison.Ordinal);

        // Any bracket but those of O(x^n) and x^(1/2) may belong to a list, a fraction or a factorisation.
        string terms = output.Replace("O(", "", StringComparison.Ordinal).Replace("^(", "", StringComparison.Ordinal);
        bool hasOtherVariable = PartOfNumber().Replace(terms, "").Any(symbol => char.IsLetter(symbol) && symbol != 'x');
        return input.Format == "text" && !terms.AsSpan().ContainsAny("[(") && !hasOtherVariable;
    }

    [GeneratedRegex("(?<=[0-9])[ei]")]
    private static partial Regex PartOfNumber();
}
