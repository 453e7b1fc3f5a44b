namespace Cauchy.Algorithms;

/// <summary>
/// The coefficients of f·g′/g for each p-adic factor g of f. They add up when factors are multiplied, and are small
/// integers for a true factor (Belabas, van Hoeij, Klüners and Steel, "Factoring polynomials over global fields"). The
/// smallest are at the two ends, and come one at a time from Newton's identities.
/// </summary>
internal sealed class LogarithmicDerivatives(Ring<BigInteger> ring, BigInteger[] f, List<BigInteger[]> factors)
{
    // A coefficient with fewer bits to spare tells the lattice nothing.
    private const int LeastSpareBits = 6;

    public BigInteger Modulus => ring.Modulus;

    /// <summary>The bits that a modulus needs before any coefficient tells something.</summary>
    public static double LeastBits(BigInteger[] f)
    {
        double[] bounds = BoundBits(f);
        return Math.Min(bounds[1], bounds[^2]) + LeastSpareBits;
    }

    /// <summary>
    /// One coefficient for all the factors, and the bits by which the modulus exceeds that of any true factor. The best
    /// come first. Those of the low end are taken from the top of the reversed polynomials.
    /// </summary>
    public IEnumerable<(BigInteger[] Residues, int SpareBits)> Coefficients()
    {
        double[] bounds = BoundBits(f);
        using IEnumerator<BigInteger[]> fromTop = FromTop(f, factors).GetEnumerator();
        using IEnumerator<BigInteger[]> fromBottom = FromTop(Reverse(f), factors.Select(MonicReverse)).GetEnumerator();

        // The first coefficient from either end only tells the degree.
        for (int low = 1, high = f.Length - 2; low <= high; )
        {
            bool takesTop = bounds[high] <= bounds[low];
            int spareBits = (int)(Modulus.GetBitLength() - 1 - Math.Ceiling(bounds[takesTop ? high-- : low++]));
            if (spareBits < LeastSpareBits)
                yield break;
            IEnumerator<BigInteger[]> end = takesTop ? fromTop : fromBottom;
            end.MoveNext();
            yield return (end.Current, spareBits);
        }
    }

    /// <summary>
    /// For a root α, coefficient j of f/(x − α) is both the sum of f[i]·α^(i−j−1) over i &gt; j and minus that over
    /// i ≤ j. In one of the two, no term exceeds the Newton polygon of f at j + 1. There are at most n terms and n
    /// roots, which gives the bound at index j + 1.
    /// </summary>
    private static double[] BoundBits(BigInteger[] f)
    {
        double termBits = 2 * Math.Log2(f.Length);
        return Array.ConvertAll(NewtonPolygon(Array.ConvertAll(f, Limbs.BitsOf)), height => height + termBits);
    }

    /// <summary>The least concave function above the heights.</summary>
    private static double[] NewtonPolygon(long[] heights)
    {
        List<int> corners = [];
        for (int i = 0; i < heights.Length; i++)
        {
            while (corners.Count > 1 && Slope(corners[^2], corners[^1]) <= Slope(corners[^1], i))
                corners.RemoveAt(corners.Count - 1);
            corners.Add(i);
        }

        double[] polygon = new double[heights.Length];
        for (int k = 1; k < corners.Count; k++)
        {
            int left = corners[k - 1];
            for (int i = left; i <= corners[k]; i++)
                polygon[i] = heights[left] + (i - left) * Slope(left, corners[k]);
        }
        return polygon;

        double Slope(int from, int to) => (double)(heights[to] - heights[from]) / (to - from);
    }

    private static BigInteger[] Reverse(BigInteger[] a) => [.. Enumerable.Reverse(a)];

    private BigInteger[] MonicReverse(BigInteger[] g) => Poly.Monic(ring, Reverse(g));

    /// <summary>g′/g is the sum of s[k]/x^(k+1), where s[k] sums the k-th powers of the roots of g.</summary>
    private IEnumerable<BigInteger[]> FromTop(BigInteger[] whole, IEnumerable<BigInteger[]> monicFactors)
    {
        BigInteger[][] parts = [.. monicFactors];
        BigInteger[][] powerSums = Array.ConvertAll(parts, g => new BigInteger[] { g.Length - 1 });
        for (int k = 1; k < whole.Length; k++)
        {
            var residues = new BigInteger[parts.Length];
            for (int i = 0; i < parts.Length; i++)
            {
                powerSums[i] = [.. powerSums[i], NextPowerSum(parts[i], powerSums[i])];
                residues[i] = ring.Reduce(Dot(whole.AsSpan(whole.Length - 1 - k), powerSums[i]));
            }
            yield return residues;
        }
    }

    private BigInteger NextPowerSum(BigInteger[] g, BigInteger[] sums)
    {
        int degree = g.Length - 1;
        int k = sums.Length;
        int terms = Math.Min(degree, k - 1);
        BigInteger sum = Dot(g.AsSpan(degree - terms, terms), sums.AsSpan(k - terms));
        return ring.Reduce(-(k <= degree ? sum + k * g[degree - k] : sum));
    }

    private BigInteger Dot(ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b) =>
        BigMath.Dot(a, b, ring.Execution.Token);
}
