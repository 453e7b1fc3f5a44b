namespace Cauchy.Kernels;

/// <summary>Products modulo any m below 2^32. <typeparamref name="T"/> is a residue in 32 bits.</summary>
internal sealed unsafe class Crt32Engine<T> : CrtEngine<T>
{
    private readonly Modulus32 modulus;
    private readonly double[] weights;

    public Crt32Engine(PrimeBasis basis, Modulus32 modulus)
        : base(basis, digits: 1)
    {
        this.modulus = modulus;
        weights = Array.ConvertAll(basis.Weights, weight => (double)(long)(weight % modulus.Value));
    }

    protected override void Split(ReadOnlySpan<T> coefficients, double* rows, nint stride)
    {
        fixed (uint* words = Spans.As<T, uint>(coefficients)) Basis.Loops.Widen(words, rows, coefficients.Length);
    }

    protected override void Join(double* rows, nint stride, Span<T> destination)
    {
        fixed (uint* words = Spans.As<T, uint>(destination)) Basis.Loops.JoinWords(modulus, rows, stride, weights, words, destination.Length);
    }
}

/// <summary>Products modulo any m up to 2^64.</summary>
internal sealed unsafe class Crt64Engine : CrtEngine<ulong>
{
    private readonly Modulus64 modulus;
    private readonly ulong[] weights;

    public Crt64Engine(PrimeBasis basis, Modulus64 modulus)
        : base(basis, digits: 2)
    {
        this.modulus = modulus;
        BigInteger m = modulus.Value == 0 ? BigInteger.One << 64 : modulus.Value;
        weights = Array.ConvertAll(basis.Weights, weight => (ulong)((weight % m + m) % m));
    }

    protected override void Split(ReadOnlySpan<ulong> coefficients, double* rows, nint stride)
    {
        fixed (ulong* words = coefficients) Basis.Loops.SplitDoubleWords(words, rows, stride, coefficients.Length);
    }

    // At most five products of a 50-bit number and a residue: the high word of their sum is below m.
    [MethodImpl(Loop)]
    protected override void Join(double* rows, nint stride, Span<ulong> destination)
    {
        (Modulus64 m, ulong[] factors) = (modulus, weights);
        for (int j = 0; j < factors.Length; j++) CrtLoops.ToIntegers(rows + j * stride, destination.Length);
        for (int i = 0; i < destination.Length; i++)
        {
            ulong* y = (ulong*)rows + i;
            ulong low = 0, high = 0;
            foreach (ulong factor in factors)
            {
                ulong product = *y * factor;
                low += product;
                high += Modulus64.High(*y, factor) + WordMath.Bit(low < product);
                y += stride;
            }
            destination[i] = m.Reduce(high, low);
        }
    }
}
