namespace Cauchy.Kernels;

/// <summary>Products modulo any m up to 2^64.</summary>
internal sealed unsafe class Crt64Engine : CrtEngine<ulong, double>
{
    private readonly Modulus64 modulus;
    private readonly ulong[] weights;

    // Each weight over the modulus, as the sum of two doubles.
    private readonly (double High, double Low)[] ratios;

    public Crt64Engine(PrimeBasis<double> basis, Modulus64 modulus)
        : base(basis, digits: 2)
    {
        this.modulus = modulus;
        BigInteger m = modulus.Value == 0 ? BigInteger.One << 64 : modulus.Value;
        weights = basis.WeightsModulo(m);
        ratios = Array.ConvertAll(weights, weight => Ratio(weight, m));
    }

    protected override void Split(ReadOnlySpan<ulong> coefficients, double* rows, nint stride)
    {
        fixed (ulong* words = coefficients)
            Basis.Loops.SplitDoubleWords(words, rows, stride, coefficients.Length);
    }

    protected override void Join(double* rows, nint stride, Span<ulong> destination)
    {
        bool hasVectors = Vector.IsHardwareAccelerated && Processor.HasFusedMultiplyAdd;
        int done = hasVectors ? JoinVectors(rows, stride, destination) : 0;
        if (done < destination.Length)
            JoinWords(rows + done, stride, destination[done..]);
    }

    private static (double High, double Low) Ratio(ulong weight, BigInteger m)
    {
        BigInteger bits = ((BigInteger)weight << 104) / m;
        long high = (long)(bits >> 52);
        long low = (long)(bits & ((1L << 52) - 1));
        return (Math.ScaleB(high, -52), Math.ScaleB(low, -104));
    }

    /// <summary>
    /// Doubles give the nearest multiple of m to the sum, and wrapping integers the exact difference from it. That lies
    /// within about m/2, so its sign is its top bit where it is small, and that of the approximation elsewhere.
    /// </summary>
    [MethodImpl(Loop)]
    private int JoinVectors(double* rows, nint stride, Span<ulong> destination)
    {
        Vector<double> shift = new(1L << 52);
        Vector<double> rounder = new(3L << 51);
        Vector<ulong> m = new(modulus.Value);
        ulong[] factors = weights;
        (double High, double Low)[] parts = ratios;
        int i = 0;
        fixed (ulong* target = destination)
        {
            for (; i <= destination.Length - Vector<ulong>.Count; i += Vector<ulong>.Count)
            {
                Vector<ulong> sum = default;
                Vector<ulong> multiples = default;
                Vector<double> fraction = default;
                for (int j = 0; j < factors.Length; j++)
                {
                    Vector<double> biased = Vector.Load(rows + j * stride + i) + shift;
                    Vector<double> y = biased - shift;
                    Vector<double> high = new(parts[j].High);
                    Vector<double> whole = Vector.FusedMultiplyAdd(y, high, shift);
                    sum += Vector.AsVectorUInt64(biased ^ shift) * factors[j];
                    multiples += Vector.AsVectorUInt64(whole ^ shift);
                    Vector<double> highFraction = Vector.FusedMultiplyAdd(y, high, shift - whole);
                    fraction += Vector.FusedMultiplyAdd(y, new(parts[j].Low), highFraction);
                }

                Vector<double> rounded = fraction + rounder;
                Vector<double> rest = fraction - (rounded - rounder);
                sum -= (multiples + Vector.AsVectorUInt64(rounded) - Vector.AsVectorUInt64(rounder)) * m;
                Vector<long> isFarBelow = Vector.LessThan(rest, new(-0.25));
                Vector<long> isJustBelow =
                    Vector.LessThan(rest, new(0.25)) & Vector.IsNegative(Vector.AsVectorInt64(sum));
                Vector<ulong> isNegative = Vector.AsVectorUInt64(isFarBelow | isJustBelow);
                Vector.Store(sum + (isNegative & m), target + i);
            }
        }

        return i;
    }

    // A few products of a residue and at most 50 bits: the high word of their sum is below m.
    [MethodImpl(Loop)]
    private void JoinWords(double* rows, nint stride, Span<ulong> destination)
    {
        Modulus64 m = modulus;
        ulong[] factors = weights;
        for (int j = 0; j < factors.Length; j++)
            CrtLoops.ToIntegers(rows + j * stride, destination.Length);
        for (int i = 0; i < destination.Length; i++)
        {
            ulong* y = (ulong*)rows + i;
            ulong low = 0;
            ulong high = 0;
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
