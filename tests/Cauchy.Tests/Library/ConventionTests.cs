using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>The conventions that the manual promises.</summary>
public sealed class ConventionTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Ring<BigInteger> Z = Ring.Integers;

    [Fact]
    public void PrecisionFollowsValuations()
    {
        Assert.Equal("x^5 + O(x^6)", (Series("x^2 + O(x^5)") * Series("x^3 + O(x^4)")).ToString());
        Assert.Equal("1 - x + O(x^2)", (Series("x + O(x^3)") / Series("x + x^2 + O(x^3)")).ToString());
        Assert.Equal("x^3 + O(x^5)", (Series("x + O(x^3)") * Q.X.Pow(2)).ToString());
        Assert.Equal("2*x + O(x^3)", Series("4x^2 + O(x^4)").Sqrt().ToString());
        Assert.Equal("O(x^3)", Series("O(x^5)").Sqrt().ToString());
    }

    [Fact]
    public void ACompositionIsAsPreciseAsItsOperandsAllow()
    {
        Assert.Equal("x^4 + O(x^7)", Series("x^2 + O(x^5)").Compose(Series("x^2 + O(x^5)")).ToString());
        Assert.Equal(
            "7 + x^6 + 3*x^7 + O(x^8)",
            Series("7 + x^3 + O(x^5)").Compose(Series("x^2 + x^3 + O(x^4)")).ToString()
        );
        Assert.Equal("1 + x^2 + O(x^4)", Series("1 + x + O(x^2)").Compose(Q.X.Pow(2)).ToString());
        Assert.Equal("4 + 4*x + O(x^2)", Q.X.Pow(2).Compose(Series("2 + x + O(x^2)")).ToString());
    }

    [Fact]
    public void APrecisionPastTheLimitIsCapped()
    {
        PowerSeries<Rational> power = Series("x + O(x^3)").Pow(BigInteger.Pow(10, 30));
        Assert.Equal(1 << 27, power.Precision);
        Assert.Equal(1 << 27, power.Valuation);
    }

    [Fact]
    public void PrecisionIsPartOfASeries()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Series("1 + O(x^2)")[2]);
        Assert.NotEqual(Series("1 + O(x^2)"), Series("1 + O(x^3)"));
        Assert.Equal(Series("x + O(x^3)").GetHashCode(), (Q.X * Series("1 + O(x^2)")).GetHashCode());
    }

    [Fact]
    public void LiteralsNeedNoCasts()
    {
        Assert.Equal("1 + 998244351*x", (F.Polynomial([1, -2]) * 1 - 0).ToString());
        Assert.Equal(3U, F.Polynomial([1, -2]).Evaluate(-1));
        Assert.Equal([3UL, 1], Ring.Wrapping64.Polynomial([1, -2]).Evaluate([-1, 0]));
        Assert.Equal("3 + 2*x", Ring.Mod64(101).Interpolate([1, 2], [5, 7]).ToString());
        Assert.Equal("1/2 - x", Q.Polynomial([new Rational(1, 2), -1]).ToString());
        Assert.Equal("0.5 - x", (0.5 - Ring.Reals.X).ToString());
        Assert.Equal("(1+2i) - i*x", Ring.Complexes.Polynomial([new Complex(1, 2), -Complex.ImaginaryOne]).ToString());
        Assert.Equal(55, Z.Recurrence([1, 1], [0, 1]).Term(10));
        Assert.Equal([9U, 16], F.ShiftSamples([0, 1, 4], 3, 2));
        Assert.Equal(F.X, F.InterpolateGeometric(1, 2, [1, 2, 4]));
        Assert.Equal("2 + 2*x + O(x^2)", (2 / (1 - Ring.Of<ModInt<Prime>>().X.ToSeries(2))).ToString());
        Assert.Equal("3 + x", (Ring.Of<long>().X + 3).ToString());
    }

    [Fact]
    public void ValuesKeepTheirStorageToThemselves()
    {
        uint[] coefficients = [1, uint.MaxValue];
        Polynomial<uint> f = F.Polynomial(coefficients);
        coefficients[0] = 9;
        f.ToArray()[0] = 9;
        Assert.Equal([1U, uint.MaxValue % 998244353], f.ToArray());
    }

    [Fact]
    public void IntegersServeAsRootsShiftsSumsAndLists()
    {
        Ring<uint> field = Ring.Mod32(17);
        var values = new uint[4];
        field.Fourier([1, -2], values, root: -4, shift: 3);
        Assert.Equal(field.Polynomial([1, -2]).EvaluateGeometric(3, -4, 4), values);
        field.InverseFourier(values, values, root: -4, shift: 3);
        Assert.Equal([1U, 15U, 0U, 0U], values);
        field.InverseFourier([-1, -1, -1, -1], values, field.RootOfUnity(4), shift: 3);
        Assert.Equal([16U, 0U, 0U, 0U], values);

        Assert.Equal(field.FromRoots([1, -2]), field.FromPowerSums([2, -1, 5]));
        int[] points = [0, 1, 1];
        Assert.Equal(1 + 2 * Q.X, Q.Fit(points, [1L, 2L, 4L], degree: 1));
        FormulaScope scope = FormulaScope.Empty.With("points", field, [2, -1]);
        Assert.Equal("[8, 16]", Formula.Parse("eval(x^3, points)", scope).Evaluate(field).ToString());
    }

    [Fact]
    public void IntegersNameTheRootAndTheShiftInAGaloisField()
    {
        Ring<ulong> field = Ring.Galois(2, 2);
        var values = new ulong[3];
        field.Fourier([0, 1], values, root: 2, shift: 3);
        Assert.Equal([3UL, 1UL, 2UL], values);
    }

    [Fact]
    public void ZeroHasDegreeMinusOneAndAZerothPowerOfOne()
    {
        Polynomial<uint> zero = F.X - F.X;
        Assert.Equal(-1, zero.Degree);
        Assert.Equal(F.Polynomial([1]), zero.Pow(0));
    }

    [Fact]
    public void RingsCompareByValueAndDoNotMix()
    {
        Assert.Equal(F, Ring.Mod32(998244353).WithThreads(1));
        Assert.Throws<ArgumentException>(() => F.X + Ring.Mod32(7).X);
        Assert.Throws<ArgumentException>(() => Z.X.ToSeries(3) * Ring.ModBig(7).X);
        Assert.Throws<ArgumentException>(() => F.X.ToLazySeries() + Ring.Mod32(7).X);
        Assert.Throws<ArgumentOutOfRangeException>(() => Ring.Mod32(1));
    }

    private static PowerSeries<Rational> Series(string text) => Q.ParseSeries(text);
}
