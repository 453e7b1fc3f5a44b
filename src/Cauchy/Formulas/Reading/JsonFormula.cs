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
        if (json.Word("type") == "falling")
            throw json.Error("These are coefficients of falling factorials, which a formula cannot use.");
        if (json.Word("type") == "root")
            return json.Number(json.Member("value"));
        if (json.Member("factors") is { ValueKind: JsonValueKind.Array } factors && json.Member("unit") is { } unit)
        {
            return new ProductSyntax([
                new Factor(json.Number(unit), Divides: false),
                .. factors.EnumerateArray().Select(Power),
            ]);
        }

        if ((json.Member("coefficients") ?? json.Member("values")) is { } list)
            return json.List(list, Precision());
        if (json.Member("denominator") is { } denominator)
        {
            var top = new Factor(json.List(json.Member("numerator")), Divides: false);
            var bottom = new Factor(json.List(denominator), Divides: true);
            return new ProductSyntax([top, bottom]);
        }

        if (Array.TrueForAll(PartsSyntax.Names, name => json.Member(name) is not null))
            return new PartsSyntax([.. PartsSyntax.Names.Select(name => json.List(json.Member(name)))]);
        if (json.Member("polynomials") is not null && json.Member("equation") is not null)
            throw json.Error("This is a rule without its terms. Guess again with --terms to save them.");
        return OnlyValue();
    }

    /// <summary>A series without its precision must not pass for a polynomial.</summary>
    private int? Precision() =>
        json.Member("precision") is not null || json.Word("type") == "series"
            ? json.Count(json.Root, "precision")
            : null;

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

    private Factor Power(JsonElement factor)
    {
        Syntax exponent = json.Number(json.Member(factor, "multiplicity"));
        Syntax basis = json.List(json.Member(factor, "coefficients"));
        return new Factor(new PowerSyntax(basis, exponent), Divides: false);
    }
}
