namespace Cauchy.Tests;

public sealed class SpecialFunctionTests
{
    [Theory]
    [InlineData("sec(x)*csc(x)", "tan(x) + cot(x)")]
    [InlineData("sech(x)^2 + csch(x)*sinh(x)", "2 - coth(x)^-2")]
    [InlineData("sinh(asinh(x+x^2)) + tanh(atanh(x-x^3))", "2x + x^2 - x^3 + O(x^14)")]
    [InlineData("cos(acos(1-2x^2)) + cosh(acosh(1+2x^2))", "2 + O(x^14)")]
    [InlineData("acot(1/x) + acsc(1/x) + acoth(1/x) + acsch(1/x)", "atan(x) + asin(x) + atanh(x) + asinh(x)")]
    [InlineData("atanh(sqrt(x))/sqrt(x)", "Sum_{k>=0} x^k/(2k+1)")]
    [InlineData("lambertw(x*exp(x))", "x + O(x^14)")]
    [InlineData("2F1(1, 1; 2; -x)", "log(1+x)/x")]
    [InlineData("hypergeom([-2, 1], [-3], x)", "1 + 2x/3 + x^2/3")]
    [InlineData("besselj(0, x)' + besseli(-1, x)", "besseli(0, x)' - besselj(1, x)")]
    [InlineData("x*polylog(2, x)'", "-log(1-x)")]
    [InlineData("agm(theta_3(q)^2, theta_4(q)^2)", "1 + O(q^14)")]
    [InlineData("theta_2(q)^4 + theta_4(q)^4", "theta_3(q)^4")]
    [InlineData("1728*eta(q)^24", "eisenstein(4, q)^3 - eisenstein(6, q)^2")]
    [InlineData("cubic_b(q)^3 + cubic_c(q)^3", "cubic_a(q)^3")]
    [InlineData("psi(q)^2", "phi(q)*psi(q^2)")]
    [InlineData("chi(q)", "Product_{k>=0} (1+q^(2k+1))")]
    [InlineData("pset(x/(1-x)^2)", "Product_{k>=1} (1+x^k)^k")]
    [InlineData("cyc(x/(1-x))", "-Sum_{k>=1} totient(k)/k*log(1 - x^k/(1-x^k))")]
    [InlineData("cyc(x + x*y)", "-Sum_{k>=1} totient(k)/k*log(1 - x^k - x^k*y^k)")]
    [InlineData("pset(x + x*y + x^2*y)", "(1+x)(1+x*y)(1+x^2*y) + O(x^14)")]
    public void FunctionsMeetTheirIdentities(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("Sum_{k>=1} sigma(k, 2)*x^k", "Sum_{k>=1} k^2*x^k/(1-x^k)")]
    [InlineData("Sum_{k>=1} liouville(k)*x^k/(1-x^k)", "(theta_3(x) - 1)/2")]
    [InlineData("Sum_{k>=1} kronecker(-4, k)*x^k/(1-x^k)", "(theta_3(x)^2 - 1)/4")]
    [InlineData("Sum_{k>=1} Omega(k)*x^k", "Sum_{p prime, i>=1} x^(p^i)/(1-x^(p^i))")]
    [InlineData("Sum_{k>=1} primepi(k)*x^k", "Sum_{k>=1} x^prime(k)/(1-x)")]
    [InlineData("Sum_{k>=1} valuation(k, 2)*x^k", "Sum_{k>=1} x^(2^k)/(1-x^(2^k))")]
    [InlineData("Sum_{k>=1} dedekindpsi(k)*x^k", "Sum_{k>=1} moebius(k)^2*x^k/(1-x^k)^2")]
    [InlineData("Sum_{k>=1} rad(k)*x^k", "Sum_{k>=1} moebius(k)^2*totient(k)*x^k/(1-x^k)")]
    [InlineData(
        "Sum_{k>=0} (bell(k) + bernoulli(k) + stirling2(k, 2))*x^k/k!",
        "exp(exp(x)-1) + x/(exp(x)-1) + (exp(x)-1)^2/2"
    )]
    [InlineData(
        "Sum_{k>=0} (lucas(k) + harmonic(k) + numbpart(k))*x^k",
        "(2-x)/(1-x-x^2) - log(1-x)/(1-x) + mset(x/(1-x))"
    )]
    public void FunctionsOfAnIndexMeetTheirIdentities(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Theory]
    [InlineData("2*exp(x/2)*sinh(sqrt(5)*x/2)/sqrt(5)", "borel(x/(1-x-x^2))")]
    [InlineData("sqrt(2)*sqrt(3)*x/sqrt(6) + sqrt(-2)*sqrt(-3)/sqrt(6)", "x - 1")]
    [InlineData("sqrt(8+8x)/sqrt(2)", "2*sqrt(1+x)")]
    [InlineData("y*cosh(sqrt(5)*x)", "y*borel(1/(1-5x^2))")]
    [InlineData("cos(sqrt(-x))", "cosh(sqrt(x))")]
    public void SquareRootsOfNumbersMayCancel(string text, string plain) => Expansions.AssertEqual(text, plain);

    [Fact]
    public void ASquareRootIsAdjoinedModuloAPrimeToo()
    {
        Check(Ring.Mod32(103), "5", "");
        Check(Ring.Mod32(103), "5", "y*");
        Check(Ring.Of<ModInt<Prime>>(), "3", "");

        static void Check<T>(Ring<T> ring, string radicand, string factor) =>
            Assert.Equal(
                Formula.Parse($"{factor}borel(1/(1-{radicand}x^2))").Evaluate(ring).ToString(),
                Formula.Parse($"{factor}cosh(sqrt({radicand})*x)").Evaluate(ring).ToString()
            );
    }

    [Fact]
    public void TheMembersMeetTheirIdentities()
    {
        MembersMeetTheirIdentities(Ring.Rationals, 12);
        MembersMeetTheirIdentities(Ring.Mod32(998_244_353), 150);
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(0.3)]
    [InlineData(-0.999)]
    public void InverseHyperbolicFunctionsKeepTheirDigits(double c)
    {
        PowerSeries<double> f = Ring.Reals.Series([c, 1], 2);
        Assert.Equal(1, f.Asinh()[0] / Math.Asinh(c), 1e-14);
        Assert.Equal(1, f.Atanh()[0] / Math.Atanh(c), 1e-14);
        Assert.Equal(1, f.Asinh()[1] * Math.Sqrt(1 + c * c), 1e-14);
        Assert.Equal(1, f.Atanh()[1] * (1 - c) * (1 + c), 1e-14);
        Assert.Throws<UndefinedResultException>(() => (f + 2).Atanh());
    }

    private static void MembersMeetTheirIdentities<T>(Ring<T> ring, int n)
    {
        PowerSeries<T> x = ring.X.ToSeries(n);
        PowerSeries<T> f = x / (1 - 3 * x) + x * x;
        Assert.Equal(f, f.Asinh().Sinh());
        Assert.Equal(f, f.Atanh().Tanh());
        Assert.Equal(f, f.LambertW() * f.LambertW().Exp());
        Assert.Equal((1 - f).Pow(new Rational(-1, 3)), f.Hypergeometric([new(1, 3), 2], [2]));
        Assert.Equal(-(1 - f).Log(), f.Polylog(1));
        Assert.Equal(x.BesselI(1).Truncate(n - 1), x.BesselI(0).Derivative());
        Assert.Equal(x.BesselJ(-1).Truncate(n - 1), x.BesselJ(0).Derivative());
        Assert.Equal(f.Theta3().Pow(4) - (-f).Theta3().Pow(4), f.Theta2().Pow(4).ToPowerSeries());
        Assert.Equal((x * (x / (1 - x)).Multiset().Pow(-24)).Truncate(n), x.Eta().Pow(24).ToPowerSeries());
        Assert.Equal(f.Multiset(), f.PowerSet() * f.Multiset().Compose(x * x));
        Assert.Equal(x / (1 - x), x.Cycle());
        Assert.Throws<UndefinedResultException>(() => (1 + f).LambertW());
        Assert.Throws<UndefinedResultException>(() => (1 + f).Cycle());
    }

    [Fact]
    public void ASumTakesAnAdjoinedRootModuloAPrime() =>
        Assert.Equal(
            Expansions.Of(Known.F, "x*hypergeom([], [2], 3x^2)", 300),
            Expansions.Of(Known.F, "besseli(1, 2*sqrt(3)*x)/sqrt(3)", 300)
        );
}
