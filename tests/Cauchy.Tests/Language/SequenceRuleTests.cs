namespace Cauchy.Tests;

public sealed class SequenceRuleTests
{
    [Theory]
    [InlineData("a(n) = binomial(2n,n)/(n+1).", "(1-sqrt(1-4x))/(2x)")]
    [InlineData("a(n) = 1/n for n >= 1", "-log(1-x)")]
    [InlineData("a(n) = [x^n] (1+x+x^2)^n", "1/sqrt(1-2x-3x^2)")]
    [InlineData("a(0) = a(1) = 1; for n > 1, a(n) = a(n-1) + a(n-2).", "1/(1-x-x^2)")]
    [InlineData("a(n+1) = a(n) + n, a(1) = 0", "x^2/(1-x)^3")]
    [InlineData("a(0) = 1; a(n) = Sum_{k=0..n-1} a(k)*a(n-1-k)", "(1-sqrt(1-4x))/(2x)")]
    [InlineData("a(n) = a(floor(n/2)) + n % 2, a(0) = 0", "Sum_{n>=0} hammingweight(n)*x^n")]
    [InlineData("a(n) = 2^(n-1) for n > 0, a(0) = 1", "(1-x)/(1-2x)")]
    [InlineData("a_0 = 0, a_{n+1} = 2a_n + 1", "x/((1-x)(1-2x))")]
    [InlineData("D-finite with recurrence: (n+1)*a(n) + 2*(1-2*n)*a(n-1) = 0, a(0) = 1.", "(1-sqrt(1-4x))/(2x)")]
    [InlineData("a(0) = 1; thereafter (n+1)*a(n+1) = a(n)", "exp(x)")]
    public void ARuleForTheTermsGivesTheirSeries(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("a(n) = 2*a(n-1)", "a(-1) is needed")]
    [InlineData("a(n) = a(n+1), a(0) = 1", "a(2) is needed")]
    [InlineData("a(n) = n for n > 2, a(0) = 1", "a(1) is needed")]
    [InlineData("a(n) = n + x", "A number is needed")]
    [InlineData("a(n)^2 = a(n-1), a(0) = 1", "not linear")]
    [InlineData("(n-3)*a(n) = a(n-1), a(0) = 0", "a(3) is needed")]
    public void ARuleThatDeterminesNoTermsIsRefused(string text, string cause) => Expansions.AssertRefused(text, cause);

    [Fact]
    public void AtThePromptOnlyASeriesInNIsADefinition() =>
        Assert.Equal(
            ["9", "1 2 4", "1 3 9"],
            ToolRun
                .WithInput(":terms 3\n:format list\na(n) = n^2\na(3)\nb(n) = 2^n\nc(n) = 3*c(n-1), c(0) = 1")
                .Output.ReplaceLineEndings("\n")
                .Split('\n')
        );

    [Theory]
    [InlineData("mu(n) = mu(n-1) + 2; mu(0) = 1", "1 3 5 7")]
    [InlineData("mu(n) = 1 + n*mu(n)^2", "1 1 2 5")]
    public void AnUnknownHidesAFunctionOfAnIndex(string equations, string terms) =>
        Assert.Equal(terms, ToolRun.Of("solve", equations, "--terms", "4", "--format", "list").Output);
}
