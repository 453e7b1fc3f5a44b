using Cauchy.Algorithms;

namespace Cauchy.Tests;

public sealed class RootTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<double> R = Ring.Reals;

    [Theory]
    [InlineData("(x-4)^5*(x-5)^5*x^2", 3, "0*2 4.00*5 5.00*5")]
    [InlineData("(x^2+x+1)^14", 4, "-0.5000-0.8660i*14 -0.5000+0.8660i*14")]
    [InlineData("x^4-4", 5, "-1.4142 -1.4142i 1.4142i 1.4142")]
    [InlineData("(x-0.125)*(x-0.135)*(x+9.95)", 2, "-10 0.12 0.14")]
    [InlineData("(x-0.25-1e-80)*(x-0.35+1e-80)", 1, "0.3 0.3")]
    [InlineData("((x-0.25)^2+2)*(x^2-2x+1+0.35^2)", 1, "0.2-1i 0.2+1i 1-0.4i 1+0.4i")]
    [InlineData("(x-1e-500)^2+1", 2, "1.0e-500-1.0i 1.0e-500+1.0i")]
    [InlineData("(x-1)^2+1e-900", 2, "1.0-1.0e-450i 1.0+1.0e-450i")]
    [InlineData("(x-1e-4000)*(x-1e4000)*(x-123)*(x-0.0001)*(x-1234)", 3, "1.00e-4000 0.000100 123 1.23e3 1.00e4000")]
    [InlineData("7", 5, "")]
    public void DigitsAreCorrectlyRounded(string polynomial, int digits, string expected)
    {
        IEnumerable<string> roots = Q.ParsePolynomial(polynomial)
            .ComplexRoots(digits)
            .Select(root => root.Multiplicity > 1 ? $"{root}*{root.Multiplicity}" : $"{root}");
        Assert.Equal(expected, string.Join(' ', roots));
    }

    [Theory]
    [InlineData("x^64-2*(101x-1)^2", 4)]
    [InlineData("x^300-2*(11x-1)^2", 4)]
    [InlineData("x^14+(100x-1)^2", 0)]
    [InlineData("(x-1)^2-2e-20000", 2)]
    [InlineData("(x-1)^7-1e-70*(x-1)", 3)]
    [InlineData("(x^2-2)*(x^2-2-1e-60)^3", 4)]
    public void BoundsAreDisjointAndHoldAChangeOfSign(string polynomial, int count)
    {
        Polynomial<Rational> f = Q.ParsePolynomial(polynomial);
        (Rational Lower, Rational Upper)[] bounds = [.. f.RealRoots(5).Select(root => root.RealBounds)];
        Assert.Equal(count, bounds.Length);
        Assert.All(bounds, each => Assert.True(f.Evaluate(each.Lower) * f.Evaluate(each.Upper) < 0));
        Assert.All(bounds.Zip(bounds.Skip(1)), pair => Assert.True(pair.First.Upper < pair.Second.Lower));
        Assert.Equal(f.Degree, f.ComplexRoots(5).Sum(root => root.Multiplicity));
    }

    [Fact]
    public void IllConditionedRootsAreAllFound()
    {
        int[] whole = [.. Enumerable.Range(1, 110)];
        Assert.Equal(
            whole.Select(k => (Rational)k),
            Ring.Integers.FromRoots(whole).RealRoots(9).Select(root => root.Real)
        );

        const int Degree = 60;
        Polynomial<Rational> previous = Q.Polynomial([1]);
        Polynomial<Rational> chebyshev = Q.X;
        for (int k = 1; k < Degree; k++)
            (previous, chebyshev) = (chebyshev, 2 * Q.X * chebyshev - previous);
        IEnumerable<double> cosines = Enumerable.Range(0, Degree).Select(k => -double.CosPi((k + 0.5) / Degree));
        Assert.Equal(cosines, chebyshev.RealRoots(20).Select(root => (double)root.Real), (a, b) =>
            Math.Abs(a - b) < 1e-15
        );
    }

    [Theory]
    [InlineData(300)]
    [InlineData(20_000)]
    public void ManyDigitsMatchAnIntegerRoot(int digits)
    {
        var unit = BigInteger.Pow(10, digits - 1);
        BigInteger nearest = (BigMath.Root(8 * 5 * BigInteger.Pow(unit, 3), 3) + 1) / 2;
        Assert.Equal(new Rational(nearest, unit), Assert.Single((Q.X.Pow(3) - 5).RealRoots(digits)).Real);
    }

    [Fact]
    public void ValuesAreWithinTheirTolerance()
    {
        var dice = new Trials.Dice(1);
        for (int round = 0; round < 400; round++)
        {
            int gap = dice.Pick(1, 1, 1, 3, 100);
            var f = new BigInteger[gap * dice.Between(1, gap > 3 ? 2 : 20) + 1];
            for (int k = 0; k < f.Length; k += gap)
                f[k] = dice.Integer(dice.Pick(1, 64, 128, 500));
            f[^1] |= 1;
            int bits = dice.Pick(5, 53, 64, 200);
            var z = new Dyadic(
                dice.Integer(bits) | 1,
                dice.Pick(0, dice.Integer(bits)),
                dice.Between(-100, 100) - bits
            );
            Dyadic exact = Enumerable
                .Reverse(f)
                .Aggregate(default(Dyadic), (sum, c) => sum.Times(z, default) + new Dyadic(c, 0, 0));

            var horner = new BoundedHorner(Ring.Integers, f);
            double logTolerance = horner.LogLargestTerm(z.Log) - dice.Pick(0, 30, 45, 60, 120, 700);
            Assert.True((horner.Evaluate(z, logTolerance) - exact).Log <= logTolerance);
        }
    }

    [Fact]
    public void ExactDoublesGiveCorrectlyRoundedRoots()
    {
        Assert.Equal([4.0, 5.0], ((R.X - 4).Pow(5) * (R.X - 5).Pow(5)).Roots());
        Assert.Empty((R.X * R.X + R.X + 1).Pow(14).Roots());
        for (int k = 2; k < 200; k++)
            Assert.Equal([-Math.Sqrt(k), Math.Sqrt(k)], (R.X * R.X - k).Roots());

        // Two of the roots differ by 2^-110 of their size.
        double[] close = (R.X.Pow(20) - 2 * (2048 * R.X - 1).Pow(2)).Roots();
        Assert.Equal([1.0 / 2048, 1.0 / 2048], close[1..^1]);
        Assert.Equal([double.Epsilon], R.Polynomial([-double.Epsilon, 1.0]).Roots());
    }

    [Fact]
    public void ComplexCoefficientsKeepTheirMultiplicities()
    {
        Complex i = Complex.ImaginaryOne;
        Complex[] roots = [-1 + i, -i, -i, 0, i, i, i, 0.5, 0.5, 2 - 3 * i, 2 + 3 * i];
        Polynomial<Complex> f = roots.Aggregate(Ring.Complexes.Polynomial([i]), (product, root) =>
            product * (Ring.Complexes.X - root)
        );
        Assert.Equal(roots, f.Roots());
        Assert.Equal([1, 2], f.RealRoots(3).Select(root => root.Multiplicity));
    }

    [Fact]
    public void RoundedCoefficientsLoseNoSeparateRoot()
    {
        Polynomial<double> f = (R.X - 0.3).Pow(2) * ((R.X - 0.3).Pow(2) + 1) * (R.X - 0.7).Pow(3) * (R.X + 1e-9) * R.X;
        Assert.Equal([-1e-9, 0, 0.3, 0.7], f.Roots(), (a, b) => Math.Abs(a - b) <= 1e-11 * Math.Abs(a));
        Assert.Equal(2, ((R.X - 0.3) * (R.X - 0.300001)).Roots().Length);
        Assert.Empty(((R.X - 0.3).Pow(2) + 1e-13).Roots());
    }

    [Fact]
    public void WhatHasNoAnswerIsRefused()
    {
        Assert.Throws<UndefinedResultException>(() => R.Polynomial([1e300, 1e-300]).Roots());
        Assert.Throws<UndefinedResultException>(() => R.Polynomial([1e-300, 1e300]).Roots());
        Assert.Throws<UndefinedResultException>(() => R.Polynomial([double.NaN, 1.0]).RealRoots(5));
        Assert.Throws<UndefinedResultException>(() => Q.Polynomial([0]).RealRoots(5));
        Assert.Throws<UndefinedResultException>(() => Ring.Mod32(7).X.ComplexRoots(5));
        Assert.Throws<ArgumentOutOfRangeException>(() => Q.X.RealRoots(0));
        Assert.Throws<OperationCanceledException>(() => Q.X.RealRoots(5, new CancellationToken(canceled: true)));
    }
}
