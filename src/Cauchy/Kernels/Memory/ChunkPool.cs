namespace Cauchy.Kernels;

/// <summary>
/// Keeps chunks between operations, because fresh pages cost more than a transform, and frees them when idle.
/// </summary>
internal static class ChunkPool
{
    public const int IdleMilliseconds = 3000;

    private const long SmallestChunk = 1 << 20;

    private static readonly List<Chunk> Idle = [];
    private static Timer? trimmer;

    public static long IdleBytes
    {
        get
        {
            lock (Idle)
                return Idle.Sum(chunk => chunk.Size);
        }
    }

    public static Chunk Rent(long size)
    {
        size = Math.Max(size, SmallestChunk);
        lock (Idle)
        {
            int best = -1;
            for (int i = Idle.Count - 1; i >= 0; i--)
            {
                bool fits = Idle[i].Size >= size && Idle[i].Size / 2 <= size;
                if (fits && (best < 0 || Idle[i].Size < Idle[best].Size))
                    best = i;
            }
            if (best >= 0)
            {
                Chunk chunk = Idle[best];
                Idle.RemoveAt(best);
                return chunk;
            }
        }
        Limits.CheckMemory(size);
        // Rounding up lets a run of slowly growing requests share chunks. Untouched pages cost nothing.
        long step = 1L << (BitOperations.Log2((ulong)size) - 2);
        return new Chunk((size + step - 1) & -step);
    }

    public static void Return(Chunk chunk)
    {
        chunk.Below = null;
        chunk.IdleSince = Environment.TickCount64;
        Uninterrupted.Run(Keep, chunk);
    }

    /// <summary>Frees the chunks that have been idle since the given tick count.</summary>
    public static void Trim(long idleSince)
    {
        lock (Idle)
        {
            foreach (Chunk chunk in Idle)
            {
                if (chunk.IdleSince <= idleSince)
                    chunk.Dispose();
            }
            Idle.RemoveAll(chunk => chunk.IsClosed);
            if (Idle.Count > 0)
                return;
            trimmer?.Dispose();
            trimmer = null;
        }
    }

    /// <summary>A timer that ticks once in each idle period, and keeps nothing of its caller alive.</summary>
    public static Timer StartIdleTimer(TimerCallback tick)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return new Timer(tick, null, IdleMilliseconds, IdleMilliseconds);
        }
    }

    private static void Keep(Chunk chunk)
    {
        lock (Idle)
        {
            trimmer ??= StartIdleTimer(TrimExpired);
            Idle.Add(chunk);
        }
    }

    private static void TrimExpired(object? state) => Trim(Environment.TickCount64 - IdleMilliseconds);
}
