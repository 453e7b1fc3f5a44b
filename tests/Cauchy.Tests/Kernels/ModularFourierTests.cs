using System.Runtime.Intrinsics;
using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>Transforms of residues, and products that wrap around, at each vector width.</summary>
public sealed class ModularFourierTests
{
    private const uint BabyBear = 2013265921;
    private const ulong Goldilocks = 18446744069414584321;

    // 2^10·3^2·5·7·37: a prime that is 1 modulo this has roots for every radix, and for a chirp.
    private const int Orders = 11_934_720;

    private static readonly int[] Lengths = [1, 2, 3, 4, 5, 7, 8, 9, 30, 32, 37, 45, 64, 315, 384, 1024, 4608];

    public static TheoryData<int> Widths => WidthTests.Widths;

    [Theory]
    [MemberData(nameof(Widths))]
    public void WordsAreTransformed(int width)
    {
        foreach (uint prime in (uint[])[2, 3, 257, 998244353, BabyBear, (uint)PrimeBelow(32)])
            CheckLengths(new Mod32Ring<uint>(prime, (VectorWidth)width));
        foreach (
            ulong prime in (ulong[])
                [
                    97,
                    (ulong)PrimeBelow(45),
                    (ulong)PrimeBelow(50),
                    (ulong)PrimeBelow(51),
                    (ulong)PrimeBelow(64),
                    Goldilocks,
                ]
        )
        {
            CheckLengths(new Mod64Ring(prime, (VectorWidth)width));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void BigResiduesAreTransformed(int width)
    {
        foreach (BigInteger prime in (BigInteger[])[97, PrimeBelow(65), PrimeBelow(66), PrimeBelow(128), Known.Bls])
            CheckLengths(new ModBigRing(prime, (VectorWidth)width), longest: 1024);
    }

    // The digits are shorter past 703 bits, and there are no tiles past their limit.
    [Theory]
    [InlineData(640)]
    [InlineData(768)]
    [InlineData(TileArithmetic.MostBits - 64)]
    [InlineData(TileArithmetic.MostBits)]
    public void APowerOfTwoIsARootModuloItsFermatNumber(int bits)
    {
        Ring<BigInteger> ring = Ring.ModBig((BigInteger.One << bits) + 1);
        Check(ring, 64, BigInteger.One << (bits / 32), new Sampler<BigInteger>(ring, bits, 64).Elements(64));
    }

    // Equal digits that are all ones make the largest sums.
    [Fact]
    public void LongTransformsOfLargeDigitsAreExact()
    {
        Ring<ulong> ring = Ring.Mod64(Goldilocks).WithThreads(2);
        const int N = 3 << 16;
        Check(ring, N, ring.RootOfUnity(N), [.. Enumerable.Repeat(Goldilocks - 2, N)]);
    }

    [Fact]
    public void TilesWorkAtEightLanes()
    {
        CheckEightLanes(Ring.Mod32(BabyBear), 5 << 9);
        CheckEightLanes(Ring.Mod64(Goldilocks), 5 << 9);
        CheckEightLanes(Ring.ModBig(Known.Bls), 3 << 6);
    }

    [Fact]
    public void OtherRingsTakeARootAndACoset()
    {
        Check(Ring.Rationals, 2, -1, [3, new Rational(1, 2)]);

        Complex[] source = [1, new(2, -1), 3, new(0, 4)];
        var values = new Complex[5];
        Complex root = Complex.FromPolarCoordinates(1, 2 * Math.Tau / 5);
        Ring.Complexes.Fourier(source, values, root, 0.5);
        Polynomial<Complex> f = Ring.Complexes.Polynomial<Complex>(source);
        for (int k = 0; k < values.Length; k++)
            Assert.InRange((Schoolbook.Evaluate(f, 0.5 * Complex.Pow(root, k)) - values[k]).Magnitude, 0, 1e-13);
        Ring.Complexes.InverseFourier(values, values, root, 0.5);
        Assert.All(Enumerable.Range(0, 5), j => Assert.InRange((f[j] - values[j]).Magnitude, 0, 1e-13));
    }

    [Fact]
    public void BadRootsAndLengthsAreRefused()
    {
        Ring<uint> ring = Ring.Mod32(17);
        uint[] four = [1, 2, 3, 4];
        foreach (uint root in (uint[])[0, 1, 2, 16])
        {
            Assert.Contains(
                "order 4",
                Assert.Throws<ArgumentException>(() => ring.Fourier(four, four, root, 1U)).Message
            );
        }
        Assert.Throws<ArgumentException>(() => ring.Fourier(four, new uint[2]));
        Assert.Throws<ArgumentException>(() => ring.InverseFourier(four, new uint[8]));
        Assert.ThrowsAny<ArithmeticException>(() => ring.InverseFourier(four, four, 4U, 0U));
        Assert.Throws<UndefinedResultException>(() => ring.Fourier(four, new uint[5]));

        // 2 has the order 4 modulo 15, but only 2 modulo 3.
        Assert.Throws<ArgumentException>(() => Ring.Mod32(15).Fourier(four, four, 2U, 1U));
        Assert.Throws<ArgumentException>(() => Ring.Complexes.Fourier([1], new Complex[4], -1, 1));
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void ProductsWrapAround(int width)
    {
        foreach (uint modulus in (uint[])[2, 13, 3329, 998244353, BabyBear, 1000000007, 1U << 31])
            CheckWrapping(new Mod32Ring<uint>(modulus, (VectorWidth)width), 1, 5, 16, 32, 96, 128, 256, 1024, 8192);
        foreach (ulong modulus in (ulong[])[0, 1125899437080577, Goldilocks])
            CheckWrapping(new Mod64Ring(modulus, (VectorWidth)width), 3, 32, 4096);
        CheckWrapping(new ModBigRing(Known.Bls, (VectorWidth)width), 2, 32, 64);
        CheckWrapping(new ModBigRing(BigInteger.One << 600, (VectorWidth)width), 32);
        CheckWrapping(new IntegerRing((VectorWidth)width), 1, 7, 32);
    }

    private static BigInteger PrimeBelow(int bits)
    {
        BigInteger prime = (BigInteger.One << bits) / Orders * Orders + 1;
        while (!Primality.IsPrime(prime, default))
            prime -= Orders;
        return prime;
    }

    private static void CheckLengths<T>(Ring<T> ring, int longest = int.MaxValue)
    {
        foreach (int n in Lengths.Where(n => n <= longest && ((ring.Modulus - 1) % n).IsZero))
        {
            var draw = new Sampler<T>(ring, n, n);
            T[] source = draw.Elements(draw.Pick(n, n, n / 2));
            T root = ring.RootOfUnity(n);
            var values = new T[n];
            ring.Fourier<T>(source, values);
            CheckValues(ring, source, root, ring.One, values);
            ring.InverseFourier<T>(values, values);
            Assert.Equal(ring.Polynomial<T>(source), ring.Polynomial<T>(values));
            Check(ring, n, ring.Invert(root), source);
        }
    }

    private static void Check<T>(Ring<T> ring, int n, T root, T[] source)
    {
        T shift = ring.FromInteger(-7);
        var values = new T[n];
        ring.Fourier<T>(source, values, root, shift);
        CheckValues(ring, source, root, shift, values);
        ring.InverseFourier<T>(values, values, root, shift);
        Assert.Equal(ring.Polynomial<T>(source), ring.Polynomial<T>(values));
    }

    /// <summary>A few values are checked here, and the others by transforming back.</summary>
    private static void CheckValues<T>(Ring<T> ring, T[] source, T root, T shift, T[] values)
    {
        int n = values.Length;
        Polynomial<T> f = ring.Polynomial<T>(source);
        foreach (int k in (int[])[0, 1 % n, n / 3, n / 2, 5 * n / 7, n - 1])
            Assert.Equal(Schoolbook.Evaluate(f, ring.Multiply(shift, ring.Pow(root, k))), values[k]);
    }

    private static void CheckEightLanes<T>(Ring<T> ring, int n)
    {
        T[] source = new Sampler<T>(ring, n, n).Elements(n);
        T root = ring.RootOfUnity(n);
        var expected = new T[n];
        ring.Fourier<T>(source, expected, root, ring.FromInteger(5));

        var tiles = TileArithmetic.For<EightReals, Vector512<double>>(ring.Modulus);
        using var plan = new ModularFourier(tiles, n, ring.Residues!.ToInteger(root), (1, 5, 1), default);
        plan.Run<T>(source, source, new(1, default));
        Assert.Equal(expected, source);
    }

    private static void CheckWrapping<T>(Ring<T> ring, params int[] degrees)
    {
        foreach (int n in degrees)
        {
            var draw = new Sampler<T>(ring, n, n);
            Polynomial<T> a = ring.Polynomial<T>(draw.Elements(n));
            Polynomial<T> b = ring.Polynomial<T>(draw.Elements(draw.Pick(n, n / 3 + 2)));
            Polynomial<T> longer = ring.Polynomial<T>(draw.Elements(3 * n + 2));
            foreach (Polynomial<T> m in (Polynomial<T>[])[ring.X.Pow(n) - 1, ring.X.Pow(n) + 1, 1 - ring.X.Pow(n)])
            {
                PolynomialModulus<T> modulus = m.ToModulus();
                Assert.Equal(a * b % m, modulus.Multiply(a, b));
                Assert.Equal(a * a % m, modulus.Multiply(a, a));
                Assert.Equal(longer % m, modulus.Reduce(longer));
            }
        }
    }
}
