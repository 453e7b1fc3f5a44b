using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Evaluates line by line, at a prompt or from a pipe, and keeps the definitions.</summary>
internal sealed partial class Interpreter(Settings settings, FormulaScope scope, Terminal terminal)
{
    private Runner runner = Runner.For(settings, terminal);

    /// <summary>From a pipe, a failing line does not stop the others, and the first failure sets the status.</summary>
    public int Run(CancellationToken token)
    {
        bool isPrompt = terminal.IsInputLive && terminal.IsOutputLive;
        int status = 0;
        int number = 0;
        foreach (string line in isPrompt ? LineEditor.Lines(terminal) : PipedLines())
        {
            number++;
            string text = line.Split('#')[0].Trim().TrimEnd(';');
            if (text is "quit" or "exit" or ":quit" or ":q")
                break;
            using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(token);
            terminal.Running = isPrompt ? cancellation : null;
            string place = isPrompt ? "" : $"line {number}: ";
            int outcome = Diagnostics.Guard(terminal, () => Execute(text, cancellation.Token), place);
            terminal.Running = null;
            if (status == 0 && !isPrompt)
                status = outcome;
        }

        return status;
    }

    /// <summary>The name before an equals sign, as in f = or f(x) :=, or null.</summary>
    private static Match? DefinitionHead(string text)
    {
        if (!text.Contains('=', StringComparison.Ordinal))
            return null;
        Match head = HeadPattern().Match(text);
        return head.Success ? head : null;
    }

    [GeneratedRegex(@"^\s*(\p{L}[\p{L}0-9_]*)\s*(?:\(\s*(?<letter>\p{L})\s*\)\s*)?:?==?")]
    private static partial Regex HeadPattern();

    /// <summary>
    /// Whether a line such as a(n) = ... gives the terms of a sequence. It defines a name only if the right side is a
    /// series in n, as n^2 is.
    /// </summary>
    private bool IsRuleForTerms(Match head, string text, Progress progress, CancellationToken token)
    {
        if (head.Groups["letter"].Value != "n")
            return false;
        string name = head.Groups[1].Value;
        try
        {
            Formula body = Formula.Parse(text[head.Length..], scope, token);
            if (scope.Find(name) is null && body.GetNames().Contains(name))
                return true;
            Check(body, progress, token);
            return false;
        }
        catch (Exception error) when (error is FormatException or ArithmeticException)
        {
            return true;
        }
    }

    private void Check(Formula definition, Progress progress, CancellationToken token) =>
        Runner.For(settings.With("digits", "off", token), terminal).Evaluate(definition, false, progress, token);

    private IEnumerable<string> PipedLines()
    {
        using var reader = new StreamReader(terminal.OpenInput());
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    private void Execute(string text, CancellationToken token)
    {
        using var progress = new Progress(terminal);
        string[] words = text.Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries);
        switch (words)
        {
            case []:
                break;
            case ["help" or ":help" or "?"]:
                terminal.Output.WriteLine(Help.Prompt);
                break;
            case [[':', .. var option], ..] when option != "help":
                settings = (settings with { Prefix = ":" }).With(option, words.ElementAtOrDefault(1) ?? "", token);
                runner = Runner.For(settings, terminal);
                break;
            case [_, ..] when DefinitionHead(text) is { } head && !IsRuleForTerms(head, text, progress, token):
                SourceSpan body = new SourceSpan(text).Slice(head.Length, text.Length - head.Length);
                Formula definition = FileContent.IsJson(body.ToString())
                    ? Formula.ParseJson(body, token)
                    : Formula.Parse(body, scope, token);
                FormulaScope defined = scope.With(head.Groups[1].Value, definition);
                Check(definition, progress, token);
                scope = defined;
                break;
            case ["help" or ":help" or "?", string topic] when scope.Find(words[0]) is null:
                terminal.Output.WriteLine(FunctionHelp.On(topic));
                break;
            case ["solve", string equations]:
                runner.Solve(equations.Replace("\"", "", StringComparison.Ordinal), scope, progress, token);
                break;
            case ["guess", string terms]:
                runner.Guess(InputFile.Terms([terms], scope, terminal, token), progress, token);
                break;
            default:
                Formula expression = InputFile.Expression(text, scope, token);
                runner.Evaluate(expression, prints: true, progress, token);
                scope = scope.With("ans", expression);
                break;
        }
    }
}
