using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Cauchy;

// The members that only generic code reaches. Where they ask about size or parity, they mean the representative in [0,
// m).
[SuppressMessage("Design", "CA1000", Justification = "Generic math needs static members.")]
public readonly partial struct ModInt<TModulus>
{
    static ModInt<TModulus> IAdditiveIdentity<ModInt<TModulus>, ModInt<TModulus>>.AdditiveIdentity => default;

    static ModInt<TModulus> IMultiplicativeIdentity<ModInt<TModulus>, ModInt<TModulus>>.MultiplicativeIdentity => 1;

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.Zero => default;

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.One => 1;

    static int INumberBase<ModInt<TModulus>>.Radix => 2;

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.Abs(ModInt<TModulus> value) => value;

    static bool INumberBase<ModInt<TModulus>>.IsCanonical(ModInt<TModulus> value) => true;

    static bool INumberBase<ModInt<TModulus>>.IsComplexNumber(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsFinite(ModInt<TModulus> value) => true;

    static bool INumberBase<ModInt<TModulus>>.IsImaginaryNumber(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsInfinity(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsNaN(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsNegativeInfinity(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsPositiveInfinity(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsRealNumber(ModInt<TModulus> value) => true;

    static bool INumberBase<ModInt<TModulus>>.IsSubnormal(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsZero(ModInt<TModulus> value) => value.Value == 0;

    static bool INumberBase<ModInt<TModulus>>.IsNormal(ModInt<TModulus> value) => value.Value != 0;

    static bool INumberBase<ModInt<TModulus>>.IsNegative(ModInt<TModulus> value) => false;

    static bool INumberBase<ModInt<TModulus>>.IsPositive(ModInt<TModulus> value) => true;

    static bool INumberBase<ModInt<TModulus>>.IsInteger(ModInt<TModulus> value) => true;

    static bool INumberBase<ModInt<TModulus>>.IsEvenInteger(ModInt<TModulus> value) => value.Value % 2 == 0;

    static bool INumberBase<ModInt<TModulus>>.IsOddInteger(ModInt<TModulus> value) => value.Value % 2 == 1;

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.MaxMagnitude(ModInt<TModulus> x, ModInt<TModulus> y) =>
        Math.Max(x.Value, y.Value);

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.MaxMagnitudeNumber(ModInt<TModulus> x, ModInt<TModulus> y) =>
        Math.Max(x.Value, y.Value);

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.MinMagnitude(ModInt<TModulus> x, ModInt<TModulus> y) =>
        Math.Min(x.Value, y.Value);

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.MinMagnitudeNumber(ModInt<TModulus> x, ModInt<TModulus> y) =>
        Math.Min(x.Value, y.Value);

    static bool INumberBase<ModInt<TModulus>>.TryConvertFromChecked<TOther>(
        TOther value,
        out ModInt<TModulus> result
    ) => TryConvert(value, out result);

    static bool INumberBase<ModInt<TModulus>>.TryConvertToChecked<TOther>(
        ModInt<TModulus> value,
        [MaybeNullWhen(false)] out TOther result
    ) => Gives(TOther.CreateChecked(value.Value), out result);

    static bool INumberBase<ModInt<TModulus>>.TryConvertFromSaturating<TOther>(
        TOther value,
        out ModInt<TModulus> result
    ) => TryConvert(value, out result);

    static bool INumberBase<ModInt<TModulus>>.TryConvertToSaturating<TOther>(
        ModInt<TModulus> value,
        [MaybeNullWhen(false)] out TOther result
    ) => Gives(TOther.CreateSaturating(value.Value), out result);

    static bool INumberBase<ModInt<TModulus>>.TryConvertFromTruncating<TOther>(
        TOther value,
        out ModInt<TModulus> result
    ) => TryConvert(value, out result);

    static bool INumberBase<ModInt<TModulus>>.TryConvertToTruncating<TOther>(
        ModInt<TModulus> value,
        [MaybeNullWhen(false)] out TOther result
    ) => Gives(TOther.CreateTruncating(value.Value), out result);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        Value.ToString(format, formatProvider);

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) => Value.TryFormat(destination, out charsWritten, format, provider);

    static ModInt<TModulus> IParsable<ModInt<TModulus>>.Parse(string s, IFormatProvider? provider) =>
        new(BigInteger.Parse(s, provider));

    static ModInt<TModulus> ISpanParsable<ModInt<TModulus>>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        new(BigInteger.Parse(s, provider));

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.Parse(
        string s,
        NumberStyles style,
        IFormatProvider? provider
    ) => new(BigInteger.Parse(s, style, provider));

    static ModInt<TModulus> INumberBase<ModInt<TModulus>>.Parse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider
    ) => new(BigInteger.Parse(s, style, provider));

    static bool IParsable<ModInt<TModulus>>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out ModInt<TModulus> result
    ) => TryParse(s, NumberStyles.Integer, provider, out result);

    static bool ISpanParsable<ModInt<TModulus>>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        out ModInt<TModulus> result
    ) => TryParse(s, NumberStyles.Integer, provider, out result);

    static bool INumberBase<ModInt<TModulus>>.TryParse(
        [NotNullWhen(true)] string? s,
        NumberStyles style,
        IFormatProvider? provider,
        out ModInt<TModulus> result
    ) => TryParse(s, style, provider, out result);

    static bool INumberBase<ModInt<TModulus>>.TryParse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider,
        out ModInt<TModulus> result
    ) => TryParse(s, style, provider, out result);

    private static bool TryParse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider,
        out ModInt<TModulus> result
    )
    {
        bool isValid = BigInteger.TryParse(s, style, provider, out BigInteger value);
        result = new(value);
        return isValid;
    }

    private static bool TryConvert<TOther>(TOther value, out ModInt<TModulus> result)
        where TOther : INumberBase<TOther>
    {
        if (!TOther.IsInteger(value))
            throw new OverflowException("Only an integer converts to a residue.");
        result = new(BigInteger.CreateChecked(value));
        return true;
    }

    private static bool Gives<TOther>(TOther value, out TOther result)
    {
        result = value;
        return true;
    }
}
