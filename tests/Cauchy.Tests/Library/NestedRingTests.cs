using System.Text.Json;

namespace Cauchy.Tests;

public sealed class NestedRingTests
{
    private static readonly Ring<Polynomial<Rational>> Two = Ring.Rationals.Polynomials();

    [Fact]
    public void ASeriesCutInBothVariablesHasItsInverse()
    {
        const int N = 60;
        Ring<Polynomial<uint>> cut = Known.F.X.Pow(N).ToModulus().Residues();
        PowerSeries<Polynomial<uint>> inverse = cut.ParsePolynomial("1 - x - y").ToSeries(N).Inverse();
        Assert.Equal((1 + Known.F.X).Pow(2 * N - 2)[N - 1], inverse[N - 1][N - 1]);

        Polynomial<uint>[] rows = [.. Known.Words(N * N).Chunk(N).Select(row => Known.F.Polynomial<uint>(row))];
        PowerSeries<Polynomial<uint>> dense = cut.Series<Polynomial<uint>>(rows, N);
        Assert.Equal(cut.Series([1], N), dense * dense.Inverse());
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(998244353)]
    public void GcdsAndResultantsNeedNoLargeField(long p)
    {
        Ring<Polynomial<uint>> ring = Ring.Mod32(p).Polynomials();
        Polynomial<Polynomial<uint>> common = ring.ParsePolynomial("(y^3 + 1)*(y*x^2 + x + y^4)");

        // The cofactors agree at y = 0, 1, ..., 4, so those points are unlucky.
        Polynomial<Polynomial<uint>> a = ring.ParsePolynomial("x^2 + y + y*(y-1)*(y-2)*(y-3)*(y-4)");
        Polynomial<Polynomial<uint>> b = ring.ParsePolynomial("x^2 + y");
        Assert.Equal(common, (a * common).Gcd(b * common));
        Assert.Equal((a - b)[0].Pow(2), a.Resultant(b));
        Assert.True((a * common).Resultant(b * common).IsZero);
    }

    [Fact]
    public void ResultantsOfLargeNumbersAgreeWithSubresultantsAndDeterminants()
    {
        Ring<Polynomial<BigInteger>> ring = Ring.Integers.Polynomials();
        Polynomial<BigInteger>[] a = ring.ParsePolynomial("(10^30*y - 7)*x^5 - (y + 1)^4*x + 3^50").ToArray();
        Polynomial<BigInteger>[] b = ring.ParsePolynomial("y^2*x^3 - 5^40*y*x^2 + y - 1").ToArray();
        Polynomial<BigInteger> expected = Algorithms.DivisionFree.Resultant(ring, a, b);
        Assert.Equal(expected, new Algorithms.Subresultants<Polynomial<BigInteger>>(ring, a, b).Resultant);
        Assert.Equal(
            expected,
            ring.Polynomial<Polynomial<BigInteger>>(a).Resultant(ring.Polynomial<Polynomial<BigInteger>>(b))
        );
    }

    [Fact]
    public void CofactorsExistOnlyWithoutFractions()
    {
        (var gcd, var s, var t) = Two.ParsePolynomial("1 + y*x").ExtendedGcd(Two.ParsePolynomial("x^2"));
        Assert.Equal("1; 1 - y*x; y^2", $"{gcd}; {s}; {t}");
        Assert.Throws<NotInvertibleException>(() => Two.X.ExtendedGcd(Two.ParsePolynomial("x + y")));
        Assert.False(Two.X.TryInverseMod(Two.ParsePolynomial("x^2 + y"), out _));
    }

    [Fact]
    public void NumberFieldsNestAndFactor()
    {
        Ring<Polynomial<Polynomial<Rational>>> tower = Short.Residues(
            Short.Residues(Ring.Rationals, "x^2 - 2"),
            "x^2 - 3"
        );
        Assert.Equal("Q[y]/(-2 + y^2)[z]/(-3 + z^2)", tower.ToString());
        Assert.Equal(4, tower.ParsePolynomial("x^4 - 10*x^2 + 1").Roots().Length);
        Assert.True(tower.ParsePolynomial("x^2 - 5").IsIrreducible());
        Assert.Equal(tower.ParsePolynomial("y + z"), tower.ParsePolynomial("sqrt(5 + 2*y*z)"));
    }

    [Fact]
    public void AFieldOf2ToThe128ElementsFindsRoots()
    {
        Ring<Polynomial<uint>> field = Short.Residues(Ring.Mod32(2), "x^128 + x^7 + x^2 + x + 1");
        Polynomial<uint>[] roots = [Ring.Mod32(2).X.Pow(5) + 1, Ring.Mod32(2).X.Pow(127)];
        Assert.Equal(roots, field.FromRoots<Polynomial<uint>>(roots).Roots());
    }

    [Theory]
    [InlineData("x^40 + 3*x + 1")]
    [InlineData("(x + 2)^40 + 1")]
    [InlineData("3*x^6 + x^5 + 2")]
    [InlineData("x^7 + x^6 + 2")]
    public void SparseAndDenseModuliGiveRemainders(string text)
    {
        Polynomial<uint> modulus = Known.F.ParsePolynomial(text);
        Polynomial<uint> a = Known.F.Polynomial<uint>(Known.Words(200, seed: 2));
        Polynomial<uint> b = Known.F.Polynomial<uint>(Known.Words(39, seed: 3));
        Assert.Equal(a * b % modulus, modulus.ToModulus().Residues().Multiply(a, b));
    }

    [Fact]
    public void RoundingErrorsStayInTheirOwnRows()
    {
        Ring<Polynomial<double>> ring = Ring.Reals.Polynomials();
        Polynomial<Polynomial<double>> power = ring.ParsePolynomial("1 + 0.001*x*y").Pow(60);
        Assert.All(Enumerable.Range(0, 61), k => Assert.Equal(k, power[k].Degree));
        Assert.Equal(1, power[60][60] / 1e-180, 1e-12);
        Assert.Throws<UndefinedResultException>(() => power.Gcd(ring.X));
    }

    [Fact]
    public void MisuseIsRefused()
    {
        Ring<Polynomial<uint>> ring = Known.F.Polynomials();
        Assert.Throws<ArgumentException>(() => ring.Polynomial<Polynomial<uint>>([Ring.Mod32(7).X]));
        Assert.Throws<ArgumentNullException>(() => ring.Polynomial<Polynomial<uint>>(new Polynomial<uint>[1]));
        Assert.Throws<ArgumentException>(() => ring.X + Known.F.Polynomials('t').X);
        Assert.Throws<ArgumentException>(() => ring.Polynomials('y'));
        Assert.Throws<ArgumentException>(() => Short.Residues(Known.F, "3"));
        Assert.Throws<NotInvertibleException>(() => Short.Residues(Ring.Integers, "2*x + 1"));
        Assert.Throws<UndefinedResultException>(() => Short.Residues(Known.F, "x^2 - 1").X.Roots());
    }

    [Fact]
    public void ATokenReachesTheProductsOfTheRingBelow()
    {
        using var source = new CancellationTokenSource();
        Ring<Polynomial<Rational>> running = Two.Until(source.Token);
        Polynomial<Rational> element = (1 + Ring.Rationals.X).Pow(3);
        source.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => running.Multiply(element, element));
    }

    [Fact]
    public void ValuesAndRingsGoThroughJson()
    {
        RoundTrip(Two.ParseSeries("1/2 + (1 - y^2)*x^2 + O(x^4)"));
        RoundTrip(Ring.Mod32(7).Polynomials('x').Polynomials().ParsePolynomial("x*y*t^2 + 3"));
        RoundTrip(Short.Residues(Ring.Rationals, "x^2 - 1/5").ParsePolynomial("(x + y)^3"));
        RoundTrip(Ring.Complexes.Polynomials().ParsePolynomial("(0.1 + 1e-300*i)*y*x + 1e-320"));
        RoundTrip(Short.Residues(Ring.ModBig(BigInteger.Pow(10, 100)), "x^2 + 10^99"));

        FormulaResult<Rational> result = Formula.Parse("(q + t)^2").Evaluate(Ring.Rationals);
        var restored = JsonSerializer.Deserialize<FormulaResult<Rational>>(JsonSerializer.Serialize(result))!;
        Assert.Equal(("t", "q", result.Value), (restored.Variable, restored.SecondVariable, restored.Value));

        static void RoundTrip<TValue>(TValue value) =>
            Assert.Equal(value, JsonSerializer.Deserialize<TValue>(JsonSerializer.Serialize(value)));
    }

    [Fact]
    public void ANumberFieldRefusesAHighRootByItsNorm()
    {
        Ring<Polynomial<Rational>> field = Short.Residues(Ring.Rationals, "x^2 - 5");
        PowerSeries<Polynomial<Rational>> f = field.ParsePolynomial("1 + 2y + x").ToSeries(3);
        Assert.False(f.TryRoot(1_000_003, out _));
        Assert.Equal(f, f.Pow(3).Root(3));
    }

    [Fact]
    public void AModulusInFloatingPointBecomesExactlyMonic()
    {
        Polynomial<double> y = Ring.Reals.X;
        Assert.Equal((y * y + 1).ToModulus().Residues(), (49 * y * y + 49).ToModulus().Residues());
    }
}
