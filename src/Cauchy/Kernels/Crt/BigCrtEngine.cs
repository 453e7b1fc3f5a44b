namespace Cauchy.Kernels;

/// <summary>Products of integers that one basis holds whole, each below 2^<c>bits</c> in magnitude.</summary>
internal sealed unsafe class BigCrtEngine<TWord> : CrtEngine<BigInteger, TWord>
    where TWord : unmanaged
{
    private const int DigitBytes = PrimeBasis.DigitBits / 8;
    private const long DigitMask = (1L << PrimeBasis.DigitBits) - 1;

    private readonly int digits;
    private readonly int width;
    private readonly ulong[] weights;

    public BigCrtEngine(PrimeBasis<TWord> basis, int bits)
        : base(basis, DigitsFor(bits))
    {
        digits = DigitsFor(bits);
        width = Limbs.CountOf(basis.Weights[^1]);
        weights = Limbs.Columns(basis.Weights, BigInteger.One << (64 * width), width);
    }

    [MethodImpl(Loop)]
    protected override void Split(ReadOnlySpan<BigInteger> coefficients, double* rows, nint stride)
    {
        int limbCount = digits * PrimeBasis.DigitBits / 64 + 2;
        ulong* limbs = stackalloc ulong[limbCount];
        for (int i = 0; i < coefficients.Length; i++)
        {
            Limbs.Write(coefficients[i], new Span<ulong>(limbs, limbCount));
            long sign = coefficients[i].Sign;
            for (int j = 0; j < digits; j++)
            {
                long digit = Unsafe.ReadUnaligned<long>((byte*)limbs + j * DigitBytes) & DigitMask;
                rows[j * stride + i] = digit * sign;
            }
        }
    }

    [MethodImpl(Loop)]
    protected override void Join(double* rows, nint stride, Span<BigInteger> destination)
    {
        int terms = Planes + 1;
        for (int j = 0; j < terms; j++)
            CrtLoops.ToIntegers(rows + j * stride, destination.Length);
        ulong* sum = stackalloc ulong[width];
        fixed (ulong* columns = weights)
        {
            for (int i = 0; i < destination.Length; i++)
            {
                Limbs.WeightedSum((ulong*)rows + i, stride, columns, terms, sum, width);
                destination[i] = Limbs.ToSigned(new Span<ulong>(sum, width));
            }
        }
    }

    private static int DigitsFor(int bits) => Math.Max(1, (bits + PrimeBasis.DigitBits - 1) / PrimeBasis.DigitBits);
}
