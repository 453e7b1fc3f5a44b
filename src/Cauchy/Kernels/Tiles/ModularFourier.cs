namespace Cauchy.Kernels;

/// <summary>
/// The Fourier transform modulo a number of any size, for a length n = h·w of small prime factors, in natural order
/// (Bailey, "FFTs in external or hierarchical memory"). The source is a matrix of h rows. Its columns are transformed,
/// a tile's worth at a time; entry (k, j) is multiplied by ω^(kj); the columns of the transpose are transformed.
/// </summary>
internal sealed unsafe class ModularFourier : Plan
{
    private readonly TileArithmetic tiles;
    private readonly ColumnTransform first;
    private readonly ColumnTransform second;

    // The twiddles of a column are a geometric sequence. They take in all of the weights that they can.
    private readonly double* twiddleStarts;
    private readonly double* twiddleRatios;
    private readonly double* twiddleTable;

    // The rest of the weights, as a factor for each row of the source and of the destination, or null for ones.
    private readonly double* sourceFactors;
    private readonly double* destinationFactors;

    /// <summary>Plans scale·after^k·Σ source[j]·(before·root^k)^j, for a root of the order n.</summary>
    public ModularFourier(
        TileArithmetic tiles,
        int n,
        BigInteger root,
        (BigInteger Scale, BigInteger Before, BigInteger After) weights,
        CancellationToken token
    )
    {
        this.tiles = tiles;
        int height = WordMath.MiddleDivisor(n);
        int width = n / height;
        first = new(this, tiles, Powers(1, Power(root, width), height), token);
        second = width == height ? first : new(this, tiles, Powers(1, Power(root, height), width), token);
        twiddleStarts = LoadRow(Powers(weights.Scale, weights.Before, width));
        twiddleRatios = LoadRow(Powers(weights.After, root, width));
        sourceFactors = PreparePowers(Power(weights.Before, width), height, token);
        destinationFactors = PreparePowers(Power(weights.After, height), width, token);

        long tableSize = (long)Panels(width) * height * tiles.Size;
        if (tableSize * sizeof(double) <= (long)Thresholds.TwiddleBytes * tiles.Digits * tiles.Digits)
            twiddleTable = CreateTwiddles(tableSize, token);
    }

    /// <summary>The tiles in a column of the transpose, with room for whole squares.</summary>
    private int Pitch => Panels(second.Length) * tiles.Lanes;

    /// <summary>Whether this transform is possible, and quicker than a chirp.</summary>
    public static bool Suits(BigInteger modulus, int n)
    {
        n >>= BitOperations.TrailingZeroCount(n);
        for (int radix = 3; radix <= Thresholds.ModularRadix && n > 1; radix += 2)
        {
            while (n % radix == 0)
                n /= radix;
        }
        return n == 1 && modulus.GetBitLength() <= TileArithmetic.MostBits;
    }

    /// <summary>The source may overlap the destination.</summary>
    public void Run<T>(ReadOnlySpan<T> source, Span<T> destination, Execution execution)
    {
        using var scratch = Scratch.Open();
        double* transpose = scratch.Pointer<double>((long)Panels(first.Length) * Pitch * tiles.Size);
        int threads = execution.Shares(2L * destination.Length * tiles.Digits) ? execution.Threads : 1;
        Spans.Share(source, default, destination, Panels(second.Length), threads, (x, _, _, panel) =>
        {
            execution.Token.ThrowIfCancellationRequested();
            RunFirst(x, panel, transpose);
        });
        Spans.Share(default, default, destination, Panels(first.Length), threads, (_, _, z, panel) =>
        {
            execution.Token.ThrowIfCancellationRequested();
            RunSecond(Tile(transpose, panel * Pitch), panel, z);
        });
    }

    private int Panels(int columns) => (columns - 1) / tiles.Lanes + 1;

    [MethodImpl(Inline)]
    private double* Tile(double* run, int index) => run + (nint)index * tiles.Size;

    [MethodImpl(Inline)]
    private double* Factor(double* table, int index) => table + (nint)index * tiles.FactorSize;

    private BigInteger Power(BigInteger residue, int exponent) => BigInteger.ModPow(residue, exponent, tiles.Modulus);

    private BigInteger[] Powers(BigInteger start, BigInteger ratio, int count)
    {
        var powers = new BigInteger[count];
        powers[0] = start;
        for (int i = 1; i < count; i++)
            powers[i] = powers[i - 1] * ratio % tiles.Modulus;
        return powers;
    }

    private double* LoadRow(ReadOnlySpan<BigInteger> residues)
    {
        double* row = Allocate<double>((long)Panels(residues.Length) * tiles.Size);
        for (int panel = 0; panel < Panels(residues.Length); panel++)
            tiles.Load(residues.Window(panel * tiles.Lanes, tiles.Lanes), Tile(row, panel));
        return row;
    }

    private double* PreparePowers(BigInteger ratio, int count, CancellationToken token)
    {
        if (ratio.IsOne)
            return null;
        double* table = Allocate<double>((long)count * tiles.FactorSize);
        BigInteger[] powers = Powers(1, ratio, count);
        for (int i = 0; i < count; i++)
        {
            token.ThrowIfCancellationRequested();
            tiles.Prepare(powers[i], Factor(table, i));
        }
        return table;
    }

    private double* CreateTwiddles(long size, CancellationToken token)
    {
        double* table = Allocate<double>(size);
        for (int panel = 0; panel < Panels(second.Length); panel++)
        {
            token.ThrowIfCancellationRequested();
            double* column = Tile(table, panel * first.Length);
            new Span<double>(Tile(twiddleStarts, panel), tiles.Size).CopyTo(new Span<double>(column, tiles.Size));
            for (int k = 1; k < first.Length; k++)
                tiles.Multiply(Tile(column, k - 1), Tile(twiddleRatios, panel), Tile(column, k));
        }
        return table;
    }

    [MethodImpl(Loop)]
    private void RunFirst<T>(ReadOnlySpan<T> source, int panel, double* transpose)
    {
        using var scratch = Scratch.Open();
        int lanes = tiles.Lanes;
        int width = second.Length;
        int start = panel * lanes;
        int count = Math.Min(lanes, width - start);
        double* column = scratch.Pointer<double>((long)first.Length * tiles.Size);
        for (int row = 0; row < first.Length; row++)
        {
            double* tile = Tile(column, row);
            tiles.Load(source.Slice(row * width + start, count), tile);
            if (sourceFactors != null)
                tiles.MultiplyAdd(tile, Factor(sourceFactors, row), null, tile);
        }
        first.Run(column);

        double* twiddle = Tile(twiddleStarts, panel);
        double* running = scratch.Pointer<double>(tiles.Size);
        double* square = scratch.Pointer<double>((long)lanes * tiles.Size);
        for (int top = 0; top < first.Length; top += lanes)
        {
            int rows = Math.Min(lanes, first.Length - top);
            for (int k = top; k < top + rows; k++)
            {
                if (twiddleTable != null)
                {
                    twiddle = Tile(twiddleTable, panel * first.Length + k);
                    for (int i = 0; i < tiles.Size; i += Chunk.Alignment / sizeof(double))
                        Processor.Prefetch(twiddle + tiles.Size + i);
                }
                else if (k > 0)
                {
                    tiles.Multiply(twiddle, Tile(twiddleRatios, panel), running);
                    twiddle = running;
                }
                tiles.Multiply(Tile(column, first.Positions[k]), twiddle, Tile(square, k - top));
            }
            new Span<double>(Tile(square, rows), (lanes - rows) * tiles.Size).Clear();
            tiles.Transpose(square, Tile(transpose, top / lanes * Pitch + start), count);
        }
    }

    [MethodImpl(Loop)]
    private void RunSecond<T>(double* column, int panel, Span<T> destination)
    {
        second.Run(column);
        int start = panel * tiles.Lanes;
        int count = Math.Min(tiles.Lanes, first.Length - start);
        for (int row = 0; row < second.Length; row++)
        {
            double* tile = Tile(column, second.Positions[row]);
            if (destinationFactors == null)
                tiles.Normalize(tile);
            else
                tiles.MultiplyAdd(tile, Factor(destinationFactors, row), null, tile);
            tiles.Store(tile, destination.Slice(row * first.Length + start, count));
        }
    }
}
