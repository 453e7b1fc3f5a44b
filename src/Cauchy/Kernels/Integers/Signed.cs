namespace Cauchy.Kernels;

/// <summary>Integers in two's complement, as runs of 64-bit limbs, lowest first. Results wrap around.</summary>
internal static unsafe class Signed
{
    // Longer runs of limbs are worth a call or a vector.
    private const int LongRun = 8;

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
        if (x.Length == 1)
            return (long)x[0];
        return IsNegative(x) ? ReadNegative(x) : Limbs.ToNatural(x);
    }

    /// <summary>For a value that fits.</summary>
    [MethodImpl(Inline)]
    public static void Write(in BigInteger value, Span<ulong> x)
    {
        Limbs.Write(value, x);
        CopyWithSign(x, WordMath.Mask(value.Sign < 0), x);
    }

    /// <summary>Copies to any width. The destination may lie over the source, if it does not begin later.</summary>
    [MethodImpl(Inline)]
    public static void Copy(ReadOnlySpan<ulong> source, Span<ulong> destination)
    {
        ulong fill = Fill(source);
        if (Math.Min(source.Length, destination.Length) is > LongRun and var shared)
        {
            source[..shared].CopyTo(destination);
            destination[shared..].Fill(fill);
            return;
        }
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

    /// <summary>
    /// Shifts down by any number of bits below the width, with copies of a limb coming in from above.
    /// </summary>
    [MethodImpl(Inline)]
    public static void ShiftRight(Span<ulong> x, int bits, ulong fill)
    {
        int from = bits >> 6;
        int k = 0;
        for (int lanes = Vector<ulong>.Count; from + lanes < x.Length; k += lanes, from += lanes)
        {
            Vector<ulong> above = new Vector<ulong>(x[(from + 1)..]) << 1 << (~bits & 63);
            (new Vector<ulong>(x[from..]) >>> (bits & 63) | above).CopyTo(x[k..]);
        }
        ulong low = x[from];
        for (; k < x.Length; k++)
        {
            from++;
            ulong high = from < x.Length ? x[from] : fill;
            x[k] = Limbs.BitsFrom(low, high, bits);
            low = high;
        }
    }

    /// <summary>sum += x, or sum −= x if <paramref name="flip"/> is all ones, for any widths.</summary>
    [MethodImpl(Inline)]
    public static void Add(ulong* sum, nint width, ulong* x, nint xWidth, ulong flip)
    {
        ulong fill = (ulong)((long)x[xWidth - 1] >> 63);
        ulong carry = flip & 1;
        for (nint k = 0; k < width; k++)
            sum[k] = Limbs.Add(sum[k], (k < xWidth ? x[k] : fill) ^ flip, ref carry);
    }

    /// <inheritdoc cref="Add(ulong*, nint, ulong*, nint, ulong)"/>
    [MethodImpl(Inline)]
    public static void Add(Span<ulong> sum, ReadOnlySpan<ulong> x, ulong flip = 0)
    {
        fixed (
            ulong* z = sum,
                y = x
        )
        {
            Add(z, sum.Length, y, x.Length, flip);
        }
    }

    /// <summary>sum += x·factor, in one width. −x·w is w times the complement of x, plus w.</summary>
    [MethodImpl(Inline)]
    public static void AddMultiple(ulong* sum, ulong* x, nint width, long factor)
    {
        if (width == 1)
        {
            *sum += *x * (ulong)factor;
            return;
        }
        ulong flip = (ulong)(factor >> 63);
        ulong magnitude = ((ulong)factor ^ flip) - flip;
        ulong carry = magnitude & flip;
        for (nint k = 0; k < width; k++)
            sum[k] = Limbs.MultiplyAdd(x[k] ^ flip, magnitude, sum[k], ref carry);
    }

    /// <summary>sum ±= x·y, for magnitudes x and y of any lengths.</summary>
    [MethodImpl(Inline)]
    public static void AddProduct(ulong* sum, nint width, ulong* x, nint xLength, ulong* y, nint yLength, bool subtract)
    {
        ulong* longer = xLength >= yLength ? x : y;
        ulong* shorter = xLength >= yLength ? y : x;
        nint rows = Math.Min(Math.Min(xLength, yLength), width);
        for (nint i = 0; i < rows; i++)
        {
            nint count = Math.Min(Math.Max(xLength, yLength), width - i);
            if (subtract)
                Limbs.Borrow(sum + i + count, sum + width, Limbs.SubtractProduct(sum + i, longer, count, shorter[i]));
            else
                Limbs.Carry(sum + i + count, sum + width, Limbs.AddProduct(sum + i, longer, count, shorter[i]));
        }
    }

    /// <summary>sum ±= x·factor, for a signed x that is at least as wide as the sum, and a magnitude.</summary>
    [MethodImpl(Loop)]
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> x, ReadOnlySpan<ulong> factor, bool subtract)
    {
        Debug.Assert(x.Length >= sum.Length);
        fixed (
            ulong* z = sum,
                y = x,
                w = factor
        )
        {
            AddProduct(z, sum.Length, y, sum.Length, w, factor.Length, subtract);
        }
    }

    /// <summary>x *= ±factor, for a magnitude.</summary>
    [MethodImpl(Inline)]
    public static void Scale(Span<ulong> x, ReadOnlySpan<ulong> factor, bool negate = false)
    {
        if (factor.Length == 1 && !negate)
            Limbs.Scale(x, factor[0]);
        else
            ScaleByLimbs(x, factor, negate);
    }

    private static void ScaleByLimbs(Span<ulong> x, ReadOnlySpan<ulong> factor, bool negate)
    {
        using var scratch = Scratch.Open();
        Span<ulong> copy = scratch.Copy<ulong>(x);
        x.Clear();
        AddProduct(x, copy, factor, negate);
    }

    private static BigInteger ReadNegative(ReadOnlySpan<ulong> x)
    {
        using var scratch = Scratch.Open();
        return -Limbs.ToNatural(Magnitude(x, scratch.Take<ulong>(x.Length)));
    }
}
