namespace Cauchy.Rings;

internal readonly struct BinaryArithmetic(GaloisDefinition definition) : IArithmetic<ulong>
{
    private readonly BinaryModulus m = new(definition.Degree, definition.Tail);

    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => definition.Check(a);

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => a ^ b;

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => a ^ b;

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => m.Multiply(a, b);
}

/// <summary>GF(2^k) for k from 9 to 64.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class WideBinaryField(GaloisDefinition definition, VectorWidth width)
    : BinaryField<BinaryArithmetic>(definition, new(definition), Thresholds.GaloisField, width);
