using System.Text.Json;

namespace Cauchy.Formulas;

/// <summary>
/// Converts a value by way of a text: a whole JSON object, or the content of a string. A key is that text.
/// </summary>
internal sealed class TextConverter<TValue>(Func<TValue, string> write, Func<string, TValue> read)
    : JsonConverter<TValue>
{
    public override bool CanConvert(Type typeToConvert) => typeof(TValue).IsAssignableFrom(typeToConvert);

    public override TValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
            return Parse(reader.GetString()!, typeToConvert);
        using var document = JsonDocument.ParseValue(ref reader);
        return Parse(document.RootElement.GetRawText(), typeToConvert);
    }

    public override void Write(Utf8JsonWriter writer, TValue value, JsonSerializerOptions options)
    {
        string text = write(value);
        if (text is not ['{', ..])
        {
            writer.WriteStringValue(text);
        }
        else if (writer.Options.Indented)
        {
            using var document = JsonDocument.Parse(text);
            document.WriteTo(writer);
        }
        else
        {
            writer.WriteRawValue(text);
        }
    }

    public override TValue ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Parse(reader.GetString()!, typeToConvert);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, TValue value, JsonSerializerOptions options) =>
        writer.WritePropertyName(write(value));

    private TValue Parse(string text, Type wanted)
    {
        try
        {
            TValue value = read(text);
            return wanted.IsInstanceOfType(value) ? value : throw new FormatException($"This is not a {wanted.Name}.");
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
        {
            throw new JsonException(error.Message, error);
        }
    }
}
