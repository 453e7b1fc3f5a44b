#if NET10_0_OR_GREATER
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Four words, with AVX2 and VPCLMULQDQ.</summary>
internal readonly unsafe struct Carryless256 : ICarrylessLanes<Vector256<ulong>>
{
    public static int Count => 4;

    public static bool IsSupported
    {
        [MethodImpl(Inline)]
        get => Pclmulqdq.V256.IsSupported;
    }

    [MethodImpl(Inline)]
    public static Vector256<ulong> Load(ulong* source) => Vector256.Load(source);

    [MethodImpl(Inline)]
    public static void Store(ulong* destination, Vector256<ulong> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector256<ulong> LoadFirst(ulong* source, int count) => Avx2.MaskLoad(source, First(count));

    [MethodImpl(Inline)]
    public static void StoreFirst(ulong* destination, Vector256<ulong> value, int count) =>
        Avx2.MaskStore(destination, First(count), value);

    [MethodImpl(Inline)]
    public static Vector256<ulong> Broadcast(ulong value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Vector256<ulong> Xor(Vector256<ulong> a, Vector256<ulong> b) => a ^ b;

    [MethodImpl(Inline)]
    public static Vector256<ulong> ShiftLeft(Vector256<ulong> a, int bits) => a << bits;

    [MethodImpl(Inline)]
    public static Vector256<ulong> ShiftRight(Vector256<ulong> a, int bits) => a >>> bits;

    [MethodImpl(Inline)]
    public static Vector256<ulong> MultiplyLow(Vector256<ulong> a, Vector256<ulong> b) =>
        Pclmulqdq.V256.CarrylessMultiply(a, b, 0x00);

    [MethodImpl(Inline)]
    public static Vector256<ulong> MultiplyHighByLow(Vector256<ulong> a, Vector256<ulong> b) =>
        Pclmulqdq.V256.CarrylessMultiply(a, b, 0x01);

    [MethodImpl(Inline)]
    public static Vector256<ulong> LowWords(Vector256<ulong> a, Vector256<ulong> b) => Avx2.UnpackLow(a, b);

    [MethodImpl(Inline)]
    public static Vector256<ulong> HighWords(Vector256<ulong> a, Vector256<ulong> b) => Avx2.UnpackHigh(a, b);

    [MethodImpl(Inline)]
    public static Vector256<ulong> ShiftIn(Vector256<ulong> previous, Vector256<ulong> current) =>
        Avx2.AlignRight(current, Avx2.Permute2x128(previous, current, 0x21), 8);

    [MethodImpl(Inline)]
    private static Vector256<ulong> First(int count) =>
        Vector256.LessThan(Vector256<long>.Indices, Vector256.Create((long)count)).AsUInt64();
}
#endif
