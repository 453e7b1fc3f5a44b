using System.Globalization;

namespace Cauchy.Tests.Kernels;

/// <summary>The kernels for single big numbers, against <see cref="BigInteger"/>.</summary>
public sealed class BigNumberTests
{
    private const int Rounds = 400;
    private const int HugeRounds = 6;

    private readonly Dice dice = new(1);

    [Fact]
    public void ProductsAndQuotientsMatch()
    {
        foreach ((BigInteger a, BigInteger b, BigInteger small) in Operands(HugeRounds))
        {
            Assert.Equal(a * b, BigMath.Multiply(a, b));
            BigInteger dividend = a * a + small;
            Assert.Equal(BigInteger.DivRem(dividend, b), BigMath.DivRem(dividend, b));

            BigInteger word = dice.Natural(dice.Between(1, 130)) + 1;
            Assert.Equal(a * word, BigMath.Multiply(a, word));
            Assert.Equal(BigInteger.DivRem(a, word), BigMath.DivRem(a, word));
        }
    }

    [Fact]
    public void DecimalDigitsMatch()
    {
        foreach ((BigInteger a, BigInteger b, _) in Operands(HugeRounds))
        {
            Assert.Equal(b.ToString(CultureInfo.InvariantCulture), DecimalDigits.Of(b));
            Assert.Equal(BigInteger.Abs(a), DecimalDigits.Parse(DecimalDigits.Of(BigInteger.Abs(a))));
        }
    }

    [Fact]
    public void GcdsMatch()
    {
        foreach ((BigInteger a, BigInteger b, BigInteger common) in Operands(hugeRounds: 0))
        {
            Assert.Equal(BigInteger.GreatestCommonDivisor(a * common, b * common), BigMath.Gcd(a * common, b * common));
        }
    }

    // Each pair is built from its quotients, of which some are too long for any leading part.
    [Theory]
    [InlineData(HalvingGcd.LeastBits - 9000, 300)]
    [InlineData(HalvingGcd.LeastBits + 5000, 70)]
    [InlineData(HalvingGcd.LeastBits + 5000, 2000)]
    [InlineData(2 * HalvingGcd.LeastBits, 40_000)]
    public void LongGcdsFindThePlantedFactor(int bits, int mostQuotientBits)
    {
        BigInteger common = BigInteger.Abs(Awkward(dice.Between(1, 5000))) + 1;
        BigInteger larger = common;
        BigInteger smaller = 0;
        while (smaller.GetBitLength() < bits)
        {
            BigInteger quotient = dice.OneIn(3) ? 0 : BigInteger.Abs(Awkward(dice.Between(3, mostQuotientBits)));
            (larger, smaller) = (larger * (quotient + 1) + smaller, larger);
        }
        Assert.Equal(common, BigMath.Gcd(smaller, -larger));
    }

    [Fact]
    public void RunsOfOnesShareARunOfOnes()
    {
        Assert.Equal(Ones(3), BigMath.Gcd(Ones(3 * 46_368), Ones(3 * 28_657)));
        Assert.Equal(Ones(100_000), BigMath.Gcd(Ones(100_000), Ones(100_000)));

        static BigInteger Ones(int bits) => (BigInteger.One << bits) - 1;
    }

    [Fact]
    public void GcdsAndInversesSeeTheToken()
    {
        BigInteger a = dice.Natural(3000);
        BigInteger modulus = a + dice.Natural(3000);
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => BigMath.TryInvert(a, modulus, out _, cancelled));
        Assert.Throws<OperationCanceledException>(() => Rational.CommonDenominator(a, modulus, cancelled));
    }

    [Fact]
    public void OnlyCoprimeResiduesHaveInverses()
    {
        HashSet<bool> outcomes = [];
        foreach ((BigInteger a, BigInteger b, _) in Operands(hugeRounds: 0))
        {
            BigInteger modulus = BigInteger.Abs(b) + 2;
            BigInteger residue = BigMath.Mod(a, modulus);
            bool isCoprime = BigInteger.GreatestCommonDivisor(a, modulus).IsOne;
            Assert.Equal(isCoprime, BigMath.TryInvert(residue, modulus, out BigInteger inverse));
            if (isCoprime)
                Assert.Equal(1, inverse * residue % modulus);
            outcomes.Add(isCoprime);
        }

        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void ACubeRootRoundsDown()
    {
        foreach ((_, BigInteger b, _) in Operands(hugeRounds: 0))
        {
            BigInteger radicand = BigInteger.Abs(b) + 2;
            BigInteger root = BigMath.Root(radicand, 3);
            Assert.InRange(radicand, BigInteger.Pow(root, 3), BigInteger.Pow(root + 1, 3) - 1);
        }
    }

    [Fact]
    public void PseudoprimesAreNotPrime()
    {
        BigInteger[] composites =
        [
            3215031751,
            3825123056546413051,
            (BigInteger.One << 67) - 1,
            (BigInteger.One << 128) + 1,
            BigInteger.Pow((1L << 61) - 1, 2),
            (BigInteger)399165290221 * 798330580441,
        ];
        BigInteger[] primes = [2, 4294967291, ulong.MaxValue - 58, (BigInteger.One << 89) - 1, Known.Bls];
        Assert.All(composites, n => Assert.False(Primality.IsPrime(n, default)));
        Assert.All(primes, n => Assert.True(Primality.IsPrime(n, default)));
    }

    private IEnumerable<(BigInteger Large, BigInteger Odd, BigInteger Small)> Operands(int hugeRounds)
    {
        for (int round = 0; round < Rounds; round++)
        {
            int most = round < hugeRounds ? 200_000 : dice.Pick(200, 500, 3000, 14_000);
            BigInteger large = Awkward(dice.Between(most / 2, most));
            BigInteger odd = Awkward(dice.Between(most / 3, most)) | 1;
            BigInteger small = Awkward(dice.Between(1, Math.Min(most, 3000)));
            yield return (large, odd, small);
        }
    }

    /// <summary>Often a power of two, all ones, or with many low zeros.</summary>
    private BigInteger Awkward(int bits) =>
        dice.Between(0, 4) switch
        {
            0 => (BigInteger.One << bits) - dice.Between(0, 1),
            1 => dice.Integer(bits / 3) << (bits / 2),
            _ => dice.Integer(bits),
        };
}
