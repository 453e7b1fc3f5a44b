namespace Cauchy.Algorithms;

/// <summary>
/// The cyclotomic factors of an integer polynomial. They are common, and split into many parts modulo every prime,
/// which is the worst case for recombination. Candidates are sieved modulo a prime, in O(n²) additions.
/// </summary>
internal static class Cyclotomic
{
    // k/φ(k) stays below this for every k that a polynomial within the limits can need.
    private const int MostRatio = 7;

    private const uint SievePrime = 1_000_003;

    /// <summary>
    /// Adds each k for which Φ_k divides the primitive square-free f to the list, and returns what is left.
    /// </summary>
    public static BigInteger[] Remove(Ring<BigInteger> integers, BigInteger[] f, List<int> orders)
    {
        // The cyclotomic part also divides the reverse of f.
        var field = SmallModulusArithmetic.Of(integers, SievePrime);
        uint[] image = Lifts.FromIntegers(field.Ring, f);
        uint[] shared = field.Gcd(image, Poly.Reverse<uint>(field.Ring, image, image.Length));
        int room = shared.Length - 1;
        for (int k = 1; k < (long)MostRatio * room; k++)
        {
            List<int> primes = PrimesOf(integers, k);
            int degree = primes.Aggregate(k, (totient, p) => totient / p * (p - 1));
            if (degree > room || !VanishesAtOrder(field.Ring, shared, k, primes))
                continue;
            if (LongDivision.ExactQuotient(integers, f, ClassicalPolynomials.Cyclotomic(integers, k)) is not { } rest)
                continue;
            orders.Add(k);
            room -= degree;
            f = rest;
        }
        return f;
    }

    /// <summary>The orders of the factors of Φ_k(x^p), for a prime p.</summary>
    public static int[] Inflate(int k, int p) => k % p == 0 ? [k * p] : [k, k * p];

    private static List<int> PrimesOf(Ring<BigInteger> integers, int k) =>
        IntegerFactoring.Factor(k, integers.Execution.Token).ConvertAll(each => (int)each.Prime);

    /// <summary>Φ_k divides f just if x^k − 1 divides f times x^(k/p) − 1 for each prime p of k.</summary>
    private static bool VanishesAtOrder(Ring<uint> field, uint[] f, int k, List<int> primes)
    {
        field.CheckCancellation();
        uint[] folded = new uint[k];
        for (int start = 0; start < f.Length; start += k)
            field.AddTo(f.Window(start, k), folded);
        foreach (int p in primes)
        {
            uint[] rotated = [.. folded.AsSpan(k / p), .. folded.AsSpan(0, k / p)];
            field.SubtractFrom(rotated, folded);
        }
        return field.Valuation(folded) == k;
    }
}
