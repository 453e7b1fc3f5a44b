using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>
/// Sixteen words in an AVX-512 register. Other processors emulate them, so that the tests reach this width anywhere.
/// </summary>
internal readonly unsafe struct Words512 : IWordLanes<Vector512<uint>>
{
    public static int Count => 16;

    [MethodImpl(Inline)]
    public static Vector512<uint> Load(uint* source) => Vector512.Load(source);

    [MethodImpl(Inline)]
    public static void Store(uint* destination, Vector512<uint> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector512<uint> Broadcast(uint value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public static Vector512<uint> Repeat(uint* source, int period) =>
        period == 2 ? Vector512.Create(*(ulong*)source).AsUInt32()
        : period == 4 ? RepeatFour(source)
        : period == 8 ? RepeatEight(source)
        : Load(source);

    [MethodImpl(Inline)]
    public static Vector512<uint> Add(Vector512<uint> a, Vector512<uint> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector512<uint> Subtract(Vector512<uint> a, Vector512<uint> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector512<uint> Multiply(Vector512<uint> a, Vector512<uint> b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref Vector512<uint> a, ref Vector512<uint> b) =>
        (a, b) = (
            Permute(a, Vector512.Create(0u, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23), b),
            Permute(a, Vector512.Create(8u, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), b)
        );

    [MethodImpl(Inline)]
    public static void Deinterleave(ref Vector512<uint> a, ref Vector512<uint> b) =>
        (a, b) = (
            Permute(a, Vector512.Create(0u, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30), b),
            Permute(a, Vector512.Create(1u, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31), b)
        );

    [MethodImpl(Inline)]
    public static Vector512<uint> Min(Vector512<uint> a, Vector512<uint> b) => Vector512.Min(a, b);

    [MethodImpl(Inline)]
    public static Vector512<uint> And(Vector512<uint> a, Vector512<uint> b) => a & b;

    [MethodImpl(Inline)]
    public static Vector512<uint> ShiftRight(Vector512<uint> a, int bits) => a >>> bits;

    [MethodImpl(Inline)]
    public static Vector512<uint> MultiplyEven(Vector512<uint> a, Vector512<uint> b) =>
        Avx512F.IsSupported ? Avx512F.Multiply(a, b).AsUInt32() : (EvenLanes(a) * EvenLanes(b)).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector512<uint> OddToEven(Vector512<uint> a) => (a.AsUInt64() >>> 32).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector512<uint> AddWide(Vector512<uint> a, Vector512<uint> b) =>
        (a.AsUInt64() + b.AsUInt64()).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector512<uint> SubtractWide(Vector512<uint> a, Vector512<uint> b) =>
        (a.AsUInt64() - b.AsUInt64()).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector512<uint> ShiftLeftWide(Vector512<uint> a, int bits) => (a.AsUInt64() << bits).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector512<uint> ShiftRightWide(Vector512<uint> a, int bits) => (a.AsUInt64() >>> bits).AsUInt32();

    [MethodImpl(Inline)]
    public static Vector512<uint> BroadcastWide(ulong value) => Vector512.Create(value).AsUInt32();

#if NET10_0_OR_GREATER
    // The JIT makes this one masked shuffle, which has less than half the latency of a permutation.
    [MethodImpl(Inline)]
    public static Vector512<uint> HighHalves(Vector512<uint> even, Vector512<uint> odd) =>
        Avx512F.IsSupported
            ? Avx512F.BlendVariable(odd, Avx512F.Shuffle(even, 0xF5), Vector512.Create(0xFFFF_FFFFUL).AsUInt32())
            : OddToEven(even) | (odd ^ EvenLanes(odd).AsUInt32());
#else
    // The JIT of .NET 9 reloads a spilled mask only after the masked shuffle that needs it, which gives wrong lanes.
    [MethodImpl(Inline)]
    public static Vector512<uint> HighHalves(Vector512<uint> even, Vector512<uint> odd) =>
        Permute(even, Vector512.Create(1u, 17, 3, 19, 5, 21, 7, 23, 9, 25, 11, 27, 13, 29, 15, 31), odd);
#endif

    [MethodImpl(Inline)]
    public static ulong SumWide(Vector512<uint> a) => Vector512.Sum(a.AsUInt64());

    [MethodImpl(Inline)]
    private static Vector512<uint> RepeatFour(uint* source) =>
        Avx512F.IsSupported ? Avx512F.BroadcastVector128ToVector512(source) : Vector512.Create(Vector128.Load(source));

    [MethodImpl(Inline)]
    private static Vector512<uint> RepeatEight(uint* source) =>
        Avx512DQ.IsSupported
            ? Avx512DQ.BroadcastVector256ToVector512(source)
            : Vector512.Create(Vector256.Load(source));

    /// <summary>Picks lanes from a and b, which are numbered on from those of a.</summary>
    [MethodImpl(Inline)]
    private static Vector512<uint> Permute(Vector512<uint> a, Vector512<uint> lanes, Vector512<uint> b) =>
        Avx512F.IsSupported
            ? Avx512F.PermuteVar16x32x2(a, lanes, b)
            : Vector512.Shuffle(a, lanes) | Vector512.Shuffle(b, lanes - Vector512.Create(16u));

    private static Vector512<ulong> EvenLanes(Vector512<uint> a) =>
        a.AsUInt64() & Vector512.Create((ulong)uint.MaxValue);
}
