namespace Cauchy.Kernels;

/// <summary>The complex number (Real + i·Imaginary)·2^Exponent. Sums and products are exact.</summary>
internal readonly record struct Dyadic(BigInteger Real, BigInteger Imaginary, long Exponent)
{
    /// <summary>The bits in the significand of a double.</summary>
    public const int DoubleBits = 53;

    public bool IsZero => Real.IsZero && Imaginary.IsZero;

    /// <summary>The length of the longer part.</summary>
    public long Bits => Math.Max(Limbs.BitsOf(Real), Limbs.BitsOf(Imaginary));

    /// <summary>The base-2 logarithm of the modulus.</summary>
    public double Log => ToWide().Log;

    public Dyadic RealPart => new(Real, 0, Exponent);

    /// <summary>The imaginary part, as a real number.</summary>
    public Dyadic ImaginaryPart => new(Imaginary, 0, Exponent);

    public Dyadic Conjugate => new(Real, -Imaginary, Exponent);

    public Dyadic TimesI => new(-Imaginary, Real, Exponent);

    public static Dyadic operator -(Dyadic a) => new(-a.Real, -a.Imaginary, a.Exponent);

    public static Dyadic operator -(Dyadic a, Dyadic b) => a + -b;

    public static Dyadic operator +(Dyadic a, Dyadic b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        long exponent = Math.Min(a.Exponent, b.Exponent);
        Dyadic x = a.InUnits(exponent);
        Dyadic y = b.InUnits(exponent);
        return new(x.Real + y.Real, x.Imaginary + y.Imaginary, exponent);
    }

    public static Dyadic PowerOfTwo(long exponent) => new(1, 0, exponent);

    /// <summary>The number with its longer part cut to 53 bits. A real double is kept exactly.</summary>
    public static Dyadic From(WideComplex value)
    {
        if (value.IsZero)
            return default;
        int shift = DoubleBits - 1 - Math.ILogB(Math.Max(Math.Abs(value.Real), Math.Abs(value.Imaginary)));
        long real = (long)Math.ScaleB(value.Real, shift);
        long imaginary = (long)Math.ScaleB(value.Imaginary, shift);
        return new(real, imaginary, value.Exponent - shift);
    }

    /// <summary>The number to within 2^-52 of its modulus, and exactly if it has at most 53 bits.</summary>
    public WideComplex ToWide()
    {
        Dyadic leading = Cut(62);
        return WideComplex.Aligned((long)leading.Real, (long)leading.Imaginary, leading.Exponent);
    }

    public Dyadic Times(Dyadic other, CancellationToken token)
    {
        BigInteger real =
            BigMath.Multiply(Real, other.Real, token) - BigMath.Multiply(Imaginary, other.Imaginary, token);
        BigInteger imaginary =
            BigMath.Multiply(Real, other.Imaginary, token) + BigMath.Multiply(Imaginary, other.Real, token);
        return new(real, imaginary, Exponent + other.Exponent);
    }

    /// <summary>The quotient, with each part off by less than two units of 2^exponent.</summary>
    public Dyadic Over(Dyadic divisor, long exponent, CancellationToken token)
    {
        if (!divisor.Imaginary.IsZero)
            return Times(divisor.Conjugate, token).Over(divisor.Times(divisor.Conjugate, token), exponent, token);
        Dyadic top = InUnits(exponent + divisor.Exponent);
        BigInteger real = BigMath.Quotient(top.Real, divisor.Real, token);
        BigInteger imaginary = BigMath.Quotient(top.Imaginary, divisor.Real, token);
        return new(real, imaginary, exponent);
    }

    /// <summary>Rounds each part down to a multiple of 2^exponent.</summary>
    public Dyadic InUnits(long exponent)
    {
        long shift = Exponent - exponent;
        if (shift == 0 || IsZero)
            return this with { Exponent = exponent };
        Limits.CheckBits(shift);
        int bits = (int)Math.Max(shift, -int.MaxValue);
        return new(Real << bits, Imaginary << bits, exponent);
    }

    /// <summary>Keeps the leading bits. The relative error is below 2^(2 − bits).</summary>
    public Dyadic Cut(long bits) => InUnits(Exponent + Math.Max(0, Bits - bits));

    /// <summary>The same number without trailing zero bits, so that equal numbers are equal records.</summary>
    public Dyadic Reduced() =>
        IsZero ? default : InUnits(Exponent + (long)BigInteger.TrailingZeroCount(Real | Imaginary));
}
