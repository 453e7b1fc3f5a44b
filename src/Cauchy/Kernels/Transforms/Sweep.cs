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

    /// <summary>If present, the transforms stop at one vector, and a is multiplied by b or by itself.</summary>
    public IVectorProducts<TWord>? VectorProducts;

    /// <summary>
    /// The length of the whole transform, if its last inverse layer is left to the pass that reads the result.
    /// </summary>
    public int OpenLength;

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
        Debug.Assert((block + 1) * length <= Table.Length * (VectorProducts is null ? 1L : Ntt.Wide.Width));
        int half = length / 2;
        bool isLeaf = length * (long)sizeof(TWord) <= Thresholds.LeafBytes;
        if (b.NeedsRoom && (isLeaf || b.Known > half))
        {
            RunWithRoom(a, b, length, block, execution);
        }
        else if (isLeaf)
        {
            RunLeaf(a, b, length, block);
        }
        else if (length == OpenLength || (Forward && a.Known <= half) || (b.NeedsRoom && b.Known > half / 2))
        {
            RunHalves(a, b, half, block, execution);
        }
        else
        {
            RunQuarters(a, b, length / 4, block, execution);
        }
    }

    /// <summary>
    /// One layer, which is free if the upper half is zero. The upper half must be used before the lower, whose room may
    /// hold the words of both.
    /// </summary>
    public readonly (Padded<TWord> Lower, Padded<TWord> Upper) Split(
        in Padded<TWord> operand,
        int half,
        nint block,
        bool needsUpper,
        in Execution execution
    )
    {
        if (operand.Known <= half)
            return (operand, operand.Into(half));
        int overlap = (operand.Known - half + 63) & -64;
        TWord* source = operand.Source;
        TWord* data = operand.Room;
        TWord* upper = operand.Row(half, overlap);
        if (!needsUpper)
            Ntt.Wide.Fold(Table, source, upper, data, overlap, block, upper: false);
        else if (execution.Shares(2L * overlap))
            ShareSplit(this, source, upper, data, half, overlap, block, execution.Threads);
        else
            Ntt.Wide.Forward2(Table, source, upper, data, half, overlap, block);

        if (needsUpper)
            Padded<TWord>.Copy(source + overlap, data + half + overlap, half - overlap);
        Padded<TWord>.Copy(source + overlap, data + overlap, half - overlap);
        return (operand.Part(0, half), operand.Part(half, half));
    }

    private static void ShareSplit(
        Sweep<TWord> sweep,
        TWord* x,
        TWord* y,
        TWord* data,
        int half,
        int columns,
        nint block,
        int threads
    ) =>
        Workers.ForRanges(columns, threads, (start, count) =>
            sweep.Ntt.Wide.Forward2(sweep.Table, x + start, y + start, data + start, half, count, block)
        );

    private readonly void RunWithRoom(
        in Padded<TWord> a,
        in Padded<TWord> b,
        int length,
        nint block,
        in Execution execution
    )
    {
        using var scratch = Scratch.Open();
        Run(a, b.WithRoom(scratch, length), length, block, execution);
    }

    private readonly void RunHalves(
        in Padded<TWord> a,
        in Padded<TWord> b,
        int half,
        nint block,
        in Execution execution
    )
    {
        (Padded<TWord> lowerA, Padded<TWord> upperA) = Split(a, half, block, needsUpper: true, execution);
        (Padded<TWord> lowerB, Padded<TWord> upperB) = Split(b, half, block, needsUpper: true, execution);
        if (execution.Shares(2L * half))
        {
            ShareHalves(this, lowerA, upperA, lowerB, upperB, half, block, execution);
            return;
        }

        Run(upperA, upperB, half, 2 * block + 1, execution);
        Run(lowerA, lowerB, half, 2 * block, execution);
        if (Inverse && 2 * half != OpenLength)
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

        if (b.HasRoom)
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
        Padded<TWord> lowerA,
        Padded<TWord> upperA,
        Padded<TWord> lowerB,
        Padded<TWord> upperB,
        int half,
        nint block,
        Execution execution
    )
    {
        upperA = upperA.ApartFrom(lowerA);
        upperB = upperB.ApartFrom(lowerB);
        Workers.For(2, execution.Threads, RunHalf);
        if (sweep.Inverse && 2 * half != sweep.OpenLength)
            Workers.ForRanges(half, execution.Threads, InverseColumns);

        void RunHalf(int i) =>
            sweep.Run(i == 0 ? lowerA : upperA, i == 0 ? lowerB : upperB, half, 2 * block + i, execution.Split(2));

        void InverseColumns(int start, int count) =>
            sweep.Ntt.Wide.Inverse2(sweep.Table, lowerA.Room + start, half, count, block);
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
        Rows<TWord> bRows = b.HasRoom ? b.Quarters(quarter) : default;
        if (sweep.Forward)
            Workers.ForRanges(quarter, threads, ForwardColumns);
        Workers.For(4, threads, RunQuarter);
        if (sweep.Inverse)
            Workers.ForRanges(quarter, threads, InverseColumns);

        void ForwardColumns(int start, int count)
        {
            if (b.HasRoom)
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
        nint pair = (block << layers) >> 1;
        if (b.Exists)
            ForwardLeaf(passes, b, length, layers, block);
        if (Forward)
            ForwardLeaf(passes, a, length, layers, block);
        if (VectorProducts is null)
            RunWithinVectors(passes, data, other, length, pair);
        else
            VectorProducts.Multiply(Table, data, b.Exists ? other : data, length, pair);
        if (Inverse)
            InverseLeaf(passes, data, length, layers, block);
    }

    [MethodImpl(Loop)]
    private readonly void RunWithinVectors(Passes<TWord> passes, TWord* data, TWord* other, int length, nint pair)
    {
        nint at = (nint)(data - Data);
        if (Forward)
            passes.ForwardWithinVectors(Table, data, length, pair);
        if (other != null)
        {
            TWord* left = data;
            TWord* right = other;
            passes.ForwardWithinVectors(Table, other, length, pair);
            passes.Products(Table, &left, &right, 1, 0, data, length, add: false);
        }
        for (int t = 0; t < Terms; t += TermsPerReduction)
        {
            int terms = Math.Min(TermsPerReduction, Terms - t);
            passes.Products(Table, Left + t, Right + t, terms, at, data, length, add: t > 0);
        }

        if (Keep != null)
            passes.Scale(Table, data, Ntt.ProductFactor, Keep + at, length);
        if (Inverse)
            passes.InverseWithinVectors(Table, data, length, pair);
    }

    [MethodImpl(Inline)]
    private readonly void InverseLeaf(Passes<TWord> passes, TWord* data, int length, int layers, nint block)
    {
        int open = length == OpenLength ? 1 : 0;
        for (; layers - open >= 2; layers -= 2)
        {
            int quarter = length >> layers;
            passes.Inverse4(Table, data, quarter, quarter, block << (layers - 2), 1 << (layers - 2));
        }

        int half = length >> layers;
        for (int i = 0; layers > open && i <= open; i++)
            passes.Inverse2(Table, data + 2 * i * half, half, half, (block << open) + i);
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
        // With the upper half zero, the first layer would only copy, so both halves start from the same words.
        int done = operand.Known <= length / 2 && layers > 1 ? 1 : 0;
        int size = length >> done;
        TWord* source = operand.Row(0, size);
        TWord* data = operand.Room;
        bool isOdd = (layers - done) % 2 == 1;
        for (int i = done; i >= 0; i--)
        {
            TWord* part = data + i * size;
            nint index = (block << done) + i;
            if (layers == 0)
                *part = *source;
            else if (isOdd)
                passes.Forward2(Table, source, source + size / 2, part, size / 2, size / 2, index);
            else
                passes.Forward4(Table, new Rows<TWord>(source, size / 4), part, size / 4, size / 4, index, 1);
        }

        for (done += isOdd ? 1 : 2; done < layers; done += 2)
        {
            int quarter = length >> (done + 2);
            passes.Forward4(Table, new Rows<TWord>(data, quarter), data, quarter, quarter, block << done, 1 << done);
        }
    }
}
