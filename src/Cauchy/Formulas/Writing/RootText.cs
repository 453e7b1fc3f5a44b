using System.Globalization;
using Cauchy.Algorithms;

namespace Cauchy;

// How a root prints.
public sealed partial class PolynomialRoot
{
    // As for doubles, smaller numbers get an exponent.
    private const int LeastPlainPower = -4;

    /// <summary>
    /// All the digits, trailing zeros too, such as <c>-0.500+0.866i</c>. A part that is zero is left out.
    /// </summary>
    public override string ToString() => ToString(isLatex: false, default);

    internal string ToString(bool isLatex, CancellationToken token)
    {
        if (imaginary.IsZero)
            return real.IsZero ? "0" : Text(real.Value, isLatex, token);
        string second = Text(imaginary.Value, isLatex, token) + "i";
        if (real.IsZero)
            return second;
        return Text(real.Value, isLatex, token) + (second[0] == '-' ? "" : "+") + second;
    }

    private static string Text(Rounded value, bool isLatex, CancellationToken token)
    {
        string sign = value.Significand.Sign < 0 ? "-" : "";
        string digits = DecimalDigits.Of(BigInteger.Abs(value.Significand), token);
        long power = value.Exponent + digits.Length - 1;
        if (power >= 0 && power < digits.Length)
            return sign + WithPoint(digits, (int)power + 1);
        if (power is < 0 and >= LeastPlainPower)
            return $"{sign}0.{new string('0', (int)(-power - 1))}{digits}";
        string exponent = power.ToString(CultureInfo.InvariantCulture);
        return sign + WithPoint(digits, 1) + (isLatex ? $"\\cdot10^{{{exponent}}}" : $"e{exponent}");
    }

    private static string WithPoint(string digits, int place) =>
        place < digits.Length ? digits.Insert(place, ".") : digits;
}
