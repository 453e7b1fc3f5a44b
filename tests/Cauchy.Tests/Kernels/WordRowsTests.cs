using Cauchy.Algorithms;

namespace Cauchy.Tests.Kernels;

public sealed class WordRowsTests
{
    public static TheoryData<uint> Moduli => [2, 3, 65_537, 998_244_353, 1_073_707_009, 2_147_483_647, 4_294_967_291];

    // Runs of ones make the sums as large as they can be.
    [Theory]
    [MemberData(nameof(Moduli))]
    public void ReducesLongNumbersInShortAndLongRows(uint modulus)
    {
        Ring<uint> ring = Ring.Mod32(modulus);
        foreach (int count in (int[])[1, 7, 8, 15, 16, 31, 32, 33, 100])
        {
            BigInteger[] values = [.. Enumerable.Range(0, count).Select(i => (BigInteger.One << 3000 - i) - i - 1)];
            values[count / 2] *= -1;
            Assert.Equal(ring.Polynomial(values).ToArray(), new WordRows(values).In(ring));
        }
    }

    [Fact]
    public void GcdOverTheIntegersKeepsAFactorWithLongCoefficients()
    {
        Polynomial<BigInteger> x = Ring.Integers.X;
        Polynomial<BigInteger> common = (x + BigInteger.Pow(7, 40)).Pow(24);
        Assert.Equal(common, (common * (x.Pow(9) - 2)).Gcd(common * (x.Pow(12) - 3)));
    }
}
