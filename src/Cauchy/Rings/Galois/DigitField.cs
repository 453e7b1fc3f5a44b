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
    // Rows are padded to whole groups of the widest vectors, and a batch of them stays in the first-level cache.
    private const int Group = 64;
    private const int Batch = 2 * Group;

    public DigitField(GaloisDefinition definition, VectorWidth width)
        : this(definition, definition.ToDigitModulus(), width) { }

    private DigitField(GaloisDefinition definition, DigitModulus digits, VectorWidth width)
        : base(definition, digits, new(definition, digits), Thresholds.DigitField, width) { }

    internal override void Scale(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        Combine(a, factor, a, 0, destination);

    internal override void AddScaled(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination) =>
        Combine(a, factor, destination, 1, destination);

    // Each digit of a result is a fixed combination of the operands' digits, so rows of digits run on vectors.
    internal override void Combine(
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    )
    {
        if (a.Length < Thresholds.DigitRows)
        {
            for (int i = 0; i < a.Length; i++)
                destination[i] = Digits.Add(Digits.Multiply(a[i], alpha), Digits.Multiply(b[i], beta));
            return;
        }

        using var scratch = Scratch.Open();
        int k = Digits.Degree;
        Span<uint> weights = scratch.Take<uint>(2 * k * k);
        Digits.WriteMatrix(alpha, weights, 2 * k);
        Digits.WriteMatrix(beta, weights[k..], 2 * k);
        for (int at = 0; at < a.Length; at += Batch)
        {
            CheckCancellation();
            int count = Math.Min(Batch, a.Length - at);
            CombineBatch(a.Slice(at, count), b.Slice(at, count), weights, destination.Slice(at, count));
        }
    }

    // As the middle coefficient of a product, the sum runs on vectors and is reduced once.
    internal override ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        if (a.Length <= 1)
            return base.Dot(a, b);
        using var scratch = Scratch.Open();
        Span<ulong> sum = [0];
        LongProduct(a, scratch.Reversed(b), a.Length - 1, sum);
        return sum[0];
    }

    protected override ulong InvertUnit(ulong a) => Digits.Invert(a);

    [MethodImpl(Loop)]
    private void CombineBatch(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        ReadOnlySpan<uint> weights,
        Span<ulong> destination
    )
    {
        using var scratch = Scratch.Open();
        int k = Digits.Degree;
        int stride = (a.Length + Group - 1) & -Group;
        Span<uint> rows = scratch.Take<uint>(2 * k * stride);
        Span<uint> digits = scratch.Take<uint>(stride);
        rows.Clear();
        Digits.SplitIntoRows(a, rows, stride);
        Digits.SplitIntoRows(b, rows[(k * stride)..], stride);
        destination.Clear();
        ulong prime = Digits.Prime;
        for (int j = k - 1; j >= 0; j--)
        {
            Subfield.CombineRows(rows, stride, weights.Slice(2 * k * j, 2 * k), digits);
            for (int i = 0; i < destination.Length; i++)
                destination[i] = destination[i] * prime + digits[i];
        }
    }
}
