namespace Cauchy.Algorithms;

// Values, interpolation and other bases.
internal partial class Methods<T>
{
    /// <summary>∏(x − r), for at least one root.</summary>
    public virtual T[] FromRoots(ReadOnlySpan<T> roots) => Multipoint.Vanishing(Ring, roots);

    public virtual T[] Interpolate(T[] points, T[] values) => Multipoint.Interpolate(Ring, points, values);

    /// <summary>Interpolation at first·ratio^i.</summary>
    public virtual T[] InterpolateGeometric(T first, T ratio, T[] values) =>
        Chirp.Interpolate(Ring, first, ratio, values);

    /// <summary>Whether the powers of the ratio stay of one size, as a chirp needs.</summary>
    public virtual bool SuitsChirp(T ratio) => Ring.HasFixedSize;

    /// <summary>Writes ratio^C(k, 2).</summary>
    public virtual void FillChirp(T ratio, Span<T> chirp) => Chirp.Fill(Ring, ratio, chirp);

    /// <summary>A window of a product with a chirp.</summary>
    public virtual void MultiplyByChirp(ReadOnlySpan<T> chirp, ReadOnlySpan<T> f, int start, Span<T> destination) =>
        Ring.Product(chirp, f, start, destination);

    /// <summary>The root of unity of order n that Fourier transforms use.</summary>
    public virtual T RootOfUnity(int n) => Fourier.RootOfUnity(Ring, n);

    /// <summary>From the values at 0, 1, ... to those at start, start + 1, ... There is at least one of each.</summary>
    public virtual T[] ShiftSamples(T[] values, T start, int count) =>
        SampleShift.ByInterpolation(Ring, values, start, count);

    /// <summary>(g[0] + g[1]·D + g[2]·D² + ...)·f, for the derivative D.</summary>
    public virtual T[] ApplyDerivatives(T[] g, T[] f) => Shifts.ApplyDerivatives(Ring, g, f);

    /// <summary>The values at 0, ..., count − 1 of a polynomial in falling factorials.</summary>
    public virtual T[] FallingValues(T[] coefficients, int count) =>
        FallingFactorials.Values(Ring, coefficients, count);

    /// <summary>Undoes <see cref="FallingValues"/>.</summary>
    public virtual T[] FallingFromValues(T[] values) => FallingFactorials.FromValues(Ring, values);
}
