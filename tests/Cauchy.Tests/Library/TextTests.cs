using System.Globalization;
using System.Reflection;
using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>Printing and parsing in the library.</summary>
public sealed class TextTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;

    // Enough terms to fill the printer's buffer several times, with words of every length.
    [Fact]
    public void LongTextHasEveryDigitOfEveryWord()
    {
        var random = new Random(1);
        ulong[] powers = [.. Enumerable.Range(1, 19).Select(k => (ulong)BigInteger.Pow(10, k))];
        IEnumerable<ulong> others = Enumerable.Range(0, 2000).Select(i => 2 + ((ulong)random.NextInt64() >> i % 63));
        ulong[] words = [.. powers, .. powers.Select(power => power - 1), ulong.MaxValue - 1, .. others];
        Ring<ulong> ring = Ring.Mod64(ulong.MaxValue);
        IEnumerable<string> terms = words.Select((word, i) => FormattableString.Invariant($"{word}*x^{i + 2}"));
        Assert.Equal(string.Join(" + ", terms), (ring.Polynomial(words) * ring.X.Pow(2)).ToString());
    }

    [Fact]
    public void TextDoesNotDependOnTheCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = "~";
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.Equal("-1.5e-20 + 0.25*x", Ring.Reals.ParsePolynomial("-1.5e-20 + 0.25x").ToString());
            Assert.Equal("-3/2 - x", Q.ParsePolynomial("-1.5 - x").ToString());
            Assert.Equal("-2 - x", (-Ring.Integers.X - 2).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("1/(1-x)")]
    [InlineData("exp(x)")]
    [InlineData("1 + O(x^2)")]
    [InlineData("x + y")]
    [InlineData("1/0")]
    [InlineData("x^99999999999")]
    public void ABadPolynomialIsAFormatError(string text)
    {
        Assert.Throws<FormatException>(() => Q.ParsePolynomial(text));
        Assert.False(Q.TryParsePolynomial(text, out _));
    }

    [Theory]
    [InlineData("1 + x")]
    [InlineData("1/(1-x)")]
    [InlineData("x + y + O(x^3)")]
    [InlineData("1/0 + O(x^3)")]
    [InlineData("(1 + O(x^3)")]
    [InlineData("O(x^99999999999)")]
    public void ABadSeriesIsAFormatError(string text)
    {
        Assert.Throws<FormatException>(() => Q.ParseSeries(text));
        Assert.False(Q.TryParseSeries(text, out _));
    }

    [Fact]
    public void TheTryFormsTakeGoodText()
    {
        Assert.True(Q.TryParsePolynomial("(1 - x^2)/(1 - x)", out Polynomial<Rational>? polynomial));
        Assert.Equal(1 + Q.X, polynomial);
        Assert.True(Q.TryParseSeries("1/(1 - x) + O(x^3)", out PowerSeries<Rational>? series));
        Assert.Equal(Q.Series([1, 1, 1], 3), series);
    }

    [Fact]
    public void ALongPolynomialPrintsAndParses()
    {
        Polynomial<uint> f = F.Polynomial(Words(200_000));
        Assert.Equal(f, F.ParsePolynomial(f.ToString()));
    }

    [Fact]
    public void ADebuggerShowsAShortSummary()
    {
        PropertyInfo property = typeof(Polynomial<uint>).GetProperty(
            "Summary",
            BindingFlags.NonPublic | BindingFlags.Instance
        )!;
        var summary = (string?)property.GetValue(F.Polynomial(Words(200_000)));
        Assert.Matches(@"^Degree 199999 over Z/998244353, .{50,120}\.\.\.$", summary);
    }
}
