using System.Globalization;
using System.Text;

namespace Cauchy.Kernels;

/// <summary>
/// Converts huge integers to and from decimal by halves, on the fast product. BigInteger's own conversion is far
/// slower.
/// </summary>
internal static class DecimalDigits
{
    private const int ShortDigits = 2048;

    public static string Of(BigInteger value, CancellationToken token = default)
    {
        if (value.GetBitLength() <= 3 * ShortDigits)
            return value.ToString(CultureInfo.InvariantCulture);
        var text = new StringBuilder(value.Sign < 0 ? "-" : "");
        long mostDigits = (long)(value.GetBitLength() * Math.Log10(2)) + 2;
        List<BigInteger> powers = Powers(mostDigits, token);
        Append(BigInteger.Abs(value), powers.Count, pads: false);
        return text.ToString();

        void Append(BigInteger part, int level, bool pads)
        {
            token.ThrowIfCancellationRequested();
            if (level == 0)
            {
                text.Append(part.ToString(CultureInfo.InvariantCulture).PadLeft(pads ? ShortDigits : 0, '0'));
                return;
            }

            (BigInteger high, BigInteger low) = BigMath.DivRem(part, powers[level - 1], token);
            bool writesHigh = pads || !high.IsZero;
            if (writesHigh)
                Append(high, level - 1, pads);
            Append(low, level - 1, pads: writesHigh);
        }
    }

    /// <summary>For one or more digits, and nothing else.</summary>
    public static BigInteger Parse(ReadOnlySpan<char> digits, CancellationToken token = default) =>
        Parse(digits, digits.Length <= ShortDigits ? null : Powers(digits.Length, token), token);

    private static BigInteger Parse(ReadOnlySpan<char> digits, List<BigInteger>? powers, CancellationToken token)
    {
        if (digits.Length <= ShortDigits)
            return BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        token.ThrowIfCancellationRequested();
        int level = BitOperations.Log2((uint)(digits.Length - 1) / ShortDigits);
        int lowDigits = ShortDigits << level;
        BigInteger high = Parse(digits[..^lowDigits], powers, token);
        BigInteger low = Parse(digits[^lowDigits..], powers, token);
        return BigMath.Multiply(high, powers![level], token) + low;
    }

    /// <summary>
    /// 10 to the powers <see cref="ShortDigits"/>·2^k, up to the one that splits a number of this many digits.
    /// </summary>
    private static List<BigInteger> Powers(long digits, CancellationToken token)
    {
        List<BigInteger> powers = [BigMath.Pow(10, ShortDigits, token)];
        while ((long)ShortDigits << powers.Count < digits)
            powers.Add(BigMath.Multiply(powers[^1], powers[^1], token));
        return powers;
    }
}
