namespace Cauchy.Algorithms;

/// <summary>
/// Solves g[k] = step(k, g[k] + f[1]·g[k−1] + f[2]·g[k−2] + ...) in place, for k = 0, 1, ... With t nonzero terms in f
/// this takes O(n·t), and otherwise O(M(n) log n) by van der Hoeven's semi-relaxed product. It adds the same terms as
/// the plain recurrence, so it is as stable, and never forms an inverse series that is larger than the result.
/// </summary>
internal static class OnlineSolver
{
    /// <summary>f[0] is ignored. A null step multiplies by scales[k], or is the identity if there are none.</summary>
    [MethodImpl(Inline)]
    public static void Solve<T>(
        Ring<T> ring,
        ReadOnlySpan<T> f,
        Span<T> g,
        Func<int, T, T>? step,
        ReadOnlySpan<T> scales = default
    )
    {
        ReadOnlySpan<T> tail = f.Window(1, g.Length - 1);
        int block = ring.Thresholds.RecurrenceBlock ?? ring.Thresholds.SeriesBase;
        if (step is not null || tail.Length >= block || !ring.TryRecur(tail, scales, g))
            InBlocks(ring, ring.Trim(tail), g, step, scales, block);
    }

    public static bool IsSparse<T>(Ring<T> ring, ReadOnlySpan<T> tail) =>
        ring.CountNonzero(tail, ring.Thresholds.SparseTerms) <= ring.Thresholds.SparseTerms;

    /// <summary>
    /// Whether to gather the nonzero terms, in place of a dense recurrence that reaches this far back. Over a few
    /// blocks, a ring's own loop is quicker however many terms are zero.
    /// </summary>
    public static bool PaysToGather<T>(Ring<T> ring, ReadOnlySpan<T> tail, int reach) =>
        reach >= Thresholds.DenseBlocks * (ring.Thresholds.RecurrenceBlock ?? 0) && IsSparse(ring, tail);

    /// <summary>Now and then, stops a recurrence that was cancelled or whose numbers outgrow the limits.</summary>
    [MethodImpl(Inline)]
    public static void Watch<T>(Ring<T> ring, ReadOnlySpan<T> g, int k)
    {
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>() && (k & 1023) != 1023)
            return;
        ring.CheckCancellation();
        ring.CheckGrowth(g[k], g.Length - k);
    }

    private static void InBlocks<T>(
        Ring<T> ring,
        ReadOnlySpan<T> tail,
        Span<T> g,
        Func<int, T, T>? step,
        ReadOnlySpan<T> scales,
        int block
    )
    {
        using var scratch = Scratch.Open();
        if (PaysToGather(ring, tail, tail.Length))
        {
            var terms = new SparseTerms<T>(ring, tail, scratch);
            for (int k = 0; k < g.Length; k++)
                Settle(ring, g, k, ring.Dot(terms.Values, terms.Gather(g, k)), step, scales);
            return;
        }
        Span<T> reversed = scratch.Reversed(tail.Window(0, block));
        Span<T> carry = scratch.Take<T>(Math.Min(g.Length / 2, tail.Length));
        for (int start = 0; start < g.Length; start += block)
        {
            // The last 2^j blocks reach the next 2^j, for the largest such power in the count of finished blocks.
            int done = start / block;
            int reach = Math.Min(tail.Length, (done & -done) * block);
            int count = Math.Min(reach, g.Length - start);
            if (count > 0)
            {
                ring.Product(g.Slice(start - reach, reach), tail, reach - 1, carry[..count]);
                ring.AddTo(carry[..count], g[start..]);
            }

            int length = Math.Min(block, g.Length - start);
            if (
                step is null
                && ring.TryRecur(tail.Window(0, block - 1), scales.Window(start, length), g.Slice(start, length))
            )
            {
                continue;
            }
            for (int k = start; k < start + length; k++)
            {
                int terms = Math.Min(k - start, reversed.Length);
                Settle(ring, g, k, ring.Dot(reversed[^terms..], g.Slice(k - terms, terms)), step, scales);
            }
        }
    }

    [MethodImpl(Inline)]
    private static void Settle<T>(Ring<T> ring, Span<T> g, int k, T sum, Func<int, T, T>? step, ReadOnlySpan<T> scales)
    {
        sum = ring.Add(g[k], sum);
        if (step is not null)
            g[k] = step(k, sum);
        else
            g[k] = scales.IsEmpty ? sum : ring.Multiply(sum, scales[k]);
        Watch(ring, g, k);
    }
}
