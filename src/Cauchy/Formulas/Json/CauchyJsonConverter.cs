using System.ComponentModel;
using System.Text.Json;
using Cauchy.Formulas;

namespace Cauchy;

/// <summary>
/// Reads and writes the library's values in the format of <see cref="OutputFormat.Json"/>. Each type names it in an
/// attribute, so it needs no registering; it is public for the sake of source-generated serializer contexts.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CauchyJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => ConverterMakers.For(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)ConverterMakers.For(typeToConvert)?.Invoke(null, null);
}
