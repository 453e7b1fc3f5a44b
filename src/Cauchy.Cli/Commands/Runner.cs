namespace Cauchy.Cli;

/// <summary>Carries out commands over the ring that the settings choose.</summary>
internal abstract class Runner
{
    public static Runner For(Settings settings, Terminal terminal) => settings.Modulus switch
    {
        null when settings.Ring == 'Q' => Over(Ring.Rationals, settings, terminal),
        null when settings.Ring == 'Z' => Over(Ring.Integers, settings, terminal),
        null when settings.Ring == 'R' => Over(Ring.Reals, settings, terminal),
        null => Over(Ring.Complexes, settings, terminal),
        { } m when m <= uint.MaxValue => Over(Ring.Mod32((long)m), settings, terminal),
        { } m when m <= ulong.MaxValue => Over(Ring.Mod64((ulong)m), settings, terminal),
        { } m when m - 1 == ulong.MaxValue => Over(Ring.Wrapping64, settings, terminal),
        { } m => Over(Ring.ModBig(m), settings, terminal),
    };

    /// <summary>Evaluates an expression, and prints it unless it only has to be checked.</summary>
    public abstract void Evaluate(Definition expression, bool prints, Progress progress, CancellationToken token);

    public abstract void Solve((string Name, Definition Body)[] equations, Progress progress, CancellationToken token);

    public abstract void Guess(Definition terms, Progress progress, CancellationToken token);

    private static Runner<T> Over<T>(Ring<T> ring, Settings settings, Terminal terminal) => new(ring.WithThreads(settings.Threads), settings, terminal);
}

internal sealed class Runner<T>(Ring<T> ring, Settings settings, Terminal terminal) : Runner
{
    private const int UsualTerms = 10;

    private readonly Memo<T> memo = new();

    public override void Evaluate(Definition expression, bool prints, Progress progress, CancellationToken token)
    {
        var calculator = new Calculator<T>(ring, memo, progress, token);
        Result<T> result = calculator.Answer(expression, settings.Terms);
        if (prints) Print(calculator, printer => printer.Print(result));
    }

    public override void Solve((string Name, Definition Body)[] equations, Progress progress, CancellationToken token)
    {
        var calculator = new Calculator<T>(ring, memo, progress, token);
        PowerSeries<T>[] solutions = new EquationSolver<T>(calculator, equations, settings.Terms ?? UsualTerms).Solve();
        Print(calculator, printer => Array.ForEach(solutions, solution => printer.Print(solution)));
    }

    public override void Guess(Definition terms, Progress progress, CancellationToken token)
    {
        if (settings is { Modulus: null, Ring: not 'Q' })
        {
            if (settings.Ring != 'Z') throw new FormatException("guess works over the rationals or modulo a prime, not in floating point.");
            For(settings.With("ring", "Q"), terminal).Guess(terms, progress, token);
            return;
        }

        var calculator = new Calculator<T>(ring, memo, progress, token);
        T[] given = calculator.Within(terms, () => calculator.List(terms.Syntax) ?? Coefficients(calculator.Answer(terms, null)));
        progress.Stage = "guessing";
        if (!ring.TryGuess<T>(given, out Guess<T>? guess, token))
        {
            throw new UndefinedResultException(
                $"No rational function, recurrence or algebraic equation fits {(given.Length == 1 ? "this term" : $"these {given.Length} terms")} with two to spare. More terms may help.");
        }

        T[]? extended = settings.Terms is int count ? guess.Terms(count, token) : settings.Format == Format.List ? SomeMore(guess, given.Length, token) : null;
        Print(calculator, printer => printer.Print(guess, extended));
        if (settings.Format == Format.List) terminal.Error.WriteLine($"{guess}{Environment.NewLine}{Printer<T>.Describe(guess)}");
    }

    /// <summary>The usual number of further terms, or as many as the rule determines.</summary>
    private static T[] SomeMore(Guess<T> guess, int given, CancellationToken token)
    {
        for (int count = given + UsualTerms; ; count--)
        {
            try
            {
                return guess.Terms(count, token);
            }
            catch (UndefinedResultException) when (count > given)
            {
                continue;
            }
        }
    }

    private static T[] Coefficients(Result<T> result) =>
        result is OperandResult<T> { Value: var value } ? value.Series?.ToArray() ?? value.Exact!.ToArray() : throw new FormatException("guess needs a list of numbers.");

    private void Print(Calculator<T> calculator, Action<Printer<T>> print)
    {
        calculator.Progress.Stage = "printing";
        using ShortenedWriter? shortened = terminal.IsOutputLive ? new(calculator.Token) : null;
        print(new Printer<T>(shortened ?? terminal.Output, ring, settings.Format, calculator.Variable ?? "x", calculator.Token));
        calculator.Progress.Dispose();
        shortened?.ShowOn(terminal);
    }
}
