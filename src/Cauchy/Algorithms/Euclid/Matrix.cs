using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The 2×2 matrix of polynomials that takes (x, y) to (A·x + B·y, C·x + D·y).</summary>
internal readonly record struct Matrix<T>(T[] A, T[] B, T[] C, T[] D)
{
    public int Length => Math.Max(Math.Max(A.Length, B.Length), Math.Max(C.Length, D.Length));

    public Matrix<T> Transposed => new(A, C, B, D);

    /// <summary>Both results must have at most <paramref name="length"/> terms; longer products may wrap.</summary>
    public (T[] First, T[] Second) Apply(Ring<T> ring, T[] x, T[] y, int length)
    {
        T[] first = Arrays.Uninitialized<T>(length);
        T[] second = Arrays.Uninitialized<T>(length);
        if (!TryApplyBySpectra(ring, x, y, first, second))
        {
            SumOfProducts(ring, A, x, B, y, first);
            SumOfProducts(ring, C, x, D, y, second);
        }
        return (ring.Canonical(first), ring.Canonical(second));
    }

    private static void SumOfProducts(Ring<T> ring, T[] left, T[] x, T[] right, T[] y, T[] destination)
    {
        using var scratch = Scratch.Open();
        Span<T> term = scratch.Take<T>(destination.Length);
        ring.Product(left, x, 0, destination);
        ring.Product(right, y, 0, term);
        ring.AddTo(term, destination);
    }

    private static void ApplyBySpectra(Transform<T> transform, Matrix<T> matrix, T[][] vector, T[][] result)
    {
        int size = WordMath.CeilingPowerOfTwo(result[0].Length);
        using var scratch = Scratch.Open();
        Spectra operands = transform.Allocate(scratch, size, 2);
        transform.Fork(2L * size, (on, i) => on.Forward(vector[i], operands[i]));
        transform.Fork(6L * size, ApplyRow);

        void ApplyRow(Transform<T> on, int row)
        {
            using var own = Scratch.Open();
            Spectrum left = on.Forward(own, row == 0 ? matrix.A : matrix.C, size);
            Spectrum right = on.Forward(own, row == 0 ? matrix.B : matrix.D, size);
            on.Products([operands[0], operands[1]], [left, right], 0, result[row]);
        }
    }

    private bool TryApplyBySpectra(Ring<T> ring, T[] x, T[] y, T[] first, T[] second)
    {
        int longer = Math.Max(x.Length, y.Length);
        if (2 * Math.Min(Length, longer) <= ring.Thresholds.DirectProduct)
            return false;
        int size = WordMath.CeilingPowerOfTwo(first.Length);
        Transform<T> transform = ring.TransformFor(size, 2L * Length * (longer / size + 1));
        if (!transform.IsFast)
            return false;

        ApplyBySpectra(transform, this, [x, y], [first, second]);
        return true;
    }
}
