using Cauchy.Algorithms;

namespace Cauchy.Tests;

/// <summary>
/// The methods of packed integers and fractions, on both sides of their thresholds. Each result must be in lowest
/// terms, and agree with the same operation modulo a prime that none of them uses.
/// </summary>
public sealed class PackedNumberTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<BigInteger> Z = Ring.Integers;
    private static readonly Ring<ulong> Field = Ring.Mod64((1UL << 61) - 1);

    [Theory]
    [InlineData("x + x^2")]
    [InlineData("x/3 - 5x^4/7")]
    [InlineData("x^2 + 10^30 x^3")]
    [InlineData("x^5 - x^10")]
    [InlineData("exp(x) - 1")]
    [InlineData("(exp(x) - 1)/x - 1")]
    [InlineData("log(1 + x)")]
    [InlineData("sin(2x/1000003)")]
    [InlineData("x/(1 - x)")]
    [InlineData("x^2 sqrt(1 - x)")]
    public void SeriesOfFractionsAgreeWithTheirImages(string formula)
    {
        foreach (int n in (int[])[7, 40, 41, 90])
        {
            PowerSeries<Rational> f = Q.ParseSeries($"{formula} + O(x^{n})");
            PowerSeries<ulong> image = Image(f);
            foreach (SeriesFunction function in Enum.GetValues<SeriesFunction>())
            {
                int center = function == SeriesFunction.Log ? 1 : 0;
                Same((image + center).Apply(function, default), (f + center).Apply(function, default));
            }
            Same((image + 2) / (3 - image), (f + 2) / (3 - f));
            Same((2 + image).Pow(-5), (2 + f).Pow(-5));
            Same((1 + image).Pow(1L << 40), (1 + f).Pow(1L << 40));
            Same(4 * (1 + image).Pow(new Rational(2, 3)), (8 + 8 * f).Pow(new Rational(2, 3)));
            Same((1 / (2 - image)).Compose(image), (1 / (2 - f)).Compose(f));
            Same((Field.X * (2 + image)).Revert(), (Q.X * (2 + f)).Revert());
        }
    }

    // The bounds fit the first series, and are far too high for the second, which so takes the generic algorithm.
    [Fact]
    public void LongSeriesAreRightWhetherOrNotTheirBoundsFit()
    {
        PowerSeries<Rational> x = Q.X.ToSeries(200);
        Same(Image(x).Tan(), x.Tan());
        Assert.Equal(1 / (1 - x), (1 / (1 - x)).Log().Exp());
    }

    [Fact]
    public void SumsAndProductsOfFractionsAreCanonicalInEitherForm()
    {
        var dice = new Dice(6);
        for (int round = 0; round < 100; round++)
        {
            // A product starts above one denominator, and its copy in lowest terms.
            Polynomial<Rational> a = Fractions() * Fractions();
            Polynomial<Rational> b = Fractions() * Fractions();
            Polynomial<Rational> copy = Q.Polynomial<Rational>(a.ToArray());
            Assert.Equal(Schoolbook.Multiply(a, b), a * b);
            Assert.Equal(a * b, b * copy);
            Assert.Equal(a, a * b + a - b * a);
            Assert.Equal(copy, (a + b).Integral().Derivative() - b);
            Assert.Equal(a.GetHashCode(), copy.GetHashCode());
        }

        Polynomial<Rational> Fractions()
        {
            Func<Dice, Rational> next = EdgeNumbers.Fractions(dice);
            return Q.Polynomial([.. Enumerable.Range(0, dice.Between(0, 5)).Select(_ => next(dice))]);
        }
    }

    // The first primes of the images divide a denominator, a leading coefficient or a resultant.
    [Fact]
    public void UnluckyPrimesChangeNothing()
    {
        BigInteger unlucky = PrimeSet.Of(0, 3).Product;
        PowerSeries<Rational> f = (Q.X.ToSeries(50).Exp() - 1) / unlucky;
        Same(Image(f).Tan(), f.Tan());

        Polynomial<BigInteger> common = unlucky * Z.X.Pow(40) + Z.X + 1;
        Polynomial<BigInteger> other = (Z.X + 7).Pow(90);
        Assert.Equal(common, (common * Z.X).Gcd(common * (Z.X + unlucky)));
        Assert.Equal(Z.X + 1, (Z.X * (Z.X + 1)).Gcd((Z.X + 1) * (Z.X + unlucky)));
        Assert.Equal(other, common * other / common);
        Assert.False((common * other + unlucky).TryDivide(common, out _));
        Assert.Equal(unlucky, Z.X.Resultant(Z.X + unlucky));
        Assert.Equal(Q.Polynomial([new Rational(-1, unlucky)]), Q.X.InverseMod(Q.X + unlucky));

        double prime = WordPrimes.Range(0, 1)[0];
        Polynomial<Complex> x = Ring.Complexes.X;
        Assert.Equal(new Complex(2 * prime, -1), (x * new Complex(prime, 0) + Complex.ImaginaryOne).Resultant(x + 2));
    }

    [Fact]
    public void IntegerPolynomialsAgreeWithTheirImages()
    {
        var dice = new Dice(5);
        for (int round = 0; round < 40; round++)
        {
            Polynomial<BigInteger> a = Draw(dice, dice.Pick(2, 5, 10, 11, 32, 48, 49, 65, 130, 385));
            Polynomial<BigInteger> b = Draw(dice, dice.Pick(2, 3, 4, 40));
            long offset = dice.Pick(1, -1, 3, -255, 256, long.MaxValue, -(1L << 61));
            Assert.Equal(Image(a).TaylorShift(offset), Image(a.TaylorShift(offset)));
            Assert.Equal(Image(a).Evaluate(offset), Field.FromInteger(a.Evaluate(offset)));
            Assert.Equal(Image(a).Compose(Image(b.Truncate(3))), Image(a.Compose(b.Truncate(3))));
            Assert.Equal(Image(b.Truncate(4)).Pow(a.Degree), Image(b.Truncate(4).Pow(a.Degree)));
            Assert.Equal(Image(a.Truncate(33)).Resultant(Image(b)), Field.FromInteger(a.Truncate(33).Resultant(b)));
            Assert.True((a * b).TryDivide(b, out Polynomial<BigInteger>? quotient) && quotient == a);
            Assert.False((a * b + 1).TryDivide(b, out _));
            Assert.Equal(a * a.LeadingCoefficient.Sign, (a * b).Gcd(a * (b + 1)));
        }
    }

    // A quotient is first guessed modulo 2^64, where even leading coefficients hide bits and errors can vanish.
    [Fact]
    public void TheLowestLimbsDoNotDecideADivision()
    {
        var dice = new Dice(7);
        for (int round = 0; round < 200; round++)
        {
            Polynomial<BigInteger> quotient = WithBits(dice.Between(1, 12), dice.Pick(3, 30, 55, 61, 62, 63, 64));
            BigInteger lead = (dice.Integer(9) | 1) << dice.Pick(0, 1, 7, 33, 62, 63, 64);
            Polynomial<BigInteger> b = WithBits(dice.Between(1, 5), dice.Pick(2, 64, 130)) + lead * Z.X.Pow(5);
            Assert.Equal(quotient, quotient * b / b);
            Polynomial<BigInteger> error = (BigInteger.One << 64) * Z.X.Pow(dice.Between(0, 16));
            Assert.False((quotient * b + error).TryDivide(b, out _));
        }

        Polynomial<BigInteger> WithBits(int length, int bits) =>
            Z.Polynomial([.. Enumerable.Range(0, length).Select(_ => dice.Integer(bits) | 1)]);
    }

    // The quotient has far larger coefficients than the dividend.
    [Fact]
    public void AnExactQuotientMayBeLarge()
    {
        Polynomial<BigInteger> sum = Z.Polynomial([.. Enumerable.Repeat(1, 30)]);
        Assert.True((Z.X.Pow(30) - 1).Pow(24).TryDivide((Z.X - 1).Pow(24), out Polynomial<BigInteger>? quotient));
        Assert.Equal(sum.Pow(24), quotient);
    }

    [Fact]
    public void EulersProductGivesPartitionsAndRamanujansTau()
    {
        var terms = new BigInteger[1001];
        for (int k = -25; k <= 25; k++)
            terms[k * (3 * k - 1) / 2] = k % 2 == 0 ? 1 : -1;
        PowerSeries<BigInteger> product = Z.Series(terms, terms.Length);
        Assert.Equal(BigInteger.Parse("24061467864032622473692149727991", null), product.Inverse()[1000]);
        Assert.Equal(-30328412970240000, product.Pow(24)[999]);
        Assert.Equal(product.Inverse(), product.Pow(-24) * product.Pow(23));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(45)]
    public void InterpolationTakesItsValues(int n)
    {
        var dice = new Dice(n);
        foreach (Rational step in (Rational[])[1, new Rational(-2, 7), 1L << 55, 1L << 62])
        {
            Func<Dice, Rational> next = EdgeNumbers.Fractions(dice);
            Rational[] points = [.. Enumerable.Range(-3, n).Select(i => i * step)];
            Rational[] values = [.. points.Select(_ => next(dice))];
            Polynomial<Rational> f = Q.Interpolate<Rational>(points, values);
            Assert.InRange(f.Degree, -1, n - 1);
            Assert.Equal(
                Image(values),
                Schoolbook.Evaluate(Field.Polynomial<ulong>(Image(f.ToArray())), Image(points))
            );
        }
    }

    private static Polynomial<BigInteger> Draw(Dice dice, int length)
    {
        Func<Dice, BigInteger> next = EdgeNumbers.Integers(dice, dice.Pick(2, 8, 30, 63, 64, 128));
        return Z.Polynomial([.. Enumerable.Range(0, length - 1).Select(_ => next(dice)), 2 * next(dice) + 1]);
    }

    private static void Same(PowerSeries<ulong> expected, PowerSeries<Rational> actual)
    {
        Assert.Equal(expected, Image(actual));
        Assert.All(actual.ToArray(), term =>
            Assert.Equal(1, BigInteger.GreatestCommonDivisor(term.Numerator, term.Denominator))
        );
    }

    private static ulong[] Image(Rational[] values) =>
        Array.ConvertAll(values, value =>
            Field.Divide(Field.FromInteger(value.Numerator), Field.FromInteger(value.Denominator))
        );

    private static PowerSeries<ulong> Image(PowerSeries<Rational> f) =>
        Field.Series<ulong>(Image(f.ToArray()), f.Precision);

    private static Polynomial<ulong> Image(Polynomial<BigInteger> f) => Field.Polynomial(f.ToArray());
}
