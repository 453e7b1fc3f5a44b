namespace Cauchy.Rings;

/// <summary>Complex doubles.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class ComplexRing(VectorWidth width) : FloatingRing<Complex>(width)
{
    public override bool IsComplex => true;

    public override Complex ToComplex(Complex a) => a;

    public override Complex FromComplex(Complex value) => value;

    public override string ToString() => "C";

    internal override string Show(Complex a) =>
        a.Imaginary == 0
            ? Brief(a.Real)
            : $"{Brief(a.Real)} {(a.Imaginary < 0 ? '-' : '+')} {Brief(Math.Abs(a.Imaginary))}i";

    internal override int Compare(Complex a, Complex b) => (a.Real, a.Imaginary).CompareTo((b.Real, b.Imaginary));

    internal override bool TryFourier(ReadOnlySpan<Complex> source, Span<Complex> destination)
    {
        Fft.For(Width).Fourier(source, destination, inverse: false, Execution);
        return true;
    }

    internal override bool TryInverseFourier(ReadOnlySpan<Complex> source, Span<Complex> destination)
    {
        Fft.For(Width).Fourier(source, destination, inverse: true, Execution);
        return true;
    }

    /// <summary>Four short products of real and imaginary parts.</summary>
    protected override bool TryShortProduct(
        ReadOnlySpan<Complex> a,
        ReadOnlySpan<Complex> b,
        int start,
        Span<Complex> destination
    )
    {
        int count = destination.Length;
        if (b.Length < Thresholds.PartedTerms || (long)b.Length * count < Thresholds.PartedProducts)
            return false;
        using var scratch = Scratch.Open();
        Span<double> x = Parted(scratch, a);
        Span<double> y = Parted(scratch, b);
        Span<double> products = scratch.Take<double>(4 * count);
        for (int i = 0; i < 4; i++)
        {
            Span<double> left = x.Slice(i / 2 * a.Length, a.Length);
            Span<double> right = y.Slice(i % 2 * b.Length, b.Length);
            if (!ShortProduct.TryMultiply(Width, left, right, start, products.Slice(i * count, count), Execution.Token))
                return false;
        }
        for (int k = 0; k < count; k++)
            destination[k] = new(products[k] - products[3 * count + k], products[count + k] + products[2 * count + k]);
        return true;
    }

    protected override void CyclicProduct(
        ReadOnlySpan<Complex> a,
        ReadOnlySpan<Complex> b,
        int length,
        int start,
        Span<Complex> destination
    ) => Fft.For(Width).Multiply(a, b, length, start, destination, Execution);

    /// <summary>The real parts, and then the imaginary ones.</summary>
    private static Span<double> Parted(in Scratch scratch, ReadOnlySpan<Complex> values)
    {
        Span<double> parts = scratch.Take<double>(2 * values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            parts[i] = values[i].Real;
            parts[values.Length + i] = values[i].Imaginary;
        }
        return parts;
    }
}
