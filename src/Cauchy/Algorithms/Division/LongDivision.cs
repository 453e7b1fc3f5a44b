using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Division with remainder. The reversed quotient is a series quotient of the reversed operands, which is the
/// schoolbook recurrence for short ones and O(M(n)) otherwise. The remainder is short, so a wrapped product gives it.
/// </summary>
internal static class LongDivision
{
    public static (T[] Quotient, T[] Remainder) DivRem<T>(Ring<T> ring, T[] a, T[] b)
    {
        T[] quotient = Quotient(ring, a, b);
        if (a.Length < b.Length)
            return (quotient, a);

        T[] remainder = Arrays.Uninitialized<T>(b.Length - 1);
        if (!TryRemainderByWrapping(ring, a, b, quotient, remainder))
        {
            ring.Product(quotient, b, 0, remainder);
            ring.SubtractFrom(a.AsSpan(0, remainder.Length), remainder);
        }
        return (quotient, ring.Canonical(remainder));
    }

    public static T[] Remainder<T>(Ring<T> ring, T[] a, T[] b) => DivRem(ring, a, b).Remainder;

    public static T[] Quotient<T>(Ring<T> ring, T[] a, T[] b)
    {
        if (b.Length == 0)
            throw new DivideByZeroException("Division by the zero polynomial.");
        if (a.Length < b.Length)
            return [];

        using var scratch = Scratch.Open();
        T[] quotient = Arrays.Uninitialized<T>(a.Length - b.Length + 1);
        Span<T> top = scratch.Reversed<T>(a.AsSpan(b.Length - 1));
        Span<T> bottom = scratch.Reversed<T>(b.AsSpan(Math.Max(0, b.Length - quotient.Length)));
        SeriesQuotient.Divide(ring, top, bottom, quotient);
        quotient.AsSpan().Reverse();
        return ring.Canonical(quotient);
    }

    public static (T[] Quotient, T[] Remainder) PseudoDivRem<T>(Ring<T> ring, T[] a, T[] b)
    {
        if (a.Length >= b.Length && b.Length > 0)
            a = Poly.Scale(ring, a, ring.Raise(b[^1], a.Length - b.Length + 1));
        return DivRem(ring, a, b);
    }

    /// <summary>The quotient if b divides a, and null otherwise.</summary>
    public static T[]? ExactQuotient<T>(Ring<T> ring, T[] a, T[] b)
    {
        try
        {
            (T[] quotient, T[] remainder) = DivRem(ring, a, b);
            return remainder.Length == 0 ? quotient : null;
        }
        catch (NotInvertibleException) when (ring.DividesExactly)
        {
            return null;
        }
    }

    /// <summary>a − quotient·b modulo x^n − 1, where that takes a shorter transform than the plain product.</summary>
    private static bool TryRemainderByWrapping<T>(Ring<T> ring, T[] a, T[] b, T[] quotient, T[] remainder)
    {
        if (Math.Min(remainder.Length, quotient.Length) <= ring.Thresholds.DirectProduct)
            return false;
        int length = WordMath.CeilingPowerOfTwo(remainder.Length);
        int plainLength = remainder.Length + Math.Min(quotient.Length, length);
        if (plainLength <= length + length / 8)
            return false;
        if (ring.ProductEngineFor(length, a.Length) is not { } engine)
            return false;

        using var scratch = Scratch.Open();
        ReadOnlySpan<T> left = Wrapped(ring, scratch, quotient, length);
        ReadOnlySpan<T> right = Wrapped(ring, scratch, b, length);
        engine.Multiply(left, right, length, length, 0, remainder, ring.Execution);
        ring.SubtractFrom(a.AsSpan(0, remainder.Length), remainder);
        for (int at = length; at < a.Length; at += length)
            ring.AddTo(a.Window(at, remainder.Length), remainder);
        return true;
    }

    private static ReadOnlySpan<T> Wrapped<T>(Ring<T> ring, in Scratch scratch, ReadOnlySpan<T> a, int length)
    {
        if (a.Length <= length)
            return a;
        Span<T> wrapped = scratch.Take<T>(length);
        Transform<T>.Wrap(ring, a, wrapped);
        return wrapped;
    }
}
