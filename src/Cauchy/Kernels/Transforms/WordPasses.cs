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
            TLanes.Store(windows + 2 * TLanes.Count, field.Negate(field.Scale(second, c)));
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
            TVector even = default;
            TVector odd = default;
            TVector previous = TLanes.Load(a + 1);
            if (THeadroom.IsAmple)
            {
                AddFourTerms(a, b, ref previous, ref even, ref odd);
                if (TLanes.Count > 4)
                    AddFourTerms(a - 4, b + 4, ref previous, ref even, ref odd);
                if (TLanes.Count > 8)
                {
                    AddFourTerms(a - 8, b + 8, ref previous, ref even, ref odd);
                    AddFourTerms(a - 12, b + 12, ref previous, ref even, ref odd);
                }
                TLanes.Store(destination + i, field.Finish(even, odd));
                continue;
            }

            TVector sum = default;
            for (int j = 0; j < TLanes.Count; j += 4)
            {
                AddFourTerms(a - j, b + j, ref previous, ref even, ref odd);
                sum = field.Add(sum, field.Finish(even, odd));
                even = default;
                odd = default;
            }
            TLanes.Store(destination + i, sum);
        }
    }

    // The odd lanes of each window are the even lanes of the one before, so no lane is ever moved.
    [MethodImpl(Inline)]
    private static void AddFourTerms(uint* a, uint* b, ref TVector previous, ref TVector even, ref TVector odd)
    {
        AddTerm(a, b, ref previous, ref even, ref odd);
        AddTerm(a - 1, b + 1, ref previous, ref even, ref odd);
        AddTerm(a - 2, b + 2, ref previous, ref even, ref odd);
        AddTerm(a - 3, b + 3, ref previous, ref even, ref odd);
    }

    [MethodImpl(Inline)]
    private static void AddTerm(uint* a, uint* b, ref TVector previous, ref TVector even, ref TVector odd)
    {
        TVector factor = TLanes.Broadcast(*b);
        TVector window = TLanes.Load(a);
        even = TLanes.AddWide(even, TLanes.MultiplyEven(window, factor));
        odd = TLanes.AddWide(odd, TLanes.MultiplyEven(previous, factor));
        previous = window;
    }
}
