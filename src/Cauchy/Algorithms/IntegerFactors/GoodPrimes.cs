namespace Cauchy.Algorithms;

/// <summary>
/// Chooses the prime modulo which an integer polynomial is factored: the one with the fewest factors among a few. The
/// degree of a true factor is a sum of modular degrees for each of them, which often proves that there is none (Musser,
/// "On the efficiency of a polynomial irreducibility test").
/// </summary>
internal static class GoodPrimes
{
    // Small primes make Frobenius cheap, and their squares are whole digits for lifting. Many roots collide modulo
    // all of them, so after a few failures the search moves on to primes that are digits themselves.
    private const uint FirstSmall = 1U << (DigitLifting.DigitBits / 2);
    private const uint FirstLarge = 7U << (DigitLifting.DigitBits - 3);
    private const int MostSmallFailures = 4;

    // One more prime is worth its cost for this many modular factors, or bits to lift.
    private const int FactorsPerPrime = 24;
    private const int BitsPerPrime = 400;
    private const int MostPrimes = 8;

    /// <summary>Fields in which f keeps its degree, its constant term and its distinct roots.</summary>
    public static IEnumerable<Ring<uint>> Fields(Ring<BigInteger> integers, BigInteger[] f)
    {
        var rows = new WordRows(f);
        int failures = 0;
        for (uint p = FirstSmall - 1; ; p = p < FirstLarge ? p - 2 : p + 2)
        {
            if (!WordMath.IsPrime(p))
                continue;
            Ring<uint> field = integers.Lend(Ring.Mod32(p));
            field.CheckCancellation();
            uint[] image = rows.In(field);
            if (image.Length == f.Length && image[0] != 0 && SquareFree.Holds(field, image))
                yield return field;
            else if (++failures == MostSmallFailures)
                p = FirstLarge + 1;
        }
    }

    /// <summary>The monic factors of f modulo the chosen prime, or null if f is shown to be irreducible.</summary>
    public static (Ring<uint> Field, List<uint[]> Factors)? Factor(Ring<BigInteger> integers, BigInteger[] f)
    {
        BigInteger trivialDegrees = (BigInteger.One << (f.Length - 1)) + 1;
        BigInteger possibleDegrees = -1;
        int primesForSize = (int)(LogarithmicDerivatives.LeastBits(f) / BitsPerPrime);
        DegreeParts<uint>? best = null;
        int tried = 0;
        foreach (Ring<uint> field in Fields(integers, f))
        {
            var parts = new DegreeParts<uint>(field, Poly.Monic(field, Lifts.FromIntegers(field, f)));
            possibleDegrees &= parts.Degrees.Aggregate(BigInteger.One, (sums, degree) => sums | sums << degree);
            if (possibleDegrees == trivialDegrees)
                return null;
            if (best is null || parts.Degrees.Count < best.Degrees.Count)
                best = parts;
            if (++tried == MostPrimes || tried > best.Degrees.Count / FactorsPerPrime + primesForSize)
                break;
        }
        return (best!.Ring, best.Split());
    }
}
