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

    private static void ApplyRow(Transform<T> transform, Spectra spectra, T[] left, T[] right, T[] destination)
    {
        transform.Forward(left, spectra[2]);
        transform.Forward(right, spectra[3]);
        transform.Products([spectra[0], spectra[1]], [spectra[2], spectra[3]], 0, destination);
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

        using var scratch = Scratch.Open();
        Spectra spectra = transform.Allocate(scratch, size, 4);
        transform.Forward(x, spectra[0]);
        transform.Forward(y, spectra[1]);
        ApplyRow(transform, spectra, A, B, first);
        ApplyRow(transform, spectra, C, D, second);
        return true;
    }
}
