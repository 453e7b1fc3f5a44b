using Cauchy.Rings;

namespace Cauchy;

// Operations on spans of reduced elements, so that an algorithm calls its ring once for each span. Element-wise
// operations take spans of one length, and their destination may be an operand. A ring may put off reducing their
// results, which are still valid operands; each public value takes its coefficients through Canonical.
public abstract partial class Ring<T>
{
    /// <summary>Whether the elements are canonical.</summary>
    internal virtual bool AreReduced(ReadOnlySpan<T> a) => true;

    internal abstract void Reduce(ReadOnlySpan<T> a, Span<T> destination);

    /// <summary>Takes over an array as a polynomial: with canonical elements, and without trailing zeros.</summary>
    [MethodImpl(Inline)]
    internal T[] Canonical(T[] a)
    {
        Compact(a);
        ReadOnlySpan<T> trimmed = Trim(a);
        return trimmed.Length == a.Length ? a : Arrays.CopyOf(trimmed);
    }

    /// <summary>The same, with a token. Only elements that grow repay a copy of the ring to carry it.</summary>
    [MethodImpl(Inline)]
    internal T[] CanonicalUntil(T[] a, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return (token.CanBeCanceled && !HasFixedSize ? Until(token) : this).Canonical(a);
    }

    /// <summary>
    /// Does the reductions that were put off. An iteration may call it between its rounds to keep the numbers small,
    /// but no result depends on that.
    /// </summary>
    internal virtual void Compact(Span<T> values) { }

    internal abstract void Add(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination);

    internal abstract void Subtract(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination);

    internal abstract void Negate(ReadOnlySpan<T> a, Span<T> destination);

    internal abstract void Scale(ReadOnlySpan<T> a, T factor, Span<T> destination);

    /// <summary>Divides by a unit, or exactly.</summary>
    internal virtual void Divide(ReadOnlySpan<T> a, T divisor, Span<T> destination)
    {
        if (TryInvert(divisor, out T inverse))
            Scale(a, inverse, destination);
        else
            DivideEach(a, divisor, destination);
    }

    /// <summary>destination += factor·a.</summary>
    internal abstract void AddScaled(ReadOnlySpan<T> a, T factor, Span<T> destination);

    /// <summary>α·a + β·b. The destination may be b but not a.</summary>
    internal virtual void Combine(ReadOnlySpan<T> a, T alpha, ReadOnlySpan<T> b, T beta, Span<T> destination)
    {
        Scale(b, beta, destination);
        AddScaled(a, alpha, destination);
    }

    internal abstract void Multiply(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination);

    /// <summary>a·b + c.</summary>
    internal abstract void MultiplyAdd(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<T> c, Span<T> destination);

    internal abstract T Dot(ReadOnlySpan<T> a, ReadOnlySpan<T> b);

    /// <summary>
    /// The weighted sum of rows that lie <paramref name="stride"/> apart and do not overlap the destination.
    /// </summary>
    internal virtual void CombineRows(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<T> weights, Span<T> destination)
    {
        Clear(destination);
        for (int j = 0; j < weights.Length; j++)
            AddScaled(rows.Slice(j * stride, destination.Length), weights[j], destination);
    }

    /// <summary>The values of a polynomial that is not empty, if the ring has a loop of its own for them.</summary>
    internal virtual bool TryEvaluate(ReadOnlySpan<T> f, ReadOnlySpan<T> points, Span<T> values) => false;

    /// <summary>
    /// g[k] ← scales[k]·(g[k] + f[0]·g[k−1] + f[1]·g[k−2] + ...) for each k in turn, if the ring has a loop of its own
    /// for that. Empty scales stand for ones.
    /// </summary>
    internal virtual bool TryRecur(ReadOnlySpan<T> f, ReadOnlySpan<T> scales, Span<T> g) => false;

    /// <summary>A table of at least this many indices, if the ring keeps one.</summary>
    internal virtual IndexTable<T>? IndexTableFor(int count) => null;

    /// <summary>Replaces each element by the product of all up to it.</summary>
    internal abstract void PrefixProducts(Span<T> values);

    /// <summary>Writes first, first + 1, ...</summary>
    internal abstract void Count(T first, Span<T> destination);

    /// <summary>The number of nonzero elements, or anything above <paramref name="limit"/> if there are more.</summary>
    internal abstract int CountNonzero(ReadOnlySpan<T> a, int limit);

    /// <summary>The index of the first nonzero element, or the length.</summary>
    internal abstract int Valuation(ReadOnlySpan<T> a);

    /// <summary>The span without its trailing zeros.</summary>
    internal abstract ReadOnlySpan<T> Trim(ReadOnlySpan<T> a);

    [MethodImpl(Inline)]
    internal void Clear(Span<T> destination)
    {
        if (!destination.IsEmpty)
            destination.Fill(Zero);
    }

    /// <summary>Copies a[start..], as far as it goes or fits, and fills the rest with zeros.</summary>
    internal void CopyPadded(ReadOnlySpan<T> a, int start, Span<T> destination)
    {
        ReadOnlySpan<T> part = a.Window(start, destination.Length);
        part.CopyTo(destination);
        Clear(destination[part.Length..]);
    }

    /// <summary>destination += a, where a is no longer.</summary>
    internal void AddTo(ReadOnlySpan<T> a, Span<T> destination) =>
        Add(destination[..a.Length], a, destination[..a.Length]);

    /// <summary>destination = a − destination, where a is no longer.</summary>
    internal void SubtractFrom(ReadOnlySpan<T> a, Span<T> destination)
    {
        Subtract(a, destination[..a.Length], destination[..a.Length]);
        if (a.Length < destination.Length)
            Negate(destination[a.Length..], destination[a.Length..]);
    }

    private protected void DivideEach(ReadOnlySpan<T> a, T divisor, Span<T> destination)
    {
        if (IsZero(divisor))
            throw NotAUnit(divisor);
        for (int i = 0; i < a.Length; i++)
            destination[i] = Divide(a[i], divisor);
    }
}
