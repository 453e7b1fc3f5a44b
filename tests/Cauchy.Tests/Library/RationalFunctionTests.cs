using System.Text.Json;

namespace Cauchy.Tests;

public sealed class RationalFunctionTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;

    [Fact]
    public void ArithmeticAgreesWithSeries()
    {
        CheckArithmetic(Q);
        CheckArithmetic(Ring.Integers);
        CheckArithmetic(Ring.Mod32(3));
        CheckArithmetic(Known.F);
        CheckArithmetic(Ring.Galois(2, 8));
    }

    [Fact]
    public void LowestTermsAreCanonical()
    {
        Assert.Equal("(-1/2 + 1/2*x)/(1 + x)", Of(Q, "x^2 - 1", "2x^2 + 4x + 2").ToString());
        Assert.Equal("(3 - 3*x)/(2 + 2*x)", Of(Ring.Integers, "6x^2 - 6", "-4(x + 1)^2").ToString());
        Assert.Equal("x/(2)", Of(Ring.Integers, "3x", "6").ToString());
        RationalFunction<Rational> f = Of(Q, "1", "1 - x");
        Assert.Equal(Q.Polynomial([0]), f - f);
        Assert.Equal(Q.X, 1 - 1 / f);
        Assert.Equal(f.GetHashCode(), (f * f / f).GetHashCode());
        Assert.Equal(new Rational(-1, 2), f.Evaluate(3));
        Assert.Equal(BigInteger.Pow(3, 100), Of(Q, "1 + x^7", "1 - 3x").ToRecurrence().Term(107) / (1 + 2187));
    }

    [Fact]
    public void WhatIsUndefinedIsNamed()
    {
        RationalFunction<Rational> f = Of(Q, "1", "x - x^2");
        Assert.Contains("pole at 1", Assert.Throws<DivideByZeroException>(() => f.Evaluate(1)).Message);
        Assert.Throws<DivideByZeroException>(() => f.Compose(Q.Polynomial([1])));
        Assert.Throws<DivideByZeroException>(() => f / (f - f));
        Assert.Throws<UndefinedResultException>(() => f.ToSeries(3));
        Assert.Throws<UndefinedResultException>(() => f.ToClosedForm());
        Assert.Throws<UndefinedResultException>(() => Of(Known.F, "1", "1 - x").ToClosedForm());
        Assert.Throws<UndefinedResultException>(() => Of(Ring.Reals, "1", "x"));
        Assert.Throws<UndefinedResultException>(() => Of(Ring.Mod32(6), "1", "x"));
        Assert.Throws<NotInvertibleException>(() => Of(Ring.Integers, "1", "1 - x^2").ToPartialFractions());
        Assert.Throws<ArgumentException>(() => Of(Known.F, "1", "x") + Of(Ring.Mod32(5), "1", "x"));
    }

    [Theory]
    [InlineData("x^3", "(1 - x)(1 - 2x)", "3/4 + 1/2*x - 1/(1 - x) + 1/(4*(1 - 2*x))")]
    [InlineData("1", "x^2(1 + x^2)", "1/x^2 - 1/(1 + x^2)")]
    [InlineData("1", "1 - x^3", "1/(3*(1 - x)) + (2 + x)/(3*(1 + x + x^2))")]
    [InlineData("0", "x", "0")]
    public void PartialFractionsPrintWithWholeNumbers(string top, string bottom, string text) =>
        Assert.Equal(text, Of(Q, top, bottom).ToPartialFractions().ToString());

    [Fact]
    public void PartialFractionsAddUp()
    {
        CheckFractions(Q);
        CheckFractions(Ring.Mod32(2));
        CheckFractions(Known.F);
        PartialFractions<BigInteger> whole = Of(Ring.Integers, "1", "(1 - x)(1 - 2x)").ToPartialFractions();
        Assert.Equal("-1/(1 - x) + 2/(1 - 2*x)", whole.ToString());
    }

    [Theory]
    [InlineData("1 + x", "(1 - 2x)(1 - 3x)", "-3*2^n + 4*3^n")]
    [InlineData("x", "1 - x - x^2", "1/5*sqrt(5)*(1/2 + 1/2*sqrt(5))^n - 1/5*sqrt(5)*(1/2 - 1/2*sqrt(5))^n")]
    [InlineData("1", "(1 - x)(1 - x^2)", "1/4*(-1)^n + 3/4 + 1/2*n")]
    [InlineData("1", "(1 - x)(1 - x^3)", "[1 + 1/3*n, 2/3 + 1/3*n, 1/3 + 1/3*n][n mod 3]")]
    [InlineData("3 - x^2", "1 - x^2 - x^3", "Sum_{r: -1 - r + r^3 = 0} r^n")]
    [InlineData("x^3", "(2 - x)^2", "(-4 + 2*n)*(1/2)^n for n >= 2")]
    [InlineData("2", "1 + 4x^2", "(2*sqrt(-1))^n + (-2*sqrt(-1))^n")]
    [InlineData("1 + x", "1", "0 for n >= 2")]
    public void EachKindOfRootHasItsNotation(string top, string bottom, string text) =>
        Assert.Equal($"a(n) = {text}", Of(Q, top, bottom).ToClosedForm().ToString());

    [Fact]
    public void ClosedFormsGiveTheCoefficients()
    {
        var random = new Random(3);
        for (int round = 0; round < 40; round++)
        {
            RationalFunction<Rational> f = WithRepeatedFactors(Q, random) + Of(Q, "1", $"1 - x^{1 + round % 7}");
            ClosedForm form = f.ToClosedForm();
            PowerSeries<Rational> series = f.ToSeries(form.FirstIndex + 12);
            for (int n = form.FirstIndex; n < series.Precision; n++)
                Assert.Equal(series[n], form.Evaluate(n));
            Assert.Throws<ArgumentOutOfRangeException>(() => form.Evaluate(form.FirstIndex - 1));
        }
    }

    [Theory]
    [InlineData("x", "1 - x - x^2", 0.4472135954999579, 0, 1.618033988749895)]
    [InlineData("1", "(1 - x)(1 - x^2)(1 - x^3)", 1 / 12.0, 2, 1)]
    [InlineData("1", "(1 + 3x)^2(1 - 2x)", 0.6, 1, -3)]
    [InlineData("1", "1 - 2x^2", null, 0, 1.4142135623730951)]
    [InlineData("1", "(1 - 5x)(1 - 6x + 25x^2)", null, 0, 5)]
    [InlineData("1", "(1 - 5x)^2(1 - 6x + 25x^2)", 1.25, 1, 5)]
    [InlineData("1", "(1 - x - x^2)(1 + x - x^2)", null, 0, 1.618033988749895)]
    [InlineData("1", "(1 - x)^2(1 - (1 + 1/10^40)^2*x)", 2.5e79, 0, 1)]
    [InlineData("1", "(1 - x - x^2)(1 + x - (1 - 1/10^40)x^2)", 0.5854101966249685, 0, 1.618033988749895)]
    [InlineData("1 + x", "1", 0.0, 0, 0)]
    public void GrowthComesFromTheLeadingRoots(string top, string bottom, double? constant, int power, double rate)
    {
        Growth growth = Of(Q, top, bottom).ToClosedForm().GetGrowth();
        Assert.Equal((constant.HasValue, power, rate), (growth.Constant.HasValue, growth.Power, growth.Rate));
        Assert.Equal(constant ?? 0, growth.Constant ?? 0, tolerance: Math.Abs(constant ?? 0) * 1e-15);
    }

    [Fact]
    public void ValuesComeBackFromJson()
    {
        RationalFunction<Rational> f = Of(Q, "x^9 + 1/3", "(1 - x - x^2)^2(1 - x^3)");
        Assert.Equal(f, Copy(f));
        Assert.Equal(Of(Known.F, "1", "2 + x"), Copy(Of(Known.F, "1", "2 + x")));
        Assert.Equal(f.ToPartialFractions().Terms, Copy(f.ToPartialFractions()).Terms);
        Assert.Equal(f.ToPartialFractions().Polynomial, Copy(f.ToPartialFractions()).Polynomial);
        Assert.Equal(f.ToClosedForm().ToString(), Copy(f.ToClosedForm()).ToString());
        Assert.Equal(f.ToClosedForm().GetGrowth(), Copy(f.ToClosedForm().GetGrowth()));

        static TValue Copy<TValue>(TValue value) =>
            JsonSerializer.Deserialize<TValue>(JsonSerializer.Serialize(value))!;
    }

    private static RationalFunction<T> Of<T>(Ring<T> ring, string top, string bottom) =>
        ring.ParsePolynomial(top).Over(ring.ParsePolynomial(bottom));

    /// <summary>Its constant term is 1, so it has an inverse in every ring.</summary>
    private static Polynomial<T> Unit<T>(Ring<T> ring, Random random, int degree) =>
        ring.Polynomial<T, int>([1, .. Enumerable.Range(0, random.Next(degree + 1)).Select(_ => random.Next(-3, 4))]);

    private static RationalFunction<T> WithRepeatedFactors<T>(Ring<T> ring, Random random) =>
        Unit(ring, random, 12)
            .Over(ring.Product(Enumerable.Range(1, 3).Select(k => Unit(ring, random, k).Pow(random.Next(4)))));

    private static void CheckArithmetic<T>(Ring<T> ring)
    {
        const int Terms = 24;
        var random = new Random(1);
        for (int round = 0; round < 25; round++)
        {
            Polynomial<T> shared = Unit(ring, random, 2);
            RationalFunction<T> f = Unit(ring, random, 4).Over(Unit(ring, random, 2) * shared * shared);
            RationalFunction<T> g = Unit(ring, random, 3).Over(Unit(ring, random, 2) * shared);
            PowerSeries<T> a = f.ToSeries(Terms);
            PowerSeries<T> b = g.ToSeries(Terms);
            Check(a + b, f + g);
            Check(a, f + g - g);
            Check(a * b, f * g);
            Check(a / b, f / g);
            Check(a.Pow(-3), f.Pow(-3));
            Check(a.Derivative(), f.Derivative());
            Check(a.Compose(b - 1).Truncate(Terms), f.Compose(g - 1));
            Assert.Equal(a.ToArray(), f.ToRecurrence().Terms(0, Terms));
            Assert.Equal(f, f.ToRecurrence().ToRationalFunction());
        }

        static void Check(PowerSeries<T> expected, RationalFunction<T> actual)
        {
            Assert.Equal(expected, actual.ToSeries(expected.Precision));
            Assert.Equal(actual.Ring.Polynomial([1]), actual.Numerator.Gcd(actual.Denominator));
        }
    }

    private static void CheckFractions<T>(Ring<T> ring)
    {
        var random = new Random(2);
        for (int round = 0; round < 30; round++)
        {
            RationalFunction<T> f = WithRepeatedFactors(ring, random);
            PartialFractions<T> parts = f.ToPartialFractions();
            PowerSeries<T> sum = parts.Polynomial.ToSeries(40);
            foreach ((Polynomial<T> numerator, Polynomial<T> factor, int power) in parts.Terms)
            {
                Assert.True(factor.IsIrreducible());
                Assert.InRange(numerator.Degree, 0, factor.Degree - 1);
                sum += numerator / factor.Pow(power).ToSeries(40);
            }

            Assert.Equal(f.ToSeries(40), sum);
            Assert.Equal(sum, Formula.Parse(parts.ToString()).Expand(ring, 40));
        }
    }
}
