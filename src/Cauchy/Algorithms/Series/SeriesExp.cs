using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The series g with g(0) = 1 and x·g′ = d·g, which is exp f for d = x·f′. Block k is g₀·h, where g₀ is the first block and
/// x·h′ + km·h is the earlier blocks' share of d·g, divided by g₀ (Harvey, "Faster exponentials of power series"): 14
/// transforms of the result's length.
/// </summary>
internal static class SeriesExp
{
    /// <summary>The indices below the length must be units.</summary>
    public static T[] Exp<T>(Ring<T> ring, ReadOnlySpan<T> f, int n)
    {
        using var scratch = Scratch.Open();
        Span<T> d = scratch.Take<T>(Math.Min(f.Length, n));
        Poly.MultiplyByIndex(ring, f[..d.Length], 0, d);
        return Solve(ring, d, n);
    }

    public static T[] Solve<T>(Ring<T> ring, ReadOnlySpan<T> d, int n)
    {
        using var scratch = Scratch.Open();
        T[] g = Arrays.Uninitialized<T>(n);
        Region<T> reciprocals = scratch.Share<T>(ring.IsExact ? n : 0);
        Tables.Reciprocals(ring, reciprocals.Span);
        Solve(ring, d, reciprocals, g);
        return Poly.Finish(ring, g);
    }

    /// <summary>x·f′/f, for a unit f(0).</summary>
    public static void LogarithmicDerivative<T>(Ring<T> ring, ReadOnlySpan<T> f, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        Span<T> derivative = scratch.Take<T>(Math.Min(f.Length, destination.Length));
        Poly.MultiplyByIndex(ring, f[..derivative.Length], 0, derivative);
        destination[0] = ring.Zero;
        SeriesQuotient.Divide(ring, derivative[1..], f, destination[1..]);
    }

    /// <summary>log(f/f(0)). The indices below the length must be units.</summary>
    public static T[] Log<T>(Ring<T> ring, ReadOnlySpan<T> f, int n)
    {
        T[] log = Arrays.Uninitialized<T>(n);
        LogarithmicDerivative(ring, f, log);
        using var scratch = Scratch.Open();
        Span<T> reciprocals = scratch.Take<T>(n);
        Tables.Reciprocals(ring, reciprocals);
        ring.Multiply(log, reciprocals, log);
        return Poly.Finish(ring, log);
    }

    /// <summary>In floating point <paramref name="reciprocals"/> is empty, since dividing rounds less.</summary>
    private static void Solve<T>(Ring<T> ring, ReadOnlySpan<T> d, Region<T> reciprocals, Span<T> g)
    {
        int n = g.Length;
        d = ring.Trim(d.Window(0, n));
        if (!ring.IsExact || n <= ring.Thresholds.SeriesBase || OnlineSolver.IsSparse(ring, d))
        {
            ring.Clear(g);
            OnlineSolver.Solve(ring, d, g, DividingByIndex(ring, reciprocals));
            return;
        }
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n);
        using var scratch = Scratch.Open();
        Solve(ring, d, reciprocals, g[..m]);
        Span<T> work = scratch.Take<T>(Math.Min(m, n - m));
        SeriesQuotient.Invert(ring, g[..m], work);
        Spectrum inverse = transform.Forward(scratch, work, 2 * m), first = default;

        // The first block's spectrum is needed to the end, and there is room for every block but the last.
        var products = new BlockProducts<T>(transform, scratch, m, (n - 1) / m);
        for (int k = 1, at = m; at < n; k++, at += m)
        {
            Span<T> block = g.Slice(at, Math.Min(m, n - at));
            ring.CheckGrowth(g[at - 1], n - at);
            products.Add(g.Slice(at - m, m));
            if (k == 1) first = products.Latest;
            products.Carry(d, k, block);
            transform.Convolve(block, inverse, 0, block);
            ring.Multiply(block, reciprocals.Span.Slice(at, block.Length), block);
            transform.Convolve(block, first, 0, block);
            ring.Finish(block);
        }
    }

    private static Func<int, T, T> DividingByIndex<T>(Ring<T> ring, Region<T> reciprocals) => reciprocals.Span.IsEmpty
        ? (k, sum) => k == 0 ? ring.One : ring.Divide(sum, ring.FromInteger(k))
        : (k, sum) => k == 0 ? ring.One : ring.Multiply(sum, reciprocals.Span[k]);
}
