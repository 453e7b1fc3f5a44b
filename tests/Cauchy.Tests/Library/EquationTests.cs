using Cauchy.Formulas;

namespace Cauchy.Tests;

/// <summary>Implicit, differential and functional equations, against the closed forms of their solutions.</summary>
public sealed class EquationTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<uint> F = Ring.Mod32(998_244_353);

    /// <summary>Equations for Newton's iteration.</summary>
    public static TheoryData<string, string> Smooth =>
        new()
        {
            { "A - A^3 = x", "revert(x - x^3)" },
            { "x*A^2 - A + 1 = 0", "(1 - sqrt(1 - 4x))/(2x)" },
            { "A^2 = x^2 + x^3", "x*sqrt(1 + x)" },
            { "(A - 1/(1-x))^2 = x^6*exp(x); A'''(0) = 12", "1/(1-x) + x^3*exp(x/2)" },
            { "A*log(A) = x*exp(x)", "exp(x)" },
            { "tan(y) = 2x/(1 - x^2)", "2*atan(x)" },
            { "y' - y^2 = 1", "tan(x)" },
            { "y'' + y = 0; y(0) = 1; y'(0) = 0", "cos(x)" },
            { "y'*exp(y) = cos(x)", "log(1 + sin(x))" },
            { "x*(1 - x)*y'' + (1 - 2x)*y' - y/4 = 0", "hypergeom([1/2, 1/2], [1], x)" },
            { "(y')^2/y'' = 1/(2 - 2x); y(0) = y'(0) = 1", "1/(1 - x)" },
            { "x*y'/y = 2 + x", "x^2*exp(x)" },
            { "A^2 + B^2 = 1; A' - B = 0; B(0) = 1; A(0) = 0; A''(0) = 0; A'''(0) = -1", "sin(x)" },
            { "x*B = A - 1; A^2 = 1 + x", "(sqrt(1 + x) - 1)/x" },
            { "A = x*exp(Sum_{k>=1} A(x^k)/k)", "T where T = x*mset(T)" },
            { "Product_{k>=1} A(x^k) = exp(x)", "exp(Sum_{k>=1} moebius(k)*x^k)" },
            { "A(x)^2 = A(x^2/(1 - 2x))", "(1 - x - sqrt(1 - 2x - 3x^2))/(2x)" },
        };

    /// <summary>
    /// Equations in which a coefficient acts through a composition, an integral or a scaled argument.
    /// </summary>
    public static TheoryData<string, string> Functional =>
        new()
        {
            { "A(A(x)) = x/(1 - 2x)", "x/(1 - x)" },
            { "A = 1 + x*A(x/(1-x))/(1-x)", "laplace(exp(exp(x) - 1))" },
            { "A(2x) = A(x)^2; A(0) = A'(0) = 1", "exp(x)" },
            { "2*A(x) - A(-x) = exp(x)", "cosh(x) + sinh(x)/3" },
            { "A^2 = 1 + 2*integ(A^3)", "1/(1 - x)" },
            { "A(x - x^2) = x", "(1 - sqrt(1 - 4x))/2" },
            { "A*sqrt(2) = sinh(sqrt(2)*x)", "Sum_{k>=0} 2^k*x^(2k+1)/(2k+1)!" },
            { "revert(A) = sin(x)", "asin(x)" },
            { "A(x^2) = 1/(1 - x^2)", "1/(1 - x)" },
        };

    [Theory]
    [MemberData(nameof(Smooth))]
    [MemberData(nameof(Functional))]
    public void AnEquationGivesItsClosedForm(string equations, string closedForm)
    {
        Assert.Equal(Formula.Parse(closedForm).Expand(Q, 20), Solve(Q, equations, 20));
        Assert.Equal(Formula.Parse(closedForm).Expand(F, 70), Solve(F, equations, 70));
    }

    [Theory]
    [MemberData(nameof(Smooth))]
    public void NewtonsIterationNeedsFewEvaluations(string equations, string closedForm) =>
        AssertEvaluations(equations, closedForm, most: 50);

    [Theory]
    [InlineData("A = 1 + x*A(x/(1-x))/(1-x)", "laplace(exp(exp(x) - 1))")]
    [InlineData("A(A(x)) = x/(1 - 2x)", "x/(1 - x)")]
    [InlineData("A(x/(1-x)) - A(x) = x^2/(1-x); A(0) = 0", "x")]
    [InlineData("A'(x + x^2) = exp(x + x^2)", "exp(x) - 1")]
    public void ACompositionGivesManyTermsAnEvaluation(string equations, string closedForm) =>
        AssertEvaluations(equations, closedForm, most: 200);

    /// <summary>F(A) = F(f) has the solution f, for a random F in which A itself is the leading term.</summary>
    [Fact]
    public void APlantedSolutionIsFound()
    {
        var dice = new Trials.Dice(seed: 16);
        for (int i = 0; i < 24; i++)
        {
            string side =
                $"{dice.Pick("A(x)^2", "A(x)^3 + A(x)", "A'(x)*A(x)", "A(2x)", "A(x - x^2)")} + x*({Term(2)})";
            string equations = $"{side} = {side.Replace('A', 'f')}; A(0) = 1 where f(x) = 1/(1 - x - {i}x^3)";
            int terms = dice.Pick(5, 17, 40, 90);
            Assert.Equal(Formula.Parse($"1/(1 - x - {i}x^3)").Expand(F, terms), Solve(F, equations, terms));
        }

        string Term(int depth) =>
            depth == 0
                ? dice.Pick("A(x)", "A(x^2)", "A(-x)", "A(x*A(x))", "x*A'(x)", "integ(A(x))", "3", "1/(1 - x)")
                : dice.Pick($"{Term(depth - 1)} + {Term(0)}", $"({Term(depth - 1)})*{Term(0)}", $"exp(x*({Term(0)}))");
    }

    [Theory]
    [InlineData("A - A^3 = x")]
    [InlineData("A^2 - A = x*A(x^2) - x")]
    [InlineData("A = 1 + x*A(x*A(x))")]
    [InlineData("A + B = 1/(1-x); A*B = x")]
    [InlineData("A - x^2*A' = 1")]
    public void AnIntegerSolutionIsTheSameInEachRing(string equations)
    {
        const int Terms = 45;
        BigInteger[] exact = Array.ConvertAll(Solve(Q, equations, Terms).ToArray(), term => term.Numerator);
        AssertReduced(Ring.Integers);
        AssertReduced(Ring.Mod32(2));
        AssertReduced(Ring.Mod32(12));
        AssertReduced(Ring.Mod32(101));
        AssertReduced(Ring.Wrapping64);

        void AssertReduced<T>(Ring<T> ring) => Assert.Equal(ring.Series(exact, Terms), Solve(ring, equations, Terms));
    }

    [Theory]
    [InlineData("x*A^2 - A + 1 = 0", "(1 - sqrt(1 - 4x))/(2x)")]
    [InlineData("exp(A) = 2 + x", "log(2 + x)")]
    [InlineData("A^2 = 2 + x; A(0) = -sqrt(2)", "-sqrt(2 + x)")]
    [InlineData("y'' - y'/3 = 0; y(0) = 3; y'(0) = 1", "3*exp(x/3)")]
    [InlineData("y' - y^2 = 1; y(0) = 1", "tan(x + pi/4)")]
    [InlineData("2*A(x) - A(-x) = exp(x)", "cosh(x) + sinh(x)/3")]
    [InlineData("A = 1 + x*A(x/(1-x))/(1-x)", "laplace(exp(exp(x) - 1))")]
    public void EachRealTermHasItsDigits(string equations, string closedForm)
    {
        const int Terms = 60;
        double[] expected = Formula.Parse(closedForm).Expand(Ring.Reals, Terms).ToArray();
        double[] actual = Solve(Ring.Reals, equations, Terms).ToArray();
        for (int k = 0; k < Terms; k++)
            Assert.Equal(expected[k], actual[k], 1e-8 * Math.Abs(expected[k]));
    }

    [Theory]
    [InlineData("A - A^2 = x", "0 1 1 2", false)]
    [InlineData("A - A^2 = x^20", "0 0 0 0", false)]
    [InlineData("A^3 = 8 + 12x", "2 1 -1/2 5/12", false)]
    [InlineData("log(A) = x*A", "1 1 3/2 8/3", false)]
    [InlineData("A^2 = 1 + 2x", "1 1 -1/2 1/2", true)]
    [InlineData("y' - y = 0", "1 1 1/2 1/6", true)]
    [InlineData("A*(A - 2 - x) = 0", "2 1 0 0", true)]
    [InlineData("x^2*y'' + x*y' + (x^2 - 1)*y = 0", "0 1 0 -1/8", true)]
    [InlineData("0 = f(A(x), A(x^2), A(x^4)) where f(u, v, w) = u^2 - v^2 + 2*w*(w - u)", "1 2 0 0", true)]
    [InlineData("A = A(x^2)/(1 - x)", "0 0 0 0", true)]
    [InlineData("A = A(x^2)/(1 - x); A(0) = 3", "3 3 6 6", false)]
    public void ARuleChoosesAmongSolutions(string equations, string terms, bool isRemarked)
    {
        FormulaResult<Rational> result = Formula.Solve(Q, equations, options: new() { Terms = 4 }).Values.First();
        Assert.Equal(terms, string.Join(' ', ((PowerSeries<Rational>)result.Value).ToArray()));
        Assert.Equal(isRemarked, result.Remarks.Count > 0);
    }

    [Theory]
    [InlineData("A^2 = 4 + x", "A(0) can be -2 or 2")]
    [InlineData("A^2 + B^2 = 25 + x; A - B = 1", "A(0) can be -3 or 4")]
    [InlineData("y'' + y = 0", "y(0) is not determined")]
    [InlineData("y'' + y = 0; y(0) = 0", "y'(0) is not determined")]
    [InlineData("x*y' = 20y + x", "The coefficient of x^20 in y is not determined")]
    [InlineData("A = A", "A(0) is not determined")]
    [InlineData("A^2 = x", "fails at the term of degree 1")]
    [InlineData("x*y' = 18y + x^18", "fails at the term of degree 18")]
    [InlineData("A = 1 + x*A; A(0) = 2", "fails at the term of degree 0")]
    [InlineData("A satisfies A = 1/(1 - x); A*(1 - x) = 1 + x^22", "fails at the term of degree 22")]
    [InlineData("sqrt(A) = 2 + x*A", "add a condition")]
    [InlineData("A - A^2 = x + O(x^5)", "determines only 5")]
    [InlineData("A = x + sqrt(A)*sqrt(x); A(0) = 0", "add a condition")]
    [InlineData("A^2 = 1/0", "Division by zero")]
    [InlineData("A = Sum_{k>=1} (1 + A)", "converge")]
    public void WhatDeterminesNoSeriesIsRefused(string equations, string cause) =>
        Assert.Contains(
            cause,
            Assert.ThrowsAny<ArithmeticException>(() => Solve(Q, equations, 24)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void ASmallCharacteristicEndsADifferentialEquation()
    {
        Ring<uint> ring = Ring.Mod32(7);
        Assert.Equal(ring.X.ToSeries(7).Exp(), Solve(ring, "y' - y = 0", 7));
        Assert.ThrowsAny<ArithmeticException>(() => Solve(ring, "y' - y = 0; y(0) = 1", 8));
        Assert.Throws<NotInvertibleException>(() => Solve(Ring.Integers, "A^2 = 1 + x", 2));
    }

    [Theory]
    [InlineData("dy/dx = 2y; y(0) = 1", "y", "1 + 2*x + 2*x^2")]
    [InlineData("d^2u/dt^2 = y*u; u(0) = 2; u'(0) = 0", "u", "2 + y*t^2")]
    [InlineData("y''[x] == y[x], y[0] == y'[0] == 2", "y", "2 + 2*x + x^2")]
    [InlineData("x = y + y'; y(0) = 1", "y", "1 - x + x^2")]
    [InlineData("A - x*A^2 = y", "A", "y + y^2*x + 2*y^3*x^2")]
    [InlineData("A(x, y) = 1 + x*A(x*y, y)*A(x, y)", "A", "1 + x + (1 + y)*x^2")]
    [InlineData("y' = a*y; y(0) = 1", "y", "1 + a*x + 1/2*a^2*x^2")]
    [InlineData("y' = y; y(0) = a", "y", "a + a*x + 1/2*a*x^2")]
    [InlineData("y'(u) = u*y(u); y(0) = 2", "y", "2 + u^2")]
    [InlineData("x' = x^2; x(0) = 1", "x", "1 + t + t^2")]
    [InlineData("dx/dz = z - x; x(0) = 1", "x", "1 - z + z^2")]
    [InlineData("x = e(x) + e(x)^2", "e", "x - x^2")]
    [InlineData("y = x*f(y)", "y", "x + x^2")]
    [InlineData("A^2 = f(x)^2", "A", "1 + x + x^2")]
    [InlineData("f = 2 + x*f", "f", "2 + 2*x + 2*x^2")]
    [InlineData("phi(x) = 1 + x*phi(x)^2", "phi", "1 + x + 2*x^2")]
    [InlineData("gf = 1 + x*gf^2", "gf", "1 + x + 2*x^2")]
    [InlineData("A(z) = 1 + integ(A(z))", "A", "1 + z + 1/2*z^2")]
    [InlineData("0 = g(A(x), A(x^2)) where g(u1, u2) = u1 - x - u2", "A", "x + x^2")]
    public void TheFormOfTheEquationsTellsTheUnknown(string equations, string unknown, string start)
    {
        FormulaScope scope = FormulaScope.Empty.With("f", Formula.Parse("1/(1 - x)"));
        (string name, FormulaResult<Rational> result) = Assert.Single(
            Formula.Solve(Q, equations, scope, new() { Terms = 3 })
        );
        Assert.Equal((unknown, $"{start} + O({result.Variable}^3)"), (name, result.ToString()));
    }

    [Theory]
    [InlineData("A' = B(x)", "B is not defined")]
    [InlineData("A = 1; A = x", "defined twice")]
    [InlineData("y' = y; y(0) = 1; y(0) = 2", "stated twice")]
    [InlineData("y' = y; y(1) = 1", "only at 0")]
    [InlineData("x^2 = 1 + x", "no unknown")]
    [InlineData("A(x) = 1 + x*A(t)", "main variable")]
    [InlineData("A(x, y) = 1 + x*A(y, x)", "main variable")]
    [InlineData("G = 1 + x*G(G - 1)", "a factor or an argument")]
    public void AnUnclearSystemIsRefused(string equations, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<FormatException>(() => Solve(Q, equations, 5)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("G.f. A(x) satisfies A(x) = A(x^2)/(1 - x).", "Product_{k>=0} 1/(1 - x^(2^k))")]
    [InlineData("G.f. y=A(x) satisfies: 0 = (1 - x)*y' - 2*y.", "1/(1 - x)^2")]
    [InlineData("G.f.: G=G(z) satisfies G=1+zG(G-1)+z.", "(1 + x - sqrt(1 - 2x - 3x^2))/(2x)")]
    [InlineData("G.f.: 1/(1 - g) where g is the solution of g*(1 - g) = x", "(1 - sqrt(1 - 4x))/(2x)")]
    [InlineData("G.f. satisfies A(x) = 1 + x*A(x)^2 and A(x) = 1/(1 - x*A(x)).", "(1 - sqrt(1 - 4x))/(2x)")]
    [InlineData("G.f. G satisfies G = z + zG(G + z)", "(1 - x^2 - sqrt((1 - x^2)^2 - 4x^2))/(2x)")]
    [InlineData("G.f. G satisfies G = 1 + zG^2(1 + z)", "(1 - sqrt(1 - 4x - 4x^2))/(2x + 2x^2)")]
    [InlineData("G.f. satisfies A(x - x^2) = x.", "(1 - sqrt(1 - 4x))/2")]
    [InlineData("G.f. A(x) is such that A(x) = 1 + x*A(x).", "1/(1 - x)")]
    [InlineData("G.f. satisfies A(x) = 1 + x*A(x)*A(I*x)*A(-I*x)*(1 + x^2).", "1/(1 - x)")]
    [InlineData("E.g.f. obeys the ODE A'' = A with A(0) = A'(0) = 1", "exp(x)")]
    public void AnEquationIsAFormula(string text, string closedForm) =>
        Assert.Equal(Formula.Parse(closedForm).Expand(Q, 18), Formula.Parse(text).Expand(Q, 18));

    [Fact]
    public void TheToolRemarksOnAChoice()
    {
        ToolRun run = ToolRun.WithInput("", ["solve", "y' = y", "--terms", "3", "--format", "list"]);
        Assert.Equal((0, "1 1 1/2"), (run.Status, run.Output));
        Assert.StartsWith("cauchy: y(0) is taken as 1.", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void NumbersThatOutgrowTheLimitAreRefusedEarly() =>
        Assert.Throws<ArgumentException>(() => Solve(Q, "y' - y^2 = 1", 100_000_000));

    [Fact]
    public void TheSlowMethodCanBeCancelled()
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Formula.Solve(F, "A = 1 + x*A(x*A(x))", null, new() { Terms = 1_000_000 }, source.Token)
        );
    }

    /// <summary>Checks the terms, and how many more evaluations eight times as many take.</summary>
    private static void AssertEvaluations(string equations, string closedForm, int most)
    {
        const int Terms = 600;
        Formula formula = Formula.ParseSystem(new SourceSpan(equations), FormulaScope.Empty, default);
        EquationSystem system = ((SolutionSyntax)formula.Syntax).System;
        int[] counts = [.. new[] { Terms / 8, Terms }.Select(Evaluations)];
        Assert.InRange(counts[1] - counts[0], 1, most);
        Assert.Equal(Formula.Parse(closedForm).Expand(F, Terms), Solve(F, equations, Terms));

        int Evaluations(int terms)
        {
            var solver = new EquationSolver<uint>(new Evaluator<uint>(F), system, new Request(formula, default));
            solver.Solve(terms);
            return solver.Evaluations;
        }
    }

    private static PowerSeries<T> Solve<T>(Ring<T> ring, string equations, int terms) =>
        (PowerSeries<T>)Formula.Solve(ring, equations, options: new() { Terms = terms }).Values.First().Value;
}
