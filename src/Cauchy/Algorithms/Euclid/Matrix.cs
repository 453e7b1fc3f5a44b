using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The 2×2 matrix of polynomials that takes (x, y) to (A·x + B·y, C·x + D·y).</summary>
internal readonly record struct Matrix<T>(T[] A, T[] B, T[] C, T[] D)
{
    public int Length => Math.Max(Math.Max(A.Length, B.Length), Math.Max(C.Length, D.Length));

    public Matrix<T> Transposed => new(A, C, B, D);

    /// <summary>Applies the matrix, where both results are known to have at most <paramref name="length"/> terms, so that longer products may wrap.</summary>
    public (T[], T[]) Apply(Ring<T> ring, T[] x, T[] y, int length)
    {
        T[] first = Arrays.Uninitialized<T>(length), second = Arrays.Uninitialized<T>(length);
        int longer = Math.Max(x.Length, y.Length), size = WordMath.CeilingPowerOfTwo(length);
        using var scratch = Scratch.Open();
        if (2 * Math.Min(Length, longer) > ring.Thresholds.DirectProduct && ring.TransformFor(size, 2L * Length * (longer / size + 1)) is { IsFast: true } transform)
        {
            Spectra spectra = transform.Allocate(scratch, size, 4);
            transform.Forward(x, spectra[0]);
            transform.Forward(y, spectra[1]);
            Row(transform, spectra, A, B, first);
            Row(transform, spectra, C, D, second);
        }
        else
        {
            Span<T> term = scratch.Take<T>(length);
            ring.Product(A, x, 0, first);
            ring.Product(B, y, 0, term);
            ring.AddTo(term, first);
            ring.Product(C, x, 0, second);
            ring.Product(D, y, 0, term);
            ring.AddTo(term, second);
        }
        return (Poly.Finish(ring, first), Poly.Finish(ring, second));
    }

    private static void Row(Transform<T> transform, Spectra spectra, T[] left, T[] right, T[] destination)
    {
        transform.Forward(left, spectra[2]);
        transform.Forward(right, spectra[3]);
        transform.Products([spectra[0], spectra[1]], [spectra[2], spectra[3]], 0, destination);
    }
}
