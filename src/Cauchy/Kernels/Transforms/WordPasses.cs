namespace Cauchy.Kernels;

/// <summary>The loops that only transforms on words have.</summary>
internal abstract unsafe class WordPasses : IVectorProducts<uint>
{
    public abstract void Multiply(RootTable table, uint* a, uint* b, nint count, nint pair);

    /// <summary>
    /// The last layer of an inverse transform and its scaling in one: (x ± y)·factor, reduced. Takes any count of at
    /// least one vector.
    /// </summary>
    public abstract void Merge(
        in Modulus32 p,
        uint* x,
        uint* y,
        bool subtracts,
        uint factor,
        uint* destination,
        nint count
    );
}

internal sealed unsafe class WordPasses<TLanes, TVector, THeadroom> : WordPasses
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
    where THeadroom : struct, IHeadroom
{
    // Windows are read a whole batch after they are written, since a load that spans two recent stores must wait.
    private const int BatchVectors = 16;

    public override void Multiply(RootTable table, uint* a, uint* b, nint count, nint pair)
    {
        byte* memory = stackalloc byte[(2 * BatchVectors + 2) * Chunk.Alignment];
        var windows = (uint*)(((nint)memory + Chunk.Alignment - 1) & -Chunk.Alignment);
        nint batch = Math.Min(count, BatchVectors * TLanes.Count);
        for (nint at = 0; at < count; at += batch, pair += BatchVectors / 2)
        {
            Prepare(table, a + at, b + at, windows, batch, pair);
            Convolve(table, windows, b + at, a + at, batch);
        }
    }

    [MethodImpl(Loop)]
    public override void Merge(
        in Modulus32 p,
        uint* x,
        uint* y,
        bool subtracts,
        uint factor,
        uint* destination,
        nint count
    )
    {
        var modulus = new WordModulus<TLanes, TVector>(p.Value);
        TVector w = TLanes.Broadcast(factor);
        TVector ratio = TLanes.Broadcast(p.Ratio(factor));
        TVector bound = TLanes.Broadcast(THeadroom.IsAmple ? 2 * p.Value : p.Value);
        nint last = count - TLanes.Count;
        for (nint i = 0; ; i += TLanes.Count)
        {
            if (i > last)
                i = last;
            TVector u = TLanes.Load(x + i);
            TVector v = TLanes.Load(y + i);
            TVector merged = TLanes.Add(u, subtracts ? TLanes.Subtract(bound, v) : v);
            TLanes.Store(destination + i, modulus.Canonical(modulus.Times(merged, w, ratio)));
            if (i == last)
                return;
        }
    }

    /// <summary>
    /// Writes c·a and a side by side, so that a·x^j is the vector that starts j words before a, and reduces b in place.
    /// The two residues of a pair have opposite c.
    /// </summary>
    [MethodImpl(Loop)]
    private static void Prepare(RootTable table, uint* a, uint* b, uint* windows, nint count, nint pair)
    {
        var field = WordField<TLanes, TVector, THeadroom>.Create(table);
        Roots roots = table.Forward;
        for (nint i = 0; i < count; i += 2 * TLanes.Count, pair++, windows += 4 * TLanes.Count)
        {
            Twiddle<TVector> c = WordField<TLanes, TVector, THeadroom>.Root(roots, pair);
            TVector first = TLanes.Load(a + i);
            TVector second = TLanes.Load(a + i + TLanes.Count);
            TLanes.Store(windows, field.Scale(first, c));
            TLanes.Store(windows + TLanes.Count, field.Reduce(first));
            TLanes.Store(windows + 2 * TLanes.Count, field.Complement(field.Scale(second, c)));
            TLanes.Store(windows + 3 * TLanes.Count, field.Reduce(second));
            TLanes.Store(b + i, field.Reduce(TLanes.Load(b + i)));
            TLanes.Store(b + i + TLanes.Count, field.Reduce(TLanes.Load(b + i + TLanes.Count)));
        }
    }

    /// <summary>Sixteen products of residues fit in 64 bits if the prime is below 2^30, and four otherwise.</summary>
    [MethodImpl(Loop)]
    private static void Convolve(RootTable table, uint* windows, uint* b, uint* destination, nint count)
    {
        var field = WordField<TLanes, TVector, THeadroom>.Create(table);
        uint* a = windows + TLanes.Count;
        for (nint i = 0; i < count; i += TLanes.Count, a += 2 * TLanes.Count, b += TLanes.Count)
        {
            TVector previous = TLanes.Load(a + 1);
            FourTerms(a, b, ref previous, out TVector even, out TVector odd);
            if (THeadroom.IsAmple)
            {
                if (TLanes.Count > 4)
                    AddFourTerms(a - 4, b + 4, ref previous, ref even, ref odd);
                if (TLanes.Count > 8)
                {
                    AddFourTerms(a - 8, b + 8, ref previous, ref even, ref odd);
                    AddFourTerms(a - 12, b + 12, ref previous, ref even, ref odd);
                }
            }

            TVector sum = field.Finish(even, odd);
            for (int j = 4; !THeadroom.IsAmple && j < TLanes.Count; j += 4)
            {
                FourTerms(a - j, b + j, ref previous, out even, out odd);
                sum = field.Add(sum, field.Finish(even, odd));
            }
            TLanes.Store(destination + i, sum);
        }
    }

    [MethodImpl(Inline)]
    private static void AddFourTerms(uint* a, uint* b, ref TVector previous, ref TVector even, ref TVector odd)
    {
        FourTerms(a, b, ref previous, out TVector moreEven, out TVector moreOdd);
        even = TLanes.AddWide(even, moreEven);
        odd = TLanes.AddWide(odd, moreOdd);
    }

    /// <summary>
    /// The odd lanes of each window are the even lanes of the one before, so no lane need be moved. Adding in a tree
    /// keeps the chains of dependent instructions short.
    /// </summary>
    [MethodImpl(Inline)]
    private static void FourTerms(uint* a, uint* b, ref TVector previous, out TVector even, out TVector odd)
    {
        TVector first = TLanes.Load(a);
        TVector third = TLanes.Load(a - 2);
        TVector fourth = TLanes.Load(a - 3);

        // A window as wide as a cache line takes two loads, and there are too few to go round.
        TVector second = TLanes.Count > 8 ? TLanes.OddToEven(third) : TLanes.Load(a - 1);
        even = TLanes.AddWide(TwoTerms(first, second, b), TwoTerms(third, fourth, b + 2));
        odd = TLanes.AddWide(TwoTerms(previous, first, b), TwoTerms(second, third, b + 2));
        previous = fourth;
    }

    [MethodImpl(Inline)]
    private static TVector TwoTerms(TVector x, TVector y, uint* b) =>
        TLanes.AddWide(TLanes.MultiplyEven(x, TLanes.Broadcast(b[0])), TLanes.MultiplyEven(y, TLanes.Broadcast(b[1])));
}
