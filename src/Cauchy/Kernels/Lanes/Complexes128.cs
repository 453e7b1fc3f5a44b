using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>One complex number, in portable operations. These fuse products where the processor can.</summary>
internal readonly unsafe struct Complexes128 : IComplexLanes<Vector128<double>>
{
    public static int Count => 1;

    [MethodImpl(Inline)]
    public static Vector128<double> Load(Complex* source) => Vector128.Load((double*)source);

    [MethodImpl(Inline)]
    public static void Store(Complex* destination, Vector128<double> value) => value.Store((double*)destination);

    [MethodImpl(Inline)]
    public static Vector128<double> Broadcast(double value) => Vector128.Create(value);

    [MethodImpl(Inline)]
    public static Vector128<double> Broadcast(double real, double imaginary) => Vector128.Create(real, imaginary);

    [MethodImpl(Inline)]
    public static Vector128<double> Add(Vector128<double> a, Vector128<double> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector128<double> Subtract(Vector128<double> a, Vector128<double> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector128<double> Multiply(Vector128<double> a, Vector128<double> b) => a * b;

    [MethodImpl(Inline)]
    public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Vector128.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Inline)]
    public static Vector128<double> SubtractProduct(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Vector128.MultiplyAddEstimate(-a, b, c);

    [MethodImpl(Inline)]
    public static Vector128<double> Swap(Vector128<double> a) => Vector128.Shuffle(a, Vector128.Create(1L, 0));

    [MethodImpl(Inline)]
    public static Vector128<double> Times(Vector128<double> a, Vector128<double> b) =>
        Vector128.MultiplyAddEstimate(
            a,
            Vector128.Create(b[0]),
            Vector128.Shuffle(a, Vector128.Create(1L, 0)) * (Vector128.Create(b[1]) ^ Vector128.Create(-0.0, 0.0))
        );

    [MethodImpl(Inline)]
    public static Vector128<double> Times(Vector128<double> a, Complex* factor) =>
        Vector128.MultiplyAddEstimate(
            a,
            Vector128.Create(*(double*)factor),
            Vector128.Shuffle(a, Vector128.Create(1L, 0))
                * (Vector128.Create(((double*)factor)[1]) ^ Vector128.Create(-0.0, 0.0))
        );

    [MethodImpl(Inline)]
    public static Vector128<double> TimesConjugate(Vector128<double> a, Complex* factor) =>
        Vector128.MultiplyAddEstimate(
            a,
            Vector128.Create(*(double*)factor),
            Vector128.Shuffle(a, Vector128.Create(1L, 0))
                * (Vector128.Create(((double*)factor)[1]) ^ Vector128.Create(0.0, -0.0))
        );

    [MethodImpl(Inline)]
    public static Vector128<double> Reverse(Vector128<double> a) => a;

    [MethodImpl(Inline)]
    public static Vector128<double> ShiftUp(Vector128<double> a, Vector128<double> below, int places) => below;

    [MethodImpl(Inline)]
    public static void StoreTransposed(
        Complex* destination,
        nint pitch,
        Vector128<double> a,
        Vector128<double> b,
        Vector128<double> c,
        Vector128<double> d
    ) => a.Store((double*)destination);

    [MethodImpl(Inline)]
    public static void StoreJoined(Complex* destination, Vector128<double> reals, Vector128<double> imaginaries)
    {
        Store(destination, Vector128.Create(reals[0], imaginaries[0]));
        Store(destination + 1, Vector128.Create(reals[1], imaginaries[1]));
    }

    [MethodImpl(Inline)]
    public static Vector128<double> LoadReals(Complex* source) => Vector128.Create(source[0].Real, source[1].Real);

    [MethodImpl(Inline)]
    public static Vector128<double> LoadImaginaries(Complex* source) =>
        Vector128.Create(source[0].Imaginary, source[1].Imaginary);
}
