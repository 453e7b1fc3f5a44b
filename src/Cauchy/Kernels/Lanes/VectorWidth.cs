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

    /// <summary>Vectors of doubles need a fused multiply-add, or their modular products would not be exact.</summary>
    public static VectorWidth ForReals(VectorWidth width) => HasFusedMultiplyAdd ? width : VectorWidth.Scalar;
}
