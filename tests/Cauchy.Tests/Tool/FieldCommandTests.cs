namespace Cauchy.Tests;

public sealed class FieldCommandTests
{
    [Theory]
    [InlineData("0xFF + 0b101x", "", "255 + 5*x")]
    [InlineData("1 + 0x + 0x^2 + 0x10x^0b11", "", "1 + 16*x^3")]
    [InlineData("2^8", "--field 256", "29")]
    [InlineData("(x+3)^2", "--field 2^8", "5 + x^2")]
    [InlineData("1/0x53", "--field 2^8 --field-poly x^8+x^4+x^3+x+1", "202")]
    [InlineData("0-5x", "--field-poly 10 --field 9", "7*x")]
    [InlineData("Sum_{k=1..3} k*2^k*x^k", "--field 2^8", "2*x + 8*x^3")]
    [InlineData("0xffffffffffffffff/0xffffffffffffffff", "--field 2^64", "1")]
    [InlineData("2^8", "--field GF(256)", "29")]
    public void NumbersAreElements(string expression, string options, string expected) =>
        Assert.Equal(new ToolRun(0, expected, ""), Run(expression, options));

    // With no number but 0 and 1 as a coefficient, a formula stays in the prime field.
    [Theory]
    [InlineData(2, "theta_3(x)")]
    [InlineData(2, "theta_2(x^4) + phi(x)*cubic_a(x) + cubic_c(x^3)")]
    [InlineData(3, "cubic_a(x) + cubic_c(x^3)")]
    [InlineData(11, "eisenstein(12, x)")]
    [InlineData(2, "Sum_{k=1..9} k*x^k*y*binomial(k, 2)")]
    [InlineData(3, "Sum_{k>=1} k^2*x^k*y^k")]
    public void IndicesAndTheNumbersOfFunctionsCountOnes(int prime, string expression)
    {
        ToolRun modular = Run(expression, $"--mod {prime}");
        Assert.Equal(0, modular.Status);
        Assert.Equal(modular, Run(expression, $"--field {prime}^2"));
    }

    [Theory]
    [InlineData("0b102", "", "only the digits 0 and 1")]
    [InlineData("0x1.8", "", "is whole")]
    [InlineData("2.5", "--field 2^8", "whole numbers")]
    [InlineData("256", "--field 2^8", "0 to 255")]
    [InlineData("x", "--field 36", "power of a prime")]
    [InlineData("x", "--field 2^65", "limit")]
    [InlineData("x", "--field 4 --mod 5", "cannot be given")]
    [InlineData("x", "--field-poly 7", "needs a --field")]
    [InlineData("x", "--field 2^8 --field-poly 0x1b", "degree 8")]
    [InlineData("x", "--field 2^8 --field-poly 0x101", "factor 1 + x")]
    public void MisuseIsExplained(string expression, string options, string cause)
    {
        ToolRun run = Run(expression, options);
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("list")]
    [InlineData("json")]
    public void OutputReadsBack(string format)
    {
        ToolRun saved = Run("(x+0x53)^7", $"--field 2^8 --format {format}");
        Assert.Equal(
            Run("(x+0x53)^7", "--field 2^8"),
            ToolRun.WithInput(saved.Output, "f", "--let", "f=-", "--field", "2^8")
        );
    }

    [Theory]
    [InlineData("text", "1 + 3*y*x + (31 + 5*y^2)*x^2 + O(x^3)")]
    [InlineData("list", "1\n0 3\n31 0 5")]
    [InlineData("latex", "1 + 3 y x + (31 + 5 y^{2}) x^{2} + O(x^{3})")]
    [InlineData(
        "json",
        """{"type":"series","ring":"GF(2^8, 0x11d)[y]","variable":"x","precision":3,"coefficients":[["1"],["0","3"],["31","0","5"]]}"""
    )]
    public void ASecondLetterWorksInAField(string format, string expected)
    {
        string[] options = ["--field", "2^8", "--terms", "3", "--format", format];
        var printed = new ToolRun(0, expected, "");
        Assert.Equal(printed, ToolRun.Of(["1/(1 - 3x*y - 0x1f*x^2)", .. options]));
        Assert.Equal(printed, ToolRun.Of(["solve", "A = 1 + (3x*y + 0x1f*x^2)*A", .. options]));
        Assert.Equal(printed, ToolRun.WithInput("f = 3x*y + 0x1f*x^2\n1/(1 - f)", options));
        if (format is "text" or "json")
            Assert.Equal(printed, ToolRun.WithInput(expected, ["f", "--let", "f=-", .. options]));
    }

    [Theory]
    [InlineData("0x10 0x2F 0b11")]
    [InlineData("0x10, 0x2F, 0b11")]
    [InlineData("0x10\n0x2F\n0b11\n")]
    [InlineData("[\"0x10\", \"0x2F\", \"0b11\"]")]
    public void FilesHoldHexadecimalNumbers(string content) =>
        Assert.Equal("16 + 47*x + 3*x^2", ToolRun.WithInput(content, "f", "--let", "f=-", "--field", "2^8").Output);

    [Fact]
    public void ThePromptChangesFields() =>
        Assert.Equal(
            new ToolRun(0, "29\n27\n1 + 2*x + 4*x^2 + O(x^3)\n4\n256", ""),
            ToolRun.WithInput(
                ":field 2^8\n2^8\n:field-poly 0x11b\n2^8\n:terms 3\nsolve A = 1 + 2x*A\n:mod 7\n2^8\n:ring Z\n2^8"
            )
        );

    private static ToolRun Run(string expression, string options) =>
        ToolRun.Of([expression, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
}
