namespace Cauchy.Kernels;

/// <summary>
/// Cuts a length into the radices of its layers. Each layer is a pass over the data, so there are as few as can be, of
/// even sizes. The exception is a butterfly whose rows would crowd each other out of the first-level cache.
/// </summary>
/// <param name="length">A smooth length.</param>
/// <param name="largest">The largest radix that is no prime.</param>
/// <param name="width">The complex numbers in a row of the panel, or 0 if the cache is of no concern.</param>
/// <param name="firstPitch">The distance of the rows that the first layer reads, if they lie elsewhere.</param>
/// <param name="lastPitch">The same for those that the last layer writes.</param>
internal sealed class Radices(int length, int largest, int width = 0, int firstPitch = 0, int lastPitch = 0)
{
    /// <summary>The longest butterfly.</summary>
    public const int Largest = 20;

    // What a pass costs, on the scale where the arithmetic of a layer costs its radix.
    private const int PassCost = 32;

    // Complex numbers that lie a multiple of this apart share a set of the cache, which holds at least so many lines.
    private const int CachePeriod = 256;
    private const int CacheWays = 8;

    private readonly Dictionary<int, int[]> known = [];

    public static bool IsSmooth(int length)
    {
        for (int radix = 2; radix <= Thresholds.LargestFourierRadix; radix++)
        {
            while (length % radix == 0)
                length /= radix;
        }
        return length == 1;
    }

    /// <summary>Whether the rows of a butterfly stay in the cache together.</summary>
    public static bool FitsCache(int radix, long stride) =>
        stride == 0 || radix * Math.Min(stride & -stride, CachePeriod) <= CacheWays * CachePeriod;

    public static int CostOf(ReadOnlySpan<int> radices)
    {
        int cost = 0;
        foreach (int radix in radices)
            cost += PassCost + radix;
        return cost;
    }

    /// <summary>Of equal choices, that with the larger radices first, since the first layer has no roots.</summary>
    public int[] Choose() => Choose(length);

    private static bool IsPrime(int radix) => WordMath.MiddleDivisor(radix) == 1;

    private int[] Choose(int rest)
    {
        if (rest == 1)
            return [];
        if (known.TryGetValue(rest, out int[]? best))
            return best;
        for (int radix = Math.Min(rest, Thresholds.LargestFourierRadix); radix > 1; radix--)
        {
            if (rest % radix != 0 || !(IsPrime(radix) || Suits(radix, rest)))
                continue;
            int[] choice = [radix, .. Choose(rest / radix)];
            if (best is null || CostOf(choice) < CostOf(best))
                best = choice;
        }
        return known[rest] = best!;
    }

    private bool Suits(int radix, int rest) =>
        radix is 4 or 6 or 8 or 10 or 12 or 16 or 20
        && radix <= largest
        && FitsCache(radix, (long)rest / radix * width)
        && (rest < length || FitsCache(radix, (long)length / radix * firstPitch))
        && (rest > radix || FitsCache(radix, (long)length / radix * lastPitch));
}
