using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Far coefficients of P/Q with Q(0) = 1 and deg P &lt; d = deg Q, in O(M(d) log k) (Bostan and Mori, "A simple and
/// fast algorithm for computing the N-th term of a linearly recurrent sequence"). Q(x)·Q(−x) is even, so multiplying
/// above and below by Q(−x) halves the index, at four transforms of length d.
/// </summary>
internal static class FarTerms
{
    // From this multiple of the order on, preparing the fraction pays.
    private const int FarOrders = 4;

    /// <summary>The arrays have d and d + 1 elements, trailing zeros included.</summary>
    public static T Term<T>(Ring<T> ring, T[] numerator, T[] denominator, BigInteger index)
    {
        if (index > FarOrders * numerator.Length)
            (numerator, denominator) = ring.Methods().FractionForFarTerms(numerator, denominator);
        int d = numerator.Length;
        if (d == 0)
            return ring.Zero;

        using var scratch = Scratch.Open();
        Span<T> p = scratch.Copy<T>(numerator);
        Span<T> q = scratch.Copy<T>(denominator);
        int half = WordMath.CeilingPowerOfTwo(d);
        Transform<T> transform = ring.TransformFor(2 * half, 2L * d + 2);
        Spectra spectra = transform.Allocate(scratch, 2 * half, 2);

        // An index below d is left to a plain division.
        var bits = new Bits(index);
        int steps = Math.Max(0, bits.Length - BitOperations.Log2((uint)d));
        for (int step = 0; step < steps; step++)
        {
            int bitsLeft = bits.Length - step;
            CheckGrowth<T>(ring, q, bitsLeft);
            if (step == 0)
            {
                transform.Forward(p, spectra[0]);
                transform.Forward(q, spectra[1]);
            }
            else
            {
                transform.Extend(p, spectra[0]);
                transform.Extend(q, spectra[1]);
            }
            transform.Graeffe(spectra[0], spectra[1], odd: bits[step], p, spectra[0].Lower(half));
            ring.Compact(p);
            if (bitsLeft > 1)
                Square(transform, spectra[1], q, spectra[1].Lower(half));
        }

        Span<T> terms = scratch.Take<T>((int)(index >> steps) + 1);
        SeriesQuotient.Divide(ring, p, q, terms);
        return ring.Reduce(terms[^1]);
    }

    /// <summary>A run of terms: the first d come from a window of 1/Q, and the rest from the recurrence.</summary>
    public static T[] Terms<T>(Ring<T> ring, T[] numerator, T[] denominator, BigInteger start, int count)
    {
        if (start > FarOrders * numerator.Length)
            (numerator, denominator) = ring.Methods().FractionForFarTerms(numerator, denominator);
        int d = numerator.Length;
        T[] terms = Arrays.Uninitialized<T>(count);
        if (!start.IsZero && d > 0 && count > 0)
        {
            var first = new T[d];
            T[] window = InverseWindow(ring, denominator, start - d + 1, start + d - 1);
            ring.Product(window, numerator, d - 1, first);
            numerator = Poly.Multiply(ring, first, denominator, d);
        }
        SeriesQuotient.Divide(ring, numerator, denominator, terms);

        return terms;
    }

    /// <summary>Coefficients low to high of 1/Q = Q(−x)/V(x²), which need a window of 1/V at half the index.</summary>
    private static T[] InverseWindow<T>(Ring<T> ring, T[] q, BigInteger low, BigInteger high)
    {
        int d = q.Length - 1;
        int length = 2 * WordMath.CeilingPowerOfTwo(d);
        Limits.CheckMemory(high.GetBitLength() * q.Length * Unsafe.SizeOf<T>());
        Transform<T> transform = ring.TransformFor(length, 2L * d + 2);
        Stack<(T[] Q, int Offset, int Width)> steps = [];
        for (; high > 2 * d; high >>= 1)
        {
            CheckGrowth<T>(ring, q, (int)(high / d).GetBitLength());
            BigInteger next = (low - d) >> 1;
            steps.Push((q, (int)(low - 2 * next), (int)(high - low) + 1));
            using var scratch = Scratch.Open();
            q = [.. q];
            Square(transform, transform.Forward(scratch, q, length), q, default);
            low = next;
        }
        T[] window = Poly.Padded(ring, [], (int)(high - BigInteger.Min(low, 0)) + 1);
        SeriesQuotient.Invert(ring, q, window.AsSpan(window.Length - 1 - (int)high));
        window = window[^((int)(high - low) + 1)..];
        foreach ((T[] factor, int offset, int width) in steps)
        {
            T[] spread = Poly.SubstituteMonomial(ring, window, ring.One, 2);
            T[] mirrored = Poly.SubstituteMonomial(ring, factor, ring.Negate(ring.One), 1);
            window = new T[width];
            ring.Product(spread, mirrored, offset, window);
        }
        return window;
    }

    /// <summary>Replaces Q by V, where V(x²) = Q(x)·Q(−x). Its top term may wrap onto the constant 1.</summary>
    private static void Square<T>(Transform<T> transform, in Spectrum spectrum, Span<T> q, in Spectrum keep)
    {
        Ring<T> ring = transform.Ring;
        int half = spectrum.Length / 2;
        transform.Graeffe(spectrum, spectrum, odd: false, q[..Math.Min(half, q.Length)], keep);
        if (q.Length > half)
            q[half] = ring.Subtract(q[0], ring.One);
        q[0] = ring.One;
        ring.Compact(q);
    }

    // A coefficient beyond 2^d shows a root off the unit circle, whose powers double in size with each step.
    private static void CheckGrowth<T>(Ring<T> ring, ReadOnlySpan<T> q, int stepsLeft)
    {
        if (ring.HasFixedSize)
            return;
        long bits = 0;
        foreach (T coefficient in q)
            bits = Math.Max(bits, ring.BitsOf(coefficient));
        if (bits <= q.Length + 64)
            return;
        double bitsOfRoot = (bits - q.Length) / (double)q.Length;
        Limits.CheckBits(Math.ScaleB(bitsOfRoot, stepsLeft - 1));
    }
}
