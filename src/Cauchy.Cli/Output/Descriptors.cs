using System.Runtime.InteropServices;

namespace Cauchy.Cli;

/// <summary>What Unix knows of the standard streams, and the runtime does not tell.</summary>
internal static class Descriptors
{
    public const int Input = 0;
    public const int Output = 1;
    public const int Error = 2;

    private const int GetFlags = 1;
    private const int CloseOnExec = 1;
    private const short PollWritable = 4;
    private const short PollErrorOrHangUp = 8 | 16;

    /// <summary>
    /// Whether the program was started without it. The runtime may have reused its number since, but marks its own
    /// descriptors as not inherited.
    /// </summary>
    public static bool WasClosed(int descriptor) =>
        !OperatingSystem.IsWindows() && (Control(descriptor, GetFlags) & CloseOnExec) != 0;

    /// <summary>Whether nobody reads the other end any more.</summary>
    public static bool IsBroken(int descriptor)
    {
        var request = new PollRequest
        {
            Descriptor = descriptor,
            Wanted = PollWritable,
            Found = 0,
        };
        return !OperatingSystem.IsWindows() && Poll(ref request, 1, 0) > 0 && (request.Found & PollErrorOrHangUp) != 0;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
