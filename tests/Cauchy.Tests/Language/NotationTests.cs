namespace Cauchy.Tests;

public sealed class NotationTests
{
    [Theory]
    [InlineData("Sum_{k>=2} k*x^k", "x/(1-x)^2 - x")]
    [InlineData("Sum_{k=1}^3 x^k + 1", "1 + x + x^2 + x^3")]
    [InlineData("sum(k=0, oo, x^k/k!)", "exp(x)")]
    [InlineData("add(binomial(2*k,k)*x^k, k=0..infinity)", "1/sqrt(1-4x)")]
    [InlineData("Sum[Fibonacci[k] x^k, {k,0,Infinity}]", "x/(1-x-x^2)")]
    [InlineData("Product[1+k*x, {k,3}]", "(1+x)(1+2x)(1+3x)")]
    [InlineData("prodinf(k=0, 1+x^(2^k))", "1/(1-x)")]
    [InlineData("sum(n=1, oo, x^n*sumdiv(n, d, eulerphi(d)))", "x/(1-x)^2")]
    [InlineData("Sum_{k>0, k odd} x^k", "x/(1-x^2)")]
    [InlineData("Sum_{k>=0, k == 1 (mod 3)} x^k", "x/(1-x^3)")]
    [InlineData("Sum_{k>=1, k not divisible by 3} x^k", "(x+x^2)/(1-x^3)")]
    [InlineData("Sum_{k>=0} (k mod 3)*x^k", "(x+2x^2)/(1-x^3)")]
    [InlineData("Sum_{0<i<j} x^(i+j)", "x^3/((1-x)(1-x^2))")]
    [InlineData("Sum_{p prime, p<8} x^p", "x^2 + x^3 + x^5 + x^7 + O(x^14)")]
    [InlineData("Product_{k=1..2} (1+x^k) * Sum_{k>=0} x^k", "(1+x)(1+x^2)/(1-x)")]
    [InlineData("Sum_{m, n in Z} x^(m^2 + m*n + n^2)", "cubic_a(x)")]
    [InlineData("Sum_{i, j, k in Z} x^((i+j)^2 + (j-k+9)^2 + k^2)", "theta_3(x)^3")]
    [InlineData("(-x; x)_oo", "1/(x; x^2)_inf")]
    [InlineData("(x; x^2)_2", "(1-x)(1-x^3)")]
    [InlineData("Sum_{k>0, k == +-1 mod 5} x^k", "(x+x^4)/(1-x^5)")]
    [InlineData("Product_{k == 1, 4 (mod 5)} (1-x^k)", "(x, x^4; x^5)_oo")]
    [InlineData("Product_{k odd} 1/(1-x^k)", "pset(x/(1-x))")]
    [InlineData("Sum_{odd k>0, 3 does not divide k} x^k", "(x+x^5)/(1-x^6)")]
    [InlineData("Product_{k in {1,2,5}} (1-x^k)", "(1-x)(1-x^2)(1-x^5)")]
    [InlineData("Product_{k>=1} 1-x^k", "(x)_inf")]
    [InlineData("Product_{k>=1} Sum_{j=0..1} x^(j*k)", "pset(x/(1-x))")]
    [InlineData("sum(k>=0, t/(1-t^2), t=x^2^k)", "x/(1-x)")]
    [InlineData("Sum_{k>=1, k squarefree} x^k", "Sum_{k>=1} |mu(k)|*x^k")]
    [InlineData("Sum_{k>=0} x^binomial(2k,k)", "x + x^2 + x^6 + O(x^14)")]
    [InlineData("Sum_{n>=0} (1/2)_n*x^n/Gamma(n+1)", "1/sqrt(1-x)")]
    [InlineData("Sum_{n>=0} (n+1 choose 2)*x^n", "x/(1-x)^3")]
    [InlineData("Sum_{n>=0} floor(sqrt(n))*x^n", "Sum_{n>=1} issquare(n)*x^n/(1-x)")]
    [InlineData("Sum_{n>=1} logint(n, 3)*x^n", "(x^3 + x^9)/(1-x)")]
    public void SumsAndProductsHaveManySpellings(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("e^x sin^2(x)", "exp(x)*sin(x)^2")]
    [InlineData("(1+x)^(1+x)", "(1+x)*exp(x*log(1+x))")]
    [InlineData("3!x + 5!!", "15 + 6x")]
    [InlineData("[1+x]/[1-x]", "(1+x)/(1-x)")]
    [InlineData("Integral exp(x) dx", "exp(x) - 1")]
    [InlineData("int(1/(1-t), t=0..x^2)", "-log(1-x^2)")]
    [InlineData("d/dx x*exp(x) + 1", "(1+x)*exp(x) + 1")]
    [InlineData("(d^2/dx^2) 1/(1-x)", "2/(1-x)^3")]
    [InlineData("x + Sum_{n>=1} d^(n-1)/dx^(n-1) x^(2n)/n!", "revert(x - x^2)")]
    [InlineData("Sum_{n>=0} x^n*[x^n] (1+x)^(2n)", "1/sqrt(1-4x)")]
    [InlineData("Sum_{n>=0} x^n*[x^0] (x + 1/x)^(2n)", "1/sqrt(1-4x)")]
    [InlineData("coeff(1/(x^2*(1-x)^2), 10) + coeff(1/(x^2*(1-x)^2), 1000)*x", "13 + 1003x")]
    [InlineData("coeff(exp(x^(1/3)), 2)", "1/720")]
    [InlineData("coeff(sqrt(x)*sqrt(x/(1-x)^2), 1000)", "1")]
    [InlineData("theta_3'(x)", "deriv(theta_3(x))")]
    [InlineData("sin'(2x)", "cos(2x)")]
    [InlineData("tan(x/2 + Pi/4)", "sec(x) + tan(x)")]
    [InlineData("2*sin((Pi - 6*sqrt(3)*x)/6)", "cos(sqrt(3)*x) - sqrt(3)*sin(sqrt(3)*x)")]
    [InlineData("cos(x - 3*pi/2)", "-sin(x)")]
    [InlineData("x^2*chebyshevu(4, 1/(2*sqrt(x)))", "1 - 3x + x^2")]
    [InlineData("lcm(x^2 - 1, 2x^3 - 2, x)", "x*(x + 1)*(x^3 - 1)")]
    [InlineData("gcd(x^6 - 1, x^4 - 1, x^3 + 1)*x^lcm(2, 3, 4)", "(1 + x)*x^12")]
    public void OperatorsHaveManySpellings(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("c^2, where c = 1/(1-x)", "1/(1-x)^2")]
    [InlineData("f(x^2, 3) where f(u, v) = (1+u)^v", "(1+x^2)^3")]
    [InlineData("1 + g, where g*(1-g) = x", "1 + revert(x - x^2)")]
    [InlineData("1/(1-x)^k for k=3", "1/(1-x)^3")]
    [InlineData("g'(2x), where g(x) = revert(x/(1+x))", "1/(1-2x)^2")]
    [InlineData("F^[-1](x), where F(x) = x/(1+x)", "x/(1-x)")]
    [InlineData("G(0), where G(k) = 1/(1 - x*G(k+1))", "(1-sqrt(1-4x))/(2x)")]
    [InlineData("E(0), where E(k) = 1 + x/(k+1)*E(k+1)", "exp(x)")]
    [InlineData("P(3), where P(n) = x*P(n-1) + 1, P(0) = 2", "1 + x + x^2 + 2x^3")]
    public void DefinitionsAreWrittenOut(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("G.f.: A(x) = 1/(1-x).", "1/(1-x)")]
    [InlineData("Empirical g.f.: 1/(1-x) for |x| < 1.", "1/(1-x)")]
    [InlineData("Expansion of e.g.f. cos(x) (even powers only).", "cos(x)")]
    [InlineData("Expansion of series reversion of x/(1+x) in powers of x.", "x/(1-x)")]
    [InlineData("Expansion of 3rd power of 1+x.", "(1+x)^3")]
    [InlineData("G.f.: 1/(1-x-x^2) = 1 + x + 2*x^2 + 3*x^3 + ...", "1/(1-x-x^2)")]
    [InlineData("G.f.: Sum_{k>=1} m(k)*x^k/(1-x^k), where m(k) is the Moebius function.", "x + O(x^14)")]
    [InlineData("G.f.: A(x) - A(x)^2 = x.", "revert(x - x^2)")]
    [InlineData("E.g.f.: cosh(I*x).", "cos(x)")]
    [InlineData("Taylor series for tan(x) at x=0", "tan(x)")]
    [InlineData("G.f.: 1/(1-x)^k when k=3.", "1/(1-x)^3")]
    [InlineData("G.f.(x) = 1/(1-x). [From _A. Author_, Jul 08 2009] (End)", "1/(1-x)")]
    [InlineData("G.f. is the solution of A = 1 + x*A.", "1/(1-x)")]
    [InlineData("laplace(E.g.f. satisfies A' = 2*A, A(0) = 1.)", "1/(1-2x)")]
    [InlineData("Sum_{n>=0} a(n)*x^n/n! = exp(2x).", "exp(2x)")]
    [InlineData("G.f.: (1/x)*series reversion of x/(1+x).", "1/(1-x)")]
    [InlineData("G.f.: c(x - x^2), where c(x) is the g.f. of A000108.", "1/(1-x)")]
    [InlineData("G.f.: Sum_{k>=1} f(k)*x^k/(1-x^k), where f = A000010.", "x/(1-x)^2")]
    [InlineData("Expansion of G(x) where G() is a Rogers-Ramanujan function.", "Sum_{n>=0} x^(n^2)/(x; x)_n")]
    [InlineData("Expansion of Q(q) where Q() is a Ramanujan Lambert series.", "eisenstein(4, q)")]
    [InlineData("E.g.f.: xe^x.", "x*exp(x)")]
    public void WordsAreTakenOff(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("1/(1 - x^2 - x^3 - ...)", "(1-x)/(1-x-x^2)")]
    [InlineData("exp(x - x^2/2 + x^3/3 - x^4/4 + ...)", "1 + x + O(x^14)")]
    [InlineData("x + x^3 + ... + x^7 - 1", "x + x^3 + x^5 + x^7 - 1")]
    [InlineData("(1+x)(1+x^2)(1+x^4)...", "1/(1-x)")]
    [InlineData("Sum_{n>=0} x^n/((1-x)*(1-x^2)*...*(1-x^n))", "mset(x/(1-x))")]
    [InlineData("1/(1-x/(1-x/(1-2x/(1-2x/(1-3x/(1-3x/(1-...", "laplace(1/(1-x))")]
    [InlineData("1/(1-x-x^2/(1-x-2x^2/(1-x-3x^2/(1-... -x-n*x^2/(1- ...)))))", "laplace(exp(x + x^2/2))")]
    [InlineData("(1 + x + ... + x^5)*(1-x)", "1 - x^6")]
    [InlineData("Sum_{k>=0} x^k/((1-x)(1-2x)...(1-kx))", "laplace(exp(exp(x)-1))")]
    [InlineData("1/(1-x-2x^2/(1-x-x^2/(1-x-x^2/(1-...", "1/sqrt(1-2x-3x^2)")]
    [InlineData("1/(1-x-x^2/(1-2x-2x^2/(1-3x-3x^2/(1-.../(1-nx-nx^2/(1-...", "laplace(exp(exp(x)-1))")]
    [InlineData("1/(1-x^2/(1-x^3/(1-x^5/(1-... -x^prime(k)/(1-...)))))", "1/G(1), where G(k) = 1 - x^prime(k)/G(k+1)")]
    public void DotsContinueAPattern(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("Sum_{n>=0} (1+x)^n", "cannot be shown to converge")]
    [InlineData("Sum_{m, n in Z} x^(m^2 + 2*m*n + n^2)", "cannot be shown to converge")]
    [InlineData("Sum_{n>=1} 1/2^n", "cannot be shown to converge")]
    [InlineData("Sum_{n>=1} x^omega(n)", "cannot be shown to converge")]
    [InlineData("prod(k=1, oo, 2+x^k)", "cannot be shown to converge")]
    [InlineData("Sum_{k>=1} pell(k)*x^k", "no function pell")]
    [InlineData("Sum_{k=1..3} 1-x^k", "outside its sum")]
    [InlineData("Product_{k>=1} 1-x^k + x", "unclear whether this belongs")]
    [InlineData("G.f.: 1/(1-x)^k if k=3", "not understood")]
    [InlineData("exp(x) + (G.f.: x)", "can only open")]
    [InlineData("G.f.: 1 + W, where W is the Lambert W function.", "needs its argument")]
    [InlineData("theta_3''(0, q)", "unclear what this is derived by")]
    [InlineData("(x)_3", "two things")]
    [InlineData("G(0), where G(k) = 1 - x/G(k+1) for k >= 2", "not understood")]
    [InlineData("lambertw(1+x)", "without a constant term")]
    [InlineData("G(0), where G(k) = 1 + G(k+1)", "does not converge")]
    [InlineData("G(3), where G(k) = x*G(k-1)", "is not given")]
    [InlineData("1/(1-x), where c = 2", "makes no use")]
    [InlineData("G.f.: 1/(1-x), with alternating signs.", "not understood")]
    [InlineData("G.f.: 1/(1-x) = 1/(1-2x).", "not equal")]
    [InlineData("F^(-1)(x), where F(x) = x/(1+x)", "could be a power")]
    [InlineData("G.f. = 1 + x + 2*x^2 + 3*x^3 + ...", "Dots cannot stand")]
    [InlineData("1/(1-2x/(1-3x/(1-5x/(1-7x/(1-...)))))", "no simple pattern")]
    [InlineData("1/(1-x/(1-2x/(1-3x/(1-... -2n*x/(1- ...)))))", "no simple pattern")]
    [InlineData("(1-x)(1-x^3)...(1-x^8)", "no simple pattern")]
    [InlineData("sqrt(2)*x + sqrt(3)", "2, has none in Q")]
    [InlineData("x^3 mod (x^2 + 1)", "Write rem(f, g)")]
    public void WhatIsInDoubtIsRefused(string text, string cause) => Expansions.AssertRefused(text, cause);

    [Fact]
    public void TheMultipleOfNamesDependsOnWhatTheyAre()
    {
        FormulaScope scope = FormulaScope.Empty.With("n", Formula.Parse("4")).With("f", Formula.Parse("2x + 2"));
        Assert.Equal("12", Formula.Parse("lcm(n, 6)", scope).Evaluate(Ring.Rationals).ToString());
        Assert.Equal("x + x^2", Formula.Parse("lcm(f, x)", scope).Evaluate(Ring.Rationals).ToString());
        Assert.Equal("4 + 4*x", Formula.Parse("lcm(f, -n)", scope).Evaluate(Ring.Integers).ToString());
    }

    [Theory]
    [InlineData("cyc")]
    [InlineData("eta")]
    [InlineData("sigma")]
    [InlineData("help")]
    public void ADefinitionHidesALaterFunction(string name) =>
        Assert.Equal("1 + x^2", ToolRun.WithInput($"{name} = 1 + x\n{name}(x^2)").Output);

    [Fact]
    public void ARemarkShowsHowDotsWereContinued() =>
        Assert.Contains(
            "with -x^4/4, x^5/5 and so on",
            ToolRun.Of("exp(x/1 - x^2/2 + x^3/3 - ...)").Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void AStatedStepCountsFromTheLowestPower() =>
        Assert.Equal("q step 2 * 1 4 6", Expansions.Listed("Expansion of theta_2(q)^4/16 in powers of q^2.", 3));

    [Fact]
    public void HelpFindsAFunctionByAWordOrSuggestsOne()
    {
        Assert.Contains("besselj(n, f)", ToolRun.Of("help", "Bessel").Output, StringComparison.Ordinal);
        Assert.Contains("Did you mean asinh?", ToolRun.Of("help", "arcsinh").Error, StringComparison.Ordinal);
    }
}
