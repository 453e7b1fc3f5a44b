using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Certified roots as doubles: over R the distinct real ones, and over C all, each as often as it occurs.
/// </summary>
internal static class FloatingRoots
{
    // A rounded number ends in 12 zero bits only once in 4096 times.
    private const int ShortBits = 41;

    /// <summary>The roots of a polynomial in doubles, which are taken at their exact values.</summary>
    public static List<T> Of<T>(Ring<T> ring, T[] f)
    {
        IInexact<T> inexact = ring.Inexact!;
        (Rational[] real, Rational[] imaginary) = ExactParts(inexact, f);
        var roots = new CertifiedRoots(Lifts.Rationals(ring), real, imaginary);
        if (inexact.IsComplex || Array.TrueForAll(real, IsEvidentlyExact))
            return Of(inexact, roots);
        var clusters = new RootClusters(Lifts.Rationals(ring), real);
        return clusters.RealRoots(roots.Find(Rounding.Double, onlyReal: false)).ConvertAll(x => inexact.FromComplex(x));
    }

    public static List<T> Of<T>(IInexact<T> inexact, CertifiedRoots roots)
    {
        List<T> values = [];
        foreach (RootBox box in roots.Find(Rounding.Double, onlyReal: !inexact.IsComplex))
        {
            T value = inexact.FromComplex(new Complex(InRange(box.Real), InRange(box.Imaginary)));
            values.AddRange(Enumerable.Repeat(value, inexact.IsComplex ? box.Multiplicity : 1));
        }

        return values;
    }

    public static (Rational[] Real, Rational[] Imaginary) ExactParts<T>(IInexact<T> inexact, T[] f)
    {
        Complex[] values = Array.ConvertAll(f, inexact.ToComplex);
        if (!Array.TrueForAll(values, Complex.IsFinite))
            throw new UndefinedResultException("A polynomial with a NaN or an infinity has no roots to find.");
        return (Array.ConvertAll(values, z => (Rational)z.Real), Array.ConvertAll(values, z => (Rational)z.Imaginary));
    }

    /// <summary>The double, which may have overflowed or vanished.</summary>
    public static double ToDouble(RootPart part) => Math.ScaleB((long)part.Value.Significand, (int)part.Value.Exponent);

    public static double InRange(RootPart part)
    {
        double value = ToDouble(part);
        if (double.IsFinite(value) && (value != 0 || part.IsZero))
            return value;
        throw new UndefinedResultException(
            $"A root, or a part of one, is too {(value == 0 ? "small" : "large")} for a double. "
                + "Ask for a number of digits (--digits, or RealRoots and ComplexRoots)."
        );
    }

    private static bool IsEvidentlyExact(Rational value) =>
        Rational.IsInteger(value) && Limbs.BitsOf(value.Numerator) <= Dyadic.DoubleBits
        || new Dyadic(value.Numerator, 0, 0).Reduced().Bits <= ShortBits;
}
