namespace Cauchy.Algorithms;

/// <summary>
/// Composition with a fixed g by baby and giant steps (Brent and Kung, "Fast algorithms for manipulating formal power
/// series"): with k powers of g stored, f(g) takes deg f/k products and one pass over the table for each of them.
/// </summary>
internal sealed class PowerTable<T>
{
    private const int MostElements = 1 << 25;

    private readonly Ring<T> ring;
    private readonly Product timesGiant;
    private readonly T[] rows;
    private readonly int width;
    private readonly int count;

    /// <summary><paramref name="productBy"/> takes a factor, and how often it will be used.</summary>
    public PowerTable(Ring<T> ring, T[] g, int width, int length, int uses, Func<T[], int, Product> productBy)
    {
        this.ring = ring;
        this.width = width;

        int best = (int)Math.Ceiling(Math.Sqrt((double)length * uses));
        int most = Math.Min(length, MostElements / Math.Max(width, 1));
        count = Math.Max(1, Math.Min(best, most));
        rows = Arrays.Uninitialized<T>(count * width);
        Product timesG = productBy(g, count - 1);
        T[] giant = width == 0 ? [] : [ring.One];
        for (int i = 0; i < count; i++)
        {
            ring.CopyPadded(giant, 0, rows.AsSpan(i * width, width));
            giant = i == 0 ? g : timesG(giant, width);
            if (giant.Length > 0)
                ring.CheckGrowth(giant[^1], (long)(count - i) * giant.Length);
        }

        timesGiant = productBy(giant, (length - 1) / count * uses);
    }

    /// <summary>Multiplies by a fixed factor, and gives at most so many terms.</summary>
    public delegate T[] Product(T[] a, int length);

    /// <summary>Given the valuation of a series g, the factors of its higher powers take fewer terms.</summary>
    public T[] Compose(ReadOnlySpan<T> f, int valuation = 0)
    {
        T[] result = [];
        for (int at = (f.Length - 1) / count * count; at >= 0 && !f.IsEmpty; at -= count)
        {
            ring.CheckCancellation();
            T[] block = Arrays.Uninitialized<T>(width - at * valuation);
            ring.CombineRows(rows, width, f.Window(at, count), block);
            if (result.Length > 0)
                ring.AddTo(timesGiant(result, block.Length), block);
            result = ring.Canonical(block);
        }
        return result;
    }
}
