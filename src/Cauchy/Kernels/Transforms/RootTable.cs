namespace Cauchy.Kernels;

/// <summary>
/// Roots of unity, each with a companion where the field has one: its Shoup quotient, or its imaginary part.
/// </summary>
internal readonly unsafe struct Roots(void* values, void* companions)
{
    public readonly void* Values = values;
    public readonly void* Companions = companions;
}

/// <summary>
/// Roots of unity in bit-reversed order, so that one table serves every length: block k of any layer is a residue
/// modulo x^2h − w[k]², and splits into blocks 2k and 2k + 1, modulo x^h − w[k] and x^h + w[k]. A table never changes;
/// a longer one replaces it. Disposing it ends one use, and its pointers are valid only during a use.
/// </summary>
internal sealed unsafe class RootTable : IDisposable
{
    /// <summary>The points that share a twist. No leaf of a transform is longer.</summary>
    public const int Stretch = Thresholds.LeafBytes / sizeof(uint);

    /// <summary>The most roots of a table that is kept for good.</summary>
    public const int MostShortRoots = Thresholds.TabledLength / 2;

    // A pinned array, or for a long table a chunk, which can be freed without waiting for the collector.
    private readonly object memory;
    private Lease? lease;

    public RootTable(ulong prime, int count, int wordBytes, bool hasCompanions)
    {
        Prime = prime;
        Count = count;
        Length = 2 * count;
        Reciprocal = 1.0 / prime;
        PrimeInverse = (uint)WordMath.InverseModulo2To64(prime | 1);
        // The gap lets a load run one word past the end, and staggers the planes in the cache.
        long plane = (long)count * wordBytes + 5 * Chunk.Alignment;
        byte* start = Allocate(plane * (hasCompanions ? 4 : 2), count > MostShortRoots, out memory);
        Forward = new Roots(start, start + 2 * plane);
        Inverse = new Roots(start + plane, start + 3 * plane);
    }

    public ulong Prime { get; }

    public double Reciprocal { get; }

    /// <summary>1/p modulo 2^32.</summary>
    public uint PrimeInverse { get; }

    public int Count { get; }

    public Roots Forward { get; }

    public Roots Inverse { get; }

    /// <summary>
    /// Stands in for the roots past <see cref="Count"/>, which only the layers within a vector would need and which
    /// would take more memory than the data. Substituting c·x for x turns stretch k of the points into stretch 0, where
    /// c = w[k·Stretch/2]; this holds one vector of the powers of c for each stretch.
    /// </summary>
    public RootTable? Twists { get; set; }

    /// <summary>The longest transform that the table serves.</summary>
    public int Length { get; set; }

    public bool HasExpired => lease is { HasExpired: true };

    /// <summary>Starts to count the uses, of which the caller has the first.</summary>
    public void ExpireWhenIdle() => lease = new Lease(Free);

    /// <summary>Begins another use, unless the table has expired.</summary>
    public bool TryUse() => lease?.TryEnter() ?? true;

    [MethodImpl(Inline)]
    public void Dispose()
    {
        lease?.Exit();
        GC.KeepAlive(this);
    }

    private static byte* Allocate(long bytes, bool isLong, out object memory)
    {
        if (!isLong)
            return (byte*)PinnedMemory.Allocate(bytes, out memory);
        Limits.CheckMemory(bytes);
        var chunk = new Chunk(bytes);
        memory = chunk;
        return chunk.Start;
    }

    private void Free()
    {
        (memory as Chunk)?.Dispose();
        Twists?.Free();
        Twists = null;
    }
}
