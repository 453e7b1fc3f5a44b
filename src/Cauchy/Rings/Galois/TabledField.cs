namespace Cauchy.Rings;

internal readonly struct TabledArithmetic(GaloisDefinition definition, DigitModulus digits) : IArithmetic<ulong>
{
    public LogTables Logs { get; } = new(digits, (int)definition.Order);

    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => definition.Check(a);

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => Logs.Add(a, b);

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => Logs.Add(a, Logs.Negate(b));

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => Logs.Multiply(a, b);
}

/// <summary>A small field of odd order, on tables of logarithms.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class TabledField : OddField<TabledArithmetic>
{
    // The element x^k.
    private readonly ulong overflow;

    public TabledField(GaloisDefinition definition, VectorWidth width)
        : this(definition, definition.ToDigitModulus(), width) { }

    private TabledField(GaloisDefinition definition, DigitModulus digits, VectorWidth width)
        : base(definition, digits, new(definition, digits), Thresholds.GaloisField, width) =>
        overflow = Negate(definition.Tail);

    protected override ulong InvertUnit(ulong a) => Arithmetic.Logs.Invert(a);

    protected override ulong Fold(Span<uint> slot)
    {
        ulong low = Digits.Join(slot[..Digits.Degree]);
        ulong high = Digits.Join(slot[Digits.Degree..]);
        return Arithmetic.Add(low, Arithmetic.Multiply(high, overflow));
    }

    private protected override void DirectProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        CheckCancellation();
        Arithmetic.Logs.Product(a, b, start, destination);
    }
}
