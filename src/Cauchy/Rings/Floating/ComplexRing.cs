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

    protected override void CyclicProduct(
        ReadOnlySpan<Complex> a,
        ReadOnlySpan<Complex> b,
        int length,
        int start,
        Span<Complex> destination
    ) => Fft.For(Width).Multiply(a, b, length, start, destination, Execution);
}
