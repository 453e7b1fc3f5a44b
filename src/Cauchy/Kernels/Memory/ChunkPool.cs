using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>An aligned block of native memory.</summary>
internal sealed unsafe class Chunk : SafeHandle
{
    public const int Alignment = 64;

    public Chunk(long size)
        : base(0, ownsHandle: true)
    {
        SetHandle((nint)NativeMemory.AlignedAlloc((nuint)size, Alignment));
        Size = size;
    }

    public long Size { get; }

    public byte* Start => (byte*)handle;

    /// <summary>The chunk under this one in a thread's stack of scratch memory.</summary>
    public Chunk? Below { get; set; }

    public long IdleSince { get; set; }

    public override bool IsInvalid => handle == 0;

    protected override bool ReleaseHandle()
    {
        NativeMemory.AlignedFree(Start);
        return true;
    }
}

/// <summary>Keeps chunks between operations, because fresh pages cost more than a transform, and frees them when idle.</summary>
internal static class ChunkPool
{
    private const long SmallestChunk = 1 << 20;
    private const int IdleMilliseconds = 3000;

    private static readonly List<Chunk> Idle = [];
    private static Timer? trimmer;

    public static long IdleBytes
    {
        get
        {
            lock (Idle) return Idle.Sum(chunk => chunk.Size);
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
                if (Idle[i].Size >= size && Idle[i].Size / 2 <= size && (best < 0 || Idle[i].Size < Idle[best].Size)) best = i;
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
        (chunk.Below, chunk.IdleSince) = (null, Environment.TickCount64);
        lock (Idle)
        {
            Idle.Add(chunk);
            if (trimmer is not null) return;
            using (ExecutionContext.SuppressFlow())
            {
                trimmer = new Timer(_ => Trim(Environment.TickCount64 - IdleMilliseconds), null, IdleMilliseconds, IdleMilliseconds);
            }
        }
    }

    /// <summary>Frees the chunks that have been idle since the given tick count.</summary>
    public static void Trim(long idleSince)
    {
        lock (Idle)
        {
            foreach (Chunk chunk in Idle)
            {
                if (chunk.IdleSince <= idleSince) chunk.Dispose();
            }
            Idle.RemoveAll(chunk => chunk.IsClosed);
            if (Idle.Count > 0) return;
            trimmer?.Dispose();
            trimmer = null;
        }
    }
}
