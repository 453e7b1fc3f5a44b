using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>The errors that the manual promises, and the Try forms that stand in for them.</summary>
public sealed class ErrorTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<BigInteger> Z = Ring.Integers;

    [Fact]
    public void SizesPastTheLimitsAreRefused()
    {
        AssertPastLimit(() => F.X.Pow(1L << 40));
        AssertPastLimit(() => (1 + F.X).Pow(1 << 27));
        AssertPastLimit(() => F.X.ToSeries(int.MaxValue));
        AssertPastLimit(() => Z.Pow(9, 1L << 40));
        AssertPastLimit(() => (1 + Z.X).Pow(10_000_000));
        AssertPastLimit(() => (1 - 1000 * Z.X).ToSeries(1_000_000).Inverse());
        AssertPastLimit(() => Ring.Rationals.X.ToSeries(1_000_000).Exp());
        AssertPastLimit(() => Z.Recurrence([1, 1], [0, 1]).Term(long.MaxValue));
        AssertPastLimit(() => F.X.Pow(1 << 14).Compose(F.X.Pow(1 << 14)));
        AssertPastLimit(() => Ring.Mod64(1UL << 60).X.Pow(2).Roots());
    }

    [Fact]
    public void UndefinedResultsNameTheirCause()
    {
        AssertUndefined("zero", () => F.X.DivRem(F.X * 0));
        AssertUndefined("constant term", () => (2 + F.X).ToSeries(3).Log());
        AssertUndefined("at most 5 terms", () => Ring.Mod32(5).X.ToSeries(10).Exp());
        AssertUndefined("no square root", () => (3 + F.X).ToSeries(3).Sqrt());
        AssertUndefined("exponent 1", () => Q.X.ToSeries(3).Sqrt());
        AssertUndefined("constant term", () => Q.X.ToSeries(3).Inverse());
        AssertUndefined("rationals", () => Z.X.ToSeries(3).Exp());
        AssertUndefined("Rationals", () => Ring.Reals.X.Gcd(Ring.Reals.X));
        AssertUndefined("twice", () => Q.Interpolate([1, 1], [2, 3]));
        AssertUndefined("No fraction", () => Q.ParseSeries("1 + x^2 + O(x^3)").Pade(1, 1));
    }

    [Fact]
    public void NewtonsIterationSaysWhichArgumentIsWrong()
    {
        AssertUndefined("no solution", () => F.SolveNewton(q => q * q - 4, q => 2 * q, 1, 5));
        AssertUndefined("F'", () => F.SolveNewton(q => q * q - F.X, q => 2 * q, 0, 5));
        AssertUndefined("not the derivative", () => F.SolveNewton(q => q * q - 1 - F.X, q => 3 * q, 1, 5));
    }

    [Fact]
    public void ANonUnitGivesAFactorOfTheModulus()
    {
        Ring<uint> ring = Ring.Mod32(10);
        var error = Assert.Throws<NotInvertibleException>(() => ring.X.Pow(3) % ring.Polynomial([3, 1, 2]));
        Assert.Equal(2, error.Factor);
    }

    [Fact]
    public void ABuiltInTypeDoesNotOverflowSilently() =>
        Assert.Throws<OverflowException>(() => (1 + Ring.Of<int>().X).Pow(40));

    [Fact]
    public void TryRootDeclinesOnlyWithoutARoot()
    {
        PowerSeries<Rational> f = Q.ParseSeries("2 + 3x + O(x^4)");
        Assert.True((f * f).TrySqrt(out PowerSeries<Rational>? squareRoot));
        Assert.Equal(f, squareRoot);
        Assert.True((f * f * f).TryRoot(3, out PowerSeries<Rational>? cubeRoot));
        Assert.Equal(f, cubeRoot);
        Assert.False(f.TrySqrt(out _));
        Assert.False((f * f * Q.X).TrySqrt(out _));
        Assert.False((f * f).TryRoot(3, out _));
    }

    [Fact]
    public void TryPadeDeclinesOnlyWithoutAFraction()
    {
        PowerSeries<Rational> series = Q.ParseSeries("1 + 2x + 2x^2 + O(x^3)");
        Assert.True(series.TryPade(1, 1, out Polynomial<Rational>? numerator, out Polynomial<Rational>? denominator));
        Assert.Equal(1 + Q.X, numerator);
        Assert.Equal(1 - Q.X, denominator);
        Assert.False(Q.ParseSeries("1 + x^2 + O(x^3)").TryPade(1, 1, out _, out _));
    }

    [Fact]
    public void InverseHyperbolicFunctionsNeedNoMoreThanTheirTerms()
    {
        Polynomial<uint> bit = Ring.Mod32(2).X;
        Assert.Equal(bit.ToSeries(3), bit.ToSeries(3).Atanh());
        Assert.Equal(bit.Pow(4).ToSeries(12), bit.Pow(4).ToSeries(12).Asinh());
        Assert.Throws<NotInvertibleException>(() => bit.ToSeries(6).Atanh());
        PowerSeries<BigInteger> x = Ring.Integers.X.ToSeries(5);
        Assert.Equal(6 * x - 36 * x * x * x, (6 * x).Asinh());
        Assert.Contains(
            "1/3",
            Assert.Throws<NotInvertibleException>(() => x.Atanh()).Message,
            StringComparison.Ordinal
        );
    }

    private static void AssertPastLimit(Action request) =>
        Assert.Contains("limit", Assert.Throws<ArgumentException>(request).Message, StringComparison.Ordinal);

    private static void AssertUndefined(string cause, Action work) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArithmeticException>(work).Message, StringComparison.Ordinal);
}
