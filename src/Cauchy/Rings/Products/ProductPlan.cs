namespace Cauchy.Rings;

/// <summary>
/// Covers a window of a product with transforms of power-of-two lengths, in the way that wastes least.
/// </summary>
/// <param name="ring">Supplies the engines, unless one is given.</param>
/// <param name="engine">An engine that was chosen for these operands.</param>
internal readonly struct ProductPlan<T>(Ring<T> ring, TransformEngine<T>? engine = null)
{
    // What loading, the pointwise product and storing cost, in layers of a transform.
    private const int FixedLayers = 3;

    // What a call costs, in words of a transform, and how many times dearer a transform by CRT is.
    private const int CallWords = 64;
    private const int CrtFactor = 3;

    /// <summary>Every coefficient of a and b reaches the window, and b is no longer than a.</summary>
    [MethodImpl(Loop)]
    public void Multiply(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        int total = a.Length + b.Length - 1;
        int length = WordMath.CeilingPowerOfTwo(Math.Max(start + destination.Length, total - start));
        int points = TruncatedProduct.PointsFor(total, length);
        bool overhangs = Overhang.IsSmall(a.Length, total, length / 2, ring.Thresholds.DirectProduct);
        int block = 0;
        if (b.Length <= length / 4)
        {
            long wholeCost = 3 * Cost(overhangs ? length / 2 : points, ring.LongestProduct);
            block = BlockLength(b.Length, destination.Length, wholeCost);
        }

        if (block > 0)
        {
            MultiplyInBlocks(a, b, block, start, destination);
        }
        else if (overhangs)
        {
            Span<T> middle = Overhang.MultiplyEnds(ring, a, b, length / 2, ref start, destination);
            ring.Product(a, b, start, middle);
        }
        else
        {
            TransformEngine<T> whole = engine ?? ring.ProductEngineFor(length, b.Length)!;
            whole.Multiply(a, b, length, points, start, destination, ring.Execution);
        }
    }

    private static long Cost(int length, int longestOwn)
    {
        int layers = BitOperations.Log2((uint)length) + FixedLayers;
        int factor = length > longestOwn ? CrtFactor : 1;
        return (length + (long)CallWords) * layers * factor;
    }

    /// <summary>The length of transform at which blocks cost less than <paramref name="least"/>, or 0.</summary>
    private int BlockLength(int shorter, int count, long least)
    {
        int best = 0;
        int shortest = WordMath.CeilingPowerOfTwo(shorter + 1);
        for (int length = shortest; length < count + shorter - 1 && length / 64 <= shorter; length *= 2)
        {
            int blocks = (count - 1) / (length - shorter + 1) + 1;
            long cost = (2L * blocks + 1) * Cost(length, ring.LongestTransform);
            if (cost >= least)
                continue;
            best = length;
            least = cost;
        }
        return best;
    }

    /// <summary>Overlap-save: b is transformed once, and each block of the window takes one cyclic product.</summary>
    private void MultiplyInBlocks(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length, int start, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        var transform = new Transform<T>(ring, engine ?? ring.EngineFor(length, b.Length)!);
        Spectrum factor = transform.Forward(scratch, b, length);
        int step = length - b.Length + 1;
        int blocks = (destination.Length - 1) / step + 1;
        if (ring.Execution.Shares(destination.Length) && blocks >= 2 * ring.Threads)
        {
            ShareBlocks(transform, a, factor, step, blocks, start, destination);
            return;
        }

        for (int i = 0; i < blocks; i++)
            MultiplyBlock(transform, a, factor, step, start, destination, i);
    }

    private static void ShareBlocks(
        Transform<T> transform,
        ReadOnlySpan<T> a,
        Spectrum factor,
        int step,
        int blocks,
        int start,
        Span<T> destination
    )
    {
        Transform<T> single = transform.On(transform.Ring.WithThreads(1));
        Spans.Share(a, default, destination, blocks, transform.Ring.Threads, (x, _, z, i) =>
            MultiplyBlock(single, x, factor, step, start, z, i)
        );
    }

    private static void MultiplyBlock(
        Transform<T> transform,
        ReadOnlySpan<T> a,
        in Spectrum factor,
        int step,
        int start,
        Span<T> destination,
        int index
    )
    {
        int at = index * step;
        int count = Math.Min(step, destination.Length - at);
        int overlap = factor.Length - step;
        int first = Math.Max(0, start + at - overlap);
        int skipped = start + at - first;
        transform.Convolve(a.Window(first, skipped + count), factor, skipped, destination.Slice(at, count));
    }
}
