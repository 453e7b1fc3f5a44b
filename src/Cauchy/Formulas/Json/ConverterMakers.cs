using System.Reflection;

namespace Cauchy.Formulas;

/// <summary>
/// Finds the method that makes a type's JSON converter. It stands apart from <see cref="CauchyJsonConverter"/>, which
/// attributes name, so that a trimmed program that never serializes keeps none of these methods.
/// </summary>
internal static class ConverterMakers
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

    public static MethodInfo? For(Type? type)
    {
        if (type is null)
            return null;
        Type definition = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        MethodInfo? maker = Array.Find(Makers, each => each.DeclaringType == definition);
        return maker is null ? For(type.BaseType) : (MethodInfo)type.GetMemberWithSameMetadataDefinitionAs(maker);
    }
}
