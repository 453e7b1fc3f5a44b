using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Cauchy.Cli;

/// <summary>The commands and options, and what each command does.</summary>
internal sealed class CommandLine
{
    // A line separator, so that 1 + x may come as three words while two expressions are not multiplied.
    private const char WordBreak = '\u2028';

    private readonly Terminal terminal;
    private readonly RootCommand root = new("Exact arithmetic on polynomials and power series. Without an expression, it gives a prompt.");
    private readonly Argument<string[]> expression = Words("expression", "What to compute, such as \"1/(1-x-x^2)\"");
    private readonly Argument<string[]> equations = Words("equations", "One for each unknown, such as \"T = x*exp(T)\"");
    private readonly Argument<string[]> numbers = Words("terms", "The first terms, or a file of them (- is standard input)");
    private readonly Option<string[]> let = new(
        "--let")
    { Description = "Read coefficients or an expression from a file (- is standard input)", HelpName = "NAME=FILE", Recursive = true };
    private readonly Option<string>[] settings =
    [
        Setting("--mod", "M", "Compute modulo M, such as 998244353 or 10^9+7"),
        Setting("--ring", "Q|Z|R|C", "Rationals (the default), integers, reals or complex numbers"),
        Setting("--terms", "N", "Terms in the answer (default: as O(x^n) in the input says, or 10)"),
        Setting("--format", "text|list|json|latex", "How to print the answer (default: text)"),
        Setting("--threads", "N", "The most threads to use (default: all cores)"),
    ];

    private CommandLine(Terminal terminal)
    {
        this.terminal = terminal;
        root.Add(expression);
        root.Add(new Command("solve", "Expand the series that equations define") { equations });
        root.Add(new Command("guess", "Find a generating function or a recurrence for a sequence") { numbers });
        foreach (Option option in root.Options) option.Action = new Describe(option is HelpOption ? (HelpAction)option.Action! : null);
        foreach (Option option in settings) root.Add(option);
        root.Add(let);
        root.SetAction(_ => 0);
    }

    public static int Run(string[] args, Terminal terminal, CancellationToken token = default)
    {
        int status = 0;
        return Diagnostics.Guard(terminal, () => status = new CommandLine(terminal).Run(args, token)) is not 0 and int failure ? failure : status;
    }

    private static Argument<string[]> Words(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };

    private static Option<string> Setting(string name, string value, string description) => new(name) { Description = description, HelpName = value, Recursive = true };

    private int Run(string[] args, CancellationToken token)
    {
        // An expression may start with a minus sign, so single letters are not bundled options.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.Action is Describe) return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error });
        if (parsed.Errors is [var first, ..]) throw new FormatException($"{first.Message} See cauchy --help.");
        string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name;
        string[] words = parsed.GetValue(command == "solve" ? equations : command == "guess" ? numbers : expression) ?? [];
        string[] before = command == "" ? [] : parsed.GetValue(expression) ?? [];
        RejectUnknownOptions([.. before, .. words]);
        if (before.Length > 0) throw new FormatException($"{command} must come before its arguments.");

        using var progress = new Progress(terminal);
        (Settings chosen, Scope scope) = (ReadSettings(parsed), ReadFiles(parsed.GetValue(let) ?? []));
        if (command == "" && words.Length == 0)
        {
            progress.Dispose();
            return new Interpreter(chosen, scope, terminal).Run(token);
        }

        var runner = Runner.For(chosen, terminal);
        if (command == "solve") runner.Solve(Equations.Parse(words.Length > 1 && words.Contains("=") ? [string.Join(' ', words)] : words, scope), progress, token);
        else if (command == "guess") runner.Guess(InputFile.Terms(words, scope, terminal), progress, token);
        else runner.Evaluate(InputFile.Expression(string.Join(WordBreak, words), scope), prints: true, progress, token);
        return 0;
    }

    private void RejectUnknownOptions(string[] words)
    {
        if (Array.Find(
            words, word => word is ['-', '-', var a, var b, ..] && char.IsLetter(a) && char.IsLetter(b) && !word.Contains('(', StringComparison.Ordinal)) is { } option)
        {
            throw new FormatException(
                $"There is no option {option}.{Diagnostics.Suggest(option.Split('=')[0], root.Options.Select(known => known.Name))} See cauchy --help.");
        }

        // Taken as a difference, "-n 20" or "-mod 7" would give a puzzling error.
        if (words.Length > 1 && Array.Find(words[..^1], word => root.Options.Any(known => known.Name == $"-{word}")) is { } single)
        {
            throw new FormatException($"There is no option {single}. Did you mean -{single}?");
        }
    }

    private Settings ReadSettings(ParseResult parsed)
    {
        if (parsed.GetValue(settings[0]) is not null && parsed.GetValue(settings[1]) is not null)
        {
            throw new FormatException("--mod chooses the ring, so --ring cannot be given with it.");
        }

        var chosen = new Settings();
        foreach (Option<string> option in settings)
        {
            if (parsed.GetValue(option) is { } value) chosen = chosen.With(option.Name[2..], value);
        }

        return chosen;
    }

    private Scope ReadFiles(string[] lets)
    {
        (Scope scope, bool hasReadInput) = (Scope.Empty, false);
        foreach (string each in lets)
        {
            if (each.Split('=', 2) is not [string name, [_, ..] path] || !Scope.IsName(name = name.Trim()))
            {
                throw new FormatException($"--let takes NAME=FILE, not '{each}'.");
            }

            if (scope[name] is not null) throw new FormatException($"{name} is defined twice.");
            if (path == "-" && hasReadInput) throw new FormatException("Standard input can be read only once.");
            (scope, hasReadInput) = (scope.With(name, InputFile.Read(path, terminal)), hasReadInput || path == "-");
        }

        return scope;
    }

    /// <summary>The version, or the usual help followed by the guide.</summary>
    private sealed class Describe(HelpAction? help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            help?.Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(help is null ? Help.Version : Help.Guide);
            return 0;
        }
    }
}
