namespace Cauchy.Algorithms;

/// <summary>
/// Composition with a fixed g by baby and giant steps (Brent and Kung, "Fast algorithms for manipulating formal power
/// series"): with k powers of g stored, f(g) takes deg f/k products and one pass over the table for each of them.
/// </summary>
internal sealed class PowerTable<T>
{
    private const int MostElements = 1 << 25;

    // The table is cut into panels of this many columns, so that one stays in the cache for all the blocks of an f.
    private const int PanelWidth = 64;

    private readonly Ring<T> ring;
    private readonly Times timesGiant;
    private readonly T[] rows;
    private readonly int width;
    private readonly int count;

    /// <summary><paramref name="productBy"/> takes a factor, and how often it will be used.</summary>
    public PowerTable(Ring<T> ring, T[] g, int width, int length, int uses, Func<T[], int, Times> productBy)
    {
        this.ring = ring;
        this.width = width;

        int best = (int)Math.Ceiling(Math.Sqrt((double)length * uses));
        int most = Math.Min(length, MostElements / Math.Max(width, 1));
        count = Math.Max(1, Math.Min(best, most));
        rows = Arrays.Uninitialized<T>(count * width);
        Times timesG = productBy(g, count - 1);
        T[] giant = width == 0 ? [] : [ring.One];
        for (int i = 0; i < count; i++)
        {
            for (int column = 0; column < width; column += WidthAt(column))
                ring.CopyPadded(giant, column, Panel(column).Slice(i * WidthAt(column), WidthAt(column)));
            giant = i == 0 ? g : timesG(giant, width);
            if (giant.Length > 0)
                ring.CheckGrowth(giant[^1], (long)(count - i) * giant.Length);
        }

        timesGiant = productBy(giant, (length - 1) / count * uses);
    }

    /// <summary>Multiplies by a fixed factor, and gives at most so many terms.</summary>
    public delegate T[] Times(T[] a, int length);

    /// <summary>Given the valuation of a series g, the factors of its higher powers take fewer terms.</summary>
    public T[] Compose(ReadOnlySpan<T> f, int valuation = 0)
    {
        var blocks = new T[(f.Length + count - 1) / count][];
        for (int i = 0; i < blocks.Length; i++)
            blocks[i] = Arrays.Uninitialized<T>(width - i * count * valuation);
        for (int column = 0; column < width; column += WidthAt(column))
        {
            for (int i = 0; i < blocks.Length && column < blocks[i].Length; i++)
            {
                ring.CheckCancellation();
                Span<T> part = blocks[i].AsSpan(column, Math.Min(WidthAt(column), blocks[i].Length - column));
                ring.CombineRows(Panel(column), WidthAt(column), f.Window(i * count, count), part);
            }
        }

        T[] result = [];
        for (int i = blocks.Length - 1; i >= 0; i--)
        {
            if (result.Length > 0)
                ring.AddTo(timesGiant(result, blocks[i].Length), blocks[i]);
            result = ring.Canonical(blocks[i]);
        }
        return result;
    }

    /// <summary>The last panel also takes the columns that are left over.</summary>
    private int WidthAt(int column) => width - column < 2 * PanelWidth ? width - column : PanelWidth;

    private Span<T> Panel(int column) => rows.AsSpan(column * count, WidthAt(column) * count);
}
