using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// a/b as a series. Each block of the quotient is what remains of a's block, times 1/b to one block's precision (van der
/// Hoeven, "Newton's method and FFT trading"): 10 transforms of the result's length.
/// </summary>
internal static class SeriesQuotient
{
    private const int ShortestIntegerAttempt = 32;

    /// <summary>Fills the destination, which overlaps no operand. b[0] must be a unit, unless the division is exact over the integers.</summary>
    public static void Divide<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        int n = quotient.Length;
        if (n == 0) return;
        T lowest = b[0];
        a = ring.Trim(a.Window(0, n));
        b = ring.Trim(b.Window(0, n));
        if (ring.IsZero(lowest)) throw ring.NotAUnit(lowest);
        bool isUnit = ring.TryInvert(lowest, out T inverse);
        if (!isUnit && ring is not IntegerRing) throw ring.NotAUnit(lowest);
        if (ring is IntegerRing && (!isUnit || a.Length > 1)) DivideOnline(ring, a, b, quotient, isUnit, inverse);
        else if (!ring.IsExact || n <= ring.Thresholds.SeriesBase || OnlineSolver.IsSparse(ring, b[1..])) DivideOnline(ring, a, b, quotient, true, inverse);
        else if (ring is not RationalRing || a.Length <= 1 || n < ShortestIntegerAttempt || !TryOverIntegers(ring, a, b, quotient)) DivideInBlocks(ring, a, b, quotient);
    }

    public static void Invert<T>(Ring<T> ring, ReadOnlySpan<T> b, Span<T> inverse) => Divide(ring, [ring.One], b, inverse);

    public static T[] Divide<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int n)
    {
        T[] quotient = Arrays.Uninitialized<T>(b.Length == 1 ? Math.Min(n, Math.Max(a.Length, 1)) : n);
        Divide(ring, a, b, quotient);
        return Poly.Finish(ring, quotient);
    }

    private static void DivideOnline<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient, bool isUnit, T inverse)
    {
        using var scratch = Scratch.Open();
        Span<T> feedback = scratch.Take<T>(b.Length);
        ring.Scale(b, ring.Negate(isUnit ? inverse : ring.One), feedback);
        ring.CopyPadded(a, 0, quotient);
        if (isUnit) ring.Scale(quotient[..a.Length], inverse, quotient[..a.Length]);
        if (isUnit && b.Length == 1) return;
        OnlineSolver.Solve(ring, feedback, quotient, isUnit ? null : DividingBy(ring, b[0]));
    }

    private static Func<int, T, T> DividingBy<T>(Ring<T> ring, T divisor) => (_, sum) => ring.Divide(sum, divisor);

    private static void DivideInBlocks<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        int n = quotient.Length;
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n, Math.Max(b.Length - 1, 4 * ring.Thresholds.SeriesBase));
        using var scratch = Scratch.Open();
        Invert(ring, b, quotient[..m]);
        Spectrum inverse = transform.Forward(scratch, quotient[..m], 2 * m);
        var products = new BlockProducts<T>(transform, scratch, m, Math.Min(n - 1, b.Length - 2 + m) / m);
        if (a.Length == 1) ring.Scale(quotient[..m], a[0], quotient[..m]);
        else transform.Convolve(a.Window(0, m), inverse, 0, quotient[..m]);
        ring.Finish(quotient[..m]);
        for (int k = 1, at = m; at < n; k++, at += m)
        {
            Span<T> block = quotient.Slice(at, Math.Min(m, n - at));
            ring.CheckGrowth(quotient[at - 1], n - at);
            products.Add(quotient.Slice(at - m, m));
            products.Carry(b, k, block);
            ring.SubtractFrom(a.Window(at, block.Length), block);
            transform.Convolve(block, inverse, 0, block);
            ring.Finish(block);
        }
    }

    /// <summary>When b divides a, the quotient is far smaller than 1/b; by Gauss's lemma it then exists over the integers.</summary>
    private static bool TryOverIntegers<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        Ring<BigInteger> integers = Lifts.Integers(ring);
        BigInteger[] top = Lifts.Numerators(ring, a.ToArray(), out BigInteger aScale), bottom = Lifts.Numerators(ring, b.ToArray(), out BigInteger bScale);
        bottom = Content.Remove(integers, bottom, out BigInteger content);
        if (!(top[integers.Valuation(top)] % bottom[0]).IsZero) return false;
        var whole = new BigInteger[quotient.Length];
        try
        {
            Divide(integers, top, bottom, whole);
        }
        catch (NotInvertibleException)
        {
            return false;
        }
        Lifts.Rationals(ring).Scale(Lifts.ToRationals(whole), new Rational(bScale, aScale * content), Spans.As<T, Rational>(quotient));
        return true;
    }
}
