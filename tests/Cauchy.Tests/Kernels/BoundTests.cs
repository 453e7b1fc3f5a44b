namespace Cauchy.Tests.Kernels;

/// <summary>Drives each bound of the Chinese remainder theorem and of rounding with extreme coefficients.</summary>
public sealed class BoundTests
{
    [Theory]
    [InlineData(998244353UL, 1 << 19)]
    [InlineData(2130706433UL, 1 << 17)]
    [InlineData(4294967295UL, 1 << 19)]
    [InlineData(641UL, 200)]
    [InlineData(40961UL, 30000)]
    [InlineData(65535UL, 1 << 15)]
    [InlineData(65535UL, (1 << 15) + 1)]
    public void WordProductsOfAllMinusOne(ulong modulus, int n) => CheckAllMinusOne(Ring.Mod32((long)modulus), n);

    // For each count of primes, the longest product that it is trusted with, and one term more.
    [Fact]
    public void EveryBasisHoldsItsLongestProduct()
    {
        for (int bits = 17; bits <= 620; bits += bits < 70 ? 1 : 7)
        {
            int n = 64;
            while (n <= 4096 && PrimeBasis.CountFor(2 * bits, 2 * n) == PrimeBasis.CountFor(2 * bits, n)) n *= 2;
            if (n > (bits <= 64 ? 4096 : 512)) continue;
            foreach (int length in (int[])[n, n + 1])
            {
                BigInteger largest = (BigInteger.One << bits) - 1;
                if (bits <= 64) CheckAllMinusOne(Ring.Mod64((ulong)largest), length);
                else CheckAllMinusOne(Ring.ModBig(largest), length);
                foreach (int sign in (int[])[1, -1]) CheckConstant(Ring.Integers, largest, sign * largest, length);
            }
        }
    }

    [Fact]
    public void DoubleWordProductsOfAllMinusOne()
    {
        CheckAllMinusOne(Ring.Wrapping64, 1 << 19);
        CheckAllMinusOne(Ring.Mod64(ulong.MaxValue - 58), (1 << 19) + 1);
    }

    [Theory]
    [InlineData(640, 300)]
    [InlineData(4096, 200)]
    [InlineData(64 * 500, 9)]
    public void LimbProductsOfAllOnesCarry(int bits, int n)
    {
        foreach (int sign in (int[])[1, -1]) CheckConstant(Ring.Integers, (BigInteger.One << bits) - 1, sign * ((BigInteger.One << bits) - 1), n);
    }

    [Fact]
    public void DirectProductsStayExactInDoubles()
    {
        for (int n = 1; n <= 130; n++) CheckAllMinusOne(Ring.Mod32(uint.MaxValue), n);
    }

    [Fact]
    public void ThePrimesAreAsLargeAsTheCountAssumes() =>
        Assert.All(PrimeBasis.Of(PrimeBasis.MostPrimes, Processor.Widest).Primes, ntt => Assert.InRange(Math.Log2(ntt.Prime.Value), 49.99, 50));

    [Fact]
    public void BigArithmeticMatchesBigInteger()
    {
        var dice = new Dice(1);
        BigInteger Any(int bits) => dice.Between(
            0, 4) switch
        { 0 => (BigInteger.One << bits) - dice.Between(0, 1), 1 => dice.Integer(bits / 3) << (bits / 2), _ => dice.Integer(bits) };
        for (int round = 0; round < 400; round++)
        {
            int most = round < 6 ? 200_000 : dice.Pick(200, 500, 3000, 14_000);
            (BigInteger a, BigInteger b, BigInteger c) = (Any(
                dice.Between(most / 2, most)), Any(dice.Between(most / 3, most)) | 1, Any(dice.Between(1, Math.Min(most, 3000))));
            Assert.Equal(a * b, BigMath.Multiply(a, b));
            Assert.Equal(BigInteger.DivRem(a * a + c, b), BigMath.DivRem(a * a + c, b));
            Assert.Equal(b.ToString(System.Globalization.CultureInfo.InvariantCulture), DecimalDigits.Of(b));
            Assert.Equal(BigInteger.Abs(a), DecimalDigits.Parse(DecimalDigits.Of(BigInteger.Abs(a))));
            BigInteger word = dice.Natural(dice.Between(1, 130)) + 1;
            Assert.Equal((a * word, BigInteger.DivRem(a, word)), (BigMath.Multiply(a, word), BigMath.DivRem(a, word)));
            if (round < 6) continue;
            Assert.Equal(BigInteger.GreatestCommonDivisor(a * c, b * c), BigMath.Gcd(a * c, b * c));
            BigInteger m = BigInteger.Abs(b) + 2, residue = BigMath.Mod(a, m), root = BigMath.Root(m, 3);
            Assert.Equal(BigInteger.GreatestCommonDivisor(a, m).IsOne, BigMath.TryInvert(residue, m, out BigInteger inverse) && (inverse * residue % m).IsOne);
            Assert.InRange(m, BigInteger.Pow(root, 3), BigInteger.Pow(root + 1, 3) - 1);
        }
    }

    [Fact]
    public void PseudoprimesAreNotPrime()
    {
        BigInteger[] composites = [3215031751, 3825123056546413051, (BigInteger.One << 67) - 1, (BigInteger.One << 128) + 1, BigInteger.Pow(
            (1L << 61) - 1, 2), (BigInteger)399165290221 * 798330580441];
        Assert.All(composites, n => Assert.False(Primality.IsPrime(n, default)));
        Assert.All([2, 4294967291, ulong.MaxValue - 58, (BigInteger.One << 89) - 1, Known.Bls], n => Assert.True(Primality.IsPrime(n, default)));
    }

    private static void CheckAllMinusOne<T>(Ring<T> ring, int n) => CheckConstant(ring, ring.Negate(ring.One), ring.Negate(ring.One), n);

    private static void CheckConstant<T>(Ring<T> ring, T a, T b, int n)
    {
        (T[] product, T term) = (new T[2 * n - 1], ring.Multiply(a, b));
        ring.Convolve([.. Enumerable.Repeat(a, n)], [.. Enumerable.Repeat(b, n)], product);
        Assert.True(
            product.SequenceEqual(Enumerable.Range(1, 2 * n - 1).Select(k => ring.Multiply(term, ring.FromInteger(Math.Min(k, 2 * n - k))))), $"{ring}, {n} terms");
    }
}
