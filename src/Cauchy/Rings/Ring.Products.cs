using Cauchy.Rings;

namespace Cauchy;

// Products of spans of coefficients, and the spectra that let algorithms reuse their parts.
public abstract partial class Ring<T>
{
    /// <summary>
    /// Writes the first coefficients of the product a·b, as many as the destination holds; all of them need
    /// a.Length + b.Length − 1 places, and any further ones become zero. The spans may overlap. O(n log n); on
    /// word-size rings and one thread, a warm call allocates nothing.
    /// </summary>
    /// <exception cref="ArgumentException">A span is longer than 2^27.</exception>
    public void Convolve(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        Span<T> destination,
        CancellationToken cancellationToken = default
    )
    {
        Limits.CheckLength(Math.Max(Math.Max(a.Length, b.Length), destination.Length));
        Ring<T> ring = Until(cancellationToken);
        using var scratch = Scratch.Open();
        ReadOnlySpan<T> left = Operand(scratch, a, destination);
        ring.Product(left, a == b ? left : Operand(scratch, b, destination), 0, destination);
        ring.Compact(destination);
    }

    /// <summary>
    /// The elements where they lie if they are reduced and clear of the destination, and otherwise a reduced copy.
    /// </summary>
    internal ReadOnlySpan<T> Operand(in Scratch scratch, ReadOnlySpan<T> a, ReadOnlySpan<T> destination = default)
    {
        if (!a.Overlaps(destination) && AreReduced(a))
            return a;
        Span<T> copy = scratch.Take<T>(a.Length);
        Reduce(a, copy);
        return copy;
    }

    /// <summary>
    /// The coefficients of a·b from <paramref name="start"/> on. The destination must not overlap an operand.
    /// </summary>
    [MethodImpl(Loop)]
    internal virtual void Product(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        int inside = a.IsEmpty || b.IsEmpty ? 0 : Math.Clamp(a.Length + b.Length - 1 - start, 0, destination.Length);
        Clear(destination[inside..]);
        if (inside == 0)
            return;
        destination = destination[..inside];
        a = a.Window(0, start + inside);
        b = b.Window(0, start + inside);
        int skipA = Math.Max(0, start - b.Length + 1);
        int skipB = Math.Max(0, start - a.Length + 1);
        start -= skipA + skipB;
        if (a.Length - skipA >= b.Length - skipB)
            TrimmedProduct(a[skipA..], b[skipB..], start, destination);
        else
            TrimmedProduct(b[skipB..], a[skipA..], start, destination);
    }

    /// <summary>
    /// Spectra up to <paramref name="length"/>, for sums in which a coefficient adds at most <paramref name="terms"/>
    /// products.
    /// </summary>
    internal Transform<T> TransformFor(int length, long terms) =>
        new(this, EngineFor(length, terms) ?? (Engine<T>)new CoefficientEngine<T>(this));

    /// <summary>Null where the ring has no transform of fixed precision.</summary>
    internal virtual TransformEngine<T>? EngineFor(int length, long terms) => null;

    /// <summary>A hint, on which a ring may start a <see cref="Rehearsal{T}"/>.</summary>
    internal virtual void ExpectLongTransforms() { }

    /// <summary>The longest transform at full speed.</summary>
    internal virtual int LongestTransform => int.MaxValue;

    /// <summary>The same for a whole product, which keeps no spectrum and so needs fewer roots of unity.</summary>
    internal virtual int LongestProduct => int.MaxValue;

    /// <summary>Like <see cref="EngineFor"/>, where only <see cref="TransformEngine{T}.Multiply"/> is called.</summary>
    internal virtual TransformEngine<T>? ProductEngineFor(int length, long terms) => EngineFor(length, terms);

    /// <summary>Writes the Fourier transform, if the kernels have one of this length.</summary>
    internal virtual bool TryFourier(ReadOnlySpan<T> source, Span<T> destination) => false;

    /// <summary>Writes the inverse transform, if the kernels have one of their own for it.</summary>
    internal virtual bool TryInverseFourier(ReadOnlySpan<T> source, Span<T> destination) => false;

    /// <summary>
    /// Like <see cref="Product"/>, where every coefficient of a and b reaches the window, and b is no longer than a.
    /// </summary>
    private protected virtual void TrimmedProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        // A transform costs a fixed amount, and then as much for each coefficient as a few terms of b do.
        int direct = Thresholds.DirectProduct;
        int lopsided = Thresholds.LopsidedProduct;
        bool isShort = (long)(b.Length - lopsided) * a.Length <= (direct - lopsided) * direct;

        // A window at either end of the product has only half of the terms of one in the middle.
        bool isAtEnd = start == 0 || start + destination.Length == a.Length + b.Length - 1;
        if (isShort || destination.Length <= (isAtEnd ? direct + direct / 3 : direct))
        {
            DirectProduct(a, b, start, destination);
            return;
        }

        int sparse = Math.Min(b.Length / 4, Math.Max(Thresholds.SparseTerms, direct / 4));
        if (!TrySparseProduct(a, b, start, destination, sparse))
            LongProduct(a, b, start, destination);
    }

    private protected virtual void LongProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination) =>
        Karatsuba.Multiply(this, a, b, start, destination);

    /// <summary>One dot product for each coefficient.</summary>
    private protected virtual void DirectProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        Span<T> reversed = scratch.Reversed(b);
        for (int i = 0; i < destination.Length; i++)
        {
            CheckCancellation();
            int k = start + i;
            int first = Math.Max(0, k - b.Length + 1);
            int count = Math.Min(a.Length, k + 1) - first;
            destination[i] = Dot(a.Slice(first, count), reversed.Slice(b.Length - 1 - k + first, count));
        }
    }

    private protected bool TrySparseProduct(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int start,
        Span<T> destination,
        int limit
    )
    {
        if (CountNonzero(b, limit) <= limit)
            ProductByTerms(a, b, start, destination);
        else if (CountNonzero(a, limit) <= limit)
            ProductByTerms(b, a, start, destination);
        else
            return false;
        return true;
    }

    /// <summary>One pass over the window for each nonzero term of b.</summary>
    private protected void ProductByTerms(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        Clear(destination);
        for (int j = Valuation(b); j < b.Length && j < start + destination.Length; j += 1 + Valuation(b[(j + 1)..]))
        {
            CheckCancellation();
            int first = Math.Max(0, j - start);
            ReadOnlySpan<T> part = a.Window(start + first - j, destination.Length - first);
            AddScaled(part, b[j], destination.Slice(first, part.Length));
        }
    }
}
