namespace Cauchy.Kernels;

/// <summary>
/// A complex double with an exponent apart, so that it neither overflows nor underflows. The exponent moves in long
/// strides and only when it must, so most operations are those of plain doubles.
/// </summary>
internal readonly struct WideComplex
{
    private const int Stride = 256;
    private const double Largest = 1e75;
    private const double Smallest = 1e-75;

    // Below every other exponent, so that zero gives way in a sum.
    private const long ZeroExponent = long.MinValue / 4;

    // A shift by so many bits leaves nothing of a double.
    private const int VanishingShift = 4096;

    private WideComplex(double real, double imaginary, long exponent)
    {
        Real = real;
        Imaginary = imaginary;
        Exponent = exponent;
    }

    public static WideComplex Zero => new(0, 0, ZeroExponent);

    public static WideComplex One => new(1, 0, 0);

    public double Real { get; }

    public double Imaginary { get; }

    public long Exponent { get; }

    public bool IsZero => Exponent == ZeroExponent;

    /// <summary>The base-2 logarithm of the modulus.</summary>
    public double Log => Math.Log2(Real * Real + Imaginary * Imaginary) / 2 + Exponent;

    public double Phase => Math.Atan2(Imaginary, Real);

    /// <summary>|Re| + |Im|, which is the modulus or up to √2 times it.</summary>
    public WideComplex Size
    {
        [MethodImpl(Inline)]
        get => new(Math.Abs(Real) + Math.Abs(Imaginary), 0, Exponent);
    }

    [MethodImpl(Inline)]
    public static WideComplex operator +(WideComplex a, WideComplex b) =>
        a.Exponent == b.Exponent ? Of(a.Real + b.Real, a.Imaginary + b.Imaginary, a.Exponent) : UnalignedSum(a, b);

    [MethodImpl(Inline)]
    public static WideComplex operator -(WideComplex a, WideComplex b) =>
        a + new WideComplex(-b.Real, -b.Imaginary, b.Exponent);

    [MethodImpl(Inline)]
    public static WideComplex operator *(WideComplex a, WideComplex b)
    {
        double real = a.Real * b.Real - a.Imaginary * b.Imaginary;
        double imaginary = a.Real * b.Imaginary + a.Imaginary * b.Real;
        return Of(real, imaginary, a.Exponent + b.Exponent);
    }

    /// <summary>(real + i·imaginary)·2^exponent, for finite parts.</summary>
    [MethodImpl(Inline)]
    public static WideComplex Of(double real, double imaginary, long exponent)
    {
        double size = Math.Abs(real) + Math.Abs(imaginary);
        return size is > Smallest and < Largest ? new(real, imaginary, exponent) : Aligned(real, imaginary, exponent);
    }

    public static WideComplex Of(Complex finite) => Aligned(finite.Real, finite.Imaginary, 0);

    /// <summary>(real + i·imaginary)·2^exponent, with the exponent that other numbers of this size have.</summary>
    public static WideComplex Aligned(double real, double imaginary, long exponent)
    {
        double size = Math.Max(Math.Abs(real), Math.Abs(imaginary));
        if (size == 0)
            return Zero;
        long aligned = (exponent + Math.ILogB(size) + Stride / 2) & -Stride;
        int shift = (int)(exponent - aligned);
        return new(Math.ScaleB(real, shift), Math.ScaleB(imaginary, shift), aligned);
    }

    /// <summary>The number with the modulus 2^log.</summary>
    public static WideComplex Polar(double log, double phase)
    {
        double whole = Math.Floor(log);
        double size = double.Exp2(log - whole);
        return Aligned(size * Math.Cos(phase), size * Math.Sin(phase), (long)whole);
    }

    /// <summary>The reciprocal, and zero for zero.</summary>
    [MethodImpl(Inline)]
    public WideComplex Reciprocal()
    {
        if (IsZero)
            return this;
        double scale = 1 / (Real * Real + Imaginary * Imaginary);
        return new(Real * scale, -Imaginary * scale, -Exponent);
    }

    /// <summary>The nearest doubles, which may be zero or infinite.</summary>
    public Complex ToComplex() => new(Shift(Real, Exponent), Shift(Imaginary, Exponent));

    /// <summary>Compares moduli.</summary>
    [MethodImpl(Inline)]
    public bool IsBelow(WideComplex other)
    {
        double square = Real * Real + Imaginary * Imaginary;
        double otherSquare = other.Real * other.Real + other.Imaginary * other.Imaginary;
        return Exponent == other.Exponent
            ? square < otherSquare
            : square < Shift(otherSquare, other.Exponent - Exponent, 2);
    }

    private static double Shift(double value, long bits, int times = 1) =>
        Math.ScaleB(value, times * (int)Math.Clamp(bits, -VanishingShift, VanishingShift));

    private static WideComplex UnalignedSum(WideComplex a, WideComplex b)
    {
        if (a.Exponent < b.Exponent)
            (a, b) = (b, a);
        if (b.IsZero)
            return a;
        long bits = b.Exponent - a.Exponent;
        return Of(a.Real + Shift(b.Real, bits), a.Imaginary + Shift(b.Imaginary, bits), a.Exponent);
    }
}
