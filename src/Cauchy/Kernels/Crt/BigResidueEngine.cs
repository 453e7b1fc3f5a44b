namespace Cauchy.Kernels;

/// <summary>
/// Products modulo a big m that one basis holds whole. The weights of the coordinates are taken modulo m, so joining
/// them is one linear map into the digits of a tile.
/// </summary>
internal sealed unsafe class BigResidueEngine<T, TWord> : CrtEngine<T, TWord>
    where TWord : unmanaged
{
    // Rows are padded to a multiple of this.
    private const int Padding = 8;

    private const int SplitLanes = 64;

    // Each coordinate goes in two halves, which keeps the sums exact.
    private const int HalfBits = 25;

    private readonly DigitRows digits;
    private readonly DigitTiles tiles;
    private readonly double[] map;

    public BigResidueEngine(PrimeBasis<TWord> basis, BigInteger modulus, VectorWidth width)
        : base(basis, DigitsOf(modulus))
    {
        digits = new(modulus, DigitsOf(modulus), PrimeBasis.DigitBits, SplitLanes);
        tiles = DigitTiles.Of(modulus, width);
        var weights = new BigInteger[2 * Planes + 1];
        for (int j = 0; j < weights.Length; j++)
            weights[j] = BigMath.Mod(basis.Weights[j / 2] << (j % 2 * HalfBits), modulus);
        map = tiles.Map(weights);
    }

    protected override void Split(ReadOnlySpan<T> coefficients, double* rows, nint stride)
    {
        for (int at = 0; at < coefficients.Length; at += SplitLanes)
        {
            ReadOnlySpan<T> part = coefficients.Window(at, SplitLanes);
            digits.Split(part, rows + at, stride, (part.Length + Padding - 1) & -Padding);
        }
    }

    [MethodImpl(Loop)]
    protected override void Join(double* rows, nint stride, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        int lanes = tiles.Lanes;
        int terms = 2 * Planes + 1;
        double* halves = scratch.Pointer<double>(terms * lanes);
        double* tile = scratch.Pointer<double>(tiles.Size);
        new Span<double>(halves, terms * lanes).Clear();
        fixed (double* weights = map)
        {
            for (int at = 0; at < destination.Length; at += lanes)
            {
                int count = Math.Min(lanes, destination.Length - at);
                for (int i = 0; i < count; i += Vector<double>.Count)
                    Halve(rows + at + i, stride, halves + i, lanes);
                tiles.Combine(halves, terms, weights, tile);
                tiles.Store(tile, destination.Slice(at, count));
            }
        }
    }

    private static int DigitsOf(BigInteger modulus) =>
        (int)((modulus - 1).GetBitLength() - 1) / PrimeBasis.DigitBits + 1;

    /// <summary>Cuts a vector of each row of coordinates in two, and rounds the quotients behind them.</summary>
    [MethodImpl(Inline)]
    private void Halve(double* y, nint stride, double* halves, nint lanes)
    {
        var radix = new Vector<double>(1 << HalfBits);
        var inverseRadix = new Vector<double>(1.0 / (1 << HalfBits));
        for (int j = Planes; j > 0; j--, y += stride, halves += 2 * lanes)
        {
            Vector<double> whole = Vector.Load(y);
            Vector<double> high = Vector.Floor(whole * inverseRadix);
            Vector.Store(whole - high * radix, halves);
            Vector.Store(high, halves + lanes);
        }
        Vector.Store(Vector.Floor(Vector.Load(y) + new Vector<double>(0.5)), halves);
    }
}
