using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Between ordinary and exponential generating functions, in O(n).</summary>
internal static class Factorials
{
    /// <summary>Multiplies coefficient k by k!, or divides it.</summary>
    public static T[] Scale<T>(Ring<T> ring, T[] f, bool divide)
    {
        if (divide && ring is IntegerRing) return Lifts.FromRationals<T>(Scale(Lifts.Rationals(ring), Lifts.ToRationals(f), divide));
        T[] scaled = Arrays.CopyOf<T>(f);
        if (ring.IsExact) Tables.ScaleByFactorials(ring, scaled, divide);
        else ScaleInexactly(scaled, divide);
        return Poly.Finish(ring, scaled);
    }

    // The factorial keeps its exponent apart, since it overflows long before the results do.
    private static void ScaleInexactly<T>(T[] f, bool divide)
    {
        (double mantissa, long exponent) = (1, 0);
        for (int k = 2; k < f.Length; k++)
        {
            int shift = Math.ILogB(mantissa * k);
            (mantissa, exponent) = (Math.ScaleB(mantissa * k, -shift), Math.Min(exponent + shift, 1 << 16));
            double Apply(double part) => divide ? Math.ScaleB(part / mantissa, (int)-exponent) : Math.ScaleB(part, (int)exponent) * mantissa;
            Complex z = Lifts.ToComplex(f[k]);
            f[k] = Lifts.FromComplex<T>(new Complex(Apply(z.Real), Apply(z.Imaginary)));
        }
    }
}
