namespace Cauchy.Algorithms;

/// <summary>
/// Newton's identities as series: ∏(1 − r·x) = exp(−Σ p_k·x^k/k) for the power sums p_k of the roots r. O(M(n)).
/// </summary>
internal static class NewtonSums
{
    /// <summary>p_0, ..., p_(count − 1), which are the coefficients of f′/f in powers of 1/x.</summary>
    public static T[] Of<T>(Ring<T> ring, T[] f, int count)
    {
        T[] sums = Arrays.Uninitialized<T>(count);
        T[] slope = Poly.Reverse(ring, Poly.Derivative(ring, f), f.Length - 1);
        SeriesQuotient.Divide(ring, slope, Poly.Reverse(ring, f, f.Length), sums);
        return sums;
    }

    /// <summary>The monic polynomial of degree n with the power sums p_0, ..., p_n.</summary>
    public static T[] ToPolynomial<T>(Ring<T> ring, T[] sums)
    {
        if (ring is { Fractions: { } fractions, DividesExactly: true })
        {
            Rational[] monic = ToPolynomial(Lifts.Rationals(ring), Array.ConvertAll(sums, fractions.ToRational));
            return Array.ConvertAll(monic, fractions.FromRational);
        }

        int length = sums.Length;
        if (!Tables.HasUnits(ring, length))
        {
            int index = ring.FirstNonUnit(length - 1);
            throw ring.NotInvertible(
                ring.FromInteger(index),
                $"{index}",
                ", so power sums do not determine the roots."
            );
        }

        T[] logarithm = Poly.Integral(ring, Poly.Negate(ring, sums.AsSpan(1)));
        return Poly.Reverse(ring, ring.Methods().Apply(SeriesFunction.Exp, logarithm, length), length);
    }
}
