using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The point High + Low at which a function is expanded, where Low is what a double leaves out. Its functions keep
/// their digits near zeros, poles and branch points (Kahan, "Branch cuts for complex elementary functions"). The sign
/// of a zero plays no part: on a cut, log and asin take the value from above, and atan is odd.
/// </summary>
internal readonly record struct Center(Complex High, Complex Low = default)
{
    /// <summary>1 + z.</summary>
    public Complex OnePlus => 1 + High + Low + Complex.Zero;

    /// <summary>1 − z.</summary>
    public Complex OneMinus => (-this).OnePlus;

    public Center TimesI => new(Rotate(High), Rotate(Low));

    public Center Doubled => new(High + High, Low + Low);

    /// <summary>e^z over its modulus.</summary>
    public Complex Direction => Turn(High.Imaginary) * Turn(Low.Imaginary);

    public Complex Exp
    {
        get
        {
            double size = Math.Exp(High.Real);
            return Times(double.IsNormal(size) ? size * Math.Exp(Low.Real) : size, Direction);
        }
    }

    public Complex Sinh => Low == 0 ? SinhOf(High) : SinhOf(High) * CoshOf(Low) + CoshOf(High) * SinhOf(Low);

    public Complex Cosh => Low == 0 ? CoshOf(High) : CoshOf(High) * CoshOf(Low) + SinhOf(High) * SinhOf(Low);

    /// <summary>For a real part at which the cosh does not overflow.</summary>
    public Complex Tanh =>
        (High, Low == 0) switch
        {
            ({ Imaginary: 0 }, true) => Math.Tanh(High.Real),
            ({ Real: 0 }, true) => new Complex(0, Math.Tan(High.Imaginary)),
            _ => Sinh / Cosh,
        };

    public Complex Log
    {
        get
        {
            Complex z = High + Complex.Zero;
            var log = new Complex(LogOfSize(z), z.Phase);
            return Low == 0 ? log : log + Low / z;
        }
    }

    public Complex Asin
    {
        get
        {
            if (IsRealDouble && Math.Abs(High.Real) <= 1)
                return Math.Asin(High.Real);
            double imaginary = Math.Asinh((Complex.Conjugate(RootOfOneMinus) * Complex.Sqrt(OnePlus)).Imaginary);
            return new(Math.Atan2(High.Real, CosineOfAsin.Real + 0), imaginary);
        }
    }

    /// <summary>√(1 − z²), on the branch of <see cref="Asin"/>.</summary>
    public Complex CosineOfAsin => RootOfOneMinus * Complex.Sqrt(OnePlus);

    public Complex Atan
    {
        get
        {
            if (IsRealDouble)
                return Math.Atan(High.Real);
            Complex above = TimesI.OnePlus;
            Complex below = TimesI.OneMinus;
            double radius = double.Hypot(1, High.Magnitude);
            double tanh = 2 * (High.Imaginary / radius) / radius;
            double log = Math.Abs(tanh) < 0.5 ? Math.Atanh(tanh) : LogOfSize(below) - LogOfSize(above);
            return new((above.Phase - below.Phase) / 2, log / 2);
        }
    }

    private bool IsRealDouble => High.Imaginary == 0 && Low == 0;

    private Complex RootOfOneMinus => Complex.Conjugate(Complex.Sqrt(Complex.Conjugate(OneMinus)));

    public static Center operator -(Center z) => new(-z.High, -z.Low);

    /// <summary>The constant term of a series.</summary>
    public static Center Of<T>(IInexact<T> inexact, T[] f) => new(f.Length > 0 ? inexact.ToComplex(f[0]) : 0);

    /// <summary>i·z, in which an infinite part does not spoil the other.</summary>
    public static Complex Rotate(Complex z) => new(-z.Imaginary, z.Real);

    private static Complex Turn(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    private static Complex Times(double size, Complex z) =>
        new(size * z.Real, z.Imaginary == 0 ? 0 : size * z.Imaginary);

    private static Complex SinhOf(Complex z) =>
        new(Math.Sinh(z.Real) * Math.Cos(z.Imaginary), Math.Cosh(z.Real) * Math.Sin(z.Imaginary));

    private static Complex CoshOf(Complex z) =>
        new(Math.Cosh(z.Real) * Math.Cos(z.Imaginary), Math.Sinh(z.Real) * Math.Sin(z.Imaginary));

    /// <summary>log |z|. Near the unit circle it comes from |z|² − 1, since the modulus would round to 1.</summary>
    private static double LogOfSize(Complex z)
    {
        double larger = Math.Max(Math.Abs(z.Real), Math.Abs(z.Imaginary));
        double smaller = Math.Min(Math.Abs(z.Real), Math.Abs(z.Imaginary));
        if (smaller == 0)
            return Math.Log(larger);
        if (larger is < 0.5 or > 2)
            return Math.Log(larger) + Math.Log(double.Hypot(1, smaller / larger));
        double excess = (larger - 1) * (larger + 1) + smaller * smaller;
        return Math.Atanh(excess / (2 + excess));
    }
}
