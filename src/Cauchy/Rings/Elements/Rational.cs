namespace Cauchy;

/// <summary>
/// An exact fraction in lowest terms, with a positive denominator. The default value is zero. Arithmetic costs a few
/// products and gcds of the size of the operands.
/// </summary>
public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    // Zero stands for 1. Inside the library's algorithms, a negative value marks a fraction that is not yet reduced;
    // sums and products with such a fraction stay unreduced, and none reaches a caller.
    private readonly BigInteger denominator;

    /// <summary>The fraction in lowest terms.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException("Division by zero.");
        this = Unreduced(denominator.Sign < 0 ? -numerator : numerator, BigInteger.Abs(denominator)).Reduced();
    }

    private Rational(BigInteger numerator, BigInteger denominator, bool isReduced)
    {
        Numerator = numerator;
        if (denominator.IsOne || numerator.IsZero)
            return;
        this.denominator = isReduced ? denominator : -denominator;
    }

    /// <summary>0.</summary>
    public static Rational Zero => default;

    /// <summary>1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : BigInteger.Abs(denominator);

    internal bool IsReduced => denominator.Sign >= 0;

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(long value) => new(value, 1, true);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => new(value, 1, true);

    /// <summary>The exact value of a double.</summary>
    /// <exception cref="OverflowException">The double is not finite.</exception>
    public static explicit operator Rational(double value)
    {
        if (!double.IsFinite(value))
            throw new OverflowException("A fraction cannot be NaN or infinite.");
        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        BigInteger mantissa = (long)Math.ScaleB(value, -exponent);
        return exponent >= 0 ? mantissa << exponent : new Rational(mantissa, BigInteger.One << -exponent);
    }

    /// <summary>The nearest double.</summary>
    public static explicit operator double(Rational value)
    {
        BigInteger top = BigInteger.Abs(value.Numerator);
        BigInteger bottom = value.Denominator;
        int size = (int)(top.GetBitLength() - bottom.GetBitLength());
        bool reachesNextPower = size >= 0 ? top >= bottom << size : top << -size >= bottom;
        if (reachesNextPower)
            size++;

        // A double has 53 bits, and none below 2^-1074.
        int exponent = Math.Max(size - 53, -1074);
        if (exponent >= 0)
            bottom <<= exponent;
        else
            top <<= -exponent;
        (BigInteger mantissa, BigInteger rest) = BigInteger.DivRem(top, bottom);
        int sideOfHalf = (2 * rest).CompareTo(bottom);
        if (sideOfHalf > 0 || (sideOfHalf == 0 && !mantissa.IsEven))
            mantissa++;
        return Math.ScaleB((double)(long)mantissa * value.Numerator.Sign, exponent);
    }

    /// <summary>The integer part, rounded towards zero.</summary>
    public static explicit operator BigInteger(Rational value) => BigMath.Quotient(value.Numerator, value.Denominator);

    /// <inheritdoc/>
    public static Rational operator +(Rational value) => value;

    /// <inheritdoc/>
    public static Rational operator -(Rational value) => new(-value.Numerator, value.Denominator, value.IsReduced);

    /// <inheritdoc/>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.Numerator.IsZero)
            return right;
        if (right.Numerator.IsZero)
            return left;
        if (left.denominator.IsZero && right.denominator.IsZero)
            return left.Numerator + right.Numerator;
        BigInteger shared = BigMath.Gcd(left.Denominator, right.Denominator);
        BigInteger leftRest = BigMath.Quotient(left.Denominator, shared);
        BigInteger rightRest = BigMath.Quotient(right.Denominator, shared);
        BigInteger sum = BigMath.Multiply(left.Numerator, rightRest) + BigMath.Multiply(right.Numerator, leftRest);

        // Only a factor of both denominators can cancel (Henrici).
        bool reduces = left.IsReduced && right.IsReduced;
        BigInteger cancelled = reduces ? BigMath.Gcd(sum, shared) : 1;
        BigInteger common = BigMath.Multiply(leftRest, BigMath.Quotient(right.Denominator, cancelled));
        return new(BigMath.Quotient(sum, cancelled), common, reduces);
    }

    /// <inheritdoc/>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <inheritdoc/>
    public static Rational operator *(Rational left, Rational right)
    {
        if (left.Numerator.IsZero || right.Numerator.IsZero)
            return default;
        if (right.Numerator.IsOne && right.denominator.IsZero)
            return left;
        bool reduces = left.IsReduced && right.IsReduced;
        BigInteger first = reduces ? BigMath.Gcd(left.Numerator, right.Denominator) : 1;
        BigInteger second = reduces ? BigMath.Gcd(right.Numerator, left.Denominator) : 1;
        BigInteger top = BigMath.Multiply(
            BigMath.Quotient(left.Numerator, first),
            BigMath.Quotient(right.Numerator, second)
        );
        BigInteger bottom = BigMath.Multiply(
            BigMath.Quotient(left.Denominator, second),
            BigMath.Quotient(right.Denominator, first)
        );
        return new(top, bottom, reduces);
    }

    /// <inheritdoc/>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator /(Rational left, Rational right)
    {
        if (right.Numerator.IsZero)
            throw new DivideByZeroException("Division by zero.");
        BigInteger top = right.Denominator * right.Numerator.Sign;
        return left * new Rational(top, BigInteger.Abs(right.Numerator), right.IsReduced);
    }

    /// <summary>What is left of the dividend after a whole number of divisors, with the dividend's sign.</summary>
    public static Rational operator %(Rational left, Rational right) => left - right * (BigInteger)(left / right);

    /// <inheritdoc/>
    public static Rational operator ++(Rational value) => value + One;

    /// <inheritdoc/>
    public static Rational operator --(Rational value) => value - One;

    /// <inheritdoc/>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public static Rational Abs(Rational value) => value.Numerator.Sign < 0 ? -value : value;

    /// <inheritdoc/>
    public static bool IsInteger(Rational value) => value.denominator.IsZero;

    /// <inheritdoc/>
    public int CompareTo(Rational other) =>
        BigMath.Multiply(Numerator, other.Denominator).CompareTo(BigMath.Multiply(other.Numerator, Denominator));

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominator);

    internal static Rational InLowestTerms(BigInteger numerator, BigInteger denominator) =>
        new(numerator, denominator, true);

    internal static Rational Unreduced(BigInteger numerator, BigInteger denominator) =>
        new(numerator, denominator, false);

    /// <summary>The least common multiple, and what each denominator must be multiplied by to reach it.</summary>
    internal static (BigInteger LeftFactor, BigInteger RightFactor, BigInteger Common) CommonDenominator(
        BigInteger left,
        BigInteger right,
        CancellationToken token
    )
    {
        BigInteger shared = BigMath.Gcd(left, right, token);
        BigInteger leftFactor = BigMath.Quotient(right, shared, token);
        return (leftFactor, BigMath.Quotient(left, shared, token), BigMath.Multiply(left, leftFactor, token));
    }

    /// <summary>
    /// The fraction with a denominator of at most two limbs, and a magnitude that ends in a zero limb and is
    /// overwritten.
    /// </summary>
    [MethodImpl(Inline)]
    internal static Rational OverShort(Span<ulong> magnitude, bool isNegative, ReadOnlySpan<ulong> denominator)
    {
        if (magnitude.Length == 1)
            return default;
        BigInteger top;
        BigInteger bottom;
        if (magnitude.Length == 2 && denominator.Length == 1)
        {
            ulong gcd = ShortGcd.Of(magnitude[0], denominator[0]);
            top = magnitude[0] / gcd;
            bottom = denominator[0] / gcd;
        }
        else
        {
            UInt128 gcd = ShortGcd.Of(magnitude[..^1], denominator);
            var common = new ExactDivisor([(ulong)gcd, (ulong)(gcd >> 64)]);
            Span<ulong> rest = [denominator[0], denominator.Length > 1 ? denominator[1] : 0, 0];
            common.TryDivide(magnitude, default);
            common.TryDivide(rest, default);
            top = Limbs.ToNatural(magnitude);
            bottom = Limbs.ToNatural(rest);
        }
        return new(isNegative ? -top : top, bottom, true);
    }

    internal Rational Reduced(CancellationToken token = default)
    {
        if (IsReduced)
            return this;
        BigInteger shared = BigMath.Gcd(Numerator, denominator, token);
        return new(BigMath.Quotient(Numerator, shared, token), BigMath.Quotient(Denominator, shared, token), true);
    }
}
