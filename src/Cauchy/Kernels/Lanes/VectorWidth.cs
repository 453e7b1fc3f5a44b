using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

internal enum VectorWidth
{
    Scalar,
    Bits128,
    Bits256,
    Bits512,
}

/// <summary>What this processor offers.</summary>
internal static class Processor
{
    public static VectorWidth Widest =>
        Vector512.IsHardwareAccelerated && Avx512DQ.IsSupported ? VectorWidth.Bits512
        : Avx2.IsSupported && Fma.IsSupported ? VectorWidth.Bits256
        : Sse41.IsSupported || AdvSimd.Arm64.IsSupported ? VectorWidth.Bits128
        : VectorWidth.Scalar;

    public static bool HasFusedMultiplyAdd
    {
        [MethodImpl(Inline)]
        get => Fma.IsSupported || AdvSimd.Arm64.IsSupported;
    }

    /// <summary>
    /// Asks for the memory some way ahead, which may lie past its buffer. Kept spectra are read in bursts too short for
    /// the processor to foresee.
    /// </summary>
    [MethodImpl(Inline)]
    public static unsafe void Prefetch(void* position)
    {
        if (Sse.IsSupported)
            Sse.Prefetch1((byte*)position + 2048);
    }

    /// <summary>
    /// Vectors of doubles need a fused multiply-add, or their modular products would not be exact. Unlike words, they
    /// are never emulated.
    /// </summary>
    public static VectorWidth ForReals(VectorWidth width) =>
        HasFusedMultiplyAdd ? (VectorWidth)Math.Min((int)width, (int)Widest) : VectorWidth.Scalar;
}
