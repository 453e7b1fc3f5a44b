namespace Cauchy.Kernels;

/// <summary>
/// A cyclic product, or a shorter one from only the first points of the transform (van der Hoeven, "The truncated
/// Fourier transform and applications"). The points fall into whole blocks, which a <see cref="Sweep{TWord}"/> multiplies;
/// the product's zero coefficients stand in for the missing points on the way back.
/// </summary>
internal static unsafe class TruncatedProduct
{
    /// <summary>The points to use for a product of <paramref name="total"/> coefficients: all of them, unless that wastes an eighth.</summary>
    public static int PointsFor(long total, int length)
    {
        int step = Math.Max(length / 32, 128);
        long points = (total + step - 1) / step * step;
        return length >= 1024 && points <= length - length / 8 ? (int)points : length;
    }

    /// <summary>
    /// Leaves in <paramref name="data"/> the product times <paramref name="length"/>. An operand may lie in its own buffer:
    /// a in data and b in spare. Both hold <paramref name="length"/> words, and <paramref name="points"/> is a multiple of 64 or the length.
    /// </summary>
    public static void Multiply<TWord>(
        Ntt<TWord> ntt, TWord* a, int aLength, TWord* b, int bLength, TWord* data, TWord* spare, int length, int points, in Execution execution)
        where TWord : unmanaged
    {
        RootTable table = ntt.TableFor(length);
        bool square = a == b && aLength == bLength;
        TWord* left = data, right = square ? data : spare;
        if (!square) Descend(new Sweep<TWord>(ntt, table, spare) { Forward = true }, b, bLength, 0, length, 0, points, execution);
        var sweep = new Sweep<TWord>(ntt, table, data) { Forward = true, Inverse = true, Left = &left, Right = &right, Terms = 1 };
        Descend(sweep, a, aLength, 0, length, 0, points, execution);
        if (points < length)
        {
            new Span<TWord>(data + points, length - points).Clear();
            Ascend(sweep, data, length, 0, points, 0);
        }
        GC.KeepAlive(table);
    }

    private static void Descend<TWord>(in Sweep<TWord> sweep, TWord* source, int known, nint at, int length, nint block, int points, in Execution execution)
        where TWord : unmanaged
    {
        if (points == length)
        {
            sweep.Run(source, known, at, length, block, execution);
            return;
        }
        int half = length / 2;
        TWord* data = sweep.Data + at, upperSource = source;
        if (known > half)
        {
            int overlap = (known - half + 63) & -64;
            TWord* upper = Sweep<TWord>.Padded(source, known, half, overlap, data + half);
            if (points > half)
            {
                sweep.Ntt.Wide.Forward2(sweep.Table, source, upper, data, half, overlap, block);
                Sweep<TWord>.Copy(source + overlap, data + half + overlap, half - overlap);
            }
            else
            {
                sweep.Ntt.Wide.Fold(sweep.Table, source, upper, data, overlap, block, upper: false);
            }
            Sweep<TWord>.Copy(source + overlap, data + overlap, half - overlap);
            source = data;
            upperSource = data + half;
            known = half;
        }
        if (points > half) Descend(sweep, upperSource, known, at + half, half, 2 * block + 1, points - half, execution);
        Descend(sweep, source, known, at, half, 2 * block, Math.Min(points, half), execution);
    }

    /// <summary>Completes a block whose coefficients from <paramref name="points"/> on are in place, scaled by 2^shift times its length.</summary>
    private static void Ascend<TWord>(in Sweep<TWord> sweep, TWord* data, int length, nint block, int points, int shift)
        where TWord : unmanaged
    {
        (Passes<TWord> passes, RootTable table, int half) = (sweep.Ntt.Wide, sweep.Table, length / 2);
        TWord* upper = data + half;
        if (points >= half)
        {
            int rest = points - half;
            if (shift > 0) passes.Scale(table, data, sweep.Ntt.Element(1UL << shift), data, half);
            passes.Fold(table, data + rest, upper + rest, upper + rest, half - rest, block, upper: true);
            if (rest > 0) Ascend(sweep, upper, half, 2 * block + 1, rest, shift);
            passes.Inverse2(table, data, half, half, block);
        }
        else
        {
            passes.Fold(table, data + points, upper + points, data + points, half - points, block, upper: false);
            Ascend(sweep, data, half, 2 * block, points, shift + 1);
            passes.Fold(table, data, upper, data, half, block, upper: true);
        }
    }
}
