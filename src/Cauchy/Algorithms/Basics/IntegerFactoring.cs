namespace Cauchy.Algorithms;

/// <summary>Trial division, perfect powers, and Pollard's rho in Brent's form with a bounded number of steps.</summary>
internal static class IntegerFactoring
{
    private const int TrialBits = 12;
    private const int TrialLimit = 1 << TrialBits;
    private const int StepsPerGcd = 128;

    // Enough to find a factor of about 40 bits, within a few seconds.
    private const long WorkLimit = 1L << 24;

    /// <summary>The primes in ascending order.</summary>
    public static List<(BigInteger Prime, int Exponent)> Factor(BigInteger n, CancellationToken token)
    {
        List<(BigInteger Prime, int Exponent)> factors = [];
        BigInteger rest = n;
        int trial = 2;
        while (!rest.IsOne)
        {
            while (trial < TrialLimit && !(rest % trial).IsZero)
                trial++;
            BigInteger prime = trial < TrialLimit ? trial : LargePrimeOf(rest, token) ?? throw TooHard(n);
            factors.Add((prime, Remove(ref rest, prime)));
        }
        factors.Sort();
        return factors;
    }

    /// <summary>Divides by the prime as often as possible, and says how often.</summary>
    public static int Remove(ref BigInteger value, BigInteger prime)
    {
        if (!(value % prime).IsZero)
            return 0;
        int exponent = 2 * Remove(ref value, prime * prime);
        if (!(value % prime).IsZero)
            return exponent;
        value /= prime;
        return exponent + 1;
    }

    private static ArgumentException TooHard(BigInteger n) =>
        new($"The modulus {Ring<int>.Brief(n)} cannot be factored quickly, and roots modulo it need its factors.");

    private static BigInteger? LargePrimeOf(BigInteger n, CancellationToken token)
    {
        if (Primality.IsPrime(n, token))
            return n;
        BigInteger? divisor = PerfectRoot(n, token) ?? Rho(n, token);
        return divisor is null ? null : LargePrimeOf(divisor.Value, token);
    }

    private static BigInteger? PerfectRoot(BigInteger n, CancellationToken token)
    {
        for (int k = 2; k <= n.GetBitLength() / TrialBits; k++)
        {
            if (!WordMath.IsPrime((ulong)k))
                continue;
            BigInteger root = BigMath.Root(n, k, token);
            if (BigMath.Pow(root, k, token) == n)
                return root;
        }
        return null;
    }

    private static BigInteger? Rho(BigInteger n, CancellationToken token)
    {
        long limbs = Limbs.CountOf(n);
        long stepsLeft = WorkLimit / Math.Max(2, limbs * limbs);
        for (int increment = 1; stepsLeft > 0; increment++)
        {
            BigInteger factor = Walk(n, increment, ref stepsLeft, token);
            if (!factor.IsOne && factor != n)
                return factor;
        }
        return null;
    }

    /// <summary>Follows x ← x² + increment until it cycles modulo a divisor of n, and returns that; or 1.</summary>
    private static BigInteger Walk(BigInteger n, int increment, ref long stepsLeft, CancellationToken token)
    {
        BigInteger anchor = 2;
        BigInteger x = 2;
        BigInteger product = 1;
        BigInteger factor = 1;
        for (long i = 1; factor.IsOne && stepsLeft > 0; i++, stepsLeft--)
        {
            token.ThrowIfCancellationRequested();
            x = (x * x + increment) % n;
            product = product * (x - anchor) % n;

            // Later walks check every step, in case all the factors fell into one batch.
            if (i % StepsPerGcd == 0 || increment > 1)
                factor = BigMath.Gcd(product, n, token);
            if (BitOperations.IsPow2(i))
                anchor = x;
        }
        return factor;
    }
}
