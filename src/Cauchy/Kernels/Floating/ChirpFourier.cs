namespace Cauchy.Kernels;

/// <summary>
/// A transform of any length by one product with a chirp, whose spectrum is kept: jk = (j² + k² − (k − j)²)/2
/// (Bluestein).
/// </summary>
internal sealed unsafe class ChirpFourier<TLanes, TVector> : FourierPlan
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private readonly int length;
    private readonly Convolution<TLanes, TVector> convolution;
    private readonly Complex* weights;
    private readonly Complex* spectrum;

    public ChirpFourier(int length, bool inverse)
    {
        this.length = length;
        int size = Fft.ProductLength(2 * length - 2);
        convolution = new Convolution<TLanes, TVector>(size, quarters: 0, owner: this);
        weights = Allocate<Complex>(length);
        spectrum = Allocate<Complex>(size);

        using var scratch = Scratch.Open();
        Complex* chirp = scratch.Pointer<Complex>(size);
        new Span<Complex>(chirp, size).Clear();
        for (long k = 0; k < length; k++)
        {
            weights[k] = Turns.Root(k * k % (2L * length), 2L * length, SignOf(inverse));
            chirp[k] = Complex.Conjugate(weights[k]) * ScaleOf(length, inverse);
            chirp[(size - k) % size] = chirp[k];
        }
        convolution.Transform(new ComplexTerms<TLanes, TVector>(chirp, 0, size), spectrum, new Execution(1, default));
    }

    public override void Run(Complex* source, Complex* destination, in Execution execution)
    {
        var operand = new ComplexTerms<TLanes, TVector>(source, 0, length, weights);
        var result = new ComplexTerms<TLanes, TVector>(destination, 0, length, weights);
        convolution.Multiply(operand, spectrum, result, execution);
    }
}
