using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Far coefficients of P/Q with Q(0) = 1 and deg P &lt; d = deg Q, in O(M(d) log k) (Bostan and Mori, "A simple and fast
/// algorithm for computing the N-th term of a linearly recurrent sequence"). Q(x)·Q(−x) is even, so multiplying above
/// and below by Q(−x) halves the index, at four transforms of length d.
/// </summary>
internal static class FarTerms
{
    /// <summary>The arrays have d and d + 1 elements, trailing zeros included.</summary>
    public static T Term<T>(Ring<T> ring, T[] numerator, T[] denominator, BigInteger index)
    {
        if (ring.Grows && index > 4 * numerator.Length) (numerator, denominator) = Cancel(ring, numerator, denominator);
        int d = numerator.Length, half = WordMath.CeilingPowerOfTwo(d), done = 0;
        if (d == 0) return ring.Zero;
        var bits = new Bits(index);
        using var scratch = Scratch.Open();
        Span<T> p = scratch.Copy<T>(numerator), q = scratch.Copy<T>(denominator);
        Transform<T> transform = ring.TransformFor(2 * half, 2L * d + 2);
        Spectra spectra = transform.Allocate(scratch, 2 * half, 2);
        for (int kept = BitOperations.Log2((uint)d); bits.Length - done > kept; done++)
        {
            CheckGrowth<T>(ring, q, bits.Length - done);
            if (done == 0) transform.Forward(p, spectra[0]);
            else transform.Extend(p, spectra[0]);
            if (done == 0) transform.Forward(q, spectra[1]);
            else transform.Extend(q, spectra[1]);
            transform.Graeffe(spectra[0], spectra[1], bits[done], p, spectra[0].Lower(half));
            ring.Finish(p);
            if (bits.Length - done > 1) Square(transform, spectra[1], q, spectra[1].Lower(half));
        }
        Span<T> terms = scratch.Take<T>((int)(index >> done) + 1);
        SeriesQuotient.Divide(ring, p, q, terms);
        return ring.Reduce(terms[^1]);
    }

    /// <summary>A run of terms: the d that start it come from a window of 1/Q, and the rest from the recurrence.</summary>
    public static T[] Terms<T>(Ring<T> ring, T[] numerator, T[] denominator, BigInteger start, int count)
    {
        if (ring.Grows && start > 4 * numerator.Length) (numerator, denominator) = Cancel(ring, numerator, denominator);
        int d = numerator.Length;
        T[] terms = Arrays.Uninitialized<T>(count);
        if (!start.IsZero && d > 0 && count > 0)
        {
            var first = new T[d];
            ring.Product(InverseWindow(ring, denominator, start - d + 1, start + d - 1), numerator, d - 1, first);
            numerator = Poly.Multiply(ring, first, denominator, d);
        }
        SeriesQuotient.Divide(ring, numerator, denominator, terms);
        ring.Finish(terms);
        return terms;
    }

    /// <summary>A common factor would make the numbers grow where the terms do not.</summary>
    private static (T[] Numerator, T[] Denominator) Cancel<T>(Ring<T> ring, T[] numerator, T[] denominator)
    {
        T[] p = Poly.Of<T>(ring, numerator), q = Poly.Of<T>(ring, denominator), common = Euclid.Gcd(ring, p, q);
        common = Poly.Divide(ring, common, common[0]);
        int d = denominator.Length - common.Length;
        return (Poly.Padded(ring, LongDivision.Quotient(ring, p, common), d), Poly.Padded(ring, LongDivision.Quotient(ring, q, common), d + 1));
    }

    /// <summary>Coefficients low to high of 1/Q = Q(−x)/V(x²), which need a window of 1/V at half the index.</summary>
    private static T[] InverseWindow<T>(Ring<T> ring, T[] q, BigInteger low, BigInteger high)
    {
        int d = q.Length - 1, length = 2 * WordMath.CeilingPowerOfTwo(d);
        Limits.CheckMemory(high.GetBitLength() * q.Length * Unsafe.SizeOf<T>());
        Transform<T> transform = ring.TransformFor(length, 2L * d + 2);
        Stack<(T[] Q, int Offset, int Width)> steps = [];
        for (; high > 2 * d; high >>= 1)
        {
            CheckGrowth<T>(ring, q, (int)(high / d).GetBitLength());
            BigInteger next = (low - d) >> 1;
            steps.Push((q, (int)(low - 2 * next), (int)(high - low) + 1));
            using var scratch = Scratch.Open();
            Square(transform, transform.Forward(scratch, q, length), q = [.. q], default);
            low = next;
        }
        T[] window = Poly.Padded(ring, [], (int)(high - BigInteger.Min(low, 0)) + 1);
        SeriesQuotient.Invert(ring, q, window.AsSpan(window.Length - 1 - (int)high));
        window = window[^((int)(high - low) + 1)..];
        foreach ((T[] factor, int offset, int width) in steps)
        {
            T[] spread = Composition.SubstituteMonomial(ring, window, ring.One, 2);
            ring.Product(spread, Composition.SubstituteMonomial(ring, factor, ring.Negate(ring.One), 1), offset, window = new T[width]);
        }
        return window;
    }

    /// <summary>Replaces Q by V, where V(x²) = Q(x)·Q(−x). The top coefficient may wrap onto the constant term, which is 1.</summary>
    private static void Square<T>(Transform<T> transform, in Spectrum spectrum, Span<T> q, in Spectrum keep)
    {
        (Ring<T> ring, int half) = (transform.Ring, spectrum.Length / 2);
        transform.Graeffe(spectrum, spectrum, odd: false, q[..Math.Min(half, q.Length)], keep);
        if (q.Length > half) q[half] = ring.Subtract(q[0], ring.One);
        q[0] = ring.One;
        ring.Finish(q);
    }

    // A coefficient beyond 2^d shows a root off the unit circle, whose powers double in size with each step.
    private static void CheckGrowth<T>(Ring<T> ring, ReadOnlySpan<T> q, int stepsLeft)
    {
        if (!ring.Grows) return;
        long bits = 0;
        foreach (T coefficient in q) bits = Math.Max(bits, ring.BitsOf(coefficient));
        if (bits > q.Length + 64) Limits.CheckBits(Math.ScaleB((bits - q.Length) / (double)q.Length, stepsLeft - 1));
    }
}
