using System.Text;
using System.Text.Json;

namespace Cauchy.Formulas;

/// <summary>
/// Takes members and numbers out of the JSON that <see cref="JsonPrinter{T}"/> writes, with their places.
/// </summary>
internal sealed class JsonReader : IDisposable
{
    private const string NotAnObject = "This is not one valid JSON object.";

    private readonly JsonDocument document;
    private readonly CancellationToken token;

    // A parsed document keeps no positions, so each value is looked for in the text, from here on.
    private int position;

    // The letters of a nested ring, and how many arrays within one element are open.
    private string[]? letters;
    private int depth;

    public JsonReader(SourceSpan source, CancellationToken token)
    {
        this.token = token;
        Source = new SourceSpan(Numerals.WithoutEscapes(source.Text), source.FileName).At(source.Start, source.End);
        position = source.Start;
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            document = JsonDocument.Parse(Text.AsMemory(source.Start, source.Length), options);
        }
        catch (JsonException error)
        {
            position = PositionOf(error);
            throw Error(NotAnObject);
        }
    }

    public SourceSpan Source { get; }

    public JsonElement Root =>
        document.RootElement.ValueKind == JsonValueKind.Object ? document.RootElement : throw Error(NotAnObject);

    /// <summary>The letters of the ring that the object names, from the innermost out.</summary>
    public string[] Letters => letters ??= NestedJson.LettersOf(Word("ring"));

    private string Text => Source.Text;

    public void Dispose() => document.Dispose();

    /// <summary>A member of the root that is not null.</summary>
    public JsonElement? Member(string name) => Member(Root, name);

    /// <summary>A member that is not null. Its name may have other capitals, or blanks around it.</summary>
    public JsonElement? Member(JsonElement element, string name)
    {
        if (element.ValueKind != JsonValueKind.Object)
            return null;
        JsonElement? found = null;
        foreach (JsonProperty member in element.EnumerateObject())
        {
            if (!member.Name.Trim().Equals(name, StringComparison.OrdinalIgnoreCase))
                continue;
            if (found is { } earlier && earlier.GetRawText() != member.Value.GetRawText())
                throw Error($"This object has \"{name}\" twice, and it is unclear which to read.");
            found = member.Value;
        }

        return found?.ValueKind == JsonValueKind.Null ? null : found;
    }

    /// <summary>A member of the root that is a string.</summary>
    public string? Word(string name) =>
        Member(name) is { ValueKind: JsonValueKind.String } word ? word.GetString() : null;

    /// <summary>A number, or in a nested ring, an array of them.</summary>
    public Syntax Number(JsonElement? element)
    {
        if (element is { ValueKind: JsonValueKind.Array } row && depth < Letters.Length)
        {
            depth++;
            CoefficientsSyntax coefficients = List(row);
            string letter = Letters[^depth];
            depth--;
            return NestedJson.InLetter(coefficients, letter, position);
        }

        string raw = element?.GetRawText() ?? throw Error("A number is missing from this object.");
        int next = Find(raw, position);
        position = next >= 0 ? next : Find(raw, Source.Start);
        if (!Numerals.IsNumber(raw.Trim('"').Trim()))
            throw Error($"{Ring<int>.Brief(raw)} is not a number.");

        int quotes = raw[0] == '"' ? 1 : 0;
        int start = position + quotes;
        position += raw.Length;
        return Parser.ParseNumber(Source, start, position - quotes, token);
    }

    public JsonElement.ArrayEnumerator Items(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } items
            ? items.EnumerateArray()
            : throw Error("A list of numbers is missing from this object.");

    public CoefficientsSyntax List(JsonElement? list, int? precision = null)
    {
        JsonElement.ArrayEnumerator items = Items(list);
        token.ThrowIfCancellationRequested();
        string raw = list!.Value.GetRawText();
        int next = Find(raw, position);
        position = next >= 0 ? next : Find(raw, Source.Start);
        return new CoefficientsSyntax([.. items.Select(item => Number(item))], 0, precision);
    }

    /// <summary>A length or another small whole number, however it is spelled: 3, 3.0 or "3".</summary>
    public int Count(JsonElement owner, string name) =>
        Rational.TryParse(Member(owner, name)?.ToString(), out Rational count)
        && Rational.IsInteger(count)
        && count >= 0
        && count <= Limits.Length
            ? (int)count.Numerator
            : throw Error($"The {name} must be a whole number from 0 to 2^27.");

    /// <summary>The exponents of a series with negative or fractional powers.</summary>
    public PowerGrid Exponents() =>
        Rational.TryParse(Member("lowest")?.ToString(), out Rational lowest)
        && Rational.TryParse(Member("step")?.ToString(), out Rational step)
        && step > 0
            ? new PowerGrid(lowest, step)
            : throw Error("This series needs its lowest exponent, and a positive step.");

    public FormatException Error(string message) => Source.Error(message, position, position + 1);

    private int Find(string raw, int from) => Text.IndexOf(raw, from, Source.End - from, StringComparison.Ordinal);

    /// <summary>The parser counts lines, and bytes of UTF-8 within a line.</summary>
    private int PositionOf(JsonException error)
    {
        int lineStart = Source.Start;
        for (long line = 0; line < error.LineNumber; line++)
            lineStart = Text.IndexOf('\n', lineStart) + 1;
        byte[] rest = Encoding.UTF8.GetBytes(Text[lineStart..]);
        int bytes = (int)Math.Min(error.BytePositionInLine ?? 0, rest.Length);
        return lineStart + Encoding.UTF8.GetCharCount(rest, 0, bytes);
    }
}
