using System.Globalization;

namespace Cauchy.Tests;

public sealed class RationalFormatTests
{
    private static readonly string[] Formats =
    [
        .. "F F0 f3 N N1 N4 P P0 P3 C C0 E E0 e2".Split(' '),
        .. "0 # 0.00 #.## 000.0# #,##0.0 #,0, 0,,.00 0.0% 0‰ .00 ##-##".Split(' '),
        .. @"0.0E+0 00.##e-00 0E0 0.0;(0.00) 0.0;;zero 0;-0.0;'nil' \#0.0\% 'a;b'0 [0.0]".Split(' '),
    ];

    [Fact]
    public void EachFormatAgreesWithDecimal()
    {
        var odd = new NumberFormatInfo
        {
            NumberDecimalSeparator = ",",
            NumberGroupSeparator = ".",
            NumberGroupSizes = [3, 2],
            CurrencyGroupSizes = [2, 0],
            NegativeSign = "−",
            NumberNegativePattern = 0,
            PercentNegativePattern = 7,
            PercentDecimalDigits = 1,
        };
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            long size = (long)Math.Pow(10, random.Next(13));
            long numerator = random.NextInt64(-size, size);
            long denominator = (long)Math.Pow(10, random.Next(7));
            NumberFormatInfo culture = i % 2 == 0 ? odd : NumberFormatInfo.InvariantInfo;
            foreach (string format in Formats)
            {
                string expected = ((decimal)numerator / denominator).ToString(format, culture);
                string actual = new Rational(numerator, denominator).ToString(format, culture);
                Assert.True(expected == actual, $"{numerator}/{denominator} as {format}: {actual}, not {expected}");
            }
        }
    }

    [Theory]
    [InlineData("1/3", "F3", "0.333")]
    [InlineData("-2/3", "F40", "-0.6666666666666666666666666666666666666667")]
    [InlineData("0.4999999999999999999999999999999999999999", "F0", "0")]
    [InlineData("1e400/3", "E2", "3.33E+399")]
    [InlineData("1e32/3", "#,0.0", "33,333,333,333,333,333,333,333,333,333,333.3")]
    [InlineData("999.96", "G4", "1000")]
    [InlineData("999.96", "G3", "1E+03")]
    [InlineData("1/8000", "G5", "0.000125")]
    [InlineData("-1/80000", "g2", "-1.3e-05")]
    [InlineData("0", "G2", "0")]
    [InlineData("1234/5", "N0", "1,234/5")]
    [InlineData("1/3", "D2", "01/03")]
    [InlineData("1/3", "G", "1/3")]
    public void DigitsAreExact(string value, string format, string expected) =>
        Assert.Equal(expected, Rational.Parse(value, null).ToString(format, CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("Q")]
    [InlineData("F999999999")]
    public void ABadFormatIsRefused(string format) =>
        Assert.Throws<FormatException>(() => Rational.One.ToString(format, null));
}
