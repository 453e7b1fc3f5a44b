using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Classical sequences in bulk. Each costs O(M(n)) modulo a number where the numbers up to n are units, and the stated
/// amount elsewhere. In floating point they are the exact values, rounded.
/// </summary>
public static class CountingExtensions
{
    /// <summary>B(0), ..., B(count − 1): the numbers of ways to split a set. O(M(n) log n).</summary>
    public static T[] BellNumbers<T>(this Ring<T> ring, int count, CancellationToken cancellationToken = default) =>
        Compute(
            ring,
            Count(count),
            r => CountingSequences.Bell(r, count),
            z => z.BellNumbers(count),
            cancellationToken
        );

    /// <summary>B(0), ..., B(count − 1), with B(1) = −1/2. O(M(n)).</summary>
    /// <exception cref="NotInvertibleException">A denominator is not a unit.</exception>
    public static T[] BernoulliNumbers<T>(
        this Ring<T> ring,
        int count,
        CancellationToken cancellationToken = default
    ) => Compute(ring, Count(count), r => r.Methods().BernoulliNumbers(count), null, cancellationToken);

    /// <summary>p(0), ..., p(count − 1): the numbers of ways to write a number as a sum. O(M(n)).</summary>
    public static T[] PartitionNumbers<T>(
        this Ring<T> ring,
        int count,
        CancellationToken cancellationToken = default
    ) =>
        Compute(
            ring,
            Count(count),
            r => CountingSequences.Partitions(r, count),
            z => z.PartitionNumbers(count),
            cancellationToken
        );

    /// <summary>s(n, 0), ..., s(n, n): the signed Stirling numbers of the first kind. O(M(n) log n).</summary>
    public static T[] StirlingFirstKindRow<T>(
        this Ring<T> ring,
        int n,
        CancellationToken cancellationToken = default
    ) =>
        Compute(
            ring,
            Count(n) + 1,
            r => CountingSequences.FirstKindRow(r, n),
            z => z.StirlingFirstKindRow(n),
            cancellationToken
        );

    /// <summary>S(n, 0), ..., S(n, n): the Stirling numbers of the second kind. O(M(n) log n).</summary>
    public static T[] StirlingSecondKindRow<T>(
        this Ring<T> ring,
        int n,
        CancellationToken cancellationToken = default
    ) =>
        Compute(
            ring,
            Count(n) + 1,
            r => CountingSequences.SecondKindRow(r, n),
            z => z.StirlingSecondKindRow(n),
            cancellationToken
        );

    /// <summary>
    /// s(k, k), s(k + 1, k), ...: <paramref name="count"/> signed Stirling numbers of the first kind. O(k·count).
    /// </summary>
    public static T[] StirlingFirstKindColumn<T>(
        this Ring<T> ring,
        int k,
        int count,
        CancellationToken cancellationToken = default
    ) =>
        Compute(
            ring,
            Count(count),
            r => CountingSequences.FirstKindColumn(r, Count(k), count),
            z => z.StirlingFirstKindColumn(k, count),
            cancellationToken
        );

    /// <summary>
    /// S(k, k), S(k + 1, k), ...: <paramref name="count"/> Stirling numbers of the second kind. O(M(k) log k +
    /// M(count)).
    /// </summary>
    public static T[] StirlingSecondKindColumn<T>(
        this Ring<T> ring,
        int k,
        int count,
        CancellationToken cancellationToken = default
    ) =>
        Compute(
            ring,
            Count(count),
            r => CountingSequences.SecondKindColumn(r, Count(k), count),
            z => z.StirlingSecondKindColumn(k, count),
            cancellationToken
        );

    /// <summary>
    /// For each total below <paramref name="count"/>, the number of subsets of the sizes that add up to it. One product
    /// for each distinct size.
    /// </summary>
    /// <exception cref="ArgumentException">A size is negative.</exception>
    public static T[] SubsetSumCounts<T>(
        this Ring<T> ring,
        ReadOnlySpan<int> sizes,
        int count,
        CancellationToken cancellationToken = default
    )
    {
        if (sizes.ContainsAnyInRange(int.MinValue, -1))
            throw new ArgumentException("A size is negative.", nameof(sizes));
        int[] all = sizes.ToArray();
        return Compute(
            ring,
            Count(count),
            r => CountingSequences.SubsetSums(r, all, count),
            z => z.SubsetSumCounts(all, count),
            cancellationToken
        );
    }

    private static T[] Compute<T>(
        Ring<T> ring,
        int count,
        Func<Ring<T>, T[]> directly,
        Func<Ring<BigInteger>, BigInteger[]>? overIntegers,
        CancellationToken token
    )
    {
        ring = NotNull(ring).Until(token);
        if (Limits.CheckLength(count) == 0)
            return [];
        if (overIntegers is not null && ring.Methods().CountsOverIntegers)
            return Array.ConvertAll(overIntegers(Lifts.Integers(ring)), ring.FromInteger);
        return Export(ring, Poly.Padded(ring, directly(ring), count));
    }
}
