using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using ArmAes = System.Runtime.Intrinsics.Arm.Aes;

namespace Cauchy.Kernels;

/// <summary>Two words, with PCLMULQDQ or Arm's PMULL.</summary>
internal readonly unsafe struct Carryless128 : ICarrylessLanes<Vector128<ulong>>
{
    public static int Count => 2;

    public static bool IsSupported
    {
        [MethodImpl(Inline)]
        get => Pclmulqdq.IsSupported || (ArmAes.IsSupported && AdvSimd.Arm64.IsSupported);
    }

    [MethodImpl(Inline)]
    public static Vector128<ulong> Load(ulong* source) => Vector128.Load(source);

    [MethodImpl(Inline)]
    public static void Store(ulong* destination, Vector128<ulong> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector128<ulong> LoadFirst(ulong* source, int count) => CarrylessPortable.LoadFirst(source, count);

    [MethodImpl(Inline)]
    public static void StoreFirst(ulong* destination, Vector128<ulong> value, int count) =>
        CarrylessPortable.StoreFirst(destination, value, count);

    [MethodImpl(Inline)]
    public static Vector128<ulong> Broadcast(ulong value) => Vector128.Create(value);

    [MethodImpl(Inline)]
    public static Vector128<ulong> Xor(Vector128<ulong> a, Vector128<ulong> b) => a ^ b;

    [MethodImpl(Inline)]
    public static Vector128<ulong> ShiftLeft(Vector128<ulong> a, int bits) => a << bits;

    [MethodImpl(Inline)]
    public static Vector128<ulong> ShiftRight(Vector128<ulong> a, int bits) => a >>> bits;

    [MethodImpl(Inline)]
    public static Vector128<ulong> MultiplyLow(Vector128<ulong> a, Vector128<ulong> b) =>
        Pclmulqdq.IsSupported
            ? Pclmulqdq.CarrylessMultiply(a, b, 0x00)
            : ArmAes.PolynomialMultiplyWideningLower(a.GetLower(), b.GetLower());

    [MethodImpl(Inline)]
    public static Vector128<ulong> MultiplyHighByLow(Vector128<ulong> a, Vector128<ulong> b) =>
        Pclmulqdq.IsSupported
            ? Pclmulqdq.CarrylessMultiply(a, b, 0x01)
            : ArmAes.PolynomialMultiplyWideningLower(a.GetUpper(), b.GetLower());

    [MethodImpl(Inline)]
    public static Vector128<ulong> LowWords(Vector128<ulong> a, Vector128<ulong> b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b);

    [MethodImpl(Inline)]
    public static Vector128<ulong> HighWords(Vector128<ulong> a, Vector128<ulong> b) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b);

    [MethodImpl(Inline)]
    public static Vector128<ulong> ShiftIn(Vector128<ulong> previous, Vector128<ulong> current) =>
        Sse2.IsSupported
            ? Sse2.Shuffle(previous.AsDouble(), current.AsDouble(), 1).AsUInt64()
            : AdvSimd.ExtractVector128(previous, current, 1);
}
