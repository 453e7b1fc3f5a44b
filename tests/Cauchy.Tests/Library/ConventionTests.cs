using System.Globalization;
using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>The conventions and the errors that the manual promises.</summary>
public sealed class ConventionTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<BigInteger> Z = Ring.Integers;

    [Fact]
    public void PrecisionFollowsValuations()
    {
        static PowerSeries<Rational> S(string text) => Q.ParseSeries(text);
        Assert.Equal("x^5 + O(x^6)", (S("x^2 + O(x^5)") * S("x^3 + O(x^4)")).ToString());
        Assert.Equal("1 - x + O(x^2)", (S("x + O(x^3)") / S("x + x^2 + O(x^3)")).ToString());
        Assert.Equal("x^3 + O(x^5)", (S("x + O(x^3)") * Q.X.Pow(2)).ToString());
        Assert.Equal("2*x + O(x^3)", S("4x^2 + O(x^4)").Sqrt().ToString());
        Assert.Equal("O(x^3)", S("O(x^5)").Sqrt().ToString());
        Assert.Equal("x^4 + O(x^7)", S("x^2 + O(x^5)").Compose(S("x^2 + O(x^5)")).ToString());
        Assert.Equal("7 + x^6 + 3*x^7 + O(x^8)", S("7 + x^3 + O(x^5)").Compose(S("x^2 + x^3 + O(x^4)")).ToString());
        Assert.Equal("1 + x^2 + O(x^4)", S("1 + x + O(x^2)").Compose(Q.X.Pow(2)).ToString());
        Assert.Equal("4 + 4*x + O(x^2)", Q.X.Pow(2).Compose(S("2 + x + O(x^2)")).ToString());
        Assert.Equal((1 << 27, 1 << 27), S("x + O(x^3)").Pow(BigInteger.Pow(10, 30)) is var power ? (power.Precision, power.Valuation) : default);
        Assert.Throws<ArgumentOutOfRangeException>(() => S("1 + O(x^2)")[2]);
        Assert.NotEqual(S("1 + O(x^2)"), S("1 + O(x^3)"));
        Assert.Equal(S("x + O(x^3)").GetHashCode(), (Q.X * S("1 + O(x^2)")).GetHashCode());
    }

    [Fact]
    public void LiteralsNeedNoCasts()
    {
        Assert.Equal("1 + 998244351*x", (F.Polynomial([1, -2]) * 1 - 0).ToString());
        Assert.Equal(3U, F.Polynomial([1, -2]).Evaluate(-1));
        Assert.Equal([3UL, 1], Ring.Wrapping64.Polynomial([1, -2]).Evaluate([-1, 0]));
        Assert.Equal("3 + 2*x", Ring.Mod64(101).Interpolate([1, 2], [5, 7]).ToString());
        Assert.Equal("1/2 - x", Q.Polynomial([new Rational(1, 2), -1]).ToString());
        Assert.Equal("0.5 - x", (0.5 - Ring.Reals.X).ToString());
        Assert.Equal("(1+2i) - i*x", Ring.Complexes.Polynomial([new Complex(1, 2), -Complex.ImaginaryOne]).ToString());
        Assert.Equal(55, Z.Recurrence([1, 1], [0, 1]).Term(10));
        Assert.Equal([9U, 16], F.ShiftSamples([0, 1, 4], 3, 2));
        Assert.Equal(F.X, F.InterpolateGeometric(1, 2, [1, 2, 4]));
        Assert.Equal("2 + 2*x + O(x^2)", (2 / (1 - Ring.Of<ModInt<Prime>>().X.ToSeries(2))).ToString());
        Assert.Equal("3 + x", (Ring.Of<long>().X + 3).ToString());
    }

    [Fact]
    public void ValuesKeepTheirStorageToThemselves()
    {
        uint[] coefficients = [1, uint.MaxValue];
        Polynomial<uint> f = F.Polynomial(coefficients);
        coefficients[0] = f.ToArray()[0] = 9;
        Assert.Equal([1U, uint.MaxValue % 998244353], f.ToArray());
        Assert.Equal((-1, F.Polynomial([1])), ((f - f).Degree, (f - f).Pow(0)));
    }

    [Fact]
    public void RingsCompareByValueAndDoNotMix()
    {
        Assert.Equal(F, Ring.Mod32(998244353).WithThreads(1));
        Assert.Throws<ArgumentException>(() => F.X + Ring.Mod32(7).X);
        Assert.Throws<ArgumentException>(() => Z.X.ToSeries(3) * Ring.ModBig(7).X);
        Assert.Throws<ArgumentException>(() => F.X.ToLazySeries() + Ring.Mod32(7).X);
        Assert.Throws<ArgumentOutOfRangeException>(() => Ring.Mod32(1));
    }

    [Fact]
    public void SizesPastTheLimitsAreRefused()
    {
        Action[] requests =
        [
            () => F.X.Pow(1L << 40), () => (1 + F.X).Pow(1 << 27), () => F.X.ToSeries(int.MaxValue), () => Z.Pow(9, 1L << 40), () => (1 + Z.X).Pow(10_000_000),
            () => Z.Recurrence([1, 1], [0, 1]).Term(long.MaxValue), () => F.X.Pow(1 << 14).Compose(F.X.Pow(1 << 14)), () => Ring.Mod64(1UL << 60).X.Pow(2).Roots(),
        ];
        Assert.All(requests, request => Assert.Contains("limit", Assert.Throws<ArgumentException>(request).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void UndefinedResultsNameTheirCause()
    {
        (Action Work, string Cause)[] cases =
        [
            (() => F.X.DivRem(F.X * 0), "zero"), (() => (2 + F.X).ToSeries(3).Log(), "constant term"), (() => Ring.Mod32(5).X.ToSeries(10).Exp(), "at most 5 terms"),
            (() => (3 + F.X).ToSeries(3).Sqrt(), "no square root"), (() => Q.X.ToSeries(3).Sqrt(), "exponent 1"), (() => Q.X.ToSeries(3).Inverse(), "constant term"),
            (() => Z.X.ToSeries(3).Exp(), "rationals"), (() => Ring.Reals.X.Gcd(Ring.Reals.X), "Rationals"), (() => Q.Interpolate([1, 1], [2, 3]), "twice"),
            (() => F.SolveNewton(q => q * q - 4, q => 2 * q, 1, 5), "no solution"), (() => F.SolveNewton(q => q * q - F.X, q => 2 * q, 0, 5), "F'"),
            (() => F.SolveNewton(q => q * q - 1 - F.X, q => 3 * q, 1, 5), "not the derivative"), (() => Q.ParseSeries("1 + x^2 + O(x^3)").Pade(1, 1), "No fraction"),
        ];
        Assert.All(cases, each => Assert.Contains(each.Cause, Assert.ThrowsAny<ArithmeticException>(each.Work).Message, StringComparison.Ordinal));
        Assert.Equal(2, Assert.Throws<NotInvertibleException>(() => Ring.Mod32(10).X.Pow(3) % Ring.Mod32(10).Polynomial([3, 1, 2])).Factor);
        Assert.Throws<OverflowException>(() => (1 + Ring.Of<int>().X).Pow(40));
    }

    // Long denominators, with small primes and with large ones, take other ways to a common denominator and back.
    [Fact]
    public void LongFractionsComeBackInLowestTerms()
    {
        var dice = new Dice(3);
        BigInteger denominator = BigInteger.Pow(2 * 3 * 5 * 7, 150) * dice.Natural(200), rough = dice.Natural(90) + 1;
        Rational Any() => new(dice.Integer(1500) * BigInteger.Pow(6, dice.Between(0, 40)), denominator *= dice.Pick(1, 1, 2, 11, 1009, rough));
        Polynomial<Rational> a = Q.Polynomial([.. Enumerable.Range(0, 14).Select(_ => Any())]), b = Q.Polynomial([.. Enumerable.Range(0, 14).Select(_ => Any())])
            .Reverse();
        Assert.Equal(Schoolbook.Multiply(a, b), a * b);
        Assert.Equal(Ring.Integers.BellNumbers(400).Select(bell => (Rational)bell), (Q.X.ToSeries(400).Exp() - 1).Exp().Laplace().ToArray());
    }

    [Fact]
    public void ARecurrenceGrowsOnlyAsItsTermsDo()
    {
        Assert.Equal(1, Z.Recurrence([3, -2], [1, 1]).Term(BigInteger.Pow(10, 30)));
        Assert.Equal([0, 0], Q.Recurrence([3, -2], [0, 0]).Terms(BigInteger.Pow(10, 30), 2));
        Assert.Equal(Z.Recurrence([1, 1], [0, 1]), Z.FindRecurrence([0, 1, 1, 2, 3]));
    }

    [Fact]
    public void IntegerPolynomialsKeepTheirContent()
    {
        Assert.Equal("2 + 2*x", Z.ParsePolynomial("-4(x+1)(x+3)").Gcd(Z.ParsePolynomial("6(x+1)")).ToString());
        Assert.Equal(-8, (Z.X + 2).Resultant(Z.X.Pow(3)));
        Assert.Equal((6, Z.Polynomial([2, -3])), (Z.Polynomial([12, -18]).Content(), Z.Polynomial([12, -18]).PrimitivePart()));
        Assert.Equal("-2*(-1 + 2*x)*x^2*(1 + x + x^2)", Z.ParsePolynomial("2x^2(1-2x)(1+x+x^2)").Factor().ToString());
        Assert.Equal(
            Enumerable.Range(1, 360).Where(d => 360 % d == 0).Select(d => Enumerable.Range(1, d).Count(i => BigInteger.GreatestCommonDivisor(i, d).IsOne)).Append(3)
                .Order(),
            ((Z.X.Pow(360) - 1) * (Z.X.Pow(3) - 2)).Factor().Factors.Select(factor => factor.Polynomial.Degree));
        Assert.True(Z.ParsePolynomial("x^8 - 40x^6 + 352x^4 - 960x^2 + 576").IsIrreducible());
    }

    [Theory]
    [InlineData(72)]
    [InlineData(625)]
    [InlineData(1024)]
    [InlineData(2310)]
    public void RootsModuloACompositeMatchASearch(int modulus)
    {
        var draw = new Sampler<uint>(Ring.Mod32(modulus), modulus, 4);
        for (int round = 0; round < 40; round++)
        {
            Polynomial<uint> f = draw.Ring.FromRoots([.. draw.Elements(2), .. draw.Elements(2)]) * draw.Divisor().Pow(2) * draw.Pick(1, 1, 7, 3);
            Assert.Equal(Enumerable.Range(0, modulus).Select(r => (uint)r).Where(r => Schoolbook.Evaluate(f, r) == 0), f.Roots());
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(64)]
    [InlineData(119 * 4)]
    public void TheFourierTransformEvaluatesAtRootsOfUnity(int n)
    {
        (uint[] values, uint[] spectrum) = (Words(n), new uint[n]);
        F.Fourier(values, spectrum);
        Assert.Equal(Enumerable.Range(0, n).Select(k => Schoolbook.Evaluate(F.Polynomial(values), F.Pow(F.RootOfUnity(n), k))), spectrum);
        F.InverseFourier(spectrum, spectrum);
        Assert.Equal(values, spectrum);
    }

    [Fact]
    public void TextDoesNotDependOnTheCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "~");
        (CultureInfo before, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
        string[] texts = [Ring.Reals.ParsePolynomial("-1.5e-20 + 0.25x").ToString(), Q.ParsePolynomial("-1.5 - x").ToString(), (-Z.X - 2).ToString()];
        CultureInfo.CurrentCulture = before;
        Assert.Equal(["-1.5e-20 + 0.25*x", "-3/2 - x", "-2 - x"], texts);
    }

    [Theory]
    [InlineData("")]
    [InlineData("1/(1-x)")]
    [InlineData("exp(x)")]
    [InlineData("x + y")]
    [InlineData("1/0")]
    [InlineData("x^99999999999")]
    public void BadTextIsAFormatError(string text)
    {
        Assert.Throws<FormatException>(() => Q.ParsePolynomial(text));
        Assert.False(Q.TryParseSeries(text, out _));
    }

    [Fact]
    public void ALongPolynomialPrintsAndParses()
    {
        Polynomial<uint> f = F.Polynomial(Words(200_000));
        Assert.Equal(f, F.ParsePolynomial(f.ToString()));
        object? summary = typeof(
            Polynomial<uint>).GetProperty("Summary", System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance)!.GetValue(f);
        Assert.Matches(@"^Degree 199999 over Z/998244353, .{50,120}\.\.\.$", (string)summary!);
    }

    [Fact]
    public void FractionsAndResiduesHaveGenericMath()
    {
        static T Mean<T>(T a, T b)
            where T : INumberBase<T> => (a + b) / T.CreateChecked(2);
        Assert.Equal(new Rational(-5, 12), Mean(Rational.Parse("-1/3", null), Rational.Parse("-0.5", null)));
        Assert.Equal(499122178U, Mean<ModInt<Prime>>(1, 2).Value);
        Assert.Equal((0.1, double.Epsilon), ((double)new Rational(1, 10), (double)(Rational)double.Epsilon));
        Assert.Equal([-1, new Rational(1, 3), new Rational(1, 2)], new[] { new Rational(2, 4), -1, new Rational(-1, -3) }.Order());
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 0));
        Assert.Equal([1, new Rational(-1, 2), new Rational(1, 6), 0, new Rational(-1, 30)], Q.BernoulliNumbers(5));
    }
}
