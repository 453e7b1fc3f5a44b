namespace Cauchy.Algorithms;

/// <summary>Greatest common divisors and inverses from the remainder sequence. O(M(n) log n).</summary>
internal static class Euclid
{
    public static T[] Gcd<T>(Ring<T> ring, T[] a, T[] b)
    {
        // Of two with the same degree, the first must have a unit to lead it.
        bool needsUnit = a.Length == b.Length && a.Length > 0 && ring.FiniteField is null;
        if (a.Length < b.Length || (needsUnit && !ring.TryInvert(a[^1], out _)))
            (a, b) = (b, a);
        return b.Length == 0 ? Poly.Monic(ring, a) : new RemainderSequence<T>(ring, a, b).MonicLast;
    }

    public static (T[] Gcd, T[] S, T[] T) Extended<T>(Ring<T> ring, T[] a, T[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return ExtendedWithZero(ring, a, b);
        bool swaps = a.Length <= b.Length;
        var sequence = new RemainderSequence<T>(ring, swaps ? b : a, swaps ? a : b, withCofactors: true);
        (T[] gcd, T[] s, T[] t) = sequence.MonicLastAndCofactors();
        return swaps ? (gcd, t, s) : (gcd, s, t);
    }

    public static Matrix<T> Half<T>(Ring<T> ring, T[] a, T[] b)
    {
        var sequence = new RemainderSequence<T>(ring, a, b, floor: a.Length / 2, withCofactors: true);
        (T[] s, T[] t) = sequence.Cofactors(ofNext: false);
        (T[] u, T[] v) = sequence.Cofactors(ofNext: true);
        return new(s, t, u, v);
    }

    public static T[]? Inverse<T>(Ring<T> ring, T[] a, T[] m)
    {
        a = LongDivision.Remainder(ring, a, m);

        // The residues are defined only if this exists, however short a is.
        if (ring.FiniteField is null)
            ring.Invert(m[^1]);
        if (m.Length == 1)
            return [];
        (T[] gcd, T[] s, _) = ring.Methods().ExtendedGcd(a, m);
        return gcd.Length == 1 ? s : null;
    }

    private static (T[] Gcd, T[] S, T[] T) ExtendedWithZero<T>(Ring<T> ring, T[] a, T[] b)
    {
        T[] other = a.Length == 0 ? b : a;
        T[] gcd = ring.Methods().Gcd(a, b);
        T[] unit = other.Length == 0 ? [] : [ring.Divide(gcd[^1], other[^1])];
        return a.Length == 0 ? (gcd, [], unit) : (gcd, unit, []);
    }
}
