namespace Cauchy.Kernels;

/// <summary>
/// One depth-first walk over a transform of a power-of-two length, in radix 4. On the way down it may transform one or
/// two operands; in each leaf, while that is in the first-level cache, it may take a sum of pointwise products; on the
/// way up it may transform back, which multiplies by the length. Spectra are in bit-reversed order.
/// </summary>
internal unsafe struct Sweep<TWord>(Ntt<TWord> ntt, RootTable table, TWord* data)
    where TWord : unmanaged
{
    private const int TermsPerReduction = 4;

    public readonly Ntt<TWord> Ntt = ntt;
    public readonly RootTable Table = table;
    public readonly TWord* Data = data;

    public bool Forward;
    public bool Inverse;

    /// <summary>
    /// The left factors of the <see cref="Terms"/> products. Only the first four products may have
    /// <see cref="Data"/> itself as a factor.
    /// </summary>
    public TWord** Left;

    /// <summary>The right factors, under the same rule.</summary>
    public TWord** Right;

    public int Terms;

    /// <summary>Where to leave the sum as a spectrum that can be a factor again, if anywhere.</summary>
    public TWord* Keep;

    /// <summary>
    /// Runs on Data[at .. at + length). A forward walk reads <paramref name="known"/> words, followed by zeros.
    /// </summary>
    public readonly void Run(TWord* source, int known, nint at, int length, nint block, in Execution execution) =>
        Run(new(source, known, Data + at), default, length, block, execution);

    /// <summary>
    /// Runs on the room of a, which lies in <see cref="Data"/>. If there is a b, it is transformed alongside and
    /// multiplied in, so that both share each load of the roots and its spectrum never leaves the cache.
    /// </summary>
    public readonly void Run(in Padded<TWord> a, in Padded<TWord> b, int length, nint block, in Execution execution)
    {
        Debug.Assert(BitOperations.IsPow2(length) && a.Known <= length && b.Known <= length);
        Debug.Assert((block + 1) * length <= Table.Length);
        if (Forward && Math.Max(a.Known, b.Known) <= length / 2 && length >= 16 * Ntt.Wide.Width)
        {
            RunHalves(a, b, length / 2, block, execution);
        }
        else if (length * (long)sizeof(TWord) <= Thresholds.LeafBytes)
        {
            RunLeaf(a, b, length, block);
        }
        else
        {
            RunQuarters(a, b, length / 4, block, execution);
        }
    }

    // With the upper half zero, the first layer would only copy.
    private readonly void RunHalves(
        in Padded<TWord> a,
        in Padded<TWord> b,
        int half,
        nint block,
        in Execution execution
    )
    {
        if (execution.Shares(2L * half))
        {
            ShareHalves(this, a, b, half, block, execution);
            return;
        }

        Run(a.Into(half), b.IsInPlace ? b.Into(half) : b, half, 2 * block + 1, execution);
        Run(a, b, half, 2 * block, execution);
        if (Inverse)
            Ntt.Wide.Inverse2(Table, a.Room, half, half, block);
    }

    private readonly void RunQuarters(
        in Padded<TWord> a,
        in Padded<TWord> b,
        int quarter,
        nint block,
        in Execution execution
    )
    {
        execution.Token.ThrowIfCancellationRequested();
        if (execution.Shares(4L * quarter))
        {
            ShareQuarters(this, a, b, quarter, block, execution);
            return;
        }

        if (b.Exists)
            Ntt.Wide.Forward4(Table, b.Quarters(quarter), b.Room, quarter, quarter, block, 1);
        if (Forward)
            Ntt.Wide.Forward4(Table, a.Quarters(quarter), a.Room, quarter, quarter, block, 1);
        for (int i = 0; i < 4; i++)
        {
            int at = i * quarter;
            Run(a.Part(at, quarter), b.Part(at, quarter), quarter, 4 * block + i, execution);
        }
        if (Inverse)
            Ntt.Wide.Inverse4(Table, a.Room, quarter, quarter, block, 1);
    }

    private static void ShareHalves(
        Sweep<TWord> sweep,
        Padded<TWord> a,
        Padded<TWord> b,
        int half,
        nint block,
        Execution execution
    )
    {
        Padded<TWord> upperA = a.CopiedInto(half);
        Padded<TWord> upperB = b.CopiedInto(half);
        Workers.For(2, execution.Threads, RunHalf);
        if (sweep.Inverse)
            Workers.ForRanges(half, execution.Threads, InverseColumns);

        void RunHalf(int i) =>
            sweep.Run(i == 0 ? a : upperA, i == 0 ? b : upperB, half, 2 * block + i, execution.Split(2));

        void InverseColumns(int start, int count) =>
            sweep.Ntt.Wide.Inverse2(sweep.Table, a.Room + start, half, count, block);
    }

    private static void ShareQuarters(
        Sweep<TWord> sweep,
        Padded<TWord> a,
        Padded<TWord> b,
        int quarter,
        nint block,
        Execution execution
    )
    {
        Passes<TWord> passes = sweep.Ntt.Wide;
        RootTable table = sweep.Table;
        int threads = execution.Threads;
        Rows<TWord> aRows = sweep.Forward ? a.Quarters(quarter) : default;
        Rows<TWord> bRows = b.Exists ? b.Quarters(quarter) : default;
        if (sweep.Forward)
            Workers.ForRanges(quarter, threads, ForwardColumns);
        Workers.For(4, threads, RunQuarter);
        if (sweep.Inverse)
            Workers.ForRanges(quarter, threads, InverseColumns);

        void ForwardColumns(int start, int count)
        {
            if (b.Exists)
                passes.Forward4(table, bRows.From(start), b.Room + start, quarter, count, block, 1);
            passes.Forward4(table, aRows.From(start), a.Room + start, quarter, count, block, 1);
        }

        void RunQuarter(int i)
        {
            int at = i * quarter;
            sweep.Run(a.Part(at, quarter), b.Part(at, quarter), quarter, 4 * block + i, execution.Split(4));
        }

        void InverseColumns(int start, int count) => passes.Inverse4(table, a.Room + start, quarter, count, block, 1);
    }

    [MethodImpl(Loop)]
    private readonly void RunLeaf(in Padded<TWord> a, in Padded<TWord> b, int length, nint block)
    {
        Passes<TWord> passes = Ntt.PassesFor(length);
        TWord* data = a.Room;
        TWord* other = b.Room;
        int layers = BitOperations.Log2((uint)length) - BitOperations.Log2((uint)passes.Width);
        nint at = (nint)(data - Data);
        if (b.Exists)
            ForwardLeaf(passes, b, length, layers, block);
        if (Forward)
            ForwardLeaf(passes, a, length, layers, block);
        if (b.Exists)
            passes.Products(Table, &data, &other, 1, 0, data, length, add: false);
        for (int t = 0; t < Terms; t += TermsPerReduction)
        {
            int terms = Math.Min(TermsPerReduction, Terms - t);
            passes.Products(Table, Left + t, Right + t, terms, at, data, length, add: t > 0);
        }

        if (Keep != null)
            passes.Scale(Table, data, Ntt.ProductFactor, Keep + at, length);
        if (Inverse)
            InverseLeaf(passes, data, length, layers, block);
    }

    [MethodImpl(Inline)]
    private readonly void InverseLeaf(Passes<TWord> passes, TWord* data, int length, int layers, nint block)
    {
        int odd = layers & 1;
        passes.InverseWithinVectors(Table, data, length, (block << layers) >> 1);
        for (int done = layers - 2; done >= odd; done -= 2)
        {
            int quarter = length >> (done + 2);
            passes.Inverse4(Table, data, quarter, quarter, block << done, 1 << done);
        }

        if (odd == 1)
            passes.Inverse2(Table, data, length / 2, length / 2, block);
    }

    [MethodImpl(Loop)]
    private readonly void ForwardLeaf(
        Passes<TWord> passes,
        in Padded<TWord> operand,
        int length,
        int layers,
        nint block
    )
    {
        TWord* source = operand.Row(0, length);
        TWord* data = operand.Room;
        if (layers == 0)
            *data = *source;
        if (layers % 2 == 1)
        {
            passes.Forward2(Table, source, source + length / 2, data, length / 2, length / 2, block);
            source = data;
        }

        for (int done = layers % 2; done < layers; done += 2)
        {
            int quarter = length >> (done + 2);
            passes.Forward4(Table, new Rows<TWord>(source, quarter), data, quarter, quarter, block << done, 1 << done);
            source = data;
        }

        passes.ForwardWithinVectors(Table, data, length, (block << layers) >> 1);
    }
}
