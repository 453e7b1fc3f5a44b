namespace Cauchy.Kernels;

/// <summary>
/// Multiplication by one element of a field of characteristic 2 and at most 256 elements. It is a linear map on bytes,
/// kept both for byte shuffles and for GFNI.
/// </summary>
internal unsafe struct ByteFactor
{
    /// <summary>The products with each value of the low four bits.</summary>
    public fixed byte Low[16];

    /// <summary>The products with each value of the high four bits.</summary>
    public fixed byte High[16];

    /// <summary>Byte 7 − i marks the bits of an operand that add up to bit i of the product.</summary>
    public ulong Matrix;

    /// <summary>The factors for all the elements, in their order.</summary>
    public static ByteFactor[] Tabulate(in BinaryModulus m)
    {
        var factors = new ByteFactor[1 << m.Degree];
        for (int element = 1; element < factors.Length; element++)
        {
            ref ByteFactor factor = ref factors[element];
            for (int bit = 0; bit < m.Degree; bit++)
                factor.SetImage(bit, (byte)m.Multiply((ulong)element, 1UL << bit));
        }
        return factors;
    }

    [MethodImpl(Inline)]
    public readonly byte Times(byte element) => (byte)(Low[element & 15] ^ High[element >> 4]);

    private void SetImage(int bit, byte image)
    {
        int nibble = 1 << (bit & 3);
        for (int lower = 0; lower < nibble; lower++)
        {
            if (bit < 4)
                Low[nibble + lower] = (byte)(Low[lower] ^ image);
            else
                High[nibble + lower] = (byte)(High[lower] ^ image);
        }
        for (int i = 0; i < 8; i++)
            Matrix |= (ulong)(image >> i & 1) << (8 * (7 - i) + bit);
    }
}
