using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// Asks Linux to back large blocks with huge pages, since a fault for every 4 KiB of fresh memory can cost more than
/// the transform that fills it. It is only advice: it changes no contents, and elsewhere or if refused it does nothing.
/// </summary>
internal static unsafe class HugePages
{
    public const int Size = 1 << 21;

    // MADV_HUGEPAGE.
    private const int WantsHugePages = 14;

    private static readonly delegate* unmanaged<nint, nint, int, int> Madvise = FindMadvise();

    /// <summary>Covers the huge pages that lie wholly within the block.</summary>
    public static void Advise(void* start, long bytes)
    {
        nint first = ((nint)start + Size - 1) & -Size;
        nint length = (nint)(bytes - (first - (nint)start)) & -Size;
        if (length > 0 && Madvise != null)
            _ = Madvise(first, length, WantsHugePages);
    }

    // The C library is already in the process, whichever it is, so nothing is loaded.
    private static delegate* unmanaged<nint, nint, int, int> FindMadvise()
    {
        if (!OperatingSystem.IsLinux())
            return null;
        bool isFound = NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address);
        return isFound ? (delegate* unmanaged<nint, nint, int, int>)address : null;
    }
}
