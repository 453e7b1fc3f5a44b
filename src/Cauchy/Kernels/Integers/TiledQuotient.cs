using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// The series a/b by its recurrence, for a dense b of small integers that starts with 1. The terms are kept as signed
/// digits of 32 bits, in columns of one vector. A column then holds only the terms that reach it, and each pass over it
/// serves four sums. O(n·deg b·size), at sixteen products of digits in a cycle.
/// </summary>
internal sealed unsafe class TiledQuotient
{
    private const int Lanes = WideLanes.Count;
    private const int Tile = 4;

    // Added to a number and then flipped back, this turns the halves of its limbs into signed digits.
    private const ulong Bias = 0x8000_0000_8000_0000;

    private readonly int length;
    private readonly int reach;

    // The most bits by which a term exceeds those before it.
    private readonly int growth;

    // −b[j] at j + Tile, between zeros.
    private readonly long[] weights;

    // The first term that reaches each column, and the address of its digits.
    private readonly List<(int First, nint Digits)> columns = [];

    /// <summary>For n terms, and a b that <see cref="Suits"/>.</summary>
    public TiledQuotient(in IntegerVector b, int n)
    {
        length = n;
        reach = b.Length - 1;
        growth = b.Bits + BitOperations.Log2((uint)b.Length) + 2;
        weights = new long[b.Length + 2 * Tile];
        for (int j = 1; j < b.Length; j++)
            weights[j + Tile] = -(long)b.Words[j];
    }

    /// <summary>Whether b starts with 1, and its sums of products with digits stay within a lane.</summary>
    public static bool Suits(in IntegerVector b) => b.Bits + BitOperations.Log2((uint)b.Length) < 30 && b.Words[0] == 1;

    /// <summary>Null if the terms near the limits.</summary>
    [MethodImpl(Loop)]
    public IntegerVector? Divide(in IntegerVector a, CancellationToken token)
    {
        int mostBits = (int)Math.Min(Limits.TotalBits / 4 / length, a.Bits + (long)length * growth);
        using var scratch = Scratch.Open();
        int mostColumns = ColumnsFor(mostBits + Tile * growth);
        LanePair* sums = scratch.Pointer<LanePair>(Tile * mostColumns);
        Span<ulong> term = scratch.Take<ulong>(Lanes * mostColumns);
        int bits = a.Bits;
        for (int k = 0; k < length; k++)
        {
            token.ThrowIfCancellationRequested();
            if (bits > mostBits)
                return null;

            // The terms before a tile go into all of its sums at once, and those within it as they appear.
            int place = k % Tile;
            if (place == 0)
                new Span<LanePair>(sums, Tile * ColumnsFor(bits + Tile * growth)).Clear();
            for (int c = 0; c < columns.Count; c++)
                AddColumn(c, place == 0 ? k - reach : k - 1, k, k - place, sums + Tile * c);
            Span<ulong> limbs = term[..(Lanes * ColumnsFor(bits + growth))];
            Carry(sums + place, limbs);
            if (k < a.Length)
                Signed.Add(limbs, a.At(k));
            bits = Math.Max(bits, Signed.BitsOf(limbs));
            while (columns.Count < ColumnsFor(bits))
                columns.Add((k, (nint)scratch.Pointer<ulong>((long)Lanes * (length - k))));
            Keep(k, limbs);
        }
        return Collect(bits, term, token);
    }

    /// <summary>With room for the sign and the bias.</summary>
    private static int ColumnsFor(int bits) => (bits + 2) / (64 * Lanes) + 1;

    /// <summary>Turns the sums of the low and of the high digits of each column into limbs.</summary>
    [MethodImpl(Loop)]
    private static void Carry(LanePair* sums, Span<ulong> limbs)
    {
        long carry = 0;
        for (int at = 0; at < limbs.Length; at += Lanes, sums += Tile)
        {
            for (int lane = 0; lane < Lanes; lane++)
            {
                long low = ((long*)&sums->Low)[lane] + carry;
                long high = ((long*)&sums->High)[lane] + (low >> 32);
                limbs[at + lane] = (uint)low | (ulong)high << 32;
                carry = high >> 32;
            }
        }
    }

    /// <summary>Adds a range of the terms to the sums of the tile that begins at an index.</summary>
    [MethodImpl(Loop)]
    private void AddColumn(int column, int from, int end, int tile, LanePair* sums)
    {
        from = Math.Max(from, columns[column].First);
        LanePair first = sums[0];
        LanePair second = sums[1];
        LanePair third = sums[2];
        LanePair fourth = sums[3];
        fixed (long* all = weights)
        {
            long* weight = all + Tile + tile - from;
            for (ulong* row = DigitsAt(column, from), last = DigitsAt(column, end); row < last; row += Lanes, weight--)
            {
                Vector512<long> low = Vector512.Load((long*)row);
                Vector512<long> high = low >> 32;
                first.Add(low, high, weight[0]);
                second.Add(low, high, weight[1]);
                third.Add(low, high, weight[2]);
                fourth.Add(low, high, weight[3]);
            }
        }
        sums[0] = first;
        sums[1] = second;
        sums[2] = third;
        sums[3] = fourth;
    }

    [MethodImpl(Inline)]
    private ulong* DigitsAt(int column, int term) =>
        (ulong*)columns[column].Digits + (nint)Lanes * (term - columns[column].First);

    [MethodImpl(Loop)]
    private void Keep(int term, ReadOnlySpan<ulong> limbs)
    {
        ulong carry = 0;
        for (int c = 0; c < columns.Count; c++)
        {
            ulong* digits = DigitsAt(c, term);
            for (int lane = 0; lane < Lanes; lane++)
                digits[lane] = Limbs.Add(limbs[Lanes * c + lane], Bias, ref carry) ^ Bias;
        }
    }

    [MethodImpl(Loop)]
    private IntegerVector Collect(int bits, Span<ulong> room, CancellationToken token)
    {
        IntegerVector terms = IntegerVector.Allocate(length, bits);
        for (int k = 0; k < length; k++)
        {
            token.ThrowIfCancellationRequested();
            ulong carry = 1;
            int count = 0;
            for (int c = 0; c < columns.Count && columns[c].First <= k; c++)
            {
                ulong* digits = DigitsAt(c, k);
                for (int lane = 0; lane < Lanes; lane++)
                    room[count++] = Limbs.Add(digits[lane] ^ Bias, ~Bias, ref carry);
            }
            Signed.Copy(room[..count], terms.At(k));
        }
        return terms;
    }
}
