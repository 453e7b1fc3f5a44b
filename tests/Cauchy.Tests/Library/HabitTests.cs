using System.Globalization;

namespace Cauchy.Tests;

/// <summary>What a .NET programmer tries first: LINQ, formats, conversions and generic math.</summary>
public sealed class HabitTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;
    private static readonly Polynomial<Rational> X = Q.X;

    [Fact]
    public void CoefficientsOfAPolynomialEndAtItsDegree()
    {
        Assert.Equal([1, 2, 1], (1 + X).Pow(2).Coefficients);
        Assert.Empty((X - X).Coefficients);
        Assert.Equal(3, (1 + Ring.Mod32(2).X + Ring.Mod32(2).X.Pow(200)).Coefficients.Count(bit => bit == 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => X.Coefficients[2]);
    }

    [Fact]
    public void CoefficientsOfASeriesEndAtItsPrecision()
    {
        PowerSeries<Rational> f = (X / 2).ToSeries(4);
        Assert.Equal([0, new Rational(1, 2), 0, 0], f.Coefficients);
        Assert.Throws<ArgumentOutOfRangeException>(() => f.Coefficients[4]);
        Assert.Throws<ArgumentOutOfRangeException>(() => f.Coefficients[-1]);
    }

    [Fact]
    public void OtherSumsListTheCoefficientsOfTheirOwnTerms()
    {
        PuiseuxSeries<Rational> root = (4 * X + 8 * X * X).ToSeries(4).ToPuiseuxSeries().Pow(new Rational(1, 2));
        Assert.Equal([2, 2, -1], root.Coefficients);
        Assert.Equal([0, 1, 3, 1], X.Pow(3).ToFallingFactorial().Coefficients);
    }

    [Theory]
    [InlineData(null, "-1/3 + x - 2*x^3")]
    [InlineData("desc", "-2*x^3 + x - 1/3")]
    [InlineData(" var=t  desc ", "-2*t^3 + t - 1/3")]
    [InlineData("latex var=\\alpha", @"-\frac{1}{3} + \alpha - 2 \alpha^{3}")]
    [InlineData("F1", "-0.3 + 1.0*x - 2.0*x^3")]
    [InlineData("0.## desc", "-2*x^3 + x - 0.33")]
    public void FormatsFollowTheirWords(string? format, string expected) =>
        Assert.Equal(expected, (X - 2 * X.Pow(3) - new Rational(1, 3)).ToString(format, CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("descending")]
    [InlineData("t")]
    [InlineData("var=")]
    [InlineData("F2 F3")]
    public void UnknownWordsAreRefused(string format) =>
        Assert.Throws<FormatException>(() => X.ToString(format, CultureInfo.InvariantCulture));

    [Fact]
    public void EveryKindOfSumDescends()
    {
        Assert.Equal("x^2 + x + 1 + O(x^3)", Descending(1 / (1 - X.ToSeries(3))));
        Assert.Equal("1 + x^-1 + O(x^2)", Descending((1 + X).ToSeries(3).ToPuiseuxSeries().MultiplyByPower(-1)));
        Assert.Equal("(x + 1)/(x^2 - 2)", Descending((1 + X).Over(X * X - 2)));
        Assert.Equal("(x - 1)*(x + 1)", Descending((X * X - 1).Factor()));
        Assert.Equal("(y + 1)*x + y", Descending(Q.Polynomials().Polynomial([X, 1 + X])));

        static string Descending(IFormattable value) => value.ToString("desc", null);
    }

    [Fact]
    public void ThePartialFractionsOfAFormulaDescend()
    {
        using var text = new StringWriter();
        Formula.Parse("apart(x^3/(1 + x))").Evaluate(Q).WriteTo(text, descending: true);
        Assert.Equal("x^2 - x + 1 - 1/(x + 1)", text.ToString());
    }

    [Fact]
    public void OnlyANumericFormatFollowsTheCulture()
    {
        var comma = new NumberFormatInfo { NumberDecimalSeparator = "," };
        Polynomial<Complex> f = Ring.Complexes.Polynomial([new Complex(0.5, -2), new Complex(0.25, 0)]);
        Assert.Equal("(0.5-2i) + 0.25*x", f.ToString("", comma));
        Assert.Equal("(0,50-2,00i) + 0,25*x", f.ToString("F2", comma));
        Assert.Equal("1D + 01*x", (Ring.Galois(2, 8).X + 29).ToString("X2", comma));
    }

    [Fact]
    public void ANumericFormatLeavesTheSignsToTheSum()
    {
        var minus = new NumberFormatInfo { NegativeSign = "−" };
        Assert.Equal("10 - 7F*x", Ring.Integers.Polynomial([16, -127]).ToString("X", minus));
        Assert.Equal("-1.5 - 2.0*x", Ring.Reals.Polynomial([-1.5, -2.0]).ToString("F1", minus));
        Assert.Equal("-1.0/(2*(1.0 + 1.0*x))", (0 * X - 1).Over(2 + 2 * X).ToPartialFractions().ToString("F1", minus));
    }

    [Fact]
    public void TheVariableCannotBeThatOfTheElements() =>
        Assert.Throws<FormatException>(() => Ring.Rationals.Polynomials().X.ToString("var=y", null));

    [Fact]
    public void ValuesMoveAlongTheNaturalMaps()
    {
        Polynomial<Rational> f = (7 * X * X - X) / 2 + 3;
        Assert.Equal("3 + 3*x", $"{f.ToRing(Ring.Mod32(7))}");
        Assert.Equal(f, f.ToRing(Ring.Reals).ToRing(Ring.Complexes).ToRing(Q));
        Assert.Equal(2 * f, (2 * f).ToRing(Ring.Integers).ToRing(Q));
        Assert.Equal("x + x^2", $"{(2 * f).ToRing(Ring.Mod64(12)).ToRing(Ring.Galois(2, 8))}");
        Assert.Equal("6 + 11*x + 7*x^2", $"{(2 * f).ToRing(Ring.Mod32(12)).ToRing(Ring.Integers)}");
        Assert.Equal("x^3 + O(x^5)", $"{(7 * X + X.Pow(3)).ToSeries(5).ToRing(Ring.Mod32(7))}");
        Assert.Equal(Ring.Galois(2, 8).X + 29, (Ring.Galois(2, 8).X + 29).ToRing(Ring.Galois(2, 8)));
    }

    [Fact]
    public void APuiseuxSeriesThatLosesTermsInAMoveKeepsItsPrecision()
    {
        PuiseuxSeries<Rational> f = Q.Series([7, 1, 14, 3], 5).ToPuiseuxSeries().MultiplyByPower(new Rational(-1, 2));
        Assert.Equal("x^(1/2) + 3*x^(5/2) + O(x^(9/2))", $"{f.ToRing(Ring.Mod32(7))}");
        Assert.Equal(new Rational(1, 2), f.ToRing(Ring.Mod32(7)).Valuation);
        Assert.Equal("O(x^(9/2))", $"{(7 * f).ToRing(Ring.Mod32(7))}");
        Assert.Equal(f, f.ToRing(Ring.Reals).ToRing(Q));
    }

    [Fact]
    public void ARationalFunctionMovesWithoutItsFractionsAndCancelsAgain()
    {
        Ring<uint> seven = Ring.Mod32(7);
        Assert.Equal(seven.X, X.Over(1 + 7 * X).ToRing(seven));
        Assert.Equal(seven.X - 1, (X * X - 1).Over(X + 8).ToRing(seven));
        RationalFunction<Rational> f = (X / 2).Over(1 + X / 3);
        Assert.Equal("3*x/(6 + 2*x)", $"{f.ToRing(Ring.Integers)}");
        Assert.Equal(f, f.ToRing(Ring.Integers).ToRing(Q));
        Assert.Throws<UndefinedResultException>(() => f.ToRing(Ring.Mod32(2)));
        Assert.Throws<UndefinedResultException>(() => f.ToRing(Ring.Reals));
    }

    [Fact]
    public void ThePrimeFieldLeavesAGaloisField()
    {
        Ring<ulong> sixteen = Ring.Galois(2, 4);
        Assert.Equal(Ring.Mod32(2).Polynomial([1, 1, 0, 0, 1]), sixteen.MinimalPolynomial(2).ToRing(Ring.Mod32(2)));
        Assert.Throws<UndefinedResultException>(() => (sixteen.X + 2).ToRing(Ring.Mod32(2)));
        Assert.Throws<UndefinedResultException>(() => sixteen.X.ToRing(Ring.Mod32(3)));

        Polynomial<uint> y = Ring.Mod32(3).X;
        Ring<Polynomial<uint>> nine = (y * y + 1).ToModulus().Residues();
        Assert.Equal(y * y + 2, (nine.X * nine.X + 2).ToRing(y.Ring));
        Assert.Throws<UndefinedResultException>(() => (nine.X + y).ToRing(y.Ring));
    }

    [Fact]
    public void AMoveThatIsUndefinedThrows()
    {
        Assert.Throws<NotInvertibleException>(() => (X / 2).ToRing(Ring.Integers));
        Assert.Throws<NotInvertibleException>(() => (X / 2).ToRing(Ring.Mod32(6)));
        Assert.Throws<UndefinedResultException>(() => (X / 7).ToRing(Ring.Mod32(7)));
        Assert.Throws<UndefinedResultException>(() => Ring.Mod32(5).X.ToRing(Ring.Mod32(7)));
        Assert.Throws<UndefinedResultException>(() => Ring.Mod32(5).X.ToRing(Q));
        Assert.Throws<UndefinedResultException>(() => Ring.Reals.X.ToRing(Ring.Mod32(7)));
        Assert.Throws<UndefinedResultException>(() => (Ring.Complexes.X * Complex.ImaginaryOne).ToRing(Ring.Reals));
        Assert.Throws<OverflowException>(() => (X * (Rational)BigInteger.Pow(10, 400)).ToRing(Ring.Reals));
    }

    [Fact]
    public void GenericCodeComputesWithPolynomialsAndSeries()
    {
        Assert.Equal(Q.Polynomial([-3, 0, 1]), SquareLess(X, (Rational)3));
        Assert.Equal(Q.Series([-3, 0, 1], 4), SquareLess(X.ToSeries(3), (Rational)3));

        static TValue SquareLess<TValue, T>(TValue a, T b)
            where TValue : IMultiplyOperators<TValue, TValue, TValue>, ISubtractionOperators<TValue, T, TValue> =>
            a * a - b;
    }

    [Fact]
    public void AnIntegerBesideAPuiseuxSeriesNamesAnElement()
    {
        PowerSeries<ulong> x = Ring.Galois(2, 8).X.ToSeries(3);
        Assert.Equal(2 * x + 6, (2 * x.ToPuiseuxSeries() + 6).ToPowerSeries());
    }
}
