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
