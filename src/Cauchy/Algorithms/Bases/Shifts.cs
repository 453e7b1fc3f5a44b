namespace Cauchy.Algorithms;

/// <summary>
/// Substitutions into polynomials. Scaling coefficient k by k! turns the derivative into a shift of the indices, so a
/// series in the derivative is one product (Aho, Steiglitz and Ullman), and f(x + c) = e^(cD)·f is such a series.
/// </summary>
internal static class Shifts
{
    public static T[] Taylor<T>(Ring<T> ring, T[] f, T c)
    {
        if (f.Length <= 1 || ring.IsZero(c))
            return f;
        if (f.Length <= Thresholds.HornerShift && ring.HasFixedSize)
            return ByHorner(ring, f, c);
        if (!Tables.HasFactorials(ring, f.Length))
            return ring.Methods().Compose(f, [c, ring.One]);

        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(f.Length);
        Tables.Powers(ring, ring.One, c, powers);
        return Correlate(ring, powers, f, isExponential: true);
    }

    /// <summary>(g[0] + g[1]·D + g[2]·D² + ...)·f.</summary>
    public static T[] ApplyDerivatives<T>(Ring<T> ring, T[] g, T[] f)
    {
        bool isLong = f.Length > 0 && g.Length > ring.Thresholds.SparseTerms;
        return isLong && Tables.HasUnits(ring, f.Length)
            ? Correlate(ring, Poly.Padded(ring, g, f.Length), f, isExponential: false)
            : SumOfDerivatives(ring, g, f);
    }

    /// <summary>The same, term by term.</summary>
    public static T[] SumOfDerivatives<T>(Ring<T> ring, T[] g, T[] f)
    {
        T[] sum = Poly.Padded(ring, [], f.Length);
        for (int k = 0; k < g.Length && f.Length > 0; k++)
        {
            ring.CheckCancellation();
            if (!ring.IsZero(g[k]))
                ring.AddScaled(f, g[k], sum.AsSpan(0, f.Length));
            f = Poly.Derivative(ring, f);
        }
        return sum;
    }

    /// <summary>Σ g[k]·D^k·f, or Σ g[k]·D^k·f/k!, where g is as long as f and is overwritten.</summary>
    public static T[] Correlate<T>(Ring<T> ring, Span<T> g, T[] f, bool isExponential)
    {
        using var scratch = Scratch.Open();
        Span<T> scaled = scratch.Take<T>(f.Length);
        Tables.Factorials(ring, scaled);
        Span<T> inverses = Tables.InverseFactorials(ring, scratch, scaled);
        ring.Multiply(scaled, f, scaled);
        if (isExponential)
            ring.Multiply(g, inverses, g);
        g.Reverse();

        T[] result = Arrays.Uninitialized<T>(f.Length);
        ring.Product(scaled, g, f.Length - 1, result);
        ring.Multiply(result, inverses, result);
        return result;
    }

    /// <summary>f(g), by halves of f and repeated squares of g. O(M(N) log n) for a result of degree N.</summary>
    public static T[] Compose<T>(Ring<T> ring, T[] f, T[] g)
    {
        if (g.Length <= 1)
            return Poly.Of(ring, [Horner.At(ring, f, g.Length == 0 ? ring.Zero : g[0])]);
        Limits.CheckLength((f.Length - 1L) * (g.Length - 1) + 1);
        if (ring.Valuation(g) == g.Length - 1)
            return Poly.SubstituteMonomial(ring, f, g[^1], g.Length - 1);

        List<T[]> squares = [g];
        while (1 << squares.Count < f.Length)
            squares.Add(Poly.Multiply(ring, squares[^1], squares[^1]));
        return ComposeByHalves(ring, f, squares);
    }

    /// <summary>Each pass divides by x − c, and leaves the remainder behind.</summary>
    private static T[] ByHorner<T>(Ring<T> ring, T[] f, T c)
    {
        T[] shifted = Arrays.CopyOf<T>(f);
        for (int done = 0; done < f.Length - 1; done++)
        {
            for (int i = f.Length - 2; i >= done; i--)
                shifted[i] = ring.Add(shifted[i], ring.Multiply(shifted[i + 1], c));
        }
        return shifted;
    }

    private static T[] ComposeByHalves<T>(Ring<T> ring, ReadOnlySpan<T> f, List<T[]> squares)
    {
        if (f.Length <= 1 || ring.Valuation(f) == f.Length)
            return Poly.Of(ring, f);
        int level = BitOperations.Log2((uint)f.Length - 1);
        T[] low = ComposeByHalves(ring, f[..(1 << level)], squares);
        T[] high = ComposeByHalves(ring, f[(1 << level)..], squares);
        return Poly.Add(ring, low, Poly.Multiply(ring, high, squares[level]));
    }
}
