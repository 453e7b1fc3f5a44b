namespace Cauchy.Rings;

/// <summary>Doubles.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class RealRing(VectorWidth width) : FloatingRing<double>(width)
{
    public override bool IsComplex => false;

    public override Complex ToComplex(double a) => a;

    public override double FromComplex(Complex value) => value.Real;

    public override string ToString() => "R";

    internal override int Compare(double a, double b) => a.CompareTo(b);

    internal override double Raise(double a, BigInteger exponent) =>
        Math.Pow(Math.Abs(a), (double)exponent) * (a < 0 && !exponent.IsEven ? -1 : 1);

    internal override double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => RealLoops.Dot(a, b);

    internal override void AddScaled(ReadOnlySpan<double> a, double factor, Span<double> destination) =>
        RealLoops.MultiplyAdd(a, default, factor, destination, destination);

    internal override void MultiplyAdd(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        ReadOnlySpan<double> c,
        Span<double> destination
    ) => RealLoops.MultiplyAdd(a, b, 0, c, destination);

    protected override bool TryShortProduct(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int start,
        Span<double> destination
    ) => ShortProduct.TryMultiply(Width, a, b, start, destination, Execution.Token);

    protected override void CyclicProduct(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int length,
        int start,
        Span<double> destination
    ) => Fft.For(Width).Multiply(a, b, length, start, destination, Execution);
}
