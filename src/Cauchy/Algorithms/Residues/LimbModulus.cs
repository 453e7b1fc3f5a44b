using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>A polynomial modulus over the ring on limbs, which is prepared when it is first used.</summary>
internal sealed class LimbModulus<T>(FourLimbs[] modulus) : PackedModulus<T>
{
    // A race only repeats work.
    private Reducer<FourLimbs>? prepared;

    public override Packed<T> Reduce(Ring<T> ring, Packed<T> a)
    {
        Ring<FourLimbs> inner = ring.Residues!.InLimbs!;
        return new PackedLimbs<T>(ReducerOn(inner).Reduce(inner, PackedLimbs<T>.Of(a)));
    }

    public override Packed<T> Multiply(Ring<T> ring, Packed<T> a, Packed<T> b)
    {
        Ring<FourLimbs> inner = ring.Residues!.InLimbs!;
        Reducer<FourLimbs> reducer = ReducerOn(inner);
        FourLimbs[] left = reducer.Reduce(inner, PackedLimbs<T>.Of(a));
        FourLimbs[] right = reducer.Reduce(inner, PackedLimbs<T>.Of(b));
        return new PackedLimbs<T>(reducer.Multiply(inner, left, right));
    }

    private Reducer<FourLimbs> ReducerOn(Ring<FourLimbs> inner) => prepared ??= new(inner, modulus);
}
