using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// Newton's iteration for algebraic and differential equations, which nearly doubles the known terms. Past m terms, a
/// change of x^(m+i) in an unknown changes a defect by x^i times a polynomial in i, whose degree is the order of the
/// equations. So a few evaluations give the whole linear equation for the correction. Terms such as A(x²) act too late
/// to matter. A(2x), integrals and most compositions do not fit, and the step then fails its own checks.
/// </summary>
internal sealed class NewtonStep<T>(Residual<T> residual, Probes<T> probes)
{
    // A shorter step costs more than the general method does, and would check too little.
    private const int LeastWidth = 12;

    private readonly Ring<T> ring = residual.Ring;
    private readonly int order = residual.Order;
    private bool hasFitted;
    private int nextAttempt;

    /// <summary>
    /// More terms on the way to a goal, or null. A failure is not tried again until the terms have doubled.
    /// </summary>
    /// <param name="known">The terms so far.</param>
    /// <param name="goal">The terms that are wanted in the end.</param>
    /// <param name="margin">How far past the index of a coefficient its row may lie.</param>
    public Approximation<T>? Take(Approximation<T> known, int goal, int margin)
    {
        int width = Width(known.Count, goal, margin);
        if (known.Count < nextAttempt || known.HasGaps || width < LeastWidth)
            return null;
        Approximation<T>? next = null;
        try
        {
            next = Correct(known, width, margin);
        }
        catch (ArithmeticException)
        {
            // The general method finds the term that is at fault.
        }

        hasFitted |= next is not null;
        if (next is null)
            nextAttempt = 2 * known.Count;
        return next;
    }

    /// <summary>Squares of the correction must stay out of sight, and the last step should be a whole one.</summary>
    private int Width(int count, int goal, int margin)
    {
        int most = count - count / 8 - 2 * order - margin;
        long target = goal;
        while (target - count > most && target * 9 / 16 > count)
            target = target * 9 / 16;
        return Math.Min(most, Math.Max(LeastWidth, (int)target - count));
    }

    private Approximation<T>? Correct(Approximation<T> known, int width, int margin)
    {
        Place[] frontier = known.Frontier;
        if (frontier.Length != residual.System.Relations.Length)
            return null;

        // Until a step has succeeded, one more difference is taken, which must vanish.
        int count = hasFitted ? order + 1 : order + 2;
        int end = frontier.Max(first => first.Index) + count;
        int rows = end + width + margin;
        T[][] point = known.Padded(end);
        Defect<T>[] origin = residual.At(point, rows);
        T step = probes.Step(known, origin);
        Defect<T>[][][] effects = Array.ConvertAll(frontier, first =>
            Enumerable.Range(first.Index, count).Select(index => Effect(first with { Index = index })).ToArray()
        );

        var starts = new int[origin.Length];
        var differences = new Defect<T>[origin.Length][][];
        for (int equation = 0; equation < origin.Length; equation++)
        {
            differences[equation] = Array.ConvertAll(effects, run => Differences(run.Select(each => each[equation])));
            Defect<T>[] all = [.. differences[equation].SelectMany(run => run)];
            starts[equation] = all.Min(difference => difference.FirstNonzero);
            width = Math.Min(width, all.Min(difference => difference.End) - starts[equation]);
            int fitted = hasFitted ? int.MaxValue : differences[equation].Min(run => run[^1].FirstNonzero);
            if (width <= 0 || fitted < starts[equation] + width)
                return null;
        }

        T[][] steps = Solve(differences, origin, starts, width);
        Approximation<T> next = known.Extended(Array.ConvertAll(steps, run => Negated(run, step)));
        return steps[0].Length > 0 && Vanishes(next, starts, steps[0].Length) ? next : null;

        Defect<T>[] Effect(Place place)
        {
            point[place.Unknown][place.Index] = step;
            Defect<T>[] moved = residual.At(point, rows);
            point[place.Unknown][place.Index] = ring.Zero;
            return [.. moved.Zip(origin, (after, before) => after.Minus(before))];
        }
    }

    /// <summary>The forward differences of each order, of the effects divided by 1, x, x², ...</summary>
    private static Defect<T>[] Differences(IEnumerable<Defect<T>> effects)
    {
        Defect<T>[] table = [.. effects.Select((effect, i) => effect.Lowered(i))];
        for (int level = 1; level < table.Length; level++)
        {
            for (int i = table.Length - 1; i >= level; i--)
                table[i] = table[i].Minus(table[i - 1]);
        }

        return table;
    }

    /// <summary>The changes of the unknowns that have the defects as their effect.</summary>
    private T[][] Solve(Defect<T>[][][] differences, Defect<T>[] origin, int[] starts, int width)
    {
        T[][] sides = [.. origin.Select((defect, equation) => defect.Rows(starts[equation], width))];
        T[][][][] factors =
        [
            .. differences.Select(
                (runs, equation) =>
                    Array.ConvertAll(runs, run =>
                        Array.ConvertAll(run[..(order + 1)], each => each.Rows(starts[equation], width))
                    )
            ),
        ];
        if (factors is not [[[T[] slope]]])
            return LinearDifferential<T>.Solve(ring, factors, sides);
        return [ring.Series<T>(sides[0], width).Divide(ring.Series<T>(slope, width), ring.Execution.Token).ToArray()];
    }

    private T[] Negated(T[] steps, T step)
    {
        ring.Scale(steps, step, steps);
        return Poly.Padded(ring, Poly.Negate<T>(ring, steps), steps.Length);
    }

    private bool Vanishes(Approximation<T> next, int[] starts, int count) =>
        residual
            .At(next.Padded(0), starts.Max() + count)
            .Zip(starts)
            .All(each => each.First.FirstNonzero >= each.Second + count);
}
