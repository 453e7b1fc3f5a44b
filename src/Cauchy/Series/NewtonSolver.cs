namespace Cauchy;

/// <summary>
/// Newton's iteration Q ← Q − F(Q)/F′(Q) on the caller's own functions. Each step doubles the known terms.
/// </summary>
internal sealed class NewtonSolver<T>(
    Ring<T> ring,
    Func<PowerSeries<T>, PowerSeries<T>> function,
    Func<PowerSeries<T>, PowerSeries<T>> derivative,
    CancellationToken token
)
{
    // A function may lose a few terms, by dividing by x for one; it then gets as many more.
    private const int MostLostTerms = 1024;
    private const double Tolerance = 1e-9;

    public PowerSeries<T> Solve(T start, int precision)
    {
        Polynomial<T> root = ring.Polynomial([start]);
        T residual = Apply(function, root, 1)[0];
        T slope = Apply(derivative, root, 1)[0];
        if (!IsSolution(start, residual, slope))
        {
            throw new UndefinedResultException(
                $"The start is no solution: F has the constant term {ring.Show(residual)} there, not 0."
            );
        }

        if (ring.IsZero(slope) || !(ring.DividesExactly || ring.TryInvert(slope, out _)))
        {
            throw ring.NotInvertible(slope, $"At the start, F' is {ring.Show(slope)}, which", ".");
        }

        root = Refine(root, precision);
        Residual(root, precision, precision);
        return root.ToSeries(precision);
    }

    private bool IsSolution(T start, T residual, T slope)
    {
        if (ring.Inexact is not { } inexact)
            return ring.IsZero(residual);
        double scale = inexact.ToComplex(slope).Magnitude * Math.Max(1, inexact.ToComplex(start).Magnitude);
        return inexact.ToComplex(residual).Magnitude <= Tolerance * scale;
    }

    private Polynomial<T> Refine(Polynomial<T> start, int precision)
    {
        if (precision <= 1)
            return start;
        int known = (precision + 1) / 2;
        Polynomial<T> root = Refine(start, known);
        PowerSeries<T> residual = Residual(root, precision, known);
        PowerSeries<T> slope = Apply(derivative, root, precision - known);
        return root - residual.Divide(slope, token).ToPolynomial();
    }

    /// <summary>F at the root, whose first <paramref name="known"/> terms vanish but for rounding.</summary>
    private PowerSeries<T> Residual(Polynomial<T> root, int precision, int known)
    {
        PowerSeries<T> residual = Apply(function, root, precision);
        if (residual.Valuation >= known)
            return residual;
        if (ring.Inexact is not null)
            return residual - residual.Truncate(known).ToPolynomial();
        throw new UndefinedResultException(
            $"Newton's iteration left the term x^{residual.Valuation} in F. "
                + "The second function is not the derivative of F by Q."
        );
    }

    private PowerSeries<T> Apply(Func<PowerSeries<T>, PowerSeries<T>> map, Polynomial<T> root, int precision)
    {
        for (int extra = 0; extra <= MostLostTerms; )
        {
            token.ThrowIfCancellationRequested();
            PowerSeries<T> value = map(root.ToSeries(precision + extra))
                ?? throw new ArgumentException("A function returned null.");
            Arguments.RequireSame(ring, value.Ring);
            if (value.Precision >= precision)
                return value.Truncate(precision);
            extra = Math.Max(2 * extra, extra + precision - value.Precision);
        }

        throw new ArgumentException(
            $"A function returns fewer than the {precision} terms that the solution needs, however many it is given."
        );
    }
}
