namespace Cauchy.Kernels;

/// <summary>
/// The tables of a transform, as a <see cref="PlanCache{TKey}"/> lends them. Disposing ends one loan.
/// Large tables are freed once the cache and the last borrower have let go. The first few are left to the garbage
/// collector, so that short transforms count no loans.
/// </summary>
internal abstract unsafe class Plan : IDisposable
{
    private const long CountedBytes = 1 << 18;

    private readonly List<object> tables = [];

    // The cache is the first.
    private int holders = 1;

    public long Bytes { get; private set; }

    /// <summary>Room for a table. Only for use while the plan is being built.</summary>
    public T* Allocate<T>(long count)
        where T : unmanaged
    {
        long size = Math.Max(1, count) * sizeof(T);
        Bytes += size;
        if (Bytes < CountedBytes)
        {
            void* start = PinnedMemory.Allocate(size, out object owner);
            tables.Add(owner);
            return (T*)start;
        }

        Limits.CheckMemory(size);
        var chunk = new Chunk(size);
        tables.Add(chunk);
        return (T*)chunk.Start;
    }

    /// <summary>False if the tables are gone.</summary>
    [MethodImpl(Inline)]
    public bool TryBorrow() => Bytes < CountedBytes || TryAddHolder();

    [MethodImpl(Inline)]
    public void Dispose()
    {
        if (Bytes >= CountedBytes && Interlocked.Decrement(ref holders) == 0)
            Free();
        GC.KeepAlive(this);
    }

    private void Free()
    {
        foreach (object table in tables)
            (table as Chunk)?.Dispose();
    }

    private bool TryAddHolder()
    {
        while (true)
        {
            int seen = Volatile.Read(ref holders);
            if (seen == 0)
                return false;
            if (Interlocked.CompareExchange(ref holders, seen + 1, seen) == seen)
                return true;
        }
    }
}
