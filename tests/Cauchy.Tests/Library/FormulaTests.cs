namespace Cauchy.Tests;

public sealed class FormulaTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<uint> F = Ring.Mod32(998_244_353);

    [Fact]
    public void OneFormulaExpandsOverAnyRing()
    {
        var bernoulli = Formula.Parse("x/(exp(x) - 1)");
        Assert.Equal("1 - 1/2*x + 1/12*x^2 + O(x^3)", bernoulli.Expand(Q, 3).ToString());
        PowerSeries<uint> x = F.X.ToSeries(501);
        Assert.Equal(x / (x.Exp() - 1), bernoulli.Expand(F, 500));
        Assert.Equal(1.0 / 12, bernoulli.Expand(Ring.Reals, 3)[2], 1e-15);
        Assert.Equal(0, bernoulli.Expand(Q, 0).Precision);
    }

    [Fact]
    public void ARingParsesFunctions()
    {
        Assert.Equal(Q.X.ToSeries(5).Exp(), Q.ParseSeries("exp(x) + O(x^5)"));
        Assert.Equal(1 + Q.X, Q.ParsePolynomial("gcd(x^2 - 1, x^2 + x)"));
        Assert.False(Q.TryParseSeries("exp(x)", out _));
        Assert.False(Q.TryParseSeries("trunc(exp(x) + O(x^5), 2)/(1 - x)", out _));
        Assert.False(Q.TryParsePolynomial("roots(x)", out _));
    }

    [Fact]
    public void EachKindOfValueHasItsType()
    {
        static object Value(string text) => Formula.Parse(text).Evaluate(Q).Value;

        Assert.Equal(Q.X * Q.X, Value("t^2"));
        Assert.Equal(Q.X.ToSeries(10).Sin(), Value("sin(x)"));
        Assert.Equal(new BigInteger(3), Value("degree(x^3)"));
        Assert.Equal([-1, 1], Assert.IsAssignableFrom<IReadOnlyList<Rational>>(Value("roots(x^2 - 1)")));
        Assert.Equal(2, Assert.IsType<Factorization<Rational>>(Value("factor(x^2 - 1)")).Factors.Count);
        var parts = Assert.IsAssignableFrom<IReadOnlyDictionary<string, Polynomial<Rational>>>(Value("xgcd(x, x^2)"));
        Assert.Equal(["gcd", "s", "t"], parts.Keys);
    }

    [Fact]
    public void NamesStandForFormulasAndValues()
    {
        FormulaScope scope = FormulaScope
            .Empty.With("g", Formula.Parse("1/(1 - x)"))
            .With("p", 1 + Q.X)
            .With("n", Q.Polynomial([3]))
            .With("s", Q.X.ToSeries(3).Exp())
            .With("points", Q, [1, 2]);
        string Show(string text) => Formula.Parse(text, scope).Evaluate(Q).ToString();

        Assert.Equal("2", Show("coeff(p*g, 10^20)"));
        Assert.Equal("x^3", Show("x^n"));
        Assert.Equal("1 + 2*x + 5/2*x^2 + O(x^3)", Show("g*s"));
        Assert.Equal("[2, 3]", Show("eval(p, points)"));
        Assert.Equal("[1, 2]", Show("points"));
        Assert.Equal("1 + 2*t", Show("p(2t)"));
        Assert.Equal(["g", "x"], Formula.Parse("exp(g) + O(x)", scope).GetNames().Order());
    }

    [Theory]
    [InlineData("p")]
    [InlineData("1 + p")]
    [InlineData("poly(p)")]
    [InlineData("x^p")]
    public void AValueOverAnotherRingIsBlamedOnItsName(string text)
    {
        var formula = Formula.Parse(text, FormulaScope.Empty.With("p", F.X));
        var error = Assert.Throws<ArgumentException>(() => formula.Evaluate(Q));
        Assert.Equal("p", SourceSpan.Of(error)?.ToString());
    }

    [Theory]
    [InlineData("exp")]
    [InlineData("O")]
    [InlineData("2f")]
    [InlineData("")]
    public void OnlyAFreeNameCanBeBound(string name) =>
        Assert.Throws<ArgumentException>(() => FormulaScope.Empty.With(name, Q.X));

    [Theory]
    [InlineData("1 + (x", typeof(FormatException), "(")]
    [InlineData("1 + expp(x)", typeof(FormatException), "expp")]
    [InlineData("1 +", typeof(FormatException), "")]
    [InlineData("1 + log(x)", typeof(UndefinedResultException), "log(x)")]
    [InlineData("exp(x)/0", typeof(DivideByZeroException), "0")]
    [InlineData("degree(1 + x^(10^10))", typeof(ArgumentException), "x^(10^10")]
    public void AnErrorKeepsItsTypeAndHasItsText(string text, Type type, string fault)
    {
        Exception error = Assert.Throws(type, () => Formula.Parse(text).Expand(Q, 5));
        Assert.Equal(fault, SourceSpan.Of(error)?.ToString());
    }

    [Fact]
    public void AnErrorInADefinitionPointsIntoItsOwnText()
    {
        SourceSpan body = new SourceSpan("f = 1 + log(x)", "f.txt").Slice(4, 10);
        var formula = Formula.Parse("2*f", FormulaScope.Empty.With("f", Formula.Parse(body)));
        SourceSpan fault = SourceSpan.Of(Assert.Throws<UndefinedResultException>(() => formula.Expand(Q, 5)))!;
        Assert.Equal(("f.txt", 8, 6), (fault.FileName, fault.Start, fault.Length));
    }

    [Fact]
    public void EquationsAreSolvedInOrder()
    {
        var solutions = Formula.Solve(F, "s = integ(c); c = 1 - integ(s)", options: new() { Terms = 100 });
        Assert.Equal(["s", "c"], solutions.Keys);
        Assert.Equal(F.X.ToSeries(100).Sin(), solutions["s"].Value);
        Assert.Equal(F.X.ToSeries(100).Cos(), solutions["c"].Value);
        Assert.Throws<FormatException>(() => Formula.Solve(F, " "));
    }

    [Theory]
    [InlineData("(1 + x)/(1 - x - x^2)^2 - x^3 + 1")]
    [InlineData("deriv(inv(1 - 3x + x^5))*gcd(x, x^2)")]
    [InlineData("-x^2/(x - x^3) + (1 + x)^1000")]
    [InlineData("1/(1 - x) + sqrt(1 + x)")]
    public void AFarCoefficientIsThatOfTheSeries(string text)
    {
        uint expected = Formula.Parse(text).Expand(F, 701)[700];
        Assert.Equal(F.Polynomial([expected]), F.ParsePolynomial($"coeff({text}, 700)"));
    }

    [Fact]
    public void JsonAndNumbersReadBack()
    {
        FormulaResult<Rational> result = Formula.Parse("log(1 + x) + O(x^4)").Evaluate(Q);
        using var json = new StringWriter();
        result.WriteTo(json, OutputFormat.Json);
        SourceSpan saved = new SourceSpan($"[{json}]").Slice(1, json.ToString().Length);
        Assert.Equal(result.Value, Formula.ParseJson(saved).Evaluate(Q).Value);

        var numbers = Formula.ParseNumbers(new SourceSpan("5 1/2 0"), [0..1, 2..5, ^1..], lowestPower: 2);
        Assert.Equal("5*x^2 + 1/2*x^3", numbers.Evaluate(Q).ToString());
        Assert.True(numbers.TryEvaluateList(Q, out Rational[]? items));
        Assert.Equal([5, new Rational(1, 2), 0], items);
        Assert.False(Formula.Parse("x").TryEvaluateList(Q, out _));
    }

    [Fact]
    public void ThreadsShareAChainOfDefinitionsAtDifferentPrecisions()
    {
        FormulaScope scope = FormulaScope.Empty.With("f", Formula.Parse("exp(x)"));
        for (int i = 0; i < 60; i++)
            scope = scope.With("f", Formula.Parse("f + f", scope));
        var formula = Formula.Parse("f/2^60", scope);
        Parallel.For(1, 40, terms =>
        {
            Assert.Equal(Q.X.ToSeries(terms).Exp(), formula.Expand(Q, terms));
            Assert.Equal(F.X.ToSeries(terms).Exp(), formula.Expand(F, terms));
        });
    }

    [Fact]
    public void ACancelledTokenStopsEachStep()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => Formula.Parse("x", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Formula.Parse("x").Expand(Q, 5, cancelled));
        Assert.Throws<OperationCanceledException>(() => Formula.Solve(Q, "T = x", null, null, cancelled));
    }
}
