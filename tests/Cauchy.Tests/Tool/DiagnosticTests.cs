namespace Cauchy.Tests;

public sealed class DiagnosticTests
{
    [Theory]
    [InlineData(":field 6", ":field takes")]
    [InlineData(":terms x", ":terms takes")]
    [InlineData(":field-poly 7", ":field-poly needs a :field")]
    [InlineData(":mod 7\ncoeff(exp(x), 10^9)", "7 has no inverse")]
    public void AnErrorNamesItsCauseInTheWordsOfThePrompt(string lines, string cause) =>
        Assert.Contains(cause, ToolRun.WithInput(lines).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("A(x/(1-x)) = x/(1-x/3)", "R", true)]
    [InlineData("A(A(x)) = x/(1-x/3)", "C", true)]
    [InlineData("A(x/(1-x)) = x/(1-x/3)", "Q", false)]
    [InlineData("A = x + A(x^2/3)", "R", false)]
    public void ACompositionThatCanLoseDigitsIsRemarkedOn(string equation, string ring, bool isRemarked)
    {
        ToolRun run = ToolRun.Of("solve", equation, "--ring", ring);
        Assert.Equal((0, isRemarked), (run.Status, run.Error.Contains("digits", StringComparison.Ordinal)));
    }
}
