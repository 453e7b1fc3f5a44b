namespace Cauchy.Tests;

/// <summary>Texts that look like others, and whose meaning differs between systems or depends on typesetting.</summary>
public sealed class MisreadingTests
{
    [Theory]
    [InlineData("Table[n, {n, 0, 3}] + 1", "whole formula")]
    [InlineData("seq(n, n=0..3)^2", "whole formula")]
    [InlineData("f = seq(n, n=0..3); Vec(f^2)", "whole formula")]
    [InlineData("seq(p, p in {7, 3, 2})", "A range such as")]
    [InlineData("concat(0, seq(n + 1, n=0..3))", "whole formula")]
    [InlineData("CoefficientList[1 + x + x^2*t, t]", "cannot be t")]
    [InlineData("LinearRecurrence[{1, 1}, {0, 1}, {5}]", "number of terms")]
    [InlineData("Table[1(* two *)2, {n, 3}]", "operator is missing")]
    [InlineData("exp(x).series(x, 2)", "the point")]
    [InlineData("series(1/(2-x)**2, x, 1)", "the point")]
    [InlineData("series(Psi(x), x, 5)", "another function")]
    [InlineData("series(log[2](1+x), x, 5)", "another function")]
    [InlineData("Series[DedekindEta[x], {x, 0, 5}]", "another function")]
    [InlineData("Vec(besseli(1, x + O(x^6)))", "another function")]
    public void ProgramsThatMeanSomethingElseAreRefused(string text, string cause) =>
        Expansions.AssertRefused(text, cause);

    [Theory]
    [InlineData(@"2\frac{1}{2}x", "mixed number")]
    [InlineData("2 ½ x", "½")]
    [InlineData(@"\frac{1}{1-x} \qquad (2)", "second expression")]
    [InlineData(@"\frac{d^2}{dx^3} x^5", "dx")]
    [InlineData(@"\sum_{n=0}^5 \left\{\frac{n}{3}\right\} x^n", "fractional part")]
    [InlineData(@"\sum_{n=0}^5 x^{\lfloor n/2 \rceil}", "is expected")]
    [InlineData(@"\sum_{n=1}^3 2^n! x^n", "power or to its exponent")]
    [InlineData("Sum_{n=0..3} 2ⁿ!", "power or to its exponent")]
    [InlineData(@"\int_0^12x\,dx", "limit ends")]
    [InlineData(@"\sin{x}^2", "argument ends")]
    [InlineData(@"\cos\frac{x}{2}x", "argument ends")]
    [InlineData(@"\sin 2\sin x", "in brackets")]
    [InlineData(@"\sin^{(2)}(x)", "a derivative")]
    [InlineData(@"\Sigma(6) x", "not known")]
    public void TypesettingWithTwoReadingsIsRefused(string text, string cause) => Expansions.AssertRefused(text, cause);

    [Theory]
    [InlineData("a(n) = n = n + 1", "not equal")]
    [InlineData("a(n) = n != 2", "not equal")]
    [InlineData("a(n) = other(n) = 2", "no function other")]
    [InlineData("abs(a(n)) = a(n-1), a(0) = -5", "not linear")]
    [InlineData("a(n) + floor(a(n)/10) = a(n-1) + 20, a(0) = 5", "not linear")]
    [InlineData("a(n) = hypergeom([n + 1], [2], 1/2)", "upper parameter")]
    [InlineData("a(n) = 1 for n odd; a(n) = 2 for n odd", "not understood")]
    [InlineData("inv Euler transform of length 2 sequence [1, 1]", "inv")]
    public void RulesThatDoNotHoldAreRefused(string text, string cause) => Expansions.AssertRefused(text, cause);

    [Theory]
    [InlineData("Table[Round[n/2], {n, 0, 7}]", "poly([0, 0, 1, 2, 2, 2, 3, 4]) + O(x^8)")]
    [InlineData("Table[Round[-n/2], {n, 0, 7}]", "-poly([0, 0, 1, 2, 2, 2, 3, 4]) + O(x^8)")]
    [InlineData("exp(x).series(x, n=6)", "exp(x)")]
    [InlineData("my(x='x+O('x^6)); serlaplace(exp(2*x))", "1/(1-2x) + O(x^6)")]
    [InlineData("my(x='x+O('x^6)); eta(x)", "1 - x - x^2 + x^5 + O(x^6)")]
    [InlineData(@"\sum_{d|6} \frac{d^2}{d} x^d", "x + 2x^2 + 3x^3 + 6x^6")]
    [InlineData(@"\frac{d^{10}}{dx^{10}} x^{11}", "11!*x")]
    [InlineData(@"\frac{1}{1 + \frac{x}{1+x+x^2+\cdots}^2 + x + x^2 + x^3 + \cdots}", "1/(x^2*(1-x)^2 + 1/(1-x))")]
    [InlineData("G.f. A(x) satisfies: (2) A(x) = 1 + x*A(x)^2.", "(1-sqrt(1-4x))/(2x)")]
    [InlineData("G.f. A(x) satisfies the following formulas. (2.a) A(x) = 1 + x*A(x).", "1/(1-x)")]
    [InlineData("(3) A(x) = 1 + x*A(x).", "1/(1-x)")]
    [InlineData("%F A000027 G.f.: x/(1-x)^2.", "x/(1-x)^2")]
    [InlineData("Conjectures from _A. Author_, Feb 20 2018: (Start) G.f.: 1/(1-x). (End)", "1/(1-x)")]
    [InlineData("For n > 0, a(n) = 2*a(n-1), a(0) = 1.", "1/(1-2x)")]
    [InlineData("a(n) = 2^n (n >= 1).", "2x/(1-2x)")]
    [InlineData("a(n+1) = 2^n", "x/(1-2x)")]
    [InlineData("a(n) = binomial(n+1, 2) = n*(n+1)/2 = A000217(n)", "x/(1-x)^3")]
    [InlineData("a(n) = Sum_{d|n} phi(d)", "x/(1-x)^2")]
    [InlineData("a(n) = sigma(n)", "Sum_{k>=1} k*x^k/(1-x^k)")]
    [InlineData("a(n) = hypergeom([-n, n+1], [1], -1)", "1/sqrt(1-6x+x^2)")]
    [InlineData("a(n) = hypergeom([(1-n)/2, -n/2], [1], 4)", "1/sqrt(1-2x-3x^2)")]
    [InlineData("a(n) = numerator(n/2) + denominator(n/2)", "poly([1, 3, 2, 5, 3, 7]) + O(x^6)")]
    [InlineData("a(n) = 2^(n/2) for n even. a(n) = 3^((n-1)/2) for n odd.", "1/(1-2x^2) + x/(1-3x^2)")]
    [InlineData("a(0) = 0; a(n) = a(n/2) if n is even, a(n-1) + 1 if n is odd", "Sum_{n>=0} hammingweight(n)*x^n")]
    public void EachIsReadAsItsAuthorMeansIt(string text, string plain) =>
        Assert.Equal(Expansions.Listed(plain, 6), Expansions.Listed(text, 6));
}
