using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// asinh f = log(f + √(1 + f²)) and atanh f = log((1 + f)/(1 − f))/2, in O(M(n)). In floating point those would cancel
/// for a small f, so they are −i·asin(i·f) and −i·atan(i·f) there.
/// </summary>
internal static class InverseHyperbolics
{
    /// <summary>The first n ≥ 1 terms.</summary>
    public static T[] Apply<T>(Ring<T> ring, bool isTangent, T[] f, int n)
    {
        if (ring.Inexact is { } inexact)
            return Rotated(ring, inexact, isTangent, f, n);
        if (f.Length == 0)
            return [];
        if (!ring.IsZero(f[0]))
        {
            throw new UndefinedResultException(
                $"{(isTangent ? "atanh" : "asinh")} needs a series whose constant term is 0, but it is {ring.Show(f[0])}: "
                    + $"the result would not lie in {ring}."
            );
        }

        // Both are f + O(f³). The formulas divide by 2, and over the integers have fractions on the way.
        int valuation = ring.Valuation(f);
        int terms = (n - 1) / valuation + 1;
        if (terms <= 3)
            return f;
        if (ring is { Fractions: { } fractions, DividesExactly: true })
        {
            Rational[] exact = Apply(Lifts.Rationals(ring), isTangent, Array.ConvertAll(f, fractions.ToRational), n);
            return Array.ConvertAll(exact, fractions.FromRational);
        }

        if (!ring.Characteristic.IsZero)
            Tables.RequireUnits(ring, terms, valuation);
        if (isTangent)
        {
            T[] quotient = SeriesQuotient.Divide(
                ring,
                Poly.Add(ring, [ring.One], f),
                Poly.Subtract(ring, [ring.One], f),
                n
            );
            return Poly.Divide(ring, Log(quotient), ring.FromInteger(2));
        }

        T[] square = Poly.Of(ring, Poly.Add(ring, [ring.One], Poly.Multiply(ring, f, f, n)));
        FoundRoot<T> root = ring.Methods().SeriesRoot(square, 1, 2, n);
        return root.Failure is null && root.Known >= n
            ? Log(Poly.Add(ring, f, root.Terms))
            : throw new UndefinedResultException(
                $"asinh needs the square root of 1 + f^2, which {ring} does not have."
            );

        T[] Log(T[] g) => ring.Methods().Apply(SeriesFunction.Log, Poly.Of(ring, g), n);
    }

    private static T[] Rotated<T>(Ring<T> ring, IInexact<T> inexact, bool isTangent, T[] f, int n)
    {
        Complex center = Center.Of(inexact, f).High;
        bool isOutside =
            center.Imaginary == 0 && (inexact.IsComplex ? Math.Abs(center.Real) == 1 : Math.Abs(center.Real) >= 1);
        if (isTangent && isOutside)
        {
            throw new UndefinedResultException(
                $"atanh is not defined at {ring.Show(f[0])}, which is the series' constant term."
            );
        }

        if (!isTangent && n > 1 && center * center == -1)
            throw new UndefinedResultException($"asinh has no power series at {ring.Show(f[0])}.");
        Complex[] rotated = Array.ConvertAll(f, term => Center.Rotate(inexact.ToComplex(term)));
        Complex[] g = ring.Lend(Ring.Complexes)
            .Methods()
            .Apply(isTangent ? SeriesFunction.Atan : SeriesFunction.Asin, rotated, n);
        return Array.ConvertAll(g, term => ring.Reduce(inexact.FromComplex(-Center.Rotate(term))));
    }
}
