namespace Cauchy.Rings;

/// <summary>
/// The integers modulo <see cref="Ring{T}.Modulus"/>, where work can be lifted to Z and reduced again. An element is
/// stored as its representative: in 32 bits, in 64 bits, in four limbs or as a BigInteger.
/// </summary>
internal interface IResidues<T>
{
    /// <summary>The same ring on the elements of <see cref="PackedLimbs{T}"/>, if it packs its values so.</summary>
    Ring<FourLimbs>? InLimbs { get; }

    /// <summary>The representative in [0, m).</summary>
    BigInteger ToInteger(T a);
}
