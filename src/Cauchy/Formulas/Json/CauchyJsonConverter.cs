using System.ComponentModel;
using System.Reflection;
using System.Text.Json;

namespace Cauchy;

/// <summary>
/// Reads and writes the library's values in the format of <see cref="OutputFormat.Json"/>. Each type names it in an
/// attribute, so it needs no registering; it is public for the sake of source-generated serializer contexts.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CauchyJsonConverter : JsonConverterFactory
{
    private const string Maker = "MakeJsonConverter";
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static;

    // Each type makes its own converter, and is named here so that trimming and Native AOT keep that method.
    private static readonly MethodInfo[] Makers =
    [
        typeof(Rational).GetMethod(Maker, Hidden)!,
        typeof(ModInt<>).GetMethod(Maker, Hidden)!,
        typeof(Ring<>).GetMethod(Maker, Hidden)!,
        typeof(Polynomial<>).GetMethod(Maker, Hidden)!,
        typeof(PowerSeries<>).GetMethod(Maker, Hidden)!,
        typeof(PuiseuxSeries<>).GetMethod(Maker, Hidden)!,
        typeof(LazySeries<>).GetMethod(Maker, Hidden)!,
        typeof(FallingFactorialPolynomial<>).GetMethod(Maker, Hidden)!,
        typeof(Factorization<>).GetMethod(Maker, Hidden)!,
        typeof(PointSet<>).GetMethod(Maker, Hidden)!,
        typeof(PolynomialModulus<>).GetMethod(Maker, Hidden)!,
        typeof(LinearRecurrence<>).GetMethod(Maker, Hidden)!,
        typeof(PolynomialRecurrence<>).GetMethod(Maker, Hidden)!,
        typeof(RationalFunction<>).GetMethod(Maker, Hidden)!,
        typeof(PartialFractions<>).GetMethod(Maker, Hidden)!,
        typeof(ClosedForm).GetMethod(Maker, Hidden)!,
        typeof(Guess<>).GetMethod(Maker, Hidden)!,
        typeof(PolynomialRoot).GetMethod(Maker, Hidden)!,
        typeof(FormulaResult<>).GetMethod(Maker, Hidden)!,
    ];

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => MakerFor(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)MakerFor(typeToConvert)?.Invoke(null, null);

    private static MethodInfo? MakerFor(Type? type)
    {
        if (type is null)
            return null;
        Type definition = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        MethodInfo? maker = Array.Find(Makers, each => each.DeclaringType == definition);
        return maker is null ? MakerFor(type.BaseType) : (MethodInfo)type.GetMemberWithSameMetadataDefinitionAs(maker);
    }
}
