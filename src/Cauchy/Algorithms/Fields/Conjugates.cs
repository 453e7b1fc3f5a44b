using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The images a, a^p, a^(p²), ... of an element of GF(p^k), which are the roots of its minimal polynomial.
/// </summary>
internal static class Conjugates
{
    /// <summary>The k of a field of p^k elements.</summary>
    public static int DegreeOf<T>(Ring<T> ring, IFiniteField<T> field)
    {
        BigInteger order = field.Order;
        return IntegerFactoring.Remove(ref order, ring.Characteristic);
    }

    /// <summary>
    /// Where to start looking for an element whose order is a multiple of n. The first elements may form a subfield,
    /// far too large to search, that has none.
    /// </summary>
    public static BigInteger FirstCandidate<T>(Ring<T> ring, IFiniteField<T> field, BigInteger n)
    {
        int degree = DegreeOf(ring, field);
        for (int d = degree / 2; d > 0; d--)
        {
            var size = BigInteger.Pow(ring.Characteristic, d);
            IEnumerable<T> basis = Enumerable
                .Range(0, d)
                .Select(i => field.ElementAt(BigInteger.Pow(ring.Characteristic, i)));
            if (degree % d == 0 && !((size - 1) % n).IsZero && basis.All(a => ring.AreEqual(ring.Raise(a, size), a)))
                return size;
        }
        return BigInteger.One;
    }

    /// <summary>Over the prime field. O(k log p) products of elements.</summary>
    public static T[] MinimalPolynomial<T>(Ring<T> ring, T a)
    {
        List<T> conjugates = [];
        T image = a;
        do
        {
            conjugates.Add(image);
            image = ring.Raise(image, ring.Characteristic);
        } while (!ring.AreEqual(image, a));
        return Poly.ProductOfLinear(ring, [.. conjugates]);
    }
}
