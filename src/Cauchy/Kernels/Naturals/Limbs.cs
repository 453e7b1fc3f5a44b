namespace Cauchy.Kernels;

/// <summary>
/// Natural numbers as runs of 64-bit limbs, lowest first. They need a quarter of the multiplications of BigInteger's
/// own.
/// </summary>
internal static unsafe class Limbs
{
    /// <summary>The bits of the magnitude.</summary>
    [MethodImpl(Inline)]
    public static long BitsOf(BigInteger value) => BigInteger.Abs(value).GetBitLength();

    [MethodImpl(Inline)]
    public static int CountOf(BigInteger value) => (int)((BitsOf(value) + 63) / 64);

    /// <summary>Writes the magnitude, padded with zeros, and returns its length.</summary>
    [MethodImpl(Inline)]
    public static int Write(in BigInteger value, Span<ulong> limbs) => Magnitudes.Write(value, limbs);

    /// <summary>The magnitude in scratch memory, with <paramref name="spare"/> zero limbs behind it.</summary>
    public static Span<ulong> Take(in Scratch scratch, BigInteger value, int spare = 0)
    {
        Span<ulong> limbs = scratch.Take<ulong>(CountOf(value) + spare);
        Write(value, limbs);
        return limbs;
    }

    [MethodImpl(Inline)]
    public static BigInteger ToNatural(ReadOnlySpan<ulong> limbs) => Magnitudes.Read(Trim(limbs));

    /// <summary>Reads two's complement, and may overwrite it.</summary>
    [MethodImpl(Inline)]
    public static BigInteger ToSigned(Span<ulong> limbs)
    {
        if ((long)limbs[^1] >= 0)
            return ToNatural(limbs);
        ulong borrow = 0;
        foreach (ref ulong limb in limbs)
        {
            ulong old = limb;
            limb = 0 - old - borrow;
            borrow = WordMath.Bit((old | borrow) != 0);
        }
        return -ToNatural(limbs);
    }

    [MethodImpl(Inline)]
    public static ReadOnlySpan<ulong> Trim(ReadOnlySpan<ulong> limbs)
    {
        int length = limbs.Length;
        while (length > 0 && limbs[length - 1] == 0)
            length--;
        return limbs[..length];
    }

    /// <summary>
    /// The residues modulo m, laid out for <see cref="WeightedSum"/>: all the lowest limbs, then all the next.
    /// </summary>
    public static ulong[] Columns(BigInteger[] values, BigInteger m, int width)
    {
        ulong[] columns = new ulong[values.Length * width];
        ulong[] limbs = new ulong[width];
        for (int j = 0; j < values.Length; j++)
        {
            Write(BigMath.Mod(values[j], m), limbs);
            for (int k = 0; k < width; k++)
                columns[k * values.Length + j] = limbs[k];
        }
        return columns;
    }

    /// <summary>
    /// Σ y[j·stride]·value j, for y below 2^50 and few terms. Writes <paramref name="width"/> limbs and returns the
    /// next.
    /// </summary>
    [MethodImpl(Inline)]
    public static ulong WeightedSum(ulong* y, nint stride, ulong* columns, int terms, ulong* sum, int width)
    {
        ulong carry = 0;
        for (int k = 0; k < width; k++)
        {
            ulong low = carry;
            ulong high = 0;
            ulong* factor = y;
            for (ulong* end = columns + terms; columns < end; columns++, factor += stride)
            {
                ulong product = *factor * *columns;
                low += product;
                high += Modulus64.High(*factor, *columns) + WordMath.Bit(low < product);
            }
            sum[k] = low;
            carry = high;
        }
        return carry;
    }

    /// <summary>a + b + carry, for a carry of 0 or 1, which becomes the next.</summary>
    [MethodImpl(Inline)]
    public static ulong Add(ulong a, ulong b, ref ulong carry)
    {
        ulong partial = a + b;
        ulong total = partial + carry;
        carry = WordMath.Bit(partial < a) + WordMath.Bit(total < partial);
        return total;
    }

    /// <summary>The 64 bits of two neighbouring limbs from a position on, which counts modulo 64.</summary>
    [MethodImpl(Inline)]
    public static ulong BitsFrom(ulong low, ulong high, int position) => low >> position | high << 1 << ~position;

    /// <summary>The number of zero bits below the lowest one; all of them for zero.</summary>
    [MethodImpl(Inline)]
    public static int TrailingZeros(ReadOnlySpan<ulong> x)
    {
        int k = 0;
        while (k < x.Length - 1 && x[k] == 0)
            k++;
        return 64 * k + BitOperations.TrailingZeroCount(x[k]);
    }

    /// <summary>Adds a limb to those from x to below the end.</summary>
    [MethodImpl(Inline)]
    public static void Carry(ulong* x, ulong* end, ulong carry)
    {
        for (; x < end && carry != 0; x++)
        {
            *x += carry;
            carry = WordMath.Bit(*x < carry);
        }
    }

    /// <summary>Takes a limb from those from x to below the end, and returns what they could not give.</summary>
    [MethodImpl(Inline)]
    public static ulong Borrow(ulong* x, ulong* end, ulong borrow)
    {
        for (; x < end && borrow != 0; x++)
        {
            ulong old = *x;
            *x = old - borrow;
            borrow = WordMath.Bit(old < borrow);
        }
        return borrow;
    }

    /// <summary>x *= factor. Returns the carry.</summary>
    [MethodImpl(Inline)]
    public static ulong Scale(Span<ulong> x, ulong factor, ulong carry = 0)
    {
        foreach (ref ulong limb in x)
        {
            ulong low = limb * factor + carry;
            carry = Modulus64.High(factor, limb) + WordMath.Bit(low < carry);
            limb = low;
        }
        return carry;
    }

    /// <summary>sum += a·factor over <paramref name="count"/> limbs. Returns the carry.</summary>
    [MethodImpl(Inline)]
    public static ulong AddProduct(ulong* sum, ulong* a, nint count, ulong factor)
    {
        // Written out, so that a constant count leaves no loop.
        ulong carry = 0;
        if (count > 0)
            sum[0] = MultiplyAdd(a[0], factor, sum[0], ref carry);
        if (count > 1)
            sum[1] = MultiplyAdd(a[1], factor, sum[1], ref carry);
        if (count > 2)
            sum[2] = MultiplyAdd(a[2], factor, sum[2], ref carry);
        if (count > 3)
            sum[3] = MultiplyAdd(a[3], factor, sum[3], ref carry);
        for (nint i = 4; i < count; i++)
            sum[i] = MultiplyAdd(a[i], factor, sum[i], ref carry);
        return carry;
    }

    /// <summary>difference −= a·factor over <paramref name="count"/> limbs. Returns the borrow.</summary>
    [MethodImpl(Inline)]
    public static ulong SubtractProduct(ulong* difference, ulong* a, nint count, ulong factor)
    {
        ulong borrow = 0;
        for (nint i = 0; i < count; i++)
        {
            ulong product = a[i] * factor;
            ulong old = difference[i];
            ulong partial = old - product;
            difference[i] = partial - borrow;
            borrow = Modulus64.High(factor, a[i]) + WordMath.Bit(old < product) + WordMath.Bit(partial < borrow);
        }
        return borrow;
    }

    /// <summary>sum += a·b by the schoolbook method. The sum must have room for the result.</summary>
    [MethodImpl(Loop)]
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        Debug.Assert(sum.Length >= a.Length + b.Length);
        fixed (
            ulong* z = sum,
                x = a.Length >= b.Length ? a : b,
                y = a.Length >= b.Length ? b : a
        )
        {
            int count = Math.Max(a.Length, b.Length);
            int rows = Math.Min(a.Length, b.Length);
            for (int i = 0; i < rows; i++)
                Carry(z + i + count, z + sum.Length, AddProduct(z + i, x, count, y[i]));
        }
    }

    /// <summary>digits[0] + radices[0]·(digits[1] + radices[1]·(...)).</summary>
    [MethodImpl(Loop)]
    public static BigInteger FromMixedRadix(ReadOnlySpan<uint> digits, ReadOnlySpan<uint> radices)
    {
        using var scratch = Scratch.Open();
        Span<ulong> limbs = scratch.Take<ulong>(digits.Length);
        int length = 0;
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            ulong carry = Scale(limbs[..length], radices[i], digits[i]);
            if (carry != 0)
                limbs[length++] = carry;
        }
        return ToNatural(limbs[..length]);
    }

    /// <summary>The low limb of a·b + c + carry. The high one is the next carry.</summary>
    [MethodImpl(Inline)]
    public static ulong MultiplyAdd(ulong a, ulong b, ulong c, ref ulong carry)
    {
        ulong partial = a * b + c;
        ulong high = Modulus64.High(b, a) + WordMath.Bit(partial < c);
        ulong total = partial + carry;
        carry = high + WordMath.Bit(total < partial);
        return total;
    }
}
