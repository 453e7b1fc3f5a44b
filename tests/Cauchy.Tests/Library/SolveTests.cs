using Cauchy.Formulas;

namespace Cauchy.Tests;

public sealed class SolveTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;

    [Theory]
    [InlineData("T = T(x^2)/2 + (x + x^2*T)/sin(x)", "2 2 19/6")]
    [InlineData("T = 1 + x + T(x^2)/2", "2 1 1/2 0 1/4")]
    [InlineData("x = A(x) - A(x)^2 - 3*A(x)^3", "0 1 1 5 20 104 546 3066")]
    [InlineData("z = W(z)*exp(W(z))", "0 1 -1 3/2 -8/3")]
    [InlineData("x = A(x) - x*A(x)^2", "0 1 0 1 0 2 0 5")]
    [InlineData("x = t + x^2", "0 1 1 2 5")]
    [InlineData("A(x) = x*(1 + x*A'(x))/(1 - x*A'(x))", "0 1 2 10 78 802")]
    [InlineData("f = 1 + x + x^2*f'(2x)", "1 1 1 4 48")]
    [InlineData("A = 1 + x^2 + x^3*A''(x)", "1 0 1 2 12 144")]
    [InlineData("T = x + x*sin(T)", "0 1 1 1 5/6 1/3 -79/120")]
    [InlineData("T = x + 1 - cos(T)", "0 1 1/2 1/2 7/12")]
    [InlineData("T = 1 + x*laplace(T)", "1 1 1 2 12 288")]
    [InlineData("T = 1 + x*borel(T)", "1 1 1 1/2 1/12")]
    [InlineData("A = x + x*revert(A)", "0 1 1 -1 3")]
    public void AnEquationGivesItsSeries(string equation, string terms)
    {
        Rational[] expected = [.. terms.Split(' ').Select(term => Rational.Parse(term, null))];
        Assert.Equal(expected, Solve(Q, equation, expected.Length).ToArray());
    }

    [Theory]
    [InlineData("T = x/T")]
    [InlineData("T = 1 + T(x^2)")]
    [InlineData("T = T^2 + (x + x^2*T)/sin(x)")]
    public void AnEquationThatDeterminesNoSeriesIsRefused(string equation) =>
        Assert.Throws<UndefinedResultException>(() => Solve(Q, equation, 1));

    [Fact]
    public void TheCheckFindsAWrongTermAnywhere()
    {
        AssertFound(Q);
        AssertFound(Ring.Reals);

        static void AssertFound<T>(Ring<T> ring)
        {
            const string Text = "T = x*exp(T) + x^3*T'(x) + T(x^2)";
            Formula formula = Formula.ParseSystem(new SourceSpan(Text), FormulaScope.Empty, default);
            var residual = new Residual<T>(
                ring,
                ((SolutionSyntax)formula.Syntax).System,
                new Request(formula, default)
            );
            PowerSeries<T> solution = Solve(ring, Text, 8);
            Assert.Null(new SolutionCheck<T>(residual, [solution]).Run(8));
            for (int k = 1; k < 8; k++)
                Assert.Equal(new Conflict(0, k), new SolutionCheck<T>(residual, [solution + ring.X.Pow(k)]).Run(8));
        }
    }

    [Fact]
    public void TheCheckAsksForNoTermThatDoesNotExist()
    {
        Assert.Equal(8, Solve(Ring.Mod32(7), "T = x*exp(T)", 8).Precision);
        Assert.Equal(42, Solve(Ring.Reals, "C = 1 + x*C^2", 700)[5], 1e-9);
    }

    [Theory]
    [InlineData("T = 1 + x*(integ(T(2x))*sin(x))^2")]
    [InlineData("T = exp(x*T(x^2) + x^2*T'*T)")]
    public void TheCheckAllowsForTheRoundingOfFastGrowth(string equation) =>
        Assert.Equal(1, Solve(Ring.Reals, equation, 150)[20] / (double)Solve(Q, equation, 21)[20], 1e-9);

    [Theory]
    [InlineData("f'(2x)", "12x^2 + 1")]
    [InlineData("f''(x^2)^2", "36x^4")]
    [InlineData("f'(2)", "13")]
    [InlineData("f(2x)'", "24x^2 + 2")]
    [InlineData("f'*(2x)", "6x^3 + 2x")]
    public void APrimedNameIsTheDerivativeAtItsArgument(string text, string expected)
    {
        FormulaScope scope = FormulaScope.Empty.With("f", Formula.Parse("x^3 + x"));
        Assert.Equal(Q.ParsePolynomial(expected), Formula.Parse(text, scope).Evaluate(Q).Value);
    }

    private static PowerSeries<T> Solve<T>(Ring<T> ring, string equations, int terms) =>
        (PowerSeries<T>)Formula.Solve(ring, equations, options: new() { Terms = terms }).Values.First().Value;
}
