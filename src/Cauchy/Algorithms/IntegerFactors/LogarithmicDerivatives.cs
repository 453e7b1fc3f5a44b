namespace Cauchy.Algorithms;

/// <summary>
/// The coefficients of f·g′/g for each p-adic factor g of f. They add up when factors are multiplied, and are small
/// integers for a true factor (Belabas, van Hoeij, Klüners and Steel, "Factoring polynomials over global fields"). The
/// smallest are at the two ends, and come one at a time by long division.
/// </summary>
internal sealed class LogarithmicDerivatives(PrimePower precision, BigInteger[] f, List<BigInteger[]> factors)
{
    // A coefficient with fewer bits to spare tells the lattice nothing.
    private const int LeastSpareBits = 6;

    // The low end needs an inversion for each factor, so it must offer this many more bits.
    private const int InversionBits = 8;

    private readonly Ring<BigInteger> ring = precision.Ring;

    /// <summary>The bits that a modulus needs before any coefficient tells something.</summary>
    public static double LeastBits(double[] bounds) => Math.Min(bounds[1], bounds[^2]) + LeastSpareBits;

    /// <summary>
    /// The coefficients, roughly from the best, given <see cref="BoundBits"/>. Those of the low end are taken from the
    /// top of the reversed polynomials.
    /// </summary>
    public IEnumerable<Coefficient> Coefficients(double[] bounds)
    {
        double room = ring.Modulus.GetBitLength() - 1;
        Quotients? top = null;
        Quotients? bottom = null;

        // The first coefficient from either end only tells the degree.
        for (int low = 1, high = f.Length - 2; low <= high; )
        {
            bool topTells = room - bounds[high] >= LeastSpareBits;
            bool takesTop = topTells && bounds[high] <= bounds[low] + InversionBits;
            int spareBits = (int)Math.Floor(room - bounds[takesTop ? high-- : low++]);
            if (spareBits < LeastSpareBits)
                yield break;
            Quotients end = takesTop
                ? top ??= new(ring, f, factors)
                : bottom ??= new(ring, Reverse(f), factors.ConvertAll(g => precision.Monic(Reverse(g))));
            yield return new(ring, end.Next(), spareBits);
        }
    }

    /// <summary>
    /// For a root α, coefficient j of f/(x − α) is both the sum of f[i]·α^(i−j−1) over i &gt; j and minus that over
    /// i ≤ j. In one of the two, no term exceeds the Newton polygon of f at j + 1. There are at most n terms and n
    /// roots, which gives the bound at index j + 1.
    /// </summary>
    public static double[] BoundBits(BigInteger[] f)
    {
        double termBits = 2 * Math.Log2(f.Length);
        double[] bounds = Array.ConvertAll(f, value => Limbs.BitsOf(value) + termBits);
        NewtonPolygon.Fill(bounds);
        return bounds;
    }

    private static BigInteger[] Reverse(BigInteger[] a) => [.. Enumerable.Reverse(a)];

    /// <summary>One coefficient for all the factors. A true factor's is this many bits below the modulus.</summary>
    public readonly record struct Coefficient(Ring<BigInteger> Ring, BigInteger[] Residues, int SpareBits)
    {
        /// <summary>The leading bits of each residue divided by the modulus.</summary>
        public BigInteger[] Fractions(int bits)
        {
            var fractions = new BigInteger[Residues.Length];
            for (int i = 0; i < fractions.Length; i++)
                fractions[i] = BigMath.Quotient(Residues[i] << bits, Ring.Modulus, Ring.Execution.Token);
            return fractions;
        }
    }

    /// <summary>The terms of f·g′/g from the top, for each monic g.</summary>
    private sealed class Quotients(Ring<BigInteger> ring, BigInteger[] f, List<BigInteger[]> factors)
    {
        private readonly List<BigInteger[]> terms =
        [
            [.. factors.ConvertAll(g => (g.Length - 1) * f[^1])],
        ];

        public BigInteger[] Next()
        {
            int k = terms.Count;
            var next = new BigInteger[factors.Count];
            for (int j = 0; j < next.Length; j++)
            {
                ring.CheckCancellation();
                BigInteger[] g = factors[j];
                int degree = g.Length - 1;
                BigInteger sum = degree * f[^(k + 1)];
                for (int i = 1; i <= Math.Min(k, degree); i++)
                    sum += BigMath.Multiply(g[degree - i], (degree - i) * f[^(k - i + 1)] - terms[k - i][j]);
                next[j] = ring.Reduce(sum);
            }
            terms.Add(next);
            return next;
        }
    }
}
