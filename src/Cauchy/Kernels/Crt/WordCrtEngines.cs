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

    // Each weight over the modulus, as the sum of two doubles.
    private readonly (double High, double Low)[] ratios;

    public Crt64Engine(PrimeBasis basis, Modulus64 modulus)
        : base(basis, digits: 2)
    {
        this.modulus = modulus;
        BigInteger m = modulus.Value == 0 ? BigInteger.One << 64 : modulus.Value;
        weights = Array.ConvertAll(basis.Weights, weight => (ulong)BigMath.Mod(weight, m));
        ratios = Array.ConvertAll(weights, weight =>
        {
            BigInteger bits = ((BigInteger)weight << 104) / m;
            return (Math.ScaleB((long)(bits >> 52), -52), Math.ScaleB((long)(bits & ((1L << 52) - 1)), -104));
        });
    }

    protected override void Split(ReadOnlySpan<ulong> coefficients, double* rows, nint stride)
    {
        fixed (ulong* words = coefficients) Basis.Loops.SplitDoubleWords(words, rows, stride, coefficients.Length);
    }

    protected override void Join(double* rows, nint stride, Span<ulong> destination)
    {
        int done = Vector.IsHardwareAccelerated && Processor.HasFusedMultiplyAdd ? JoinVectors(rows, stride, destination) : 0;
        if (done < destination.Length) JoinWords(rows + done, stride, destination[done..]);
    }

    /// <summary>
    /// Doubles give the nearest multiple of m to the sum, and wrapping integers the exact difference from it. That lies within
    /// about m/2, so its sign is its top bit where it is small, and that of the approximation elsewhere.
    /// </summary>
    [MethodImpl(Loop)]
    private int JoinVectors(double* rows, nint stride, Span<ulong> destination)
    {
        (Vector<double> shift, Vector<double> rounder, Vector<ulong> m) = (new(1L << 52), new(3L << 51), new(modulus.Value));
        (ulong[] factors, (double High, double Low)[] parts, int i) = (weights, ratios, 0);
        fixed (ulong* target = destination)
        {
            for (; i <= destination.Length - Vector<ulong>.Count; i += Vector<ulong>.Count)
            {
                (Vector<ulong> sum, Vector<ulong> multiples, Vector<double> fraction) = (default, default, default);
                for (int j = 0; j < factors.Length; j++)
                {
                    Vector<double> biased = Vector.Load(rows + j * stride + i) + shift, y = biased - shift, high = new(parts[j].High);
                    Vector<double> whole = Vector.FusedMultiplyAdd(y, high, shift);
                    sum += Vector.AsVectorUInt64(biased ^ shift) * factors[j];
                    multiples += Vector.AsVectorUInt64(whole ^ shift);
                    fraction += Vector.FusedMultiplyAdd(y, new(parts[j].Low), Vector.FusedMultiplyAdd(y, high, shift - whole));
                }

                Vector<double> rounded = fraction + rounder, rest = fraction - (rounded - rounder);
                sum -= (multiples + Vector.AsVectorUInt64(rounded) - Vector.AsVectorUInt64(rounder)) * m;
                Vector<long> isNegative = Vector.LessThan(rest, new(-0.25)) | (Vector.LessThan(rest, new(0.25)) & Vector.IsNegative(Vector.AsVectorInt64(sum)));
                (sum + (Vector.AsVectorUInt64(isNegative) & m)).Store(target + i);
            }
        }

        return i;
    }

    // At most five products of a 50-bit number and a residue: the high word of their sum is below m.
    [MethodImpl(Loop)]
    private void JoinWords(double* rows, nint stride, Span<ulong> destination)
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
