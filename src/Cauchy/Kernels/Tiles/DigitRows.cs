namespace Cauchy.Kernels;

/// <summary>
/// Converts between residues, in words, four limbs or BigIntegers, and rows of digits in doubles. The limbs of a few
/// residues are first laid in rows as well, so that vectors can shift them.
/// </summary>
internal sealed unsafe class DigitRows
{
    // Adding 2^52 puts a natural number in the low bits of a double.
    private const double Bias = 1L << 52;

    private readonly int digits;
    private readonly int digitBits;
    private readonly int lanes;
    private readonly int limbCount;

    // Digits are joined two at a time, which halves the chain of carries. A lone digit may be too long for that.
    private readonly int pairBits;
    private readonly double[] modulusPairs;

    /// <summary>Converts up to <paramref name="lanes"/> residues at a time, a whole number of vectors.</summary>
    public DigitRows(BigInteger modulus, int digits, int digitBits, int lanes)
    {
        Debug.Assert(lanes % Vector<double>.Count == 0 && digitBits < 52);
        this.digits = digits;
        this.digitBits = digitBits;
        this.lanes = lanes;
        limbCount = Math.Max(digits * digitBits / 64 + 2, FourLimbs.Count);
        pairBits = Math.Min(digits, 2) * digitBits;
        double[] balanced = new double[digits + 1];
        WriteBalanced(modulus, balanced, stride: 1);
        modulusPairs = new double[(digits + 1) / 2];
        for (int i = 0; i < modulusPairs.Length; i++)
            modulusPairs[i] = balanced[2 * i] + balanced[2 * i + 1] * (1L << digitBits);
    }

    /// <summary>Writes digits of at most half the radix in size, but for the last, which takes what is left.</summary>
    public void WriteBalanced(BigInteger value, Span<double> destination, int stride)
    {
        ulong* limbs = stackalloc ulong[limbCount];
        BigResidue<BigInteger>.Write(value, limbs, limbCount);
        long carry = 0;
        for (int i = 0; i < digits; i++)
        {
            long digit = DigitAt(limbs, i * digitBits) + carry;
            carry = i + 1 < digits ? (digit + (1L << (digitBits - 1))) >> digitBits : 0;
            destination[i * stride] = (digit - (carry << digitBits)) * value.Sign;
        }
    }

    /// <summary>Writes the natural digits of one big residue, side by side.</summary>
    [MethodImpl(Loop)]
    public void WriteNatural<T>(in T residue, double* destination)
    {
        ulong* limbs = stackalloc ulong[limbCount];
        BigResidue<T>.Write(residue, limbs, limbCount);
        for (int i = 0; i < digits; i++)
            destination[i] = DigitAt(limbs, i * digitBits);
    }

    /// <summary>Writes natural digits in the first lanes, and zeros in those of them past the residues.</summary>
    [MethodImpl(Loop)]
    public void Split<T>(ReadOnlySpan<T> residues, double* rows, nint stride, nint filledLanes)
    {
        nint width = lanes;
        ulong* limbs = stackalloc ulong[limbCount * (lanes + 1)];
        Gather(residues, limbs);
        var mask = new Vector<ulong>((1UL << digitBits) - 1);
        var bias = new Vector<double>(Bias);
        for (int position = 0; position < digits * digitBits; position += digitBits, rows += stride)
        {
            ulong* lower = limbs + (position >> 6) * width;
            int shift = position & 63;
            for (nint i = 0; i < filledLanes; i += Vector<ulong>.Count)
            {
                Vector<ulong> bits =
                    Vector.Load(lower + i) >>> shift | Vector.Load(lower + width + i) << 1 << (63 - shift);
                Vector.Store((Vector.AsVectorDouble(bits & mask) | bias) - bias, rows + i);
            }
        }
    }

    /// <summary>Reads a tile of balanced digits of at most 25 bits, or of one digit, with values in (−m, m).</summary>
    [MethodImpl(Loop)]
    public void Join<T>(double* tile, Span<T> residues)
    {
        ulong* limbs = stackalloc ulong[limbCount * (lanes + 1)];
        Vector<double>* pairs = stackalloc Vector<double>[modulusPairs.Length];
        for (nint i = 0; i < residues.Length; i += Vector<double>.Count)
            JoinVector(tile + i, pairs, limbs + i);
        Scatter(limbs, residues);
    }

    [MethodImpl(Inline)]
    private long DigitAt(ulong* limbs, int position)
    {
        ulong bits = limbs[position >> 6] >> position | limbs[(position >> 6) + 1] << 1 << ~position;
        return (long)(bits & ((1UL << digitBits) - 1));
    }

    [MethodImpl(Inline)]
    private void JoinVector(double* column, Vector<double>* pairs, ulong* limbs)
    {
        nint width = lanes;
        var digitRadix = new Vector<double>(1L << digitBits);

        // The last pair that is not zero outweighs all those below it.
        Vector<double> isNegative = Vector<double>.Zero;
        for (nint i = 0; i < digits; i += 2, column += 2 * width)
        {
            Vector<double> pair = Vector.Load(column);
            if (i + 1 < digits)
                pair += Vector.Load(column + width) * digitRadix;
            pairs[i >> 1] = pair;
            isNegative &= Vector.AsVectorDouble(Vector.Equals(pair, Vector<double>.Zero));
            isNegative |= Vector.AsVectorDouble(Vector.LessThan(pair, Vector<double>.Zero));
        }

        int bits = pairBits;
        var radix = new Vector<double>(1L << bits);
        var inverseRadix = new Vector<double>(BitConverter.Int64BitsToDouble((1023L - bits) << 52));
        var bias = new Vector<double>(Bias);
        Vector<double> carry = Vector<double>.Zero;
        Vector<ulong> limb = Vector<ulong>.Zero;
        ulong* end = limbs + limbCount * width;
        int filled = 0;
        foreach (double modulusPair in modulusPairs)
        {
            Vector<double> sum = *pairs++ + (new Vector<double>(modulusPair) & isNegative) + carry;
            carry = Vector.Floor(sum * inverseRadix);
            Vector<ulong> natural = Vector.AsVectorUInt64((sum - carry * radix + bias) ^ bias);
            limb |= natural << filled;
            filled += bits;
            if (filled < 64)
                continue;
            Vector.Store(limb, limbs);
            limbs += width;
            filled -= 64;
            limb = natural >>> (bits - filled);
        }
        for (; limbs < end; limbs += width, limb = Vector<ulong>.Zero)
            Vector.Store(limb, limbs);
    }

    /// <summary>The room for the rows has one more residue behind it.</summary>
    [MethodImpl(Inline)]
    private void Gather<T>(ReadOnlySpan<T> residues, ulong* rows)
    {
        nint width = lanes;
        ulong* single = rows + limbCount * width;
        for (ulong* place = rows; place < single; place += Vector<ulong>.Count)
            Vector.Store(Vector<ulong>.Zero, place);
        foreach (ref readonly T residue in residues)
        {
            if (typeof(T) == typeof(BigInteger))
            {
                int length = Limbs.Write((BigInteger)(object)residue!, new Span<ulong>(single, limbCount));
                for (int k = 0; k < length; k++)
                    rows[k * width] = single[k];
            }
            else if (typeof(T) == typeof(FourLimbs))
            {
                var limbs = (FourLimbs)(object)residue!;
                rows[0] = limbs.First;
                rows[width] = limbs.Second;
                rows[2 * width] = limbs.Third;
                rows[3 * width] = limbs.Fourth;
            }
            else
            {
                bool isNarrow = Unsafe.SizeOf<T>() == sizeof(uint);
                *rows = isNarrow ? Unsafe.BitCast<T, uint>(residue) : Unsafe.BitCast<T, ulong>(residue);
            }
            rows++;
        }
    }

    [MethodImpl(Inline)]
    private void Scatter<T>(ulong* rows, Span<T> residues)
    {
        nint width = lanes;
        var single = new Span<ulong>(rows + limbCount * width, limbCount - 1);
        foreach (ref T residue in residues)
        {
            if (typeof(T) == typeof(BigInteger))
            {
                for (int k = 0; k < single.Length; k++)
                    single[k] = rows[k * width];
                residue = (T)(object)Limbs.ToNatural(single);
            }
            else if (typeof(T) == typeof(FourLimbs))
            {
                residue = (T)(object)new FourLimbs(rows[0], rows[width], rows[2 * width], rows[3 * width]);
            }
            else
            {
                bool isNarrow = Unsafe.SizeOf<T>() == sizeof(uint);
                residue = isNarrow ? Unsafe.BitCast<uint, T>((uint)*rows) : Unsafe.BitCast<ulong, T>(*rows);
            }
            rows++;
        }
    }
}
