using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// 1/b for a dense b. The first half g comes in blocks, as in <see cref="SeriesQuotient"/>, and the second from one
/// Newton step g·(1 − b·g) on the spectra of those blocks (Harvey, "Faster algorithms for the square root and
/// reciprocal of power series"): 9 transforms of the result's length.
/// </summary>
internal static class SeriesInverse
{
    /// <summary>Fills g, which is longer than a block of m terms.</summary>
    public static void Invert<T>(Transform<T> transform, int m, ReadOnlySpan<T> b, Span<T> g)
    {
        Ring<T> ring = transform.Ring;
        int blocks = (g.Length - 1) / m + 1;
        int known = (blocks + 1) / 2;
        using var scratch = Scratch.Open();
        var products = new BlockProducts<T>(transform, scratch, m, blocks - 1);
        SeriesQuotient.Invert(ring, b, g[..m]);
        products.Add(g[..m]);
        Spectrum inverse = products.Latest;
        for (int k = 1; k < known; k++)
        {
            Span<T> block = g.Slice(k * m, m);
            products.Carry(b, k, block);
            BlockProducts<T>.SubtractFrom(ring, [], block);
            transform.Convolve(block, inverse, 0, block);
            products.Add(block);
        }

        // The error 1 − b·g takes the place of the second half, and its first window begins with a block of zeros.
        Span<T> rest = g[(known * m)..];
        for (int k = known; k < blocks; k++)
        {
            Span<T> block = Block(g, k, m);
            products.SetWindow(k, b.Window((k - 1) * m, 2 * m));
            products.Sum(k - known + 1, 0, known, block);
            BlockProducts<T>.SubtractFrom(ring, [], block);
        }

        Span<T> firstWindow = scratch.Take<T>(m + Math.Min(m, rest.Length));
        ring.Clear(firstWindow[..m]);
        Block(rest, 0, m).CopyTo(firstWindow[m..]);
        products.SetWindow(1, firstWindow);
        for (int j = 1; j < blocks - known; j++)
            products.SetWindow(j + 1, ((ReadOnlySpan<T>)rest).Window((j - 1) * m, 2 * m));
        for (int k = 0; k < blocks - known; k++)
            products.Sum(1, known - 1 - k, k + 1, Block(rest, k, m));
    }

    private static Span<T> Block<T>(Span<T> series, int k, int m) =>
        series.Slice(k * m, Math.Min(m, series.Length - k * m));
}
