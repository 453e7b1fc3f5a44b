using Scalars = Cauchy.Kernels.ScalarLoops<ulong, Cauchy.Kernels.Modulus64, Cauchy.Kernels.TripleSum>;

namespace Cauchy.Rings;

internal readonly struct Mod64Arithmetic(Modulus64 m) : IArithmetic<ulong>
{
    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => a <= m.Value - 1 ? a : a % m.Value;

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => m.Add(a, b);

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => m.Subtract(a, b);

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => m.Multiply(a, b);
}

/// <summary>The integers modulo any m up to 2^64, for which the word 0 stands.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class Mod64Ring(ulong modulus, VectorWidth width)
    : ResidueRing<ulong, Mod64Arithmetic>(
        modulus == 0 ? BigInteger.One << 64 : modulus,
        new(new(modulus)),
        0,
        1,
        DoubleWordLoops.Suit(width) ? Thresholds.DoubleWordLanes : Thresholds.DoubleWord,
        width
    )
{
    private readonly Modulus64 m = new(modulus);
    private readonly DoubleWordLoops loops = new(new(modulus));
    private readonly bool hasLanes = DoubleWordLoops.Suit(width);

    public override bool TryInvert(ulong a, out ulong inverse)
    {
        if (WordMath.TryInvert(Reduce(a), m.Value, out inverse))
            return true;
        inverse = 0;
        return false;
    }

    public override ulong FromInteger(BigInteger value) =>
        (ulong)(value >= 0 && value < m.Value ? value : BigMath.Mod(value, Modulus));

    public override BigInteger ToInteger(ulong a) => a;

    internal override ulong ElementNamed(long value) => value < 0 ? Negate((ulong)-value) : Reduce((ulong)value);

    internal override int Compare(ulong a, ulong b) => a.CompareTo(b);

    internal override bool AreReduced(ReadOnlySpan<ulong> a) => ModularSums<ulong>.AreReduced(m.Value, a);

    internal override void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        ModularSums<ulong>.Add(m.Value, a, b, destination);

    internal override void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        ModularSums<ulong>.Subtract(m.Value, a, b, destination);

    internal override void Negate(ReadOnlySpan<ulong> a, Span<ulong> destination) =>
        ModularSums<ulong>.Subtract(m.Value, default, a, destination);

    internal override void Scale(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination)
    {
        if (FillsLanes(a.Length))
            loops.Scale(a, factor, default, destination);
        else
            base.Scale(a, factor, destination);
    }

    internal override void AddScaled(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination)
    {
        if (FillsLanes(a.Length))
            loops.Scale(a, factor, destination, destination);
        else
            base.AddScaled(a, factor, destination);
    }

    internal override void Combine(
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    )
    {
        if (hasLanes && a.Length >= Thresholds.ShortestVectorSum)
            loops.Combine(a, alpha, b, beta, destination);
        else
            Scalars.Combine(m, a, alpha, b, beta, destination);
    }

    internal override void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination)
    {
        if (FillsLanes(a.Length))
            loops.MultiplyAdd(a, b, default, destination);
        else
            base.Multiply(a, b, destination);
    }

    internal override void MultiplyAdd(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        ReadOnlySpan<ulong> c,
        Span<ulong> destination
    )
    {
        if (FillsLanes(a.Length))
            loops.MultiplyAdd(a, b, c, destination);
        else
            base.MultiplyAdd(a, b, c, destination);
    }

    [MethodImpl(Loop)]
    internal override ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) =>
        hasLanes && a.Length >= 2 * Thresholds.ShortestVectorSum ? loops.Dot(a, b) : Scalars.Dot(m, a, b);

    internal override void CombineRows(
        ReadOnlySpan<ulong> rows,
        int stride,
        ReadOnlySpan<ulong> weights,
        Span<ulong> destination
    )
    {
        if (hasLanes && !weights.IsEmpty)
            loops.CombineRows(rows, stride, weights, destination);
        else
            base.CombineRows(rows, stride, weights, destination);
    }

    internal override bool TryRecur(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> scales, Span<ulong> g)
    {
        Scalars.Recur(m, f, scales, g, Execution.Token);
        return true;
    }

    internal override bool TryEvaluate(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> points, Span<ulong> values)
    {
        if (f.Length > Thresholds.HornerTerms * points.Length)
            return false;
        if (hasLanes && points.Length >= Thresholds.HornerLanes)
        {
            loops.Evaluate(f, points, values);
            return true;
        }
        for (int i = 0; i < points.Length; i++)
            values[i] = Scalars.Evaluate(m, f, Reduce(points[i]));
        return true;
    }

    internal override void Product(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        if (Math.Max(a.Length, b.Length) <= Math.Min(Thresholds.ShortProduct, Thresholds.DirectProduct))
            DirectProduct(a, b, start, destination);
        else
            base.Product(a, b, start, destination);
    }

    protected override TransformEngine<ulong> CreateEngine<TWord>(PrimeBasis<TWord> basis) =>
        basis is PrimeBasis<double> reals
            ? new Crt64Engine(reals, m)
            : new WordCrtEngine<ulong>((PrimeBasis<uint>)(object)basis, Modulus, Width);

    private protected override void DirectProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        CheckCancellation();
        bool hasEnoughProducts = (long)a.Length * b.Length >= Thresholds.ShortestPartial;
        if (hasLanes && hasEnoughProducts && destination.Length > Thresholds.DottedWindow)
            loops.Product(a, b, start, destination);
        else
            Scalars.Product(m, a, b, start, destination);
    }

    [MethodImpl(Inline)]
    private bool FillsLanes(int length) => hasLanes && length >= Thresholds.ShortestPartial;
}
