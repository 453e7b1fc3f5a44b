using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

// From integers to residues: digits times their place values, by Horner's rule over segments of digits.
internal sealed unsafe partial class PrimeSet
{
    // A segment's terms, and the residue that is carried into it, add up to less than 2^32·p.
    private const int DigitBits = 26;
    private const int SegmentDigits = 48;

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
        int segmentLimbs = LimbColumns.RowsFor(SegmentDigits * DigitBits);
        ulong* limbRows = scratch.Pointer<ulong>((segmentLimbs + SegmentDigits + 2 * Count + 4) * Block);
        ulong* digitRows = limbRows + segmentLimbs * Block;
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
                int columns = WideLanes.ColumnsFor(count);
                source.GatherSigns(limbRows);
                StartFromSigns(limbRows, residues, columns);
                for (int end = digits; end > 0; end -= SegmentDigits)
                {
                    token.ThrowIfCancellationRequested();
                    int terms = Math.Min(end, SegmentDigits);
                    source.Cut((end - terms) * DigitBits, terms, DigitBits, limbRows, digitRows);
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
        const int Step = WideLanes.Count;
        int i = 0;
        fixed (ulong* x = values)
        fixed (uint* z = residues)
        {
            for (; i <= values.Length - Step; i += Step)
            {
                Vector256<uint> words = WideLanes.ToWords(Vector512.Load(x + i));
                Vector256.Min(words, words + Vector256.Create(p)).Store(z + i);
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
                Vector512.Store(Vector512.Load(signs + c) & Vector512.Create<ulong>(p - 1), residues);
        }
    }

    [MethodImpl(Loop)]
    private void CarryInto(ulong* residues, ulong* sums, uint* weights, int terms, nint columns)
    {
        for (int i = 0; i < Count; i++)
        {
            var p = Vector512.Create<ulong>(Primes[i]);
            Vector512<ulong> inverse = WideLanes.Factor(negatedInverses[i]);
            Vector512<ulong> shift = WideLanes.Factor(weights[WideLanes.WeightIndex(i, terms, SegmentDigits + 1)]);
            for (ulong* end = residues + columns; residues < end; residues += WideLanes.Count, sums += WideLanes.Count)
            {
                Vector512<ulong> sum = Vector512.Load(sums) + WideLanes.Multiply(Vector512.Load(residues), shift);
                Vector512.Store(WideLanes.Reduce(sum, p, inverse), residues);
            }
        }
    }

    [MethodImpl(Loop)]
    private void Narrow(ulong* residues, nint columns, uint* target, nint stride, nint count)
    {
        for (int i = 0; i < Count; i++, residues += columns, target += stride)
        {
            nint c = 0;
            for (; c <= count - WideLanes.Count; c += WideLanes.Count)
                WideLanes.ToWords(Vector512.Load(residues + c)).Store(target + c);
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
}
