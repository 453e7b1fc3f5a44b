using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// f(x + c) for a word c, by Horner's rule in O(n²). Each pass multiplies what it has by x + c, so it adds at most the
/// bits of c to a number. For a small c, halves of limbs in lanes of their own take many passes before they must carry.
/// </summary>
internal static unsafe class ShiftLoops
{
    // A signed lane has room for this many bits above a half of a limb.
    private const int SpareBits = 30;
    private const int MostBitsInLanes = 8;

    // So few integers of two limbs are summed sooner than they are laid out for lanes.
    private const int MostPairs = 24;

    /// <summary>For a c that is not zero, and has less than 63 bits.</summary>
    public static IntegerVector Shift(in IntegerVector f, long c, CancellationToken token)
    {
        // The coefficients are at most those of f times the sum of the powers of |c| + 1.
        IntegerVector shifted = f.Copy(f.Bits + (f.Length - 1L) * BitsOf(c) + 1);
        if (c == 1 && shifted.Width == 2 && f.Length <= MostPairs)
            InPairs(shifted.Words);
        else if (shifted.Width > 1 && BitsOf(c) <= MostBitsInLanes)
            InLanes(shifted, c, token);
        else
            InLimbs(shifted, c, token);
        return shifted;
    }

    [MethodImpl(Inline)]
    public static int BitsOf(long c) => 64 - BitOperations.LeadingZeroCount((ulong)Math.Abs(c));

    /// <summary>Each pass adds to an integer all those above it, with the running sum in registers.</summary>
    [MethodImpl(Loop)]
    private static void InPairs(Span<ulong> words)
    {
        fixed (ulong* first = words)
        {
            ulong* last = first + words.Length - 2;
            for (ulong* lowest = first; lowest < last; lowest += 2)
            {
                ulong low = last[0];
                ulong high = last[1];
                for (ulong* term = last - 2; term >= lowest; term -= 2)
                {
                    ulong addend = term[0];
                    low += addend;
                    high += term[1] + WordMath.Bit(low < addend);
                    term[0] = low;
                    term[1] = high;
                }
            }
        }
    }

    [MethodImpl(Loop)]
    private static void InLimbs(in IntegerVector f, long c, CancellationToken token)
    {
        nint width = f.Width;
        fixed (ulong* first = f.Words)
        {
            ulong* last = first + (f.Length - 1) * width;
            for (ulong* lowest = last - width; lowest >= first; lowest -= width)
            {
                token.ThrowIfCancellationRequested();
                for (ulong* term = lowest; term < last; term += width)
                    Signed.AddMultiple(term, term + width, width, c);
            }
        }
    }

    [MethodImpl(Loop)]
    private static void InLanes(in IntegerVector f, long c, CancellationToken token)
    {
        const int Lanes = WideLanes.Count;
        nint halves = 2 * f.Width;
        nint total = halves * f.Length;
        using var scratch = Scratch.Open();
        long* digits = scratch.Pointer<long>(total + halves + 2 * Lanes);
        for (nint i = 0; i < halves + Lanes; i += Lanes)
            Vector512<long>.Zero.Store(digits + total + i);
        fixed (ulong* words = f.Words)
        {
            for (nint lowest = total - 2 * halves; lowest >= 0; )
            {
                nint end = Math.Max(0, lowest - (SpareBits / BitsOf(c) - 1) * halves);
                Widen((uint*)words + end, digits + end, total - end);
                for (; lowest >= end; lowest -= halves)
                {
                    token.ThrowIfCancellationRequested();
                    AddAbove(digits + lowest, digits + total - halves, halves, c);
                }
                Carry(digits + end, words + end / 2, total - end, halves);
            }
        }
    }

    [MethodImpl(Inline)]
    private static void Widen(uint* halves, long* digits, nint count)
    {
        nint i = 0;
        for (; i <= count - WideLanes.Count; i += WideLanes.Count)
            WideLanes.LoadWords(halves + i).Store((ulong*)digits + i);
        for (; i < count; i++)
            digits[i] = halves[i];
    }

    /// <summary>The vectors may pass the end, since only zeros lie a step beyond it.</summary>
    [MethodImpl(Inline)]
    private static void AddAbove(long* digit, long* end, nint step, long c)
    {
        for (; digit < end; digit += WideLanes.Count)
        {
            Vector512<long> above = Vector512.Load(digit + step);
            (Vector512.Load(digit) + (c == 1 ? above : above * c)).Store(digit);
        }
    }

    [MethodImpl(Inline)]
    private static void Carry(long* digits, ulong* limbs, nint count, nint halves)
    {
        for (long* end = digits + count; digits < end; )
        {
            long carry = 0;
            for (long* next = digits + halves; digits < next; digits += 2)
            {
                long low = digits[0] + carry;
                long high = digits[1] + (low >> 32);
                *limbs++ = (uint)low | (ulong)high << 32;
                carry = high >> 32;
            }
        }
    }
}
