using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Sixty-four bytes in an AVX-512 register.</summary>
internal readonly unsafe struct Bytes512 : IByteLanes<Vector512<byte>>
{
    public static int Count => 64;

    [MethodImpl(Inline)]
    public static Vector512<byte> Load(byte* source) => Vector512.Load(source);

    [MethodImpl(Inline)]
    public static void Store(byte* destination, Vector512<byte> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector512<byte> Xor(Vector512<byte> a, Vector512<byte> b) => a ^ b;

    [MethodImpl(Inline)]
    public static Vector512<byte> Multiply(Vector512<byte> a, ByteFactor* factor)
    {
#if NET10_0_OR_GREATER
        if (Gfni.V512.IsSupported)
            return Gfni.V512.GaloisFieldAffineTransform(a, Vector512.Create(factor->Matrix).AsByte(), 0);
#endif
        return LookUp(factor->Low, a & Vector512.Create((byte)15)) ^ LookUp(factor->High, a >>> 4);
    }

    [MethodImpl(Inline)]
    private static Vector512<byte> LookUp(byte* table, Vector512<byte> indices) =>
        Avx512BW.Shuffle(Avx512F.BroadcastVector128ToVector512((uint*)table).AsByte(), indices);
}
