namespace Cauchy.Tests;

/// <summary>Euclid's algorithm on several threads, on remainder sequences that are built from the bottom up.</summary>
public sealed class LookaheadTests
{
    [Theory]
    [InlineData(998244353, 1, 1)]
    [InlineData(998244353, 400, 1)]
    [InlineData(998244353, 3, 40)]
    [InlineData(1000000007, 30, 12)]
    [InlineData(65537, 1, 3)]
    public void FindsThePlantedGcd(int prime, int gcdLength, int longestQuotient)
    {
        Ring<uint> ring = Ring.Mod32(prime).With(Thresholds.Lowest);
        var random = new Random(prime + gcdLength);
        Polynomial<uint> gcd = Monic(gcdLength - 1);
        Polynomial<uint> a = gcd * Monic(1);
        Polynomial<uint> b = gcd;
        while (a.Degree < 2000)
        {
            int degree = random.Next(20) == 0 ? random.Next(1, longestQuotient + 1) : 1;
            (a, b) = (a * Monic(degree) * (uint)random.Next(1, prime) + b, a);
        }

        uint resultant = On(1, a).Resultant(On(1, b));
        Assert.Equal(gcdLength > 1, resultant == 0);
        foreach (int threads in (int[])[2, 5])
        {
            Assert.Equal(gcd, On(threads, a).Gcd(On(threads, b)));
            Assert.Equal(resultant, On(threads, a).Resultant(On(threads, b)));
        }

        Polynomial<uint> On(int threads, Polynomial<uint> f) => ring.WithThreads(threads).Polynomial<uint>(f.ToArray());

        Polynomial<uint> Monic(int degree) =>
            ring.Polynomial<uint>([.. Enumerable.Range(0, degree).Select(_ => (uint)random.Next(prime)), 1]);
    }

    // The resultant of two products of linear factors is the product of the differences of their roots.
    [Fact]
    public void LongResultantsHoldAtTheRealThresholds()
    {
        Ring<uint> ring = Ring.Mod32(998244353).WithThreads(2);
        var random = new Random(1);
        uint[] roots = [.. Enumerable.Range(0, 16_000).Select(_ => (uint)random.Next(998244353))];
        Polynomial<uint> other = ring.Polynomial<uint>([.. roots.Select(root => root / 3)]);
        uint expected = other.Evaluate(roots).Aggregate(ring.One, ring.Multiply);
        Assert.Equal(expected, ring.FromRoots<uint>(roots).Resultant(other));
    }
}
