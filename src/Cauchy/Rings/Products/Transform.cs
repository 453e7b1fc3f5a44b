namespace Cauchy.Rings;

/// <summary>A ring's spectra as algorithms use them. <see cref="Engine{T}"/> describes each operation.</summary>
internal readonly struct Transform<T>(Ring<T> ring, Engine<T> engine)
{
    public Ring<T> Ring { get; } = ring;

    /// <summary>Whether spectra save any work. If not, their lengths need not be powers of two.</summary>
    public bool IsFast => engine is TransformEngine<T>;

    /// <summary>The same spectra, for a copy of the ring that runs on other threads.</summary>
    public Transform<T> On(Ring<T> other) => new(other, IsFast ? engine : new CoefficientEngine<T>(other));

    /// <summary>Whether transforms of this many points in all repay a second thread.</summary>
    [MethodImpl(Inline)]
    public bool Shares(long points) => Ring.Threads > 1 && Ring.Execution.Shares(points * engine.PointWords);

    /// <summary>
    /// Runs parts 0 and 1 of some work, side by side if it <see cref="Shares"/> its points. Whole transforms on each
    /// thread exchange less data than halves of each transform do.
    /// </summary>
    public void Fork(long points, Action<Transform<T>, int> part)
    {
        if (Shares(points))
        {
            ForkThreads(On(Ring.With(Ring.Execution.Split(2))), Ring.Threads, part);
            return;
        }

        part(this, 0);
        part(this, 1);
    }

    [MethodImpl(Inline)]
    public Spectra Allocate(in Scratch scratch, int length, int count) => engine.Allocate(scratch, length, count);

    public Spectra AllocateLasting(int length, int count) => engine.AllocateLasting(length, count);

    /// <summary>Coefficients past the spectrum's length wrap around.</summary>
    [MethodImpl(Inline)]
    public void Forward(ReadOnlySpan<T> coefficients, in Spectrum spectrum)
    {
        if (coefficients.Length > spectrum.Length)
            ForwardWrapped(coefficients, spectrum);
        else
            engine.Forward(coefficients, spectrum, Ring.Execution);
    }

    public Spectrum Forward(in Scratch scratch, scoped ReadOnlySpan<T> coefficients, int length)
    {
        Spectrum spectrum = Allocate(scratch, length, 1)[0];
        Forward(coefficients, spectrum);
        return spectrum;
    }

    [MethodImpl(Inline)]
    public void Extend(ReadOnlySpan<T> coefficients, in Spectrum spectrum) =>
        engine.Extend(coefficients, spectrum, Ring.Execution);

    public void Join(in Spectrum low, in Spectrum high, in Spectrum destination) =>
        engine.Join(low, high, destination, Ring.Execution);

    [MethodImpl(Inline)]
    public void Products(
        ReadOnlySpan<Spectrum> left,
        ReadOnlySpan<Spectrum> right,
        int start,
        Span<T> destination,
        in Spectrum keep = default
    ) => engine.Products(left, right, start, destination, keep, Ring.Execution);

    [MethodImpl(Inline)]
    public void Convolve(ReadOnlySpan<T> coefficients, in Spectrum factor, int start, Span<T> destination) =>
        engine.Convolve(coefficients, factor, start, destination, Ring.Execution);

    public void ConvolveSpread(ReadOnlySpan<T> coefficients, in Spectrum factor, int start, Span<T> destination) =>
        engine.ConvolveSpread(coefficients, factor, start, destination, Ring.Execution);

    public void Graeffe(in Spectrum a, in Spectrum b, bool odd, Span<T> destination, in Spectrum keep = default) =>
        engine.Graeffe(a, b, odd, destination, keep, Ring.Execution);

    /// <summary>Writes the coefficients modulo x^n − 1, where n is the destination's length.</summary>
    public static void Wrap(Ring<T> ring, ReadOnlySpan<T> coefficients, Span<T> destination)
    {
        ring.CopyPadded(coefficients, 0, destination);
        int length = destination.Length;
        for (int at = length; at < coefficients.Length; at += length)
            ring.AddTo(coefficients.Window(at, length), destination);
    }

    private static void ForkThreads(Transform<T> half, int threads, Action<Transform<T>, int> part) =>
        Workers.For(2, threads, i => part(half, i));

    private void ForwardWrapped(ReadOnlySpan<T> coefficients, in Spectrum spectrum)
    {
        using var scratch = Scratch.Open();
        Span<T> wrapped = scratch.Take<T>(spectrum.Length);
        Wrap(Ring, coefficients, wrapped);
        engine.Forward(wrapped, spectrum, Ring.Execution);
    }
}
