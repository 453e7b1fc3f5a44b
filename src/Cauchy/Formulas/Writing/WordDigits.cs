using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cauchy.Formulas;

/// <summary>The decimal digits of a word, eight at a time, which is several times as fast as TryFormat.</summary>
internal static class WordDigits
{
    public const int Room = 3 * Group;

    private const int Group = 8;
    private const ulong GroupBase = 100_000_000;

    /// <summary>Writes the digits, and returns their count. Any of <see cref="Room"/> characters may change.</summary>
    [MethodImpl(Inline)]
    public static int Write(ulong value, Span<char> destination)
    {
        ulong upper = value / GroupBase;
        if (upper == 0)
            return WriteFirstGroup(value, destination);
        int length = upper < GroupBase ? WriteFirstGroup(upper, destination) : WriteUpperGroups(upper, destination);
        Store(Spread(value - upper * GroupBase), destination[length..]);
        return length + Group;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteUpperGroups(ulong value, Span<char> destination) => Write(value, destination);

    [MethodImpl(Inline)]
    private static int WriteFirstGroup(ulong value, Span<char> destination)
    {
        // The last digit stays, also if it is zero.
        ulong digits = Spread(value);
        int zeros = BitOperations.TrailingZeroCount(digits | 1UL << 56) >> 3;
        Store(digits >> 8 * zeros, destination);
        return Group - zeros;
    }

    [MethodImpl(Inline)]
    private static void Store(ulong digits, Span<char> destination)
    {
        Vector128<ushort> letters = Vector128.WidenLower(Vector128.CreateScalar(digits).AsByte());
        (letters + Vector128.Create<ushort>('0')).CopyTo(MemoryMarshal.Cast<char, ushort>(destination));
    }

    /// <summary>One digit in each byte, the first one lowest. Each step divides all parts at once.</summary>
    [MethodImpl(Inline)]
    private static ulong Spread(ulong value)
    {
        ulong halves = value / 10_000 | value % 10_000 << 32;
        ulong hundreds = halves * 10_486 >> 20 & 0x7F_0000_007F;
        ulong pairs = hundreds | (halves - 100 * hundreds) << 16;
        ulong tens = pairs * 103 >> 10 & 0xF_000F_000F_000F;
        return tens | (pairs - 10 * tens) << 8;
    }
}
