using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The product of a known series f and a series g that is found in blocks of m terms (Harvey, "Faster algorithms for
/// the square root and reciprocal of power series"). Block k of f·g, but for the share of g's own block k, is the upper
/// half of Σ W[j]·G[k − j], where G holds the spectra of g's blocks and W[j] that of f's blocks j − 1 and j, all of
/// length 2m.
/// </summary>
internal readonly struct BlockProducts<T>
{
    private const int MostBlocks = 13;

    // To stay on the ring's own transform, there may be this many blocks, down to this length.
    private const int MostShortenedBlocks = 16;
    private const int ShortestShortenedBlock = 4096;

    private readonly Transform<T> transform;
    private readonly Spectrum[] windows;
    private readonly Spectrum[] blocks;

    /// <summary>Makes room for <paramref name="count"/> windows, and for as many of the latest blocks.</summary>
    public BlockProducts(Transform<T> transform, in Scratch scratch, int m, int count)
    {
        this.transform = transform;
        windows = new Spectrum[count];
        blocks = new Spectrum[count];
        Spectra room = transform.Allocate(scratch, 2 * m, 2 * count);
        for (int i = 0; i < count; i++)
        {
            windows[i] = room[i];
            blocks[i] = room[count + i];
        }
    }

    /// <summary>The spectrum of the block that was added last.</summary>
    public Spectrum Latest => blocks[0];

    /// <summary>The block length for n terms. More blocks mean fewer transforms but more pointwise products.</summary>
    public static (int Length, Transform<T> Transform) Plan(Ring<T> ring, int n, int longest = int.MaxValue)
    {
        int half = (n + 1) / 2;
        int shortest = Math.Min(ring.Thresholds.SeriesBase, half);
        int wanted = Math.Max((n - 1) / MostBlocks + 1, shortest);
        int m = WordMath.CeilingPowerOfTwo(Math.Min(longest, wanted));
        while (2 * m > ring.LongestTransform && n / m < MostShortenedBlocks && m > ShortestShortenedBlock)
            m /= 2;
        Transform<T> transform = ring.TransformFor(2 * m, n);
        return (transform.IsFast ? m : Math.Min(longest, half), transform);
    }

    /// <summary>Replaces a block by what it leaves of the known terms, which may be fewer.</summary>
    public static void SubtractFrom(Ring<T> ring, ReadOnlySpan<T> known, Span<T> block) =>
        ring.ForRanges(known, block, static (ring, a, range) => ring.SubtractFrom(a, range));

    /// <summary>Takes all the windows from f at once.</summary>
    public void TakeWindows(Ring<T> ring, ReadOnlySpan<T> f)
    {
        int m = windows[0].Length / 2;
        for (int j = 0; j < windows.Length; j++)
            transform.On(ring).Forward(f.Window(j * m, 2 * m), windows[j]);
    }

    /// <summary>Appends a block of g.</summary>
    public void Add(ReadOnlySpan<T> block)
    {
        Spectrum oldest = blocks[^1];
        Array.Copy(blocks, 0, blocks, 1, blocks.Length - 1);
        blocks[0] = oldest;
        transform.Forward(block, oldest);
    }

    /// <summary>What the k blocks so far give to block k of the product.</summary>
    public void Carry(int k, Span<T> destination) => Sum(1, 0, Math.Min(k, windows.Length), destination);

    /// <summary>Like <see cref="Carry(int, Span{T})"/>, after taking the next window from f.</summary>
    public void Carry(ReadOnlySpan<T> f, int k, Span<T> destination)
    {
        int m = windows[0].Length / 2;
        if (k <= windows.Length)
            SetWindow(k, f.Window((k - 1) * m, 2 * m));
        Carry(k, destination);
    }

    /// <summary>Takes W[j] from the terms of two blocks.</summary>
    public void SetWindow(int j, ReadOnlySpan<T> terms) => transform.Forward(terms, Window(j));

    /// <summary>Σ W[window + i]·B[block + i] in its upper half, where B[0] is the block that was added last.</summary>
    public void Sum(int window, int block, int terms, Span<T> destination) =>
        transform.Products(
            windows.AsSpan(window - 1, terms),
            blocks.AsSpan(block, terms),
            windows[0].Length / 2,
            destination
        );

    /// <summary>Like <see cref="Carry(int, Span{T})"/>, where f is g itself, whose blocks give the windows.</summary>
    public void CarrySquare(int k, Span<T> destination)
    {
        if (k > 1)
            transform.Join(blocks[1], blocks[0], Window(k - 1));

        // The upper half of the last window is the unknown block, so the last block stands in for it.
        Spectrum room = windows[k - 1];
        windows[k - 1] = Latest;
        Carry(k, destination);
        windows[k - 1] = room;
    }

    /// <summary>The place of W[j], for j ≥ 1.</summary>
    private Spectrum Window(int j) => windows[j - 1];
}
