namespace Cauchy.Tests;

public sealed class RootsCommandTests
{
    [Theory]
    [InlineData("roots((x-2)^3*(x-2.01)) --ring R", "[2, 2.01]")]
    [InlineData(
        "roots((x-0.1)^2*(x-1/3)^3) --ring C",
        "[0.1, 0.1, 0.3333333333333333, 0.3333333333333333, 0.3333333333333333]"
    )]
    [InlineData("roots((x-0.1)^2+1e-40) --ring R", "[]")]
    [InlineData("roots((x-1)*(x-1-1e-30)) --ring R", "[1, 1]")]
    [InlineData("roots(x^2-1e-600) --ring R", "[-1e-300, 1e-300]")]
    [InlineData("roots(x-1-2^-53) --ring R", "[1]")]
    [InlineData("roots(x-1-3*2^-53) --ring R", "[1.0000000000000004]")]
    [InlineData("roots((x-0.1*i)^2*(x+0.3-i)) --ring C", "[-0.3+i, 0.1i, 0.1i]")]
    [InlineData("roots((x-pi)^2) --ring R", "[3.141592653589793]")]
    [InlineData("roots(x^3-2x) --ring R --digits 20", "[-1.4142135623730950488, 0, 1.4142135623730950488]")]
    [InlineData("roots((x^2-i)*(x-2)^2) --ring C --digits 3 --format list", "-0.707-0.707i 0.707+0.707i 2.00 2.00")]
    [InlineData("roots(3x-1e-400) --ring R --digits 2 --format latex", "[3.3\\cdot10^{-401}]")]
    [InlineData(
        "roots((x-1e400)^2) --ring R --digits 2 --format json",
        """{"type":"list","ring":"R","digits":2,"values":["1.0e400"]}"""
    )]
    public void RootsAreThoseOfWhatWasTyped(string line, string expected) =>
        Assert.Equal(new ToolRun(0, expected, ""), ToolRun.Of(line.Split(' ')));

    [Theory]
    [InlineData("roots(x-1e-400) --ring R", 1, "too small for a double")]
    [InlineData("roots(1e-200*x-1e200) --ring C", 1, "too large for a double")]
    [InlineData("roots(x-x) --ring R --digits 5", 1, "zero polynomial")]
    [InlineData("roots(x-pi) --ring R --digits 5", 2, "exact coefficients")]
    [InlineData("roots(x^2-2) --digits 5", 2, "ring R or C")]
    [InlineData("roots(x) --ring R --digits 0", 2, "at least 1")]
    [InlineData("roots(x) --ring R --digits 10^9", 2, "10000000")]
    [InlineData("sqrt(2) --ring R --digits 30", 2, "only of roots")]
    [InlineData("poly(roots(x^2-2)) --ring R --digits 30", 2, "only of roots")]
    [InlineData("solve T=x*exp(T) --ring R --digits 30", 2, "only of roots")]
    [InlineData("guess 1 2 4 8 16 32 --digits 30", 2, "only of roots")]
    public void WhatCannotBeHonouredIsRefused(string line, int status, string cause)
    {
        var run = ToolRun.Of(line.Split(' '));
        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void DigitsFollowNamesAtThePrompt()
    {
        const string Lines = ":digits 4\nf = 3x - 1\nr = roots(f)\nr\n:digits 2\nans\n:digits off\nr\n";
        Assert.Equal(
            new ToolRun(0, "[0.3333]\n[0.33]\n[0.3333333333333333]", ""),
            ToolRun.WithInput(Lines, "--ring", "R")
        );
    }
}
