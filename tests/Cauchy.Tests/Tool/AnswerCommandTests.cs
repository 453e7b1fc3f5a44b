using System.Text.Json;
using Cauchy.Formulas;

namespace Cauchy.Tests;

public sealed class AnswerCommandTests
{
    [Theory]
    [InlineData("(1 - x - sqrt(1 - 2x - 3x^2))/(2x^2)")]
    [InlineData("1/(sqrt(1 - 4x) + (1 + x)^(1/3))")]
    [InlineData("sqrt(2/(1 + sqrt(1 - 4x)))")]
    [InlineData("x^30*(1 - x^3)^(-5/2) + 1/(1 - 2x)")]
    [InlineData("(1 + x)^(1/100)/(1 - x)^1000000")]
    [InlineData("laplace(exp(-x - x^2/2)/(1 - x))")]
    [InlineData("log(1 - x)^2 + cos(x)^2 - sinh(x^2)/exp(x)")]
    [InlineData("asin(x)^2 + atan(x/(1 - x))")]
    [InlineData("deriv(compose(integ(exp(x^2)), x/(1 + x)))")]
    [InlineData("asinh(x)/x + atanh(x) + derivn(exp(x^3), 2)")]
    [InlineData("A, where A satisfies (1 - x)*A'' = x*A + 1, A(0) = 1, A'(0) = 2")]
    [InlineData("1/x - sqrt(1 - 4x)/x")]
    [InlineData("revert(x/(1 + x)^3)")]
    [InlineData("hypergeom([1/3, 1/2], [2], 4x^2/(1 - x))")]
    [InlineData("besselj(1, 2x)*exp(x) + polylog(2, x)")]
    [InlineData("Sum_{n>=1} (n^2 - 4)*binomial(3n, n)*(-x)^(2n + 1)/(1 + x)^n")]
    [InlineData("Product_{k=1..6} 1/(1 - x^k)")]
    [InlineData("A, where A = 1/(1 - x*A^2)")]
    public void AFarCoefficientComesFromTheFormulaAlone(string text)
    {
        const int Index = 1 << 15;
        Formula formula = Formula.Parse(text);
        var far = new FarCoefficient<uint>(new(Known.F), new Request(formula, default), Index);
        Assert.True(far.TryFind(formula.Syntax, out uint coefficient));
        Assert.Equal(formula.Expand(Known.F, Index + 1)[Index], coefficient);
    }

    [Theory]
    [InlineData("(1 - x - sqrt(1 - 2x - 3x^2))/(2x^2)")]
    [InlineData("exp(x)/(1 - x) + sqrt(1 + x)")]
    [InlineData("log(1 - x)^2*cos(x)")]
    public void AFarFractionIsThatOfTheSeries(string text) =>
        Assert.Equal(Formula.Parse(text).Expand(Ring.Rationals, 301)[300].ToString(), Run($"coeff({text}, 300)"));

    [Fact]
    public void AFarCoefficientMayNeedASquareRootOnTheWay() =>
        Assert.Equal(
            Run("5^(10^8)/(2*10^8)!", "--mod", "10^9+7"),
            Run("coeff(cosh(sqrt(5)*x), 2*10^8)", "--mod", "10^9+7")
        );

    [Fact]
    public void ARecurrenceThatStopsLeavesTheCoefficientToTheSeries()
    {
        const string Catalan = "2/(1 + sqrt(1 - 4x))";
        Assert.Equal(Run("catalan(40000)", "--mod", "10007"), Run($"coeff({Catalan}, 40000)", "--mod", "10007"));
        Assert.Contains("does not determine", ToolRun.Of($"coeff({Catalan}, 10^9)", "--mod", "10007").Error);
        Assert.Contains("differential equation", ToolRun.Of("coeff(tan(x), 10^9)", "--mod", "10^9+7").Error);
    }

    [Theory]
    [InlineData("5000!")]
    [InlineData("binomial(30000, 12345)")]
    [InlineData("binomial(5000, 6000)")]
    [InlineData("catalan(6000)")]
    [InlineData("fibonacci(5000) + 2*lucas(5001)")]
    public void FarResiduesAreThoseOfTheExactNumbers(string formula) =>
        Assert.All([2, 101, 10007, 10007 * 10009], modulus =>
            Assert.Equal($"{BigInteger.Parse(Run(formula), null) % modulus}", Run(formula, "--mod", $"{modulus}"))
        );

    [Theory]
    [InlineData("cancel(deriv(1/(1 - t)^2) + 1/t)", "(-1 + t - 3*t^2 + t^3)/(-t + 3*t^2 - 3*t^3 + t^4)")]
    [InlineData("cancel(f(x^2)*(1 + x)), where f(x) = 1/(1 - x)", "-1/(-1 + x)")]
    [InlineData("cancel((1 + y)/(1 - x*y))", "(-1 - y)/(-1 + y*x)")]
    [InlineData("closed(pade(x + 1/(1 - 2x)^2, 3, 2))", "a(n) = (1 + n)*2^n for n >= 2")]
    [InlineData("closed(1/cyclotomic(5))", "a(n) = [1, -1, 0, 0, 0][n mod 5]")]
    [InlineData("growth(1/(1 + x^2)^2)", "a(n) = O(n)")]
    [InlineData("chebyshev(4, 2) - ChebyshevU[4, x]", "0")]
    [InlineData("bernoulli(3, x + 1) - bernpol(3)", "3*x^2")]
    [InlineData("frompowersums(powersums(2x^2 - 3x + 1, 2))", "1/2 - 3/2*x + x^2")]
    [InlineData("fit([0, 1, 2, 3], [1, 3, 4, 8], 1)", "7/10 + 11/5*x")]
    public void AnswersAreExact(string formula, string answer) => Assert.Equal(answer, Run(formula));

    [Fact]
    public void AFamilyKeepsItsDigitsInFloatingPoint() =>
        Assert.Equal("-0.5", Run("chebyshevt(100, 0.5)", "--ring", "R"));

    [Theory]
    [InlineData("closed(exp(x))", "A quotient of polynomials is needed")]
    [InlineData("cancel(sqrt(1 + x))", "A quotient of polynomials is needed")]
    [InlineData("apart(1/(1 - x) + O(x^5))", "A quotient of polynomials is needed")]
    [InlineData("closed(1/x)", "pole at 0")]
    [InlineData("cancel(1/(x - x))", "Division by zero")]
    [InlineData("chebyshev(3, 3)", "The kind is 1 or 2")]
    public void WhatHasNoAnswerIsRefused(string formula, string reason) =>
        Assert.Contains(reason, ToolRun.Of(formula).Error);

    [Theory]
    [InlineData("apart(t^5/((1 - t)^2*(3 + t^2)))")]
    [InlineData("closed(x^4/(1 - 2x - x^2))")]
    [InlineData("growth(1/(1 - 3x))")]
    [InlineData("growth(1/(1 - 3x^2))")]
    public void AnswersComeBackFromJson(string formula)
    {
        string saved = Run(formula, "--format", "json");
        FormulaResult<Rational> result = JsonSerializer.Deserialize<FormulaResult<Rational>>(saved)!;
        Assert.Equal(Run(formula), result.ToString());
        Assert.Equal(saved, JsonSerializer.Serialize(result));
    }

    [Fact]
    public void SavedPartialFractionsAreTheirSum()
    {
        const string Quotient = "x^5/((1 - x)^2*(3 + x^2))";
        Formula saved = Formula.ParseJson(new SourceSpan(Run($"apart({Quotient})", "--format", "json")));
        Assert.Equal(Formula.Parse(Quotient).Expand(Ring.Rationals, 12), saved.Expand(Ring.Rationals, 12));
    }

    private static string Run(params string[] arguments)
    {
        ToolRun run = ToolRun.Of(arguments);
        Assert.True(run.Status == 0, run.Error);
        return run.Output;
    }

    [Fact]
    public void AClosedFormCanDescend() =>
        Assert.Equal("a(n) = 2*2^n - n - 2", ToolRun.Of("closed(x/((1-x)^2*(1-2x)))", "--descending").Output);
}
