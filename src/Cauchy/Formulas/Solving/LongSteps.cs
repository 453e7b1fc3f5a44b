namespace Cauchy.Formulas;

/// <summary>
/// The methods that find many terms at once from a <see cref="Linearization{T}"/>. Nothing but their own checks tells
/// whether they suit the equations. One that fails is not tried again until the terms have doubled.
/// </summary>
internal abstract class LongStep<T>
{
    // A shorter step costs more than the general method does, and would check too little.
    protected const int LeastWidth = 8;

    private int nextAttempt;

    /// <summary>More terms on the way to a goal, or null.</summary>
    /// <param name="known">The terms so far.</param>
    /// <param name="goal">The terms that are wanted in the end.</param>
    /// <param name="margin">How far past the index of a coefficient its row may lie.</param>
    public Approximation<T>? Take(Approximation<T> known, int goal, int margin)
    {
        int width = Width(known.Count, goal, margin);
        if (known.Count < nextAttempt || width < LeastWidth)
            return null;
        Approximation<T>? reached = null;
        try
        {
            foreach (Approximation<T> next in Advance(known, goal, width, margin))
                reached = next;
        }
        catch (ArithmeticException)
        {
            // The general method finds the term that is at fault.
        }

        if (reached is null)
            nextAttempt = 2 * known.Count;
        return reached;
    }

    /// <summary>The terms that one correction should give.</summary>
    protected abstract int Width(int count, int goal, int margin);

    /// <summary>Ever more terms, each time checked.</summary>
    protected abstract IEnumerable<Approximation<T>> Advance(Approximation<T> known, int goal, int width, int margin);
}

/// <summary>
/// Newton's iteration for algebraic and differential equations, which nearly doubles the terms in r + 4 evaluations,
/// for the order r. Terms such as A(x²) act too late to matter.
/// </summary>
internal sealed class NewtonStep<T>(Residual<T> residual, Probes<T> probes) : LongStep<T>
{
    /// <summary>Squares of the correction must stay out of sight, and the last step should be a whole one.</summary>
    protected override int Width(int count, int goal, int margin)
    {
        int most = count - count / 8 - 2 * residual.Order - margin;
        long target = goal;
        while (target - count > most && target * 9 / 16 > count)
            target = target * 9 / 16;
        return Math.Min(most, Math.Max(LeastWidth, (int)target - count));
    }

    protected override IEnumerable<Approximation<T>> Advance(Approximation<T> known, int goal, int width, int margin)
    {
        int rows = Linearization<T>.RowsToMeasure(known, residual.Order, width, margin);
        Defect<T>[] defects = residual.At(known.Padded(0), rows);
        T step = probes.Step(known, defects);
        var model = Linearization<T>.Measure(residual, known, defects, step, residual.Order, width);
        if (model?.Correct(known, defects) is not { } next)
            yield break;
        if (model.AreRight(next, residual.At(next.Padded(0), model.RowsOf(next))))
            yield return next;
    }
}

/// <summary>
/// For compositions such as A(x/(1 − x)) and A(x·A(x)), whose inner series is x·h with h(0) = 1. The term x^i acts as
/// x^i·h^i, whose first b terms are polynomials in i of a degree below b. They depend only on the first terms of the
/// solution, so they are measured once, and each evaluation then gives b terms. With b near √n, n terms take √n
/// evaluations and O(n²) operations.
/// </summary>
internal sealed class BandStep<T>(Residual<T> residual) : LongStep<T>
{
    // Where the leading terms cancel, as in A(x/(1 − x)) − A(x), the degree is a little higher.
    private const int SpareDegree = 4;

    /// <summary>Differences of a high order would lose all digits in R and C.</summary>
    protected override int Width(int count, int goal, int margin)
    {
        int width = Math.Min(2 * (int)Math.Sqrt(count), (count - 2 * (residual.Order + SpareDegree) - margin) / 4);
        return residual.Ring.Inexact is null && goal - count >= 2 * width ? width : 0;
    }

    protected override IEnumerable<Approximation<T>> Advance(Approximation<T> known, int goal, int width, int margin)
    {
        int degree = residual.Order + SpareDegree + width;
        Approximation<T> start = known.Without(Math.Max(0, known.Count - 2 * (degree + width) - margin));
        Defect<T>[] defects = residual.At(
            start.Padded(0),
            Linearization<T>.RowsToMeasure(start, degree, width, margin)
        );
        if (Linearization<T>.Measure(residual, start, defects, residual.Ring.One, degree, width) is not { } model)
            yield break;

        // From four times the terms on, a wider band pays.
        long end = Math.Min(goal, 4L * known.Count);
        defects = residual.At(known.Padded(0), model.RowsOf(known) + model.Width);
        while (known.Count < end && model.Correct(known, defects) is { } next)
        {
            defects = residual.At(next.Padded(0), model.RowsOf(next) + model.Width);
            if (!model.AreRight(next, defects))
                yield break;
            known = next;
            yield return known;
        }
    }
}
