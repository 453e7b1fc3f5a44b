namespace Cauchy.Tests;

public sealed class TwoVariableTests
{
    [Theory]
    [InlineData("1+(1+y)*x+2*x^2*y", "1 + (1 + y)*x + 2*y*x^2")]
    [InlineData("(x-y)^3+1", "1 - y^3 + 3*y^2*x - 3*y*x^2 + x^3")]
    [InlineData("(x+y)^2 --variable y", "x^2 + 2*x*y + y^2")]
    [InlineData("(1+y)^2 --variable x --format list", "1 2 1")]
    [InlineData("(1+y)^2 --variable y --format list", "1 2 1")]
    [InlineData("poly([1,2]) --variable t", "1 + 2*t")]
    [InlineData("(q+t)^2", "q^2 + 2*q*t + t^2")]
    [InlineData("(b+a)^2", "b^2 + 2*b*a + a^2")]
    [InlineData("(a+z)*(A+Z)", "a^2 + 2*a*z + z^2")]
    [InlineData("(x+y)^5 --mod 5", "y^5 + x^5")]
    [InlineData("(x^3-y^3)/(x-y)", "y^2 + y*x + x^2")]
    [InlineData("(y^2-x*y^2)/(y-x*y)", "y")]
    [InlineData("sqrt(1-4*x*y) --ring Z --terms 4", "1 - 2*y*x - 2*y^2*x^2 - 4*y^3*x^3 + O(x^4)")]
    [InlineData("sqrt((1+y+x*y)^2) --terms 3", "1 + y + y*x + O(x^3)")]
    [InlineData("gcd(2*(x^2-y^2)*y,4*(x+y)^2*y^2) --ring Z", "2*y^2 + 2*y*x")]
    [InlineData("disc(x^3+y*x+1)", "-27 - 4*y^3")]
    [InlineData("resultant(x^2+y^2-4,x*y-1) --variable y", "1 - 4*x^2 + x^4")]
    [InlineData("coeff(1/(1-x-x*y),300)-(1+y)^300", "0")]
    [InlineData("mset(y*x/(1-x)) --terms 6 --format list", "1\n0 1\n0 1 1\n0 1 1 1\n0 1 2 1 1\n0 1 2 2 1 1")]
    [InlineData("eval(x^2+y,[1,y]) --format list", "1 1\n0 1 1")]
    [InlineData("(0.1+0.2-0.3+x*y)/x+0.1*x --ring R", "y + 0.1*x")]
    [InlineData("(x+i*y)^2 --ring C", "-y^2 + 2i*y*x + x^2")]
    [InlineData("(1+y/2)*x^2-y^2*x --format latex", @"-y^{2} x + (1 + \frac{1}{2} y) x^{2}")]
    [InlineData(
        "1/(1-x*y) --terms 2 --format json",
        """{"type":"series","ring":"Q[y]","variable":"x","precision":2,"coefficients":[["1"],["0","1"]]}"""
    )]
    [InlineData("solve N=1+x*N*(N-1+y) --terms 5 --format list", "1\n0 1\n0 1 1\n0 1 3 1\n0 1 6 6 1")]
    [InlineData("solve A=1+x*y*B B=1+x*A --terms 2 --format list", "1\n0 1\n\n1\n1")]
    [InlineData("solve y=1+integ(a*y*t^0) --terms 3", "1 + a*t + 1/2*a^2*t^2 + O(t^3)")]
    [InlineData("solve y=1+integ(a*y) --variable x --terms 3", "1 + a*x + 1/2*a^2*x^2 + O(x^3)")]
    [InlineData("solve x=A(x)-y*A(x)^2 --terms 4", "x + y*x^2 + 2*y^2*x^3 + O(x^4)")]
    public void ASecondLetterIsPartOfTheCoefficients(string line, string expected)
    {
        var run = ToolRun.Of(line.Split(' '));
        Assert.True(run.Status == 0, run.Error);
        Assert.Equal(expected, run.Output);
    }

    [Theory]
    [InlineData("x*y - y*x")]
    [InlineData("x^3*y + O(x^2)")]
    public void AZeroInJsonKeepsItsSecondLetter(string expression)
    {
        var saved = ToolRun.Of([expression, "--format", "json"]);
        Assert.Contains("Q[y]", saved.Output, StringComparison.Ordinal);
        Assert.Equal(saved, ToolRun.WithInput(saved.Output, ["f", "--let", "f=-", "--format", "json"]));
    }

    [Theory]
    [InlineData("x+y+t", 2, "at most two variables, and there are x, y and t.\n  x+y+t\n      ^")]
    [InlineData("x+y --variable z", 2, "at most two variables")]
    [InlineData("solve T=x+a*T^2+b*T^3", 2, "at most two variables")]
    [InlineData("x --variable xy", 2, "one letter")]
    [InlineData("x+i", 2, "complex numbers")]
    [InlineData("x+O(y^2)", 2, "main variable")]
    [InlineData("1/(1-x-y)", 1, "1 - y does not divide 1 in Q[y]")]
    [InlineData("exp(x+y)", 1, "constant term is 0, but it is y")]
    [InlineData("sqrt(y^2+x)", 1, "would not be a polynomial in y")]
    [InlineData("exp(x*y) --ring Z", 1, "needs the rationals")]
    [InlineData("(1+x+y)^1000000", 2, "past the limit")]
    [InlineData("(x+y^(10^9))", 2, "past the limit")]
    public void WhatTwoVariablesCannotDoIsRefused(string line, int status, string message)
    {
        var run = ToolRun.Of(line.Split(' '));
        Assert.Equal(status, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("(x-y/2+3)^4", "")]
    [InlineData("y+x", "")]
    [InlineData("exp(t*u-t^2/2)", "")]
    [InlineData("(x+2*y+1)^3", "--variable y")]
    [InlineData("1/(1-x-3*x*y)", "--mod 7")]
    [InlineData("(0.1*x+(1+2*i)*y)^2", "--ring C")]
    [InlineData("eval(x^2+y,[1,y])", "--variable x")]
    public void TextAndJsonReadBack(string expression, string options)
    {
        string[] settings = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string text = ToolRun.Of([expression, .. settings]).Output;
        foreach (string saved in (string[])[text, ToolRun.Of([expression, .. settings, "--format", "json"]).Output])
        {
            var run = ToolRun.WithInput(saved, ["f", "--let", "f=-", .. settings]);
            Assert.Equal((0, text, ""), (run.Status, run.Output, run.Error));
        }
    }

    [Fact]
    public void SavedJsonCanBeReadWithTheOtherVariableAsTheMainOne()
    {
        string saved = ToolRun.Of("x^2+3*x*y", "--format", "json").Output;
        Assert.Equal("x^2 + 3*x*y", ToolRun.WithInput(saved, "f", "--let", "f=-", "--variable", "y").Output);
    }

    [Theory]
    [InlineData("1 + t", "f*x", "x + x^2")]
    [InlineData("1 + y", "f*x", "x + x^2")]
    [InlineData("1 + t", "f*x*y", "y*x + y*x^2")]
    [InlineData("1 + y", "f*x*y", "(y + y^2)*x")]
    [InlineData("1 2", "f*x*y", "y*x + 2*y*x^2")]
    [InlineData("x*y +\n  x^2", "f", "y*x + x^2")]
    [InlineData("x*y\n1\n2", "f", "1 + 2*x")]
    public void TheOnlyLetterOfAFileIsTheMainVariableUnlessItIsTheSecond(string file, string line, string expected) =>
        Assert.Equal(expected, ToolRun.WithInput(file, line, "--let", "f=-").Output);

    [Fact]
    public void DefinitionsKeepTheirLettersAtThePrompt()
    {
        var run = ToolRun.WithInput("f = 1 + y\ng = f*x\ng^2\n:variable y\ng^2\n:variable off\nans - x^2\ng + z");
        Assert.Equal("(1 + 2*y + y^2)*x^2\nx^2 + 2*x^2*y + x^2*y^2\n(2*y + y^2)*x^2", run.Output);
        Assert.Contains("at most two variables", run.Error, StringComparison.Ordinal);
    }
}
