namespace Cauchy.Kernels;

/// <summary>
/// Aligned memory that never moves and that the garbage collector owns, for tables and prepared spectra.
/// </summary>
internal static unsafe class PinnedMemory
{
    /// <summary>The memory stays valid while <paramref name="owner"/> is reachable.</summary>
    public static void* Allocate(long bytes, out object owner)
    {
        Limits.CheckMemory(bytes);
        var array = GC.AllocateUninitializedArray<Int128>(
            checked((int)((bytes + 2 * Chunk.Alignment) / sizeof(Int128))),
            pinned: true
        );
        owner = array;
        return Chunk.Align(Unsafe.AsPointer(ref array[0]));
    }
}
