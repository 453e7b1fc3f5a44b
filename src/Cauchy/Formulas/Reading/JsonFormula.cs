using System.Text;
using System.Text.Json;

namespace Cauchy.Formulas;

/// <summary>Reads the objects that <see cref="JsonPrinter{T}"/> writes, and any with one list of numbers.</summary>
internal sealed class JsonFormula(SourceSpan source, CancellationToken token)
{
    private readonly string text = source.Text;

    // A parsed document keeps no positions, so each value is looked for in the text, from here on.
    private int position = source.Start;

    public Syntax Read()
    {
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            using var document = JsonDocument.Parse(text.AsMemory(source.Start, source.Length), options);
            return Read(document.RootElement);
        }
        catch (JsonException error)
        {
            position = PositionOf(error);
            throw Error("This is not one valid JSON object.");
        }
    }

    private static JsonElement? Member(JsonElement element, string name)
    {
        if (element.ValueKind != JsonValueKind.Object)
            return null;
        return element.TryGetProperty(name, out JsonElement member) && member.ValueKind != JsonValueKind.Null
            ? member
            : null;
    }

    private Syntax Read(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object)
            throw Error("This is not one valid JSON object.");
        if (Member(root, "factors") is { ValueKind: JsonValueKind.Array } factors && Member(root, "unit") is { } unit)
        {
            return new ProductSyntax([
                new Factor(Number(unit), Divides: false),
                .. factors.EnumerateArray().Select(Power),
            ]);
        }

        JsonElement? list = Member(root, "coefficients") ?? Member(root, "values");
        if (list is not null)
            return List(list, Member(root, "precision"));
        if (Member(root, "denominator") is { } denominator)
        {
            var top = new Factor(List(Member(root, "numerator")), Divides: false);
            var bottom = new Factor(List(denominator), Divides: true);
            return new ProductSyntax([top, bottom]);
        }

        return OnlyValue(root);
    }

    private Syntax OnlyValue(JsonElement root)
    {
        JsonProperty[] lists =
        [
            .. root.EnumerateObject().Where(member => member.Value.ValueKind == JsonValueKind.Array),
        ];
        if (lists.Length == 1)
            return List(lists[0].Value);
        if (lists.Length == 0)
            return Number(Member(root, "value") ?? throw Error("This object has no list of numbers."));
        string names = string.Join(", ", lists.Select(member => member.Name));
        throw Error($"This object has several lists ({names}). Name the one to read \"coefficients\".");
    }

    private Factor Power(JsonElement factor)
    {
        Syntax basis = List(Member(factor, "coefficients"));
        Syntax exponent = Number(Member(factor, "multiplicity"));
        return new Factor(new PowerSyntax(basis, exponent), Divides: false);
    }

    private Syntax Number(JsonElement? element)
    {
        string raw = element?.GetRawText() ?? throw Error("A number is missing from this object.");
        int next = Find(raw, position);
        position = next >= 0 ? next : Find(raw, source.Start);
        if (!Numerals.IsNumber(raw.Trim('"').Trim()))
            throw Error($"{Ring<int>.Brief(raw)} is not a number.");

        int quotes = raw[0] == '"' ? 1 : 0;
        int start = position + quotes;
        position += raw.Length;
        return Parser.ParseNumber(source, start, position - quotes, token);
    }

    private CoefficientsSyntax List(JsonElement? list, JsonElement? precision = null)
    {
        if (list is not { ValueKind: JsonValueKind.Array } items)
            throw Error("A list of numbers is missing from this object.");
        int? known = precision is { } given ? Precision(given) : null;
        token.ThrowIfCancellationRequested();
        position = Find(items.GetRawText(), source.Start);
        return new CoefficientsSyntax([.. items.EnumerateArray().Select(item => Number(item))], 0, known);
    }

    private int Precision(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number
        && element.TryGetInt32(out int terms)
        && terms is >= 0 and <= Limits.Length
            ? terms
            : throw Error("The precision must be a whole number from 0 to 2^27.");

    private int Find(string raw, int from) => text.IndexOf(raw, from, source.End - from, StringComparison.Ordinal);

    /// <summary>The parser counts lines, and bytes of UTF-8 within a line.</summary>
    private int PositionOf(JsonException error)
    {
        int lineStart = source.Start;
        for (long line = 0; line < error.LineNumber; line++)
            lineStart = text.IndexOf('\n', lineStart) + 1;
        byte[] rest = Encoding.UTF8.GetBytes(text[lineStart..]);
        int bytes = (int)Math.Min(error.BytePositionInLine ?? 0, rest.Length);
        return lineStart + Encoding.UTF8.GetCharCount(rest, 0, bytes);
    }

    private FormatException Error(string message) => source.Error(message, position, position + 1);
}
