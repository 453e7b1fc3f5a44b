namespace Cauchy.Algorithms;

/// <summary>
/// The series g with f(g) = x. By Lagrange's inversion, N·[x^N] f^k = k·[x^(N−k)] (x/g)^N, so one power projection and
/// one root give it in O(M(n) log n). Where indices are not units, Newton's iteration on composition has that order.
/// </summary>
internal static class Reversion
{
    /// <summary>n ≥ 2 terms, for f(0) = 0 and a unit f′(0).</summary>
    public static T[] Revert<T>(Ring<T> ring, T[] f, int n)
    {
        T slope = ring.Invert(f[1]);
        if (n == 2 || f.Length == 2)
            return [ring.Zero, slope];
        if (!Tables.HasUnits(ring, n))
            return ByNewton(ring, f, n);
        bool projects = ring.HasFixedSize && !Composition.PrefersTable(ring, n, n, ring.Thresholds.TabledReversion);
        return projects ? ByProjection(ring, f, slope, n) : ByPowers(ring, f, n);
    }

    private static T[] ByProjection<T>(Ring<T> ring, T[] f, T slope, int n)
    {
        int last = n - 1;
        T degree = ring.FromInteger(last);
        T[] projections = Composition.PowerProjection(ring, Poly.Scale(ring, f, slope), n);
        T[] quotients = Poly.DivideByIndex(ring, projections.AsSpan(1), 1);
        T[] power = Poly.Scale(ring, Poly.Reverse(ring, quotients, last), degree);
        T[] g = Poly.Shift(ring, SeriesPower.UnitPower(ring, power, ring.Negate(ring.Invert(degree)), last), 1);
        Tables.ScaleVariable(ring, g, slope);
        return g;
    }

    // g ← g − (f(g) − x)/f′(g). The derivative is composed as well, since x·g′ loses terms in small characteristic.
    private static T[] ByNewton<T>(Ring<T> ring, T[] f, int n)
    {
        int known = n / 2 + 1;
        T[] g = Revert(ring, f, known);
        T[] error = Poly.Subtract(ring, Composition.Compose(ring, f, g, n), [ring.Zero, ring.One]);
        if (error.Length <= known)
            return g;

        T[] slope = Composition.Compose(ring, Poly.Derivative(ring, f), g, n - known);
        T[] step = SeriesQuotient.Divide(ring, error.AsSpan(known), slope, n - known);
        return Poly.Subtract(ring, g, Poly.Shift(ring, step, known));
    }

    /// <summary>
    /// g[k] = [x^(k−1)] (x/f)^k / k, from baby and giant powers (Johansson, "A fast algorithm for reversion of power
    /// series"). It is stable, and its numbers are no larger than the result's.
    /// </summary>
    private static T[] ByPowers<T>(Ring<T> ring, T[] f, int n)
    {
        int last = n - 1;
        int count = (int)Math.Ceiling(Math.Sqrt(last));
        var babies = new T[count + 1][];
        babies[0] = [ring.One];
        babies[1] = Poly.Of(ring, SeriesQuotient.Inverse(ring, f.AsSpan(1), last));
        for (int i = 2; i <= count; i++)
        {
            babies[i] = Poly.Multiply(ring, babies[i / 2], babies[i - i / 2], last);
            if (babies[i].Length > 0)
                ring.CheckGrowth(babies[i][^1], (long)last * count);
        }

        var sums = new T[last];
        T[] giant = babies[0];
        for (int k = 1; k <= last; k++)
        {
            if (k % count == 0)
                giant = Poly.Multiply(ring, giant, babies[count], last);
            ring.Product(giant, babies[k % count], k - 1, sums.AsSpan(k - 1, 1));
        }
        return Poly.Integral(ring, sums);
    }
}
