using System.Text.Json;

namespace Cauchy.Tests;

public sealed class PuiseuxTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 30)];

    [Theory]
    [InlineData("1/(exp(x)-1) --terms 3", "x^-1 - 1/2 + 1/12*x + O(x^2)")]
    [InlineData("sqrt(x+x^2) --terms 3 --format list", "x^(1/2) * 1 1/2 -1/8")]
    [InlineData("cos(sqrt(x)) --terms 3", "1 - 1/2*x + 1/24*x^2 + O(x^3)")]
    [InlineData("exp(x^(1/3)) --terms 2 --format list", "x^0 step 1/3 * 1 1")]
    [InlineData("1/x^2+x", "x^-2 + x")]
    [InlineData("1/sin(x)+O(x)", "x^-1 + O(x)")]
    [InlineData("integ(x^(-1/2)) --format latex", "2 x^{1/2}")]
    [InlineData("eta(q) --terms 2 --mod 7", "q^(1/24) + 6*q^(25/24) + O(q^(49/24))")]
    [InlineData("1/(x-x^2*y) --terms 2 --ring R", "x^-1 + y + O(x)")]
    public void TheToolPrintsFromTheLowestPower(string line, string expected) =>
        Assert.Equal(expected, ToolRun.Of(line.Split(' ')).Output);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ArithmeticIsThatOfTheSingleTerms(int seed)
    {
        var dice = new Dice(seed);
        PuiseuxSeries<Rational> f = Random(dice);
        PuiseuxSeries<Rational> g = Random(dice);

        PuiseuxSeries<Rational> sum = f + g;
        Assert.Equal(Least(f.Precision, g.Precision), sum.Precision);
        Assert.All(Exponents(sum), r => Assert.Equal(f[r] + g[r], sum[r]));

        PuiseuxSeries<Rational> product = f * g;
        Assert.Equal(Least(f.Precision + g.Valuation, g.Precision + f.Valuation), product.Precision);
        Assert.All(Exponents(product), r =>
            Assert.Equal(Exponents(f).Aggregate(Rational.Zero, (total, s) => total + f[s] * g[r - s]), product[r])
        );

        PuiseuxSeries<Rational> quotient = product / g;
        Assert.Equal(f.Truncate(quotient.Precision), quotient);
        Assert.Equal(f, f.Pow(new Rational(1, 3)).Pow(3));
        Assert.All(Exponents(f), r => Assert.Equal(r * f[r], f.Derivative()[r - 1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => f[f.Precision]);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TextAndJsonReadBack(int seed)
    {
        PuiseuxSeries<Rational> f = Random(new Dice(seed)).MultiplyByPower(new Rational(1, 5));
        string json = JsonSerializer.Serialize(f);
        Assert.Equal(f, JsonSerializer.Deserialize<PuiseuxSeries<Rational>>(json));
        Assert.Equal($"{f}", $"{Formula.Parse($"{f}").Evaluate(Ring.Rationals)}");
        Assert.Equal($"{f}", ToolRun.WithInput(json, "f", "--let", "f=-").Output);
    }

    [Fact]
    public void JsonInTwoVariablesReadsBack()
    {
        string json = ToolRun.Of("sqrt(x)/(1-x*y)", "--terms", "2", "--format", "json").Output;
        Assert.Equal("x^(1/2) + y*x^(3/2) + O(x^(5/2))", ToolRun.WithInput(json, "f", "--let", "f=-").Output);
    }

    [Fact]
    public void WhatIsNoSuchSeriesIsRefused()
    {
        PuiseuxSeries<Rational> pole = Formula.Parse("1/(x-x^2)").ExpandPuiseux(Ring.Rationals, 4);
        Assert.Throws<UndefinedResultException>(() => pole.Integral());
        Assert.Throws<UndefinedResultException>(pole.ToPowerSeries);
        Assert.Throws<UndefinedResultException>(() => pole.Apply(f => f.Exp()));
        Assert.Throws<UndefinedResultException>(() => Formula.Parse("sqrt(x)").Expand(Ring.Rationals, 4));
    }

    [Fact]
    public void TermsPastThePrecisionOfASumTakeNoRoom()
    {
        PuiseuxSeries<Rational> f = (1 / (1 - Ring.Rationals.X.ToSeries(1000))).ToPuiseuxSeries();
        Rational far = BigInteger.Pow(10, 12);
        Assert.Equal(f, f + f.MultiplyByPower(far));
        Assert.Equal(f, f.MultiplyByPower(far + new Rational(1, int.MaxValue)) + f);
        Assert.Equal("O(x^-1000000000000)", f.Truncate(-far).ToString());
        Assert.Equal("1 + O(x^(1/1000003))", f.Truncate(new Rational(1, 1000003)).ToString());
        Assert.Equal("function", Assert.Throws<ArgumentException>(() => f.Apply(_ => null!)).ParamName);
    }

    private static Rational Least(Rational a, Rational b) => a < b ? a : b;

    private static IEnumerable<Rational> Exponents(PuiseuxSeries<Rational> f) =>
        Enumerable.Range(0, f.ToArray().Length).Select(i => f.Valuation + i * f.Step);

    /// <summary>A series in some x^(1/d) that starts with 1, times a power of x.</summary>
    private static PuiseuxSeries<Rational> Random(Dice dice)
    {
        Rational[] terms = [1, .. Enumerable.Range(0, dice.Between(0, 6)).Select(_ => (Rational)dice.Between(-3, 3))];
        PuiseuxSeries<Rational> root = Ring
            .Rationals.X.ToSeries(9)
            .ToPuiseuxSeries()
            .Pow(new Rational(1, dice.Between(1, 3)));
        return root.Apply(g => Ring.Rationals.Series<Rational>(terms, terms.Length).Compose(g))
            .MultiplyByPower(new Rational(dice.Between(-4, 4), dice.Between(1, 3)));
    }
}
