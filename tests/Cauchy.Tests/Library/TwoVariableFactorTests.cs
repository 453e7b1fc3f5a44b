namespace Cauchy.Tests;

public sealed class TwoVariableFactorTests
{
    [Theory]
    [InlineData("x^2 - y^2", "(-y + x)*(y + x)")]
    [InlineData("x^4 + 4y^4", "(2*y^2 - 2*y*x + x^2)*(2*y^2 + 2*y*x + x^2)")]
    [InlineData("6(y^2 - 1)*x*(x*y + 1)^2", "6*(-1 + y)*(1 + y)*x*(1 + y*x)^2")]
    [InlineData("x^60 - y", "(-y + x^60)")]
    [InlineData("x^2*y^3", "y^3*x^2")]
    public void FactorsOverTheRationalsPrintAsAProduct(string text, string factors) =>
        Assert.Equal(factors, Ring.Rationals.Polynomials().ParsePolynomial(text).Factor().ToString());

    [Theory]
    [InlineData(3, "x^3 + y^3", "(y + x)^3")]
    [InlineData(3, "(x^3 - y)^2*(x^9 - y^3)", "(2*y + x^3)^5")]
    [InlineData(2, "(x^2 + y)*(x + y)^2*(x + 1)", "(1 + x)*(y + x)^2*(y + x^2)")]
    [InlineData(2, "((y^2 + y)*x + 1)*((y^2 + y)*x^2 + x + 1)", "(1 + y*x)*(1 + (1 + y)*x)*(1 + (y + y^2)*x)")]
    public void SmallFieldsHavePowersAndFewPoints(uint prime, string text, string factors) =>
        Assert.Equal(factors, Ring.Mod32(prime).Polynomials().ParsePolynomial(text).Factor().ToString());

    [Fact]
    public void PlantedFactorsAreFound()
    {
        Check(Ring.Rationals);
        Check(Ring.Integers);
        Check(Ring.Mod32(2));
        Check(Ring.Mod32(3));
        Check(Known.F);
        Check(Ring.Galois(2, 2));
        Check(Short.Residues(Ring.Rationals, "x^2 + 1"), rounds: 3);
    }

    [Fact]
    public void SquareFreePartsAndIrreducibilityFollow()
    {
        Ring<Polynomial<BigInteger>> ring = Ring.Integers.Polynomials();
        Assert.Equal("-4*(-y^2 + x^2)^2", ring.ParsePolynomial("-(2x^2 - 2y^2)^2").FactorSquareFree().ToString());
        Assert.True(ring.ParsePolynomial("x^2 + y^2").IsIrreducible());
        Assert.False(ring.ParsePolynomial("x*y + y").IsIrreducible());
    }

    [Fact]
    public void OtherRingsAreRefused()
    {
        Assert.Throws<UndefinedResultException>(() => Ring.Mod32(6).Polynomials().X.Factor());
        Assert.Throws<UndefinedResultException>(() => Ring.Reals.Polynomials().X.Factor());
        Assert.Throws<UndefinedResultException>(() => Formula.Parse("factor(x^2 - 2y^2)").Evaluate(Ring.Reals));
    }

    // Every image of these curves splits into many factors, since x^q + x is additive.
    [Fact]
    public void ManyLocalFactorsAreGrouped()
    {
        Assert.True(Ring.Galois(2, 8).Polynomials().ParsePolynomial("x^16 + x + y^17").IsIrreducible());
        Ring<Polynomial<uint>> bits = Ring.Mod32(2).Polynomials();
        string[] parts = ["x + y", "x^32 + x + y^3", "x^32 + x + y^5 + 1", "y*x^32 + y*x + 1"];
        Polynomial<Polynomial<uint>>[] planted = Array.ConvertAll(parts, text => bits.ParsePolynomial(text));
        Assert.True(
            bits.Product(planted).Factor().Factors.Select(each => each.Polynomial).ToHashSet().SetEquals(planted)
        );
    }

    // The first three images split into linear factors.
    [Fact]
    public void LocalFactorsAreGroupedOverTheRationals()
    {
        const string first = "x^2 - 1 - y*(y^2 - 1)";
        const string second = "x^3 - 9x + 1/2*y*(y^2 - 1)";
        Ring<Polynomial<Rational>> ring = Ring.Rationals.Polynomials();
        Assert.Equal(
            [ring.ParsePolynomial(first), ring.ParsePolynomial(second)],
            ring.ParsePolynomial($"({first})*({second})").Factor().Factors.Select(each => each.Polynomial)
        );
    }

    private static void Check<T>(Ring<T> ring, int rounds = 25)
    {
        var dice = new Dice(1);
        Ring<Polynomial<T>> two = ring.Polynomials();
        for (int round = 0; round < rounds; round++)
        {
            Polynomial<Polynomial<T>>[] planted =
            [
                .. Enumerable.Range(0, dice.Between(1, 4)).Select(_ => Irreducible()),
            ];
            planted = [.. planted, .. planted.Where(_ => dice.OneIn(3))];
            Polynomial<Polynomial<T>> f = two.Product(planted);
            Factorization<Polynomial<T>> found = f.Factor();
            Assert.Equal(planted.Length, found.Factors.Sum(factor => factor.Multiplicity));
            Assert.Equal(
                f,
                two.Product(found.Factors.Select(each => each.Polynomial.Pow(each.Multiplicity))) * found.Unit
            );
            Assert.Distinct(found.Factors.Select(factor => factor.Polynomial));
        }

        // It is linear in one variable, and its two coefficients there are coprime.
        Polynomial<Polynomial<T>> Irreducible()
        {
            Polynomial<T> u = Short.Small(ring, 4)(dice) + ring.X.Pow(4);
            Polynomial<T> v = Short.Small(ring, 3)(dice);
            if (v.IsZero || u.Gcd(v).Degree > 0)
                return Irreducible();
            return dice.OneIn(2)
                ? two.Polynomial<Polynomial<T>>([v, u])
                : two.Polynomial<Polynomial<T>>([.. u.Coefficients.Select((c, i) => ring.X * v[i] + c)]);
        }
    }
}
