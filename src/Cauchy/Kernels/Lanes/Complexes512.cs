using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Four complex numbers in an AVX-512 register.</summary>
internal readonly unsafe struct Complexes512 : IComplexLanes<Vector512<double>>
{
    public static int Count => 4;

    [MethodImpl(Inline)]
    public static Vector512<double> Load(Complex* source) => Vector512.Load((double*)source);

    [MethodImpl(Inline)]
    public static void Store(Complex* destination, Vector512<double> value) => value.Store((double*)destination);

    [MethodImpl(Inline)]
    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public static Vector512<double> Broadcast(double real, double imaginary) =>
        Vector512.Create(Vector128.Create(real, imaginary));

    [MethodImpl(Inline)]
    public static Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    [MethodImpl(Inline)]
    public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    [MethodImpl(Inline)]
    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    [MethodImpl(Inline)]
    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAdd(a, b, c);

    [MethodImpl(Inline)]
    public static Vector512<double> SubtractProduct(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAddNegated(a, b, c);

    [MethodImpl(Inline)]
    public static Vector512<double> Swap(Vector512<double> a) => Avx512F.Permute2x64(a, 0x55);

    [MethodImpl(Inline)]
    public static Vector512<double> Times(Vector512<double> a, Vector512<double> b) =>
        Avx512F.FusedMultiplyAddSubtract(
            a,
            Avx512F.DuplicateEvenIndexed(b),
            Avx512F.Permute2x64(a, 0x55) * Avx512F.Permute2x64(b, 0xFF)
        );

    [MethodImpl(Inline)]
    public static Vector512<double> Times(Vector512<double> a, Complex* factor) =>
        Avx512F.FusedMultiplyAddSubtract(
            a,
            Vector512.Create(*(double*)factor),
            Avx512F.Permute2x64(a, 0x55) * Vector512.Create(((double*)factor)[1])
        );

    [MethodImpl(Inline)]
    public static Vector512<double> TimesConjugate(Vector512<double> a, Complex* factor) =>
        Avx512F.FusedMultiplySubtractAdd(
            a,
            Vector512.Create(*(double*)factor),
            Avx512F.Permute2x64(a, 0x55) * Vector512.Create(((double*)factor)[1])
        );

    [MethodImpl(Inline)]
    public static Vector512<double> Reverse(Vector512<double> a) => Avx512F.Shuffle4x128(a, a, 0x1B);

    [MethodImpl(Inline)]
    public static Vector512<double> ShiftUp(Vector512<double> a, Vector512<double> below, int places) =>
        places switch
        {
            1 => Avx512F.AlignRight64(a.AsInt64(), below.AsInt64(), 6).AsDouble(),
            2 => Avx512F.AlignRight64(a.AsInt64(), below.AsInt64(), 4).AsDouble(),
            _ => Avx512F.AlignRight64(a.AsInt64(), below.AsInt64(), 2).AsDouble(),
        };

    [MethodImpl(Inline)]
    public static void StoreTransposed(
        Complex* destination,
        nint pitch,
        Vector512<double> a,
        Vector512<double> b,
        Vector512<double> c,
        Vector512<double> d
    )
    {
        Vector512<double> upperLeft = Avx512F.Shuffle4x128(a, b, 0x44);
        Vector512<double> upperRight = Avx512F.Shuffle4x128(a, b, 0xEE);
        Vector512<double> lowerLeft = Avx512F.Shuffle4x128(c, d, 0x44);
        Vector512<double> lowerRight = Avx512F.Shuffle4x128(c, d, 0xEE);
        Avx512F.Shuffle4x128(upperLeft, lowerLeft, 0x88).Store((double*)destination);
        Avx512F.Shuffle4x128(upperLeft, lowerLeft, 0xDD).Store((double*)(destination + pitch));
        Avx512F.Shuffle4x128(upperRight, lowerRight, 0x88).Store((double*)(destination + 2 * pitch));
        Avx512F.Shuffle4x128(upperRight, lowerRight, 0xDD).Store((double*)(destination + 3 * pitch));
    }

    [MethodImpl(Inline)]
    public static void StoreJoined(Complex* destination, Vector512<double> reals, Vector512<double> imaginaries)
    {
        Store(destination, Avx512F.PermuteVar8x64x2(reals, Vector512.Create(0L, 8, 1, 9, 2, 10, 3, 11), imaginaries));
        Store(
            destination + Count,
            Avx512F.PermuteVar8x64x2(reals, Vector512.Create(4L, 12, 5, 13, 6, 14, 7, 15), imaginaries)
        );
    }

    [MethodImpl(Inline)]
    public static Vector512<double> LoadReals(Complex* source) =>
        Avx512F.PermuteVar8x64x2(Load(source), Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14), Load(source + Count));

    [MethodImpl(Inline)]
    public static Vector512<double> LoadImaginaries(Complex* source) =>
        Avx512F.PermuteVar8x64x2(Load(source), Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15), Load(source + Count));
}
