using System.Text.Json;

namespace Cauchy.Formulas;

/// <summary>
/// Makes a formula of an object that <see cref="JsonPrinter{T}"/> wrote, or any with one list of numbers.
/// </summary>
internal sealed class JsonFormula(JsonReader json)
{
    public static Formula Parse(SourceSpan source, CancellationToken token)
    {
        using var json = new JsonReader(source, token);
        return new Formula(source, new JsonFormula(json).Read()) { StatedRing = json.Word("ring") };
    }

    private Syntax Read()
    {
        if (NestedJson.HasModulus(json.Word("ring")))
            throw json.Error("These coefficients are residues of a polynomial, which a formula would not reduce.");
        if (json.Word("type") == "falling")
            throw json.Error("These are coefficients of falling factorials, which a formula cannot use.");
        if (json.Word("type") == "root")
            return json.Number(json.Member("value"));
        if (json.Word("type") == "fractions")
        {
            return new SumSyntax([
                Polynomial(json.Member("polynomial")),
                .. json.Items(json.Member("terms")).Select(Fraction),
            ]);
        }

        if (json.Word("type") == "puiseux")
            return Puiseux(json.Exponents());
        if (json.Member("factors") is { ValueKind: JsonValueKind.Array } factors && json.Member("unit") is { } unit)
        {
            return new ProductSyntax([
                new Factor(json.Number(unit), Divides: false),
                .. factors.EnumerateArray().Select(Power),
            ]);
        }

        if (json.Letters.Length > 0 && json.Member("values") is { } values)
            return new ListSyntax(0, 0, json.List(values).Items);
        if ((json.Member("coefficients") ?? json.Member("values")) is { } list)
            return Polynomial(list, Precision());
        if (json.Member("denominator") is { } denominator)
        {
            var top = new Factor(Polynomial(json.Member("numerator")), Divides: false);
            var bottom = new Factor(Polynomial(denominator), Divides: true);
            return new ProductSyntax([top, bottom]);
        }

        if (Array.TrueForAll(PartsSyntax.Names, name => json.Member(name) is not null))
            return new PartsSyntax([.. PartsSyntax.Names.Select(name => Polynomial(json.Member(name)))]);
        if ((json.Member("polynomials") ?? json.Member("inner")) is not null && json.Member("equation") is not null)
            throw json.Error("This is a rule without its terms. Guess again with --terms to save them.");
        return OnlyValue();
    }

    /// <summary>With a second letter, it matters which letter the main one was.</summary>
    private Syntax Polynomial(JsonElement? list, int? precision = null)
    {
        CoefficientsSyntax coefficients = json.List(list, precision);
        if (json.Letters.Length == 0)
            return coefficients;
        string variable = json.Word("variable") ?? "x";
        if (variable is not [char letter] || !char.IsLetter(letter))
            throw json.Error("The variable must be a letter.");

        // A zero has no terms, and would come back without its letters.
        int place = json.Source.Start;
        Syntax zero = NestedJson.InLetter(new([new NumberSyntax(place, place, 0)]), json.Letters[^1], place);
        return new SumSyntax([
            NestedJson.InLetter(new([zero]), variable, place),
            NestedJson.InLetter(coefficients, variable, place),
        ]);
    }

    /// <summary>A series without its precision must not pass for a polynomial.</summary>
    private int? Precision() =>
        json.Member("precision") is not null || json.Word("type") == "series"
            ? json.Count(json.Root, "precision")
            : null;

    private Syntax Puiseux(PowerGrid grid)
    {
        var terms = new CallSyntax("compose", 0, 0, Polynomial(json.Member("coefficients")), Power(grid.Step));
        var known = new ProductSyntax([new(Power(grid.Offset), Divides: false), new(terms, Divides: false)]);
        return Precision() is int count ? new SumSyntax([known, new CallSyntax("O", 0, 0, Power(grid[count]))]) : known;

        static PowerSyntax Power(Rational exponent) => new(new VariableSyntax(0, 0), new NumberSyntax(0, 0, exponent));
    }

    private Syntax OnlyValue()
    {
        JsonProperty[] lists =
        [
            .. json.Root.EnumerateObject().Where(member => member.Value.ValueKind == JsonValueKind.Array),
        ];
        if (lists.Length == 1)
            return json.List(lists[0].Value);
        if (lists.Length == 0)
            return json.Number(json.Member("value") ?? throw json.Error("This object has no list of numbers."));
        string names = string.Join(", ", lists.Select(member => member.Name));
        throw json.Error($"This object has several lists ({names}). Name the one to read \"coefficients\".");
    }

    private ProductSyntax Fraction(JsonElement term)
    {
        var bottom = new PowerSyntax(Polynomial(json.Member(term, "factor")), json.Number(json.Member(term, "power")));
        return new([new(Polynomial(json.Member(term, "numerator")), Divides: false), new(bottom, Divides: true)]);
    }

    private Factor Power(JsonElement factor)
    {
        Syntax exponent = json.Number(json.Member(factor, "multiplicity"));
        Syntax basis = Polynomial(json.Member(factor, "coefficients"));
        return new Factor(new PowerSyntax(basis, exponent), Divides: false);
    }
}
