namespace Cauchy.Tests;

/// <summary>Formulas in R keep what was typed exact, and never build on noise.</summary>
public sealed class RoundingTests
{
    [Theory]
    [InlineData("(1-x^20-10x)/(1-10x)", 21, -10)]
    [InlineData("x/(0.1+0.2-0.3+x)", 0, 1)]
    [InlineData("x/(sin(0.1)-sin(0.1)+x)", 0, 1)]
    [InlineData("eval((x-1)^20, 1.0001)", 0, 1e-80)]
    [InlineData("resultant(1000x^120+1, (x^120+1)/1000)", 0, 0.8868671875860639)]
    [InlineData("compose(exp(x), 100x)", 200, 1.2679769534809625e25)]
    [InlineData("compose(1/(1-x/2), x+x^2/4)", 1100, 5.8688964419507059e-183)]
    [InlineData("laplace(exp(x))", 200, 1)]
    [InlineData("x/sin(x+pi)", 0, -1)]
    [InlineData("x*tan(pi/2+x)", 0, -1)]
    public void TheCoefficientIsRight(string formula, int k, double wanted) =>
        Assert.Equal(1, Coefficient(formula, k) / wanted, 1e-12);

    [Theory]
    [InlineData("x/sin(x+4*atan(1))", 0, "rounding error of zero")]
    [InlineData("x/(sqrt(2)^2-2+x)", 0, "rounding error of zero")]
    [InlineData("1/(exp(1e-20+x)-1)", 0, "rounding error of zero")]
    [InlineData("tan(2*atan(1)+x)", 0, "singular point")]
    [InlineData("compose(exp(x), 100x)", 400, "too small")]
    [InlineData("compose(1/(1-x/2), 2x)", 2000, "too small")]
    [InlineData("laplace(exp(x))", 2000, "too small")]
    public void WhatRoundingHasLostIsRefused(string formula, int k, string cause)
    {
        var error = Assert.Throws<UndefinedResultException>(() => Coefficient(formula, k));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    private static double Coefficient(string formula, int k) =>
        Formula.Parse($"coeff({formula}, {k})").Expand(Ring.Reals, 1)[0];
}
