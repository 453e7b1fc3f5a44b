namespace Cauchy.Algorithms;

/// <summary>Work that can run in a ring of residues of any size.</summary>
internal interface IResidueWork<out TResult>
{
    TResult Run<T>(Ring<T> ring);
}

/// <summary>Rings of residues for algorithms that choose their own moduli.</summary>
internal static class ResidueRings
{
    /// <summary>Runs the work in the fastest ring for the modulus, with the caller's threads and token.</summary>
    public static TResult Run<T, TResult>(Ring<T> caller, BigInteger modulus, IResidueWork<TResult> work)
    {
        if (modulus <= uint.MaxValue)
            return work.Run(caller.Lend(Ring.Mod32((long)modulus)));
        if (modulus <= ulong.MaxValue)
            return work.Run(caller.Lend(Ring.Mod64((ulong)modulus)));
        return work.Run(caller.Lend(Ring.ModBig(modulus)));
    }
}
