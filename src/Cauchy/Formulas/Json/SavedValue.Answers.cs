using System.Text.Json;

namespace Cauchy.Formulas;

// Rational functions, and recurrences with polynomial coefficients.
internal sealed partial class SavedValue<T>
{
    public RationalFunction<T> RationalFunction(string type = "parts")
    {
        Expect(type);
        return PolynomialOf(json.Member("numerator")).Over(PolynomialOf(json.Member("denominator")));
    }

    public PartialFractions<T> PartialFractions()
    {
        Expect("fractions");
        return new(PolynomialOf(json.Member("polynomial")), json.Items(json.Member("terms")).Select(Fraction));
    }

    public PolynomialRecurrence<T> PolynomialRecurrence()
    {
        Expect("holonomic");
        return ring.PolynomialRecurrence<T>(Polynomials(), Elements(json.Member("initial")));
    }

    private Polynomial<T>[] Polynomials() =>
        [.. json.Items(json.Member("polynomials")).Select(each => PolynomialOf(each))];

    private (Polynomial<T>, Polynomial<T>, int) Fraction(JsonElement term)
    {
        Polynomial<T> numerator = PolynomialOf(json.Member(term, "numerator"));
        Polynomial<T> factor = PolynomialOf(json.Member(term, "factor"));
        int power = json.Count(term, "power");
        return !numerator.IsZero && numerator.Degree < factor.Degree && power > 0
            ? (numerator, factor, power)
            : throw json.Error("A fraction needs a numerator of lower degree than its factor, and a positive power.");
    }
}
