using Cauchy.Rings;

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
                BigInteger[] b = [.. Enumerable.Reverse(a)];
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

    [Theory]
    [MemberData(nameof(WidthTests.Widths), MemberType = typeof(WidthTests))]
    public void BulkOperationsMatch(int width)
    {
        var dice = new Dice(width);
        foreach (int bits in (int[])[2, 21, 22, 44, 65, 66, 128, 255, 256, 257, 703, 704, TileArithmetic.MostBits - 1])
        {
            foreach (BigInteger m in Moduli(dice, bits).Skip(bits > 300 ? 2 : 0))
            {
                var ring = new ModBigRing(m, (VectorWidth)width);
                int n = dice.Pick(Thresholds.TileResidues - 1, Thresholds.TileResidues, 32, 35, 45);
                CheckBulk(ring, dice, bits > 1000 ? Math.Min(n, 10) : n);
                if (ring.InLimbs is { } inner)
                    CheckBulk(inner, dice, n);
            }
        }
    }

    [Fact]
    public void OnlyModuliOfFourLimbsPackTheirValues()
    {
        Assert.True(Ring.ModBig((BigInteger.One << 256) - 1).Packs);
        Assert.False(Ring.ModBig(BigInteger.One << 256).Packs);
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

    private static void CheckBulk<T>(Ring<T> ring, Dice dice, int n)
    {
        BigInteger m = ring.Modulus;
        bool isExtreme = dice.OneIn(4);
        BigInteger[] a = Draw();
        BigInteger[] b = Draw();
        BigInteger alpha = isExtreme ? m - 1 : Residue(dice, m);
        T[] x = Array.ConvertAll(a, ring.FromInteger);
        T factor = ring.FromInteger(alpha);
        Check(y => ring.Add(x, y, y), i => a[i] + b[i]);
        Check(y => ring.Subtract(x, y, y), i => a[i] + m - b[i]);
        Check(y => ring.Scale(x, factor, y), i => a[i] * alpha);
        Check(y => ring.AddScaled(x, factor, y), i => a[i] * alpha + b[i]);
        Check(y => ring.Multiply(x, y, y), i => a[i] * b[i]);
        Check(y => ring.MultiplyAdd(x, y, x, y), i => a[i] * b[i] + a[i]);
        Check(y => ring.Combine(x, factor, y, x[^1], y), i => a[i] * alpha + b[i] * a[^1]);
        Check(y => ring.TryEvaluate([.. x, .. x], [.. y], y), i => Value(b[i]) * (BigInteger.ModPow(b[i], n, m) + 1));

        BigInteger Value(BigInteger point) => Enumerable.Reverse(a).Aggregate((sum, c) => (sum * point + c) % m);

        BigInteger[] Draw() =>
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(i =>
                        isExtreme ? m - 1
                        : i % 9 == 8 ? 0
                        : Residue(dice, m)
                    ),
            ];

        void Check(Action<T[]> overwrite, Func<int, BigInteger> expected)
        {
            T[] y = Array.ConvertAll(b, ring.FromInteger);
            overwrite(y);
            Assert.Equal(Enumerable.Range(0, n).Select(i => expected(i) % m), y.Select(ring.Residues!.ToInteger));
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
