using System.Text.Json;

namespace Cauchy.Tests;

public sealed class FurtherGuessTests
{
    private const int Checked = 48;

    [Theory]
    [InlineData("laplace(exp(exp(x) - 1))", 20, "A = laplace(exp(integ(borel(1/(1 - x)))))")]
    [InlineData("laplace(1/(2 - exp(x)))", 20, "A = laplace(1/borel((1 - 2*x)/(1 - x)))")]
    [InlineData("laplace(sec(x) + tan(x))", 20, "A = laplace(B), where B satisfies 1 - 2*B' + B^2 = 0, B(0) = 1")]
    [InlineData("Product_{k>=1} 1/(1 - x^k)", 20, "A = mset(x/(1 - x))")]
    [InlineData("3x^2*Product_{k>=1} (1 + x^k)^k", 24, null)]
    [InlineData("Sum_{k>=1} k^2*x^(k-1)/(1 - x^k)", 20, null)]
    [InlineData("Sum_{n>=0} x^n*Sum_{k=0..n} binomial(2n+k-1, k)*binomial(3n, n-k)*2^k", 16, null)]
    [InlineData("laplace(-lambertw(-x))/x", 20, null)]
    [InlineData("1 - 1/Sum_{n>=0} n!*x^n", 20, null)]
    [InlineData("A satisfies A = 1 + x*A^2 + x^2*A*A'", 24, null)]
    [InlineData("1/(1 - x - x^3 + x^7)^(1/3)*exp(x)", 26, null)]
    [InlineData("7 - 5x + 11x^2 + x^3*Sum_{n>=0} binomial(2n, n)^3*x^n", 19, null)]
    [InlineData("1/((1 - x)(1 - x^5)(1 - x^10)(1 - x^12))", 40, null)]
    [InlineData("Sum_{k=0..22} prime(k + 1)*x^k/(1 - x^23)", 34, null)]
    [InlineData("Sum_{k>=1} totient(k)*x^(k-1)", 24, null)]
    [InlineData("Sum_{k>=1} sigma(k)*x^k/(1 - x)^2", 24, null)]
    [InlineData("Sum_{k=0..13} (prime(k + 1)^2 - k)*x^k/(1 - 50x^7 + x^14)", 26, null)]
    public void EachFurtherRuleContinuesItsSequenceAndReadsBack(string formula, int given, string? rule)
    {
        Guess<Rational> guess = Check(Ring.Rationals, formula, given);
        Assert.Equal(rule ?? guess.ToString(), guess.ToString());
        Check(Known.F, formula, given);
    }

    [Fact]
    public void LongIntegersGiveTheirRecurrenceAwayEarly()
    {
        Polynomial<Rational> n = Ring.Rationals.X;
        Polynomial<Rational>[] p = [n.Pow(0), 3 * n * n - 1, n.Pow(3) + 2, 5 * n - n * n, n.Pow(3) - n, 2 * n * n + 7];
        Rational[] terms = Ring.Rationals.PolynomialRecurrence(p, [1, 4, -2, 9, 3]).Terms(Checked);
        Assert.True(Ring.Rationals.TryGuess<Rational>(terms.AsSpan(0, 21), out Guess<Rational>? guess));
        Assert.Equal(terms, guess.Terms(Checked));
    }

    [Fact]
    public void ASimpleRuleOutweighsOneThatOnlyApproximatesIt() =>
        Check(Ring.Rationals, "1/sqrt((1 - x + x^4)^2 + 4x^5)", 32);

    [Fact]
    public void SequencesWithoutARuleGetNone() => Assert.Equal(0, GuessTrial.Run(cases: 20, seed: 2));

    private static Guess<T> Check<T>(Ring<T> ring, string formula, int given)
    {
        T[] terms = Formula.Parse(formula).Expand(ring, Checked).ToArray();
        Assert.True(ring.TryGuess<T>(terms.AsSpan(0, given), out Guess<T>? guess), $"{ring}");
        Assert.Equal(terms, guess.Terms(Checked));
        Assert.All([0, 1, 2], count => Assert.Equal(terms[..count], guess.Terms(count)));
        Guess<T> copy = JsonSerializer.Deserialize<Guess<T>>(JsonSerializer.Serialize<object>(guess))!;
        Assert.Equal(guess.ToString(), copy.ToString());
        Assert.Equal(terms, copy.Terms(Checked));
        string pasted = guess is AlgebraicGuess<T> ? $"A satisfies {guess}" : guess.ToString();
        if (!pasted.Contains("(n)", StringComparison.Ordinal))
            Assert.Equal(terms, Formula.Parse(pasted).Expand(ring, Checked).ToArray());
        return guess;
    }
}
