namespace Cauchy.Algorithms;

/// <summary>
/// Finds a denominator in x^m: one short recurrence for every m-th term, whichever is the first. The convergents of a
/// square root have one. With r weights it shows after r·m terms, where a general one of its order needs 2·r·m.
/// </summary>
internal static class Sections
{
    private const int MostWeights = 4;
    private const int LongestStep = 64;

    /// <summary>Each denominator that has the evidence, the fewest weights first. O(n) for each step.</summary>
    public static IEnumerable<(T[] Denominator, int Spare)> Find<T>(Ring<T> ring, T[] terms)
    {
        for (int count = 1; count <= MostWeights; count++)
        {
            for (int step = 2; step <= LongestStep; step++)
            {
                // The first term is often irregular, and each weight takes one equation.
                int first = count * step + 1;
                int spare = terms.Length - first - count;
                if (
                    spare >= Evidence.LeastFurtherSpare
                    && Denominator(ring, terms, count, step, first) is { } found
                    && Evidence.IsConvincing(ring, terms, spare)
                    && Denominator(ring, Evidence.Placebo(ring, terms), count, step, first) is null
                )
                {
                    yield return (found, spare);
                }
            }
        }
    }

    private static T[]? Denominator<T>(Ring<T> ring, T[] terms, int count, int step, int first)
    {
        IEnumerable<T[]> rows = Enumerable
            .Range(first, terms.Length - first)
            .Select(n => Enumerable.Range(0, count + 1).Select(j => terms[n - j * step]).ToArray());
        T[]? weights = Elimination.NullVector(ring, [.. rows.Take(count + Evidence.LeastFurtherSpare)], count + 1);
        if (weights is null || ring.IsZero(weights[0]) || !rows.All(row => ring.IsZero(ring.Dot(row, weights))))
            return null;
        return Poly.SubstituteMonomial<T>(ring, Poly.Divide<T>(ring, weights, weights[0]), ring.One, step);
    }
}
