namespace Cauchy.Kernels;

/// <summary>Products modulo any m below 2^32. <typeparamref name="T"/> is a residue in 32 bits.</summary>
internal sealed unsafe class Crt32Engine<T> : CrtEngine<T, double>
{
    private readonly Modulus32 modulus;
    private readonly double[] weights;

    public Crt32Engine(PrimeBasis<double> basis, Modulus32 modulus)
        : base(basis, digits: 1)
    {
        this.modulus = modulus;
        weights = Array.ConvertAll(basis.Weights, weight => (double)(long)(weight % modulus.Value));
    }

    protected override void Split(ReadOnlySpan<T> coefficients, double* rows, nint stride)
    {
        fixed (uint* words = Spans.As<T, uint>(coefficients))
            Basis.Loops.Widen(words, rows, coefficients.Length);
    }

    protected override void Join(double* rows, nint stride, Span<T> destination)
    {
        fixed (uint* words = Spans.As<T, uint>(destination))
            Basis.Loops.JoinWords(modulus, rows, stride, weights, words, destination.Length);
    }
}
