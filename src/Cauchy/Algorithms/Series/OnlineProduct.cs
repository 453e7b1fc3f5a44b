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

    // The sums that the levels have made ahead of time, and the first terms of both factors in reverse.
    private T[] ahead = [], aHead = [], bHead = [];

    /// <summary>The coefficient at the last index of both spans. Indices come in order, and one that was cancelled comes again.</summary>
    public T Next(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        int k = a.Length - 1;
        if (k < 2 * first)
        {
            using var scratch = Scratch.Open();
            return ring.Reduce(ring.Dot(a, scratch.Reversed(b)));
        }

        if ((k & (first - 1)) == 0) RunLevels(ring, a, b, k);
        T left = ring.Dot(aHead, b[^first..]);
        return ring.Add(ahead[k], ring.Add(left, isSquare ? left : ring.Dot(bHead, a[^first..])));
    }

    private void RunLevels(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int k)
    {
        if (aHead.Length == 0)
        {
            (aHead, bHead) = (a[..first].ToArray(), b[..first].ToArray());
            Array.Reverse(aHead);
            Array.Reverse(bHead);
        }

        for (int i = 0, size = first; k % size == 0 && k >= 2L * size; size *= levels[i++].Radix)
        {
            if (i == levels.Count) levels.Add(new Level(plainRing, size, isSquare));
            if (levels[i].Done == k) continue;
            using var scratch = Scratch.Open();
            Span<T> sum = scratch.Take<T>(2 * size);
            levels[i].Multiply(ring, a, b, k / size, sum);
            if (ahead.Length < k + 2 * size) ahead = Poly.Padded(ring, ahead, Math.Max(k + 2 * size, 2 * ahead.Length));

            // The addition must not be cancelled halfway.
            plainRing.AddTo(sum, ahead.AsSpan(k));
            levels[i].Done = k;
        }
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
            bBlocks = isSquare ? aBlocks : new Spectrum[2 * Radix];
        }

        public int Radix { get; }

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
