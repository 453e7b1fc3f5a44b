namespace Cauchy.Tests;

public sealed class GuessTests
{
    [Theory]
    [InlineData(6, "A = x/(1 - x - x^2)", new long[] { 0, 1, 1, 2, 3, 5, 8, 13, 21 })]
    [InlineData(
        6,
        "(1 + n)*a(n) - (-2 + 4*n)*a(n-1) = 0 for n >= 1",
        new long[] { 1, 1, 2, 5, 14, 42, 132, 429, 1430 }
    )]
    [InlineData(
        9,
        "(2 + n)*a(n) - (1 + 2*n)*a(n-1) - (-3 + 3*n)*a(n-2) = 0 for n >= 2",
        new long[] { 1, 1, 2, 4, 9, 21, 51, 127, 323, 835, 2188 }
    )]
    [InlineData(
        9,
        "a(n) - (-1 + n)*a(n-1) - (-1 + n)*a(n-2) = 0 for n >= 2",
        new long[] { 1, 0, 1, 2, 9, 44, 265, 1854, 14833, 133496, 1334961 }
    )]
    public void KnownSequencesComeBackFromFewTerms(int given, string rule, long[] terms)
    {
        Assert.True(Ring.Rationals.TryGuess<Rational, long>(terms.AsSpan(0, given), out Guess<Rational>? guess));
        Assert.Equal(rule, guess.ToString());
        Assert.Equal(terms.Select(term => (Rational)term), guess.Terms(terms.Length));
        Assert.True(Known.F.TryGuess<uint, long>(terms.AsSpan(0, given), out Guess<uint>? modular));
        Assert.Equal(terms.Select(term => (uint)term), modular.Terms(terms.Length));
    }

    [Fact]
    public void APolynomialShowsInTwoSpareTerms()
    {
        Assert.True(Ring.Rationals.TryGuess([1, 8, 27, 64, 125, 216], out Guess<Rational>? cubes));
        Assert.Equal(2, cubes.SpareTerms);
        Assert.Equal(1000, cubes.Terms(10)[9]);
        Assert.False(Ring.Rationals.TryGuess([1, 8, 27, 64, 125], out _));
    }

    [Fact]
    public void AperysNumbersNeedCubicCoefficients()
    {
        Rational[] apery = [.. Enumerable.Range(0, 30).Select(Apery)];
        Assert.True(Ring.Rationals.TryGuess<Rational>(apery.AsSpan(0, 15), out Guess<Rational>? guess));
        Assert.Equal(2, guess.SpareTerms);
        Assert.Equal(Ring.Rationals.X.Pow(3), Assert.IsType<RecurrenceGuess<Rational>>(guess).Coefficients[0]);
        Assert.Equal(apery, guess.Terms(30));

        static Rational Apery(int n)
        {
            BigInteger sum = 0;
            for (int k = 0; k <= n; k++)
                sum += BigInteger.Pow(Choose(n, k) * Choose(n + k, k), 2);
            return sum;
        }

        static BigInteger Choose(int n, int k) => k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;
    }

    [Fact]
    public void AnAlgebraicEquationIsFoundBeforeItsLongRecurrence()
    {
        Polynomial<Rational> x = Ring.Rationals.X;
        Rational[] terms = Ring.Rationals.Define(a => 1 + x * a * a + x * a.Pow(5)).ToSeries(40).ToArray();
        Assert.True(Ring.Rationals.TryGuess<Rational>(terms.AsSpan(0, 16), out Guess<Rational>? guess));
        Assert.Equal("1 - A + x*A^2 + x*A^5 = 0", guess.ToString());
        Assert.Equal(terms, guess.Terms(40));
    }

    [Theory]
    [InlineData("17 0 0 3 0 0 91 0 0 8 0 0")]
    [InlineData("3 3 3 3 7 7 7 7 1 1 1 1")]
    [InlineData("1 2 4 8 16 32 64 128 77 154")]
    [InlineData("5 5 5 5 5 5 5 71 5 5 5 5 5 5 23 5 5 5 5 5 5 48 5 5 5 5 5 5")]
    [InlineData("0 1 2 3 82 5 6 7 8 9 10 42 12 13 14 15 16 17 50 19 20 21 22 23 24 50 26 27 28")]
    [InlineData("1024 512 256 128 64 32")]
    [InlineData("40320 40320 20160 6720 1680 336 56 8 1")]
    public void ARuleThatWasNotTestedOrGivesFractionsIsNoGuess(string terms) =>
        Assert.False(Ring.Rationals.TryGuess<Rational, long>([.. terms.Split(' ').Select(long.Parse)], out _));

    [Fact]
    public void NothingIsFoundInSpreadOrRepeatedNoise()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            int step = random.Next(2, 8);
            int offset = random.Next(step);
            uint[] noise = Known.Words(60, round, 1_000_000);
            Func<int, uint> term = (round % 5) switch
            {
                0 => n => n % step == offset ? noise[n] : 0,
                1 => n => noise[(n + offset) / step],
                2 => n => n % step == offset ? noise[n] : noise[0],
                3 => n => n % step == offset ? noise[n] : noise[n % step],
                _ => n => n % step == 0 || random.Next(4) == 0 ? noise[n] : 0,
            };
            uint[] terms = [.. Enumerable.Range(0, random.Next(4 * step, 45)).Select(term)];
            Assert.False(Known.F.TryGuess<uint>(terms, out Guess<uint>? guess), $"{string.Join(' ', terms)}: {guess}");
        }
    }

    [Theory]
    [InlineData("1/(1 - x^3 - x^6)", 18)]
    [InlineData("(1 + x + x^2)/(1 - 2x^3)", 10)]
    [InlineData("1/sqrt(1 - 4x^3)", 25)]
    [InlineData("(1 + x)/sqrt(1 - 4x^2)", 24)]
    [InlineData("(1 + x)^4", 12)]
    [InlineData("7/(1 - x)", 4)]
    [InlineData("0", 2)]
    [InlineData("(1 + 2x + 3x^2)/(1 - x^3)", 8)]
    [InlineData("5 + x/(1 - x^4)", 18)]
    [InlineData("9x^2 + 1/sqrt(1 - 4x)", 20)]
    [InlineData("exp(x^2)", 16)]
    [InlineData("1/(2 - x)", 4)]
    public void SparseAndRepetitiveSequencesKeepTheirRules(string formula, int given)
    {
        Rational[] terms = Formula.Parse(formula).Expand(Ring.Rationals, 60).ToArray();
        Assert.True(Ring.Rationals.TryGuess<Rational>(terms.AsSpan(0, given), out Guess<Rational>? guess));
        Assert.Equal(terms, guess.Terms(60));
    }

    [Fact]
    public void NothingIsFoundInPrimesOrNoise()
    {
        int[] primes = [.. Enumerable.Range(2, 400).Where(n => WordMath.IsPrime((ulong)n))];
        foreach (int count in Enumerable.Range(0, 25).Concat([36, 48, 60]))
        {
            Assert.False(Ring.Rationals.TryGuess<Rational, int>(primes.AsSpan(0, count), out _), $"{count} primes");
            Assert.False(Ring.Rationals.TryGuess(Known.Words(count, count, 1000), out _));
            Assert.False(Known.F.TryGuess(Known.Words(count, count), out _));
        }
    }
}
