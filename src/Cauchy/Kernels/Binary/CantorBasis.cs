namespace Cauchy.Kernels;

/// <summary>
/// The points of the additive transform, in GF(2)[z]/(z^64 + z^4 + z^3 + z + 1). The basis has β[0] = 1 and
/// β[i]² + β[i] = β[i − 1] (Cantor, "On arithmetical algorithms over finite fields"), and point n is the sum of the
/// β[i] for the bits i of n.
/// </summary>
internal static class CantorBasis
{
    public const ulong Tail = 0b1_1011;

    private const int Dimension = 32;

    // The sums for each value of each byte of an index.
    private static readonly ulong[] Sums = Tabulate();

    [MethodImpl(Inline)]
    public static ulong Point(uint index)
    {
        ulong[] sums = Sums;
        return sums[(byte)index]
            ^ sums[256 + (byte)(index >> 8)]
            ^ sums[512 + (byte)(index >> 16)]
            ^ sums[768 + (index >> 24)];
    }

    private static ulong[] Tabulate()
    {
        (ulong Image, ulong Source)[] pivots = Triangulate();
        var sums = new ulong[Dimension / 8 * 256];
        ulong beta = 1;
        for (int i = 0; i < Dimension; i++)
        {
            Span<ulong> table = sums.AsSpan(i / 8 * 256, 256);
            int bit = 1 << (i % 8);
            for (int lower = 0; lower < bit; lower++)
                table[bit + lower] = table[lower] ^ beta;
            beta = Eliminate(pivots, beta, 0).Source;
        }
        return sums;
    }

    /// <summary>Images of the linear map y → y² + y, by their leading bits.</summary>
    private static (ulong Image, ulong Source)[] Triangulate()
    {
        var field = new BinaryModulus(64, Tail);
        var pivots = new (ulong Image, ulong Source)[64];
        for (ulong y = 2; y != 0; y <<= 1)
        {
            (ulong Image, ulong Source) row = Eliminate(pivots, field.Multiply(y, y) ^ y, y);
            pivots[BitOperations.Log2(row.Image)] = row;
        }
        return pivots;
    }

    private static (ulong Image, ulong Source) Eliminate(
        (ulong Image, ulong Source)[] pivots,
        ulong image,
        ulong source
    )
    {
        while (image != 0 && pivots[BitOperations.Log2(image)] is { Image: not 0 } pivot)
        {
            image ^= pivot.Image;
            source ^= pivot.Source;
        }
        return (image, source);
    }
}
