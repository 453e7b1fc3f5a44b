using System.Runtime.InteropServices;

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
    public static int Write(BigInteger value, Span<ulong> limbs)
    {
        limbs.Clear();
        if (value.IsZero)
            return 0;
        if (BitsOf(value) <= 64)
        {
            limbs[0] = (ulong)BigInteger.Abs(value);
            return 1;
        }

        bool fits = BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(limbs), out int bytes, isUnsigned: true);
        Debug.Assert(fits && BitConverter.IsLittleEndian);
        return (bytes + 7) / 8;
    }

    /// <summary>The magnitude in scratch memory, with <paramref name="spare"/> zero limbs behind it.</summary>
    public static Span<ulong> Take(in Scratch scratch, BigInteger value, int spare = 0)
    {
        Span<ulong> limbs = scratch.Take<ulong>(CountOf(value) + spare);
        Write(value, limbs);
        return limbs;
    }

    [MethodImpl(Inline)]
    public static BigInteger ToNatural(ReadOnlySpan<ulong> limbs) =>
        new(MemoryMarshal.AsBytes(Trim(limbs)), isUnsigned: true);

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

    /// <summary>sum += a·factor over <paramref name="count"/> limbs. Returns the carry.</summary>
    [MethodImpl(Inline)]
    public static ulong AddProduct(ulong* sum, ulong* a, nint count, ulong factor)
    {
        ulong carry = 0;
        for (nint i = 0; i < count; i++)
        {
            ulong product = a[i] * factor;
            ulong partial = sum[i] + product;
            ulong total = partial + carry;
            carry = Modulus64.High(factor, a[i]) + WordMath.Bit(partial < product) + WordMath.Bit(total < partial);
            sum[i] = total;
        }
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
            {
                ulong carry = AddProduct(z + i, x, count, y[i]);
                for (ulong* limb = z + i + count; carry != 0; limb++)
                {
                    ulong total = *limb + carry;
                    *limb = total;
                    carry = WordMath.Bit(total < carry);
                }
            }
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
            ulong carry = digits[i];
            ulong radix = radices[i];
            foreach (ref ulong limb in limbs[..length])
            {
                ulong low = limb * radix + carry;
                carry = Modulus64.High(limb, radix) + WordMath.Bit(low < carry);
                limb = low;
            }
            if (carry != 0)
                limbs[length++] = carry;
        }
        return ToNatural(limbs[..length]);
    }
}
