namespace Cauchy.Cli;

/// <summary>Carries out commands over the ring that the settings choose.</summary>
internal abstract class Runner
{
    public static Runner For(Settings settings, Terminal terminal) =>
        settings.Modulus switch
        {
            _ when settings.Field is { } choice => Over(choice.Field, settings, terminal),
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
    public abstract void Evaluate(Formula expression, bool prints, Progress progress, CancellationToken token);

    public abstract void Solve(string equations, FormulaScope scope, Progress progress, CancellationToken token);

    public abstract void Guess(Formula terms, Progress progress, CancellationToken token);

    private static Runner<T> Over<T>(Ring<T> ring, Settings settings, Terminal terminal) =>
        new(ring.WithThreads(settings.Threads), settings, terminal);
}

internal sealed class Runner<T>(Ring<T> ring, Settings settings, Terminal terminal) : Runner
{
    private const int FurtherTerms = 10;

    public override void Evaluate(Formula expression, bool prints, Progress progress, CancellationToken token)
    {
        Diagnostics.RemarkOnRing(expression, settings, terminal);
        FormulaResult<T> result = expression.Evaluate(ring, Options(progress), token);
        if (prints)
            Print(writer => WriteLine(writer, result, token), progress, token);
        Diagnostics.Remark(result.Remarks, terminal);
    }

    public override void Solve(string equations, FormulaScope scope, Progress progress, CancellationToken token)
    {
        if (string.IsNullOrWhiteSpace(equations.Replace(';', ' ')))
        {
            throw new FormatException("solve needs an equation, as in: cauchy solve 'T = x*exp(T)'");
        }

        IEnumerable<FormulaResult<T>> solutions = Formula
            .Solve(ring, equations, scope, Options(progress), token)
            .Values;
        Print(WriteAll, progress, token);
        Diagnostics.Remark(solutions.First().Remarks, terminal);

        void WriteAll(TextWriter writer)
        {
            bool followsTriangle = false;
            foreach (FormulaResult<T> solution in solutions)
            {
                if (followsTriangle)
                    writer.WriteLine();
                WriteLine(writer, solution, token);
                followsTriangle = settings.Format == OutputFormat.List && solution.SecondVariable is not null;
            }
        }
    }

    public override void Guess(Formula terms, Progress progress, CancellationToken token)
    {
        if (settings.Digits is not null)
            throw new FormatException("A number of digits can be asked only of roots(f), not of guess.");
        if (settings is { Modulus: null, Field: null, Ring: not 'Q' })
        {
            if (settings.Ring != 'Z')
                throw new FormatException("guess works over the rationals or modulo a prime, not in floating point.");
            For(settings.With("ring", "Q", token), terminal).Guess(terms, progress, token);
            return;
        }

        Diagnostics.RemarkOnRing(terms, settings, terminal);
        T[] given = Sequence(terms, progress, token);
        progress.Report("guessing");
        if (!ring.TryGuess<T>(given, out Guess<T>? guess, token))
        {
            string these = given.Length == 1 ? "this term" : $"these {given.Length} terms";
            throw new ArithmeticException(
                $"No rational function, recurrence or algebraic equation fits {these} "
                    + "with two to spare, nor does a product or a transform. More terms may help."
            );
        }

        bool isList = settings.Format == OutputFormat.List;
        T[]? extended = null;
        if (settings.Terms is int count)
            extended = guess.Terms(count, token);
        else if (isList)
            extended = SomeMore(guess, given.Length, token);
        Print(writer => Write(writer, settings.Format, extended), progress, token);
        if (isList)
            Write(terminal.Error, OutputFormat.Text, null);

        void Write(TextWriter writer, OutputFormat format, T[]? shown)
        {
            guess.WriteTo(writer, format, shown, token);
            writer.WriteLine();
        }
    }

    /// <summary>The usual number of further terms, or as many as the rule determines.</summary>
    private static T[] SomeMore(Guess<T> guess, int given, CancellationToken token)
    {
        for (int count = given + FurtherTerms; ; count--)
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

    private FormulaOptions Options(Progress progress) =>
        new()
        {
            Terms = settings.Terms,
            Digits = settings.Digits,
            Variable = settings.Variable,
            Progress = progress,
        };

    /// <summary>The items of a list, or the coefficients of a polynomial or a series.</summary>
    private T[] Sequence(Formula terms, Progress progress, CancellationToken token)
    {
        if (terms.TryEvaluateList(ring, out T[]? items, token))
            return items;
        return terms.Evaluate(ring, new FormulaOptions { Progress = progress }, token).Value switch
        {
            Polynomial<T> polynomial => polynomial.ToArray(),
            PowerSeries<T> series => series.ToArray(),
            Polynomial<Polynomial<T>> or PowerSeries<Polynomial<T>> => throw new FormatException(
                "guess needs numbers, and these terms have a second variable."
            ),
            _ => throw new FormatException("guess needs a list of numbers."),
        };
    }

    private void WriteLine(TextWriter writer, FormulaResult<T> result, CancellationToken token)
    {
        result.WriteTo(writer, settings.Format, settings.IsDescending, token);
        writer.WriteLine();
    }

    private void Print(Action<TextWriter> write, Progress progress, CancellationToken token)
    {
        progress.Report("printing");
        using ShortenedWriter? shortened = terminal.IsOutputLive ? new(token) : null;
        write(shortened ?? terminal.Output);
        progress.Dispose();
        shortened?.ShowOn(terminal);
    }
}
