using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// An exponential or a power is a factor times a series that starts with 1, and either may leave the range of doubles
/// where their product does not. It is then found again with exponents apart, by its recurrence, in O(n·t) for t
/// nonzero terms.
/// </summary>
internal sealed class WideSeries<T>(Ring<T> ring, IInexact<T> inexact, int n)
{
    /// <summary>factor·e^h, by k·g[k] = Σ j·h[j]·g[k − j].</summary>
    public T[] MendExp(T[] plain, WideFactor factor, T[] h) =>
        HasLeftRange(plain, factor, h) ? Solve(h, factor, WideComplex.One, (j, _) => j) : plain;

    /// <summary>f^α, by k·f[0]·g[k] = Σ (α·j + j − k)·f[j]·g[k − j] (J. C. P. Miller).</summary>
    public T[] MendPower(T[] plain, T[] f, BigInteger numerator, BigInteger degree)
    {
        Complex lowest = inexact.ToComplex(f[0]);
        double alpha = (double)new Rational(numerator, degree);
        double bits = alpha * Math.Log2(lowest.Magnitude);
        if (Math.Abs(bits) <= WideFactor.Modest)
            return plain;

        var factor = new WideFactor(PowerOf(lowest), bits, PowerOf(lowest / lowest.Magnitude));
        return HasLeftRange(plain, factor, f)
            ? Solve(f, factor, WideComplex.Of(lowest).Reciprocal(), (j, k) => alpha * j + (j - k))
            : plain;

        Complex PowerOf(Complex z) =>
            inexact.ToComplex(FloatingScalars.Power(inexact, inexact.FromComplex(z), numerator, degree));
    }

    private bool HasLeftRange(T[] plain, WideFactor factor, T[] f)
    {
        bool isFinite = double.IsFinite(factor.Bits) && Complex.IsFinite(factor.Direction);
        if (!isFinite || Math.Abs(factor.Bits) <= WideFactor.Modest || !FloatingScalars.AreFinite(inexact, f))
            return false;
        if (!factor.IsInRange)
            return true;
        if (factor.Bits < 0)
            return !FloatingScalars.AreFinite(inexact, plain);

        // A series that has fallen through half of the range, and then ends, has underflowed.
        ReadOnlySpan<T> terms = ring.Trim(plain);
        return terms.Length <= 1 || FloatingScalars.BitsOf(inexact, terms[^1]) < factor.Bits - WideFactor.Range / 2;
    }

    private T[] Solve(T[] f, WideFactor first, WideComplex scale, Func<int, int, double> weight)
    {
        int[] degrees = [.. Enumerable.Range(0, f.Length).Where(j => j > 0 && !ring.IsZero(f[j]))];
        WideComplex[] terms = Array.ConvertAll(degrees, j => WideComplex.Of(inexact.ToComplex(f[j])) * scale);
        var g = new WideComplex[degrees.Length == 0 ? 1 : n];
        g[0] = first.Value;
        for (int k = 1; k < g.Length; k++)
        {
            ring.CheckCancellation();
            WideComplex sum = WideComplex.Zero;
            for (int i = 0; i < degrees.Length && degrees[i] <= k; i++)
                sum += WideComplex.Of(weight(degrees[i], k) / k, 0, 0) * terms[i] * g[k - degrees[i]];
            g[k] = sum;
        }

        return Array.ConvertAll(g, term => ring.Reduce(inexact.FromComplex(term.ToComplex())));
    }
}
