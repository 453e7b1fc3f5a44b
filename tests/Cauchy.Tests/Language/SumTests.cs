using System.Text.RegularExpressions;

namespace Cauchy.Tests;

/// <summary>
/// Each method for sums and products, and the bound that stops them, against the terms written out one by one.
/// </summary>
public sealed class SumTests
{
    private const int Terms = 12;

    // Every term of these tests has left the wanted powers behind by this index.
    private const int LastIndex = 30;

    private static readonly string[] Weights =
    [
        "1",
        "k",
        "(-1)^k",
        "k!",
        "binomial(2*k,k)",
        "catalan(k)*2^k",
        "sigma(k)",
        "binomial(k,3)",
        "moebius(k)",
        "pochhammer(-3,k)",
    ];

    private static readonly string[] Powers =
    [
        "x^k",
        "x^(k^2)",
        "x^((k-9)^2+1)",
        "x^(2*k-1)",
        "(2*x)^k",
        "x^(floor(k/2)+1)",
        "(x+x^2)^k",
        "(x/(1-x))^k",
        "x^prime(k)",
    ];

    private static readonly string[] Factors =
    [
        "1",
        "1/(1-x^k)",
        "(1+k*x^k)^2",
        "(1+x)^k",
        "1/(1-k*x)",
        "1/prod(j=1,k,1-x^j)",
        "prod(j=1,k,1+j*x)",
        "(1-x^(2*k))/(1+x^k)",
    ];

    private static readonly string[] Exponents = ["1", "(-1)", "k", "(-k)", "moebius(k)", "24"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ASumIsThatOfItsTerms(int seed)
    {
        var dice = new Dice(seed);
        Compare(seed, "sum", '+', $"{dice.Pick(Weights)}*{dice.Pick(Powers)}*{dice.Pick(Factors)}");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AProductIsThatOfItsFactors(int seed)
    {
        var dice = new Dice(seed);
        string rest = dice.OneIn(3)
            ? $"{dice.Pick(Weights)}*{dice.Pick(Powers)}*{dice.Pick(Factors)}"
            : dice.Pick(Powers);
        Compare(seed, "prod", '*', $"(1 {dice.Pick('+', '-')} {rest})^{dice.Pick(Exponents)}");
    }

    [Fact]
    public void TermsThatVanishForLongDoNotEndASum() =>
        Assert.Equal("1 2 0 0 2", Expansions.Listed("Sum_{n>=0} x^((n-5000)^2)", 5));

    [Fact]
    public void ALongProductAgreesWithTheMultisetConstruction()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        Assert.Equal(Expansions.Of(ring, "mset(x/(1-x))", 5000), Expansions.Of(ring, "prod(k=1, oo, 1/(1-x^k))", 5000));
        Assert.Equal(
            Expansions.Of(ring, "mset(x/(1-x)^2)", 5000),
            Expansions.Of(ring, "prod(k=1, oo, (1-x^k)^-k)", 5000)
        );
    }

    [Fact]
    public void ALongSumStopsWhenItIsCancelled()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Formula.Parse("sum(j=1, 10^8, sum(k=1, 10^8, j*k))").Expand(Ring.Rationals, 1, cancellation.Token)
        );
    }

    private static void Compare(int seed, string function, char sign, string term)
    {
        string whole = $"{function}(k=1, oo, {term})";
        IEnumerable<string> items = Enumerable
            .Range(1, LastIndex)
            .Select(k => $"({Regex.Replace(term, @"\bk\b", $"{k}")} + O(x^{Terms}))");
        PowerSeries<BigInteger> expected = Expansions.Of(Ring.Integers, string.Join(sign, items), Terms);
        Check(Ring.Integers);
        Check(Ring.Rationals);
        Check(Ring.Mod32(998_244_353));
        Check(Ring.Mod32(seed % 2 == 0 ? 3 : 12));

        void Check<T>(Ring<T> ring) =>
            Assert.Equal((whole, ring.Series(expected.ToArray(), Terms)), (whole, Expansions.Of(ring, whole, Terms)));
    }
}
