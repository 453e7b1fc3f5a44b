namespace Cauchy.Algorithms;

/// <summary>
/// Evaluation and interpolation at a·r^i in O(M(n)). Since i·j = C(i + j, 2) − C(i, 2) − C(j, 2), the values are one
/// middle product (Bluestein; Bostan and Schost, "Polynomial evaluation and interpolation on special sets of points").
/// </summary>
internal static class Chirp
{
    public static T[] Evaluate<T>(Ring<T> ring, ReadOnlySpan<T> f, T first, T ratio, int count)
    {
        Methods<T> methods = ring.Methods();
        bool isShort = Math.Min(f.Length, count) <= ring.Thresholds.TreeLeaf;
        if (isShort || !methods.SuitsChirp(ratio) || !ring.TryInvert(ratio, out T inverse))
            return Multipoint.Evaluate(ring, f, Points(ring, first, ratio, count));

        using var scratch = Scratch.Open();
        Span<T> chirp = scratch.Take<T>(f.Length + count - 1);
        Span<T> inverseChirp = scratch.Take<T>(Math.Max(f.Length, count));
        methods.FillChirp(ratio, chirp);
        methods.FillChirp(inverse, inverseChirp);

        Span<T> scaled = scratch.Copy(f);
        Tables.ScaleVariable(ring, scaled, first);
        T[] values = Arrays.Uninitialized<T>(count);
        Transform(ring, scaled, chirp, inverseChirp, values);
        return values;
    }

    /// <summary>The values at r^i, given r^C(k, 2) and its inverse. Overwrites f.</summary>
    public static void Transform<T>(
        Ring<T> ring,
        Span<T> f,
        ReadOnlySpan<T> chirp,
        ReadOnlySpan<T> inverseChirp,
        Span<T> values
    )
    {
        ring.Multiply(f, inverseChirp[..f.Length], f);
        f.Reverse();
        ring.Methods().MultiplyByChirp(chirp, f, f.Length - 1, values);
        ring.Multiply(values, inverseChirp[..values.Length], values);
    }

    /// <summary>Writes r^C(k, 2).</summary>
    public static void Fill<T>(Ring<T> ring, T ratio, Span<T> chirp)
    {
        chirp[0] = ring.One;
        Tables.Powers(ring, ring.One, ratio, chirp[1..]);
        ring.PrefixProducts(chirp);
    }

    public static T[] Interpolate<T>(Ring<T> ring, T first, T ratio, T[] values)
    {
        bool isSuitable = values.Length > 2 && ring.HasFixedSize && ring.TryInvert(ratio, out _);
        if (isSuitable && ring.TryInvert(first, out T unscale) && InterpolateAtPowers(ring, ratio, values) is { } f)
        {
            Tables.ScaleVariable(ring, f, unscale);
            return f;
        }
        return ring.Methods().Interpolate(Points(ring, first, ratio, values.Length), values);
    }

    /// <summary>
    /// With s[k] = (1 − r)···(1 − r^k), the weights and the product of the factors 1 − r^i·x have closed forms. Null if
    /// some s[k] has no inverse.
    /// </summary>
    private static T[]? InterpolateAtPowers<T>(Ring<T> ring, T ratio, T[] values)
    {
        int n = values.Length;
        using var scratch = Scratch.Open();
        Span<T> s = scratch.Take<T>(n + 1);
        FillFactorials(ring, ratio, s);
        Span<T> inverses = scratch.Copy<T>(s[..n]);
        if (!Tables.TryInvertAll(ring, inverses))
            return null;

        Span<T> chirp = scratch.Take<T>(n);
        Fill(ring, ratio, chirp);
        Span<T> mirrored = scratch.Reversed<T>(inverses);
        Tables.ScaleVariable(ring, inverses, ring.Negate(ring.One));

        Span<T> weights = scratch.Reversed<T>(chirp);
        ring.Multiply(values, weights, weights);
        ring.Multiply(weights, mirrored, weights);
        ring.Multiply(weights, inverses, weights);

        Span<T> product = scratch.Take<T>(n);
        ring.Multiply(chirp, inverses, product);
        ring.Multiply(product[1..], mirrored[..^1], product[1..]);
        ring.Scale(product[1..], s[n], product[1..]);

        T[] powerSums = Evaluate(ring, weights, ring.One, ratio, n);
        T[] result = Arrays.Uninitialized<T>(n);
        ring.Product(powerSums, product, 0, result);
        Array.Reverse(result);
        ring.Divide(result, chirp[^1], result);
        return result;
    }

    private static T[] Points<T>(Ring<T> ring, T first, T ratio, int count)
    {
        T[] points = Arrays.Uninitialized<T>(count);
        Tables.Powers(ring, first, ratio, points);
        return points;
    }

    private static void FillFactorials<T>(Ring<T> ring, T ratio, Span<T> s)
    {
        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(s.Length - 1);
        Tables.Powers(ring, ratio, ratio, powers);
        s.Fill(ring.One);
        ring.Subtract(s[1..], powers, s[1..]);
        ring.PrefixProducts(s);
    }
}
