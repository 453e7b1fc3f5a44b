namespace Cauchy.Algorithms;

/// <summary>
/// Groups a few factors by testing the sum of every subset, in one word each (Abbott, Shoup and Zimmermann,
/// "Factorization in Z[x]: the searching phase"). O(2^r) for r factors.
/// </summary>
internal sealed class SubsetSieve(int count) : Grouping(count)
{
    // The subsets that may be true factors, as bits. Complements tell nothing new, so none has the last factor.
    private List<int>? survivors;

    [MethodImpl(Loop)]
    protected override bool Learn(LogarithmicDerivatives.Coefficient coefficient, out List<int[]>? groups)
    {
        ulong[] fractions = Array.ConvertAll(coefficient.Fractions(64), fraction => (ulong)fraction);

        // Each truncated fraction errs by less than 1.
        ulong tolerance = (1UL << Math.Max(0, 64 - coefficient.SpareBits)) + (ulong)Count;
        int before = survivors?.Count ?? int.MaxValue;
        survivors = survivors?.FindAll(subset => Sum(fractions, subset) + tolerance <= 2 * tolerance)
            ?? Passing(fractions, tolerance);
        groups = Classes(Count, (i, j) => survivors.TrueForAll(subset => ((subset >> i ^ subset >> j) & 1) == 0));
        return survivors.Count < before;
    }

    private static ulong Sum(ulong[] fractions, int subset)
    {
        ulong sum = 0;
        for (; subset != 0; subset &= subset - 1)
            sum += fractions[BitOperations.TrailingZeroCount(subset)];
        return sum;
    }

    /// <summary>The subsets whose sum is within the tolerance of an integer.</summary>
    [MethodImpl(Loop)]
    private List<int> Passing(ulong[] fractions, ulong tolerance)
    {
        using var scratch = Scratch.Open();
        Span<ulong> sums = scratch.Take<ulong>(1 << (Count - 1));
        sums[0] = tolerance;
        List<int> passed = [];
        for (int subset = 1; subset < sums.Length; subset++)
        {
            sums[subset] = sums[subset & (subset - 1)] + fractions[BitOperations.TrailingZeroCount(subset)];
            if (sums[subset] <= 2 * tolerance)
                passed.Add(subset);
        }
        return passed;
    }
}
