using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// a/b as a series. Each block of the quotient is what remains of a's block, times 1/b to one block's precision (van
/// der Hoeven, "Newton's method and FFT trading"): 10 transforms of the result's length.
/// </summary>
internal static class SeriesQuotient
{
    /// <summary>
    /// Fills the destination, which overlaps no operand. b[0] must be a unit, unless the ring divides exactly.
    /// </summary>
    public static void Divide<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        int n = quotient.Length;
        if (n == 0)
            return;
        T lowest = b[0];
        a = ring.Trim(a.Window(0, n));
        b = ring.Trim(b.Window(0, n));

        Methods<T> methods = ring.Methods();
        if (!ring.TryInvert(lowest, out T inverse))
            DivideExactly(ring, a, b, lowest, quotient);
        else if (n <= methods.LongestRecurrence || OnlineSolver.IsSparse(ring, b[1..]))
            DivideOnline(ring, a, b, inverse, quotient);
        else
            ring.ForSeriesOf(n).Methods().DivideLongSeries(a, b, quotient);
    }

    public static void Invert<T>(Ring<T> ring, ReadOnlySpan<T> b, Span<T> inverse) =>
        Divide(ring, [ring.One], b, inverse);

    public static T[] Divide<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int n)
    {
        int length = b.Length == 1 ? Math.Min(n, Math.Max(a.Length, 1)) : n;
        T[] quotient = Arrays.Uninitialized<T>(length);
        Divide(ring, a, b, quotient);
        return quotient;
    }

    public static T[] Inverse<T>(Ring<T> ring, ReadOnlySpan<T> b, int n) => Divide(ring, [ring.One], b, n);

    /// <summary>By the recurrence, given the inverse of b[0].</summary>
    public static void DivideOnline<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, T inverse, Span<T> quotient)
    {
        ring.Scale(a, inverse, quotient[..a.Length]);
        ring.Clear(quotient[a.Length..]);
        if (b.Length == 1)
            return;

        using var scratch = Scratch.Open();
        Span<T> feedback = scratch.Take<T>(b.Length);
        ring.Scale(b, ring.Negate(inverse), feedback);
        OnlineSolver.Solve(ring, feedback, quotient, step: null);
    }

    public static void DivideInBlocks<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        int n = quotient.Length;
        int longestBlock = Math.Max(b.Length - 1, 4 * ring.Thresholds.SeriesBase);
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n, longestBlock);
        if (a.Length == 1 && transform.IsFast && b.Length > n - m)
        {
            SeriesInverse.Invert(transform, m, b, quotient);
            if (!ring.AreEqual(a[0], ring.One))
                ring.Scale(quotient, a[0], quotient);
            return;
        }

        using var scratch = Scratch.Open();
        Span<T> first = quotient[..m];
        Invert(ring, b, first);
        Spectrum inverse = transform.Forward(scratch, first, 2 * m);
        if (a.Length == 1)
            ring.Scale(first, a[0], first);
        else
            transform.Convolve(a.Window(0, m), inverse, 0, first);
        ring.Compact(first);

        int windows = Math.Min(n - 1, b.Length - 2 + m) / m;
        var products = new BlockProducts<T>(transform, scratch, m, windows);
        for (int at = m; at < n; at += m)
        {
            Span<T> block = quotient.Slice(at, Math.Min(m, n - at));
            products.Add(quotient.Slice(at - m, m));
            ring.CheckGrowth(quotient[at - 1], n - at);
            products.Carry(b, at / m, block);
            BlockProducts<T>.SubtractFrom(ring, a.Window(at, block.Length), block);
            transform.Convolve(block, inverse, 0, block);
            ring.Compact(block);
        }
    }

    private static void DivideExactly<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, T lowest, Span<T> quotient)
    {
        if (ring.IsZero(lowest) || !ring.DividesExactly)
            throw ring.NotAUnit(lowest);
        using var scratch = Scratch.Open();
        Span<T> feedback = scratch.Take<T>(b.Length);
        ring.Negate(b, feedback);
        ring.CopyPadded(a, 0, quotient);
        OnlineSolver.Solve(ring, feedback, quotient, (_, sum) => ring.Divide(sum, lowest));
    }
}
