using System.Globalization;

namespace Cauchy.Formulas;

// Single elements.
internal sealed partial class Formatter<T>
{
    /// <summary>One element. Only a polynomial has spaces.</summary>
    public ReadOnlySpan<char> Element(T value)
    {
        token.ThrowIfCancellationRequested();
        if (Style.NumberFormat is not null && !isNested && value is IFormattable and not (double or Complex))
            return InNumberFormat(value);
        if (IsWord(value, out ulong word))
            return buffer.AsSpan(0, WordDigits.Write(word, buffer));
        if (ring is INestedText<T> nested)
            return nested.Text(value, isLatex, Style, token);
        return value switch
        {
            double real => Real(real),
            Complex z => ComplexNumber(z),
            BigInteger whole => Digits(whole),
            Rational q => Fraction(q),
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => value?.ToString(),
        };
    }

    private string Digits(BigInteger value) => DecimalDigits.Of(value, token);

    /// <summary>Whether an element is written as the plain digits of a word.</summary>
    [MethodImpl(Inline)]
    private bool IsWord(T value, out ulong word)
    {
        word =
            typeof(T) == typeof(uint) ? (uint)(object)value!
            : typeof(T) == typeof(ulong) ? (ulong)(object)value!
            : 0;
        return (typeof(T) == typeof(uint) || typeof(T) == typeof(ulong)) && Style.NumberFormat is null;
    }

    private string InNumberFormat(T value) =>
        ring.Fractions?.ToRational(value) < 0
            ? WithSign(isNegative: true, (IFormattable)ring.Negate(value)!)
            : WithSign(isNegative: false, (IFormattable)value!);

    /// <summary>The sign belongs to the sum: it is no culture's own, and no complement in hexadecimal.</summary>
    private string WithSign(bool isNegative, IFormattable size) =>
        (isNegative ? "-" : "") + size.ToString(Style.NumberFormat, Style.Provider);

    private string Fraction(Rational value)
    {
        if (Rational.IsInteger(value))
            return Digits(value.Numerator);
        if (!isLatex)
            return $"{Digits(value.Numerator)}/{Digits(value.Denominator)}";
        string sign = value < 0 ? "-" : "";
        return $"{sign}\\frac{{{Digits(BigInteger.Abs(value.Numerator))}}}{{{Digits(value.Denominator)}}}";
    }

    private string Real(double value)
    {
        if (Style.NumberFormat is not null)
            return WithSign(value < 0, Math.Abs(value));

        // Adding zero turns −0 into 0.
        string text = (value + 0).ToString("R", CultureInfo.InvariantCulture);
        if (text.Split('E') is not [string digits, string power])
        {
            return isLatex ? text.Replace("Infinity", "\\infty", StringComparison.Ordinal) : text;
        }

        string exponent = int.Parse(power, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
        return isLatex ? $"{digits}\\cdot10^{{{exponent}}}" : $"{digits}e{exponent}";
    }

    private string ComplexNumber(Complex value)
    {
        if (value.Imaginary == 0)
            return Real(value.Real);
        if (value.Real == 0)
            return Imaginary(value.Imaginary);
        string plus = value.Imaginary < 0 ? "" : "+";
        return Real(value.Real) + plus + Imaginary(value.Imaginary);
    }

    private string Imaginary(double value) =>
        value switch
        {
            1 => "i",
            -1 => "-i",
            _ when double.IsFinite(value) => Real(value) + "i",
            _ => Real(value) + (isLatex ? " i" : "*i"),
        };
}
