namespace Cauchy.Cli;

/// <summary>Evaluates line by line, at a prompt or from a pipe, and keeps the definitions.</summary>
internal sealed class Interpreter(Settings settings, Scope scope, Terminal terminal)
{
    private Runner runner = Runner.For(settings, terminal);

    /// <summary>From a pipe, a line that fails does not stop the others, and the status is that of the first failure.</summary>
    public int Run(CancellationToken token)
    {
        bool isPrompt = terminal.IsInputLive && terminal.IsOutputLive;
        (int status, int number) = (0, 0);
        foreach (string line in isPrompt ? LineEditor.Lines(terminal) : PipedLines())
        {
            number++;
            string text = line.Split('#')[0].Trim().TrimEnd(';');
            if (text is "quit" or "exit" or ":quit" or ":q") break;
            using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(token);
            terminal.Running = isPrompt ? cancellation : null;
            int outcome = Diagnostics.Guard(terminal, () => Execute(text, cancellation.Token), isPrompt ? "" : $"line {number}: ");
            terminal.Running = null;
            if (status == 0 && !isPrompt) status = outcome;
        }

        return status;
    }

    private IEnumerable<string> PipedLines()
    {
        using var reader = new StreamReader(terminal.OpenInput());
        while (reader.ReadLine() is { } line) yield return line;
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
            case [[':', .. var option], ..]:
                runner = Runner.For(settings = settings.With(option, words.ElementAtOrDefault(1) ?? ""), terminal);
                break;
            case [_, ..] when Equations.Head(text) is (string name, int rest):
                Definition definition = scope.Parse(new Source(text), rest);
                Scope defined = scope.With(name, definition);
                runner.Evaluate(definition, prints: false, progress, token);
                scope = defined;
                break;
            case ["solve", string equations]:
                runner.Solve(Equations.Parse([equations.Replace("\"", "", StringComparison.Ordinal)], scope), progress, token);
                break;
            case ["guess", string terms]:
                runner.Guess(InputFile.Terms([terms], scope, terminal), progress, token);
                break;
            default:
                Definition expression = InputFile.Expression(text, scope);
                runner.Evaluate(expression, prints: true, progress, token);
                scope = scope.With("ans", expression);
                break;
        }
    }
}
