using System.Globalization;
using Cauchy.Formulas;

namespace Cauchy;

// How each public value goes to JSON and back. CauchyJsonConverter finds these methods. They return an
// object, which keeps System.Text.Json out of the types' signatures.
[JsonConverter(typeof(CauchyJsonConverter))]
public readonly partial struct Rational
{
    internal static object MakeJsonConverter() =>
        new TextConverter<Rational>(value => value.ToString(), text => Parse(text, CultureInfo.InvariantCulture));
}

[JsonConverter(typeof(CauchyJsonConverter))]
public readonly partial struct ModInt<TModulus>
{
    internal static object MakeJsonConverter() =>
        new TextConverter<ModInt<TModulus>>(
            value => value.ToString(),
            text => new(BigInteger.Parse(text, CultureInfo.InvariantCulture))
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public abstract partial class Ring<T>
{
    internal static object MakeJsonConverter() =>
        new TextConverter<Ring<T>>(SavedValue<T>.RebuildableName, SavedValue<T>.FindRing);
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class Polynomial<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<Polynomial<T>>(
            value => value.Ring,
            (json, value) => json.Write(new Expansion<T>(value), "x"),
            saved => saved.Polynomial()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PowerSeries<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<PowerSeries<T>>(
            value => value.Ring,
            (json, value) => json.Write(new Expansion<T>(value), "x"),
            saved => saved.Series()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PuiseuxSeries<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<PuiseuxSeries<T>>(
            value => value.Ring,
            (json, value) => json.Write(new PuiseuxOperand<T>(value.Grid, value.Terms), "x"),
            saved => (PuiseuxSeries<T>)saved.Puiseux().ToPublic()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class LazySeries<T>
{
    internal static object MakeJsonConverter()
    {
        const string Reason = "A lazy series has no end, and so no JSON. Use a PowerSeries, from ToSeries(n).";
        return new TextConverter<LazySeries<T>>(
            _ => throw new NotSupportedException(Reason),
            _ => throw new NotSupportedException(Reason)
        );
    }
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class FallingFactorialPolynomial<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<FallingFactorialPolynomial<T>>(
            value => value.Ring,
            (json, value) => json.WriteFalling(value.terms),
            saved => new(saved.Polynomial("falling"))
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class Factorization<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<Factorization<T>>(
            value => value.constant.Ring,
            (json, value) => json.Write(new FactorsValue<T>(value), "x"),
            saved => saved.Factorization()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PointSet<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<PointSet<T>>(
            value => value.Ring,
            (json, value) => json.Write(new ListValue<T>(value.points), "x"),
            saved => saved.Points()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PolynomialModulus<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<PolynomialModulus<T>>(
            value => value.Polynomial.Ring,
            (json, value) => json.Write(new Expansion<T>(value.Polynomial), "x"),
            saved => saved.Polynomial().ToModulus()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class LinearRecurrence<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<LinearRecurrence<T>>(
            value => value.Ring,
            (json, value) => json.Write(value),
            saved => saved.Recurrence()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class FormulaResult<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.ConverterFromJson<FormulaResult<T>>(
            value => value.ring,
            (json, value) => json.Write(value.value, value.Variable),
            FromJson
        );

    /// <summary>The result of a formula in two letters names a ring that is built on the formula's own.</summary>
    private static FormulaResult<T> FromJson(JsonReader json)
    {
        string variable = json.Word("variable") ?? "x";
        var letter = new Letter(
            Spelling.IsName(variable) ? variable : throw json.Error("The variable must be a letter.")
        );
        if (json.Word("ring") is [.. string below, '[', _, ']'] && NestedJson.FindRing<T>(below) is { } inner)
        {
            var nested = new SavedValue<Polynomial<T>>(json);
            return new(inner, new TwoVariableValue<T>(nested.StatedRing, nested.Value()), letter);
        }

        var saved = new SavedValue<T>(json);
        return new(saved.StatedRing, saved.Value(), letter);
    }
}

[JsonConverter(typeof(CauchyJsonConverter))]
public abstract partial class Guess<T>
{
    internal static object MakeJsonConverter() =>
        SavedValue<T>.Converter<Guess<T>>(
            value => value.Ring,
            (json, value) => json.Write(value, value.StartingTerms),
            saved => saved.Guess()
        );
}

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class PolynomialRoot
{
    internal static object MakeJsonConverter() =>
        SavedValue<Rational>.Converter<PolynomialRoot>(
            _ => Ring.Rationals,
            (json, value) => json.WriteRoot(value, value.rounding.Digits),
            saved => saved.Root()
        );
}

// The serializer does not look for the attribute on a base class.
[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class RationalGuess<T>;

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class RecurrenceGuess<T>;

[JsonConverter(typeof(CauchyJsonConverter))]
public sealed partial class AlgebraicGuess<T>;
