using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The square root g of a series f with f(0) = g(0) = 1. Each block is what the earlier ones leave of f − g², divided by
/// twice the first (Harvey, "Faster algorithms for the square root and reciprocal of power series"): 8 transforms.
/// </summary>
internal static class SeriesSqrt
{
    /// <summary>2 must be a unit.</summary>
    public static void Sqrt<T>(Ring<T> ring, ReadOnlySpan<T> f, Span<T> g)
    {
        int n = g.Length;
        T half = ring.Invert(ring.FromInteger(2));
        using var scratch = Scratch.Open();
        if (n <= ring.Thresholds.SeriesBase || !ring.IsExact)
        {
            SqrtByRecurrence(ring, f, half, g, scratch.Take<T>(n));
            return;
        }
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n);
        Sqrt(ring, f, g[..m]);
        Span<T> work = scratch.Take<T>(Math.Min(m, n - m));
        SeriesQuotient.Divide(ring, [half], g[..m], work);
        Spectrum inverse = transform.Forward(scratch, work, 2 * m), zero = transform.Forward(scratch, [], 2 * m), previous = default;
        var products = new BlockProducts<T>(transform, scratch, m, (n - 1) / m);
        for (int k = 1, at = m; at < n; k++, at += m)
        {
            Span<T> block = g.Slice(at, Math.Min(m, n - at));
            ring.CheckGrowth(g[at - 1], n - at);
            products.Add(g.Slice(at - m, m));
            if (k > 1) transform.Join(previous, products.Latest, products.Window(k - 1));
            transform.Join(previous = products.Latest, zero, products.Window(k));
            products.Carry(k, block);
            ring.SubtractFrom(f.Window(at, block.Length), block);
            transform.Convolve(block, inverse, 0, block);
            ring.Finish(block);
        }
    }

    private static void SqrtByRecurrence<T>(Ring<T> ring, ReadOnlySpan<T> f, T half, Span<T> g, Span<T> reversed)
    {
        ring.CopyPadded(f, 0, g);
        for (int k = 1; k < g.Length; k++)
        {
            reversed[^k] = g[k] = ring.Multiply(ring.Subtract(g[k], ring.Dot(g[1..k], reversed[^(k - 1)..])), half);
            OnlineSolver.Watch(ring, g, k);
        }
    }
}
