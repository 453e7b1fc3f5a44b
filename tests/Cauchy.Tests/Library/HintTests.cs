using Cauchy.Formulas;

namespace Cauchy.Tests;

public sealed class HintTests
{
    [Fact]
    public void AFormulaInAHintIsTheFunctionThatWasAskedFor()
    {
        const double Point = 0.3;
        var values = new Dictionary<string, double>
        {
            ["log2"] = Math.Log2(Point),
            ["log10"] = Math.Log10(Point),
            ["log1p"] = double.LogP1(Point),
            ["exp2"] = double.Exp2(Point),
            ["sinc"] = Math.Sin(Point) / Point,
            ["gd"] = 2 * Math.Atan(Math.Tanh(Point / 2)),
            ["expm1"] = double.ExpM1(Point),
        };
        FormulaScope scope = FormulaScope.Empty.With("f", Ring.Reals.Polynomial([Point]));
        foreach ((string name, double value) in values)
        {
            string formula = HintFor(name).Split("write ")[1][..^1];
            Assert.Equal(value, Formula.Parse(formula, scope).Expand(Ring.Reals, 1)[0], 1e-12);
        }
    }

    [Fact]
    public void ANameThatMayBeAnotherFunctionGetsNoHint()
    {
        const string Names = "sin2x log3 sqr isqrt rsqrt lg ilaplace lcoeff decompose div cis exp10 tg e1";
        Assert.All(Names.Split(' '), name => Assert.Equal("", HintFor(name)));
    }

    [Theory]
    [InlineData("Sinh", "sinh")]
    [InlineData("ArcSin", "asin")]
    [InlineData("sqtr", "sqrt")]
    [InlineData("logg", "log")]
    [InlineData("resultent", "resultant")]
    [InlineData("sinhx", "sinh(x)")]
    [InlineData("xsin", "x*sin")]
    [InlineData("x2", "x^2")]
    public void ASlipIsCorrected(string typed, string meant) => Assert.Equal($" Did you mean {meant}?", HintFor(typed));

    private static string HintFor(string name) => Hints.For(name, null, FormulaScope.Empty);
}
