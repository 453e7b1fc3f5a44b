namespace Cauchy.Rings;

/// <summary>
/// What the Galois fields share. An integer names the element with its digits, and one past the order is refused; only
/// <see cref="FromInteger"/> counts ones.
/// </summary>
internal abstract class GaloisField<TArithmetic>(
    GaloisDefinition definition,
    TArithmetic arithmetic,
    Thresholds thresholds,
    VectorWidth width
) : ElementwiseRing<ulong, TArithmetic>(arithmetic, 0, 1, thresholds, width), IFiniteField<ulong>
    where TArithmetic : struct, IArithmetic<ulong>
{
    public BigInteger Order => Definition.Order;

    internal sealed override IFiniteField<ulong> FiniteField => this;

    internal sealed override BigInteger Characteristic => Definition.Prime;

    protected GaloisDefinition Definition { get; } = definition;

    public ulong ElementAt(BigInteger index) => (ulong)index;

    public BigInteger? CountOfOnes(ulong a) => a < Definition.Prime ? a : null;

    public ulong FrobeniusRoot(ulong a) => Raise(a, Order / Definition.Prime);

    public sealed override ulong FromInteger(BigInteger value) => (ulong)BigMath.Mod(value, Definition.Prime);

    public sealed override bool TryInvert(ulong a, out ulong inverse)
    {
        inverse = Reduce(a) == 0 ? 0 : InvertUnit(a);
        return a != 0;
    }

    public sealed override bool Equals(Ring<ulong>? other) =>
        other is GaloisField<TArithmetic> field && field.Definition == Definition;

    public sealed override string ToString() => Definition.ToString();

    internal sealed override bool NamesElements => true;

    internal sealed override ulong ElementNamed(BigInteger value)
    {
        var size = BigInteger.Abs(value);
        if (size > Definition.Largest)
            throw Definition.NotAnElement(size);
        return value.Sign < 0 ? Negate((ulong)size) : (ulong)size;
    }

    internal sealed override int Compare(ulong a, ulong b) => a.CompareTo(b);

    internal sealed override int FirstNonUnit(int limit) => (int)Math.Min(Definition.Prime, (ulong)limit + 1);

    internal sealed override bool AreReduced(ReadOnlySpan<ulong> a) =>
        !a.ContainsAnyExceptInRange(0UL, Definition.Largest);

    internal sealed override void Reduce(ReadOnlySpan<ulong> a, Span<ulong> destination)
    {
        if (AreReduced(a))
            a.CopyTo(destination);
        else
            base.Reduce(a, destination);
    }

    internal sealed override void Divide(ReadOnlySpan<ulong> a, ulong divisor, Span<ulong> destination) =>
        Scale(a, Invert(divisor), destination);

    protected abstract ulong InvertUnit(ulong a);
}
