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
    private readonly RootCommand root = new(
        "Exact arithmetic on polynomials and power series. Without an expression, it gives a prompt."
    );
    private readonly Argument<string[]> expression = Words("expression", "What to compute, such as \"1/(1-x-x^2)\"");
    private readonly Argument<string[]> equations = Words(
        "equations",
        "One for each unknown, such as \"T = x*exp(T)\""
    );
    private readonly Argument<string[]> numbers = Words(
        "terms",
        "The first terms, or a file of them (- is standard input)"
    );
    private readonly Option<string[]> let = new("--let")
    {
        Description = "Read coefficients or an expression from a file (- is standard input)",
        HelpName = "NAME=FILE",
        Recursive = true,
    };
    private readonly Option<string> modulus = Setting("--mod", "M", "Compute modulo M, such as 998244353 or 10^9+7");
    private readonly Option<string> ring = Setting(
        "--ring",
        "Q|Z|R|C",
        "Rationals (the default), integers, reals or complex numbers"
    );
    private readonly Option<string> field = Setting("--field", "P^K", "Compute in a Galois field, such as 2^8");
    private readonly Option<bool> descending = new("--descending")
    {
        Description = "Print the highest power first, in text and latex",
        Arity = ArgumentArity.Zero,
        Recursive = true,
    };
    private readonly Option<string>[] settings;

    private CommandLine(Terminal terminal)
    {
        this.terminal = terminal;
        settings =
        [
            modulus,
            ring,
            field,
            Setting("--field-poly", "F", "The field's polynomial, such as 0x11b (default: the least primitive)"),
            Setting("--terms", "N", "Terms in the answer (default: as O(x^n) in the input says, or 10)"),
            Setting("--digits", "N", "Significant digits of roots(f), with --ring R or C"),
            Setting("--variable", "LETTER", "The main one of two variables (default: x, z, t, q, or the first)"),
            Setting("--format", "text|list|json|latex", "How to print the answer (default: text)"),
            Setting("--threads", "N", "The most threads to use (default: all cores)"),
        ];
        root.Add(expression);
        root.Add(new Command("solve", "Expand the series that equations define") { equations });
        root.Add(new Command("guess", "Find a generating function or a recurrence for a sequence") { numbers });
        foreach (Option option in root.Options)
            option.Action = new Describe(option is HelpOption ? (HelpAction)option.Action! : null);
        foreach (Option option in settings)
            root.Add(option);
        root.Add(descending);
        root.Add(let);
        root.SetAction(_ => 0);
    }

    public static int Run(string[] args, Terminal terminal, CancellationToken token = default)
    {
        int status = 0;
        int failure = Diagnostics.GuardRun(terminal, () => status = new CommandLine(terminal).Run(args, token));
        return failure != 0 ? failure : status;
    }

    private static Argument<string[]> Words(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };

    private static Option<string> Setting(string name, string value, string description) =>
        new(name)
        {
            Description = description,
            HelpName = value,
            Recursive = true,
        };

    private static bool LooksLikeOption(string word) =>
        word is ['-', '-', char first, char second, ..]
        && char.IsLetter(first)
        && char.IsLetter(second)
        && !word.Contains('(', StringComparison.Ordinal);

    /// <summary>
    /// The parser takes a first word in square brackets for an order to itself, unless a blank leads it.
    /// </summary>
    private static string[] WithoutDirective(string[] args) =>
        args is [['[', ..] list, .. var rest] ? [$" {list}", .. rest] : args;

    private int Run(string[] args, CancellationToken token)
    {
        // An expression may start with a minus sign, so single letters are not bundled options.
        var configuration = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(WithoutDirective(args), configuration);
        if (parsed.Action is Describe)
        {
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error });
        }

        if (parsed.Errors is [var first, ..])
            throw new FormatException($"{first.Message} See cauchy --help.");
        string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name;
        string[] words = ReadWords(parsed, command);

        using var progress = new Progress(terminal);
        Settings chosen = ReadSettings(parsed, token);
        FormulaScope scope = ReadFiles(parsed.GetValue(let) ?? [], chosen, token);
        if (command == "" && words.Length == 0)
        {
            progress.Dispose();
            return new Interpreter(chosen, scope, terminal).Run(token);
        }

        if (command == "" && words is ["help", .. var topic] && scope.Find("help") is null)
        {
            if (topic.Length == 0)
                return Run(["--help"], token);
            terminal.Output.WriteLine(FunctionHelp.On(string.Join(' ', topic)));
            return 0;
        }

        var runner = Runner.For(chosen, terminal);
        switch (command)
        {
            case "solve":
                // An equals sign on its own shows that one equation came without quotes.
                runner.Solve(string.Join(words.Contains("=") ? ' ' : ';', words), scope, progress, token);
                break;
            case "guess":
                Formula terms = InputFile.Terms(words, scope, terminal, token);
                runner.Guess(terms, progress, token);
                break;
            default:
                Formula typed = InputFile.Expression(string.Join(WordBreak, words), scope, token);
                runner.Evaluate(typed, prints: true, progress, token);
                break;
        }

        return 0;
    }

    private string[] ReadWords(ParseResult parsed, string command)
    {
        Argument<string[]> argument = command switch
        {
            "solve" => equations,
            "guess" => numbers,
            _ => expression,
        };
        string[] words = parsed.GetValue(argument) ?? [];
        string[] before = command == "" ? [] : parsed.GetValue(expression) ?? [];
        RejectUnknownOptions([.. before, .. words]);
        return before.Length == 0 ? words : throw new FormatException($"{command} must come before its arguments.");
    }

    private void RejectUnknownOptions(string[] words)
    {
        if (Array.Find(words, LooksLikeOption) is { } option)
        {
            string hint = Spelling.Suggest(option.Split('=')[0], root.Options.Select(known => known.Name));
            throw new FormatException($"There is no option {option}.{hint} See cauchy --help.");
        }

        // Taken as a difference, "-mod 7" would give a puzzling error.
        for (int i = 0; i < words.Length - 1; i++)
        {
            string meant = $"-{words[i]}";
            if (root.Options.Any(known => known.Name == meant))
            {
                throw new FormatException($"There is no option {words[i]}. Did you mean {meant}?");
            }
        }
    }

    private Settings ReadSettings(ParseResult parsed, CancellationToken token)
    {
        Option<string>[] choices = [modulus, field, ring];
        if (Array.FindAll(choices, option => parsed.GetValue(option) is not null) is [var first, var second, ..])
            throw new FormatException($"{first.Name} chooses the ring, so {second.Name} cannot be given with it.");

        Settings chosen = new Settings().With("descending", parsed.GetValue(descending) ? "on" : "off", token);
        foreach (Option<string> option in settings)
        {
            if (parsed.GetValue(option) is { } value)
                chosen = chosen.With(option.Name[2..], value, token);
        }

        return chosen;
    }

    private FormulaScope ReadFiles(string[] lets, Settings chosen, CancellationToken token)
    {
        FormulaScope scope = FormulaScope.Empty;
        bool hasReadInput = false;
        foreach (string each in lets)
        {
            string[] sides = each.Split('=', 2);
            string name = sides[0].Trim();
            if (sides is not [_, { Length: > 0 } path] || !Spelling.IsName(name))
            {
                throw new FormatException($"--let takes NAME=FILE, not '{each}'.");
            }

            if (scope.Find(name) is not null)
                throw new FormatException($"{name} is defined twice.");
            if (path == "-" && hasReadInput)
                throw new FormatException("Standard input can be read only once.");
            hasReadInput |= path == "-";
            Formula content = InputFile.Read(path, terminal, token);
            Diagnostics.RemarkOnRing(content, chosen, terminal);
            scope = scope.With(name, content);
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
