using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// One depth-first walk over a transform of a power-of-two length, in radix 4. On the way down it may transform an
/// operand; in each leaf, while that is in the first-level cache, it may take a sum of pointwise products; on the way
/// up it may transform back, which multiplies by the length. Spectra are in bit-reversed order.
/// </summary>
internal unsafe struct Sweep<TWord>(Ntt<TWord> ntt, RootTable table, TWord* data)
    where TWord : unmanaged
{
    private const int TermsPerReduction = 4;

    public readonly Ntt<TWord> Ntt = ntt;
    public readonly RootTable Table = table;
    public readonly TWord* Data = data;

    public bool Forward, Inverse;

    /// <summary>The factors of the <see cref="Terms"/> products. Only the first four may be <see cref="Data"/> itself.</summary>
    public TWord** Left, Right;

    public int Terms;

    /// <summary>Where to leave the sum as a spectrum that can be a factor again, if anywhere.</summary>
    public TWord* Keep;

    /// <summary>Runs on Data[at .. at + length). A forward walk reads <paramref name="known"/> words, followed by zeros.</summary>
    public readonly void Run(TWord* source, int known, nint at, int length, nint block, in Execution execution)
    {
        Debug.Assert(BitOperations.IsPow2(length) && known <= length && (block + 1) * length / 2 <= Table.Count);
        if (Forward && known <= length / 2 && length >= 16 * Ntt.Wide.Width) RunHalves(source, known, at, length / 2, block, execution);
        else if (length * (long)sizeof(TWord) <= Thresholds.LeafBytes) RunLeaf(source, known, at, length, block);
        else RunQuarters(source, known, at, length / 4, block, execution);
    }

    /// <summary>Returns the <paramref name="length"/> words from <paramref name="start"/> on, padded in <paramref name="spare"/> if they run past the known ones.</summary>
    public static TWord* Padded(TWord* source, int known, int start, int length, TWord* spare)
    {
        int present = Math.Clamp(known - start, 0, length);
        if (present == length) return source + start;
        Copy(source + start, spare, present);
        NativeMemory.Clear(spare + present, (nuint)(length - present) * (nuint)sizeof(TWord));
        return spare;
    }

    public static void Copy(TWord* source, TWord* destination, int count)
    {
        if (source != destination) NativeMemory.Copy(source, destination, (nuint)count * (nuint)sizeof(TWord));
    }

    // With the upper half zero, the first layer would only copy.
    private readonly void RunHalves(TWord* source, int known, nint at, int half, nint block, in Execution execution)
    {
        if (execution.Shares(2L * half))
        {
            ShareHalves(this, source, known, at, half, block, execution);
            return;
        }
        Run(source, known, at + half, half, 2 * block + 1, execution);
        Run(source, known, at, half, 2 * block, execution);
        if (Inverse) Ntt.Wide.Inverse2(Table, Data + at, half, half, block);
    }

    private readonly void RunQuarters(TWord* source, int known, nint at, int quarter, nint block, in Execution execution)
    {
        execution.Token.ThrowIfCancellationRequested();
        TWord* data = Data + at;
        Rows<TWord> rows = !Forward ? default : new(
            Padded(source, known, 0, quarter, data),
            Padded(source, known, quarter, quarter, data + quarter),
            Padded(source, known, 2 * quarter, quarter, data + 2 * quarter),
            Padded(source, known, 3 * quarter, quarter, data + 3 * quarter));
        if (execution.Shares(4L * quarter))
        {
            ShareQuarters(this, rows, at, quarter, block, execution);
            return;
        }
        if (Forward) Ntt.Wide.Forward4(Table, rows, data, quarter, quarter, block, 1);
        for (int i = 0; i < 4; i++) Run(data + i * quarter, quarter, at + i * quarter, quarter, 4 * block + i, execution);
        if (Inverse) Ntt.Wide.Inverse4(Table, data, quarter, quarter, block, 1);
    }

    private static void ShareHalves(Sweep<TWord> sweep, TWord* source, int known, nint at, int half, nint block, Execution execution)
    {
        TWord* data = sweep.Data + at, upperSource = source == data ? data + half : source;
        Copy(source, upperSource, known);
        Workers.For(2, execution.Threads, i => sweep.Run(i == 0 ? source : upperSource, known, at + i * half, half, 2 * block + i, execution.Split(2)));
        if (sweep.Inverse) Workers.ForRanges(half, execution.Threads, (start, count) => sweep.Ntt.Wide.Inverse2(sweep.Table, data + start, half, count, block));
    }

    private static void ShareQuarters(Sweep<TWord> sweep, Rows<TWord> rows, nint at, int quarter, nint block, Execution execution)
    {
        TWord* data = sweep.Data + at;
        (Passes<TWord> passes, RootTable table, int threads) = (sweep.Ntt.Wide, sweep.Table, execution.Threads);
        if (sweep.Forward) Workers.ForRanges(quarter, threads, (start, count) => passes.Forward4(table, rows.From(start), data + start, quarter, count, block, 1));
        Workers.For(4, threads, i => sweep.Run(data + i * quarter, quarter, at + i * quarter, quarter, 4 * block + i, execution.Split(4)));
        if (sweep.Inverse) Workers.ForRanges(quarter, threads, (start, count) => passes.Inverse4(table, data + start, quarter, count, block, 1));
    }

    [MethodImpl(Loop)]
    private readonly void RunLeaf(TWord* source, int known, nint at, int length, nint block)
    {
        Passes<TWord> passes = Ntt.PassesFor(length);
        TWord* data = Data + at;
        int width = passes.Width, layers = BitOperations.Log2((uint)length) - BitOperations.Log2((uint)width), odd = layers & 1;
        nint pair = (block << layers) >> 1;
        if (Forward)
        {
            source = Padded(source, known, 0, length, data);
            if (layers == 0) *data = *source;
            if (odd == 1)
            {
                passes.Forward2(Table, source, source + length / 2, data, length / 2, length / 2, block);
                source = data;
            }
            for (int done = odd; done < layers; done += 2, source = data)
            {
                int quarter = length >> (done + 2);
                passes.Forward4(Table, new Rows<TWord>(source, quarter), data, quarter, quarter, block << done, 1 << done);
            }
            passes.ForwardWithinVectors(Table, data, length, pair);
        }
        for (int t = 0; t < Terms; t += TermsPerReduction)
        {
            passes.Products(Table, Left + t, Right + t, Math.Min(TermsPerReduction, Terms - t), at, data, length, add: t > 0);
        }
        if (Keep != null) passes.Scale(Table, data, Ntt.ProductFactor, Keep + at, length);
        if (!Inverse) return;
        passes.InverseWithinVectors(Table, data, length, pair);
        for (int done = layers - 2; done >= odd; done -= 2)
        {
            int quarter = length >> (done + 2);
            passes.Inverse4(Table, data, quarter, quarter, block << done, 1 << done);
        }
        if (odd == 1) passes.Inverse2(Table, data, length / 2, length / 2, block);
    }
}
