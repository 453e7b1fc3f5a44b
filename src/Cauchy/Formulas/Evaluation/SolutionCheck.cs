namespace Cauchy.Formulas;

/// <summary>
/// Puts solutions back into their equations. It evaluates the right-hand sides as plain formulas of a fixed precision,
/// which costs a fraction of the solving.
/// </summary>
internal sealed class SolutionCheck<T>(
    Ring<T> ring,
    Equation[] equations,
    PowerSeries<T>[] solutions,
    CancellationToken token
)
{
    // In floating point, a term may be off by this share of the largest so far, and by the noise of sums that cancel.
    private const double Tolerance = 1e-6;
    private const double Noise = 1e-12;

    public void Run(int terms)
    {
        for (int i = 0; i < equations.Length; i++)
        {
            if (FirstFailure(i, terms) is not int index)
                continue;
            Equation equation = equations[i];
            string message =
                $"No solution was found: the only candidate for {equation.Unknown} "
                + $"fails its equation at the term of degree {index}.";
            throw Blame.On(new UndefinedResultException(message), equation.Body.Source);
        }
    }

    /// <summary>
    /// The rounding error of a long product follows its later terms, so it can swamp the early ones of a series that
    /// grows fast. A term that differs is therefore evaluated again as the last one; of many, one in each doubling of
    /// the index.
    /// </summary>
    private int? FirstFailure(int equation, int terms)
    {
        int next = 0;
        foreach (int index in Differences(equation, terms, isCut: false))
        {
            if (index < next)
                continue;
            if (ring.Inexact is null || Differences(equation, index + 1, isCut: true).Contains(index))
                return index;
            next = 2 * index;
        }

        return null;
    }

    /// <summary>
    /// A fixed precision may ask for a term that the solution did not need and that does not exist, as in x·exp(T)
    /// modulo a small prime. Then fewer terms are put in.
    /// </summary>
    private PowerSeries<T> RightSide(Equation equation, int terms, bool isCut)
    {
        for (int dropped = 0; dropped < terms; dropped += Math.Clamp((terms - dropped) / 2, 1, dropped + 1))
        {
            try
            {
                return Evaluate(equation.Body, terms - dropped, isCut || dropped > 0);
            }
            catch (ArithmeticException error) when (dropped < terms - 1 || error is PrecisionLostException)
            {
                // The loop goes on with fewer terms.
            }
        }

        return ring.X.ToSeries(0);
    }

    private PowerSeries<T> Evaluate(Formula body, int terms, bool isCut)
    {
        FormulaScope scope = body.Scope;
        for (int i = 0; i < equations.Length; i++)
        {
            PowerSeries<T> known = FinitePart(solutions[i]);
            scope = scope.With(equations[i].Unknown, isCut ? known.Truncate(terms) : known);
        }

        var request = new Request(new Formula(body.Source, body.Syntax, scope), token);
        return new Evaluator<T>(ring).ExpandAtMost(body.Syntax, request, terms);
    }

    /// <summary>The terms before the first that has overflowed.</summary>
    private PowerSeries<T> FinitePart(PowerSeries<T> series)
    {
        if (ring.Inexact is not { } inexact)
            return series;
        int end = Array.FindIndex(series.ToArray(), term => !Complex.IsFinite(inexact.ToComplex(term)));
        return end < 0 ? series : series.Truncate(end);
    }

    /// <summary>The indices at which the two sides of an equation differ.</summary>
    private IEnumerable<int> Differences(int equation, int terms, bool isCut)
    {
        PowerSeries<T> solution = FinitePart(solutions[equation]);
        PowerSeries<T> left = equations[equation].LeftVariable is null ? solution : ring.X.ToSeries(terms);
        PowerSeries<T> difference = FinitePart(left - RightSide(equations[equation], terms, isCut));
        double largest = 0;
        for (int k = 0; k < Math.Min(difference.Precision, solution.Precision); k++)
        {
            bool differs = !ring.IsZero(difference[k]);
            if (ring.Inexact is { } inexact)
            {
                largest = Math.Max(largest, inexact.ToComplex(solution[k]).Magnitude);
                differs = inexact.ToComplex(difference[k]).Magnitude > Tolerance * largest + Noise;
            }

            if (differs)
                yield return k;
        }
    }
}
