using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Roots, powers and factorials of single rounded numbers.</summary>
internal static class FloatingScalars
{
    // Past this, any finite number overflows or vanishes.
    private const int HugeExponent = 1 << 16;

    // A smaller relative correction could spoil a power that came out exactly.
    private const double Noticeable = 4e-16;

    /// <summary>The principal complex root, or in a real ring the real one.</summary>
    public static bool TryRoot<T>(IInexact<T> inexact, T a, BigInteger degree, out T root)
    {
        Complex z = inexact.ToComplex(a);
        root = inexact.IsComplex && degree == 2 ? inexact.FromComplex(Complex.Sqrt(z)) : Power(inexact, a, 1, degree);
        return inexact.IsComplex || !(z.Real < 0 && degree.IsEven);
    }

    /// <summary>A power of the root that <see cref="TryRoot"/> finds.</summary>
    public static T Power<T>(IInexact<T> inexact, T a, BigInteger numerator, BigInteger degree)
    {
        // Adding zero turns −0 into 0, so that the cut belongs to its upper side.
        Complex z = inexact.ToComplex(a) + Complex.Zero;
        var exponent = new Rational(numerator, degree);
        double size = PowerOfSize(z.Magnitude, exponent);
        if (inexact.IsComplex)
            return inexact.FromComplex(size * Fft.Rotation(-z.Phase / Math.Tau * (double)exponent));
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

    public static bool AreFinite<T>(IInexact<T> inexact, T[] f) =>
        Array.TrueForAll(f, term => Complex.IsFinite(inexact.ToComplex(term)));

    /// <summary>The base-2 logarithm of the modulus.</summary>
    public static double BitsOf<T>(IInexact<T> inexact, T a) => Math.Log2(inexact.ToComplex(a).Magnitude);

    /// <summary>The rounding of the exponent counts for as much as the logarithm of the size, and is undone.</summary>
    private static double PowerOfSize(double size, Rational exponent)
    {
        double rounded = (double)exponent;
        if (rounded == 1.0 / 3)
            return Math.Cbrt(size);
        double power = Math.Pow(size, rounded);
        if (!double.IsNormal(power) || !double.IsFinite(rounded))
            return power;
        double error = (double)(exponent - (Rational)rounded) * Math.Log(size);
        return Math.Abs(error) > Noticeable ? power + power * error : power;
    }
}
