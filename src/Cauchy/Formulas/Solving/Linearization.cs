using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// The effect of further terms on the defects, where it is that of a differential operator: a change of x^(m+i) in an
/// unknown changes a defect by x^i times a polynomial in i. The forward differences of a few measured effects then give
/// all others, by Newton's interpolation.
/// </summary>
/// <param name="residual">The equations.</param>
/// <param name="known">The terms past which it was measured.</param>
/// <param name="step">The size of the measured changes.</param>
/// <param name="starts">The first row of each equation that the next terms act on.</param>
/// <param name="factors">By equation, unknown and order: the differences, from that row on.</param>
internal sealed class Linearization<T>(
    Residual<T> residual,
    Approximation<T> known,
    T step,
    int[] starts,
    T[][][][] factors
)
{
    private readonly Ring<T> ring = residual.Ring;

    /// <summary>The number of terms that one correction gives.</summary>
    public int Width => factors[0][0][0].Length;

    /// <summary>
    /// Measures it in <paramref name="degree"/> + 2 evaluations for each unknown, or gives null if it does not fit.
    /// </summary>
    /// <param name="residual">The equations.</param>
    /// <param name="known">The terms so far.</param>
    /// <param name="origin">Their defects, with the rows that <see cref="RowsToMeasure"/> says.</param>
    /// <param name="step">The size of a change.</param>
    /// <param name="degree">That of the polynomials in i.</param>
    /// <param name="width">The terms that a correction should give. Short input allows fewer.</param>
    public static Linearization<T>? Measure(
        Residual<T> residual,
        Approximation<T> known,
        Defect<T>[] origin,
        T step,
        int degree,
        int width
    )
    {
        if (known.HasGaps || known.Frontier.Length != origin.Length)
            return null;
        int rows = origin.Max(defect => defect.End);
        T[][] point = known.Padded(known.Frontier.Max(first => first.Index) + degree + 2);
        Defect<T>[][][] effects = Array.ConvertAll(known.Frontier, first =>
            Enumerable.Range(first.Index, degree + 2).Select(index => Effect(first with { Index = index })).ToArray()
        );

        var starts = new int[origin.Length];
        var differences = new Defect<T>[origin.Length][][];
        for (int equation = 0; equation < origin.Length; equation++)
        {
            Defect<T>[][] runs = Array.ConvertAll(effects, run => Differences(run.Select(each => each[equation])));
            starts[equation] = runs.SelectMany(run => run).Min(difference => difference.FirstNonzero);
            width = Math.Min(width, runs.Min(run => run[^1].End) - starts[equation]);

            // The difference past the degree must vanish.
            if (width <= 0 || runs.Min(run => run[^1].FirstNonzero) < starts[equation] + width)
                return null;
            differences[equation] = runs;
        }

        return new(residual, known, step, starts, [.. differences.Zip(starts, Factors)]);

        Defect<T>[] Effect(Place place)
        {
            point[place.Unknown][place.Index] = step;
            Defect<T>[] moved = residual.At(point, rows);
            point[place.Unknown][place.Index] = residual.Ring.Zero;
            return [.. moved.Zip(origin, (after, before) => after.Minus(before))];
        }

        T[][][] Factors(Defect<T>[][] runs, int start) =>
            Array.ConvertAll(runs, run => Array.ConvertAll(run[..^1], difference => difference.Rows(start, width)));
    }

    /// <summary>The margin is how far past the index of a coefficient its row may lie.</summary>
    public static int RowsToMeasure(Approximation<T> known, int degree, int width, int margin) =>
        known.Frontier.Max(first => first.Index) + degree + 2 + width + margin;

    /// <summary>The rows that are zero if these terms are right.</summary>
    public int RowsOf(Approximation<T> terms) => starts.Max() + Distance(terms);

    public bool AreRight(Approximation<T> terms, Defect<T>[] defects) =>
        defects.Zip(starts).All(each => each.First.FirstNonzero >= each.Second + Distance(terms));

    /// <summary>These terms with the next ones that undo their defects, or null if the equations settle none.</summary>
    public Approximation<T>? Correct(Approximation<T> terms, Defect<T>[] defects)
    {
        T[][] sides = [.. defects.Zip(starts, (defect, start) => defect.Rows(start + Distance(terms), Width))];
        T[][] changes = factors is [[[T[] slope]]]
            ? [ring.Series<T>(sides[0], Width).Divide(ring.Series<T>(slope, Width), ring.Execution.Token).ToArray()]
            : LinearDifferential<T>.Solve(ring, factors, sides, Distance(terms));
        return changes[0].Length == 0 ? null : terms.Extended(Array.ConvertAll(changes, Undone));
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

    private int Distance(Approximation<T> terms) => terms.Count - known.Count;

    private T[] Undone(T[] changes)
    {
        ring.Scale(changes, step, changes);
        return Poly.Padded(ring, Poly.Negate<T>(ring, changes), changes.Length);
    }
}
