namespace Cauchy.Tests;

/// <summary>The exact rings whose elements print as numbers.</summary>
public abstract class NumberConformance<T>(Ring<T> ring, int longest) : ExactConformance<T>(ring, longest)
{
    [Fact]
    public void PrintingAndParsingRoundTrip() =>
        Check(draw =>
        {
            Polynomial<T> polynomial = draw.Polynomial();
            Assert.Equal(polynomial, Ring.ParsePolynomial(polynomial.ToString()));

            PowerSeries<T> series = draw.Series(draw.Length());
            Assert.Equal(series, Ring.ParseSeries(series.ToString()));
        });

    [Fact]
    public void IntegersAreUnitsUnlessTheyShareAFactorWithTheCharacteristic() =>
        Check(draw =>
        {
            BigInteger integer = draw.Natural(draw.Pick(3, 70)) + 2;
            bool isUnit = Ring.Characteristic.IsZero
                ? Ring.TryInvert(Ring.FromInteger(2), out _)
                : BigInteger.GreatestCommonDivisor(integer, Ring.Characteristic).IsOne;
            Assert.Equal(isUnit, Ring.TryInvert(Ring.FromInteger(integer), out T inverse));
            if (isUnit)
                Assert.Equal(Ring.One, Ring.Multiply(Ring.FromInteger(integer), inverse));
        });

    [Fact]
    public void ResultantsAgreeWithTheIntegers() =>
        Check(draw =>
        {
            BigInteger[] a = Monic();
            BigInteger[] b = Monic();
            Ring<Rational> rationals = Cauchy.Ring.Rationals;
            Rational expected = Schoolbook.Resultant(rationals.Polynomial(a), rationals.Polynomial(b));
            Assert.Equal(Ring.FromInteger(expected.Numerator), InRing(a).Resultant(InRing(b)));

            BigInteger[] Monic() => [.. Enumerable.Range(0, draw.Between(1, 9)).Select(_ => draw.Integer(12)), 1];

            Polynomial<T> InRing(BigInteger[] integers) =>
                draw.Ring.Polynomial<T>([.. integers.Select(Ring.FromInteger)]);
        });

    [Fact]
    public void AUnitModuloAPolynomialHasItsInverseFound() =>
        Check(draw =>
        {
            Polynomial<T> a = draw.Divisor(draw.Between(1, 6));
            Polynomial<T> inverse = draw.Divisor(draw.Between(2, 7));
            Polynomial<T> modulus = a * inverse - 1;
            Assert.Equal(inverse % modulus, a.InverseMod(modulus));
        });
}
