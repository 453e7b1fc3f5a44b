using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The values at c, c + 1, ... of the polynomial with given values at 0, 1, ..., n − 1.</summary>
internal static class SampleShift
{
    public static T[] ByInterpolation<T>(Ring<T> ring, T[] values, T c, int count)
    {
        Tables.RequireUnits(ring, values.Length);
        T[] f = ring.Methods().Interpolate(Tables.Run(ring, ring.Zero, values.Length), values);
        return Multipoint.Evaluate(ring, f, Tables.Run(ring, c, count));
    }

    /// <summary>Lagrange's formula as one middle product, for a prime of at least n. O(M(n + count)).</summary>
    public static T[] ModuloPrime<T>(Ring<T> ring, IResidues<T> residues, T[] values, T c, int count)
    {
        int n = values.Length;
        using var scratch = Scratch.Open();
        Span<T> weights = scratch.Take<T>(n);
        Weigh(ring, values, weights);

        // Where a gap to a node is zero, the answer is that node's value; a 1 stands in meanwhile.
        Span<T> gaps = scratch.Take<T>(n + count - 1);
        ring.Count(ring.Subtract(c, ring.FromInteger(n - 1)), gaps);
        List<int> hits = [];
        for (BigInteger t = residues.ToInteger(ring.Negate(gaps[0])); t < gaps.Length; t += ring.Modulus)
            hits.Add((int)t);
        foreach (int t in hits)
            gaps[t] = ring.One;

        Span<T> running = scratch.Copy<T>(gaps);
        ring.PrefixProducts(running);
        Tables.InvertAll(ring, gaps);
        T[] result = Arrays.Uninitialized<T>(count);
        ring.Product(gaps, weights, n - 1, result);

        // Each sum is multiplied by its n gaps, which is a quotient of two running products.
        ring.Multiply(result, running[(n - 1)..], result);
        Tables.InvertAll(ring, running[..(count - 1)]);
        ring.Multiply(result.AsSpan(1), running[..(count - 1)], result.AsSpan(1));
        foreach (int t in hits)
        {
            for (int i = Math.Max(0, t - n + 1); i <= Math.Min(t, count - 1); i++)
                result[i] = values[i + n - 1 - t];
        }
        return result;
    }

    /// <summary>Divides value i by the product of i − j over the other nodes j.</summary>
    private static void Weigh<T>(Ring<T> ring, T[] values, Span<T> weights)
    {
        using var scratch = Scratch.Open();
        Tables.Factorials(ring, weights);
        Span<T> inverses = Tables.InverseFactorials(ring, scratch, weights);
        ring.Multiply(values, inverses, weights);
        Tables.ScaleVariable(ring, inverses, ring.Negate(ring.One));
        inverses.Reverse();
        ring.Multiply(weights, inverses, weights);
    }
}
