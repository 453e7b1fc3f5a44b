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
    [InlineData("0xffffffffffffffff/0xffffffffffffffff", "--field 2^64", "1")]
    public void NumbersAreElements(string expression, string options, string expected) =>
        Assert.Equal(new ToolRun(0, expected, ""), Run(expression, options));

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
