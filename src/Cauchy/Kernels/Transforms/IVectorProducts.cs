namespace Cauchy.Kernels;

/// <summary>
/// Ends a transform at one vector: each vector is a residue modulo x^Width − c, and two of them are multiplied term by
/// term. For one product that is less work than the layers within three vectors, and it needs fewer roots of unity.
/// </summary>
internal unsafe interface IVectorProducts<TWord>
    where TWord : unmanaged
{
    /// <summary>
    /// Replaces the wide values of a by tight products, like those of <see cref="Passes{TWord}.Products"/>, and
    /// overwrites b, which may be a. <paramref name="pair"/> is the block index of the first two vectors.
    /// </summary>
    void Multiply(RootTable table, TWord* a, TWord* b, nint count, nint pair);
}
