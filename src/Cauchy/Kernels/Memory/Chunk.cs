using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>An aligned block of native memory.</summary>
internal sealed unsafe class Chunk : SafeHandle
{
    public const int Alignment = 64;

    public Chunk(long size)
        : base(0, ownsHandle: true)
    {
        bool isHuge = size >= HugePages.Size;
        SetHandle((nint)NativeMemory.AlignedAlloc((nuint)size, isHuge ? (nuint)HugePages.Size : Alignment));
        Size = size;
        if (isHuge)
            HugePages.Advise(Start, size);
    }

    public long Size { get; }

    public byte* Start => (byte*)handle;

    /// <summary>The chunk under this one in a thread's stack of scratch memory.</summary>
    public Chunk? Below { get; set; }

    public long IdleSince { get; set; }

    public override bool IsInvalid => handle == 0;

    /// <summary>The first aligned address from here on.</summary>
    [MethodImpl(Inline)]
    public static void* Align(void* address) => (void*)(((nint)address + Alignment - 1) & -Alignment);

    protected override bool ReleaseHandle()
    {
        NativeMemory.AlignedFree(Start);
        return true;
    }
}
