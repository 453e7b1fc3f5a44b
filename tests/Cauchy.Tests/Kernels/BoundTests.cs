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
        int[] sizes = [.. Enumerable.Range(17, 53), .. Enumerable.Range(10, 79).Select(i => 7 * i)];
        int checkedSizes = 0;
        foreach (int bits in sizes)
        {
            if (LongestWithItsBasis(bits) is not int n)
                continue;
            CheckLargest(bits, n);
            CheckLargest(bits, n + 1);
            checkedSizes++;
        }

        Assert.NotEqual(0, checkedSizes);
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
        BigInteger ones = (BigInteger.One << bits) - 1;
        CheckConstant(Ring.Integers, ones, ones, n);
        CheckConstant(Ring.Integers, ones, -ones, n);
    }

    [Fact]
    public void DirectProductsStayExactInDoubles()
    {
        for (int n = 1; n <= 130; n++)
            CheckAllMinusOne(Ring.Mod32(uint.MaxValue), n);
    }

    [Fact]
    public void ThePrimesAreAsLargeAsTheCountAssumes()
    {
        var primes = PrimeBasis.Of(PrimeBasis.MostPrimes, Processor.Widest).Primes;
        Assert.Equal(PrimeBasis.MostPrimes, primes.Length);
        Assert.All(primes, ntt => Assert.InRange(Math.Log2(ntt.Prime.Value), 49.99, 50));
    }

    /// <summary>The power of two past which operands of this size need another prime, if it is quick to test.</summary>
    private static int? LongestWithItsBasis(int bits)
    {
        int longest = bits <= 64 ? 4096 : 512;
        for (int n = 64; n <= longest; n *= 2)
        {
            if (PrimeBasis.CountFor(2 * bits, 2 * n) != PrimeBasis.CountFor(2 * bits, n))
                return n;
        }

        return null;
    }

    private static void CheckLargest(int bits, int n)
    {
        BigInteger largest = (BigInteger.One << bits) - 1;
        if (bits <= 64)
            CheckAllMinusOne(Ring.Mod64((ulong)largest), n);
        else
            CheckAllMinusOne(Ring.ModBig(largest), n);
        CheckConstant(Ring.Integers, largest, largest, n);
        CheckConstant(Ring.Integers, largest, -largest, n);
    }

    internal static void CheckAllMinusOne<T>(Ring<T> ring, int n) =>
        CheckConstant(ring, ring.Negate(ring.One), ring.Negate(ring.One), n);

    /// <summary>Multiplies n copies of a by n copies of b, which gives a·b times 1, 2, ..., n, ..., 2, 1.</summary>
    private static void CheckConstant<T>(Ring<T> ring, T a, T b, int n)
    {
        var product = new T[2 * n - 1];
        ring.Convolve([.. Enumerable.Repeat(a, n)], [.. Enumerable.Repeat(b, n)], product);
        T term = ring.Multiply(a, b);
        IEnumerable<int> counts = Enumerable.Range(1, product.Length).Select(k => Math.Min(k, 2 * n - k));
        IEnumerable<T> expected = counts.Select(count => ring.Multiply(term, ring.FromInteger(count)));
        Assert.True(product.SequenceEqual(expected), $"{ring}, {n} terms");
    }
}
