namespace Cauchy.Kernels;

/// <summary>
/// Cyclic products of power-of-two lengths over some ring. Each operation that ends in coefficients writes the window
/// that begins at <c>start</c> and is as long as its destination, which may overlap the operands.
/// </summary>
internal abstract class Engine<T>
{
    /// <summary>The 32-bit words in one point of a spectrum, which is a measure of what the point costs.</summary>
    public virtual int PointWords => Math.Max(1, Unsafe.SizeOf<T>() / sizeof(uint));

    /// <summary>Room for spectra in a scope of scratch memory.</summary>
    public abstract Spectra Allocate(in Scratch scratch, int length, int count);

    /// <summary>Room for spectra that last as long as they are referred to.</summary>
    public abstract Spectra AllocateLasting(int length, int count);

    /// <summary>Takes at most as many coefficients as the spectrum is long.</summary>
    public abstract void Forward(ReadOnlySpan<T> coefficients, in Spectrum spectrum, in Execution execution);

    /// <summary>
    /// Like <see cref="Forward"/>, where the spectrum's lower half was the <c>keep</c> argument of the
    /// product that gave these coefficients. An engine whose products are valid factors has only half the work left.
    /// </summary>
    public virtual void Extend(ReadOnlySpan<T> coefficients, in Spectrum spectrum, in Execution execution) =>
        Forward(coefficients, spectrum, execution);

    /// <summary>low + x^(Length/2)·high, for two polynomials of at most Length/2 coefficients.</summary>
    public abstract void Join(in Spectrum low, in Spectrum high, in Spectrum destination, in Execution execution);

    /// <summary>
    /// The sum of left[i]·right[i]. For <paramref name="keep"/>, which may be absent, see <see cref="Extend"/>.
    /// </summary>
    public abstract void Products(
        ReadOnlySpan<Spectrum> left,
        ReadOnlySpan<Spectrum> right,
        int start,
        Span<T> destination,
        in Spectrum keep,
        in Execution execution
    );

    /// <summary>The product of coefficients and a spectrum.</summary>
    public abstract void Convolve(
        ReadOnlySpan<T> coefficients,
        in Spectrum factor,
        int start,
        Span<T> destination,
        in Execution execution
    );

    /// <summary>Like <see cref="Convolve"/>, for a(x²), given the coefficients of a.</summary>
    public abstract void ConvolveSpread(
        ReadOnlySpan<T> coefficients,
        in Spectrum factor,
        int start,
        Span<T> destination,
        in Execution execution
    );

    /// <summary>
    /// The even or the odd part of a(x)·b(−x), as a polynomial in x². <paramref name="keep"/> lies apart from a and b.
    /// </summary>
    public abstract void Graeffe(
        in Spectrum a,
        in Spectrum b,
        bool odd,
        Span<T> destination,
        in Spectrum keep,
        in Execution execution
    );
}
