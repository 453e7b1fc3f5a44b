namespace Cauchy.Kernels;

/// <summary>
/// Converts between residues, in 32 bits, 64 bits or BigIntegers, and rows of digits in doubles. The limbs of a few
/// residues are first laid in rows as well, so that vectors can shift them.
/// </summary>
internal sealed unsafe class DigitRows
{
    // Adding 2^52 puts a natural number in the low bits of a double.
    private const double Bias = 1L << 52;

    private readonly int digitBits;
    private readonly int lanes;
    private readonly int limbCount;
    private readonly double[] modulusDigits;

    /// <summary>Converts up to <paramref name="lanes"/> residues at a time, a whole number of vectors.</summary>
    public DigitRows(BigInteger modulus, int digits, int digitBits, int lanes)
    {
        Debug.Assert(lanes % Vector<double>.Count == 0 && digitBits < 52);
        this.digitBits = digitBits;
        this.lanes = lanes;
        limbCount = (digits - 1) * digitBits / 64 + 2;
        modulusDigits = new double[digits];
        WriteBalanced(modulus, modulusDigits, stride: 1);
    }

    /// <summary>Writes digits of at most half the radix in size, but for the last, which takes what is left.</summary>
    public void WriteBalanced(BigInteger value, Span<double> digits, int stride)
    {
        Span<ulong> limbs = stackalloc ulong[limbCount];
        Limbs.Write(value, limbs);
        long carry = 0;
        for (int i = 0; i < modulusDigits.Length; i++)
        {
            int position = i * digitBits;
            ulong bits = limbs[position >> 6] >> position | limbs[(position >> 6) + 1] << 1 << ~position;
            long digit = (long)(bits & ((1UL << digitBits) - 1)) + carry;
            carry = i + 1 < modulusDigits.Length ? (digit + (1L << (digitBits - 1))) >> digitBits : 0;
            digits[i * stride] = (digit - (carry << digitBits)) * value.Sign;
        }
    }

    /// <summary>Writes natural digits, and zeros in the lanes past the residues.</summary>
    [MethodImpl(Loop)]
    public void Split<T>(ReadOnlySpan<T> residues, double* rows, nint stride)
    {
        nint width = lanes;
        ulong* limbs = stackalloc ulong[limbCount * (lanes + 1)];
        Gather(residues, limbs);
        var mask = new Vector<ulong>((1UL << digitBits) - 1);
        var bias = new Vector<double>(Bias);
        for (int position = 0; position < modulusDigits.Length * digitBits; position += digitBits, rows += stride)
        {
            ulong* lower = limbs + (position >> 6) * width;
            int shift = position & 63;
            for (nint i = 0; i < width; i += Vector<ulong>.Count)
            {
                Vector<ulong> bits =
                    Vector.Load(lower + i) >>> shift | Vector.Load(lower + width + i) << 1 << (63 - shift);
                Vector.Store((Vector.AsVectorDouble(bits & mask) | bias) - bias, rows + i);
            }
        }
    }

    /// <summary>Reads a tile of balanced digits whose values lie between −m and m.</summary>
    [MethodImpl(Loop)]
    public void Join<T>(double* tile, Span<T> residues)
    {
        ulong* limbs = stackalloc ulong[limbCount * (lanes + 1)];
        for (nint i = 0; i < residues.Length; i += Vector<double>.Count)
            JoinVector(tile + i, limbs + i);
        Scatter(limbs, residues);
    }

    [MethodImpl(Inline)]
    private void JoinVector(double* column, ulong* limbs)
    {
        nint width = lanes;

        // The last digit that is not zero outweighs all those below it.
        Vector<double> isNegative = Vector<double>.Zero;
        for (nint i = 0; i < modulusDigits.Length; i++)
        {
            Vector<double> digit = Vector.Load(column + i * width);
            isNegative &= Vector.AsVectorDouble(Vector.Equals(digit, Vector<double>.Zero));
            isNegative |= Vector.AsVectorDouble(Vector.LessThan(digit, Vector<double>.Zero));
        }

        var radix = new Vector<double>(1L << digitBits);
        Vector<double> inverseRadix = Vector<double>.One / radix;
        var bias = new Vector<double>(Bias);
        Vector<double> carry = Vector<double>.Zero;
        Vector<ulong> limb = Vector<ulong>.Zero;
        int filled = 0;
        foreach (double modulusDigit in modulusDigits)
        {
            Vector<double> sum = Vector.Load(column) + (new Vector<double>(modulusDigit) & isNegative) + carry;
            carry = Vector.Floor(sum * inverseRadix);
            Vector<ulong> digit = Vector.AsVectorUInt64((sum - carry * radix + bias) ^ bias);
            limb |= digit << filled;
            filled += digitBits;
            column += width;
            if (filled < 64)
                continue;
            Vector.Store(limb, limbs);
            limbs += width;
            filled -= 64;
            limb = digit >>> (digitBits - filled);
        }
        Vector.Store(limb, limbs);
    }

    /// <summary>The room for the rows has one more residue behind it.</summary>
    [MethodImpl(Inline)]
    private void Gather<T>(ReadOnlySpan<T> residues, ulong* rows)
    {
        nint width = lanes;
        for (nint i = 0; i < limbCount * width; i += Vector<ulong>.Count)
            Vector.Store(Vector<ulong>.Zero, rows + i);
        if (typeof(T) != typeof(BigInteger))
        {
            for (int i = 0; i < residues.Length; i++)
                rows[i] =
                    Unsafe.SizeOf<T>() == sizeof(uint)
                        ? Unsafe.BitCast<T, uint>(residues[i])
                        : Unsafe.BitCast<T, ulong>(residues[i]);
            return;
        }
        var single = new Span<ulong>(rows + limbCount * width, limbCount);
        foreach (ref readonly BigInteger residue in Spans.As<T, BigInteger>(residues))
        {
            int length = Limbs.Write(residue, single);
            for (int k = 0; k < length; k++)
                rows[k * width] = single[k];
            rows++;
        }
    }

    [MethodImpl(Inline)]
    private void Scatter<T>(ulong* rows, Span<T> residues)
    {
        if (typeof(T) != typeof(BigInteger))
        {
            for (int i = 0; i < residues.Length; i++)
                residues[i] =
                    Unsafe.SizeOf<T>() == sizeof(uint)
                        ? Unsafe.BitCast<uint, T>((uint)rows[i])
                        : Unsafe.BitCast<ulong, T>(rows[i]);
            return;
        }
        nint width = lanes;
        var single = new Span<ulong>(rows + limbCount * width, modulusDigits.Length * digitBits / 64 + 1);
        foreach (ref BigInteger residue in Spans.As<T, BigInteger>(residues))
        {
            for (int k = 0; k < single.Length; k++)
                single[k] = rows[k * width];
            residue = Limbs.ToNatural(single);
            rows++;
        }
    }
}
