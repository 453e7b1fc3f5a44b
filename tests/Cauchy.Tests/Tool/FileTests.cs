using System.Text;

namespace Cauchy.Tests;

public sealed class FileTests
{
    [Theory]
    [InlineData("1 -2 3")]
    [InlineData("1,-2,3\r\n")]
    [InlineData("1;−2;3;")]
    [InlineData("1\t-2\t+3")]
    [InlineData("1\r-2\r3\r\r")]
    [InlineData("1, -2,\n3, ...")]
    [InlineData("\"1\",\"-2\",\"3\"")]
    [InlineData("[\n  1.0,\n  \"-2\",\n  6/2\n]")]
    [InlineData("{1, -2, 3}")]
    [InlineData("[[1], [-2], [3]]")]
    [InlineData("coefficients = [1, -2, 3];")]
    [InlineData("# terms\n1 # the first\n// more\n-2\n3")]
    [InlineData("Table 1\n\ncoefficient\n1\n-2\n3")]
    [InlineData("x\n1\n-2\n3")]
    [InlineData("a0;a1;a2\n1;-2;3")]
    [InlineData("sep=;\n1;-2;3")]
    [InlineData("# b-file\n0 1\n1 -2\n2 3\n")]
    [InlineData("n,a(n)\n0,1\n1,-2\n2,3")]
    [InlineData("{\"name\": \"f\", \"data\": [1, -2, 3e0]}")]
    [InlineData("f(t) = 3*t^2\n  - 2*t + 1;\n")]
    [InlineData("My polynomial\n3x² − 2x + 1")]
    [InlineData("poly([1, -2, 3])")]
    [InlineData("```csv\n1, -2, 3\n```\n")]
    [InlineData("~~~\n{\"coefficients\": [1, -2, 3], \"from\": \"a//b\"}\n~~~")]
    [InlineData("`3x^2 - 2x + 1`")]
    [InlineData("0.0 1\n1.0 -2\n2.0 3")]
    [InlineData("n,a\n0E+00,1\n1E+00,-2\n2E+00,3")]
    [InlineData("a,n\n1,0\n-2,1\n3,2")]
    [InlineData("n,a,Remarks\n0,1,\"checked, twice\"\n1,-2,\n2,3,see 4")]
    [InlineData("value;remark\n1;first\n-2;\n3;last")]
    [InlineData(",n,a\n0,0,1\n1,1,-2\n2,2,3")]
    [InlineData("n,a\n-,-\n0,1\n1,-2\n2,3")]
    [InlineData("| n | a(n) |\n|---|---:|\n| 0 | 1 |\n| 1 | -2 |\n| 2 | 3 |")]
    [InlineData("[\"2\\/2\", \"-2\", \"6\\/2\"]")]
    [InlineData("{\"Coefficients\": [\"2\\/2\", \"\\u002D2\", \"6\\/2\"]}")]
    [InlineData("Table 1\n1\n-2\n3")]
    [InlineData("First 3 terms\n1\n-2\n3")]
    [InlineData("1\n-2*x\n+3*x^2")]
    [InlineData("n,a\n0,1\n1,-2\n2,3\n...")]
    [InlineData("power series\n1 -2 3")]
    public void EveryLayoutGivesTheSamePolynomial(string text)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            Assert.Equal(new ToolRun(0, "1 - 2*x + 3*x^2", ""), Read(encoding.GetBytes(text)));
            Assert.Equal(
                new ToolRun(0, "1 - 2*x + 3*x^2", ""),
                Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)])
            );
        }
    }

    [Theory]
    [InlineData("1 5\n2 7\n3 9", "5*x + 7*x^2 + 9*x^3")]
    [InlineData("1 2 3\n4 5", "1 + 2*x + 3*x^2 + 4*x^3 + 5*x^4")]
    [InlineData("[1 2\n3 4]", "1 + 2*x + 3*x^2 + 4*x^3")]
    [InlineData("x", "x")]
    [InlineData("-4*i", "-4*x")]
    [InlineData("1 - 2", "-1")]
    [InlineData("a,n\n1,0\n2,1\n3,2", "1 + 2*x + 3*x^2")]
    [InlineData("n,a\n0,5", "5")]
    [InlineData("[]", "0")]
    [InlineData("x\n1\n2", "1 + 2*x")]
    [InlineData("1 + x\n-x^2\n-x^3", "1 + x - x^2 - x^3")]
    [InlineData("1.125;0.5", "9/8 + 1/2*x")]
    public void OtherLayoutsHaveTheirOwnMeaning(string text, string expected) =>
        Assert.Equal(new ToolRun(0, expected, ""), Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("1 2\n3 three 4", "line 2, column 3: 'three' is not a number")]
    [InlineData("1 2 three\n4 5", "line 1, column 5")]
    [InlineData("1,5;2,25", "decimal comma")]
    [InlineData("1,5 2,25", "decimal comma")]
    [InlineData("1,5\n3\n7,25", "decimal comma")]
    [InlineData("0,5\n1,5\n2,5", "decimal comma")]
    [InlineData("\"1,5\",\"2\"", "decimal comma")]
    [InlineData("1,000,000", "thousands")]
    [InlineData("1\u00A0234\n5", "thousands")]
    [InlineData("1 2 3\n4 5 6", "table of 3 columns")]
    [InlineData("5 2\n1 7\n9 9", "table of 2 columns")]
    [InlineData("0 1\n1 1\n2 2\n4 5", "line 4")]
    [InlineData("[[0, 1], [1, 2]]", "several lists")]
    [InlineData("3\n1 2 3", "length")]
    [InlineData("1,2,#DIV/0!,4", "not a number")]
    [InlineData("1\n#N/A\n3", "line 2")]
    [InlineData("n,a\n0,\n1,\n2,", "only indices")]
    [InlineData("1 + x\nx^2", "second expression")]
    [InlineData("x\n1+x", "line 2")]
    [InlineData("a*b*x", "at most two variables")]
    [InlineData("1,,3", "missing")]
    [InlineData("[1, 2", "never closed")]
    [InlineData("x\n-1\n-2", "header")]
    [InlineData("# nothing\n", "no numbers")]
    [InlineData("{\"a\": [1,\n 2 3]}", "line 2")]
    [InlineData("1 +\n  x^", "line 2")]
    [InlineData("a(n)\nn/a\n2\n3", "line 2, column 1: This could be a header")]
    [InlineData("about 1.5\n2\n3", "header")]
    [InlineData("EUR 15\n2\n3", "header")]
    [InlineData("\"a\"\n\"\"\n\"2\"\n\"3\"", "missing")]
    [InlineData("1\n\"\"\n3", "line 2")]
    [InlineData(",2,3", "missing")]
    [InlineData("-\n2\n-3", "'-' is not a number")]
    [InlineData("2-\n3", "'2-' is not a number")]
    [InlineData("n;a\n0;1.320\n1;2.500\n2;3,5", "decimal comma")]
    [InlineData("n;a\n0;1.320\n1;25", "thousands")]
    [InlineData("7;1.320;25", "thousands")]
    [InlineData("a\n0,5\n1,5\n2,5", "decimal comma")]
    [InlineData("n,a\n0,1,5\n1,2\n2,3", "more cells")]
    [InlineData("n,a,b\n0,1,5\n1,2,6", "(a, b)")]
    [InlineData("a,n\nn/a,0\n2,1", "'n/a' is not a number")]
    [InlineData("n\n0\n1\n2", "only indices")]
    [InlineData("{\"type\":\"series\",\"coefficients\":[1]}", "precision")]
    [InlineData("{\"values\":[1],\"values\":[2]}", "twice")]
    [InlineData("value\nabc\n2\n3", "line 2")]
    [InlineData("n,a\nn/a,1\n1,2\n2,3", "line 2")]
    [InlineData("term,coef\nx^2,5\nx^1,2", "no numbers")]
    public void AnUnclearFileIsRefused(string text, string cause)
    {
        ToolRun run = Read(Encoding.UTF8.GetBytes(text));
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("exp(x)", "Q")]
    [InlineData("0", "Q")]
    [InlineData("1e400*x", "R")]
    [InlineData("(1-x)^70", "Z")]
    [InlineData("exp(1e-3 + x/1e9)", "R")]
    [InlineData("sin(i + (1-2i)*x)", "C")]
    [InlineData("xgcd(x^3-2, x^2+x+3)", "Q")]
    [InlineData("xgcd(x^2, 1+x)", "Q")]
    [InlineData("xgcd(x^2-1, x^2+x)", "Q")]
    [InlineData("xgcd(x^2-2, x+5)", "Q")]
    public void TextAndJsonReadBack(string expression, string ring)
    {
        ToolRun text = ToolRun.Of(expression, "--ring", ring);
        ToolRun json = ToolRun.Of(expression, "--ring", ring, "--format", "json");
        foreach (ToolRun saved in (ToolRun[])[text, json])
        {
            Assert.True(saved.Status == 0, saved.Error);
            Assert.NotEmpty(saved.Output);
            Assert.Equal(text, ToolRun.WithInput(saved.Output, "f", "--let", "f=-", "--ring", ring));
            Assert.Equal(text, ToolRun.Of(saved.Output, "--ring", ring));
        }
    }

    [Fact]
    public void JsonFromAnotherRingIsReadWithARemark()
    {
        string saved = ToolRun.Of("x-1", "--mod", "7", "--format", "json").Output;
        Assert.Equal(new ToolRun(0, "6 + x", ""), ToolRun.Of(saved, "--mod", "7"));
        Assert.Equal(
            new ToolRun(0, "6 + x", "cauchy: standard input was saved over Z/7, and is read over Q."),
            ToolRun.WithInput(saved, "f", "--let", "f=-")
        );
        Assert.Contains("read over Z/5", ToolRun.Of(saved, "--mod", "5").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AListCanBeTheFirstArgument() =>
        Assert.Equal(new ToolRun(0, "[-3, -2, 22]", ""), ToolRun.Of("[-3, -2, 22]"));

    [Fact]
    public void AnErrorQuotesItsLineWithTheComment() =>
        Assert.EndsWith(
            "\n  1 + 1/0 # why\n        ^",
            Read("1 + 1/0 # why"u8.ToArray()).Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void AFarCoefficientComesFromALongSavedSeries()
    {
        string saved = ToolRun.Of("1/(1-x)^2", "--terms", "200000").Output;
        Assert.Equal("200000", ToolRun.WithInput(saved, "coeff(f, 199999)", "--let", "f=-").Output);
    }

    [Fact]
    public void AFileCanBeAListOrASequence()
    {
        Assert.Equal("[2, 1, 1]", ToolRun.WithInput("1 0 0", "eval(1+x, p)", "--let", "p=-").Output);
        Assert.Equal(
            "1 2 4 8 16",
            ToolRun.WithInput("1 1\n2 2\n3 4\n4 8\n", "guess", "--terms", "5", "--format", "list").Output
        );
    }

    private static ToolRun Read(byte[] bytes) => ToolRun.WithInput(bytes, ["f", "--let", "f=-"]);
}
