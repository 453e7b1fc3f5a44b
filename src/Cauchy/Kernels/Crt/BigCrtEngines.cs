namespace Cauchy.Kernels;

/// <summary>Products of integers or of residues that one basis holds whole, each below 2^<c>bits</c> in magnitude.</summary>
internal sealed unsafe class BigCrtEngine : CrtEngine<BigInteger>
{
    private readonly int digits, width;
    private readonly ulong[] weights;
    private readonly Divisor? modulus;

    /// <summary>A zero <paramref name="modulus"/> gives signed integers.</summary>
    public BigCrtEngine(PrimeBasis basis, int bits, BigInteger modulus)
        : base(basis, DigitsFor(bits))
    {
        digits = DigitsFor(bits);
        this.modulus = modulus.IsZero ? null : new Divisor(modulus);
        BigInteger m = modulus.IsZero ? BigInteger.One << (64 * Limbs.CountOf(basis.Weights[^1])) : modulus;
        width = Limbs.CountOf(m - 1);
        weights = Limbs.Columns(basis.Weights, m, width);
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
                long digit = Unsafe.ReadUnaligned<long>((byte*)limbs + j * (PrimeBasis.DigitBits / 8)) & ((1L << PrimeBasis.DigitBits) - 1);
                rows[j * stride + i] = digit * sign;
            }
        }
    }

    [MethodImpl(Loop)]
    protected override void Join(double* rows, nint stride, Span<BigInteger> destination)
    {
        int terms = Planes + 1;
        for (int j = 0; j < terms; j++) CrtLoops.ToIntegers(rows + j * stride, destination.Length);
        ulong* sum = stackalloc ulong[width + 2];
        fixed (ulong* columns = weights)
        {
            for (int i = 0; i < destination.Length; i++)
            {
                sum[width] = Limbs.WeightedSum((ulong*)rows + i, stride, columns, terms, sum, width);
                destination[i] = modulus?.Remainder(new Span<ulong>(sum, width + 2), width + 1) ?? Limbs.ToSigned(new Span<ulong>(sum, width));
            }
        }
    }

    private static int DigitsFor(int bits) => Math.Max(1, (bits + PrimeBasis.DigitBits - 1) / PrimeBasis.DigitBits);
}

/// <summary>
/// Products of huge integers by Kronecker substitution: each 64-bit limb is a point, with the sign of its coefficient, and
/// each coefficient has <c>slots</c> points, enough for the limbs of a product before their carries.
/// </summary>
internal sealed unsafe class LimbCrtEngine(PrimeBasis basis, int slots) : CrtEngine<BigInteger>(basis, digits: 2, slots)
{
    // A point is below 2^(128 + 30), so three limbs hold it with its sign.
    private const int PointLimbs = 3;

    private readonly ulong[] weights = Limbs.Columns(basis.Weights, BigInteger.One << (64 * PointLimbs), PointLimbs);

    [MethodImpl(Loop)]
    protected override void Split(ReadOnlySpan<BigInteger> coefficients, double* rows, nint stride)
    {
        using var scratch = Scratch.Open();
        ulong* limbs = scratch.Pointer<ulong>(Slots);
        foreach (BigInteger coefficient in coefficients)
        {
            int used = Limbs.Write(coefficient, new Span<ulong>(limbs, Slots));
            Basis.Loops.SplitDoubleWords(limbs, rows, stride, Slots);
            for (int i = 0; i < used && coefficient.Sign < 0; i++) (rows[i], rows[stride + i]) = (-rows[i], -rows[stride + i]);
            rows += Slots;
        }
    }

    [MethodImpl(Loop)]
    protected override void Join(double* rows, nint stride, Span<BigInteger> destination)
    {
        int terms = Planes + 1, slots = Slots;
        for (int j = 0; j < terms; j++) CrtLoops.ToIntegers(rows + j * stride, (nint)destination.Length * slots);
        using var scratch = Scratch.Open();
        ulong* limbs = scratch.Pointer<ulong>(slots + 2), y = (ulong*)rows, point = stackalloc ulong[PointLimbs];
        fixed (ulong* columns = weights)
        {
            for (int i = 0; i < destination.Length; i++)
            {
                // The carry is a signed number of two limbs.
                ulong low = 0, high = 0;
                for (int k = 0; k < slots; k++)
                {
                    Limbs.WeightedSum(y++, stride, columns, terms, point, PointLimbs);
                    ulong first = point[0] + low, middle = point[1] + high, second = middle + WordMath.Bit(first < low);
                    limbs[k] = first;
                    (low, high) = (second, point[2] + (ulong)((long)high >> 63) + WordMath.Bit(middle < high) + WordMath.Bit(second < middle));
                }
                (limbs[slots], limbs[slots + 1]) = (low, high);
                destination[i] = Limbs.ToSigned(new Span<ulong>(limbs, slots + 2));
            }
        }
    }
}
