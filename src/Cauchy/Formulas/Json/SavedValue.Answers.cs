using System.Text.Json;

namespace Cauchy.Formulas;

// Rational functions, recurrences with polynomial coefficients, and transformed guesses.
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

    private TransformedGuess<T> Transformed(int spare)
    {
        T[] head = Elements(json.Member("head"));
        bool isKnown = Enum.TryParse(json.Word("transform"), ignoreCase: true, out SequenceTransform transform);
        bool fitsHead = transform == SequenceTransform.Tail ? head.Length > 0 : head.Length == transform.HeadLength();
        if (!isKnown || !Enum.IsDefined(transform) || !fitsHead || json.Member("inner") is not { } nested)
            throw json.Error("This rule needs a known transform, with its head and its inner rule.");
        using var reader = new JsonReader(new SourceSpan(nested.GetRawText()), default);
        Guess<T> inner = new SavedValue<T>(reader).Guess();
        return inner.Ring == ring
            ? new(transform, head, inner, spare)
            : throw json.Error("The inner rule has another ring.");
    }

    private double? Real(string name) =>
        json.Member(name) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : null;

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
