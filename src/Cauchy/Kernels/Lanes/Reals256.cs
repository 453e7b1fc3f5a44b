using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Four doubles in an AVX2 register.</summary>
internal readonly unsafe struct Reals256 : IRealLanes<Vector256<double>>
{
    public static int Count => 4;

    public static bool IsFused => true;

    [MethodImpl(Inline)]
    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    [MethodImpl(Inline)]
    public static void Store(double* destination, Vector256<double> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Vector256<double> Repeat(double* source, int period) =>
        period == 2 ? Avx.BroadcastVector128ToVector256(source) : Load(source);

    [MethodImpl(Inline)]
    public static Vector256<double> Add(Vector256<double> a, Vector256<double> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector256<double> Subtract(Vector256<double> a, Vector256<double> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref Vector256<double> a, ref Vector256<double> b)
    {
        Vector256<double> low = Avx.UnpackLow(a, b);
        Vector256<double> high = Avx.UnpackHigh(a, b);
        a = Avx.Permute2x128(low, high, 0x20);
        b = Avx.Permute2x128(low, high, 0x31);
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref Vector256<double> a, ref Vector256<double> b)
    {
        Vector256<double> low = Avx.Permute2x128(a, b, 0x20);
        Vector256<double> high = Avx.Permute2x128(a, b, 0x31);
        a = Avx.UnpackLow(low, high);
        b = Avx.UnpackHigh(low, high);
    }

    [MethodImpl(Inline)]
    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Vector256.FusedMultiplyAdd(a, b, c);

    [MethodImpl(Inline)]
    public static Vector256<double> MultiplySubtract(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.MultiplySubtract(a, b, c);

    [MethodImpl(Inline)]
    public static Vector256<double> SubtractProduct(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.MultiplyAddNegated(a, b, c);

    [MethodImpl(Inline)]
    public static Vector256<double> AddIfNegative(Vector256<double> a, Vector256<double> addend) =>
        a + (Vector256.LessThan(a, Vector256<double>.Zero) & addend);

    [MethodImpl(Inline)]
    public static Vector256<double> LoadWords(uint* source)
    {
        // AVX2 converts only signed words, so the range is shifted by 2^31 around the conversion.
        var signed = Vector128.Load((int*)source) ^ Vector128.Create(int.MinValue);
        return Avx.ConvertToVector256Double(signed) - Vector256.Create((double)int.MinValue);
    }

    [MethodImpl(Inline)]
    public static void StoreWords(uint* destination, Vector256<double> value)
    {
        var signed = Avx.ConvertToVector128Int32WithTruncation(value + Vector256.Create((double)int.MinValue));
        (signed ^ Vector128.Create(int.MinValue)).Store((int*)destination);
    }
}
