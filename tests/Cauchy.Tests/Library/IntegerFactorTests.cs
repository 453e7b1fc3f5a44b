using Cauchy.Algorithms;
using static Cauchy.Trials.ManyFactors;

namespace Cauchy.Tests.Library;

/// <summary>Factoring over Z, on products of polynomials that are known to be irreducible.</summary>
public class IntegerFactorTests
{
    private static readonly Ring<BigInteger> Z = Ring.Integers;
    private static readonly Polynomial<BigInteger> X = Z.X;

    [Fact]
    public void SwinnertonDyerPolynomialsAreIrreducible()
    {
        Polynomial<BigInteger> f = SwinnertonDyer(2, 3, 5, 7, 11, 13);
        AssertFactors(SwinnertonDyer(2, 3, 5, 7, 11, 13, 17));
        AssertFactors(f, f.TaylorShift(1), SwinnertonDyer(-1, 2, 19).Compose(3 * X + 1).PrimitivePart(), X - 7);
    }

    [Theory]
    [InlineData("x^120 - 2^120", 120)]
    [InlineData("3^90*x^90 - 5^90", 90)]
    [InlineData("(x+1)^120 - 1", 120)]
    [InlineData("(x-3)^105 - 2^105", 105)]
    [InlineData("(2x+1)^60 - x^60", 60)]
    [InlineData("x^2520 - 1", 2520)]
    public void ADifferenceOfPowersHasAFactorForEachDivisor(string formula, int n)
    {
        Polynomial<BigInteger> f = Z.ParsePolynomial(formula);
        IEnumerable<int> totients = Enumerable
            .Range(1, n)
            .Where(d => n % d == 0)
            .Select(d => Enumerable.Range(1, d).Count(k => BigInteger.GreatestCommonDivisor(k, d).IsOne));
        Polynomial<BigInteger>[] factors = [.. f.Factor().Factors.Select(factor => factor.Polynomial)];
        Assert.Equal(totients.Order(), factors.Select(factor => factor.Degree));
        Assert.Equal(f, Z.Product(factors));
    }

    [Fact]
    public void APolynomialInAPowerMaySplitFurther()
    {
        AssertFactors(X * X - 2 * X + 2, X * X + 2 * X + 2);
        AssertFactors(X + 2, X * X - 2 * X + 4, X.Pow(3) - 2, X.Pow(6) + 9);
        AssertFactors(X.Pow(3) + X + 1, X.Pow(3) + X - 1);
    }

    // Times x^5 − 2, the same polynomial is factored by lifting instead.
    [Fact]
    public void QuadraticsAndCubicsAgreeWithTheGeneralMethod()
    {
        var random = new Random(3);
        Polynomial<BigInteger> quintic = X.Pow(5) - 2;
        for (int trial = 0; trial < 900; trial++)
        {
            int[][] shapes =
            [
                [2],
                [3],
                [1, 1],
                [1, 2],
                [1, 1, 1],
            ];
            int bits = random.Next(1, 14) * (trial % 7 == 0 ? 3 : 1);
            Polynomial<BigInteger> f = Z.Product(shapes[trial % shapes.Length].Select(degree => Draw(degree, bits)));
            Assert.Equal((f * quintic).Factor().Factors.SkipLast(1), f.Factor().Factors);
            Assert.Equal((f * quintic).Roots(), f.Roots());
        }

        Polynomial<BigInteger> Draw(int degree, int bits) =>
            Z.Polynomial<BigInteger, long>([
                .. Enumerable.Range(0, degree).Select(_ => random.NextInt64(-1L << bits, 1L << bits)),
                1 + random.NextInt64(1L << bits),
            ]);
    }

    [Fact]
    public void ManyLinearFactorsAreFound() =>
        AssertFactors([.. Enumerable.Range(1, 120).Select(k => (k % 3 == 0 ? 1000003 * k + 1 : 1) * X - k)]);

    [Fact]
    public void PrimesThatSpoilThePolynomialArePassedOver()
    {
        BigInteger primes = Enumerable.Range(4000, 100).Aggregate(BigInteger.One, (product, k) => product * k);
        AssertFactors(primes * X * X + X + 1, X.Pow(3) + X + primes, X - 1, X - 1 - primes);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(70, false)]
    [InlineData(70, true)]
    [InlineData(700, false)]
    public void EisensteinFactorsAreFound(int bits, bool hasLowestThresholds)
    {
        var random = new Random(bits);
        for (int round = 0; round < 8; round++)
        {
            Polynomial<BigInteger>[] factors = [.. Enumerable.Range(1, 1 + round % 4).Select(Eisenstein)];
            AssertFactors(hasLowestThresholds ? Z.With(Thresholds.Lowest) : Z, factors);
        }

        Polynomial<BigInteger> Eisenstein(int size)
        {
            BigInteger[] middle = [.. Enumerable.Range(0, 4 * size + random.Next(4)).Select(_ => 2 * Number())];
            return Z.Polynomial([4 * Number() + 2, .. middle, 2 * BigInteger.Abs(Number()) + 1]).PrimitivePart();
        }

        BigInteger Number()
        {
            byte[] bytes = new byte[bits / 8 + 1];
            random.NextBytes(bytes);
            return new BigInteger(bytes) >> (8 - bits % 8);
        }
    }

    [Fact]
    public void EveryMethodFindsTheSameFactors()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            Polynomial<BigInteger> f = Draw(new Dice(seed));
            if (f.Degree < 1)
                continue;
            Factorization<BigInteger> found = f.Factor();
            Assert.Equal(
                f,
                Z.Product(found.Factors.Select(each => each.Polynomial.Pow(each.Multiplicity))) * found.Unit
            );
            Assert.Equal($"{found}", $"{Z.With(Thresholds.Lowest).Polynomial(f.ToArray()).Factor()}");
        }
    }

    [Fact]
    public void AFalseFactorOfLowPrecisionIsRejected()
    {
        // Modulo a high power of any of the first primes, this is (x − 1)(x − 2)(x − 3).
        BigInteger primes = Enumerable.Range(4090, 6).Aggregate(BigInteger.One, (product, k) => product * k);
        AssertFactors((X - 1) * (X - 2) * (X - 3) + 6 * BigInteger.Pow(primes, 30) * (X * X + 1), X - 5);
    }

    [Fact]
    public void BothWaysOfLiftingMultiplyBack()
    {
        BigInteger[] f = SwinnertonDyer(2, 3).Compose(5 * X + 1).ToArray();
        (SmallModulusArithmetic field, List<uint[]> images) = GoodPrimes.Factor(Z, f)!.Value;
        var lifting = new HenselLifting(Z, f, field, images);
        foreach (int digits in (int[])[2, 3, 40, Z.Thresholds.LiftedDigits / 30])
        {
            (PrimePower precision, List<BigInteger[]> factors) = lifting.Lift(digits);
            Ring<BigInteger> ring = precision.Ring;
            Assert.Equal(images, factors.Select(factor => Lifts.FromIntegers(field.Ring, factor)));
            Assert.Equal(ring.Polynomial(f), ring.Product(factors.Select(factor => ring.Polynomial(factor))) * f[^1]);
        }
    }

    [Fact]
    public void AHardFactorisationCanBeCancelled()
    {
        Polynomial<BigInteger> f = SwinnertonDyer(2, 3, 5, 7, 11, 13, 17, 19);
        f *= f.TaylorShift(1);
        using var cancellation = new CancellationTokenSource(100);
        Assert.ThrowsAny<OperationCanceledException>(() => f.Factor(cancellation.Token));
    }

    private static void AssertFactors(params Polynomial<BigInteger>[] factors) => AssertFactors(Z, factors);

    private static void AssertFactors(Ring<BigInteger> ring, Polynomial<BigInteger>[] factors)
    {
        Factorization<BigInteger> found = ring.Polynomial(Z.Product(factors).ToArray()).Factor();
        Assert.Equal(
            factors.Select(factor => $"{factor}").Order(),
            found.Factors.Select(factor => $"{factor.Polynomial}").Order()
        );
    }
}
