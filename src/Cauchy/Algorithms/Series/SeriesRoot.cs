using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Roots of a series with any nonzero constant term: that term's root, times the root of a series that starts with 1.
/// Modulo a prime p, a p-th root only divides the exponents by p. O(M(n)).
/// </summary>
internal static class SeriesRoot
{
    /// <summary>f^(numerator/degree) and its number of known terms, from n terms of f; or the reason why there is none.</summary>
    public static (T[] Terms, int Known, string? Failure) Find<T>(Ring<T> ring, T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        if (ring is IntegerRing)
        {
            (Rational[] terms, int known, string? failure) = Find(Lifts.Rationals(ring), Lifts.ToRationals(f), numerator, degree, n);
            int first = Array.FindIndex(terms, term => !Rational.IsInteger(term));
            return first < 0
                ? (Lifts.FromRationals<T>(terms), known, failure)
                : ([], 0, $"it would have the coefficient {Ring<T>.Brief(terms[first])}, which needs the rationals");
        }

        if (ring.IsPrimeField && (degree % ring.Modulus).IsZero)
        {
            int p = (int)BigInteger.Min(ring.Modulus, n);
            if (f.Where((term, i) => i % p != 0 && !ring.IsZero(term)).Any())
            {
                return ([], 0, $"modulo {ring.Modulus}, such a power has only exponents that {ring.Modulus} divides");
            }

            return Find(ring, [.. f.Where((_, i) => i % p == 0)], numerator, degree / ring.Modulus, (n - 1) / p + 1);
        }

        ring.Invert(f[0]);
        if (n > 1 && !ring.TryInvert(ring.FromInteger(degree), out _))
        {
            throw ring.NotInvertible(ring.FromInteger(degree), Ring<T>.Brief(degree), ", so the root is not determined.");
        }

        if (!Factoring.TryRoot(ring, f[0], degree, out T lowest)) return ([], 0, $"its lowest coefficient, {Ring<T>.Brief(f[0])}, has none in {ring}");
        bool isOne = ring.AreEqual(f[0], ring.One);
        T[] unit = isOne ? f : Poly.Divide(ring, f, f[0]);
        T[] root = degree.IsOne ? SeriesPower.Pow(ring, unit, numerator, n) : SeriesPower.Root(ring, unit, numerator, degree, n);
        return (isOne ? root : Poly.Scale(ring, root, ring.IsExact ? ring.Pow(lowest, numerator) : Power(f[0], numerator, degree)), n, null);
    }

    /// <summary>"square root", "cube root" or "root of degree 5".</summary>
    public static string Name(BigInteger degree) => degree == 2 ? "square root" : degree == 3 ? "cube root" : $"root of degree {Ring<int>.Brief(degree)}";

    // A power of the rounded root would multiply its error by the numerator.
    private static T Power<T>(T value, BigInteger numerator, BigInteger degree)
    {
        (Complex z, double exponent) = (Lifts.ToComplex(value), (double)new Rational(numerator, degree));
        double size = exponent == 1.0 / 3 ? Math.Cbrt(z.Magnitude) : Math.Pow(z.Magnitude, exponent);
        return Lifts.FromComplex<T>(value is Complex ? size * Fft.Rotation(-z.Phase / Math.Tau * exponent) : z.Real < 0 && !numerator.IsEven ? -size : size);
    }
}
