namespace Cauchy.Kernels;

/// <summary>
/// The Fourier transform of a run of tiles, each lane apart, for a length of small prime factors. With ρ of that order,
/// a block holds a remainder modulo x^L − ρ^e and splits into those modulo its factors: by butterflies while L is even,
/// and then by Horner's rule. The values end in the order of <see cref="Positions"/>.
/// </summary>
internal sealed unsafe class ColumnTransform
{
    // Each layer that skips its products by 1 doubles the digits, and the headroom allows two.
    private const int FreeLayers = 2;

    private readonly TileArithmetic tiles;
    private readonly int oddPart;
    private readonly double* blockFactors;
    private readonly double* powerFactors;

    /// <summary>Takes ρ^0, ρ^1, ..., and keeps its tables in the plan.</summary>
    public ColumnTransform(Plan plan, TileArithmetic tiles, ReadOnlySpan<BigInteger> powers, CancellationToken token)
    {
        this.tiles = tiles;
        Length = powers.Length;
        int twos = BitOperations.TrailingZeroCount(Length);
        oddPart = Length >> twos;
        int blocks = 1 << twos >> 1;
        blockFactors = plan.Allocate<double>((long)blocks * tiles.FactorSize);
        for (int block = 0; block < blocks; block++)
        {
            token.ThrowIfCancellationRequested();
            tiles.Prepare(powers[BitReversal.Reverse(block, twos - 1) * oddPart], Factor(blockFactors, block));
        }

        int count = oddPart > 1 ? Length : 0;
        powerFactors = plan.Allocate<double>((long)count * tiles.FactorSize);
        for (int e = 0; e < count; e++)
        {
            token.ThrowIfCancellationRequested();
            tiles.Prepare(powers[e], Factor(powerFactors, e));
        }
        Positions = new int[Length];
        for (int k = 0; k < Length; k++)
            Positions[k] = PositionOf(k);
    }

    public int Length { get; }

    /// <summary>Where the value at ρ^k lies.</summary>
    public int[] Positions { get; }

    /// <summary>The least prime factor of a number above 1.</summary>
    private static int RadixOf(int length)
    {
        int radix = 2;
        while (length % radix != 0)
            radix++;
        return radix;
    }

    public void Run(double* column) => Halve(column, Length, block: 0);

    private int PositionOf(int k)
    {
        int position = 0;
        for (int rest = Length; rest > 1; )
        {
            int radix = RadixOf(rest);
            rest /= radix;
            position += k % radix * rest;
            k /= radix;
        }
        return position;
    }

    [MethodImpl(Inline)]
    private double* Factor(double* table, int index) => table + (nint)index * tiles.FactorSize;

    /// <summary>Goes depth first until a block fits the first-level cache, and then layer by layer.</summary>
    [MethodImpl(Loop)]
    private void Halve(double* column, int length, int block)
    {
        bool isFree = block == 0 && length > Length >> FreeLayers;
        bool isLeaf = (long)length * tiles.Size * sizeof(double) <= Thresholds.LeafBytes && !isFree;
        if (length > oddPart && !isLeaf)
        {
            int half = length / 2;
            tiles.Butterflies(column, 1, half, isFree ? null : Factor(blockFactors, block));
            Halve(column, half, 2 * block);
            Halve(column + (nint)half * tiles.Size, half, 2 * block + 1);
            return;
        }

        int blocks = 1;
        for (; length > oddPart; length /= 2, blocks *= 2)
            tiles.Butterflies(column, blocks, length / 2, Factor(blockFactors, block * blocks));
        for (int i = 0; i < blocks && oddPart > 1; i++)
        {
            int exponent = BitReversal.Reverse(block * blocks + i, BitOperations.TrailingZeroCount(Length)) * oddPart;
            SplitOdd(column + (nint)i * oddPart * tiles.Size, oddPart, exponent);
        }
    }

    [MethodImpl(Loop)]
    private void SplitOdd(double* column, int length, int exponent)
    {
        using var scratch = Scratch.Open();
        int radix = RadixOf(length);
        int size = tiles.Size;
        int part = length / radix * size;
        int step = Length / radix;
        double* parts = scratch.Pointer<double>((long)length * size);
        new Span<double>(column, length * size).CopyTo(new Span<double>(parts, length * size));
        for (int i = 0, e = exponent / radix; i < radix; i++, e += step, column += part)
        {
            double* factor = Factor(powerFactors, e);
            for (int at = 0; at < part; at += size)
            {
                double* sum = parts + (radix - 1) * part + at;
                for (int t = radix - 2; t >= 0; t--, sum = column + at)
                    tiles.MultiplyAdd(sum, factor, parts + t * part + at, column + at);
            }
            if (length > radix)
                SplitOdd(column, length / radix, e);
        }
    }
}
