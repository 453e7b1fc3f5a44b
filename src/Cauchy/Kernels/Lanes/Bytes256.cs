using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Thirty-two bytes in an AVX2 register.</summary>
internal readonly unsafe struct Bytes256 : IByteLanes<Vector256<byte>>
{
    public static int Count => 32;

    [MethodImpl(Inline)]
    public static Vector256<byte> Load(byte* source) => Vector256.Load(source);

    [MethodImpl(Inline)]
    public static void Store(byte* destination, Vector256<byte> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector256<byte> Xor(Vector256<byte> a, Vector256<byte> b) => a ^ b;

    [MethodImpl(Inline)]
    public static Vector256<byte> Multiply(Vector256<byte> a, ByteFactor* factor)
    {
#if NET10_0_OR_GREATER
        if (Gfni.V256.IsSupported)
            return Gfni.V256.GaloisFieldAffineTransform(a, Vector256.Create(factor->Matrix).AsByte(), 0);
#endif
        return LookUp(factor->Low, a & Vector256.Create((byte)15)) ^ LookUp(factor->High, a >>> 4);
    }

    [MethodImpl(Inline)]
    private static Vector256<byte> LookUp(byte* table, Vector256<byte> indices) =>
        Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(table), indices);
}
