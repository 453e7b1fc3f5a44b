namespace Cauchy.Kernels;

/// <summary>
/// A transform of a smooth length, as a matrix: transform its columns, multiply entry (k, j) by ω^(kj), transpose, and
/// transform the columns again (Bailey, "FFTs in external or hierarchical memory"). Columns go a panel at a time, so
/// the data cross the cache twice, and the transposition is all the reordering that there is.
/// </summary>
internal sealed unsafe class LongFourier<TLanes, TVector> : FourierPlan
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    // ω^(kj) is the product of two roots, for k modulo this and for the rest of k, which keeps the table short.
    private const int FineRoots = 16;

    private readonly int rows;
    private readonly int columns;
    private readonly Panels firstPanels;
    private readonly Panels secondPanels;
    private readonly Columns<TLanes, TVector> first;
    private readonly Columns<TLanes, TVector> second;
    private readonly int* rowOrder;

    // For each vector of columns, the fine roots and then the coarse ones.
    private readonly Complex* roots;
    private readonly int rootsPerColumn;

    /// <summary>Neither side of the matrix is shorter than a vector.</summary>
    public LongFourier(int rows, int columns, bool inverse)
    {
        this.rows = rows;
        this.columns = columns;
        double sign = SignOf(inverse);
        firstPanels = new Panels(columns, rows);
        secondPanels = new Panels(rows, columns);
        first = Columns<TLanes, TVector>.Gathering(this, rows, firstPanels.Width, columns, sign);
        second = Columns<TLanes, TVector>.Scattering(this, columns, secondPanels.Width, rows, sign);
        rowOrder = first.RowOrder(this);
        rootsPerColumn = FineRoots + (rows + FineRoots - 1) / FineRoots;
        roots = Allocate<Complex>((long)firstPanels.Total * rootsPerColumn);
        FillRoots(sign, ScaleOf(rows * columns, inverse));
    }

    [MethodImpl(Loop)]
    public override void Run(Complex* source, Complex* destination, in Execution execution)
    {
        using var scratch = Scratch.Open();
        Complex* middle = scratch.Pointer<Complex>((long)secondPanels.Total * columns);
        if (execution.Shares((long)rows * columns))
        {
            Share(source, middle, destination, execution);
            return;
        }

        for (int panel = 0; panel < firstPanels.Count; panel++)
            RunFirst(source, middle, panel, execution.Token);
        for (int panel = 0; panel < secondPanels.Count; panel++)
            RunSecond(middle, destination, panel, execution.Token);
    }

    private void Share(Complex* source, Complex* middle, Complex* destination, Execution execution)
    {
        Workers.For(firstPanels.Count, execution.Threads, panel => RunFirst(source, middle, panel, execution.Token));
        Workers.For(secondPanels.Count, execution.Threads, panel =>
            RunSecond(middle, destination, panel, execution.Token)
        );
    }

    [MethodImpl(Loop)]
    private void RunFirst(Complex* source, Complex* middle, int index, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        using var scratch = Scratch.Open();
        Complex* panel = scratch.Pointer<Complex>(rows * firstPanels.Width);
        int start = index * firstPanels.Width;
        first.Gather(new Strip(source + start, columns - TLanes.Count - start), panel);
        for (int target = 0; target < secondPanels.Count; target++)
            Transpose(panel, start, middle + (nint)target * secondPanels.Width * columns, target * secondPanels.Width);
    }

    [MethodImpl(Loop)]
    private void RunSecond(Complex* middle, Complex* destination, int index, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        int start = index * secondPanels.Width;
        Complex* panel = middle + (nint)start * columns;
        second.Scatter(panel, panel, new Strip(destination + start, rows - TLanes.Count - start));
    }

    /// <summary>
    /// Moves the entries that a first panel has in common with a second one. An entry that two vectors hold gets the
    /// same bits from both, so their order does not matter.
    /// </summary>
    [MethodImpl(Loop)]
    private void Transpose(Complex* panel, nint firstColumn, Complex* target, nint firstRow)
    {
        nint pitch = secondPanels.Width;
        nint width = firstPanels.Width;
        nint lastColumn = columns - TLanes.Count;
        for (nint row = 0; row < pitch; row += TLanes.Count)
        {
            nint k = Math.Min(firstRow + row, rows - TLanes.Count);
            Line a = LineOf(panel, k);
            Line b = TLanes.Count > 1 ? LineOf(panel, k + 1) : a;
            Line c = TLanes.Count > 2 ? LineOf(panel, k + 2) : a;
            Line d = TLanes.Count > 2 ? LineOf(panel, k + 3) : a;
            for (nint column = 0; column < width; column += TLanes.Count)
            {
                Complex* factors = roots + (firstColumn + column) * rootsPerColumn;
                TLanes.StoreTransposed(
                    target + Math.Min(firstColumn + column, lastColumn) * pitch + row,
                    pitch,
                    a.Load(column, factors),
                    TLanes.Count > 1 ? b.Load(column, factors) : default,
                    TLanes.Count > 2 ? c.Load(column, factors) : default,
                    TLanes.Count > 2 ? d.Load(column, factors) : default
                );
            }
        }
    }

    [MethodImpl(Inline)]
    private Line LineOf(Complex* panel, nint k) =>
        new(
            panel + (nint)rowOrder[k] * firstPanels.Width,
            (nuint)k % FineRoots * (nuint)TLanes.Count,
            (FineRoots + (nuint)k / FineRoots) * (nuint)TLanes.Count
        );

    [MethodImpl(Loop)]
    private void FillRoots(double sign, double scale)
    {
        Complex* next = roots;
        for (int column = 0; column < firstPanels.Total; column += TLanes.Count)
        {
            long j = Math.Min(column, columns - TLanes.Count);
            for (int i = 0; i < rootsPerColumn; i++)
            {
                int k = i < FineRoots ? i : (i - FineRoots) * FineRoots;
                for (int lane = 0; lane < TLanes.Count; lane++)
                    *next++ = Turns.Root(k * (j + lane), rows * columns, sign) * (i < FineRoots ? scale : 1);
            }
        }
    }

    /// <summary>A row of a panel, and the places of its two roots.</summary>
    private readonly struct Line(Complex* entries, nuint fine, nuint coarse)
    {
        [MethodImpl(Inline)]
        public TVector Load(nint column, Complex* factors)
        {
            TVector root = TLanes.Times(TLanes.Load(factors + fine), TLanes.Load(factors + coarse));
            return TLanes.Times(TLanes.Load(entries + column), root);
        }
    }

    /// <summary>Panels of equal width, in whole vectors, that cover some columns.</summary>
    private readonly struct Panels
    {
        public Panels(int columns, int rows)
        {
            int vectors = (columns + TLanes.Count - 1) / TLanes.Count;
            int widest = Math.Max(Thresholds.PanelColumns, Thresholds.ComplexLeaf / rows) / TLanes.Count;
            Count = (vectors + widest - 1) / widest;
            Width = (vectors + Count - 1) / Count * TLanes.Count;
        }

        public int Count { get; }

        public int Width { get; }

        public int Total => Count * Width;
    }
}
