using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The square root g of a series f with f(0) = g(0) = 1. Each block is what the earlier ones leave of f − g², divided
/// by twice the first (Harvey, "Faster algorithms for the square root and reciprocal of power series"): 8 transforms.
/// </summary>
internal static class SeriesSqrt
{
    /// <summary>2 must be a unit.</summary>
    public static void Sqrt<T>(Ring<T> ring, ReadOnlySpan<T> f, Span<T> g)
    {
        T half = ring.IndexTableFor(3) is { } table ? table.Reciprocals[2] : ring.Invert(ring.FromInteger(2));
        if (g.Length <= ring.Methods().LongestRecurrence)
            ByHalves(ring, f, half, g);
        else
            InBlocks(ring.ForSeriesOf(g.Length), f, half, g);
    }

    /// <summary>The second half has a linear recurrence, for which the ring may have a loop.</summary>
    private static void ByHalves<T>(Ring<T> ring, ReadOnlySpan<T> f, T half, Span<T> g)
    {
        if (g.Length <= (ring.Thresholds.RecurrenceBlock ?? int.MaxValue))
        {
            ByRecurrence(ring, f, half, g);
            return;
        }

        int known = (g.Length + 1) / 2;
        ByHalves(ring, f, half, g[..known]);
        using var scratch = Scratch.Open();
        Span<T> error = scratch.Take<T>(g.Length - known);
        ring.Product(g[..known], g[..known], known, error);
        ring.SubtractFrom(f.Window(known, error.Length), error);
        ring.Scale(error, half, error);
        SeriesQuotient.DivideOnline(ring, error, g[..error.Length], ring.One, g[known..]);
    }

    private static void ByRecurrence<T>(Ring<T> ring, ReadOnlySpan<T> f, T half, Span<T> g)
    {
        using var scratch = Scratch.Open();
        Span<T> reversed = scratch.Take<T>(g.Length);
        ring.CopyPadded(f, 0, g);
        for (int k = 1; k < g.Length; k++)
        {
            T mixed = ring.Dot(g[1..k], reversed[^(k - 1)..]);
            g[k] = ring.Multiply(ring.Subtract(g[k], mixed), half);
            reversed[^k] = g[k];
            OnlineSolver.Watch(ring, g, k);
        }
    }

    private static void InBlocks<T>(Ring<T> ring, ReadOnlySpan<T> f, T half, Span<T> g)
    {
        int n = g.Length;
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n);
        Sqrt(ring, f, g[..m]);

        using var scratch = Scratch.Open();
        Span<T> work = scratch.Take<T>(Math.Min(m, n - m));
        SeriesQuotient.Divide(ring, [half], g[..m], work);
        Spectrum inverse = transform.Forward(scratch, work, 2 * m);
        var products = new BlockProducts<T>(transform, scratch, m, (n - 1) / m);
        for (int k = 1; k * m < n; k++)
        {
            int at = k * m;
            Span<T> block = g.Slice(at, Math.Min(m, n - at));
            products.Add(g.Slice(at - m, m));
            ring.CheckGrowth(g[at - 1], n - at);
            products.CarrySquare(k, block);
            BlockProducts<T>.SubtractFrom(ring, f.Window(at, block.Length), block);
            transform.Convolve(block, inverse, 0, block);
            ring.Compact(block);
        }
    }
}
