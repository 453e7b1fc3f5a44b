using Cauchy.Formulas;

namespace Cauchy;

// How rational functions, closed forms and recurrences go to JSON and back.
[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class RationalFunction<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<RationalFunction<T>>(
            value => value.Ring,
            (json, value) =>
                json.Write(new PartsValue<T>(("numerator", value.Numerator), ("denominator", value.Denominator)), "x"),
            saved => saved.RationalFunction()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PartialFractions<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<PartialFractions<T>>(
            value => value.Polynomial.Ring,
            (json, value) => json.Write(value, "x"),
            saved => saved.PartialFractions()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class ClosedForm
{
    internal static object MakeJsonConverter() =>
        SavedValue<Rational>.Converter<ClosedForm>(
            _ => Ring.Rationals,
            (json, value) => json.Write(value, value.Function),
            saved => saved.RationalFunction("closed").ToClosedForm()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PolynomialRecurrence<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<PolynomialRecurrence<T>>(
            value => value.Ring,
            (json, value) => json.Write(value),
            saved => saved.PolynomialRecurrence()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed partial class DifferentialGuess<T>;

[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed partial class TransformedGuess<T>;
