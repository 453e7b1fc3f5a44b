#if NET10_0_OR_GREATER
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Eight words, with AVX-512 and VPCLMULQDQ.</summary>
internal readonly unsafe struct Carryless512 : ICarrylessLanes<Vector512<ulong>>
{
    public static int Count => 8;

    public static bool IsSupported
    {
        [MethodImpl(Inline)]
        get => Pclmulqdq.V512.IsSupported;
    }

    [MethodImpl(Inline)]
    public static Vector512<ulong> Load(ulong* source) => Vector512.Load(source);

    [MethodImpl(Inline)]
    public static void Store(ulong* destination, Vector512<ulong> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector512<ulong> LoadFirst(ulong* source, int count) =>
        Avx512F.MaskLoad(source, First(count), default);

    [MethodImpl(Inline)]
    public static void StoreFirst(ulong* destination, Vector512<ulong> value, int count) =>
        Avx512F.MaskStore(destination, First(count), value);

    [MethodImpl(Inline)]
    public static Vector512<ulong> Broadcast(ulong value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public static Vector512<ulong> Xor(Vector512<ulong> a, Vector512<ulong> b) => a ^ b;

    [MethodImpl(Inline)]
    public static Vector512<ulong> ShiftLeft(Vector512<ulong> a, int bits) => a << bits;

    [MethodImpl(Inline)]
    public static Vector512<ulong> ShiftRight(Vector512<ulong> a, int bits) => a >>> bits;

    [MethodImpl(Inline)]
    public static Vector512<ulong> MultiplyLow(Vector512<ulong> a, Vector512<ulong> b) =>
        Pclmulqdq.V512.CarrylessMultiply(a, b, 0x00);

    [MethodImpl(Inline)]
    public static Vector512<ulong> MultiplyHighByLow(Vector512<ulong> a, Vector512<ulong> b) =>
        Pclmulqdq.V512.CarrylessMultiply(a, b, 0x01);

    [MethodImpl(Inline)]
    public static Vector512<ulong> LowWords(Vector512<ulong> a, Vector512<ulong> b) => Avx512F.UnpackLow(a, b);

    [MethodImpl(Inline)]
    public static Vector512<ulong> HighWords(Vector512<ulong> a, Vector512<ulong> b) => Avx512F.UnpackHigh(a, b);

    [MethodImpl(Inline)]
    public static Vector512<ulong> ShiftIn(Vector512<ulong> previous, Vector512<ulong> current) =>
        Avx512F.AlignRight64(current, previous, 7);

    [MethodImpl(Inline)]
    private static Vector512<ulong> First(int count) =>
        Vector512.LessThan(Vector512<long>.Indices, Vector512.Create((long)count)).AsUInt64();
}
#endif
