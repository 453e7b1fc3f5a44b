namespace Cauchy.Algorithms;

/// <summary>A Graeffe step on polynomials that are too short for spectra, by two direct products.</summary>
internal static class ShortGraeffe
{
    public static bool Suits<T>(Ring<T> ring, int length) =>
        ring.HasFixedSize && 2 * length <= ring.Thresholds.DirectProduct;

    /// <summary>
    /// Replaces p by the even or the odd part of p(x)·q(−x), and the longer q by the even part of q(x)·q(−x).
    /// </summary>
    public static void Step<T>(Ring<T> ring, Span<T> p, Span<T> q, bool odd)
    {
        ring.CheckCancellation();
        using var scratch = Scratch.Open();
        Span<T> mirrored = scratch.Take<T>(q.Length);
        Span<T> above = scratch.Take<T>(2 * p.Length);
        Span<T> below = scratch.Take<T>(2 * q.Length - 1);
        for (int i = 0; i < q.Length; i++)
            mirrored[i] = i % 2 == 0 ? q[i] : ring.Negate(q[i]);
        ring.Product(mirrored, p, 0, above);
        ring.Product(mirrored, q, 0, below);
        TakeAlternate<T>(above[(odd ? 1 : 0)..], p);
        TakeAlternate<T>(below, q);
    }

    private static void TakeAlternate<T>(ReadOnlySpan<T> source, Span<T> destination)
    {
        for (int i = 0; i < destination.Length; i++)
            destination[i] = source[2 * i];
    }
}
