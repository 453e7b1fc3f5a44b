using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>Drives the estimates and the headroom of arithmetic in words to their limits, at every width.</summary>
public sealed class WordBoundTests
{
    public static TheoryData<int> Widths => [.. WidthTests.WordWidths];

    [Theory]
    [MemberData(nameof(Widths))]
    public void ProductsOfExtremeResiduesAreExact(int width)
    {
        foreach (uint m in (uint[])[2, 3, 65536, 65537, (1 << 29) + 1, (1 << 30) - 1, 1 << 30, (1 << 30) + 1])
        {
            var ring = new Mod32Ring<uint>(m, (VectorWidth)width);
            uint[] extremes = [0, 1, m / 2, (m / 2 + 1) % m, m - 2, m - 1];
            uint[] a = [.. extremes.SelectMany(_ => extremes)];
            uint[] b = [.. extremes.SelectMany(value => Enumerable.Repeat(value, extremes.Length))];
            uint[] result = new uint[a.Length];
            foreach (uint c in extremes)
            {
                ring.MultiplyAdd(a, b, [.. a.Select(_ => c)], result);
                Assert.Equal(a.Zip(b, (x, y) => (uint)(((ulong)x * y + c) % m)), result);
                ring.Combine(a, c, b, m - 1, result);
                Assert.Equal(a.Zip(b, (x, y) => (uint)(((ulong)x * c + (ulong)y * (m - 1)) % m)), result);
            }

            foreach (int n in (int[])[7, 8, 9, 17, 50])
                BoundTests.CheckAllMinusOne(ring, n);
        }
    }

    // Each count of primes with the largest modulus that it is trusted with, and with the next.
    [Theory]
    [MemberData(nameof(Widths))]
    public void EveryWordBasisHoldsItsLargestProduct(int width)
    {
        const int Terms = 300;
        for (int primes = 1; primes < WordBasis.MostPrimes; primes++)
        {
            ulong largest = 1;
            for (ulong bit = 1UL << 63; bit > 0; bit /= 2)
            {
                if (WordBasis.CountFor(Math.Pow(largest | bit, 2) * Terms) <= primes)
                    largest |= bit;
            }

            foreach (ulong m in (ulong[])[largest + 1, largest - 1, largest * 3])
                BoundTests.CheckAllMinusOne(new Mod64Ring(m, (VectorWidth)width), Terms);
        }
    }

    // Where the result is next to 0 or to m, a quotient is next to a whole number.
    [Theory]
    [MemberData(nameof(Widths))]
    public void ResultsAtBothEndsOfTheRangeAreRight(int width)
    {
        foreach (ulong m in (ulong[])[1UL << 31, (1UL << 31) + 1, uint.MaxValue, 1UL << 63, ulong.MaxValue, 0])
        {
            for (int primes = m - 1 > uint.MaxValue ? 5 : 3; primes <= WordBasis.MostPrimes; primes++)
            {
                PrimeBasis<uint> basis = WordBasis.Of(primes, (VectorWidth)width);
                BigInteger modulus = m == 0 ? BigInteger.One << 64 : m;
                CheckEnds<ulong>(basis, modulus, (VectorWidth)width);
                if (modulus <= uint.MaxValue)
                    CheckEnds<uint>(basis, modulus, (VectorWidth)width);
            }
        }
    }

    // Both primes have roots of order 2^9 and no higher.
    [Theory]
    [MemberData(nameof(Widths))]
    public void ProductsReachPastTheRootsOfUnity(int width)
    {
        foreach (uint prime in (uint[])[7681, 2147483137])
        {
            var ring = new Mod32Ring<uint>(prime, (VectorWidth)width);
            foreach (int n in (int[])[256, 257, 700, 1024, 1300, 2048, 4096, 4097])
                BoundTests.CheckAllMinusOne(ring, n);
        }
    }

    private static void CheckEnds<T>(PrimeBasis<uint> basis, BigInteger m, VectorWidth width)
        where T : IBinaryInteger<T>
    {
        const int Length = 64;
        T[] a = [.. Enumerable.Range(-Length / 2, Length).Select(i => T.CreateChecked((m + i) % m))];
        T[] product = new T[Length];
        var engine = new WordCrtEngine<T>(basis, m, width);
        engine.Multiply(a, [T.CreateChecked(m - 1)], Length, Length, 0, product, new Execution(1, default));
        Assert.Equal(a.Select(c => T.CreateChecked((m - BigInteger.CreateChecked(c)) % m)), product);
    }
}
