using System.Globalization;

namespace Cauchy.Rings;

/// <summary>
/// .NET's standard numeric formats for a fraction, with any number of digits. Halves round away from zero, as for
/// <see cref="decimal"/>.
/// </summary>
internal static class FractionFormat
{
    private const int UsualExponentialPlaces = 6;
    private const int LeastFixedExponent = -4;

    public static string Format(Rational value, string format, IFormatProvider? provider)
    {
        var culture = NumberFormatInfo.GetInstance(provider);
        bool isStandard = char.IsAsciiLetter(format[0]) && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9');
        if (!isStandard)
            return PictureFormat.Format(value, format, culture);

        int? precision = format.Length > 1 ? Precision(format) : null;
        char exponentMark = char.IsUpper(format[0]) ? 'E' : 'e';
        return char.ToUpperInvariant(format[0]) switch
        {
            'F' => Fixed(value, 'F', precision ?? culture.NumberDecimalDigits, culture),
            'N' when precision != 0 => Fixed(value, 'N', precision ?? culture.NumberDecimalDigits, culture),
            'C' => Fixed(value, 'C', precision ?? culture.CurrencyDecimalDigits, culture),
            'P' => Fixed(value * 100, 'P', precision ?? culture.PercentDecimalDigits, culture),
            'E' => Exponential(value, precision ?? UsualExponentialPlaces, exponentMark, culture),
            'G' when precision > 0 => General(value, precision.Value, exponentMark, culture),
            _ when Rational.IsInteger(value) => value.Numerator.ToString(format, culture),
            _ => $"{value.Numerator.ToString(format, culture)}/{value.Denominator.ToString(format, culture)}",
        };
    }

    /// <summary>The digits of |value|·10^places, rounded to a whole number.</summary>
    public static string Digits(Rational value, int places)
    {
        (BigInteger whole, bool roundsUp) = Scaled(value, places);
        return DecimalDigits.Of(roundsUp ? whole + 1 : whole);
    }

    /// <summary>So many significant digits, rounded, and the power of ten that the first one stands for.</summary>
    public static (string Digits, int Exponent) Significant(Rational value, int count)
    {
        if (value == 0)
            return (new string('0', count), 0);

        // The estimate may be one too high, so it is lowered until the first digit shows.
        double logarithm = BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator);
        int exponent = (int)Math.Floor(logarithm) + 1;
        while (Scaled(value, -exponent).Whole.IsZero)
            exponent--;
        string digits = Digits(value, count - 1 - exponent);
        return digits.Length > count ? (digits[..count], exponent + 1) : (digits, exponent);
    }

    /// <summary>An ending such as E+003.</summary>
    public static string Exponent(char mark, int exponent, int width, string plus, NumberFormatInfo culture)
    {
        string size = Math.Abs(exponent).ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');
        return mark + (exponent < 0 ? culture.NegativeSign : plus) + size;
    }

    /// <summary>Whether a separator follows the digit that has this many more after it.</summary>
    public static bool EndsGroup(int digitsAfter, int[] sizes)
    {
        int boundary = 0;
        foreach (int size in sizes)
        {
            boundary += size;
            if (digitsAfter <= boundary)
                return size > 0 && digitsAfter == boundary;
        }

        return sizes is [.., > 0] && (digitsAfter - boundary) % sizes[^1] == 0;
    }

    private static int Precision(string format) =>
        int.TryParse(format.AsSpan(1), CultureInfo.InvariantCulture, out int digits)
        && digits * Math.Log2(10) <= Limits.NumberBits
            ? digits
            : throw new FormatException($"The format {format} asks for a number past the limit of 2^28 bits.");

    private static (BigInteger Whole, bool RoundsUp) Scaled(Rational value, int places)
    {
        BigInteger top = BigMath.Multiply(BigInteger.Abs(value.Numerator), BigMath.Pow(10, Math.Max(places, 0)));
        BigInteger bottom = BigMath.Multiply(value.Denominator, BigMath.Pow(10, Math.Max(-places, 0)));
        (BigInteger whole, BigInteger rest) = BigMath.DivRem(top, bottom);
        return (whole, 2 * rest >= bottom);
    }

    private static string Fixed(Rational value, char kind, int places, NumberFormatInfo culture)
    {
        (string point, string separator, int[] sizes) = kind switch
        {
            'C' => (culture.CurrencyDecimalSeparator, culture.CurrencyGroupSeparator, culture.CurrencyGroupSizes),
            'P' => (culture.PercentDecimalSeparator, culture.PercentGroupSeparator, culture.PercentGroupSizes),
            'N' => (culture.NumberDecimalSeparator, culture.NumberGroupSeparator, culture.NumberGroupSizes),
            _ => (culture.NumberDecimalSeparator, "", Array.Empty<int>()),
        };
        string rounded = Digits(value, places);
        string digits = rounded.PadLeft(places + 1, '0');
        string body = Grouped(digits[..^places], separator, sizes) + (places > 0 ? point + digits[^places..] : "");

        // The culture puts its sign and its symbol around a 1, which the digits then replace.
        decimal unit = kind == 'P' ? 0.01m : 1;
        bool isNegative = value < 0 && rounded != "0";
        string pattern = (isNegative ? -unit : unit).ToString($"{kind}0", culture);
        return pattern.Replace("1", body, StringComparison.Ordinal);
    }

    private static string Grouped(string digits, string separator, int[] sizes)
    {
        var text = new System.Text.StringBuilder();
        for (int i = 0; i < digits.Length; i++)
        {
            text.Append(digits[i]);
            if (EndsGroup(digits.Length - 1 - i, sizes))
                text.Append(separator);
        }

        return text.ToString();
    }

    private static string Exponential(Rational value, int places, char mark, NumberFormatInfo culture)
    {
        (string digits, int exponent) = Significant(value, places + 1);
        string ending = Exponent(mark, exponent, width: 3, culture.PositiveSign, culture);
        return Signed(value, digits[..1], digits[1..], culture) + ending;
    }

    private static string General(Rational value, int count, char mark, NumberFormatInfo culture)
    {
        (string digits, int exponent) = Significant(value, count);
        if (exponent < LeastFixedExponent || exponent >= count)
        {
            string ending = Exponent(mark, exponent, width: 2, culture.PositiveSign, culture);
            return Signed(value, digits[..1], digits[1..].TrimEnd('0'), culture) + ending;
        }

        string padded = new string('0', Math.Max(0, -exponent)) + digits;
        int whole = Math.Max(0, exponent) + 1;
        return Signed(value, padded[..whole], padded[whole..].TrimEnd('0'), culture);
    }

    private static string Signed(Rational value, string whole, string fraction, NumberFormatInfo culture)
    {
        string sign = value < 0 ? culture.NegativeSign : "";
        return sign + whole + (fraction.Length > 0 ? culture.NumberDecimalSeparator + fraction : "");
    }
}
