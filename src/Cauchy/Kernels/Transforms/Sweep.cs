namespace Cauchy.Kernels;

/// <summary>
/// One depth-first walk over a transform of a power-of-two length, in radix 4. On the way down it may transform one or
/// two operands; in each leaf, while that is in the first-level cache, it may take a sum of pointwise products; on the
/// way up it may transform back, which multiplies by the length. Spectra are in bit-reversed order.
/// </summary>
internal unsafe partial struct Sweep<TWord>(Ntt<TWord> ntt, RootTable table, TWord* data)
    where TWord : unmanaged
{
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

    /// <summary>What turns the sum into that spectrum.</summary>
    public TWord KeepFactor;

    /// <summary>All but a pointwise product have one term, whose factors lie apart from what is written.</summary>
    public Pairing Pairing;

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
}
