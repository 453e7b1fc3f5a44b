using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// A window of a product of integer polynomials, term by term on vectors. Coefficients are cut into digits so short
/// that no sum of their products leaves a lane, and the carries come last.
/// </summary>
internal readonly unsafe struct DigitProduct
{
    private const int Lanes = WideLanes.Count;
    private const int Block = LanePair.Count;

    // The digits of b that one load of a is multiplied by.
    private const int Tile = 4;

    // No digit is shorter, for any operands that suit a quadratic method.
    private const int LeastDigitBits = 16;

    private readonly int digitBits;
    private readonly int aDigits;
    private readonly int bDigits;

    /// <summary>For a b that is no longer than a.</summary>
    [MethodImpl(Inline)]
    public DigitProduct(in IntegerVector a, in IntegerVector b)
    {
        ulong terms = (ulong)b.Length * (ulong)(Math.Min(a.Bits, b.Bits) / LeastDigitBits + 1);
        digitBits = (61 - BitOperations.Log2(terms)) / 2;
        aDigits = a.Bits / digitBits + 1;
        bDigits = b.Bits / digitBits + 1;
    }

    /// <summary>In cycles, for so many pairs of terms, and coefficients of a, b and the window.</summary>
    [MethodImpl(Inline)]
    public double Cost(double pairs, int aLength, int bLength, int count)
    {
        if (digitBits < LeastDigitBits)
            return double.PositiveInfinity;
        double steps = pairs / Block + bLength + 3 * (count / Block + 1);
        double digits = (double)aDigits * (aLength + count + Block) + (double)bDigits * (bLength + count + Block);
        return steps * aDigits * (0.6 + 1.1 * bDigits) + 0.7 * digits + 180;
    }

    [MethodImpl(Loop)]
    public void Run(
        in IntegerVector a,
        in IntegerVector b,
        int start,
        in IntegerVector destination,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        int width = destination.Width;
        int rows = Math.Max(aDigits + bDigits, 64 * width / digitBits + 1);
        nint aPitch = a.Length + Block + Lanes;
        nint bPitch = WideLanes.ColumnsFor(b.Length);
        long* uncut = Cut(scratch, a, aDigits);
        long* x = scratch.Pointer<long>(aDigits * aPitch) + Block;
        for (nint d = 0; d < aDigits; d++)
            LanePair.Spread(uncut + d * WideLanes.ColumnsFor(a.Length), a.Length, x + d * aPitch);
        long* y = Cut(scratch, b, bDigits);
        var sums = scratch.Pointer<LanePair>(rows);
        fixed (ulong* z = destination.Words)
        {
            for (int done = 0; done < destination.Length; done += Block)
            {
                token.ThrowIfCancellationRequested();
                int k = start + done;
                int first = Math.Max(0, k - a.Length + 1);
                int terms = Math.Min(b.Length, k + Block) - first;
                for (int d = 0; d < rows; d++)
                    sums[d] = default;
                AddProducts(x + k - first, aPitch, y + first, bPitch, terms, sums);
                int count = Math.Min(Block, destination.Length - done);
                new LimbColumns(z + (nint)done * width, width, width, isSigned: true, count).Join(
                    (ulong*)sums,
                    digitBits,
                    Block
                );
            }
        }
    }

    /// <summary>x runs down while y runs up. The count of y's rows is a constant, so that its tests vanish.</summary>
    [MethodImpl(Inline)]
    private static void AddTile(long* x, long* y, nint pitch, nint terms, int count, LanePair* sums)
    {
        LanePair first = sums[0];
        LanePair second = count > 1 ? sums[1] : default;
        LanePair third = count > 2 ? sums[2] : default;
        LanePair fourth = count > 3 ? sums[3] : default;
        for (long* end = y + terms; y < end; x--, y++)
        {
            Vector512<long> low = Vector512.Load(x);
            Vector512<long> high = low >> 32;
            first.Add(low, high, *y);
            if (count > 1)
                second.Add(low, high, y[pitch]);
            if (count > 2)
                third.Add(low, high, y[2 * pitch]);
            if (count > 3)
                fourth.Add(low, high, y[3 * pitch]);
        }
        sums[0] = first;
        if (count > 1)
            sums[1] = second;
        if (count > 2)
            sums[2] = third;
        if (count > 3)
            sums[3] = fourth;
    }

    [MethodImpl(Loop)]
    private void AddProducts(long* x, nint aPitch, long* y, nint bPitch, nint terms, LanePair* sums)
    {
        int count = bDigits;
        for (LanePair* end = sums + aDigits; sums < end; sums++, x += aPitch)
        {
            nint j = 0;
            for (; j + Tile <= count; j += Tile)
                AddTile(x, y + j * bPitch, bPitch, terms, Tile, sums + j);
            if (count - j == 3)
                AddTile(x, y + j * bPitch, bPitch, terms, 3, sums + j);
            else if (count - j == 2)
                AddTile(x, y + j * bPitch, bPitch, terms, 2, sums + j);
            else if (count - j == 1)
                AddTile(x, y + j * bPitch, bPitch, terms, 1, sums + j);
        }
    }

    /// <summary>A row of whole vectors for each digit. The last digit has the sign.</summary>
    [MethodImpl(Loop)]
    private long* Cut(in Scratch scratch, in IntegerVector values, int digits)
    {
        nint pitch = WideLanes.ColumnsFor(values.Length);
        long* rows = scratch.Pointer<long>((digits + LimbColumns.RowsFor(digits * digitBits)) * pitch);
        fixed (ulong* words = values.Words)
        {
            var columns = new LimbColumns(words, values.Width, values.Width, isSigned: true, values.Length);
            columns.Cut(0, digits, digitBits, (ulong*)rows + digits * pitch, (ulong*)rows);
        }
        for (long* top = rows + (digits - 1) * pitch, end = top + pitch; top < end; top += Lanes)
            WideLanes.WithSign(Vector512.Load(top), digitBits).Store(top);
        return rows;
    }
}
