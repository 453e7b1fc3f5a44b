namespace Cauchy.Algorithms;

/// <summary>
/// Arithmetic modulo x^n − 1 or x^n + 1. A remainder is a sum of blocks, in O(n) for each. For a power of two n, a
/// product is one transform of length n, which is half the plain product's.
/// </summary>
internal sealed class WrapAround<T>(int degree, bool negates)
{
    /// <summary>Null unless the modulus is one of the two, or its negation.</summary>
    public static WrapAround<T>? Of(Ring<T> ring, T[] modulus)
    {
        int degree = modulus.Length - 1;
        if (degree < 1 || ring.CountNonzero(modulus, 2) != 2 || !IsSign(modulus[0]) || !IsSign(modulus[^1]))
            return null;
        return new(degree, negates: !ring.IsZero(ring.Add(modulus[0], modulus[^1])));

        bool IsSign(T a) => ring.AreEqual(a, ring.One) || ring.IsZero(ring.Add(a, ring.One));
    }

    public T[] Reduce(Ring<T> ring, ReadOnlySpan<T> a)
    {
        T[] remainder = Arrays.Uninitialized<T>(Math.Min(degree, a.Length));
        a[..remainder.Length].CopyTo(remainder);
        bool subtracts = negates;
        for (int at = degree; at < a.Length; at += degree, subtracts ^= negates)
        {
            ring.CheckCancellation();
            ReadOnlySpan<T> block = a.Window(at, degree);
            Span<T> sum = remainder.AsSpan(0, block.Length);
            if (subtracts)
                ring.Subtract(sum, block, sum);
            else
                ring.Add(sum, block, sum);
        }
        return ring.Canonical(remainder);
    }

    /// <summary>The remainder of a product of remainders, or null where no transform would save work.</summary>
    public T[]? TryMultiply(Ring<T> ring, T[] a, T[] b)
    {
        bool isLong =
            degree >= Thresholds.ShortestWrap && Math.Min(a.Length, b.Length) > ring.Thresholds.DirectProduct / 2;
        if (!isLong || !BitOperations.IsPow2(degree) || a.Length + b.Length - 1 <= degree)
            return null;
        int length = negates ? 2 * degree : degree;
        if (ring.ProductEngineFor(length, Math.Min(a.Length, b.Length)) is not { } engine)
            return null;

        T[] product = Arrays.Uninitialized<T>(degree);
        if (negates)
            engine.MultiplyNegacyclic(a, b, product, ring.Execution);
        else
            engine.Multiply(a, b, degree, degree, 0, product, ring.Execution);
        return ring.Canonical(product);
    }
}
