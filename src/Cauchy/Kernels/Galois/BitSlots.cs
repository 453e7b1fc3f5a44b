namespace Cauchy.Kernels;

/// <summary>
/// Kronecker's substitution for GF(2^k): each coefficient gets 2k − 1 bits of one long polynomial over GF(2), which is
/// room for a product before its reduction.
/// </summary>
internal static class BitSlots
{
    /// <summary>The coefficients of a·b from <paramref name="start"/> on.</summary>
    public static void Multiply(
        in BitMultiplier multiplier,
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        using var scratch = Scratch.Open();
        int slot = 2 * m.Degree - 1;
        Span<ulong> left = Pack(scratch, a, slot);
        Span<ulong> right = a == b ? left : Pack(scratch, b, slot);
        long firstBit = (long)start * slot;
        int offset = (int)(firstBit & 63);
        int words = BitSpans.WordsFor(offset + (long)destination.Length * slot);

        // Reading a slot touches two further words, which its masks then drop.
        Span<ulong> product = scratch.Take<ulong>(words + 2);
        multiplier.Multiply(left, right, (int)(firstBit >> 6), product[..words]);
        Unpack(m, product, offset, slot, destination);
    }

    [MethodImpl(Loop)]
    private static Span<ulong> Pack(in Scratch scratch, ReadOnlySpan<ulong> elements, int slot)
    {
        Span<ulong> words = scratch.Take<ulong>(BitSpans.WordsFor((long)elements.Length * slot) + 1);
        words.Clear();
        long position = 0;
        foreach (ulong element in elements)
        {
            int at = (int)(position >> 6);
            int shift = (int)position & 63;
            words[at] |= element << shift;
            words[at + 1] = element >> 1 >> (63 - shift);
            position += slot;
        }
        return words[..^1];
    }

    [MethodImpl(Loop)]
    private static void Unpack(
        BinaryModulus m,
        ReadOnlySpan<ulong> words,
        long position,
        int slot,
        Span<ulong> elements
    )
    {
        UInt128 mask = (UInt128.One << slot) - 1;
        ulong lowMask = (ulong)mask;
        ulong highMask = (ulong)(mask >> 64);
        foreach (ref ulong element in elements)
        {
            ReadOnlySpan<ulong> near = words.Slice((int)(position >> 6), 3);
            int shift = (int)position & 63;
            ulong low = near[0] >> shift | near[1] << 1 << (63 - shift);
            ulong high = near[1] >> shift | near[2] << 1 << (63 - shift);
            element = m.Reduce(low & lowMask, high & highMask);
            position += slot;
        }
    }
}
