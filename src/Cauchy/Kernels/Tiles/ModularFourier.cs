namespace Cauchy.Kernels;

/// <summary>
/// The Fourier transform modulo a number of any size, for a length n = h·w of small prime factors, in natural order
/// (Bailey, "FFTs in external or hierarchical memory"). The source is a matrix of h rows. Its columns are transformed,
/// a tile's worth at a time; entry (k, j) is multiplied by ω^(kj); the columns of the transpose are transformed.
/// </summary>
internal sealed unsafe class ModularFourier : Plan
{
    private readonly TileArithmetic tiles;
    private readonly BigInteger modulus;
    private readonly ColumnTransform first;
    private readonly ColumnTransform second;
    private readonly double* rootPowers;
    private readonly double* scale;

    /// <summary>The root has the order n. Every value is multiplied by <paramref name="scale"/>.</summary>
    public ModularFourier(TileArithmetic tiles, int n, BigInteger root, BigInteger scale, CancellationToken token)
    {
        this.tiles = tiles;
        modulus = tiles.Modulus;
        int height = WordMath.MiddleDivisor(n);
        int width = n / height;
        first = new(this, tiles, Powers(BigInteger.ModPow(root, width, modulus), height), token);
        second =
            width == height ? first : new(this, tiles, Powers(BigInteger.ModPow(root, height, modulus), width), token);
        rootPowers = Allocate<double>((long)Panels(width) * tiles.Size);
        LoadRow(Powers(root, width), rootPowers);
        this.scale = Allocate<double>(tiles.FactorSize);
        tiles.Prepare(scale, this.scale);
    }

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

    /// <summary>
    /// Writes after^k·Σ source[j]·(before·ω^k)^j. The source may overlap the destination.
    /// </summary>
    public void Run<T>(
        ReadOnlySpan<T> source,
        Span<T> destination,
        BigInteger before,
        BigInteger after,
        Execution execution
    )
    {
        using var scratch = Scratch.Open();
        double* transpose = scratch.Pointer<double>((long)Panels(first.Length) * second.Length * tiles.Size);
        Progression inward = ProgressionOf(scratch, before, second.Length);
        Progression outward = ProgressionOf(scratch, after, first.Length);
        int threads = execution.Shares(2L * destination.Length * tiles.Digits) ? execution.Threads : 1;
        Spans.Share(source, default, destination, Panels(second.Length), threads, (x, _, _, panel) =>
        {
            execution.Token.ThrowIfCancellationRequested();
            RunFirst(x, inward, panel, transpose);
        });
        Spans.Share(default, default, destination, Panels(first.Length), threads, (_, _, z, panel) =>
        {
            execution.Token.ThrowIfCancellationRequested();
            RunSecond(Tile(transpose, panel * second.Length), outward, panel, z);
        });
    }

    private int Panels(int columns) => (columns - 1) / tiles.Lanes + 1;

    [MethodImpl(Inline)]
    private double* Tile(double* run, int index) => run + (nint)index * tiles.Size;

    private BigInteger[] Powers(BigInteger ratio, int count)
    {
        var powers = new BigInteger[count];
        powers[0] = 1;
        for (int i = 1; i < count; i++)
            powers[i] = powers[i - 1] * ratio % modulus;
        return powers;
    }

    private void LoadRow(ReadOnlySpan<BigInteger> residues, double* row)
    {
        for (int panel = 0; panel < Panels(residues.Length); panel++)
            tiles.Load(residues.Window(panel * tiles.Lanes, tiles.Lanes), Tile(row, panel));
    }

    private Progression ProgressionOf(in Scratch scratch, BigInteger ratio, int columns)
    {
        if (ratio.IsOne)
            return default;
        BigInteger[] powers = Powers(ratio, columns + 1);
        double* row = scratch.Pointer<double>((long)Panels(columns) * tiles.Size);
        LoadRow(powers.AsSpan(0, columns), row);
        double* step = scratch.Pointer<double>(tiles.FactorSize);
        tiles.Prepare(powers[columns], step);
        return new(row, step);
    }

    /// <summary>Multiplies a tile by the progression's current row, and moves that on.</summary>
    [MethodImpl(Inline)]
    private void Weigh(double* tile, in Progression progression, int panel)
    {
        if (progression.Row == null)
            return;
        double* weights = Tile(progression.Row, panel);
        tiles.Multiply(tile, weights, tile);
        tiles.MultiplyAdd(weights, progression.Step, null, weights);
    }

    [MethodImpl(Loop)]
    private void RunFirst<T>(ReadOnlySpan<T> source, in Progression progression, int panel, double* transpose)
    {
        using var scratch = Scratch.Open();
        int lanes = tiles.Lanes;
        int width = second.Length;
        int start = panel * lanes;
        int count = Math.Min(lanes, width - start);
        double* column = scratch.Pointer<double>((long)first.Length * tiles.Size);
        for (int row = 0; row < first.Length; row++)
        {
            tiles.Load(source.Slice(row * width + start, count), Tile(column, row));
            Weigh(Tile(column, row), progression, panel);
        }
        first.Run(column);

        double* ratio = Tile(rootPowers, panel);
        double* twiddle = scratch.Pointer<double>(tiles.Size);
        double* square = scratch.Pointer<double>((long)lanes * tiles.Size);
        new Span<double>(twiddle, tiles.Size).Clear();
        new Span<double>(twiddle, lanes).Fill(1);
        for (int top = 0; top < first.Length; top += lanes)
        {
            int rows = Math.Min(lanes, first.Length - top);
            for (int i = 0; i < rows; i++)
            {
                tiles.Multiply(Tile(column, first.Positions[top + i]), twiddle, Tile(square, i));
                tiles.Multiply(twiddle, ratio, twiddle);
            }
            new Span<double>(Tile(square, rows), (lanes - rows) * tiles.Size).Clear();
            Transpose(square, Tile(transpose, top / lanes * width + start), count);
        }
    }

    [MethodImpl(Loop)]
    private void RunSecond<T>(double* column, in Progression progression, int panel, Span<T> destination)
    {
        second.Run(column);
        int start = panel * tiles.Lanes;
        int count = Math.Min(tiles.Lanes, first.Length - start);
        foreach (int position in second.Positions)
        {
            double* value = Tile(column, position);
            Weigh(value, progression, panel);
            tiles.MultiplyAdd(value, scale, null, value);
            tiles.Store(value, destination.Slice(start, count));
            start += first.Length;
        }
    }

    /// <summary>Lane j of tile i becomes lane i of tile j, for j below the count.</summary>
    [MethodImpl(Loop)]
    private void Transpose(double* square, double* destination, int count)
    {
        nint size = tiles.Size;
        nint lanes = tiles.Lanes;
        for (int j = 0; j < count; j++)
        {
            for (nint digit = 0; digit < size; digit += lanes)
            {
                double* source = square + digit + j;
                for (double* end = destination + lanes; destination < end; destination += 4, source += 4 * size)
                {
                    destination[0] = source[0];
                    destination[1] = source[size];
                    destination[2] = source[2 * size];
                    destination[3] = source[3 * size];
                }
            }
        }
    }

    /// <summary>The powers of a number as a matrix: the tiles of one row, and the factor to the next.</summary>
    private readonly struct Progression(double* row, double* step)
    {
        public readonly double* Row = row;
        public readonly double* Step = step;
    }
}
