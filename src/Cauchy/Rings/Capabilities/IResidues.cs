namespace Cauchy.Rings;

/// <summary>
/// The integers modulo <see cref="Ring{T}.Modulus"/>, where work can be lifted to Z and reduced again.
/// </summary>
internal interface IResidues<T>
{
    /// <summary>The representative in [0, m).</summary>
    BigInteger ToInteger(T a);
}
