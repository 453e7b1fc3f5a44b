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
    private readonly int[] oddRadices;
    private readonly double* blockFactors;
    private readonly double* powerFactors;

    /// <summary>Takes ρ^0, ρ^1, ..., and keeps its tables in the plan.</summary>
    public ColumnTransform(Plan plan, TileArithmetic tiles, ReadOnlySpan<BigInteger> powers, CancellationToken token)
    {
        this.tiles = tiles;
        Length = powers.Length;
        int twos = BitOperations.TrailingZeroCount(Length);
        oddPart = Length >> twos;
        List<int> radices = [];
        for (int rest = oddPart; rest > 1; rest /= radices[^1])
            radices.Add(RadixOf(rest));
        oddRadices = [.. radices];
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
        if (oddPart == 1)
            return;

        using var scratch = Scratch.Open();
        double* room = scratch.Pointer<double>((long)oddPart * tiles.Size);
        for (int i = 0; i < blocks; i++)
        {
            int exponent = BitReversal.Reverse(block * blocks + i, BitOperations.TrailingZeroCount(Length)) * oddPart;
            double* part = column + (nint)i * oddPart * tiles.Size;
            if (oddRadices.Length % 2 == 0)
            {
                SplitOdd(part, room, oddPart, exponent, layer: 0);
                continue;
            }
            int size = oddPart * tiles.Size;
            new Span<double>(part, size).CopyTo(new Span<double>(room, size));
            SplitOdd(room, part, oddPart, exponent, layer: 0);
        }
    }

    /// <summary>The source and the target change places with each layer.</summary>
    [MethodImpl(Loop)]
    private void SplitOdd(double* source, double* target, int length, int exponent, int layer)
    {
        int radix = oddRadices[layer];
        int size = tiles.Size;
        int rest = length / radix;
        int part = rest * size;
        int step = Length / radix;
        int first = exponent / radix;
        for (int i = 0; i < radix; i++)
        {
            double* factor = Factor(powerFactors, first + i * step);
            for (int at = 0; at < part; at += size)
                tiles.Evaluate(source + at, part, radix, factor, target + i * part + at);
        }
        for (int i = 0; i < radix && rest > 1; i++)
            SplitOdd(target + i * part, source + i * part, rest, first + i * step, layer + 1);
    }
}
