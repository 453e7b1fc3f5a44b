namespace Cauchy.Tests;

public sealed class DialectTests
{
    [Theory]
    [InlineData(@"$\frac{1-\sqrt{1-4x}}{2x}$", "(1-sqrt(1-4x))/(2x)")]
    [InlineData(@"\[ \prod_{k=1}^\infty \frac{1}{1-x^k} \]", "mset(x/(1-x))")]
    [InlineData(@"\sum\limits_{n \ge 0} {2n \choose n} x^n", "1/sqrt(1-4x)")]
    [InlineData(@"\sum_{n\in\mathbb{Z}} (-1)^n q^{n^2}", "theta_4(q)")]
    [InlineData(@"\sum_{n\ge1}\sum_{d\mid n} \varphi(d)\,x^n", "x/(1-x)^2")]
    [InlineData(@"\sum_{n\ge0} \lfloor n/2 \rfloor x^n", "x^2/((1-x)(1-x^2))")]
    [InlineData(@"\frac12 xe^x \cdot \left(1+x\right)^{2}", "x*exp(x)*(1+x)^2/2")]
    [InlineData(@"{1 \over 1-x} \sqrt[3]{1+x}", "(1+x)^(1/3)/(1-x)")]
    [InlineData(@"\sin^2 x \cos 2x + \tan^{-1} x", "sin(x)^2*cos(2x) + atan(x)")]
    [InlineData(@"\int_0^x \frac{dt}{1+t^2}", "atan(x)")]
    [InlineData(@"\frac{d^2}{dx^2} \log\frac{1}{1-x}", "1/(1-x)^2")]
    [InlineData(@"{}_2F_1\left(1, \tfrac12; 1; 4x\right)", "1/sqrt(1-4x)")]
    [InlineData(@"\cfrac{1}{1-\cfrac{x}{1-\cfrac{x}{1-\cdots}}}", "(1-sqrt(1-4x))/(2x)")]
    [InlineData(@"A \text{ satisfies } A = 1 + A\frac{x}{2}", "1/(1-x/2)")]
    [InlineData("Σ_{n≥0} 𝑥ⁿ/n! + ½", "exp(x) + 1/2")]
    [InlineData("θ₃(q)²", "theta_3(q)^2")]
    [InlineData(@"\frac{1}{1-\frac{x}{1-\frac{2x}{1-\frac{3x}{1-\cdots}}}}", "Sum_{n>=0} (2n-1)!!*x^n")]
    [InlineData(@"B \text{ satisfies } B^{\prime}(x) = B^{2}(x), B(0) = 1", "1/(1-x)")]
    [InlineData("B satisfies B(x) = 1 + x*B²(x)", "(1-sqrt(1-4x))/(2x)")]
    public void TypesetMathematicsIsRead(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("-x/3 + 7x^12")]
    [InlineData("1/(2-x)")]
    [InlineData("sqrt(x+x^2)/x^2")]
    [InlineData("1/(1-x*(y-1/2))")]
    public void PrintedLatexReadsBack(string text) =>
        Assert.Equal(ToolRun.Of(text).Output, ToolRun.Of(ToolRun.Of(text, "--format", "latex").Output).Output);

    [Theory]
    [InlineData("Series[Tan[x], {x, 0, 5}]", "tan(x) + O(x^6)")]
    [InlineData("Normal[Series[E^x, {x, 0, 2}]]", "1 + x + x^2/2")]
    [InlineData("n = 4; Rest[CoefficientList[Series[1/(1 - x), {x, 0, n}], x]] (* five *)", "x/(1-x) + O(x^5)")]
    [InlineData("With[{m = 3}, CoefficientList[Series[Exp[2 x], {x, 0, m}], x] Range[0, m]!]", "1/(1-2x) + O(x^4)")]
    [InlineData("LinearRecurrence[{1, 2}, {0, 1}, 7]", "x/(1-x-2x^2) + O(x^7)")]
    [InlineData("Table[2^n, {n, 1, 5}]", "2x/(1-2x) + O(x^6)")]
    [InlineData("SeriesCoefficient[1/(1-x-x^2), {x, 0, 10}] + D[x^3, {x, 2}]", "89 + 6x")]
    [InlineData(@"(PARI) concat(0, Vec(x/(1-x) + O(x^4))) \\ ones", "x/(1-x) + O(x^4)")]
    [InlineData("my(N=6, x='x+O('x^N)); Vec(serlaplace(exp(x)))", "1/(1-x) + O(x^6)")]
    [InlineData("Vec(1/eta(x) + O(x^7))", "mset(x/(1-x)) + O(x^7)")]
    [InlineData("prod(k=1, 2, 1-x^k, 1+O(x^3)) + subst(x^2, x, 2*x)", "1 - x + 3x^2 + O(x^3)")]
    [InlineData("g := 1/(1-x): s := series(g^2, x=0, 9): seq(coeff(s, x, n), n=0..3);", "1/(1-x)^2 + O(x^4)")]
    [InlineData("diff(x^5, x$2) + diff(x^5, x, x, x)", "20x^3 + 60x^2")]
    [InlineData("add(numtheory[phi](k)*sigma[2](k)*x^k, k=1..3)", "x + 5x^2 + 20x^3")]
    [InlineData("((1-4*x)**(S(1)/2)).series(x, 0, 3).removeO()", "1 - 2x - 2x^2")]
    [InlineData("integrate(t**Rational(2, 1), (t, 0, x))", "x^3/3")]
    [InlineData("taylor(%e^x, x, 0, 3)", "exp(x) + O(x^4)")]
    [InlineData("taylor(exp(x), x, 3)", "exp(x) + O(x^3)")]
    public void AProgramGivesItsSeriesToItsOrder(string text, string plain)
    {
        ToolRun run = ToolRun.Of(text);
        Assert.True(run.Status == 0, run.Error);
        Assert.Equal(ToolRun.Of(plain).Output, run.Output);
    }

    [Theory]
    [InlineData("Euler transform of period 2 sequence [1, 0, ...]. - _A. Author_, Jan 8 2012", "pset(x/(1-x))")]
    [InlineData("Euler transform of length 3 sequence [2, 0, -1].", "(1-x^3)/(1-x)^2")]
    public void AListOfExponentsGivesItsProduct(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData(@"\frac{1}{1-\foo}", "not known")]
    [InlineData(@"\frac{1}", "is missing")]
    [InlineData(@"\frac{1}{x", "never closed")]
    [InlineData("Series[Log[x], {x, 1, 4}]", "expanded at 0")]
    [InlineData("Series[1/(1-x*y), {y, 0, 4}]", "cannot be y")]
    [InlineData("Vec(1/(1-x))^2", "around a whole formula")]
    [InlineData("Mod(1, 7)*(1+x)^7", "--mod")]
    [InlineData("Table[x^n, {n, 1, 3}]", "A number is needed")]
    [InlineData("Euler transform of [1, 2, 3, ...]", "how the list goes on")]
    [InlineData("Euler transform of period 3 sequence [1, 2, ...]", "must have 3 items")]
    [InlineData("Euler transform of period 1 sequence [1, 2, ...]", "does not have the period")]
    [InlineData("A satisfies A(x) = 1 + x*A^(2)(x)", "could be a power")]
    public void WhatIsInDoubtIsRefused(string text, string cause) => Expansions.AssertRefused(text, cause);

    [Theory]
    [InlineData(@"1 + \frac{2}{x - x}", "x - x")]
    [InlineData("N = 5; Vec(exp(1 + x) + O(x^N))", "exp(1 + x)")]
    [InlineData(@"Vec(θ₃(x) \cdot log(2 + x))", "log(2 + x)")]
    public void ErrorsPointIntoWhatWasWritten(string text, string fault)
    {
        var formula = Formula.Parse(text);
        Assert.Equal(text, formula.Source.ToString());
        SourceSpan? place = SourceSpan.Of(
            Assert.ThrowsAny<ArithmeticException>(() => formula.Evaluate(Ring.Rationals))
        );
        Assert.Equal((text, fault), (place?.Text, place?.ToString()));
    }

    [Fact]
    public void SolveTakesASystemFromMaple() =>
        Assert.Equal(
            ToolRun.Of("sin(x)").Output,
            ToolRun.Of("solve", "{diff(y(x), x$2) + y(x) = 0, y(0) = 0, D(y)(0) = 1}").Output
        );
}
