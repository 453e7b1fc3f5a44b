using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Sixteen bytes in an SSE or NEON register.</summary>
internal readonly unsafe struct Bytes128 : IByteLanes<Vector128<byte>>
{
    public static int Count => 16;

    [MethodImpl(Inline)]
    public static Vector128<byte> Load(byte* source) => Vector128.Load(source);

    [MethodImpl(Inline)]
    public static void Store(byte* destination, Vector128<byte> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector128<byte> Xor(Vector128<byte> a, Vector128<byte> b) => a ^ b;

    [MethodImpl(Inline)]
    public static Vector128<byte> Multiply(Vector128<byte> a, ByteFactor* factor)
    {
#if NET10_0_OR_GREATER
        if (Gfni.IsSupported)
            return Gfni.GaloisFieldAffineTransform(a, Vector128.Create(factor->Matrix).AsByte(), 0);
#endif
        return LookUp(factor->Low, a & Vector128.Create((byte)15)) ^ LookUp(factor->High, a >>> 4);
    }

    [MethodImpl(Inline)]
    private static Vector128<byte> LookUp(byte* table, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(Load(table), indices) : AdvSimd.Arm64.VectorTableLookup(Load(table), indices);
}
