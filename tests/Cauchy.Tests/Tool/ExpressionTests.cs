namespace Cauchy.Tests;

public sealed class ExpressionTests
{
    [Theory]
    [InlineData("-x^2+1", "1 - x^2")]
    [InlineData("-1", "-1")]
    [InlineData("1 − X**2", "1 - X^2")]
    [InlineData("(1-t)(1+T)", "1 - t^2")]
    [InlineData("2x\u00A0×\u202Fx^{2}·x²", "2*x^5")]
    [InlineData("x(1+x)^2", "x + 2*x^2 + x^3")]
    [InlineData("1/2x + 0.25 + 1e-2", "13/50 + 1/2*x")]
    [InlineData("2^3^2 - -2^2 + 2^-1", "1033/2")]
    [InlineData("(x^3-1)/(x-1)", "1 + x + x^2")]
    [InlineData("x^-2*x^3 + sqrt(4x^4)", "x + 2*x^2")]
    [InlineData("ln(1+x) + O(x^3)", "x - 1/2*x^2 + O(x^3)")]
    [InlineData("x/(exp(x)-1) + O(x^3)", "1 - 1/2*x + 1/12*x^2 + O(x^3)")]
    [InlineData("integ(1 + O(x^2))", "x + O(x^3)")]
    [InlineData("1/x - 1/(exp(x)-1) --terms 2", "1/2 - 1/12*x + O(x^2)")]
    [InlineData("x^7/(sin(tan(x)) - tan(sin(x))) --terms 1", "-30 + O(x)")]
    [InlineData("sqrt(1-cos(2x^6)+cos(x)-cos(x)) --terms 7 --mod 17", "6*x^6 + O(x^7)")]
    [InlineData("(1+x)^(10^18) --terms 2", "1 + 1000000000000000000*x + O(x^2)")]
    [InlineData("(1+x)^3 --terms 2", "1 + 3*x + O(x^2)")]
    [InlineData("integ(1/(1-x)) --terms 3 --mod 3", "x + 2*x^2 + O(x^3)")]
    [InlineData("x^degree(x^9) + x^(8+1) --mod 7", "2*x^9")]
    [InlineData("coeff(x/(1-x)^3, 10^18)", "500000000000000000500000000000000000")]
    [InlineData("coeff((1-2x)/((1-2x)*(1+x)) + x^300, 10^30+1)", "-1")]
    [InlineData("coeff(exp(x), 20)", "1/2432902008176640000")]
    [InlineData("coeff((1+x)^(10^9), 2)", "499999999500000000")]
    [InlineData("pade(exp(x), 1, 1)", "(1 + 1/2*x)/(1 - 1/2*x)")]
    [InlineData("xgcd(x^2-1, x^2+x) --format list", "1 1\n-1\n1")]
    [InlineData("factor(2x^3-2x) --ring Z", "2*(-1 + x)*x*(1 + x)")]
    [InlineData("poly(eval(x^2, [1,2,3])) + eval(x, 5)", "6 + 4*x + 9*x^2")]
    [InlineData("mset(x/(1-x)) --terms 7 --format list", "1 1 2 3 5 7 11")]
    [InlineData("(1+i*x)^2 --ring C", "1 + 2i*x - x^2")]
    [InlineData("1e-20x + 0.1 --ring R", "0.1 + 1e-20*x")]
    [InlineData("x^2/((1+0.1x)(1+0.2x)-1-0.3x)*0.1*0.2 --ring R", "1")]
    [InlineData("guess 1 1 2 5 14 42 132 429 --mod 11 --format list", "1 1 2 5 3 9 0 0 0 0")]
    [InlineData("-1 --mod 2^64", "18446744073709551615")]
    [InlineData("1/2 - x^10/3 + O(x^11) --format latex", @"\frac{1}{2} - \frac{1}{3} x^{10} + O(x^{11})")]
    [InlineData(
        "1/(2-x) --terms 2 --format json",
        """{"type":"series","ring":"Q","variable":"x","precision":2,"coefficients":["1/2","1/4"]}"""
    )]
    [InlineData("solve T=x+T^2 --terms 5", "x + x^2 + 2*x^3 + 5*x^4 + O(x^5)")]
    [InlineData("solve s=integ(c);c=1-integ(s) --terms 4 --format list", "0 1 0 -1/6\n1 0 -1/2 0")]
    [InlineData("solve W(z)=z+(W^2+W(z^2))/2 --terms 6", "z + z^2 + z^3 + 2*z^4 + 3*z^5 + O(z^6)")]
    [InlineData("solve y=integ(sin(x)*y)+1 --terms 5", "1 + 1/2*x^2 + 1/12*x^4 + O(x^5)")]
    [InlineData(
        "guess 1,-2,4,-8,16",
        "A = 1/(1 + 2*x)\nA rational generating function A = a(0) + a(1)*x + ..., confirmed by 3 spare terms."
    )]
    [InlineData("guess -1 1 -2 6 -24 120 -720 --terms 9 --format list", "-1 1 -2 6 -24 120 -720 5040 -40320")]
    public void AnExpressionGivesItsValue(string line, string expected)
    {
        ToolRun run = Run(line);
        Assert.True(run.Status == 0, run.Error);
        Assert.Equal(expected, run.Output);
    }

    [Theory]
    [InlineData("expp(x)", 2, "Did you mean exp?\n  expp(x)\n  ^^^^")]
    [InlineData("xexp(x)", 2, "Did you mean x*exp?")]
    [InlineData("x+y+z", 2, "at most two variables")]
    [InlineData("1/(1-x)(1+x)", 2, "unclear")]
    [InlineData("2*(1+x", 2, "never closed.\n  2*(1+x\n    ^")]
    [InlineData("0,5+x", 2, "A decimal takes a point")]
    [InlineData("gcd(exp(x), x)", 2, "A polynomial is needed")]
    [InlineData("roots(1/(1-x))", 2, "A polynomial is needed")]
    [InlineData("x^2 x^3", 2, "second expression")]
    [InlineData("exp(x) --terms 10^8", 2, "2^33 bits")]
    [InlineData("gcd(x)", 2, "gcd(f, g)")]
    [InlineData("x --term 5", 2, "Did you mean --terms?")]
    [InlineData("x --mod 7 --ring Z", 2, "--ring")]
    [InlineData("x --terms -1", 2, "at least 0")]
    [InlineData("x --format xml", 2, "latex")]
    [InlineData("f --let f=no-such-file", 2, "no such file")]
    [InlineData("x^99999999999", 2, "limit")]
    [InlineData("9^9^9^9", 2, "limit")]
    [InlineData("coeff(x/(1-x-x^2), 10^18)", 2, "limit")]
    [InlineData("1+exp(x) --mod 5", 1, "at most 5 terms exist.\n  1+exp(x)\n    ^^^^^^")]
    [InlineData("exp(1/x)", 1, "not a power series")]
    [InlineData("1/(exp(x)-exp(x)) --mod 998244353", 1, "zero as far as")]
    [InlineData("1+O(x^3) --terms 5", 1, "determines only 3")]
    [InlineData("gcd(x, x) --ring R", 1, "--ring Q")]
    [InlineData("solve T=x*disc(T)", 2, "A polynomial is needed here")]
    [InlineData("coeff(x+1/0,1000)", 1, "Division by zero.\n  coeff(x+1/0,1000)\n            ^")]
    [InlineData("solve y=y+x", 1, "fails at the term of degree 1")]
    [InlineData("guess 3 1 4 1 5 9 2 6", 1, "No rational function")]
    public void AnErrorNamesItsCause(string line, int status, string cause)
    {
        ToolRun run = Run(line);
        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void NestingHasALimit()
    {
        Assert.Equal("x", ToolRun.Of($"{new string('(', 200)}x{new string(')', 200)}").Output);
        Assert.Equal(2, ToolRun.Of($"{new string('(', 9000)}x{new string(')', 9000)}").Status);
    }

    [Fact]
    public void PipedLinesKeepTheirDefinitionsAndGoOnAfterAnError()
    {
        ToolRun run = ToolRun.WithInput(
            "n = 3  # a count\nf = 1/(1-x)\nf = f - 1\n\n1/0\n:terms 4\nf(x^n)\n:mod 5\nans*7\nsolve A = 1 + x*A*f\n"
        );
        Assert.Equal((1, "x^3 + O(x^4)\n2*x^3 + O(x^4)\n1 + x^2 + x^3 + O(x^4)"), (run.Status, run.Output));
        Assert.StartsWith("cauchy: line 5: Division by zero.", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AChainOfDefinitionsIsEvaluatedOnce()
    {
        string doublings = string.Concat(Enumerable.Repeat("f = f + f\n", 100));
        ToolRun run = ToolRun.WithInput($"f = exp(x)\n{doublings}f", "--terms", "1");
        Assert.Equal($"{BigInteger.Pow(2, 100)} + O(x)", run.Output);
    }

    [Fact]
    public void AFactorizationKeepsItsLetterEachTimeItIsUsed() =>
        Assert.Equal("t^2\nt^2", ToolRun.WithInput("f = factor(t^2)\nf\nf").Output);

    [Fact]
    public void OnlyATerminalGetsAShortenedResult()
    {
        ToolRun live = ToolRun.WithInput([], ["(1+x)^900"], isOutputLive: true);
        ToolRun piped = ToolRun.Of("(1+x)^900");
        Assert.InRange(live.Output.Length, 1, 3000);
        Assert.InRange(piped.Output.Length, 100_000, int.MaxValue);
        Assert.Empty(piped.Error);
        Assert.EndsWith("900*x^899 + x^900", live.Output, StringComparison.Ordinal);
        Assert.StartsWith("Shortened", live.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheHelpListsEveryFunctionAndItsExamplesRun()
    {
        string help = ToolRun.Of("--help").Output;
        Assert.All(Formula.Functions, function => Assert.Matches($@" {function.Name}\s", help));
        Assert.All(Formula.Functions, function =>
            Assert.Contains(function.Signature, ToolRun.Of("help", function.Name).Output, StringComparison.Ordinal)
        );
        string[] examples =
        [
            .. help.Split("Examples:")[1]
                .Split('\n')
                .Where(line => line.StartsWith("  cauchy ", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
            Assert.Equal(
                0,
                ToolRun
                    .Of(System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(example).Skip(1).ToArray())
                    .Status
            )
        );
    }

    [Fact]
    public void TheVersionNamesTheVectorsThatTheLibraryUses()
    {
        string width = Processor.Widest switch
        {
            VectorWidth.Bits512 => "512-bit vectors",
            VectorWidth.Bits256 => "256-bit vectors",
            VectorWidth.Bits128 => "128-bit vectors",
            _ => "no vectors",
        };
        Assert.Contains(width, ToolRun.Of("--version").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void RandomInputGivesOnlyDocumentedErrors() =>
        Assert.All(Enumerable.Range(0, 400), seed => Assert.Null(new FuzzTrial(seed).Fault()));

    private static ToolRun Run(string line) => ToolRun.Of(line.Split(' '));
}
