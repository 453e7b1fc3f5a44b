using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Evaluation and interpolation at a·r^i in O(M(n)). Since i·j = C(i + j, 2) − C(i, 2) − C(j, 2), the values are one
/// middle product (Bluestein; Bostan and Schost, "Polynomial evaluation and interpolation on special sets of points").
/// </summary>
internal static class Chirp
{
    public static T[] Evaluate<T>(Ring<T> ring, ReadOnlySpan<T> f, T first, T ratio, int count)
    {
        // In floating point the chirp must keep its size, so the ratio has to lie on the unit circle.
        Complex z = ring.IsExact ? default : Lifts.ToComplex(ratio);
        bool isSuitable = ring.IsExact ? !ring.Grows : ring is ComplexRing && Math.Abs(z.Magnitude - 1) < 1e-15;
        if (!isSuitable || Math.Min(f.Length, count) <= ring.Thresholds.TreeLeaf || !ring.TryInvert(ratio, out T inverse))
        {
            return Multipoint.Evaluate(ring, f, Points(ring, first, ratio, count));
        }
        using var scratch = Scratch.Open();
        Span<T> chirp = scratch.Take<T>(f.Length + count - 1), inverseChirp = scratch.Take<T>(Math.Max(f.Length, count)), scaled = scratch.Copy(f);
        Fill(ring, ratio, chirp);
        Fill(ring, inverse, inverseChirp);
        Tables.ScaleVariable(ring, scaled, first);
        T[] values = Arrays.Uninitialized<T>(count);
        Transform(ring, scaled, chirp, inverseChirp, values);
        return values;
    }

    /// <summary>The values at r^i, given r^C(k, 2) and its inverse. Overwrites f.</summary>
    public static void Transform<T>(Ring<T> ring, Span<T> f, ReadOnlySpan<T> chirp, ReadOnlySpan<T> inverseChirp, Span<T> values)
    {
        ring.Multiply(f, inverseChirp[..f.Length], f);
        f.Reverse();
        if (ring is FloatingRing<Complex> complexes)
        {
            complexes.PlainProduct(Spans.As<T, Complex>(chirp), Spans.As<T, Complex>(f), f.Length - 1, Spans.As<T, Complex>(values));
        }
        else ring.Product(chirp, f, f.Length - 1, values);
        ring.Multiply(values, inverseChirp[..values.Length], values);
    }

    /// <summary>Writes r^C(k, 2).</summary>
    public static void Fill<T>(Ring<T> ring, T ratio, Span<T> chirp)
    {
        if (ring.IsExact)
        {
            chirp[0] = ring.One;
            Tables.Powers(ring, ring.One, ratio, chirp[1..]);
            ring.PrefixProducts(chirp);
            return;
        }

        // The angle is a 64-bit fraction of a turn, so its multiples wrap exactly.
        ulong turn = (ulong)(long)Math.ScaleB(-Lifts.ToComplex(ratio).Phase / Math.Tau, 63) * 2;
        for (int k = 0; k < chirp.Length; k++) chirp[k] = Lifts.FromComplex<T>(Fft.Rotation(Math.ScaleB((long)((ulong)(k * (k - 1L) / 2) * turn), -64)));
    }

    // With s[k] = (1 − r)···(1 − r^k), the weights and the product of the factors 1 − r^i·x have closed forms.
    public static T[] Interpolate<T>(Ring<T> ring, T first, T ratio, T[] values)
    {
        int n = values.Length;
        if (ring is ComplexRing && n > 2 && !ring.IsZero(first) && IsPrimitiveRoot(Lifts.ToComplex(ratio), n))
        {
            T[] spectrum = Evaluate(ring, values, ring.One, ring.Invert(ratio), n);
            Tables.ScaleVariable(ring, spectrum, ring.Invert(first));
            return Poly.Divide(ring, spectrum, ring.FromInteger(n));
        }
        using var scratch = Scratch.Open();
        Span<T> s = scratch.Take<T>(n + 1), inverses = scratch.Take<T>(n), chirp = scratch.Take<T>(n), weights = scratch.Take<T>(n);
        if (n <= 2 || ring.Grows || !ring.IsExact || !ring.TryInvert(first, out T unscale) || !ring.TryInvert(ratio, out _) || !TryFactorials(ring, ratio, s, inverses))
        {
            return Multipoint.Interpolate(ring, Points(ring, first, ratio, n), values);
        }
        Fill(ring, ratio, chirp);
        Span<T> product = scratch.Take<T>(n), mirrored = scratch.Reversed<T>(inverses);
        ring.Multiply(values, scratch.Reversed<T>(chirp), weights);
        ring.Multiply(weights, mirrored, weights);
        Tables.ScaleVariable(ring, inverses, ring.Negate(ring.One));
        ring.Multiply(weights, inverses, weights);
        ring.Multiply(chirp, inverses, product);
        ring.Multiply(product[1..], mirrored[..^1], product[1..]);
        ring.Scale(product[1..], s[n], product[1..]);
        T[] result = Poly.Padded(ring, Poly.Multiply(ring, Evaluate(ring, weights, ring.One, ratio, n), product, n), n);
        Array.Reverse(result);
        Tables.ScaleVariable(ring, result, unscale);
        return Poly.Divide(ring, result, chirp[^1]);
    }

    private static T[] Points<T>(Ring<T> ring, T first, T ratio, int count)
    {
        T[] points = Arrays.Uninitialized<T>(count);
        Tables.Powers(ring, first, ratio, points);
        return points;
    }

    private static bool TryFactorials<T>(Ring<T> ring, T ratio, Span<T> s, Span<T> inverses)
    {
        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(s.Length - 1);
        Tables.Powers(ring, ratio, ratio, powers);
        s.Fill(ring.One);
        ring.Subtract(s[1..], powers, s[1..]);
        ring.PrefixProducts(s);
        s[..^1].CopyTo(inverses);
        return Tables.TryInvertAll(ring, inverses);
    }

    private static bool IsPrimitiveRoot(Complex z, int n)
    {
        double turns = z.Phase / Math.Tau * n;
        return Math.Abs(z.Magnitude - 1) < 1e-15 && Math.Abs(turns - Math.Round(turns)) < 1e-15 * n && BigMath.Gcd((long)Math.Round(turns), n).IsOne;
    }
}
