using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cauchy.Formulas;

/// <summary>The decimal digits of a word, eight at a time, which is several times as fast as TryFormat.</summary>
internal static class WordDigits
{
    public const int Room = 3 * Group;

    private const int Group = 8;
    private const ulong GroupBase = 100_000_000;

    /// <summary>The digits, at the end of a buffer of <see cref="Room"/> characters.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<char> Of(ulong value, Span<char> buffer)
    {
        for (int at = Room - Group; ; at -= Group)
        {
            ulong rest = value / GroupBase;
            ulong digits = Spread(value - rest * GroupBase);
            Vector128<ushort> letters = Vector128.WidenLower(Vector128.CreateScalar(digits).AsByte());
            (letters + Vector128.Create<ushort>('0')).CopyTo(MemoryMarshal.Cast<char, ushort>(buffer[at..]));

            // The last digit stays, also if it is zero.
            if (rest == 0)
                return buffer[(at + BitOperations.TrailingZeroCount(digits | 1UL << 56) / 8)..];
            value = rest;
        }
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
