using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>Two words, for a processor without a carry-less product.</summary>
internal readonly unsafe struct CarrylessPortable : ICarrylessLanes<Vector128<ulong>>
{
    public static int Count => 2;

    [MethodImpl(Inline)]
    public static Vector128<ulong> Load(ulong* source) => Vector128.Load(source);

    [MethodImpl(Inline)]
    public static void Store(ulong* destination, Vector128<ulong> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector128<ulong> LoadFirst(ulong* source, int count) =>
        Vector128.Create(count > 0 ? source[0] : 0, count > 1 ? source[1] : 0);

    [MethodImpl(Inline)]
    public static void StoreFirst(ulong* destination, Vector128<ulong> value, int count)
    {
        if (count > 1)
            value.Store(destination);
        else if (count > 0)
            *destination = value.ToScalar();
    }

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
        Carryless.MultiplyByIntegers(a[0], b[0]);

    [MethodImpl(Inline)]
    public static Vector128<ulong> MultiplyHighByLow(Vector128<ulong> a, Vector128<ulong> b) =>
        Carryless.MultiplyByIntegers(a[1], b[0]);

    [MethodImpl(Inline)]
    public static Vector128<ulong> LowWords(Vector128<ulong> a, Vector128<ulong> b) => Vector128.Create(a[0], b[0]);

    [MethodImpl(Inline)]
    public static Vector128<ulong> HighWords(Vector128<ulong> a, Vector128<ulong> b) => Vector128.Create(a[1], b[1]);

    [MethodImpl(Inline)]
    public static Vector128<ulong> ShiftIn(Vector128<ulong> previous, Vector128<ulong> current) =>
        Vector128.Create(previous[1], current[0]);
}
