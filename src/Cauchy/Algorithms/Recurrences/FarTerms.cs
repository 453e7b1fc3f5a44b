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
        Region<T> p = scratch.Share<T>(d);
        Region<T> q = scratch.Share<T>(d + 1);
        numerator.CopyTo(p.Span);
        denominator.CopyTo(q.Span);

        // An index below d is left to a plain division.
        var bits = new Bits(index);
        int steps = Math.Max(0, bits.Length - BitOperations.Log2((uint)d));
        if (ShortGraeffe.Suits(ring, d + 1))
        {
            for (int step = 0; step < steps; step++)
                ShortGraeffe.Step(ring, p.Span, q.Span, odd: bits[step]);
        }
        else if (steps > 0)
        {
            HalveIndex(ring, p, q, bits, steps);
        }

        Span<T> terms = scratch.Take<T>((int)(index >> steps) + 1);
        SeriesQuotient.Divide(ring, p.Span, q.Span, terms);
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

    /// <summary>Takes the lowest bits off the index. P and Q each have a thread, and share only Q's spectrum.</summary>
    private static void HalveIndex<T>(Ring<T> ring, Region<T> p, Region<T> q, Bits bits, int steps)
    {
        using var scratch = Scratch.Open();
        int half = WordMath.CeilingPowerOfTwo(p.Span.Length);
        Transform<T> transform = ring.TransformFor(2 * half, 2L * q.Span.Length);
        Spectra spectra = transform.Allocate(scratch, 2 * half, 2);
        Spectra next = transform.Allocate(scratch, 2 * half, 2);
        transform.Fork(4L * half, (on, part) => on.Forward((part == 0 ? p : q).Span, spectra[part]));
        int step = 0;
        for (Action<Transform<T>, int> halve = Halve; step < steps; step++)
        {
            CheckGrowth<T>(ring, q.Span, bits.Length - step);
            transform.Fork(4L * half, halve);
            (spectra, next) = (next, spectra);
        }

        void Halve(Transform<T> on, int part)
        {
            Span<T> coefficients = (part == 0 ? p : q).Span;
            if (part == 0)
            {
                on.Graeffe(spectra[0], spectra[1], odd: bits[step], coefficients, next[0].Lower(half));
                on.Ring.Compact(coefficients);
            }
            else if (step + 1 < bits.Length)
            {
                Square(on, spectra[1], coefficients, next[1].Lower(half));
            }

            if (step + 1 < steps)
                on.Extend(coefficients, next[part]);
        }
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
            if (ShortGraeffe.Suits(ring, q.Length))
                ShortGraeffe.Step<T>(ring, [], q, odd: false);
            else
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
