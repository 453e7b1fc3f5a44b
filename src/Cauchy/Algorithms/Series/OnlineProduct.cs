using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// A product that gives coefficient k as soon as both factors are known up to k, in O(M(n) log n) (van der Hoeven, "New
/// algorithms for relaxed multiplication"). A pair a[i]·b[j] belongs to the level whose blocks are the longest that fit
/// below both indices. A level transforms each block once, and adds up the pairs of blocks that start at one index.
/// </summary>
internal sealed class OnlineProduct<T>(Ring<T> plainRing, bool isSquare)
{
    // Blocks grow by this factor from level to level. Without spectra to reuse, the least factor is the best.
    private const int FastRadix = 16;
    private const int PlainRadix = 2;

    private readonly int first = plainRing.Thresholds.OnlineBlock;
    private readonly List<Level> levels = [];

    // The first terms of a and then of b, each in reverse.
    private T[] heads = [];

    /// <summary>The coefficient at the spans' last index. Indices come in order; a cancelled one comes again.</summary>
    public T Next(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        int k = a.Length - 1;
        int place = k & (first - 1);
        if (k < 2 * first)
        {
            using var scratch = Scratch.Open();
            return ring.Reduce(ring.Dot(a, scratch.Reversed(b)));
        }

        if (place == 0)
            Advance(ring, a, b, k, 0, first);
        T early = ring.Dot(heads.AsSpan(0, first), b[^first..]);
        T late = isSquare ? early : ring.Dot(heads.AsSpan(first), a[^first..]);
        return ring.Add(levels[0].Sums[place], ring.Add(early, late));
    }

    /// <summary>Gives a level the sums for its block from k on: its own, and those of the levels above.</summary>
    private void Advance(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int k, int index, int size)
    {
        if (heads.Length == 0)
            heads = [.. Enumerable.Reverse(a[..first].ToArray()), .. Enumerable.Reverse(b[..first].ToArray())];
        if (index == levels.Count)
            levels.Add(new Level(plainRing, size, isSquare));
        Level level = levels[index];
        if (level.Done == k)
            return;
        long above = (long)size * level.Radix;
        if (k >= 2 * above && k % above == 0)
            Advance(ring, a, b, k, index + 1, (int)above);
        using var scratch = Scratch.Open();
        Span<T> sum = scratch.Take<T>(2 * size);
        level.Multiply(ring, a, b, k / size, sum);
        ring.AddTo(level.Sums.AsSpan(size), sum);
        if (k >= 2 * above)
            ring.AddTo(levels[index + 1].Sums.AsSpan((int)(k % above), size), sum);

        // Nothing changes until here, where the work can no longer be cancelled.
        sum.CopyTo(level.Sums);
        level.Done = k;
    }

    /// <summary>Keeps the spectra of each factor's first blocks and of its latest ones.</summary>
    private sealed class Level
    {
        private readonly Transform<T> transform;
        private readonly int size;
        private readonly Spectrum[] aBlocks;
        private readonly Spectrum[] bBlocks;
        private readonly Spectrum[] left;
        private readonly Spectrum[] right;

        public Level(Ring<T> ring, int size, bool isSquare)
        {
            this.size = size;
            transform = ring.TransformFor(2 * size, 2L * FastRadix * size);
            bool growsFast = transform.IsFast && size <= Limits.Length / FastRadix;
            Radix = growsFast ? Math.Min(FastRadix, 2 * ring.Thresholds.OnlineBlock) : PlainRadix;
            left = new Spectrum[2 * Radix];
            right = new Spectrum[2 * Radix];
            aBlocks = new Spectrum[2 * Radix];
            Sums = Poly.Padded(ring, [], 2 * size);
            bBlocks = isSquare ? aBlocks : new Spectrum[2 * Radix];
        }

        public int Radix { get; }

        /// <summary>The sums for the block at <see cref="Done"/>, and this level's share of the next.</summary>
        public T[] Sums { get; }

        public int Done { get; set; }

        /// <summary>
        /// The sum over the pairs of blocks with this total, whose lesser is from 1 to below the radix.
        /// </summary>
        public void Multiply(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int total, Span<T> sum)
        {
            Transform<T> current = transform.On(ring);
            Add(current, aBlocks, a, total - 1);
            if (bBlocks != aBlocks)
                Add(current, bBlocks, b, total - 1);
            int count = 0;
            for (int i = 1; i < total; i = NextBlock(i, total))
            {
                left[count] = aBlocks[Slot(i)];
                right[count] = bBlocks[Slot(total - i)];
                count++;
            }

            current.Products(left.AsSpan(0, count), right.AsSpan(0, count), 0, sum);
        }

        // The pairs in the middle belong to the levels above.
        private int NextBlock(int block, int total) =>
            block == Radix - 1 ? Math.Max(Radix, total - Radix + 1) : block + 1;

        private int Slot(int block) => block < Radix ? block : Radix + (block & (Radix - 1));

        private void Add(Transform<T> current, Spectrum[] blocks, ReadOnlySpan<T> factor, int block)
        {
            ref Spectrum spectrum = ref blocks[Slot(block)];
            if (spectrum.Length == 0)
                spectrum = current.AllocateLasting(2 * size, 1)[0];
            current.Forward(factor.Slice(block * size, size), spectrum);
        }
    }
}
