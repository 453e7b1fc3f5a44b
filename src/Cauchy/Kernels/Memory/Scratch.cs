using System.Diagnostics;

namespace Cauchy.Kernels;

/// <summary>
/// A scope of aligned, uninitialised working memory on this thread's own stack of chunks. Disposing the scope releases
/// all that was taken from it, so only the innermost open scope may hand out memory.
/// </summary>
internal readonly unsafe ref struct Scratch
{
    [ThreadStatic]
    private static Arena? threadArena;

    private readonly Arena arena;
    private readonly Chunk chunk;
    private readonly byte* top;

    private Scratch(Arena arena)
    {
        this.arena = arena;
        chunk = arena.Current;
        top = arena.Top;
        arena.BeginGuards();
    }

    [MethodImpl(Inline)]
    public static Scratch Open() => new(threadArena ??= new Arena());

    /// <summary>Elements that hold references come from the managed heap instead.</summary>
    [MethodImpl(Inline)]
    public Span<T> Take<T>(int length) =>
        RuntimeHelpers.IsReferenceOrContainsReferences<T>()
            ? new T[length]
            : new Span<T>(arena.Push((long)length * Unsafe.SizeOf<T>()), length);

    [MethodImpl(Inline)]
    public Span<T> Copy<T>(scoped ReadOnlySpan<T> source)
    {
        Span<T> copy = Take<T>(source.Length);
        source.CopyTo(copy);
        return copy;
    }

    /// <summary>
    /// Like <see cref="Take"/>, for memory that a field or another thread will hold while the scope is open.
    /// </summary>
    public Region<T> Share<T>(int length) =>
        RuntimeHelpers.IsReferenceOrContainsReferences<T>()
            ? new T[length]
            : new Region<T>(arena.Push((long)length * Unsafe.SizeOf<T>()), length);

    [MethodImpl(Inline)]
    public T* Pointer<T>(long length)
        where T : unmanaged => (T*)arena.Push(length * sizeof(T));

    [MethodImpl(Inline)]
    public void Dispose()
    {
        arena.CheckGuards();
        if (arena.Current != chunk)
            arena.PopTo(chunk);
        arena.Top = top;
    }

    private sealed class Arena
    {
        private const int ResidentBytes = 1 << 18;
        private const int GuardBytes = Chunk.Alignment;
        private const byte Dirt = 0xCD;

        private byte* end;
        private Stack<nint>? guards;

        public Arena() => Enter(new Chunk(ResidentBytes));

        public Chunk Current { get; private set; } = null!;

        public byte* Top { get; set; }

        [MethodImpl(Inline)]
        public byte* Push(long bytes)
        {
            // The gap also keeps equal-sized buffers from sharing cache sets.
            long size = (bytes + GuardBytes + Chunk.Alignment - 1) & -Chunk.Alignment;
            if (size > end - Top)
                Grow(size);
            byte* start = Top;
            Top += size;
            Soil(start, bytes);
            return start;
        }

        public void PopTo(Chunk target)
        {
            while (Current != target)
            {
                Chunk done = Current;
                Enter(done.Below!);
                ChunkPool.Return(done);
            }
        }

        [Conditional("DEBUG")]
        public void BeginGuards() => (guards ??= new()).Push(0);

        [Conditional("DEBUG")]
        public void CheckGuards()
        {
            for (nint guard = guards!.Pop(); guard != 0; guard = guards.Pop())
            {
                var bytes = new Span<byte>((void*)guard, GuardBytes);
                Debug.Assert(!bytes.ContainsAnyExcept(Dirt), "A kernel wrote past its scratch memory.");
            }
        }

        /// <summary>Debug builds hand out dirty memory with guard words behind it.</summary>
        [Conditional("DEBUG")]
        private void Soil(byte* start, long bytes)
        {
            System.Runtime.InteropServices.NativeMemory.Fill(start, (nuint)(bytes + GuardBytes), Dirt);
            guards!.Push((nint)(start + bytes));
        }

        private void Grow(long size)
        {
            Chunk next = ChunkPool.Rent(size);
            next.Below = Current;
            Enter(next);
        }

        private void Enter(Chunk chunk)
        {
            Current = chunk;
            Top = chunk.Start;
            end = chunk.Start + chunk.Size;
        }
    }
}
