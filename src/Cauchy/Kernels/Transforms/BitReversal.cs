namespace Cauchy.Kernels;

/// <summary>The permutation between a transform's own order and the natural one.</summary>
internal static class BitReversal
{
    private const int TileBits = 3;

    /// <summary>Works in tiles of the top and bottom index bits, so that both sides use whole cache lines.</summary>
    [MethodImpl(Loop)]
    public static void Copy<T>(ReadOnlySpan<T> source, Span<T> destination)
    {
        int bits = BitOperations.Log2((uint)source.Length);
        int tile = Math.Min(TileBits, bits / 2);
        int top = bits - tile;
        Span<int> reversed = stackalloc int[1 << TileBits];
        for (int i = 0; i < 1 << tile; i++)
            reversed[i] = Reverse(i, tile);
        for (int middle = 0; middle < 1 << (top - tile); middle++)
        {
            int from = middle << tile;
            int to = Reverse(middle, top - tile) << tile;
            for (int high = 0; high < 1 << tile; high++)
            {
                for (int low = 0; low < 1 << tile; low++)
                {
                    int mirror = reversed[low] << top | from | reversed[high];
                    destination[high << top | to | low] = source[mirror];
                }
            }
        }
    }

    [MethodImpl(Inline)]
    public static int Reverse(int index, int bits)
    {
        uint x = System.Buffers.Binary.BinaryPrimitives.ReverseEndianness((uint)index);
        x = (x & 0x0F0F0F0F) << 4 | (x >> 4 & 0x0F0F0F0F);
        x = (x & 0x33333333) << 2 | (x >> 2 & 0x33333333);
        x = (x & 0x55555555) << 1 | (x >> 1 & 0x55555555);
        return (int)((ulong)x << bits >> 32);
    }
}
