namespace Cauchy.Algorithms;

/// <summary>
/// The running products 1, q_1, q_1·q_2, ... of small fractions, in O(n) operations. A prime that divides the ring's
/// characteristic is counted instead of divided by, so each product that exists in the ring is found.
/// </summary>
internal static class RatioProducts
{
    /// <summary>The products of at least <paramref name="skipped"/> ratios.</summary>
    /// <param name="ring">The ring of the results.</param>
    /// <param name="ratios">Nonzero tops, and positive bottoms.</param>
    /// <param name="skipped">How many products are left out at the start.</param>
    /// <param name="largestPrime">A bound on the primes in the bottoms.</param>
    public static T[] Of<T>(Ring<T> ring, (long Top, long Bottom)[] ratios, int skipped, int largestPrime) =>
        ring.Characteristic.IsZero
            ? Lifts.FromRationals(ring, Exactly(Lifts.Rationals(ring), ratios, skipped))
            : InCharacteristic(ring, ratios, skipped, largestPrime);

    private static Rational[] Exactly(Ring<Rational> rationals, (long Top, long Bottom)[] ratios, int skipped)
    {
        // The sizes are known beforehand, up to what cancels.
        double bits = 0;
        double total = 0;
        foreach ((long top, long bottom) in ratios)
        {
            bits += Math.Log2(Math.Abs((double)top) / bottom);
            total += Math.Abs(bits);
        }

        Limits.CheckBits(total / (ratios.Length + 1), ratios.Length + 1 - skipped);
        List<Rational> products = skipped == 0 ? [1] : [];
        Rational product = 1;
        for (int i = 0; i < ratios.Length; i++)
        {
            rationals.CheckCancellation();
            product *= new Rational(ratios[i].Top, ratios[i].Bottom);
            if (i + 1 >= skipped)
                products.Add(product);
        }

        return [.. products];
    }

    private static T[] InCharacteristic<T>(
        Ring<T> ring,
        (long Top, long Bottom)[] ratios,
        int skipped,
        int largestPrime
    )
    {
        (long Top, long Bottom)[] units = [(1, 1), .. ratios];
        (int Prime, int[] Exponents)[] removed =
        [
            .. PrimesOfCharacteristic(ring, largestPrime).Select(prime => (prime, Remove(units, prime))),
        ];
        T[] tops = Array.ConvertAll(units, ratio => ring.FromInteger(ratio.Top));
        T[] bottoms = Array.ConvertAll(units, ratio => ring.FromInteger(ratio.Bottom));
        Tables.InvertAll<T>(ring, bottoms);
        ring.Multiply(tops, bottoms, tops);
        ring.PrefixProducts(tops);
        foreach ((int prime, int[] exponents) in removed)
            Restore(ring, prime, exponents.AsSpan(skipped), tops.AsSpan(skipped));
        return tops[skipped..];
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

    /// <summary>Takes a prime out of the ratios, and returns its exponent in each running product.</summary>
    private static int[] Remove((long Top, long Bottom)[] ratios, int prime)
    {
        int[] exponents = new int[ratios.Length];
        for (int i = 1; i < ratios.Length; i++)
        {
            exponents[i] = exponents[i - 1];
            for (; ratios[i].Top % prime == 0; exponents[i]++)
                ratios[i].Top /= prime;
            for (; ratios[i].Bottom % prime == 0; exponents[i]--)
                ratios[i].Bottom /= prime;
        }

        return exponents;
    }

    private static void Restore<T>(Ring<T> ring, int prime, ReadOnlySpan<int> exponents, Span<T> products)
    {
        T element = ring.FromInteger(prime);
        for (int i = 0; i < products.Length; i++)
        {
            if (exponents[i] < 0)
                throw ring.NotInvertible(element, $"{prime}", ", and it divides the denominator of a coefficient.");
            products[i] = ring.Multiply(products[i], ring.Raise(element, exponents[i]));
        }
    }
}
