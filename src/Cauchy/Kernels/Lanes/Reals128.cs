using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Two doubles in a NEON register, or an SSE register on a processor with FMA.</summary>
internal readonly unsafe struct Reals128 : IRealLanes<Vector128<double>>
{
    public static int Count => 2;

    public static bool IsFused => true;

    [MethodImpl(Inline)]
    public static Vector128<double> Load(double* source) => Vector128.Load(source);

    [MethodImpl(Inline)]
    public static void Store(double* destination, Vector128<double> value) => value.Store(destination);

    [MethodImpl(Inline)]
    public static Vector128<double> Broadcast(double value) => Vector128.Create(value);

    [MethodImpl(Inline)]
    public static Vector128<double> Repeat(double* source, int period) => Load(source);

    [MethodImpl(Inline)]
    public static Vector128<double> Add(Vector128<double> a, Vector128<double> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector128<double> Subtract(Vector128<double> a, Vector128<double> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector128<double> Multiply(Vector128<double> a, Vector128<double> b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref Vector128<double> a, ref Vector128<double> b)
    {
        if (AdvSimd.Arm64.IsSupported)
            (a, b) = (AdvSimd.Arm64.ZipLow(a, b), AdvSimd.Arm64.ZipHigh(a, b));
        else
            (a, b) = (Sse2.UnpackLow(a, b), Sse2.UnpackHigh(a, b));
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref Vector128<double> a, ref Vector128<double> b) => Interleave(ref a, ref b);

    [MethodImpl(Inline)]
    public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Vector128.FusedMultiplyAdd(a, b, c);

    [MethodImpl(Inline)]
    public static Vector128<double> MultiplySubtract(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Vector128.FusedMultiplyAdd(a, b, -c);

    [MethodImpl(Inline)]
    public static Vector128<double> SubtractProduct(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Vector128.FusedMultiplyAdd(-a, b, c);

    [MethodImpl(Inline)]
    public static Vector128<double> AddIfNegative(Vector128<double> a, Vector128<double> addend) =>
        a + (Vector128.LessThan(a, Vector128<double>.Zero) & addend);

    [MethodImpl(Inline)]
    public static Vector128<double> LoadWords(uint* source) => Vector128.Create((double)source[0], source[1]);

    [MethodImpl(Inline)]
    public static void StoreWords(uint* destination, Vector128<double> value)
    {
        destination[0] = (uint)value[0];
        destination[1] = (uint)value[1];
    }
}
