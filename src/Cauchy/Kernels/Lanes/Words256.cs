using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Eight words in an AVX2 register.</summary>
internal readonly unsafe struct Words256 : IWordLanes<Vector256<uint>>
{
    public static int Count => 8;

    [MethodImpl(Inline)]
    public static Vector256<uint> Load(uint* source) => Vector256.Load(source);

    [MethodImpl(Inline)]
    public static void Store(uint* destination, Vector256<uint> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector256<uint> Broadcast(uint value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Vector256<uint> Repeat(uint* source, int period) =>
        period == 2 ? Vector256.Create(*(ulong*)source).AsUInt32()
        : period == 4 ? Avx2.BroadcastVector128ToVector256(source)
        : Load(source);

    [MethodImpl(Inline)]
    public static Vector256<uint> Add(Vector256<uint> a, Vector256<uint> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector256<uint> Subtract(Vector256<uint> a, Vector256<uint> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector256<uint> Multiply(Vector256<uint> a, Vector256<uint> b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref Vector256<uint> a, ref Vector256<uint> b)
    {
        Vector256<uint> low = Avx2.UnpackLow(a, b);
        Vector256<uint> high = Avx2.UnpackHigh(a, b);
        a = Avx2.Permute2x128(low, high, 0x20);
        b = Avx2.Permute2x128(low, high, 0x31);
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref Vector256<uint> a, ref Vector256<uint> b)
    {
        Vector256<float> low = Avx2.Permute2x128(a, b, 0x20).AsSingle();
        Vector256<float> high = Avx2.Permute2x128(a, b, 0x31).AsSingle();
        a = Avx.Shuffle(low, high, 0x88).AsUInt32();
        b = Avx.Shuffle(low, high, 0xDD).AsUInt32();
    }

    [MethodImpl(Inline)]
    public static Vector256<uint> Min(Vector256<uint> a, Vector256<uint> b) => Vector256.Min(a, b);

    [MethodImpl(Inline)]
    public static Vector256<uint> And(Vector256<uint> a, Vector256<uint> b) => a & b;

    [MethodImpl(Inline)]
    public static Vector256<uint> ShiftRight(Vector256<uint> a, int bits) => a >>> bits;

    [MethodImpl(Inline)]
    public static Vector256<uint> MultiplyEven(Vector256<uint> a, Vector256<uint> b) => Avx2.Multiply(a, b).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> OddToEven(Vector256<uint> a) => (a.AsUInt64() >>> 32).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> AddWide(Vector256<uint> a, Vector256<uint> b) =>
        (a.AsUInt64() + b.AsUInt64()).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> SubtractWide(Vector256<uint> a, Vector256<uint> b) =>
        (a.AsUInt64() - b.AsUInt64()).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> ShiftLeftWide(Vector256<uint> a, int bits) => (a.AsUInt64() << bits).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> ShiftRightWide(Vector256<uint> a, int bits) => (a.AsUInt64() >>> bits).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> BroadcastWide(ulong value) => Vector256.Create(value).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector256<uint> HighHalves(Vector256<uint> even, Vector256<uint> odd) =>
        Avx2.Blend(OddToEven(even), odd, 0xAA);

    [MethodImpl(Inline)]
    public static ulong SumWide(Vector256<uint> a) => Vector256.Sum(a.AsUInt64());
}
