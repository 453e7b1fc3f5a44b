using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Rational functions from their first terms, by stopping Euclid's algorithm on x^n and the series halfway. O(M(n) log n).</summary>
internal static class Approximants
{
    /// <summary>p/q = f + O(x^(m+n+1)) with q(0) = 1, deg p ≤ m and deg q ≤ n; or null.</summary>
    public static (T[] P, T[] Q)? Pade<T>(Ring<T> ring, T[] f, int m, int n)
    {
        if (ring is IntegerRing)
        {
            return Pade(Lifts.Rationals(ring), Lifts.ToRationals(f), m, n) is var (top, bottom) ? (Lifts.FromRationals<T>(top), Lifts.FromRationals<T>(bottom)) : null;
        }
        f = Poly.Of(ring, f.Window(0, m + n + 1));
        T[] q = ring.IsExact
            ? new RemainderSequence<T>(ring, Poly.Shift(ring, [ring.One], m + n + 1), f, m + 1, withCofactors: true).Cofactors(ofNext: true).T
            : DenominatorByElimination(ring, f, m, n);
        if (ring.IsZero(q[0])) return null;
        q = Poly.Divide(ring, q, q[0]);
        return (Poly.Multiply(ring, f, q, m + 1), q);
    }

    /// <summary>The monic characteristic polynomial of least degree for the terms: the result of Berlekamp and Massey's algorithm.</summary>
    public static T[] MinimalPolynomial<T>(Ring<T> ring, T[] terms)
    {
        Lifts.RequireExact(ring, "The shortest recurrence");
        if (ring is IntegerRing) return Lifts.FromRationals<T>(MinimalPolynomial(Lifts.Rationals(ring), Lifts.ToRationals(terms)));
        int n = terms.Length;
        var sequence = new RemainderSequence<T>(ring, Poly.Shift(ring, [ring.One], n), Poly.Reverse(ring, terms, n), (n + 1) / 2, withCofactors: true);
        (T[] t, T[] remainder) = (sequence.Cofactors(ofNext: true).T, sequence.Next);

        // A cofactor annihilates the terms once it is longer than its remainder, which takes at most one more division.
        if (remainder.Length >= t.Length)
        {
            t = Poly.Subtract(ring, sequence.Cofactors(ofNext: false).T, Poly.Multiply(ring, LongDivision.Quotient(ring, sequence.Last, remainder), t));
        }
        return Poly.Monic(ring, t);
    }

    private static T[] DenominatorByElimination<T>(Ring<T> ring, T[] f, int m, int n)
    {
        Elimination.CheckOrder(n);
        var rows = new T[n][];
        for (int i = 0; i < n; i++)
        {
            rows[i] = new T[n + 1];
            for (int j = 0, k = m + 1 + i; j <= n && k >= 0; j++, k--) rows[i][j] = k < f.Length ? f[k] : ring.Zero;
        }
        return Elimination.NullVector(ring, rows, n + 1)!;
    }
}
