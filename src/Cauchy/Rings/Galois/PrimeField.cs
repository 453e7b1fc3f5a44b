namespace Cauchy.Rings;

internal readonly struct PrimeArithmetic(GaloisDefinition definition) : IArithmetic<ulong>
{
    private readonly Modulus64 m = new(definition.Prime);

    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => definition.Check(a);

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => m.Add(a, b);

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => m.Subtract(a, b);

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => m.Multiply(a, b);
}

/// <summary>GF(p), which has the products of the residues modulo p but does not reduce what it is given.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class PrimeField(GaloisDefinition definition, VectorWidth width)
    : GaloisField<PrimeArithmetic>(definition, new(definition), Thresholds.DoubleWord, width)
{
    private readonly Mod64Ring residues = new(definition.Prime, width);

    internal override void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        residues.Add(a, b, destination);

    internal override void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        residues.Subtract(a, b, destination);

    internal override void Scale(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        residues.Scale(a, factor, destination);

    internal override void AddScaled(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        residues.AddScaled(a, factor, destination);

    internal override void Combine(
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    ) => residues.Combine(a, alpha, b, beta, destination);

    internal override ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) => residues.Dot(a, b);

    internal override TransformEngine<ulong>? EngineFor(int length, long terms) => residues.EngineFor(length, terms);

    protected override ulong InvertUnit(ulong a) => residues.Invert(a);

    private protected override void TrimmedProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    ) => Lend(residues).Product(a, b, start, destination);
}
