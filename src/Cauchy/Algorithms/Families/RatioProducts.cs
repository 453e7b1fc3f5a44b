namespace Cauchy.Algorithms;

/// <summary>
/// The running products 1, q_1, q_1·q_2, ... of small fractions, in O(n) operations. A prime that divides the ring's
/// characteristic is counted instead of divided by, so each product that exists in the ring is found.
/// </summary>
internal static class RatioProducts
{
    /// <summary>The products of at least <paramref name="skipped"/> ratios.</summary>
    /// <param name="ring">The ring of the results.</param>
    /// <param name="count">The number of ratios.</param>
    /// <param name="ratio">For each index from 1 on, a nonzero top and a positive bottom.</param>
    /// <param name="skipped">How many products are left out at the start.</param>
    /// <param name="largestPrime">A bound on the primes in the bottoms.</param>
    public static T[] Of<T>(Ring<T> ring, int count, Func<int, (long, long)> ratio, int skipped, int largestPrime) =>
        ring.Characteristic.IsZero
            ? Lifts.FromRationals(ring, Exactly(Lifts.Rationals(ring), count, ratio, skipped))
            : InCharacteristic(ring, count, ratio, skipped, largestPrime);

    private static Rational[] Exactly(Ring<Rational> rationals, int count, Func<int, (long, long)> ratio, int skipped)
    {
        // The sizes are known beforehand, up to what cancels.
        double bits = 0;
        double total = 0;
        for (int i = 1; i <= count; i++)
        {
            (long top, long bottom) = ratio(i);
            bits += Math.Log2(Math.Abs((double)top) / bottom);
            total += Math.Abs(bits);
            if (BitOperations.IsPow2(i) || i == count)
                Limits.CheckBits(total / (count + 1), count + 1 - skipped);
        }

        List<Rational> products = skipped == 0 ? [1] : [];
        Rational product = 1;
        for (int i = 1; i <= count; i++)
        {
            rationals.CheckCancellation();
            (long top, long bottom) = ratio(i);
            product *= new Rational(top, bottom);
            if (i >= skipped)
                products.Add(product);
        }
        return [.. products];
    }

    private static T[] InCharacteristic<T>(
        Ring<T> ring,
        int count,
        Func<int, (long, long)> ratio,
        int skipped,
        int largestPrime
    )
    {
        int[] primes = [.. PrimesOfCharacteristic(ring, largestPrime)];
        int[] exponents = new int[primes.Length];
        T[] tops = Arrays.Uninitialized<T>(count + 1 - skipped);
        T[] bottoms = Arrays.Uninitialized<T>(tops.Length);
        T[] primePowers = Arrays.Uninitialized<T>(tops.Length);
        for (int i = 0; i <= count; i++)
        {
            ring.CheckCancellation();
            (long top, long bottom) = i == 0 ? (1, 1) : ratio(i);
            for (int j = 0; j < primes.Length; j++)
                exponents[j] += Remove(ref top, primes[j]) - Remove(ref bottom, primes[j]);

            // The first place gathers all the ratios that are skipped.
            int at = Math.Max(0, i - skipped);
            bool gathers = at == 0 && i > 0;
            tops[at] = gathers ? ring.Multiply(tops[0], ring.FromInteger(top)) : ring.FromInteger(top);
            bottoms[at] = gathers ? ring.Multiply(bottoms[0], ring.FromInteger(bottom)) : ring.FromInteger(bottom);
            if (i >= skipped)
                primePowers[at] = ProductOfPowers(ring, primes, exponents);
        }

        Tables.InvertAll<T>(ring, bottoms);
        ring.Multiply(tops, bottoms, tops);
        ring.PrefixProducts(tops);
        ring.Multiply(tops, primePowers, tops);
        return tops;
    }

    private static IEnumerable<int> PrimesOfCharacteristic<T>(Ring<T> ring, int largest)
    {
        BigInteger rest = ring.Characteristic;
        for (int p = ring.FirstNonUnit(largest); p <= largest && p <= rest; p++)
        {
            if (IntegerFactoring.Remove(ref rest, p) > 0)
                yield return p;
        }
    }

    /// <summary>Takes a prime out of a number, and returns its exponent.</summary>
    private static int Remove(ref long number, int prime)
    {
        int exponent = 0;
        for (; number % prime == 0; exponent++)
            number /= prime;
        return exponent;
    }

    private static T ProductOfPowers<T>(Ring<T> ring, int[] primes, int[] exponents)
    {
        T product = ring.One;
        for (int j = 0; j < primes.Length; j++)
        {
            T prime = ring.FromInteger(primes[j]);
            if (exponents[j] < 0)
                throw ring.NotInvertible(prime, $"{primes[j]}", ", and it divides the denominator of a coefficient.");
            product = ring.Multiply(product, ring.Raise(prime, exponents[j]));
        }
        return product;
    }
}
