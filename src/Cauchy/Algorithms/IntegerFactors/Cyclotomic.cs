namespace Cauchy.Algorithms;

/// <summary>
/// The cyclotomic factors of an integer polynomial. They are common, and split into many parts modulo every prime,
/// which is the worst case for recombination. Φ_k can divide f only if f vanishes at a root of order k modulo a prime.
/// O(n²).
/// </summary>
internal static class Cyclotomic
{
    // k/φ(k) stays below this for every k that a polynomial within the limits can need.
    private const int MostRatio = 7;
    private const uint PrimeSize = 1U << 28;

    /// <summary>Adds each k for which Φ_k divides the square-free f to the list, and returns what is left.</summary>
    public static BigInteger[] Remove(Ring<BigInteger> integers, BigInteger[] f, List<int> orders)
    {
        var rows = new WordRows(f);
        int room = ReciprocalDegree(integers, rows, f.Length);
        for (int k = 1; k < (long)MostRatio * room; k++)
        {
            int degree = PrimesOf(integers, k).Aggregate(k, (totient, p) => totient / p * (p - 1));
            if (degree > room || !VanishesAtOrder(integers, rows, k))
                continue;
            if (LongDivision.ExactQuotient(integers, f, Of(integers, k)) is not { } rest)
                continue;
            orders.Add(k);
            room -= degree;
            f = rest;
        }
        return f;
    }

    /// <summary>The orders of the factors of Φ_k(x^p), for a prime p.</summary>
    public static int[] Inflate(int k, int p) => k % p == 0 ? [k * p] : [k, k * p];

    /// <summary>Φ_k. For a new prime p, Φ_mp(x) = Φ_m(x^p)/Φ_m(x), and a repeated one only substitutes x^p.</summary>
    public static BigInteger[] Of(Ring<BigInteger> integers, int k)
    {
        BigInteger[] result = [-1, 1];
        foreach (int p in PrimesOf(integers, k))
        {
            BigInteger[] spread = Poly.SubstituteMonomial(integers, result, BigInteger.One, p);
            result = LongDivision.Quotient(integers, spread, result);
            k /= p;
        }
        return Poly.SubstituteMonomial(integers, result, BigInteger.One, k);
    }

    private static List<int> PrimesOf(Ring<BigInteger> integers, int k) =>
        IntegerFactoring.Factor(k, integers.Execution.Token).ConvertAll(each => (int)each.Prime);

    /// <summary>A bound on the degree of the cyclotomic part, which also divides the reverse of f.</summary>
    private static int ReciprocalDegree(Ring<BigInteger> integers, WordRows f, int length)
    {
        Ring<uint> field = ResidueRings.Fields(integers, length).First();
        uint[] image = f.In(field);
        return Euclid.Gcd(field, image, Poly.Reverse<uint>(field, image, image.Length)).Length - 1;
    }

    private static bool VanishesAtOrder(Ring<BigInteger> integers, WordRows f, int k)
    {
        long p = (PrimeSize / k + 1) * k + 1;
        while (!WordMath.IsPrime((ulong)p))
            p += k;
        Ring<uint> field = integers.Lend(Ring.Mod32(p));
        field.CheckCancellation();
        return Horner.At<uint>(field, f.In(field), Fourier.RootOfUnity(field, k)) == 0;
    }
}
