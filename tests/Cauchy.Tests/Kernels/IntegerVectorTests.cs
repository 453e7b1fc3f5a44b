using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>Packed integers and their products, against BigInteger.</summary>
public sealed class IntegerVectorTests
{
    private static readonly Execution OneThread = new(1, default);

    [Fact]
    public void EveryMethodGivesEveryWindowOfAProduct()
    {
        var dice = new Dice(1);
        for (int round = 0; round < 400; round++)
        {
            BigInteger[] a = Draw(dice, dice.Between(1, 40), dice.OneIn(20) ? 1500 : EdgeNumbers.Bits(dice));
            BigInteger[] b = Draw(dice, dice.Between(1, a.Length), dice.OneIn(20) ? 900 : EdgeNumbers.Bits(dice));
            BigInteger[] whole = Schoolbook.Multiply(Ring.Integers, a, b, a.Length + b.Length - 1);
            int start = dice.Between(0, whole.Length - 1);
            int count = dice.Between(1, whole.Length - start);
            BigInteger[] expected = whole[start..(start + count)];
            IntegerVector x = IntegerVector.Of(a);
            IntegerVector y = IntegerVector.Of(b);
            Assert.Equal(expected, IntegerProduct.Window(x, y, start, count, OneThread).ToArray(default));
            Assert.Equal(whole, new ModularProduct(x, y, 0, whole.Length).Run(OneThread).ToArray(default));
        }
    }

    // The sums are as large as they can be, on both sides of the sizes that doubles can follow.
    [Theory]
    [InlineData(1)]
    [InlineData(11)]
    [InlineData(27)]
    public void SumsOfTwoLimbsAreExact(int length)
    {
        var dice = new Dice(length);
        for (int bits = 28; bits < 64; bits++)
        {
            BigInteger most = BigInteger.One << bits;
            BigInteger[] a = [.. Enumerable.Range(0, length + 6).Select(_ => most - dice.Between(1, 2000))];
            BigInteger[] b = [.. Enumerable.Range(0, length).Select(_ => dice.Between(0, 2000) - most)];
            IntegerVector product = IntegerVector.Of(a).Multiply(IntegerVector.Of(b), OneThread);
            Assert.Equal(Schoolbook.Multiply(Ring.Integers, a, b, product.Length), product.ToArray(default));
        }
    }

    [Theory]
    [InlineData(3000, 8)]
    [InlineData(3000, 31)]
    [InlineData(20_000, 64)]
    [InlineData(700, 700)]
    [InlineData(20, 30_000)]
    public void LongProductsHaveTheRightValuesOnAnyThreads(int length, int bits)
    {
        var dice = new Dice(length + bits);
        BigInteger[] a = Draw(dice, length, bits);
        BigInteger[] b = Draw(dice, length - 7, bits);
        IntegerVector product = IntegerVector.Of(a).Multiply(IntegerVector.Of(b), OneThread);
        Assert.Equal(Digest(a) * Digest(b) % long.MaxValue, Digest(product.ToArray(default)));
        Assert.True(product.Matches(IntegerVector.Of(a).Multiply(IntegerVector.Of(b), new Execution(3, default))));

        static BigInteger Digest(BigInteger[] f) =>
            f.Aggregate(BigInteger.Zero, (sum, term) => BigMath.Mod(sum * 1_000_003 + term, long.MaxValue));
    }

    [Fact]
    public void CommonFactorsComeOutAndRemaindersAreSeen()
    {
        var dice = new Dice(2);
        for (int round = 0; round < 400; round++)
        {
            BigInteger[] a = Draw(dice, dice.Between(1, 20), EdgeNumbers.Bits(dice));
            BigInteger size = EdgeNumbers.Integers(dice, dice.OneIn(3) ? 700 : EdgeNumbers.Bits(dice))(dice);
            BigInteger factor = (BigInteger.Abs(size) + 2) << dice.Pick(0, 0, 1, 64, 99);
            IntegerVector multiple = IntegerVector.Of(a).Scale(factor, OneThread);
            Assert.Equal(a.Select(term => -term), multiple.Divide(-factor, default)!.Value.ToArray(default));
            IntegerVector error = IntegerVector.Of(dice.Pick(1, factor - 1, factor >> 1));
            Assert.Null(multiple.Add(error, shift: dice.Between(0, a.Length - 1)).Divide(factor, default));

            BigInteger other = factor * dice.Between(1, 720);
            BigInteger gcd = a.Aggregate(other, (sofar, term) =>
                BigInteger.GreatestCommonDivisor(sofar, term * factor)
            );
            IntegerVector cancelled = multiple.Cancel(other, out BigInteger common, default);
            Assert.Equal(gcd, common);
            Assert.Equal(a.Select(term => term * factor / gcd), cancelled.ToArray(default));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(70)]
    public void ResiduesGiveTheirIntegersBack(int count)
    {
        PrimeSet primes = PrimeSet.Of(0, count);
        BigInteger[] a = Draw(new Dice(count), 45, (int)primes.Bits - 3);
        uint[] rows = new uint[count * a.Length];
        IntegerVector vector = IntegerVector.Of(a);
        primes.Reduce(vector, rows, a.Length, default);
        Assert.Equal(primes.Primes.SelectMany(p => a.Select(term => (uint)BigMath.Mod(term, p))), rows);

        IntegerVector recovered = IntegerVector.Allocate(a.Length, vector.Bits);
        primes.Recover(rows, a.Length, recovered, default);
        Assert.Equal(a, recovered.ToArray(default));
    }

    // A refusal would only send the integers the slow way, which no other test sees.
    [Fact]
    public void LanesTakeEveryExactDivision()
    {
        var dice = new Dice(5);
        for (int round = 0; round < 50; round++)
        {
            BigInteger[] quotients = Draw(dice, dice.Between(1, 8), dice.Between(70, 900));
            int bits = dice.Between(200, 900);
            BigInteger factor = ((BigInteger.One << bits) + dice.Natural(bits)) << dice.Pick(0, 5, 64);
            IntegerVector multiples = IntegerVector.Of([.. quotients.Select(each => each * factor)], bits + 1000);
            using var scratch = Scratch.Open();
            LaneDivision lanes = new ExactDivisor(Limbs.Take(scratch, factor)).InLanes(scratch, multiples.Bits);
            Assert.True(lanes.TryDivide(multiples));
            Assert.Equal(quotients, multiples.ToArray(default));
        }
    }

    [Theory]
    [InlineData(24, 1)]
    [InlineData(25, 1)]
    [InlineData(24, -1)]
    public void ShiftsOfTwoLimbsMatchTheSchoolbook(int length, long offset)
    {
        Polynomial<BigInteger> f = Ring.Integers.Polynomial(Draw(new Dice(length), length, 64));
        Assert.Equal(Schoolbook.Compose(f, Ring.Integers.X + offset), f.TaylorShift(offset));
    }

    [Fact]
    public void TiledQuotientsMultiplyBack()
    {
        var dice = new Dice(3);
        foreach (int bits in (int[])[1, 8, 22])
        {
            int n = dice.Between(60, 120);
            IntegerVector a = IntegerVector.Of(Draw(dice, dice.Between(1, n), dice.Pick(3, 509, 512)));
            IntegerVector b = IntegerVector.Of([1, .. Draw(dice, dice.Between(1, 59), bits)]);
            Assert.True(TiledQuotient.Suits(b));
            IntegerVector quotient = new TiledQuotient(b, n).Divide(a, default)!.Value;
            Assert.True(a.Tightened().Matches(quotient.Multiply(b, OneThread, n).Tightened()));
        }
    }

    [Fact]
    public void RunsOfFractionsEndInLowestTerms()
    {
        var dice = new Dice(4);
        for (int round = 0; round < 20; round++)
        {
            BigInteger rough = dice.Pick<BigInteger>(1, 32771, dice.Natural(100) + 1, dice.Natural(3000) + 1);
            BigInteger denominator = Smooth(300) * rough;
            var run = new RunReducer(denominator, default);
            for (int i = 0; i < 12; i++)
            {
                BigInteger numerator =
                    dice.Integer(dice.Pick(5, 900)) * Smooth(dice.Pick(0, 3, 40, 400)) * dice.Pick(1, rough);
                Rational reduced = run.Reduce(numerator);
                Assert.Equal(
                    denominator / BigInteger.GreatestCommonDivisor(numerator, denominator),
                    reduced.Denominator
                );
                Assert.Equal(numerator * reduced.Denominator, reduced.Numerator * denominator);
            }
        }

        BigInteger Smooth(int factors) =>
            Enumerable.Range(0, factors).Aggregate(BigInteger.One, (product, _) => product * dice.Between(1, 200));
    }

    [Fact]
    public void FractionsOfWordsEndInLowestTerms()
    {
        var dice = new Dice(6);
        ulong[] denominators = [2, 1UL << 63, ulong.MaxValue, 12157665459056928801, 2432902008176640000, 43 * 47 * 47];
        foreach (ulong denominator in denominators)
        {
            BigInteger[] numerators =
            [
                long.MinValue,
                long.MaxValue,
                0,
                .. Enumerable.Range(0, 270).Select(_ => Next()),
            ];
            var reduced = new Rational[numerators.Length];
            new FractionVector(IntegerVector.Of(numerators), denominator).CopyTo(reduced, Ring.Rationals);
            Assert.Equal(numerators.Select(numerator => new Rational(numerator, denominator)), reduced);
        }

        BigInteger Next() => dice.Integer(20) * BigInteger.Pow(dice.Between(1, 50), dice.Between(0, 7));
    }

    private static BigInteger[] Draw(Dice dice, int count, int bits)
    {
        Func<Dice, BigInteger> next = EdgeNumbers.Integers(dice, bits);
        return [.. Enumerable.Range(0, count).Select(_ => next(dice) % (BigInteger.One << (bits + 1)))];
    }
}
