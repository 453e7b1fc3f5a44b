using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Two complex numbers in an AVX2 register.</summary>
internal readonly unsafe struct Complexes256 : IComplexLanes<Vector256<double>>
{
    public static int Count => 2;

    [MethodImpl(Inline)]
    public static Vector256<double> Load(Complex* source) => Vector256.Load((double*)source);

    [MethodImpl(Inline)]
    public static void Store(Complex* destination, Vector256<double> value) => value.Store((double*)destination);

    [MethodImpl(Inline)]
    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Vector256<double> Broadcast(double real, double imaginary) =>
        Vector256.Create(real, imaginary, real, imaginary);

    [MethodImpl(Inline)]
    public static Vector256<double> Add(Vector256<double> a, Vector256<double> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector256<double> Subtract(Vector256<double> a, Vector256<double> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    [MethodImpl(Inline)]
    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.MultiplyAdd(a, b, c);

    [MethodImpl(Inline)]
    public static Vector256<double> SubtractProduct(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.MultiplyAddNegated(a, b, c);

    [MethodImpl(Inline)]
    public static Vector256<double> Swap(Vector256<double> a) => Avx.Permute(a, 5);

    [MethodImpl(Inline)]
    public static Vector256<double> Times(Vector256<double> a, Vector256<double> b) =>
        Fma.MultiplyAddSubtract(a, Avx.Permute(b, 0), Avx.Permute(a, 5) * Avx.Permute(b, 15));

    [MethodImpl(Inline)]
    public static Vector256<double> Times(Vector256<double> a, Complex* factor) =>
        Fma.MultiplyAddSubtract(
            a,
            Vector256.Create(*(double*)factor),
            Avx.Permute(a, 5) * Vector256.Create(((double*)factor)[1])
        );

    [MethodImpl(Inline)]
    public static Vector256<double> TimesConjugate(Vector256<double> a, Complex* factor) =>
        Fma.MultiplySubtractAdd(
            a,
            Vector256.Create(*(double*)factor),
            Avx.Permute(a, 5) * Vector256.Create(((double*)factor)[1])
        );

    [MethodImpl(Inline)]
    public static Vector256<double> Reverse(Vector256<double> a) => Avx.Permute2x128(a, a, 1);

    [MethodImpl(Inline)]
    public static Vector256<double> ShiftUp(Vector256<double> a, Vector256<double> below, int places) =>
        Avx.Permute2x128(below, a, 0x21);

    [MethodImpl(Inline)]
    public static void StoreTransposed(
        Complex* destination,
        nint pitch,
        Vector256<double> a,
        Vector256<double> b,
        Vector256<double> c,
        Vector256<double> d
    )
    {
        Avx.Permute2x128(a, b, 0x20).Store((double*)destination);
        Avx.Permute2x128(a, b, 0x31).Store((double*)(destination + pitch));
    }

    [MethodImpl(Inline)]
    public static void StoreJoined(Complex* destination, Vector256<double> reals, Vector256<double> imaginaries)
    {
        Vector256<double> even = Avx.UnpackLow(reals, imaginaries);
        Vector256<double> odd = Avx.UnpackHigh(reals, imaginaries);
        StoreTransposed(destination, Count, even, odd, default, default);
    }

    [MethodImpl(Inline)]
    public static Vector256<double> LoadReals(Complex* source) =>
        Avx2.Permute4x64(Avx.UnpackLow(Load(source), Load(source + Count)), 0xD8);

    [MethodImpl(Inline)]
    public static Vector256<double> LoadImaginaries(Complex* source) =>
        Avx2.Permute4x64(Avx.UnpackHigh(Load(source), Load(source + Count)), 0xD8);
}
