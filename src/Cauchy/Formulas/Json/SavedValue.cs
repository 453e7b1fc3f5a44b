using System.Globalization;
using System.Text.Json;
using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>Rebuilds a value, over the ring that it names, from what <see cref="JsonPrinter{T}"/> wrote.</summary>
internal sealed partial class SavedValue<T>
{
    private readonly JsonReader json;
    private readonly Ring<T> ring;

    public SavedValue(JsonReader json)
    {
        this.json = json;
        ring = FindRing(json.Word("ring") ?? throw json.Error("This object does not name its ring."));
    }

    public Ring<T> StatedRing => ring;

    /// <summary>The converter for a kind of value that is saved as an object.</summary>
    public static object Converter<TValue>(
        Func<TValue, Ring<T>> ringOf,
        Action<JsonPrinter<T>, TValue> write,
        Func<SavedValue<T>, TValue> read
    ) => ConverterFromJson(ringOf, write, json => read(new SavedValue<T>(json)));

    /// <summary>The same, for a value that finds its ring for itself.</summary>
    public static object ConverterFromJson<TValue>(
        Func<TValue, Ring<T>> ringOf,
        Action<JsonPrinter<T>, TValue> write,
        Func<JsonReader, TValue> read
    )
    {
        return new TextConverter<TValue>(Write, Read);

        string Write(TValue value)
        {
            Ring<T> ring = ringOf(value);
            _ = RebuildableName(ring);
            using var text = new StringWriter(CultureInfo.InvariantCulture);
            write(new JsonPrinter<T>(text, ring, new Formatter<T>(text, ring), default), value);
            return text.ToString();
        }

        TValue Read(string text)
        {
            using var json = new JsonReader(new SourceSpan(text), default);
            return read(json);
        }
    }

    /// <exception cref="NotSupportedException">The name would not lead back to the ring.</exception>
    public static string RebuildableName(Ring<T> ring)
    {
        string name = RingNames.Of(ring);
        return NestedJson.FindRing<T>(name) == ring
            ? name
            : throw new NotSupportedException(
                $"The ring {ring} cannot be rebuilt from JSON. Serialize the coefficients, from ToArray(), instead."
            );
    }

    public static Ring<T> FindRing(string name) =>
        NestedJson.FindRing<T>(name)
        ?? throw new FormatException(
            $"The ring {Ring<T>.Brief(name)} cannot be rebuilt with elements of type {typeof(T).Name}."
        );

    public Polynomial<T> Polynomial(string type = "polynomial")
    {
        Expect(type);
        return PolynomialOf(json.Member("coefficients"));
    }

    public PuiseuxOperand<T> Puiseux()
    {
        Expansion<T> body = json.Member("precision") is null ? Polynomial("puiseux") : Series("puiseux");
        return new PuiseuxOperand<T>(json.Exponents(), body);
    }

    public PowerSeries<T> Series(string type = "series")
    {
        Expect(type);
        int precision = json.Count(json.Root, "precision");
        T[] terms = Elements(json.Member("coefficients"));
        return terms.Length <= precision
            ? ring.Series<T>(terms, precision)
            : throw json.Error("This series has more terms than its precision.");
    }

    public PointSet<T> Points()
    {
        Expect("list");
        return ring.Points<T>(Elements(json.Member("values")));
    }

    public Factorization<T> Factorization()
    {
        Expect("factorization");
        T[] unit = Elements(new CoefficientsSyntax([json.Number(json.Member("unit"))]));
        (Polynomial<T>, int)[] factors = [.. json.Items(json.Member("factors")).Select(Factor)];
        return new Factorization<T>(ring.Polynomial<T>(unit), factors.AsReadOnly());
    }

    public LinearRecurrence<T> Recurrence()
    {
        Expect("linear");
        return RecurrenceFrom(Elements(json.Member("initial")));
    }

    public Guess<T> Guess()
    {
        string type = Expect("rational", "recurrence", "algebraic", "differential", "transformed");
        int spare = json.Count(json.Root, "spare");
        if (type == "rational")
            return new RationalGuess<T>(ShortestRecurrence(), spare);
        if (type == "transformed")
            return Transformed(spare);

        T[] terms = Elements(json.Member("values") ?? throw json.Error("This rule was saved without its terms."));
        T[][] polynomials = [.. Polynomials().Select(each => each.ToArray())];
        bool isRecurrence = type == "recurrence";
        if (polynomials.Length < 2 || polynomials[isRecurrence ? 0 : ^1].Length == 0)
            throw json.Error("This equation lacks its leading polynomial.");
        Guess<T>? guess = type switch
        {
            "recurrence" => RecurrenceGuess<T>.Restore(ring, terms, polynomials, spare),
            "algebraic" => AlgebraicGuess<T>.Restore(ring, terms, polynomials, spare),
            _ => DifferentialGuess<T>.Restore(ring, terms, polynomials, spare),
        };
        return guess ?? throw json.Error("These terms do not single out a solution of this equation.");
    }

    public PolynomialRoot Root()
    {
        Expect("root");
        int digits = PolynomialRoot.CheckDigits(json.Count(json.Root, "digits"), "digits");
        var rounding = Rounding.Decimal(digits, default);
        int multiplicity = json.Count(json.Root, "multiplicity");
        return new PolynomialRoot(Part("real", rounding), Part("imaginary", rounding), multiplicity, rounding);
    }

    public FormulaValue<T> Value() =>
        Expect(
            "polynomial",
            "series",
            "puiseux",
            "list",
            "integer",
            "parts",
            "factorization",
            "fractions",
            "closed",
            "growth"
        ) switch
        {
            "polynomial" => new Expansion<T>(Polynomial()),
            "series" => new Expansion<T>(Series()),
            "puiseux" => Puiseux(),
            "fractions" => new FractionsValue<T>(PartialFractions()),
            "closed" => new ClosedValue<T>(RationalFunction("closed"), default),
            "growth" => new GrowthValue<T>(
                new(
                    Real("constant"),
                    json.Count(json.Root, "power"),
                    Real("rate") ?? throw json.Error("The rate is missing.")
                )
            ),
            "list" => new ListValue<T>(Elements(json.Member("values"))),
            "integer" => new IntegerValue<T>(int.Parse(json.Word("value") ?? "", CultureInfo.InvariantCulture)),
            "parts" => Parts(json.Member("gcd") is null ? ["numerator", "denominator"] : PartsSyntax.Names),
            _ => new FactorsValue<T>(Factorization()),
        };

    private string Expect(params string[] types) =>
        json.Word("type") is { } type && types.Contains(type)
            ? type
            : throw json.Error($"The type of this object must be {string.Join(" or ", types)}.");

    private RootPart Part(string name, Rounding rounding)
    {
        Rational[] bounds = Array.ConvertAll(Elements(json.Member(name)), ring.Fractions!.ToRational);
        if (bounds is not [Rational lower, Rational upper] || lower > upper)
            throw json.Error($"The {name} part must be a lower and an upper bound.");
        Rounded value = rounding.Round(lower, default);
        return value == rounding.Round(upper, default)
            ? new RootPart(lower, upper, value)
            : throw json.Error($"The bounds on the {name} part do not round to the same digits.");
    }

    private PartsValue<T> Parts(string[] names) =>
        new([.. names.Select(name => (name, PolynomialOf(json.Member(name))))]);

    private (Polynomial<T>, int) Factor(JsonElement factor) =>
        (PolynomialOf(json.Member(factor, "coefficients")), json.Count(factor, "multiplicity"));

    private LinearRecurrence<T> ShortestRecurrence()
    {
        Polynomial<T> numerator = PolynomialOf(json.Member("numerator"));
        Polynomial<T> denominator = PolynomialOf(json.Member("denominator"));
        int order = Math.Max(denominator.Degree, numerator.Degree + 1);
        return RecurrenceFrom(order == 0 ? [] : (numerator.ToSeries(order) / denominator).ToArray());
    }

    private LinearRecurrence<T> RecurrenceFrom(T[] initial)
    {
        Polynomial<T> denominator = PolynomialOf(json.Member("denominator"));
        if (denominator.Degree > initial.Length || !ring.AreEqual(denominator[0], ring.One))
            throw json.Error("The denominator must start with 1, and each later term needs an initial term.");
        T[] coefficients = [.. Enumerable.Range(1, initial.Length).Select(k => ring.Negate(denominator[k]))];
        return ring.Recurrence<T>(coefficients, initial);
    }

    private Polynomial<T> PolynomialOf(JsonElement? list) => ring.Polynomial<T>(Elements(list));

    private T[] Elements(JsonElement? list) => Elements(json.List(list));

    private T[] Elements(CoefficientsSyntax numbers)
    {
        var request = new Request(new Formula(json.Source, numbers), default);
        T[] elements = new Evaluator<T>(ring).List(numbers, request)!;
        if (ring.Inexact is not { IsComplex: true } inexact)
            return elements;

        // Infinity*i and NaN*i are notations here. As products, they would spoil the real part.
        for (int i = 0; i < elements.Length; i++)
        {
            string text = json.Source.Text[numbers.Items[i].Start..numbers.Items[i].End];
            if (text is [.., 'y' or 'N', '*', 'i'])
                elements[i] = inexact.FromComplex(NonFinite(text.AsSpan()[..^2]));
        }

        return elements;
    }

    private static Complex NonFinite(ReadOnlySpan<char> parts)
    {
        int sign = Math.Max(0, parts.LastIndexOfAny('+', '-'));
        double real = sign == 0 ? 0 : double.Parse(parts[..sign], CultureInfo.InvariantCulture);
        return new Complex(real, double.Parse(parts[sign..], CultureInfo.InvariantCulture));
    }
}
