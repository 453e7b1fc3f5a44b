namespace Cauchy.Rings;

/// <summary>
/// The coefficients of a value, without trailing zeros, in a form that their ring chose. Immutable. An operation
/// returns null for whatever it leaves to the generic algorithm, which also reports every undefined result.
/// </summary>
internal abstract class Packed<T>(int length)
{
    public int Length { get; } = length;

    /// <summary>The index of the first nonzero coefficient, or 0 if there is none.</summary>
    public abstract int Valuation { get; }

    /// <summary>The canonical coefficient at an index below the length.</summary>
    public abstract T this[int index] { get; }

    /// <summary>Fills a destination of this length with the canonical coefficients.</summary>
    public abstract void CopyTo(Ring<T> ring, Span<T> destination);

    /// <summary>The canonical coefficients, which the caller must not change.</summary>
    public virtual T[] Unpack(Ring<T> ring)
    {
        T[] coefficients = Arrays.Uninitialized<T>(Length);
        CopyTo(ring, coefficients);
        return coefficients;
    }

    /// <summary>The polynomial whose coefficients are a range that lies within these.</summary>
    public abstract Packed<T> Slice(Ring<T> ring, int start, int length);

    /// <summary>The terms below x^<paramref name="length"/>.</summary>
    public Packed<T> Truncate(Ring<T> ring, int length) => length >= Length ? this : Slice(ring, 0, length);

    /// <summary>The product with x^<paramref name="count"/>, whose length is within the limit.</summary>
    public virtual Packed<T>? Shift(Ring<T> ring, int count) => null;

    public virtual bool Matches(Ring<T> ring, Packed<T> other) =>
        Unpack(ring).AsSpan().SequenceEqual(other.Unpack(ring));

    public virtual Packed<T>? Negate(Ring<T> ring) => null;

    public virtual Packed<T>? Add(Ring<T> ring, Packed<T> other, bool subtract) => null;

    /// <summary>The product, cut to at most <paramref name="length"/> terms. It checks the limits.</summary>
    public virtual Packed<T>? Multiply(Ring<T> ring, Packed<T> other, int length) => null;

    public virtual Packed<T>? Scale(Ring<T> ring, T factor) => null;

    public virtual Packed<T>? Divide(Ring<T> ring, T divisor) => null;

    public virtual Packed<T>? Derivative(Ring<T> ring) => null;

    /// <summary>The integral whose constant term is zero.</summary>
    public virtual Packed<T>? Integral(Ring<T> ring) => null;
}
