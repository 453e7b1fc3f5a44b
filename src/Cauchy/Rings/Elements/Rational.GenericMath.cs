using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Cauchy;

// The members that only generic code reaches.
public readonly partial struct Rational
{
    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    static Rational ISignedNumber<Rational>.NegativeOne => -1;

    static int INumberBase<Rational>.Radix => 2;

    int IComparable.CompareTo(object? obj) =>
        obj switch
        {
            null => 1,
            Rational other => CompareTo(other),
            _ => throw new ArgumentException("A fraction compares only with fractions.", nameof(obj)),
        };

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    static bool INumberBase<Rational>.IsZero(Rational value) => value.Numerator.IsZero;

    static bool INumberBase<Rational>.IsNormal(Rational value) => !value.Numerator.IsZero;

    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Numerator.Sign < 0;

    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Numerator.Sign >= 0;

    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => IsInteger(value) && value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsOddInteger(Rational value) => IsInteger(value) && !value.Numerator.IsEven;

    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => IsSmaller(x, y) ? y : x;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => IsSmaller(x, y) ? y : x;

    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => IsSmaller(x, y) ? x : y;

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => IsSmaller(x, y) ? x : y;

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        TryConvert(value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(
        Rational value,
        [MaybeNullWhen(false)] out TOther result
    ) => Gives(IsIntegral<TOther>() ? TOther.CreateChecked((BigInteger)value) : Divided<TOther>(value), out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvert(value, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(
        Rational value,
        [MaybeNullWhen(false)] out TOther result
    ) => Gives(IsIntegral<TOther>() ? TOther.CreateSaturating((BigInteger)value) : Divided<TOther>(value), out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvert(value, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(
        Rational value,
        [MaybeNullWhen(false)] out TOther result
    ) => Gives(IsIntegral<TOther>() ? TOther.CreateTruncating((BigInteger)value) : Divided<TOther>(value), out result);

    private static bool IsSmaller(Rational x, Rational y) => Abs(x) < Abs(y) || (x == -y && x < y);

    private static bool Gives<TOther>(TOther value, out TOther result)
    {
        result = value;
        return true;
    }

    /// <summary>Whether the type rounds one half to zero.</summary>
    private static bool IsIntegral<TOther>()
        where TOther : INumberBase<TOther> => TOther.IsZero(TOther.One / (TOther.One + TOther.One));

    private static bool PartsFitDecimal(Rational value) =>
        BigInteger.Max(BigInteger.Abs(value.Numerator), value.Denominator).GetBitLength() <= 96;

    private static TOther Divided<TOther>(Rational value)
        where TOther : INumberBase<TOther> =>
        typeof(TOther) == typeof(decimal) && PartsFitDecimal(value)
            ? TOther.CreateChecked((decimal)value.Numerator / (decimal)value.Denominator)
            : TOther.CreateChecked((double)value);

    private static bool TryConvert<TOther>(TOther value, out Rational result)
        where TOther : INumberBase<TOther>
    {
        if (!TOther.IsRealNumber(value) && !TOther.IsNaN(value))
        {
            throw new OverflowException("A fraction has no imaginary part.");
        }

        if (TOther.IsInteger(value))
            result = BigInteger.CreateChecked(value);
        else if (value is decimal exact)
            result = ParseSpan(exact.ToString(CultureInfo.InvariantCulture));
        else
            result = (Rational)double.CreateChecked(value);
        return true;
    }
}
