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
    private const int FactorsPerPrime = 32;
    private const int BitsPerPrime = 400;
    private const int MostPrimes = 8;

    /// <summary>Fields in which f keeps its degree, its constant term and its distinct roots.</summary>
    public static IEnumerable<(SmallModulusArithmetic Field, uint[] Monic)> Images(
        Ring<BigInteger> integers,
        BigInteger[] f
    )
    {
        var rows = new WordRows(f);
        int failures = 0;
        for (uint p = FirstSmall - 1; ; p = p < FirstLarge ? p - 2 : p + 2)
        {
            if (!WordMath.IsPrime(p))
                continue;
            integers.CheckCancellation();
            var field = SmallModulusArithmetic.Of(integers, p);
            uint[] image = Poly.Monic(field.Ring, rows.In(field.Ring));
            bool keepsEnds = image.Length == f.Length && image[0] != 0;
            if (keepsEnds && field.Gcd(image, Poly.Derivative(field.Ring, image)).Length == 1)
                yield return (field, image);
            else if (++failures == MostSmallFailures)
                p = FirstLarge + 1;
        }
    }

    /// <summary>The monic factors of f modulo the chosen prime, or null if f is shown to be irreducible.</summary>
    public static (SmallModulusArithmetic Field, List<uint[]> Factors)? Factor(
        Ring<BigInteger> integers,
        BigInteger[] f
    )
    {
        BigInteger trivialDegrees = (BigInteger.One << (f.Length - 1)) + 1;
        BigInteger possibleDegrees = -1;
        long primesForSize = Math.Min(Limbs.BitsOf(f[0]), Limbs.BitsOf(f[^1])) / BitsPerPrime;
        (SmallModulusArithmetic Field, IDegreeParts<uint> Parts, int Count)? best = null;
        int tried = 0;
        foreach ((SmallModulusArithmetic field, uint[] image) in Images(integers, f))
        {
            IDegreeParts<uint> parts = field.IsShort(image)
                ? new FrobeniusMatrix(field, image)
                : new DegreeParts<uint>(field.Ring, image);
            possibleDegrees &= SumsOfDegrees(parts, out int count);
            if (possibleDegrees == trivialDegrees)
                return null;
            if (best is null || count < best.Value.Count)
                best = (field, parts, count);

            // Many linear factors are most likely true ones, and no other prime would have fewer.
            bool splitsTwice = tried > 0 && best.Value.Count == f.Length - 1;
            if (++tried == MostPrimes || splitsTwice || tried > best.Value.Count / FactorsPerPrime + primesForSize)
                break;
        }
        return (best!.Value.Field, best.Value.Parts.Split());
    }

    /// <summary>The degrees of all products of the factors, as a set of bits.</summary>
    private static BigInteger SumsOfDegrees(IDegreeParts<uint> parts, out int count)
    {
        BigInteger sums = 1;
        count = 0;
        foreach ((uint[] part, int degree) in parts.Parts)
        {
            for (int left = part.Length - 1; left > 0; left -= degree, count++)
                sums |= sums << degree;
        }
        return sums;
    }
}
