using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Four words in an SSE4.1 or NEON register.</summary>
internal readonly unsafe struct Words128 : IWordLanes<Vector128<uint>>
{
    public static int Count => 4;

    [MethodImpl(Inline)]
    public static Vector128<uint> Load(uint* source) => Vector128.Load(source);

    [MethodImpl(Inline)]
    public static void Store(uint* destination, Vector128<uint> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector128<uint> Broadcast(uint value) => Vector128.Create(value);

    [MethodImpl(Inline)]
    public static Vector128<uint> Repeat(uint* source, int period) =>
        period == 2 ? Vector128.Create(*(ulong*)source).AsUInt32() : Load(source);

    [MethodImpl(Inline)]
    public static Vector128<uint> Add(Vector128<uint> a, Vector128<uint> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector128<uint> Subtract(Vector128<uint> a, Vector128<uint> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector128<uint> Multiply(Vector128<uint> a, Vector128<uint> b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref Vector128<uint> a, ref Vector128<uint> b)
    {
        if (AdvSimd.Arm64.IsSupported)
            (a, b) = (AdvSimd.Arm64.ZipLow(a, b), AdvSimd.Arm64.ZipHigh(a, b));
        else
            (a, b) = (Sse2.UnpackLow(a, b), Sse2.UnpackHigh(a, b));
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref Vector128<uint> a, ref Vector128<uint> b)
    {
        if (AdvSimd.Arm64.IsSupported)
        {
            (a, b) = (AdvSimd.Arm64.UnzipEven(a, b), AdvSimd.Arm64.UnzipOdd(a, b));
        }
        else
        {
            Vector128<float> even = Sse.Shuffle(a.AsSingle(), b.AsSingle(), 0x88);
            Vector128<float> odd = Sse.Shuffle(a.AsSingle(), b.AsSingle(), 0xDD);
            a = even.AsUInt32();
            b = odd.AsUInt32();
        }
    }

    [MethodImpl(Inline)]
    public static Vector128<uint> Min(Vector128<uint> a, Vector128<uint> b) => Vector128.Min(a, b);

    [MethodImpl(Inline)]
    public static Vector128<uint> And(Vector128<uint> a, Vector128<uint> b) => a & b;

    [MethodImpl(Inline)]
    public static Vector128<uint> ShiftRight(Vector128<uint> a, int bits) => a >>> bits;

    [MethodImpl(Inline)]
    public static Vector128<uint> MultiplyEven(Vector128<uint> a, Vector128<uint> b) =>
        AdvSimd.Arm64.IsSupported
            ? AdvSimd
                .MultiplyWideningLower(
                    AdvSimd.ExtractNarrowingLower(a.AsUInt64()),
                    AdvSimd.ExtractNarrowingLower(b.AsUInt64())
                )
                .AsUInt32()
            : Sse2.Multiply(a, b).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> OddToEven(Vector128<uint> a) => (a.AsUInt64() >>> 32).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> AddWide(Vector128<uint> a, Vector128<uint> b) =>
        (a.AsUInt64() + b.AsUInt64()).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> SubtractWide(Vector128<uint> a, Vector128<uint> b) =>
        (a.AsUInt64() - b.AsUInt64()).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> ShiftLeftWide(Vector128<uint> a, int bits) => (a.AsUInt64() << bits).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> ShiftRightWide(Vector128<uint> a, int bits) => (a.AsUInt64() >>> bits).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> BroadcastWide(ulong value) => Vector128.Create(value).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector128<uint> HighHalves(Vector128<uint> even, Vector128<uint> odd) =>
        AdvSimd.Arm64.IsSupported
            ? AdvSimd.Arm64.TransposeOdd(even, odd)
            : Sse41.Blend(OddToEven(even).AsUInt16(), odd.AsUInt16(), 0xCC).AsUInt32();

    [MethodImpl(Inline)]
    public static ulong SumWide(Vector128<uint> a) => Vector128.Sum(a.AsUInt64());
}
