namespace Cauchy.Algorithms;

/// <summary>Trial division, perfect powers, and Pollard's rho in Brent's form with a bounded number of steps.</summary>
internal static class IntegerFactoring
{
    private const int TrialLimit = 1 << 12, Batch = 128;

    // Enough to find a factor of about 40 bits, within a few seconds.
    private const long WorkLimit = 1L << 24;

    /// <summary>The primes in ascending order.</summary>
    public static List<(BigInteger Prime, int Exponent)> Factor(BigInteger n, CancellationToken token)
    {
        List<(BigInteger Prime, int Exponent)> factors = [];
        BigInteger rest = n;
        for (int trial = 2; !rest.IsOne;)
        {
            while (trial < TrialLimit && !(rest % trial).IsZero) trial++;
            BigInteger prime = trial < TrialLimit ? trial : rest;
            while (trial >= TrialLimit && !Primality.IsPrime(prime, token))
            {
                prime = PerfectRoot(prime, token) ?? Rho(prime, token)
                    ?? throw new ArgumentException($"The modulus {Ring<int>.Brief(n)} cannot be factored quickly, and roots modulo it need its factors.");
            }
            factors.Add((prime, Remove(ref rest, prime)));
        }
        factors.Sort();
        return factors;
    }

    /// <summary>Divides by the prime as often as possible, and says how often.</summary>
    public static int Remove(ref BigInteger value, BigInteger prime)
    {
        if (!(value % prime).IsZero) return 0;
        int exponent = 2 * Remove(ref value, prime * prime);
        if (!(value % prime).IsZero) return exponent;
        value /= prime;
        return exponent + 1;
    }

    private static BigInteger? PerfectRoot(BigInteger n, CancellationToken token)
    {
        for (int k = 2; k <= n.GetBitLength() / 12; k++)
        {
            if (WordMath.IsPrime((ulong)k) && BigMath.Root(n, k, token) is var root && BigMath.Pow(root, k, token) == n) return root;
        }
        return null;
    }

    private static BigInteger? Rho(BigInteger n, CancellationToken token)
    {
        long limbs = Limbs.CountOf(n), steps = WorkLimit / Math.Max(2, limbs * limbs);
        for (int c = 1; steps > 0; c++)
        {
            (BigInteger anchor, BigInteger x, BigInteger product, BigInteger factor) = (2, 2, 1, 1);
            for (long i = 1; factor.IsOne && steps-- > 0; i++)
            {
                x = (x * x + c) % n;
                product = product * (x - anchor) % n;

                // Later attempts check every step, in case all the factors fell into one batch.
                if (i % Batch == 0 || c > 1) factor = BigMath.Gcd(product, n, token);
                if (BitOperations.IsPow2(i)) anchor = x;
                token.ThrowIfCancellationRequested();
            }
            if (!factor.IsOne && factor != n) return factor;
        }
        return null;
    }
}
