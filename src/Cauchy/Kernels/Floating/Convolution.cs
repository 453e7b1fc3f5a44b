namespace Cauchy.Kernels;

/// <summary>The coefficients of an operand, followed by zeros.</summary>
internal unsafe interface IOperand
{
    void Read(nint start, nint count, Complex* target);
}

/// <summary>Takes the coefficients of a product, which it must multiply by a scale.</summary>
internal unsafe interface IResult
{
    void Write(nint start, nint count, Complex* source, double scale);
}

/// <summary>
/// Products modulo x^n − 1 or x^n − i. Each vector is one coefficient in y = x^Count, so the transform never mixes
/// lanes and needs no order; it stops at residues modulo x^Count − c, which are multiplied directly. The walk is depth
/// first: in each leaf, both forward transforms, the product and the inverse run in the first-level cache.
/// </summary>
internal sealed unsafe class Convolution<TLanes, TVector> : Plan
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    // Above the leaves, rows share a set of the cache, which has no room for more.
    private const int LargestUpperRadix = 8;

    // The top layer reads and writes through a buffer with this many columns, so that no pass only copies.
    private const int StripWidth = 64;

    private readonly int length;
    private readonly Stage[] splits;
    private readonly Stage[] merges;
    private readonly int leafLayer;
    private readonly int leafLength;

    // The c of each vector of a spectrum.
    private readonly Complex* points;

    /// <summary>
    /// The modulus is x^length − i^quarters, with a length from <see cref="Fft.ProductLength"/>. If this is part of
    /// another plan, that owns the tables.
    /// </summary>
    public Convolution(int length, int quarters, Plan? owner = null)
    {
        owner ??= this;
        this.length = length;
        leafLength = length <= Thresholds.ComplexLeaf ? length : Math.Min(length & -length, Thresholds.ComplexLeaf);
        int[] upper = new Radices(length / leafLength, LargestUpperRadix).Choose();
        int[] lower = new Radices(leafLength / TLanes.Count, Columns<TLanes, TVector>.LargestRadix).Choose();
        var layers = new Layers([.. upper, .. lower]);
        leafLayer = upper.Length;
        splits = new Stage[layers.Count];
        merges = new Stage[layers.Count];
        for (int layer = 0; layer < layers.Count; layer++)
        {
            Complex* roots = layers.Roots(owner, layer, 1, byBlock: true, quarters);
            splits[layer] = CreateStage<InputRoots>(layers, layer, 1, roots);
            merges[layer] = CreateStage<OutputRoots>(layers, layer, -1, roots);
        }

        if (leafLayer > 0)
        {
            splits[0].Width = StripWidth;
            splits[0].Source = new Spacing(StripWidth, 0);
            merges[0].Width = StripWidth;
            merges[0].Target = new Spacing(StripWidth, 0);
        }
        if (TLanes.Count > 1)
            points = CreatePoints(owner, layers, quarters);
    }

    private enum Goal
    {
        /// <summary>Leaves the spectrum of a.</summary>
        Transform,

        /// <summary>Multiplies a by b, which is a spectrum, or a itself.</summary>
        MultiplyBySpectrum,

        Multiply,
    }

    /// <summary>Both operands are read before the result is written.</summary>
    [MethodImpl(Loop)]
    public void Multiply<TOperand, TResult>(
        in TOperand a,
        in TOperand b,
        bool isSquare,
        in TResult result,
        in Execution execution
    )
        where TOperand : struct, IOperand
        where TResult : struct, IResult
    {
        using var scratch = Scratch.Open();
        Complex* x = scratch.Pointer<Complex>(length);
        Complex* y = isSquare ? x : scratch.Pointer<Complex>(length);
        Enter(a, x, execution);
        if (!isSquare)
            Enter(b, y, execution);
        Walk(isSquare ? Goal.MultiplyBySpectrum : Goal.Multiply, x, y, 0, 0, execution);
        Leave(x, result, execution);
    }

    /// <summary>Multiplies by a spectrum from <see cref="Transform"/>.</summary>
    public void Multiply<TOperand, TResult>(in TOperand a, Complex* spectrum, in TResult result, in Execution execution)
        where TOperand : struct, IOperand
        where TResult : struct, IResult
    {
        using var scratch = Scratch.Open();
        Complex* x = scratch.Pointer<Complex>(length);
        Enter(a, x, execution);
        Walk(Goal.MultiplyBySpectrum, x, spectrum, 0, 0, execution);
        Leave(x, result, execution);
    }

    public void Transform<TOperand>(in TOperand a, Complex* spectrum, in Execution execution)
        where TOperand : struct, IOperand
    {
        Enter(a, spectrum, execution);
        Walk(Goal.Transform, spectrum, spectrum, 0, 0, execution);
    }

    private Stage CreateStage<TRoots>(Layers layers, int layer, double sign, Complex* roots)
        where TRoots : struct
    {
        Stage stage = Stages<TLanes, TVector>.Create<TRoots>(layers[layer], sign);
        stage.Blocks = layers.Blocks(layer) / layers.Blocks(Math.Min(layer, leafLayer));
        stage.Width = length / layers.Blocks(layer + 1);
        stage.Source = new Spacing(stage.Width, stage.Width * stage.Radix);
        stage.Target = stage.Source;
        stage.Roots = roots;
        return stage;
    }

    [MethodImpl(Loop)]
    private Complex* CreatePoints(Plan owner, Layers layers, int quarters)
    {
        int count = length / TLanes.Count;
        Complex* table = owner.Allocate<Complex>(count);
        for (int block = 0; block < count; block++)
            table[block] = Turns.Root(4L * layers.Frequency(layers.Count, block) + quarters, 4L * count, 1);
        return table;
    }

    /// <summary>Reads an operand, through the top layer if that is above the leaves.</summary>
    [MethodImpl(Inline)]
    private void Enter<TOperand>(in TOperand operand, Complex* data, in Execution execution)
        where TOperand : struct, IOperand
    {
        if (leafLayer == 0)
            operand.Read(0, length, data);
        else if (execution.Shares(2L * length))
            ShareEnter(operand, data, execution.Threads);
        else
            EnterColumns(operand, data, 0, length / splits[0].Radix);
    }

    private void ShareEnter<TOperand>(TOperand operand, Complex* data, int threads)
        where TOperand : struct, IOperand =>
        Workers.ForRanges(length / splits[0].Radix, threads, (start, count) =>
            EnterColumns(operand, data, start, count)
        );

    [MethodImpl(Loop)]
    private void EnterColumns<TOperand>(in TOperand operand, Complex* data, int start, int count)
        where TOperand : struct, IOperand
    {
        Stage top = splits[0];
        using var scratch = Scratch.Open();
        Complex* strip = scratch.Pointer<Complex>(top.Radix * StripWidth);
        for (nint column = start; column < start + count; column += StripWidth)
        {
            for (int row = 0; row < top.Radix; row++)
                operand.Read(row * top.Target.Stride + column, StripWidth, strip + row * StripWidth);
            top.Run(strip, data + column);
        }
    }

    /// <summary>Mirrors <see cref="Enter"/>.</summary>
    [MethodImpl(Inline)]
    private void Leave<TResult>(Complex* data, in TResult result, in Execution execution)
        where TResult : struct, IResult
    {
        if (leafLayer == 0)
            result.Write(0, length, data, (double)TLanes.Count / length);
        else if (execution.Shares(2L * length))
            ShareLeave(data, result, execution.Threads);
        else
            LeaveColumns(data, result, 0, length / merges[0].Radix);
    }

    private void ShareLeave<TResult>(Complex* data, TResult result, int threads)
        where TResult : struct, IResult =>
        Workers.ForRanges(length / merges[0].Radix, threads, (start, count) =>
            LeaveColumns(data, result, start, count)
        );

    [MethodImpl(Loop)]
    private void LeaveColumns<TResult>(Complex* data, in TResult result, int start, int count)
        where TResult : struct, IResult
    {
        Stage top = merges[0];
        double scale = (double)TLanes.Count / length;
        using var scratch = Scratch.Open();
        Complex* strip = scratch.Pointer<Complex>(top.Radix * StripWidth);
        for (nint column = start; column < start + count; column += StripWidth)
        {
            top.Run(data + column, strip);
            for (int row = 0; row < top.Radix; row++)
                result.Write(row * top.Source.Stride + column, StripWidth, strip + row * StripWidth, scale);
        }
    }

    [MethodImpl(Loop)]
    private void Walk(Goal goal, Complex* a, Complex* b, int layer, nint block, in Execution execution)
    {
        if (layer == leafLayer)
        {
            RunLeaf(goal, a, b, block);
            return;
        }

        execution.Token.ThrowIfCancellationRequested();
        Stage split = splits[layer];
        if (layer > 0 && goal == Goal.Multiply)
            split.Run(b, b, block);
        if (layer > 0)
            split.Run(a, a, block);

        nint size = split.Target.Stride;
        if (execution.Shares(2L * size * split.Radix))
        {
            ShareWalk(goal, a, b, layer, block, execution);
        }
        else
        {
            for (int i = 0; i < split.Radix; i++)
                Walk(goal, a + i * size, b + i * size, layer + 1, block * split.Radix + i, execution);
        }

        if (layer > 0 && goal != Goal.Transform)
            merges[layer].Run(a, a, block);
    }

    private void ShareWalk(Goal goal, Complex* a, Complex* b, int layer, nint block, Execution execution)
    {
        int radix = splits[layer].Radix;
        nint size = splits[layer].Target.Stride;

        // An odd number of parts would leave a thread idle, so it shares the work within each.
        int threads = radix % 2 == 0 ? execution.Threads : 1;
        Execution share = radix % 2 == 0 ? execution.Split(radix) : execution;
        Workers.For(radix, threads, i => Walk(goal, a + i * size, b + i * size, layer + 1, block * radix + i, share));
    }

    [MethodImpl(Loop)]
    private void RunLeaf(Goal goal, Complex* a, Complex* b, nint block)
    {
        for (int layer = leafLayer; layer < splits.Length && goal == Goal.Multiply; layer++)
            splits[layer].Run(b, b, block);
        for (int layer = leafLayer; layer < splits.Length; layer++)
            splits[layer].Run(a, a, block);
        if (goal == Goal.Transform)
            return;
        MultiplyResidues(a, b, points + block * (leafLength / TLanes.Count));
        for (int layer = merges.Length - 1; layer >= leafLayer; layer--)
            merges[layer].Run(a, a, block);
    }

    /// <summary>Sums the shifts of each residue of a, times the real and the imaginary parts of that of b.</summary>
    [MethodImpl(Loop)]
    private void MultiplyResidues(Complex* a, Complex* b, Complex* point)
    {
        TVector turn = TLanes.Broadcast(-1, 1);
        for (Complex* end = a + leafLength; a < end; a += TLanes.Count)
        {
            TVector x = TLanes.Load(a);
            TVector byReal = TLanes.Multiply(x, TLanes.Broadcast(*(double*)b));
            TVector byImaginary = TLanes.Multiply(x, TLanes.Broadcast(((double*)b)[1]));
            if (TLanes.Count > 1)
            {
                TVector wrapped = TLanes.Times(x, point);
                Accumulate(TLanes.ShiftUp(x, wrapped, 1), b + 1, ref byReal, ref byImaginary);
                if (TLanes.Count > 2)
                {
                    Accumulate(TLanes.ShiftUp(x, wrapped, 2), b + 2, ref byReal, ref byImaginary);
                    Accumulate(TLanes.ShiftUp(x, wrapped, 3), b + 3, ref byReal, ref byImaginary);
                }
            }
            TLanes.Store(a, TLanes.MultiplyAdd(TLanes.Swap(byImaginary), turn, byReal));
            b += TLanes.Count;
            point++;
        }
    }

    [MethodImpl(Inline)]
    private static void Accumulate(TVector shifted, Complex* factor, ref TVector byReal, ref TVector byImaginary)
    {
        byReal = TLanes.MultiplyAdd(shifted, TLanes.Broadcast(*(double*)factor), byReal);
        byImaginary = TLanes.MultiplyAdd(shifted, TLanes.Broadcast(((double*)factor)[1]), byImaginary);
    }
}
