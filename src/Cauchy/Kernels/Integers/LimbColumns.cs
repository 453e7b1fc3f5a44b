using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// The first limbs of some integers that lie <c>stride</c> apart. Vectors want them turned, with a column for each
/// integer and a row for each of its digits.
/// </summary>
internal readonly unsafe struct LimbColumns(ulong* first, nint stride, int limbs, bool isSigned, int count)
{
    /// <summary>The rows of limbs that <see cref="Cut"/> needs for digits of so many bits in all.</summary>
    [MethodImpl(Inline)]
    public static int RowsFor(int bits) => bits / 64 + 3;

    /// <summary>Writes a row that is all ones for each negative integer.</summary>
    [MethodImpl(Inline)]
    public void GatherSigns(ulong* row) => Gather(limbs, 1, row);

    /// <summary>Writes a row for each digit from this bit on.</summary>
    [MethodImpl(Loop)]
    public void Cut(int bit, int digits, int digitBits, ulong* limbRows, ulong* digitRows)
    {
        nint columns = WideLanes.ColumnsFor(count);
        int position = bit & 63;
        Gather(bit >> 6, (position + digits * digitBits + 63) >> 6, limbRows);
        Vector512<ulong> mask = Vector512.Create((1UL << digitBits) - 1);
        for (int j = 0; j < digits; j++, position += digitBits, digitRows += columns)
        {
            ulong* low = limbRows + (position >> 6) * columns;
            int shift = position & 63;
            for (nint c = 0; c < columns; c += WideLanes.Count)
            {
                Vector512<ulong> digit = Vector512.Load(low + c) >>> shift;
                if (shift > 64 - digitBits)
                    digit |= Vector512.Load(low + columns + c) << (64 - shift);
                (digit & mask).Store(digitRows + c);
            }
        }
    }

    /// <summary>
    /// Writes the integers from rows of sums, one for each digit that reaches into their limbs. The rows are spoiled.
    /// </summary>
    [MethodImpl(Inline)]
    public void Join(ulong* rows, int digitBits, nint columns)
    {
        CarryIntoLimbs(rows, digitBits, limbs, columns, isSigned);
        Scatter(rows, columns);
    }

    /// <summary>Turns rows of sums, one for each digit, into so many rows of limbs in their place.</summary>
    [MethodImpl(Loop)]
    public static void CarryIntoLimbs(ulong* rows, int digitBits, nint limbs, nint columns, bool areSigned)
    {
        Vector512<ulong> mask = Vector512.Create((1UL << digitBits) - 1);
        for (nint c = 0; c < columns; c += WideLanes.Count)
        {
            Vector512<ulong> carry = default;
            Vector512<ulong> limb = default;
            int filled = 0;
            for (ulong* sum = rows + c, target = sum, end = sum + limbs * columns; target < end; sum += columns)
            {
                carry += Vector512.Load(sum);
                Vector512<ulong> digit = carry & mask;
                carry = areSigned ? (carry.AsInt64() >> digitBits).AsUInt64() : carry >>> digitBits;
                limb |= digit << filled;
                filled += digitBits;
                if (filled < 64)
                    continue;
                limb.Store(target);
                target += columns;
                filled -= 64;
                limb = digit >>> (digitBits - filled);
            }
        }
    }

    /// <summary>Adds signed integers to wider ones, both in rows of limbs.</summary>
    [MethodImpl(Loop)]
    public static void Add(ulong* addends, nint addendLimbs, ulong* sums, nint limbs, nint columns)
    {
        for (nint c = 0; c < columns; c += WideLanes.Count)
        {
            Vector512<ulong> fill = WideLanes.Signs(Vector512.Load(addends + (addendLimbs - 1) * columns + c));
            Vector512<ulong> carry = default;
            for (nint k = 0, at = c; k < limbs; k++, at += columns)
            {
                Vector512<ulong> x = k < addendLimbs ? Vector512.Load(addends + at) : fill;
                Vector512<ulong> y = Vector512.Load(sums + at);
                Vector512<ulong> sum = x + y + carry;
                carry = ((x & y) | ((x | y) & ~sum)) >>> 63;
                sum.Store(sums + at);
            }
        }
    }

    /// <summary>Writes the integers from rows of limbs.</summary>
    [MethodImpl(Loop)]
    public void Scatter(ulong* rows, nint columns)
    {
        nint step = stride;
        for (nint k = 0; k < limbs; k++, rows += columns)
        {
            ulong* limb = first + k;
            ulong* row = rows;
            for (ulong* end = rows + count - 3; row < end; row += 4, limb += 4 * step)
            {
                limb[0] = row[0];
                limb[step] = row[1];
                limb[2 * step] = row[2];
                limb[3 * step] = row[3];
            }
            for (ulong* end = rows + count; row < end; row++, limb += step)
                *limb = *row;
        }
    }

    /// <summary>Writes a row for each limb of a range, which may pass the end of the integers.</summary>
    [MethodImpl(Inline)]
    private void Gather(int from, int length, ulong* rows)
    {
        nint step = stride;
        nint columns = WideLanes.ColumnsFor(count);
        ulong signMask = WordMath.Mask(isSigned);
        for (int k = from; k < from + length; k++, rows += columns)
        {
            ulong* limb = first + Math.Min(k, limbs - 1);
            ulong* end = rows + count;
            if (k < limbs)
            {
                for (ulong* row = rows; row < end; row++, limb += step)
                    *row = *limb;
                continue;
            }
            for (ulong* row = rows; row < end; row++, limb += step)
                *row = (ulong)((long)*limb >> 63) & signMask;
        }
    }
}
