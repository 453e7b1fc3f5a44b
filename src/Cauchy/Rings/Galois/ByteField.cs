namespace Cauchy.Rings;

internal readonly struct ByteArithmetic(GaloisDefinition definition) : IArithmetic<ulong>
{
    public ByteFactor[] Factors { get; } = ByteFactor.Tabulate(new BinaryModulus(definition.Degree, definition.Tail));

    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => definition.Check(a);

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => a ^ b;

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => a ^ b;

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => Factors[b].Times((byte)a);
}

/// <summary>GF(2^k) for k up to 8, where a product with one element runs on vectors of bytes.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class ByteField(GaloisDefinition definition, VectorWidth width)
    : BinaryField<ByteArithmetic>(definition, new(definition), Thresholds.ByteField, width)
{
    private readonly ByteLoops bytes = ByteLoops.For(width);

    internal override void Scale(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        Combine(a, factor, a, 0, destination);

    internal override void AddScaled(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        Combine(a, factor, destination, 1, destination);

    internal override void Combine(
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    ) => bytes.Combine(a, Arithmetic.Factors[alpha], b, Arithmetic.Factors[beta], destination);

    private protected override void DirectProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        CheckCancellation();
        bytes.Product(Arithmetic.Factors, a, b, start, destination);
    }
}
