using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Cauchy;

// Fractions are read and written the same way in every culture.
public readonly partial struct Rational
{
    /// <summary>
    /// Reads an integer, a decimal such as -1.25e-3, or a quotient of two such as 22/7. The culture plays no part.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is none of these, divides by zero, or has an exponent past the size limit.
    /// </exception>
    public static Rational Parse(string s, IFormatProvider? provider = null)
    {
        ArgumentNullException.ThrowIfNull(s);
        return ParseSpan(s);
    }

    /// <summary>Like <see cref="Parse(string, IFormatProvider?)"/>, but returns false instead of throwing.</summary>
    public static bool TryParse(ReadOnlySpan<char> s, out Rational result)
    {
        int slash = s.IndexOf('/');
        if (slash < 0)
            return TryParseDecimal(s.Trim(), default, out result);
        if (!TryParseDecimal(s[..slash].Trim(), default, out result))
            return false;
        bool isValid = TryParseDecimal(s[(slash + 1)..].Trim(), default, out Rational divisor) && divisor != 0;
        result = isValid ? result / divisor : default;
        return isValid;
    }

    /// <summary>The fraction as 3 or -22/7.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// The fraction in a numeric format. F, E, N, P, C, G with a precision and custom formats give a decimal, exactly
    /// rounded with halves away from zero. D, X, B, R, G and N0 apply to each part. Without a format, the culture plays
    /// no part.
    /// </summary>
    /// <exception cref="FormatException">There is no such format.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        if (!string.IsNullOrEmpty(format))
            return Rings.FractionFormat.Format(this, format, formatProvider);
        string numerator = DecimalDigits.Of(Numerator);
        return IsInteger(this) ? numerator : $"{numerator}/{DecimalDigits.Of(Denominator)}";
    }

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    )
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => ParseSpan(s);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        ParseSpan(s);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s, provider);

    static bool IParsable<Rational>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Rational result
    ) => TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        out Rational result
    ) => TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider,
        out Rational result
    ) => TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        [NotNullWhen(true)] string? s,
        NumberStyles style,
        IFormatProvider? provider,
        out Rational result
    ) => TryParse(s, out result);

    private static Rational ParseSpan(ReadOnlySpan<char> s)
    {
        if (TryParse(s, out Rational result))
            return result;
        string text = Ring<Rational>.Brief(s.ToString());
        throw new FormatException($"'{text}' is not a fraction such as 3, -22/7 or 1.25.");
    }

    internal static bool TryParseDecimal(ReadOnlySpan<char> s, CancellationToken token, out Rational result)
    {
        result = default;
        bool isNegative = s is ['-', ..];
        if (s is ['-' or '+', ..])
            s = s[1..];
        if (!TryTakeExponent(ref s, out int exponent))
            return false;
        long power = exponent;
        int point = s.IndexOf('.');
        if (point >= 0)
        {
            power -= s.Length - point - 1;
            s = string.Concat(s[..point], s[(point + 1)..]);
        }

        if (s.IsEmpty || s.ContainsAnyExceptInRange('0', '9'))
            return false;
        double bits = (Math.Abs(power) + s.Length) * Math.Log2(10);
        if (bits > Limits.NumberBits)
            return false;
        BigInteger digits = DecimalDigits.Parse(s, token);
        result = TimesPowerOfTen(isNegative ? -digits : digits, power, token);
        return true;
    }

    /// <summary>Cuts off an ending such as e-3, if there is one.</summary>
    private static bool TryTakeExponent(ref ReadOnlySpan<char> s, out int exponent)
    {
        exponent = 0;
        int mark = s.IndexOfAny('e', 'E');
        if (mark < 0)
            return true;
        ReadOnlySpan<char> ending = s[(mark + 1)..];
        s = s[..mark];
        return int.TryParse(ending, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent);
    }

    private static Rational TimesPowerOfTen(BigInteger value, long power, CancellationToken token)
    {
        if (power == 0)
            return value;
        BigInteger scale = BigMath.Pow(10, Math.Abs(power), token);
        return power > 0 ? BigMath.Multiply(value, scale, token) : Unreduced(value, scale).Reduced(token);
    }
}
