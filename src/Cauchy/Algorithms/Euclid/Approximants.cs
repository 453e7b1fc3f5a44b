namespace Cauchy.Algorithms;

/// <summary>
/// Rational functions from their first terms, by stopping Euclid's algorithm on x^n and the series halfway.
/// O(M(n) log n).
/// </summary>
internal static class Approximants
{
    public static (T[] P, T[] Q)? Pade<T>(Ring<T> ring, T[] f, int m, int n)
    {
        T[] power = Poly.Monomial(ring, m + n + 1);
        var sequence = new RemainderSequence<T>(ring, power, f, floor: m + 1, withCofactors: true);
        return FromDenominator(ring, f, m, sequence.Cofactors(ofNext: true).T);
    }

    /// <summary>The approximant whose denominator is a multiple of q, or null if q has no constant term.</summary>
    public static (T[] P, T[] Q)? FromDenominator<T>(Ring<T> ring, T[] f, int m, T[] q)
    {
        if (ring.IsZero(q[0]))
            return null;
        q = Poly.Divide(ring, q, q[0]);
        return (Poly.Multiply(ring, f, q, m + 1), q);
    }

    /// <summary>The result of Berlekamp and Massey's algorithm.</summary>
    public static T[] MinimalPolynomial<T>(Ring<T> ring, T[] terms)
    {
        int n = terms.Length;
        T[] power = Poly.Monomial(ring, n);
        T[] reversed = Poly.Reverse(ring, terms, n);
        var sequence = new RemainderSequence<T>(ring, power, reversed, floor: (n + 1) / 2, withCofactors: true);
        T[] cofactor = sequence.Cofactors(ofNext: true).T;
        T[] remainder = sequence.Next;

        // A cofactor annihilates the terms once it is longer than its remainder, which takes at most one more division.
        if (remainder.Length >= cofactor.Length)
        {
            T[] quotient = LongDivision.Quotient(ring, sequence.Last, remainder);
            T[] previous = sequence.Cofactors(ofNext: false).T;
            cofactor = Poly.Subtract(ring, previous, Poly.Multiply(ring, quotient, cofactor));
        }
        return Poly.Monic(ring, cofactor);
    }
}
