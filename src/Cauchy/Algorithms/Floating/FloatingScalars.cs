using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Roots, powers and factorials of single rounded numbers.</summary>
internal static class FloatingScalars
{
    // Past this, any finite number overflows or vanishes.
    private const int HugeExponent = 1 << 16;

    /// <summary>The principal complex root, or in a real ring the real one.</summary>
    public static bool TryRoot<T>(IInexact<T> inexact, T a, BigInteger degree, out T root)
    {
        Complex z = inexact.ToComplex(a);
        if (inexact.IsComplex && (z.Imaginary != 0 || z.Real < 0))
        {
            root = inexact.FromComplex(degree == 2 ? Complex.Sqrt(z) : Complex.Pow(z, 1 / (double)degree));
            return true;
        }
        root = inexact.FromComplex(Math.Sign(z.Real) * PowerOfSize(z.Magnitude, 1 / (double)degree));
        return !(z.Real < 0 && degree.IsEven);
    }

    /// <summary>A power of the root that <see cref="TryRoot"/> finds.</summary>
    public static T Power<T>(IInexact<T> inexact, T a, BigInteger numerator, BigInteger degree)
    {
        Complex z = inexact.ToComplex(a);
        double exponent = (double)new Rational(numerator, degree);
        double size = PowerOfSize(z.Magnitude, exponent);
        if (inexact.IsComplex)
            return inexact.FromComplex(size * Fft.Rotation(-z.Phase / Math.Tau * exponent));
        return inexact.FromComplex(z.Real < 0 && !numerator.IsEven ? -size : size);
    }

    /// <summary>The factorial keeps its exponent apart, since it overflows long before the results do.</summary>
    public static T[] ScaleByFactorials<T>(IInexact<T> inexact, T[] f, bool divide)
    {
        T[] scaled = [.. f];
        double mantissa = 1;
        int exponent = 0;
        for (int k = 2; k < f.Length; k++)
        {
            int shift = Math.ILogB(mantissa * k);
            mantissa = Math.ScaleB(mantissa * k, -shift);
            exponent = Math.Min(exponent + shift, HugeExponent);
            Complex z = inexact.ToComplex(f[k]);
            scaled[k] = inexact.FromComplex(new Complex(Scale(z.Real), Scale(z.Imaginary)));
        }
        return scaled;

        double Scale(double part) =>
            divide ? Math.ScaleB(part / mantissa, -exponent) : Math.ScaleB(part, exponent) * mantissa;
    }

    private static double PowerOfSize(double size, double exponent) =>
        exponent == 1.0 / 3 ? Math.Cbrt(size) : Math.Pow(size, exponent);
}
