namespace Cauchy.Kernels;

/// <summary>
/// Products of huge integers by Kronecker substitution: each 64-bit limb is a point, with the sign of its coefficient,
/// and each coefficient has <c>slots</c> points, enough for the limbs of a product before their carries.
/// </summary>
internal sealed unsafe class LimbCrtEngine(PrimeBasis<double> basis, int slots)
    : CrtEngine<BigInteger, double>(basis, digits: 2, slots)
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
            if (coefficient.Sign < 0)
            {
                for (int i = 0; i < used; i++)
                {
                    rows[i] = -rows[i];
                    rows[stride + i] = -rows[stride + i];
                }
            }
            rows += Slots;
        }
    }

    [MethodImpl(Loop)]
    protected override void Join(double* rows, nint stride, Span<BigInteger> destination)
    {
        int terms = Planes + 1;
        int slots = Slots;
        for (int j = 0; j < terms; j++)
            CrtLoops.ToIntegers(rows + j * stride, (nint)destination.Length * slots);
        using var scratch = Scratch.Open();
        ulong* limbs = scratch.Pointer<ulong>(slots + 2);
        ulong* y = (ulong*)rows;
        ulong* point = stackalloc ulong[PointLimbs];
        fixed (ulong* columns = weights)
        {
            for (int i = 0; i < destination.Length; i++)
            {
                // The carry is a signed number of two limbs.
                ulong low = 0;
                ulong high = 0;
                for (int k = 0; k < slots; k++)
                {
                    Limbs.WeightedSum(y++, stride, columns, terms, point, PointLimbs);
                    ulong first = point[0] + low;
                    ulong middle = point[1] + high;
                    ulong second = middle + WordMath.Bit(first < low);
                    limbs[k] = first;
                    ulong signExtension = (ulong)((long)high >> 63);
                    high = point[2] + signExtension + WordMath.Bit(middle < high) + WordMath.Bit(second < middle);
                    low = second;
                }
                limbs[slots] = low;
                limbs[slots + 1] = high;
                destination[i] = Limbs.ToSigned(new Span<ulong>(limbs, slots + 2));
            }
        }
    }
}
