namespace Cauchy.Algorithms;

/// <summary>
/// Remainders modulo a fixed m of degree d, in place. With x^d ≡ t(x), the top d − deg t coefficients fold back in one
/// product with t. That suits a short m, or one with a gap below its lead, and for x^d it is a cut. Any other m goes to
/// a <see cref="Reducer{T}"/>. Thread-safe.
/// </summary>
internal sealed class Folder<T>
{
    private readonly T[] tail;
    private readonly Reducer<T>? reducer;

    /// <summary>For a monic modulus that is not constant.</summary>
    public Folder(Ring<T> ring, T[] modulus)
    {
        Modulus = modulus;
        tail = Poly.Negate<T>(ring, modulus.AsSpan(0, Degree));
        if (Degree > (long)Thresholds.MostFolds * Gap)
            reducer = new(ring, modulus);
        WrapAround = WrapAround<T>.Of(ring, modulus);
        Packed = IsCut ? null : PackedModulus<T>.Of(ring, modulus);
    }

    public T[] Modulus { get; }

    /// <summary>Null unless the modulus is x^d − 1 or x^d + 1.</summary>
    public WrapAround<T>? WrapAround { get; }

    /// <summary>Null unless the ring takes remainders faster in its packed form.</summary>
    public PackedModulus<T>? Packed { get; }

    public int Degree => Modulus.Length - 1;

    /// <summary>Whether the modulus is a power of x.</summary>
    public bool IsCut => tail.Length == 0;

    /// <summary>How many coefficients of a product its remainder can depend on.</summary>
    public int Reach => IsCut ? Degree : int.MaxValue;

    private int Gap => Modulus.Length - tail.Length;

    /// <summary>The remainder of a, which is overwritten.</summary>
    public T[] Reduce(Ring<T> ring, Span<T> a)
    {
        if (IsCut || a.Length <= Degree)
            return Poly.Of<T>(ring, a[..Math.Min(a.Length, Degree)]);
        if (reducer is not null)
            return reducer.Reduce(ring, Poly.Of<T>(ring, a));

        using var scratch = Scratch.Open();
        Span<T> room = scratch.Take<T>(Degree);
        for (int end = a.Length; end > Degree; end -= Gap)
        {
            ring.CheckCancellation();
            int first = Math.Max(Degree, end - Gap);
            Span<T> folded = room[..(end - first + tail.Length - 1)];
            ring.Product(a[first..end], tail, 0, folded);
            ring.AddTo(folded, a[(first - Degree)..]);
        }
        return Poly.Of<T>(ring, a[..Degree]);
    }
}
