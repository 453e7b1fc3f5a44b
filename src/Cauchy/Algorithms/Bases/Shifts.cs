using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Substitutions into polynomials. Scaling coefficient k by k! turns the derivative into a shift of the indices, so a
/// series in the derivative is one product (Aho, Steiglitz and Ullman), and f(x + c) = e^(cD)·f is such a series.
/// </summary>
internal static class Shifts
{
    /// <summary>Whether dividing by factorials is possible, exact, and no cause of growth.</summary>
    public static bool HasFactorials<T>(Ring<T> ring, int count) => ring.IsExact && !ring.Grows && Tables.HasUnits(ring, count);

    public static T[] Taylor<T>(Ring<T> ring, T[] f, T c)
    {
        if (f.Length <= 1 || ring.IsZero(c)) return f;
        if (!HasFactorials(ring, f.Length)) return Compose(ring, f, [c, ring.One]);
        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(f.Length);
        Tables.Powers(ring, ring.One, c, powers);
        return Correlate(ring, powers, f, isExponential: true);
    }

    /// <summary>(g[0] + g[1]·D + g[2]·D² + ...)·f.</summary>
    public static T[] ApplyDerivatives<T>(Ring<T> ring, T[] g, T[] f)
    {
        if (f.Length == 0 || g.Length == 0) return [];
        if (ring is IntegerRing) return Lifts.FromRationals<T>(ApplyDerivatives(Lifts.Rationals(ring), Lifts.ToRationals(g), Lifts.ToRationals(f)));
        if (ring.IsExact && Tables.HasUnits(ring, f.Length) && g.Length > ring.Thresholds.SparseTerms)
        {
            return Correlate(ring, Poly.Padded(ring, g, f.Length), f, isExponential: false);
        }

        T[] sum = Poly.Padded(ring, [], f.Length);
        for (int k = 0; k < g.Length && f.Length > 0; k++, f = Poly.Derivative(ring, f))
        {
            ring.CheckCancellation();
            if (!ring.IsZero(g[k])) ring.AddScaled(f, g[k], sum.AsSpan(0, f.Length));
        }
        return Poly.Finish(ring, sum);
    }

    /// <summary>Σ g[k]·D^k·f, or Σ g[k]·D^k·f/k!, where g is as long as f and is overwritten.</summary>
    public static T[] Correlate<T>(Ring<T> ring, Span<T> g, T[] f, bool isExponential)
    {
        using var scratch = Scratch.Open();
        Span<T> scaled = scratch.Take<T>(f.Length);
        Tables.Factorials(ring, scaled);
        Span<T> inverses = Tables.InverseFactorials(ring, scratch, scaled);
        ring.Multiply(scaled, f, scaled);
        if (isExponential) ring.Multiply(g, inverses, g);
        g.Reverse();
        T[] result = Arrays.Uninitialized<T>(f.Length);
        ring.Product(scaled, g, f.Length - 1, result);
        ring.Multiply(result, inverses, result);
        return Poly.Finish(ring, result);
    }

    /// <summary>f(g) in any ring, by halves of f and repeated squares of g. O(M(N) log n) for a result of degree N.</summary>
    public static T[] Compose<T>(Ring<T> ring, T[] f, T[] g)
    {
        if (g.Length <= 1) return Poly.Of(ring, [Horner.At(ring, f, g.Length == 0 ? ring.Zero : g[0])]);
        Limits.CheckLength((f.Length - 1L) * (g.Length - 1) + 1);
        if (ring.Valuation(g) == g.Length - 1) return Composition.SubstituteMonomial(ring, f, g[^1], g.Length - 1);
        List<T[]> squares = [g];
        while (1 << squares.Count < f.Length) squares.Add(Poly.Multiply(ring, squares[^1], squares[^1]));
        return Compose(ring, f, squares);
    }

    /// <summary>The values at c, c + 1, ... of the polynomial with the given values at 0, 1, ...: Lagrange's formula as one middle product.</summary>
    public static T[] Samples<T>(Ring<T> ring, T[] values, T c, int count)
    {
        int n = values.Length;
        if (n == 0 || count == 0) return Poly.Padded(ring, [], count);
        if (ring is IntegerRing) return Lifts.FromRationals<T>(Samples(Lifts.Rationals(ring), Lifts.ToRationals(values), (BigInteger)(object)c!, count));
        if (!ring.IsPrimeField || !Tables.HasUnits(ring, n)) return SamplesByInterpolation(ring, values, c, count);
        using var scratch = Scratch.Open();
        Span<T> weights = scratch.Take<T>(n), gaps = scratch.Take<T>(n + count - 1);
        Tables.Factorials(ring, weights);
        Span<T> inverses = Tables.InverseFactorials(ring, scratch, weights);
        ring.Multiply(values, inverses, weights);
        Tables.ScaleVariable(ring, inverses, ring.Negate(ring.One));
        inverses.Reverse();
        ring.Multiply(weights, inverses, weights);

        // Where a gap to a node is zero, the answer is that node's value; a 1 stands in meanwhile.
        ring.Count(ring.Subtract(c, ring.FromInteger(n - 1)), gaps);
        List<int> hits = [];
        for (BigInteger t = ring.ToInteger(ring.Negate(gaps[0])); t < gaps.Length; t += ring.Modulus) hits.Add((int)t);
        foreach (int t in hits) gaps[t] = ring.One;
        Span<T> running = scratch.Copy<T>(gaps);
        ring.PrefixProducts(running);
        Tables.InvertAll(ring, gaps);
        T[] result = Arrays.Uninitialized<T>(count);
        ring.Product(gaps, weights, n - 1, result);
        ring.Multiply(result, running[(n - 1)..], result);
        Tables.InvertAll(ring, running[..(count - 1)]);
        ring.Multiply(result.AsSpan(1), running[..(count - 1)], result.AsSpan(1));
        foreach (int t in hits)
        {
            for (int i = Math.Max(0, t - n + 1); i <= Math.Min(t, count - 1); i++) result[i] = values[i + n - 1 - t];
        }
        return result;
    }

    /// <summary>first, first + 1, ...</summary>
    public static T[] Run<T>(Ring<T> ring, T first, int count)
    {
        T[] points = Arrays.Uninitialized<T>(count);
        ring.Count(first, points);
        return points;
    }

    private static T[] SamplesByInterpolation<T>(Ring<T> ring, T[] values, T c, int count)
    {
        Tables.RequireUnits(ring, values.Length);
        return Multipoint.Evaluate(ring, Multipoint.Interpolate(ring, Run(ring, ring.Zero, values.Length), values), Run(ring, c, count));
    }

    private static T[] Compose<T>(Ring<T> ring, ReadOnlyMemory<T> f, List<T[]> squares)
    {
        if (f.Length <= 1 || ring.Valuation(f.Span) == f.Length) return Poly.Of(ring, f.Span);
        int level = BitOperations.Log2((uint)f.Length - 1);
        return Poly.Add(ring, Compose(ring, f[..(1 << level)], squares), Poly.Multiply(ring, Compose(ring, f[(1 << level)..], squares), squares[level]));
    }
}
