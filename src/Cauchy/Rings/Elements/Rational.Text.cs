using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Cauchy;

// Fractions are read and written the same way in every culture.
public readonly partial struct Rational
{
    /// <summary>Reads an integer, a decimal such as -1.25e-3, or a quotient of two such as 22/7. The culture plays no part.</summary>
    /// <exception cref="FormatException">The text is none of these, divides by zero, or has an exponent past the size limit.</exception>
    public static Rational Parse(string s, IFormatProvider? provider = null)
    {
        ArgumentNullException.ThrowIfNull(s);
        return ParseSpan(s);
    }

    /// <summary>Like <see cref="Parse(string, IFormatProvider?)"/>, but returns false instead of throwing.</summary>
    public static bool TryParse(ReadOnlySpan<char> s, out Rational result)
    {
        int slash = s.IndexOf('/');
        if (!TryParseDecimal((slash < 0 ? s : s[..slash]).Trim(), out result)) return false;
        if (slash < 0) return true;
        bool isValid = TryParseDecimal(s[(slash + 1)..].Trim(), out Rational divisor) && divisor != 0;
        result = isValid ? result / divisor : default;
        return isValid;
    }

    /// <summary>The fraction as 3 or -22/7.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The fraction with an integer format, such as N0, applied to each part; without one, the culture plays no part.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        string Part(BigInteger value) => string.IsNullOrEmpty(format) ? DecimalDigits.Of(value) : value.ToString(format, formatProvider);
        return IsInteger(this) ? Part(Numerator) : $"{Part(Numerator)}/{Part(Denominator)}";
    }

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        charsWritten = text.TryCopyTo(destination) ? text.Length : 0;
        return charsWritten > 0;
    }

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => ParseSpan(s);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) => ParseSpan(s);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s, provider);

    static bool IParsable<Rational>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse([NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    private static Rational ParseSpan(ReadOnlySpan<char> s) =>
        TryParse(s, out Rational result) ? result : throw new FormatException($"'{Ring<Rational>.Brief(s.ToString())}' is not a fraction such as 3, -22/7 or 1.25.");

    private static bool TryParseDecimal(ReadOnlySpan<char> s, out Rational result)
    {
        result = default;
        bool isNegative = s is ['-', ..];
        if (s is ['-' or '+', ..]) s = s[1..];
        int exponent = 0, mark = s.IndexOfAny('e', 'E');
        if (mark >= 0 && !int.TryParse(s[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)) return false;
        if (mark >= 0) s = s[..mark];
        int point = s.IndexOf('.');
        long power = exponent - (point < 0 ? 0L : s.Length - point - 1);
        if (point >= 0) s = string.Concat(s[..point], s[(point + 1)..]);
        if (s.IsEmpty || s.ContainsAnyExceptInRange('0', '9') || (Math.Abs(power) + s.Length) * Math.Log2(10) > Limits.NumberBits) return false;
        BigInteger digits = DecimalDigits.Parse(s) * (isNegative ? -1 : 1);
        result = power == 0 ? digits : power > 0 ? BigMath.Multiply(digits, BigMath.Pow(10, power)) : new Rational(digits, BigMath.Pow(10, -power));
        return true;
    }
}
