using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>Integers in two's complement, as runs of 64-bit limbs, lowest first. Results wrap around.</summary>
internal static unsafe class Signed
{
    /// <summary>The limbs that hold the integers from −2^bits to below 2^bits.</summary>
    [MethodImpl(Inline)]
    public static int WidthFor(long bits) => (int)(bits >> 6) + 1;

    /// <summary>The limb that continues the number upwards: all ones if it is negative, and else zero.</summary>
    [MethodImpl(Inline)]
    public static ulong Fill(ReadOnlySpan<ulong> x) => (ulong)((long)x[^1] >> 63);

    [MethodImpl(Inline)]
    public static bool IsNegative(ReadOnlySpan<ulong> x) => (long)x[^1] < 0;

    [MethodImpl(Inline)]
    public static bool IsZero(ReadOnlySpan<ulong> x) => x[0] == 0 && !x.ContainsAnyExcept(0UL);

    /// <summary>The least b with −2^b ≤ x &lt; 2^b.</summary>
    [MethodImpl(Inline)]
    public static int BitsOf(ReadOnlySpan<ulong> x)
    {
        ulong fill = Fill(x);
        int top = x.Length - 1;
        while (top > 0 && x[top] == fill)
            top--;
        return 64 * (top + 1) - BitOperations.LeadingZeroCount(x[top] ^ fill);
    }

    [MethodImpl(Inline)]
    public static BigInteger Read(ReadOnlySpan<ulong> x)
    {
        int width = x.Length == 1 ? 1 : WidthFor(BitsOf(x));
        return width == 1 ? (long)x[0] : new BigInteger(MemoryMarshal.AsBytes(x[..width]));
    }

    /// <summary>For a value that fits.</summary>
    [MethodImpl(Inline)]
    public static void Write(BigInteger value, Span<ulong> x)
    {
        if (x.Length == 1)
        {
            x[0] = (ulong)(long)value;
            return;
        }
        x.Fill(WordMath.Mask(value.Sign < 0));
        bool fits = value.TryWriteBytes(MemoryMarshal.AsBytes(x), out _);
        Debug.Assert(fits && BitConverter.IsLittleEndian);
    }

    /// <summary>Copies to any width.</summary>
    [MethodImpl(Inline)]
    public static void Copy(ReadOnlySpan<ulong> source, Span<ulong> destination)
    {
        ulong fill = Fill(source);
        for (int k = 0; k < destination.Length; k++)
            destination[k] = k < source.Length ? source[k] : fill;
    }

    /// <summary>
    /// Copies unsigned limbs to any width, negated if <paramref name="flip"/> is all ones. They may be the destination.
    /// </summary>
    [MethodImpl(Inline)]
    public static void CopyWithSign(ReadOnlySpan<ulong> source, ulong flip, Span<ulong> destination)
    {
        ulong carry = flip & 1;
        for (int k = 0; k < destination.Length; k++)
        {
            ulong limb = ((k < source.Length ? source[k] : 0) ^ flip) + carry;
            carry = WordMath.Bit(limb < carry);
            destination[k] = limb;
        }
    }

    /// <summary>The magnitude without its leading zeros, in room that is at least as wide as the number.</summary>
    [MethodImpl(Inline)]
    public static Span<ulong> Magnitude(ReadOnlySpan<ulong> x, Span<ulong> room)
    {
        CopyWithSign(x, Fill(x), room[..x.Length]);
        return room[..Limbs.Trim(room[..x.Length]).Length];
    }

    /// <summary>sum += x, or sum −= x if <paramref name="flip"/> is all ones, for any widths.</summary>
    [MethodImpl(Inline)]
    public static void Add(ulong* sum, nint width, ulong* x, nint xWidth, ulong flip)
    {
        ulong fill = (ulong)((long)x[xWidth - 1] >> 63);
        ulong carry = flip & 1;
        for (nint k = 0; k < width; k++)
        {
            ulong addend = (k < xWidth ? x[k] : fill) ^ flip;
            ulong partial = sum[k] + addend;
            ulong total = partial + carry;
            carry = WordMath.Bit(partial < addend) | WordMath.Bit(total < partial);
            sum[k] = total;
        }
    }
}
