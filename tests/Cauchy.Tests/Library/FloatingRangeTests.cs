namespace Cauchy.Tests;

/// <summary>Singular points, cuts and the ends of the range. The values are PARI/GP's, or closed forms.</summary>
public sealed class FloatingRangeTests
{
    private static readonly Ring<double> R = Ring.Reals;
    private static readonly Ring<Complex> C = Ring.Complexes;

    [Theory]
    [InlineData("tan(1.570796+x)", 1, 9363742634448.795, 0)]
    [InlineData("tan(1.5707963267948966+x)", 0, 5.1998506188720271e16, 0)]
    [InlineData("tanh(x+20)", 2, -1.6993417021166355e-17, 0)]
    [InlineData("tanh(x-300)", 3, 7.067724141344829e-261, 0)]
    [InlineData("tan(1+30*i+x)", 1, -1.457597701234865e-26, 3.1849090817965334e-26)]
    [InlineData("tanh(1.5707963*i+x)", 1, 1392822675043677.5, 0)]
    [InlineData("sin(1e30+x)", 1, -0.9959311944053957, 0)]
    [InlineData("cos(1e-10*x/(1-x))", 3, -1e-20, 0)]
    [InlineData("sinh(1e-20+x)", 2, 5e-21, 0)]
    [InlineData("cosh(700+x)", 200, 6.430114354428139e-72, 0)]
    [InlineData("exp(1000*(x-1))", 1000, 0.0126146113487215, 0)]
    [InlineData("exp(700+x)", 200, 1.2860228708856276e-71, 0)]
    [InlineData("log(1+1e-20+x)", 0, 1e-20, 0)]
    [InlineData("log(1+1e-10+1e-10*i)", 0, 1e-10, 9.999999999e-11)]
    [InlineData("asin(1-1e-20+x)", 1, 7071067811.865476, 0)]
    [InlineData("asin(1e200*i+x)", 1, 1e-200, 0)]
    [InlineData("atan(1e160+1e100*x)", 1, 1e-220, 0)]
    [InlineData("atan(1e-20+1e-20*i)", 0, 1e-20, 1e-20)]
    [InlineData("atan(i+1e-30+x)", 2, 0, 2.5e59)]
    [InlineData("(2-x)^-2000", 2000, 0.006307437077917667, 0)]
    [InlineData("(100+x)^(201/2)", 190, -5.382393685774626e-238, 0)]
    [InlineData("sqrt(1e200+x)", 2, -1.25e-301, 0)]
    public void FormulasKeepTheirDigits(string formula, int k, double real, double imaginary)
    {
        IsNear(new Complex(real, imaginary), Formula.Parse(formula).Expand(C, k + 1)[k]);
        if (!formula.Contains("*i", StringComparison.Ordinal) && imaginary == 0)
            IsNear(real, Formula.Parse(formula).Expand(R, k + 1)[k]);
    }

    [Fact]
    public void TheTangentOfTheNearestDoubleToItsPoleIsFinite()
    {
        double tangent = Math.Tan(Math.PI / 2);
        Polynomial<double> f = Math.PI / 2 + R.X;
        IsNear(tangent * tangent, f.ToSeries(2).Tan()[1]);
        IsNear(tangent * tangent, f.ToLazySeries().Tan()[1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void TheSignOfZeroDoesNotMoveACut(int sign)
    {
        double zero = double.CopySign(0, sign);
        IsNear(new Complex(0, Math.PI), At(-1, zero).Log()[0]);
        IsNear(new Complex(0, 2), At(-4, zero).Sqrt()[0]);
        IsNear(new Complex(1, Math.Sqrt(3)), At(-8, zero).Root(3)[0]);
        IsNear(new Complex(Math.PI / 2, Math.Acosh(2)), At(2, zero).Asin()[0]);
        IsNear(new Complex(0, 1 / Math.Sqrt(3)), At(2, zero).Asin()[1]);
        IsNear(new Complex(-Math.PI / 2, Math.Acosh(2)), At(-2, zero).Asin()[0]);
        IsNear(new Complex(Math.PI / 2, Math.Atanh(0.5)), At(zero, 2).Atan()[0]);
        IsNear(new Complex(-Math.PI / 2, -Math.Atanh(0.5)), At(zero, -2).Atan()[0]);

        static PowerSeries<Complex> At(double real, double imaginary) =>
            C.Series([new Complex(real, imaginary), Complex.One], 2);
    }

    [Theory]
    [InlineData("asin(1+x)")]
    [InlineData("atan(i+x)")]
    [InlineData("atan(-i)")]
    [InlineData("sin(10^60/3+x)")]
    [InlineData("sin(10^28+1/3)")]
    public void WhatHasNoSeriesOrNoDigitsIsRefused(string formula) =>
        Assert.Throws<UndefinedResultException>(() => Formula.Parse(formula).Expand(C, 2));

    // cosh(x + εx²) = cosh x + εx²·sinh x + O(ε²).
    [Fact]
    public void ATinyTermBesideLargeOnesSurvivesInAHyperbolicCosine() =>
        IsNear(1e-24 / 362880, (R.X + 1e-24 * R.X.Pow(2)).ToSeries(12).Cosh()[11]);

    [Fact]
    public void CompositionMakesUpForPowersPastTheRange()
    {
        Polynomial<double> x = R.X;
        IsNear(2e100, (1e-300 * x.Pow(2)).Compose(1e200 * (1 + x))[1]);
        IsNear(1e-100, (1e300 * x.Pow(2)).Compose(1e-200 * x)[2]);
        IsNear(1e84, (1e-300 * x.Pow(128)).TaylorShift(1000)[0]);
        IsNear(5e200, (1e-300 * x.Pow(5)).Compose((1e100 * (x + x * x)).ToSeries(9))[6]);
        IsNear(1e34 / 7.257415615307999, x.ToSeries(171).Exp().Compose(100 * x)[170]);
    }

    [Fact]
    public void ResultantsAreThoseOfTheExactValues()
    {
        Polynomial<double> f = R.FromRoots([1e-9, 1.1, 1e9]);
        Polynomial<double> g = R.FromRoots([1.000001e-9, 1.1000001, 1.000001e9]);
        Assert.Equal((double)Exact(f).Resultant(Exact(g)), f.Resultant(g));
        Assert.Equal((double)Exact(f).Discriminant(), f.Discriminant());

        Polynomial<Complex> power = C.X.Pow(120);
        var large = new Complex(0, 1024);
        IsNear(Math.Pow(1 + 1.0 / (1 << 20), 60), (large * power + 1).Resultant((power + 1) * (1 / large)).Magnitude);
        Assert.Equal(new Complex(-15, -8), C.Polynomial([new Complex(1, 1), new(1, 2), new(3, 0)]).Discriminant());

        static Polynomial<Rational> Exact(Polynomial<double> f) =>
            Ring.Rationals.Polynomial<Rational>(Array.ConvertAll(f.ToArray(), term => (Rational)term));
    }

    private static void IsNear(Complex wanted, Complex got) =>
        Assert.True((got - wanted).Magnitude <= 1e-12 * wanted.Magnitude, $"{got} is not {wanted}.");
}
