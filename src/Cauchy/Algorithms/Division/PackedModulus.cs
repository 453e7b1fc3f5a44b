using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>A modulus that is prepared in its ring's packed form, for operands of any degree. Thread-safe.</summary>
internal abstract class PackedModulus<T>
{
    /// <summary>Null unless the ring has such a form for this canonical modulus, which is not zero.</summary>
    public static PackedModulus<T>? Of(Ring<T> ring, T[] modulus) =>
        ring.Packs && ring.Pack(modulus) is { } packed ? ring.Methods().PrepareModulus(packed) : null;

    public abstract Packed<T> Reduce(Ring<T> ring, Packed<T> a);

    /// <summary>The remainder of the product.</summary>
    public abstract Packed<T> Multiply(Ring<T> ring, Packed<T> a, Packed<T> b);
}
