namespace Cauchy.Kernels;

/// <summary>
/// The primes between 2^29 and 2^30, in the order in which integers are taken modulo them: those with the most factors
/// 2 in p − 1, and so with the longest transforms, come first.
/// </summary>
internal static class WordPrimes
{
    public const uint Least = 1U << 29;

    /// <summary>A little more than the bit of the sign, which keeps the rounding in the recovery safe.</summary>
    public const double SignBits = 1.01;

    private const int MostTwos = 26;

    private static readonly Lock Growth = new();
    private static volatile Table known = new([], [0]);
    private static int twos = MostTwos;
    private static uint candidate = FirstCandidate(MostTwos);

    public static ReadOnlySpan<uint> Range(int first, int count) =>
        WithAtLeast(first + count).Primes.AsSpan(first, count);

    /// <summary>How many primes from this one on recover an integer of either sign up to 2^bits.</summary>
    [MethodImpl(Inline)]
    public static int CountFor(double bits, int first = 0)
    {
        bits = Math.Max(bits, 0) + SignBits;
        double[] sums = WithAtLeast(first + (int)(bits / 29) + 1).BitSums;
        int end = first + (int)(bits / 30) + 1;
        while (sums[end] - sums[first] < bits)
            end++;
        return end - first;
    }

    private static uint FirstCandidate(int twos) => (1U << 30) - (1U << twos) + 1;

    [MethodImpl(Inline)]
    private static Table WithAtLeast(int count) =>
        known is var table && table.Primes.Length >= count ? table : Grow(count);

    private static Table Grow(int count)
    {
        lock (Growth)
        {
            Table old = known;
            if (old.Primes.Length >= count)
                return old;
            count = Math.Max(count, old.Primes.Length + old.Primes.Length / 4);
            var table = new Table(new uint[count], new double[count + 1]);
            old.Primes.CopyTo(table.Primes, 0);
            old.BitSums.CopyTo(table.BitSums, 0);
            for (int i = old.Primes.Length; i < count; i++)
            {
                table.Primes[i] = Next();
                table.BitSums[i + 1] = table.BitSums[i] + Math.Log2(table.Primes[i]);
            }
            known = table;
            return table;
        }
    }

    private static uint Next()
    {
        while (twos > 0)
        {
            uint p = candidate;
            candidate -= 2U << twos;
            if (candidate < Least)
                candidate = FirstCandidate(--twos);
            if (WordMath.IsPrime(p))
                return p;
        }
        throw new ArgumentException("The numbers are too large: there are not enough word-size primes for them.");
    }

    /// <summary>The first primes, and the logarithm of the product of each number of them.</summary>
    private sealed record Table(uint[] Primes, double[] BitSums);
}
