namespace Cauchy.Algorithms;

/// <summary>Work that can run in a ring of residues of any size.</summary>
internal interface IResidueWork<out TResult>
{
    TResult Run<T>(Ring<T> ring);
}

/// <summary>Rings of residues for algorithms that choose their own moduli.</summary>
internal static class ResidueRings
{
    private const int SmallTwos = 11;
    private const int MostTwos = 24;
    private const int MostRemembered = 4096;

    // Short operands need many primes and little work for each, so their rings are worth keeping.
    private static readonly List<Ring<uint>> Remembered = [];
    private static readonly IEnumerator<uint> Unremembered = Primes(SmallTwos).GetEnumerator();

    /// <summary>Runs the work in the fastest ring for the modulus, with the caller's threads and token.</summary>
    public static TResult Run<T, TResult>(Ring<T> caller, BigInteger modulus, IResidueWork<TResult> work)
    {
        if (modulus <= uint.MaxValue)
            return work.Run(caller.Lend(Ring.Mod32((long)modulus)));
        if (modulus <= ulong.MaxValue)
            return work.Run(caller.Lend(Ring.Mod64((ulong)modulus)));
        return work.Run(caller.Lend(Ring.ModBig(modulus)));
    }

    /// <summary>Distinct prime fields between 2^28 and 2^30, first those with a transform for this length.</summary>
    public static IEnumerable<Ring<uint>> Fields<T>(Ring<T> caller, int length)
    {
        int twos = Math.Clamp(BitOperations.Log2((uint)length) + 2, SmallTwos, MostTwos);
        int remembered = twos == SmallTwos ? MostRemembered : 0;
        for (int i = 0; i < remembered; i++)
            yield return caller.Lend(RememberedField(i));
        foreach (uint prime in Primes(twos).Skip(remembered))
            yield return caller.Lend(Ring.Mod32(prime));
        throw new ArgumentException("The numbers are too large: there are not enough word-size primes for them.");
    }

    private static Ring<uint> RememberedField(int index)
    {
        lock (Remembered)
        {
            while (Remembered.Count <= index && Unremembered.MoveNext())
                Remembered.Add(Ring.Mod32(Unremembered.Current));
            return Remembered[index];
        }
    }

    /// <summary>The primes with at least this many factors 2 in p − 1, then those with one fewer, and so on.</summary>
    private static IEnumerable<uint> Primes(int twos)
    {
        for (int k = twos; k >= 1; k--)
        {
            uint step = k == twos ? 1U << k : 2U << k;
            for (uint p = (1U << 30) - (1U << k) + 1; p > 1U << 28; p -= step)
            {
                if (WordMath.IsPrime(p))
                    yield return p;
            }
        }
    }
}
