namespace Cauchy.Kernels;

/// <summary>
/// Fourier transforms down the columns of a panel: some rows, each of a few whole vectors, that lie together in the
/// cache. Lanes never meet, and a row goes to its place in the natural order at no cost.
/// </summary>
internal readonly unsafe struct Columns<TLanes, TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private readonly Layers layers;
    private readonly Stage[] stages;

    private Columns(int[] radices, int rows, int width, double sign)
    {
        layers = new Layers(rows == 1 ? [1] : radices);
        stages = new Stage[layers.Count];
        for (int layer = 0; layer < stages.Length; layer++)
        {
            int radix = layers[layer];
            Stage stage =
                layer == 0
                    ? Stages<TLanes, TVector>.Create<NoRoots>(radix, sign)
                    : Stages<TLanes, TVector>.Create<InputRoots>(radix, sign);
            stage.Blocks = layers.Blocks(layer);
            stage.Width = (nint)(rows / layers.Blocks(layer + 1)) * width;
            stage.Source = new Spacing(stage.Width, stage.Width * radix);
            stage.Target = stage.Source;
            stages[layer] = stage;
        }
    }

    /// <summary>Only the widest lanes are sure to have the registers for the longest butterflies.</summary>
    public static int LargestRadix => TLanes.Count == 4 ? Radices.Largest : Radices.Largest / 2;

    /// <summary>For <see cref="Gather"/>, from rows that are a pitch apart.</summary>
    public static Columns<TLanes, TVector> Gathering(Plan plan, int rows, int width, int pitch, double sign)
    {
        int[] radices = new Radices(rows, LargestRadix, width, firstPitch: pitch).Choose();
        var columns = new Columns<TLanes, TVector>(radices, rows, width, sign);
        for (int layer = 1; layer < columns.stages.Length; layer++)
            columns.stages[layer].Roots = columns.layers.Roots(plan, layer, sign, byBlock: true);

        Stage first = columns.stages[0];
        first.Blocks = rows / first.Radix;
        first.Width = width;
        first.Source = new Spacing(first.Blocks * pitch, pitch);
        first.Target = new Spacing(first.Blocks * width, width);
        return columns;
    }

    /// <summary>For <see cref="Scatter"/>, to rows that are a pitch apart.</summary>
    public static Columns<TLanes, TVector> Scattering(Plan plan, int rows, int width, int pitch, double sign)
    {
        var columns = new Columns<TLanes, TVector>(ScatteringRadices(rows, width, pitch), rows, width, sign);
        int lastLayer = columns.stages.Length - 1;
        for (int layer = 1; layer <= lastLayer; layer++)
            columns.stages[layer].Roots = columns.layers.Roots(plan, layer, sign, byBlock: layer < lastLayer);

        Stage last = columns.stages[lastLayer];
        last.Order = lastLayer > 1 ? columns.layers.Order(plan, lastLayer) : null;
        last.Target = new Spacing(last.Blocks * pitch, pitch);
        return columns;
    }

    /// <summary>The layers of <see cref="Scattering"/>. For a lone column, spills cost less than a pass.</summary>
    public static int[] ScatteringRadices(int rows, int width, int pitch) =>
        new Radices(rows, pitch == 1 ? Radices.Largest : LargestRadix, width, lastPitch: pitch).Choose();

    /// <summary>For each frequency, the row in which <see cref="Gather"/> leaves it.</summary>
    public int* RowOrder(Plan plan) => layers.Order(plan, layers.Count);

    /// <summary>Transforms the columns of the source into the panel.</summary>
    [MethodImpl(Inline)]
    public void Gather(Strip source, Complex* panel)
    {
        stages[0].Run(source, panel);
        for (int layer = 1; layer < stages.Length; layer++)
            stages[layer].Run(panel, panel);
    }

    /// <summary>
    /// Transforms the columns of the source into the target in natural order, by way of a panel of the source's shape.
    /// </summary>
    [MethodImpl(Inline)]
    public void Scatter(Complex* source, Complex* panel, Strip target)
    {
        for (int layer = 0; layer < stages.Length - 1; layer++, source = panel)
            stages[layer].Run(source, panel);
        stages[^1].Run(source, target);
    }
}
