namespace Cauchy.Rings;

internal readonly struct DigitArithmetic(GaloisDefinition definition, DigitModulus digits) : IArithmetic<ulong>
{
    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => definition.Check(a);

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => digits.Add(a, b);

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => digits.Subtract(a, b);

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => digits.Multiply(a, b);
}

/// <summary>A field of odd order that is too large for tables, and works on the digits of its elements.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class DigitField : OddField<DigitArithmetic>
{
    public DigitField(GaloisDefinition definition, VectorWidth width)
        : this(definition, definition.ToDigitModulus(), width) { }

    private DigitField(GaloisDefinition definition, DigitModulus digits, VectorWidth width)
        : base(definition, digits, new(definition, digits), Thresholds.Big, width) { }

    protected override ulong InvertUnit(ulong a) => Raise(a, Order - 2);
}
