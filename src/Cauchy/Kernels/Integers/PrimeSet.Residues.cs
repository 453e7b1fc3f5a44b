namespace Cauchy.Kernels;

// From integers to residues: digits times their place values, by Horner's rule over segments of digits.
internal sealed unsafe partial class PrimeSet
{
    // A segment's terms, and the residue that is carried into it, add up to less than 2^32·p.
    private const int DigitBits = 26;
    private const int SegmentDigits = 48;
    private const int SegmentLimbs = SegmentDigits * DigitBits / 64 + 3;

    private uint[]? placeValues;

    public void Reduce(in IntegerVector values, Span<uint> rows, int stride, CancellationToken token) =>
        Reduce(values, 0, values.Width, rows, stride, token);

    /// <summary>
    /// The residues of a run of limbs of each integer. The run is signed if it reaches the integers' bound.
    /// </summary>
    [MethodImpl(Loop)]
    public void Reduce(
        in IntegerVector values,
        int firstLimb,
        int limbs,
        Span<uint> rows,
        int stride,
        CancellationToken token
    )
    {
        Debug.Assert(rows.Length >= (Count - 1) * stride + values.Length);
        if (values.Bits <= 29 && values.Width == 1)
        {
            for (int i = 0; i < Count; i++)
                ReduceSmall(values.Words, Primes[i], rows.Slice(i * stride, values.Length));
            return;
        }

        long rest = values.Bits - 64L * firstLimb;
        bool isSigned = rest <= 64L * limbs;
        int digits = (int)((Math.Min(rest, 64L * limbs) + DigitBits - 1) / DigitBits);
        using var scratch = Scratch.Open();
        ulong* limbRows = scratch.Pointer<ulong>((SegmentLimbs + SegmentDigits + 2 * Count + 4) * Block);
        ulong* digitRows = limbRows + SegmentLimbs * Block;
        ulong* residues = digitRows + SegmentDigits * Block;
        ulong* sums = residues + Count * Block;
        fixed (ulong* words = values.Words)
        fixed (
            uint* weights = placeValues ??= CreatePlaceValues(),
                target = rows
        )
        {
            for (int done = 0; done < values.Length; done += Block)
            {
                int count = Math.Min(Block, values.Length - done);
                ulong* first = words + (nint)done * values.Width + firstLimb;
                var source = new LimbColumns(
                    first,
                    values.Width,
                    Math.Min(limbs + (isSigned ? 1 : 0), values.Width - firstLimb),
                    isSigned,
                    count
                );
                int columns = ColumnsFor(count);
                source.Gather(source.Limbs, 1, limbRows, columns);
                StartFromSigns(limbRows, residues, columns);
                for (int end = digits; end > 0; end -= SegmentDigits)
                {
                    token.ThrowIfCancellationRequested();
                    int terms = Math.Min(end, SegmentDigits);
                    source.Cut((end - terms) * DigitBits, terms, limbRows, digitRows, columns);
                    WideLanes.Combine(digitRows, terms, weights, 4 * (SegmentDigits + 1), sums, Count, columns);
                    CarryInto(residues, sums, weights, terms, columns);
                }
                Narrow(residues, columns, target + done, stride, count);
            }
        }
    }

    [MethodImpl(Loop)]
    private static void ReduceSmall(ReadOnlySpan<ulong> values, uint p, Span<uint> residues)
    {
        int step = 2 * WideLanes.Count;
        int i = 0;
        fixed (ulong* x = values)
        fixed (uint* z = residues)
        {
            for (; i <= values.Length - step; i += step)
            {
                Vector<uint> words = Vector.Narrow(Vector.Load(x + i), Vector.Load(x + i + WideLanes.Count));
                Vector.Store(Vector.Min(words, words + new Vector<uint>(p)), z + i);
            }
            for (; i < values.Length; i++)
                z[i] = (uint)x[i] + (p & (uint)(x[i] >> 32));
        }
    }

    /// <summary>Above its digits, a negative integer is −1.</summary>
    [MethodImpl(Inline)]
    private void StartFromSigns(ulong* signs, ulong* residues, nint columns)
    {
        foreach (uint p in Primes)
        {
            for (nint c = 0; c < columns; c += WideLanes.Count, residues += WideLanes.Count)
                Vector.Store(Vector.Load(signs + c) & new Vector<ulong>(p - 1), residues);
        }
    }

    [MethodImpl(Loop)]
    private void CarryInto(ulong* residues, ulong* sums, uint* weights, int terms, nint columns)
    {
        for (int i = 0; i < Count; i++)
        {
            var p = new Vector<ulong>(Primes[i]);
            Vector<ulong> inverse = WideLanes.Factor(negatedInverses[i]);
            Vector<ulong> shift = WideLanes.Factor(weights[WideLanes.WeightIndex(i, terms, SegmentDigits + 1)]);
            for (ulong* end = residues + columns; residues < end; residues += WideLanes.Count, sums += WideLanes.Count)
            {
                Vector<ulong> sum = Vector.Load(sums) + WideLanes.Multiply(Vector.Load(residues), shift);
                Vector.Store(WideLanes.Reduce(sum, p, inverse), residues);
            }
        }
    }

    [MethodImpl(Loop)]
    private void Narrow(ulong* residues, nint columns, uint* target, nint stride, nint count)
    {
        for (int i = 0; i < Count; i++, residues += columns, target += stride)
        {
            nint c = 0;
            for (; c <= count - 2 * WideLanes.Count; c += 2 * WideLanes.Count)
            {
                Vector.Store(
                    Vector.Narrow(Vector.Load(residues + c), Vector.Load(residues + c + WideLanes.Count)),
                    target + c
                );
            }
            for (; c < count; c++)
                target[c] = (uint)residues[c];
        }
    }

    /// <summary>2^32 times the place value of each digit of a segment, and of the next segment.</summary>
    private uint[] CreatePlaceValues()
    {
        uint[] weights = new uint[((Count + 3) & -4) * (SegmentDigits + 1)];
        for (int i = 0; i < Count; i++)
        {
            var p = new Modulus32(Primes[i]);
            uint place = p.Reduce(1UL << 32);
            for (int j = 0; j <= SegmentDigits; j++, place = p.Reduce((ulong)place << DigitBits))
                weights[WideLanes.WeightIndex(i, j, SegmentDigits + 1)] = place;
        }
        return weights;
    }

    /// <summary>The first limbs of some integers that lie <c>stride</c> apart, to be turned into columns.</summary>
    private readonly struct LimbColumns(ulong* first, nint stride, int limbs, bool isSigned, nint count)
    {
        public int Limbs => limbs;

        /// <summary>Writes a row for each limb of a range, which may pass the end of the integers.</summary>
        [MethodImpl(Loop)]
        public void Gather(int from, int length, ulong* rows, nint columns)
        {
            nint step = stride;
            ulong signMask = WordMath.Mask(isSigned);
            for (int k = from; k < from + length; k++, rows += columns)
            {
                ulong* limb = first + Math.Min(k, limbs - 1);
                ulong* end = rows + count;
                if (k < limbs)
                {
                    for (ulong* row = rows; row < end; row++, limb += step)
                        *row = *limb;
                    continue;
                }
                for (ulong* row = rows; row < end; row++, limb += step)
                    *row = (ulong)((long)*limb >> 63) & signMask;
            }
        }

        /// <summary>Writes a row for each digit from this bit on.</summary>
        [MethodImpl(Loop)]
        public void Cut(int bit, int digits, ulong* limbRows, ulong* digitRows, nint columns)
        {
            int position = bit & 63;
            Gather(bit >> 6, (position + digits * DigitBits + 63) >> 6, limbRows, columns);
            var mask = new Vector<ulong>((1UL << DigitBits) - 1);
            for (int j = 0; j < digits; j++, position += DigitBits, digitRows += columns)
            {
                ulong* low = limbRows + (position >> 6) * columns;
                int shift = position & 63;
                for (nint c = 0; c < columns; c += WideLanes.Count)
                {
                    Vector<ulong> digit = Vector.Load(low + c) >>> shift;
                    if (shift > 64 - DigitBits)
                        digit |= Vector.Load(low + columns + c) << (64 - shift);
                    Vector.Store(digit & mask, digitRows + c);
                }
            }
        }
    }
}
