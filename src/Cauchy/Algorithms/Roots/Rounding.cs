namespace Cauchy.Algorithms;

/// <summary>A rounded number, Significand·radix^Exponent. Zero is the default value.</summary>
internal readonly record struct Rounded(BigInteger Significand, long Exponent) : IComparable<Rounded>
{
    /// <summary>For numbers of one <see cref="Rounding"/>.</summary>
    public int CompareTo(Rounded other)
    {
        bool isLikeSigned = Significand.Sign == other.Significand.Sign;
        return isLikeSigned && Exponent != other.Exponent
            ? Significand.Sign * Exponent.CompareTo(other.Exponent)
            : Significand.CompareTo(other.Significand);
    }
}

/// <summary>Rounding to the nearest number of so many significant digits, with ties to even.</summary>
internal sealed class Rounding
{
    /// <summary>
    /// The most decimal digits. Products of such numbers stay within <see cref="Limits.NumberBits"/>.
    /// </summary>
    public const int MostDigits = 10_000_000;

    private readonly int radix;
    private readonly long leastExponent;
    private readonly BigInteger least;

    private Rounding(int radix, int digits, long leastExponent, CancellationToken token)
    {
        this.radix = radix;
        this.leastExponent = leastExponent;
        Digits = digits;
        least = Power(digits - 1, token);
    }

    /// <summary>That of doubles, without their upper limit.</summary>
    public static Rounding Double { get; } = new(2, Dyadic.DoubleBits, -1074, default);

    public int Digits { get; }

    public double Bits => Digits * Math.Log2(radix);

    public static Rounding Decimal(int digits, CancellationToken token) => new(10, digits, long.MinValue, token);

    /// <summary>The real part as a fraction.</summary>
    public static Rational Exactly(Dyadic value)
    {
        Dyadic reduced = value.RealPart.Reduced();
        return reduced.Exponent >= 0
            ? reduced.InUnits(0).Real
            : Rational.InLowestTerms(reduced.Real, Dyadic.PowerOfTwo(0).InUnits(reduced.Exponent).Real);
    }

    public Rational Exactly(Rounded value, CancellationToken token = default)
    {
        BigInteger power = Power(Math.Abs(value.Exponent), token);
        return value.Exponent >= 0
            ? BigMath.Multiply(value.Significand, power, token)
            : Rational.Unreduced(value.Significand, power).Reduced(token);
    }

    public Rounded Round(Rational value, CancellationToken token)
    {
        if (value.Numerator.IsZero)
            return default;
        var top = BigInteger.Abs(value.Numerator);
        double log = (BigInteger.Log(top) - BigInteger.Log(value.Denominator)) / Math.Log(radix);

        // The estimate errs downwards, so the significand can only come out too long.
        long exponent = Math.Max((long)Math.Floor(log - 1e-4) - Digits + 1, leastExponent);
        BigInteger power = Power(Math.Abs(exponent), token);
        BigInteger dividend = exponent < 0 ? BigMath.Multiply(top, power, token) : top;
        BigInteger divisor = exponent < 0 ? value.Denominator : BigMath.Multiply(value.Denominator, power, token);
        BigInteger significand = Nearest(dividend, divisor, token);
        while (significand >= least * radix)
        {
            exponent++;
            divisor *= radix;
            significand = Nearest(dividend, divisor, token);
        }

        return significand.IsZero ? default : new(significand * value.Numerator.Sign, exponent);
    }

    private static BigInteger Nearest(BigInteger dividend, BigInteger divisor, CancellationToken token)
    {
        (BigInteger quotient, BigInteger rest) = BigMath.DivRem(dividend, divisor, token);
        int side = (rest << 1).CompareTo(divisor);
        return side > 0 || (side == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }

    private BigInteger Power(long exponent, CancellationToken token) =>
        radix == 2 ? Dyadic.PowerOfTwo(exponent).InUnits(0).Real : BigMath.Pow(radix, exponent, token);
}
