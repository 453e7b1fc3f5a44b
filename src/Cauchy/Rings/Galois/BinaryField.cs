namespace Cauchy.Rings;

/// <summary>GF(2^k) on carry-less products. A long product becomes one over GF(2).</summary>
internal abstract class BinaryField<TArithmetic>(
    GaloisDefinition definition,
    TArithmetic arithmetic,
    Thresholds thresholds,
    VectorWidth width
) : GaloisField<TArithmetic>(definition, arithmetic, thresholds, width)
    where TArithmetic : struct, IArithmetic<ulong>
{
    private readonly BinaryModulus m = new(definition.Degree, definition.Tail);
    private readonly CarrylessLoops loops = CarrylessLoops.For(width);

    internal sealed override void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        BitSpans.Add(a, b, destination);

    internal sealed override void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        BitSpans.Add(a, b, destination);

    internal sealed override void Negate(ReadOnlySpan<ulong> a, Span<ulong> destination) => a.CopyTo(destination);

    internal override void Scale(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        loops.MultiplyAdd(m, a, [factor], default, destination);

    internal override void AddScaled(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        loops.MultiplyAdd(m, a, [factor], destination, destination);

    internal override void Combine(
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    ) => loops.Combine(m, a, alpha, b, beta, destination);

    internal sealed override void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        loops.MultiplyAdd(m, a, b, default, destination);

    internal sealed override void MultiplyAdd(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        ReadOnlySpan<ulong> c,
        Span<ulong> destination
    ) => loops.MultiplyAdd(m, a, b, c, destination);

    internal sealed override ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) => loops.Dot(m, a, b);

    protected sealed override ulong InvertUnit(ulong a) => m.Invert(a);

    private protected override void DirectProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        CheckCancellation();
        loops.Product(m, a, b, start, destination);
    }

    // A slot wider than a word multiplies the work of the schoolbook method, which only a transform makes up for.
    private protected sealed override void LongProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        if (m.Degree > 32 && b.Length < Thresholds.WideSlots)
            base.LongProduct(a, b, start, destination);
        else
            BitSlots.Multiply(new BitMultiplier(loops, Execution), m, a, b, start, destination);
    }
}
