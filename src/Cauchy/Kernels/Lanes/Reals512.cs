using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Eight doubles in an AVX-512 register.</summary>
internal readonly unsafe struct Reals512 : IRealLanes<Vector512<double>>
{
    public static int Count => 8;

    public static bool IsFused => true;

    [MethodImpl(Inline)]
    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    [MethodImpl(Inline)]
    public static void Store(double* destination, Vector512<double> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public static Vector512<double> Repeat(double* source, int period) =>
        period == 2 ? Avx512DQ.BroadcastVector128ToVector512(source)
        : period == 4 ? Avx512F.BroadcastVector256ToVector512(source)
        : Load(source);

    [MethodImpl(Inline)]
    public static Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref Vector512<double> a, ref Vector512<double> b) =>
        (a, b) = (
            Avx512F.PermuteVar8x64x2(a, Vector512.Create(0L, 8, 1, 9, 2, 10, 3, 11), b),
            Avx512F.PermuteVar8x64x2(a, Vector512.Create(4L, 12, 5, 13, 6, 14, 7, 15), b)
        );

    [MethodImpl(Inline)]
    public static void Deinterleave(ref Vector512<double> a, ref Vector512<double> b) =>
        (a, b) = (
            Avx512F.PermuteVar8x64x2(a, Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14), b),
            Avx512F.PermuteVar8x64x2(a, Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15), b)
        );

    [MethodImpl(Inline)]
    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Vector512.FusedMultiplyAdd(a, b, c);

    [MethodImpl(Inline)]
    public static Vector512<double> MultiplySubtract(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplySubtract(a, b, c);

    [MethodImpl(Inline)]
    public static Vector512<double> SubtractProduct(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAddNegated(a, b, c);

    [MethodImpl(Inline)]
    public static Vector512<double> AddIfNegative(Vector512<double> a, Vector512<double> addend) =>
        a + (Vector512.LessThan(a, Vector512<double>.Zero) & addend);

    [MethodImpl(Inline)]
    public static Vector512<double> LoadWords(uint* source) => Avx512F.ConvertToVector512Double(Vector256.Load(source));

    [MethodImpl(Inline)]
    public static void StoreWords(uint* destination, Vector512<double> value) =>
        Avx512F.ConvertToVector256UInt32WithTruncation(value).Store(destination);
}
