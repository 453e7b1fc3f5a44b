namespace Cauchy.Rings;

/// <summary>
/// The engine of a ring without a fixed transform: a spectrum is the coefficients, and products are the ring's own.
/// </summary>
internal sealed class CoefficientEngine<T>(Ring<T> ring) : Engine<T>
{
    public override Spectra Allocate(in Scratch scratch, int length, int count) => AllocateLasting(length, count);

    public override Spectra AllocateLasting(int length, int count) => Spectra.InSlots(new T[count][], length);

    public override void Forward(ReadOnlySpan<T> coefficients, in Spectrum spectrum, in Execution execution) =>
        Held(spectrum) = ring.Trim(coefficients).ToArray();

    public override void Join(in Spectrum low, in Spectrum high, in Spectrum destination, in Execution execution)
    {
        var joined = new T[destination.Length / 2 + Held(high).Length];
        ring.CopyPadded(Held(low), 0, joined);
        Held(high).CopyTo(joined, destination.Length / 2);
        Held(destination) = joined;
    }

    public override void Products(
        ReadOnlySpan<Spectrum> left,
        ReadOnlySpan<Spectrum> right,
        int start,
        Span<T> destination,
        in Spectrum keep,
        in Execution execution
    )
    {
        ring.Clear(destination);
        for (int t = 0; t < left.Length; t++)
            AddProduct(Held(left[t]), Held(right[t]), left[t].Length, start, destination);
    }

    public override void Convolve(
        ReadOnlySpan<T> coefficients,
        in Spectrum factor,
        int start,
        Span<T> destination,
        in Execution execution
    )
    {
        T[] operand = ring.Trim(coefficients).ToArray();
        ring.Clear(destination);
        AddProduct(operand, Held(factor), factor.Length, start, destination);
    }

    public override void ConvolveSpread(
        ReadOnlySpan<T> coefficients,
        in Spectrum factor,
        int start,
        Span<T> destination,
        in Execution execution
    )
    {
        var spread = new T[2 * coefficients.Length];
        ring.Clear(spread);
        for (int i = 0; i < coefficients.Length; i++)
            spread[2 * i] = coefficients[i];
        Convolve(spread, factor, start, destination, execution);
    }

    // With a = a0(y) + x·a1(y) and y = x², the even part is a0·b0 − y·a1·b1 and the odd part is a1·b0 − a0·b1.
    public override void Graeffe(
        in Spectrum a,
        in Spectrum b,
        bool odd,
        Span<T> destination,
        in Spectrum keep,
        in Execution execution
    )
    {
        T[] a0 = Part(Held(a), 0);
        T[] a1 = Part(Held(a), 1);
        T[] b0 = Part(Held(b), 0);
        T[] b1 = Part(Held(b), 1);
        ring.Clear(destination);
        AddProduct(odd ? a0 : [ring.Zero, .. a1], b1, a.Length / 2, 0, destination);
        ring.Negate(destination, destination);
        AddProduct(odd ? a1 : a0, b0, a.Length / 2, 0, destination);
    }

    private static ref T[] Held(in Spectrum spectrum) => ref ((T[][])spectrum.Owner!)[spectrum.Slot];

    private static T[] Part(T[] a, int parity)
    {
        var part = new T[(a.Length + 1 - parity) / 2];
        for (int i = 0; i < part.Length; i++)
            part[i] = a[2 * i + parity];
        return part;
    }

    private void AddProduct(T[] a, T[] b, int length, int start, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        Span<T> product = scratch.Take<T>(destination.Length);
        for (; start < a.Length + b.Length - 1; start += length)
        {
            ring.Product(a, b, start, product);
            ring.AddTo(product, destination);
        }
    }
}
