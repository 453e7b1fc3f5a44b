namespace Cauchy.Tests.Kernels;

/// <summary>Arithmetic modulo big numbers of every width, against <see cref="BigInteger"/>.</summary>
public sealed class BigModulusTests
{
    private const int Widest = 64 * Thresholds.ModulusLimbs;

    public static TheoryData<int> Sizes =>
        [
            2,
            3,
            7,
            8,
            31,
            32,
            33,
            63,
            64,
            65,
            96,
            127,
            128,
            129,
            192,
            193,
            255,
            256,
            257,
            381,
            560,
            640,
            Widest,
            Widest + 1,
        ];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ElementsMatch(int bits)
    {
        var dice = new Dice(bits);
        foreach (BigInteger m in Moduli(dice, bits))
        {
            Ring<BigInteger> ring = Ring.ModBig(m);
            for (int round = 0; round < 2 + 4000 / (bits + 40); round++)
            {
                BigInteger a = Residue(dice, m);
                BigInteger b = Residue(dice, m);
                Assert.Equal((a + b) % m, ring.Add(a, b));
                Assert.Equal((a - b + m) % m, ring.Subtract(a, b));
                Assert.Equal(a * b % m, ring.Multiply(a, b));
                bool isUnit = BigInteger.GreatestCommonDivisor(a, m).IsOne;
                Assert.Equal(isUnit, ring.TryInvert(a, out BigInteger inverse));
                Assert.Equal(isUnit ? 1 : 0, a * inverse % m);
                Assert.InRange(inverse, 0, m - 1);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void SumsOfProductsMatch(int bits)
    {
        var dice = new Dice(bits);
        foreach (BigInteger m in Moduli(dice, bits))
        {
            Ring<BigInteger> ring = Ring.ModBig(m);
            foreach (int n in bits < Widest ? (int[])[1, 4, 12, 13, 15, 41] : [5])
            {
                BigInteger[] a = [.. Enumerable.Range(0, n).Select(_ => n == 15 ? m - 1 : Residue(dice, m))];
                BigInteger[] b = [.. a.Reverse()];
                BigInteger[] product = new BigInteger[2 * n - 1];
                ring.Convolve(a, b, product);
                Assert.Equal(Enumerable.Range(0, 2 * n - 1).Select(k => Coefficient(a, b, k) % m), product);
                Assert.Equal(Coefficient(a, a, n - 1) % m, ring.Dot(a, b));

                BigInteger point = Residue(dice, m);
                BigInteger value = b.Aggregate((sum, c) => (sum * point + c) % m);
                Assert.Equal(value, ring.Polynomial<BigInteger>(a).Evaluate(point));
            }
        }
    }

    [Fact]
    public void LimbsMoveAlikeWithAndWithoutTheKnownLayout()
    {
        foreach (int bits in (int[])[0, 1, 30, 31, 32, 33, 63, 64, 65, 95, 96, 97, 128, 160])
        {
            BigInteger power = BigInteger.One << bits;
            foreach (BigInteger value in (BigInteger[])[power - 1, power, -power, -power - 1])
            {
                ulong[] direct = [9, 9, 9, 9];
                ulong[] portable = [9, 9, 9, 9];
                int length = Magnitudes.Write(value, direct);
                Assert.Equal(length, Magnitudes.WriteBytes(value, portable));
                Assert.Equal(portable, direct);
                Assert.Equal(BigInteger.Abs(value), Magnitudes.Read(direct.AsSpan(0, length)));
                Assert.Equal(BigInteger.Abs(value), Magnitudes.ReadBytes(direct.AsSpan(0, length)));
            }
        }
    }

    private static BigInteger[] Moduli(Dice dice, int bits)
    {
        BigInteger least = BigInteger.One << (bits - 1);
        return [least, least + 1, 2 * least - 1, least + dice.Natural(bits - 1)];
    }

    private static BigInteger Residue(Dice dice, BigInteger m)
    {
        int bits = (int)m.GetBitLength();
        BigInteger any = dice.Natural(dice.OneIn(3) ? dice.Between(0, bits) : bits + 8) % m;
        return dice.Pick(any, any, any, m - 1 - any, m - 1, m / 2);
    }

    private static BigInteger Coefficient(BigInteger[] a, BigInteger[] b, int k)
    {
        BigInteger sum = 0;
        for (int i = Math.Max(0, k - b.Length + 1); i <= k && i < a.Length; i++)
            sum += a[i] * b[k - i];
        return sum;
    }
}
