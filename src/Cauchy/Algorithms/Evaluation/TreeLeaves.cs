namespace Cauchy.Algorithms;

/// <summary>
/// The bottom of a <see cref="SubproductTree{T}"/>, by schoolbook methods. The leaves are taken in batches, with a row
/// for each place in a leaf and a column for each leaf, so that every step is one bulk operation across the batch.
/// </summary>
internal sealed class TreeLeaves<T>
{
    private const int BatchLeaves = 128;

    private readonly int size;
    private readonly Region<T> points;
    private readonly Region<T> products;

    /// <summary>Pads with the point 0, whose factor 1 − 0·x changes nothing. Both regions hold all leaves.</summary>
    public TreeLeaves(Ring<T> ring, ReadOnlySpan<T> source, int size, Region<T> points, Region<T> products)
    {
        this.size = size;
        this.points = points;
        this.products = products;
        Count = points.Span.Length / size;
        ring.CopyPadded(source, 0, products.Span);
        ForBatches(ring, products, Multiply);
    }

    private delegate void BatchWork(Ring<T> ring, Span<T> rows, Span<T> points, Span<T> products, int width);

    public int Count { get; }

    /// <summary>Writes the size + 1 coefficients of ∏(1 − a·x) over one leaf.</summary>
    public void CopyProduct(int leaf, T one, Span<T> destination)
    {
        int first = leaf / BatchLeaves * BatchLeaves;
        int width = Math.Min(BatchLeaves, Count - first);
        Span<T> column = products.Span[(first * size + leaf - first)..];
        destination[0] = one;
        for (int j = 0; j < size; j++)
            destination[j + 1] = column[j * width];
    }

    /// <summary>Turns each leaf's terms of f/Q, at infinity, into the values of f at its points.</summary>
    public void Evaluate(Ring<T> ring, Region<T> data) => ForBatches(ring, data, Evaluate, writesBack: true);

    /// <summary>Turns each leaf's weights c into the numerator of Σ c/(1 − a·x).</summary>
    public void Combine(Ring<T> ring, Region<T> data) => ForBatches(ring, data, Combine, writesBack: true);

    [MethodImpl(Inline)]
    private static Span<T> Row(Span<T> rows, int index, int width) => rows.Slice(index * width, width);

    [MethodImpl(Inline)]
    private static void AddProduct(Ring<T> ring, Span<T> a, Span<T> b, Span<T> sum) => ring.MultiplyAdd(a, b, sum, sum);

    private void ForBatches(Ring<T> ring, Region<T> data, BatchWork work, bool writesBack = false)
    {
        int batches = (Count - 1) / BatchLeaves + 1;
        ring.Fork(batches, (long)Count * size * 4, RunBatch);

        void RunBatch(Ring<T> part, int batch)
        {
            part.CheckCancellation();
            int width = Math.Min(BatchLeaves, Count - batch * BatchLeaves);
            int first = batch * BatchLeaves;
            Range range = (first * size)..((first + width) * size);
            using var scratch = Scratch.Open();
            Span<T> rows = scratch.Take<T>(width * size);
            Transposition.Copy<T>(data.Span[range], width, size, rows);
            work(part, rows, points.Span[range], products.Span[range], width);
            if (writesBack)
                Transposition.Copy<T>(rows, size, width, data.Span[range]);
        }
    }

    // Row j of the products is their coefficient of x^(j+1).
    private void Multiply(Ring<T> ring, Span<T> rows, Span<T> points, Span<T> products, int width)
    {
        rows.CopyTo(points);
        ring.Negate(rows, rows);
        ring.Clear(products);
        for (int t = 0; t < size; t++)
        {
            Span<T> negated = Row(rows, t, width);
            for (int j = t; j > 0; j--)
                AddProduct(ring, Row(products, j - 1, width), negated, Row(products, j, width));
            ring.AddTo(negated, products);
        }
    }

    private void Evaluate(Ring<T> ring, Span<T> rows, Span<T> points, Span<T> products, int width)
    {
        using var scratch = Scratch.Open();
        Span<T> remainder = scratch.Copy<T>(rows);
        MultiplyByProducts(ring, remainder, products, width);
        for (int t = 0; t < size; t++)
            remainder[..width].CopyTo(Row(rows, t, width));
        for (int j = 1; j < size; j++)
        {
            for (int t = 0; t < size; t++)
            {
                Span<T> values = Row(rows, t, width);
                ring.MultiplyAdd(values, Row(points, t, width), Row(remainder, j, width), values);
            }
        }
    }

    // The terms of the series are the weighted power sums.
    private void Combine(Ring<T> ring, Span<T> rows, Span<T> points, Span<T> products, int width)
    {
        using var scratch = Scratch.Open();
        Span<T> terms = scratch.Copy<T>(rows);
        Span<T> folded = scratch.Take<T>(rows.Length);
        for (int j = 0; j < size; j++)
        {
            if (j > 0)
                ring.Multiply(terms, points, terms);
            Span<T> sum = terms;
            for (int half = rows.Length / 2; half >= width; half /= 2)
            {
                ring.Add(sum[..half], sum[half..], folded[..half]);
                sum = folded[..half];
            }
            sum.CopyTo(Row(rows, j, width));
        }
        MultiplyByProducts(ring, rows, products, width);
    }

    private void MultiplyByProducts(Ring<T> ring, Span<T> rows, Span<T> products, int width)
    {
        for (int j = size - 1; j > 0; j--)
        {
            for (int t = 0; t < j; t++)
                AddProduct(ring, Row(products, t, width), Row(rows, j - 1 - t, width), Row(rows, j, width));
        }
    }
}
