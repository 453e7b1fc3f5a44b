using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The roots of a quadratic over a field of odd order q, by their formula. A square root of a is (t + √(t² − a)) to the
/// power (q + 1)/2, for any t where t² − a is no square (Cipolla). O(log q) products.
/// </summary>
internal static class Quadratics
{
    public static bool Suit<T>(IFiniteField<T> field, T[] f) => f.Length == 3 && !field.Order.IsEven;

    /// <summary>The distinct roots, in any order.</summary>
    public static List<T> Roots<T>(Ring<T> ring, IFiniteField<T> field, T[] f)
    {
        T scale = ring.Invert(ring.Add(f[2], f[2]));
        T center = ring.Negate(ring.Multiply(f[1], scale));
        T product = ring.Multiply(ring.Add(f[0], f[0]), scale);
        T square = ring.Subtract(ring.Multiply(center, center), product);
        if (ring.IsZero(square))
            return [center];
        T root = SquareRoot(ring, field, square);
        bool exists = ring.AreEqual(ring.Multiply(root, root), square);
        return exists ? [ring.Add(center, root), ring.Subtract(center, root)] : [];
    }

    /// <summary>The irreducible factors of a monic square-free quadratic.</summary>
    public static List<T[]> Factor<T>(Ring<T> ring, IFiniteField<T> field, T[] f) =>
        Roots(ring, field, f) is [T first, T second]
            ?
            [
                [ring.Negate(first), ring.One],
                [ring.Negate(second), ring.One],
            ]
            : [f];

    /// <summary>A square root of a nonzero element if there is one, and otherwise anything.</summary>
    private static T SquareRoot<T>(Ring<T> ring, IFiniteField<T> field, T a)
    {
        BigInteger order = field.Order;
        if (order % 4 == 3)
            return ring.Raise(a, (order + 1) / 4);

        // Long steps reach every element, and do not linger in a subfield, where all may be squares.
        BigInteger step = order * 5 / 8;
        if ((step % ring.Characteristic).IsZero)
            step++;
        for (BigInteger index = step; ; index = (index + step) % order)
        {
            T t = field.ElementAt(index);
            T radicand = ring.Subtract(ring.Multiply(t, t), a);
            if (!ring.AreEqual(ring.Raise(radicand, order / 2), ring.One))
                return ring.IsZero(radicand) ? t : PowerOfSurd(ring, t, radicand, (order + 1) / 2);
        }
    }

    /// <summary>The u for which (t + √d)^exponent = u + v·√d.</summary>
    private static T PowerOfSurd<T>(Ring<T> ring, T t, T d, BigInteger exponent)
    {
        T u = t;
        T v = ring.One;
        var bits = new Bits(exponent);
        for (int i = bits.Length - 2; i >= 0; i--)
        {
            ring.CheckCancellation();
            T mixed = ring.Multiply(u, v);
            u = ring.Add(ring.Multiply(u, u), ring.Multiply(ring.Multiply(v, v), d));
            v = ring.Add(mixed, mixed);
            if (bits[i])
                (u, v) = (ring.Add(ring.Multiply(u, t), ring.Multiply(v, d)), ring.Add(u, ring.Multiply(v, t)));
        }
        return u;
    }
}
