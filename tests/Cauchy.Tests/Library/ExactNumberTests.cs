namespace Cauchy.Tests;

/// <summary>What is special to the integers and the rationals.</summary>
public sealed class ExactNumberTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<BigInteger> Z = Ring.Integers;

    // Long denominators, with small primes and with large ones, take other ways to a common denominator and back.
    [Fact]
    public void LongFractionsComeBackInLowestTerms()
    {
        var dice = new Dice(3);
        BigInteger denominator = BigInteger.Pow(2 * 3 * 5 * 7, 150) * dice.Natural(200);
        BigInteger rough = dice.Natural(90) + 1;
        Polynomial<Rational> a = WithGrowingDenominators();
        Polynomial<Rational> b = WithGrowingDenominators().Reverse();
        Assert.Equal(Schoolbook.Multiply(a, b), a * b);

        Polynomial<Rational> WithGrowingDenominators() =>
            Q.Polynomial([.. Enumerable.Range(0, 14).Select(_ => Next())]);

        Rational Next()
        {
            BigInteger numerator = dice.Integer(1500) * BigInteger.Pow(6, dice.Between(0, 40));
            denominator *= dice.Pick(1, 1, 2, 11, 1009, rough);
            return new(numerator, denominator);
        }
    }

    [Fact]
    public void FactorialDenominatorsCancel()
    {
        PowerSeries<Rational> partitions = (Q.X.ToSeries(400).Exp() - 1).Exp();
        Assert.Equal(Z.BellNumbers(400).Select(bell => (Rational)bell), partitions.Laplace().ToArray());
    }

    [Fact]
    public void BernoulliNumbersHaveTheirSigns() =>
        Assert.Equal([1, new Rational(-1, 2), new Rational(1, 6), 0, new Rational(-1, 30)], Q.BernoulliNumbers(5));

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
        Assert.Equal(6, Z.Polynomial([12, -18]).Content());
        Assert.Equal(Z.Polynomial([2, -3]), Z.Polynomial([12, -18]).PrimitivePart());
        Assert.Equal("-2*(-1 + 2*x)*x^2*(1 + x + x^2)", Z.ParsePolynomial("2x^2(1-2x)(1+x+x^2)").Factor().ToString());
    }

    [Fact]
    public void CyclotomicFactorsHaveTheDegreesOfEulersFunction()
    {
        IEnumerable<int> divisors = Enumerable.Range(1, 360).Where(d => 360 % d == 0);
        Factorization<BigInteger> factorization = ((Z.X.Pow(360) - 1) * (Z.X.Pow(3) - 2)).Factor();
        IEnumerable<int> degrees = factorization.Factors.Select(factor => factor.Polynomial.Degree);
        Assert.Equal(divisors.Select(Totient).Append(3).Order(), degrees);

        static int Totient(int n) => Enumerable.Range(1, n).Count(i => BigInteger.GreatestCommonDivisor(i, n).IsOne);
    }

    [Fact]
    public void APolynomialThatSplitsModuloEveryPrimeCanBeIrreducible() =>
        Assert.True(Z.ParsePolynomial("x^8 - 40x^6 + 352x^4 - 960x^2 + 576").IsIrreducible());

    [Fact]
    public void FractionsHaveGenericMath()
    {
        Rational sum = Rational.Parse("-1/3", null) + Rational.Parse("-0.5", null);
        Assert.Equal(new Rational(-5, 12), Half(sum));
        Assert.Equal(0.1, (double)new Rational(1, 10));
        Assert.Equal(double.Epsilon, (double)(Rational)double.Epsilon);
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 0));

        Rational[] unsorted = [new Rational(2, 4), -1, new Rational(-1, -3)];
        Assert.Equal([-1, new Rational(1, 3), new Rational(1, 2)], unsorted.Order());

        static T Half<T>(T value)
            where T : INumberBase<T> => value / T.CreateChecked(2);
    }
}
