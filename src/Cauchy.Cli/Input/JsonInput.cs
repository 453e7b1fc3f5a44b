using System.Text;
using System.Text.Json;

namespace Cauchy.Cli;

/// <summary>Reads the objects that the tool writes, and any other object with a single list of numbers.</summary>
internal static class JsonInput
{
    public static Syntax Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            return Read(document.RootElement, text);
        }
        catch (JsonException error)
        {
            int start = 0;
            for (long line = 0; line < error.LineNumber; line++) start = text.IndexOf('\n', start) + 1;
            start += Encoding.UTF8.GetCharCount(
                Encoding.UTF8.GetBytes(text[start..]).AsSpan().Slice(0, (int)Math.Min(error.BytePositionInLine ?? 0, Encoding.UTF8.GetByteCount(text.AsSpan(start)))));
            throw Blame.On(new FormatException("This is not one valid JSON object."), start, start + 1);
        }
    }

    private static Syntax Read(JsonElement root, string text)
    {
        var reader = new Cursor(text);
        if (Member(root, "factors") is { ValueKind: JsonValueKind.Array } factors && Member(root, "unit") is { } unit)
        {
            return new ProductSyntax([new(reader.Number(unit), false), .. factors.EnumerateArray().Select(factor => new Factor(
                new PowerSyntax(reader.List(Member(factor, "coefficients")), reader.Number(Member(factor, "multiplicity"))), false))]);
        }

        if ((Member(root, "coefficients") ?? Member(root, "values")) is { } list) return reader.List(list, Member(root, "precision"));
        if (Member(root, "denominator") is { } denominator)
        {
            return new ProductSyntax([new(reader.List(Member(root, "numerator")), false), new(reader.List(denominator), true)]);
        }

        JsonProperty[] lists = [.. root.EnumerateObject().Where(member => member.Value.ValueKind == JsonValueKind.Array)];
        if (lists.Length == 0 && Member(root, "value") is { } value) return reader.Number(value);
        return lists.Length == 1 ? reader.List(lists[0].Value) : throw reader.Error(lists.Length == 0
            ? "This object has no list of numbers."
            : $"This object has several lists ({string.Join(", ", lists.Select(member => member.Name))}). Name the one to read \"coefficients\".");
    }

    private static JsonElement? Member(JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out JsonElement member) && member.ValueKind != JsonValueKind.Null ? member : null;

    /// <summary>Finds each value in the text, since a parsed document keeps no positions.</summary>
    private sealed class Cursor(string text)
    {
        private int position;

        public FormatException Error(string message) => Blame.On(new FormatException(message), position, position + 1);

        public Syntax Number(JsonElement? element)
        {
            string raw = element?.GetRawText() ?? throw Error("A number is missing from this object.");
            int found = text.IndexOf(raw, position, StringComparison.Ordinal), quotes = raw[0] == '"' ? 1 : 0;
            position = found >= 0 ? found : text.IndexOf(raw, StringComparison.Ordinal);
            if (!NumberList.IsNumber(raw.Trim('"').Trim())) throw Error($"{Ring<int>.Brief(raw)} is not a number.");
            return Parser.Parse(text, _ => false, position + quotes, (position += raw.Length) - quotes);
        }

        public CoefficientsSyntax List(JsonElement? list, JsonElement? precision = null)
        {
            if (list is not { ValueKind: JsonValueKind.Array } items) throw Error("A list of numbers is missing from this object.");
            int? known = precision is null ? null
                : precision.Value.ValueKind == JsonValueKind.Number && precision.Value.TryGetInt32(out int n) && n is >= 0 and <= Kernels.Limits.Length ? n
                : throw Error("The precision must be a whole number from 0 to 2^27.");
            position = text.IndexOf(items.GetRawText(), StringComparison.Ordinal);
            return new([.. items.EnumerateArray().Select(item => Number(item))], 0, known);
        }
    }
}
