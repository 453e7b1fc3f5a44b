namespace Cauchy.Algorithms;

/// <summary>
/// Pólya's cycle construction. For the cycles C of f, x·C′ is the sum of φ(k)·g(x^k) over k ≥ 1, where
/// g = x·f′/(1 − f). O(n log n).
/// </summary>
internal static class Necklaces
{
    /// <summary>The terms of C′, from as many of f′/(1 − f).</summary>
    public static T[] Derivative<T>(Ring<T> ring, T[] slopes)
    {
        int n = slopes.Length;
        T[] sums = Poly.Padded(ring, [], n);

        // Each index is the sum of the totients of its divisors, so taking those off leaves its own.
        int[] totients = [.. Enumerable.Range(0, n + 1)];
        for (int k = 1; k <= n; k++)
        {
            ring.CheckCancellation();
            T weight = ring.FromInteger(totients[k]);
            for (int j = 1; j <= n / k; j++)
            {
                if (j > 1)
                    totients[j * k] -= totients[k];
                T term = ring.Nested is { } nested ? nested.AtPowers(slopes[j - 1], k) : slopes[j - 1];
                sums[j * k - 1] = ring.Add(sums[j * k - 1], ring.Multiply(weight, term));
            }
        }

        return sums;
    }
}
