namespace Cauchy.Algorithms;

/// <summary>
/// The cyclotomic factors of an integer polynomial. They are common, and split into many parts modulo every prime,
/// which is the worst case for a search among subsets. Φ_k can divide f only if f vanishes at a root of order k modulo
/// a prime. O(n²).
/// </summary>
internal static class Cyclotomic
{
    // k/φ(k) stays below this for every k that a polynomial within the limits can need.
    private const int MostRatio = 7;
    private const ulong PrimeSize = 1UL << 40;

    /// <summary>Adds the cyclotomic factors of a square-free f to the list, and returns what is left.</summary>
    public static BigInteger[] Remove(Ring<BigInteger> integers, BigInteger[] f, List<BigInteger[]> factors)
    {
        for (int k = 1; k < MostRatio * (f.Length - 1L); k++)
        {
            List<int> primes = IntegerFactoring.Factor(k, integers.Execution.Token).ConvertAll(each => (int)each.Prime);
            int degree = primes.Aggregate(k, (totient, p) => totient / p * (p - 1));
            if (degree >= f.Length || !VanishesAtOrder(integers, f, k))
                continue;

            BigInteger[] candidate = Of(integers, k, primes);
            if (LongDivision.ExactQuotient(integers, f, candidate) is not { } rest)
                continue;
            factors.Add(candidate);
            f = rest;
        }
        return f;
    }

    private static bool VanishesAtOrder(Ring<BigInteger> integers, BigInteger[] f, int k)
    {
        ulong p = PrimeSize / (ulong)k * (ulong)k + 1;
        while (!WordMath.IsPrime(p))
            p += (ulong)k;
        Ring<ulong> field = integers.Lend(Ring.Mod64(p));
        field.CheckCancellation();
        return Horner.At<ulong>(field, Lifts.FromIntegers(field, f), Fourier.RootOfUnity(field, k)) == 0;
    }

    // Φ_mp(x) = Φ_m(x^p)/Φ_m(x) for a new prime p, and a repeated prime only substitutes x^p.
    private static BigInteger[] Of(Ring<BigInteger> integers, int k, List<int> primes)
    {
        BigInteger[] result = [-1, 1];
        foreach (int p in primes)
        {
            BigInteger[] spread = Poly.SubstituteMonomial(integers, result, BigInteger.One, p);
            result = LongDivision.Quotient(integers, spread, result);
            k /= p;
        }
        return Poly.SubstituteMonomial(integers, result, BigInteger.One, k);
    }
}
