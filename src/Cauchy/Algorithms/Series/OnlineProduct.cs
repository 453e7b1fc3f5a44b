using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// A product that gives coefficient k as soon as both factors are known up to k, in O(M(n) log n) (van der Hoeven, "New
/// algorithms for relaxed multiplication"). A pair a[i]·b[j] belongs to the level whose blocks are the longest that fit
/// below both indices. A level transforms each block once, and adds up all the pairs of blocks that start at one index.
/// </summary>
internal sealed class OnlineProduct<T>(Ring<T> plainRing, bool isSquare)
{
    // Blocks grow by this factor from level to level. Without spectra to reuse, the least factor is the best.
    private const int FastRadix = 16, PlainRadix = 2;

    private readonly int first = plainRing.Thresholds.OnlineBlock;
    private readonly List<Level> levels = [];

    // The first terms of a and then of b, each in reverse.
    private T[] heads = [];

    /// <summary>The coefficient at the last index of both spans. Indices come in order, and one that was cancelled comes again.</summary>
    public T Next(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        int k = a.Length - 1, place = k & (first - 1);
        if (k < 2 * first)
        {
            using var scratch = Scratch.Open();
            return ring.Reduce(ring.Dot(a, scratch.Reversed(b)));
        }

        if (place == 0) Advance(ring, a, b, k, 0, first);
        T sum = ring.Dot(heads.AsSpan(0, first), b[^first..]);
        return ring.Add(levels[0].Sums[place], ring.Add(sum, isSquare ? sum : ring.Dot(heads.AsSpan(first), a[^first..])));
    }

    /// <summary>Gives a level the sums for its block from k on: its own, and those of the levels above.</summary>
    private void Advance(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int k, int index, int size)
    {
        if (heads.Length == 0) heads = [.. Enumerable.Reverse(a[..first].ToArray()), .. Enumerable.Reverse(b[..first].ToArray())];
        if (index == levels.Count) levels.Add(new Level(plainRing, size, isSquare));
        Level level = levels[index];
        if (level.Done == k) return;
        long above = (long)size * level.Radix;
        if (k >= 2 * above && k % above == 0) Advance(ring, a, b, k, index + 1, (int)above);
        using var scratch = Scratch.Open();
        Span<T> sum = scratch.Take<T>(2 * size);
        level.Multiply(ring, a, b, k / size, sum);
        ring.AddTo(level.Sums.AsSpan(size), sum);
        if (k >= 2 * above) ring.AddTo(levels[index + 1].Sums.AsSpan((int)(k % above), size), sum);

        // Nothing changes until here, where the work can no longer be cancelled.
        sum.CopyTo(level.Sums);
        level.Done = k;
    }

    /// <summary>Keeps the spectra of each factor's first blocks and of its latest ones.</summary>
    private sealed class Level
    {
        private readonly Transform<T> transform;
        private readonly int size;
        private readonly Spectrum[] aBlocks, bBlocks, left, right;

        public Level(Ring<T> ring, int size, bool isSquare)
        {
            (this.size, transform) = (size, ring.TransformFor(2 * size, 2L * FastRadix * size));
            Radix = !transform.IsFast || size > Limits.Length / FastRadix ? PlainRadix : Math.Min(FastRadix, 2 * ring.Thresholds.OnlineBlock);
            (aBlocks, left, right) = (new Spectrum[2 * Radix], new Spectrum[2 * Radix], new Spectrum[2 * Radix]);
            Sums = Poly.Padded(ring, [], 2 * size);
            bBlocks = isSquare ? aBlocks : new Spectrum[2 * Radix];
        }

        public int Radix { get; }

        /// <summary>The sums for the block that starts at <see cref="Done"/>, and this level's share of the next.</summary>
        public T[] Sums { get; }

        public int Done { get; set; }

        /// <summary>The sum over the pairs of blocks whose numbers add up to <paramref name="total"/>, the lesser being from 1 to below the radix.</summary>
        public void Multiply(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int total, Span<T> sum)
        {
            Transform<T> current = transform.On(ring);
            Add(current, aBlocks, a, total - 1);
            if (bBlocks != aBlocks) Add(current, bBlocks, b, total - 1);
            int count = 0;
            for (int i = 1; i < total; i = i == Radix - 1 ? Math.Max(Radix, total - Radix + 1) : i + 1)
            {
                (left[count], right[count++]) = (aBlocks[Slot(i)], bBlocks[Slot(total - i)]);
            }

            current.Products(left.AsSpan(0, count), right.AsSpan(0, count), 0, sum);
        }

        private int Slot(int block) => block < Radix ? block : Radix + (block & (Radix - 1));

        private void Add(Transform<T> current, Spectrum[] blocks, ReadOnlySpan<T> factor, int block)
        {
            ref Spectrum spectrum = ref blocks[Slot(block)];
            if (spectrum.Length == 0) spectrum = current.AllocateLasting(2 * size, 1)[0];
            current.Forward(factor.Slice(block * size, size), spectrum);
        }
    }
}
