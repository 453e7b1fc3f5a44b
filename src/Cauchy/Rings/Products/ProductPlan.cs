namespace Cauchy.Rings;

/// <summary>Covers a window of a product with transforms of power-of-two lengths, in the way that wastes least.</summary>
/// <param name="ring">Supplies the engines, unless one is given.</param>
/// <param name="engine">An engine that was chosen for these operands.</param>
internal readonly struct ProductPlan<T>(Ring<T> ring, TransformEngine<T>? engine = null)
{
    // In layers of a transform: what loading, the pointwise product and storing cost, and what a transform by CRT costs more.
    private const int FixedLayers = 3, CallWords = 64, CrtFactor = 3;
    private const int MostGridBlocks = 16, ShortestGridTransform = 4096;

    /// <summary>Every coefficient of a and b reaches the window, and b is no longer than a.</summary>
    [MethodImpl(Loop)]
    public void Multiply(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        int total = a.Length + b.Length - 1, length = WordMath.CeilingPowerOfTwo(Math.Max(start + destination.Length, total - start));
        int points = TruncatedProduct.PointsFor(total, length), longest = ring.LongestTransform;
        bool overhangs = Overhang.IsSmall(a.Length, total, length / 2);
        if (b.Length <= length / 4 && BlockLength(b.Length, destination.Length, 3 * Cost(overhangs ? length / 2 : points)) is > 0 and int block)
        {
            MultiplyInBlocks(a, b, block, start, destination);
        }
        else if (overhangs)
        {
            Span<T> middle = Overhang.MultiplyEnds(ring, a, b, length / 2, ref start, destination);
            ring.Product(a, b, start, middle);
        }
        else if (length > longest && length / MostGridBlocks <= longest && longest >= ShortestGridTransform)
        {
            MultiplyOnGrid(a, b, longest, start, destination);
        }
        else
        {
            EngineFor(length, b.Length).Multiply(a, b, length, points, start, destination, ring.Execution);
        }
    }

    private TransformEngine<T> EngineFor(int length, int terms) => engine ?? ring.EngineFor(length, terms)!;

    private long Cost(int length) => (length + (long)CallWords) * (BitOperations.Log2((uint)length) + FixedLayers) * (length > ring.LongestTransform ? CrtFactor : 1);

    /// <summary>The length of transform at which blocks cost less than <paramref name="least"/>, or 0.</summary>
    private int BlockLength(int shorter, int count, long least)
    {
        int best = 0;
        for (int length = WordMath.CeilingPowerOfTwo(shorter + 1); length < count + shorter - 1 && length / 64 <= shorter; length *= 2)
        {
            long cost = (2L * ((count - 1) / (length - shorter + 1) + 1) + 1) * Cost(length);
            if (cost < least) (best, least) = (length, cost);
        }
        return best;
    }

    /// <summary>Overlap-save: b is transformed once, and each block of the window takes one cyclic product.</summary>
    private void MultiplyInBlocks(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length, int start, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        var transform = new Transform<T>(ring, EngineFor(length, b.Length));
        Spectrum factor = transform.Forward(scratch, b, length);
        int step = length - b.Length + 1, blocks = (destination.Length - 1) / step + 1;
        if (ring.Execution.Shares(destination.Length) && blocks >= 2 * ring.Threads) ShareBlocks(transform, a, factor, step, blocks, start, destination);
        else for (int i = 0; i < blocks; i++) MultiplyBlock(transform, a, factor, step, start, destination, i);
    }

    private static void ShareBlocks(Transform<T> transform, ReadOnlySpan<T> a, Spectrum factor, int step, int blocks, int start, Span<T> destination)
    {
        Transform<T> single = transform.On(transform.Ring.WithThreads(1));
        Spans.Share(a, default, destination, blocks, transform.Ring.Threads, (x, _, z, i) => MultiplyBlock(single, x, factor, step, start, z, i));
    }

    private static void MultiplyBlock(Transform<T> transform, ReadOnlySpan<T> a, in Spectrum factor, int step, int start, Span<T> destination, int index)
    {
        int at = index * step, count = Math.Min(step, destination.Length - at), first = Math.Max(0, start + at - (factor.Length - step));
        transform.Convolve(a.Window(first, start + at + count - first), factor, start + at - first, destination.Slice(at, count));
    }

    /// <summary>Overlap-add in both operands, for a product longer than the prime's roots of unity allow.</summary>
    private void MultiplyOnGrid(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length, int start, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        var transform = new Transform<T>(ring, EngineFor(length, b.Length));
        int half = length / 2, rows = (a.Length - 1) / half + 1, columns = (b.Length - 1) / half + 1;
        Spectrum[] left = ForwardBlocks(scratch, transform, a, length), right = a == b ? [.. left] : ForwardBlocks(scratch, transform, b, length);
        Array.Reverse(right);
        Span<T> sum = scratch.Take<T>(half);
        int written = 0;
        for (int k = Math.Max(0, start / half - 1); k < rows + columns - 1 && k * half < start + destination.Length; k++)
        {
            int first = Math.Max(0, k - columns + 1), terms = Math.Min(rows - 1, k) - first + 1;
            int from = Math.Max(0, k * half - start), to = Math.Min(destination.Length, k * half + length - start);
            Span<T> carried = sum[..(written - from)];
            destination[from..written].CopyTo(carried);
            transform.Products(left.AsSpan(first, terms), right.AsSpan(columns - 1 - k + first, terms), start + from - k * half, destination[from..to]);
            ring.AddTo(carried, destination[from..]);
            written = to;
        }
    }

    private static Spectrum[] ForwardBlocks(in Scratch scratch, Transform<T> transform, ReadOnlySpan<T> a, int length)
    {
        var spectra = new Spectrum[(a.Length - 1) / (length / 2) + 1];
        for (int i = 0; i < spectra.Length; i++) spectra[i] = transform.Forward(scratch, a.Window(i * (length / 2), length / 2), length);
        return spectra;
    }
}

/// <summary>
/// A product that is a little longer than a power of two. A cyclic product of that length is right but for its ends,
/// and those depend only on the ends of the operands.
/// </summary>
internal static class Overhang
{
    public static bool IsSmall(int longer, int total, int length) => longer <= length && total - length <= length / 16;

    /// <summary>Writes the ends of the window, and returns the rest of it, which begins at the new <paramref name="start"/>.</summary>
    public static Span<T> MultiplyEnds<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length, ref int start, Span<T> destination)
    {
        int low = Math.Clamp(a.Length + b.Length - 1 - length - start, 0, destination.Length), high = Math.Clamp(length - start, low, destination.Length);
        ring.Product(a, b, start, destination[..low]);
        ring.Product(a, b, start + high, destination[high..]);
        start += low;
        return destination[low..high];
    }
}
