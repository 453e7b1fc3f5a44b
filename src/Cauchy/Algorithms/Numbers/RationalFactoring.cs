namespace Cauchy.Algorithms;

/// <summary>
/// Roots and factors of a primitive square-free integer polynomial with a constant term: found modulo a prime, lifted
/// past a bound on their size, and checked. Factors are then sought among the subsets of the modular ones (Zassenhaus),
/// which can take exponential time, so the number of subsets is limited.
/// </summary>
internal static class RationalFactoring
{
    private const int MostSubsets = 1 << 22;
    private const int PrimesTried = 5;

    // Each prime has more bits than this.
    private const int PrimeBits = 28;

    public static IEnumerable<Rational> Roots(Ring<BigInteger> integers, BigInteger[] f)
    {
        // A root times the leading coefficient is an integer, which Cauchy's bound limits.
        BigInteger p = GoodFields(integers, f).First().Modulus;
        int exponent = (int)(BigMath.MostBits(f) + 3) / PrimeBits + 1;
        BigInteger modulus = BigMath.Pow(p, exponent);
        BigInteger[] residues = CompositeRoots.ModuloPrime(integers, f, p);
        Rational[] rational = Array.ConvertAll(f, value => (Rational)value);
        foreach (BigInteger residue in CompositeRoots.Lift(integers, f, residues, p, exponent))
        {
            var root = new Rational(Balanced(residue * f[^1], modulus), f[^1]);
            bool isPlausible = root != 0 && (f[0] % root.Numerator).IsZero;
            if (isPlausible && Horner.At(Lifts.Rationals(integers), rational, root) == 0)
                yield return root;
        }
    }

    public static List<BigInteger[]> Factor(Ring<BigInteger> integers, BigInteger[] f)
    {
        List<BigInteger[]> factors = [];
        f = Cyclotomic.Remove(integers, f, factors);
        return f.Length == 1 ? factors : [.. factors, .. FromModularFactors(integers, f)];
    }

    private static List<BigInteger[]> FromModularFactors(Ring<BigInteger> integers, BigInteger[] f)
    {
        if (f.Length == 2)
            return [f];
        (Ring<uint> field, List<uint[]> images) = GoodFields(integers, f)
            .Take(PrimesTried)
            .Select(each => (Field: each, Images: FieldFactoring.Factor(each, MonicImage(each, f))))
            .MinBy(each => each.Images.Count);
        if (images.Count == 1)
            return [f];

        // Mignotte's bound on a factor, scaled to f's leading coefficient.
        int exponent = (int)(f.Length + Content.NormBits(f) + 2) / PrimeBits + 1;
        Ring<BigInteger> ring = integers.Lend(Ring.ModBig(BigMath.Pow(field.Modulus, exponent)));
        return Recombine(integers, ring, f, HenselLifting.Lift(ring, field, MonicImage(ring, f), images.ToArray()));
    }

    private static List<BigInteger[]> Recombine(
        Ring<BigInteger> integers,
        Ring<BigInteger> ring,
        BigInteger[] f,
        List<BigInteger[]> pool
    )
    {
        List<BigInteger[]> factors = [];
        int tried = 0;
        int[] subset = [0];
        while (2 * subset.Length <= pool.Count)
        {
            integers.CheckCancellation();
            if (TryFactor(integers, ring, f, Array.ConvertAll(subset, i => pool[i])) is { } factor)
            {
                factors.Add(factor);
                f = LongDivision.Quotient(integers, f, factor);
                foreach (int index in Enumerable.Reverse(subset))
                    pool.RemoveAt(index);
                subset = [.. Enumerable.Range(0, subset.Length)];
            }
            else if (!Advance(subset, pool.Count))
            {
                subset = [.. Enumerable.Range(0, subset.Length + 1)];
            }
            else if (++tried > MostSubsets)
            {
                throw new ArgumentException(
                    $"Factoring this polynomial takes more than the limit of {MostSubsets} (2^22) trials."
                );
            }
        }
        return [.. factors, f];
    }

    /// <summary>Primes that keep f square-free and of its degree.</summary>
    private static IEnumerable<Ring<uint>> GoodFields(Ring<BigInteger> integers, BigInteger[] f)
    {
        for (uint p = (2 << PrimeBits) - 1; ; p -= 2)
        {
            if (!WordMath.IsPrime(p))
                continue;
            Ring<uint> field = integers.Lend(Ring.Mod32(p));
            uint[] image = Lifts.FromIntegers(field, f);
            if (image.Length == f.Length && SquareFree.Holds(field, image))
                yield return field;
        }
    }

    private static T[] MonicImage<T>(Ring<T> ring, BigInteger[] f) => Poly.Monic(ring, Lifts.FromIntegers(ring, f));

    private static BigInteger Balanced(BigInteger value, BigInteger modulus) =>
        BigMath.Mod(value + modulus / 2, modulus) - modulus / 2;

    private static BigInteger[]? TryFactor(
        Ring<BigInteger> integers,
        Ring<BigInteger> ring,
        BigInteger[] f,
        BigInteger[][] parts
    )
    {
        // The constant term alone rules out most subsets.
        BigInteger residue = parts.Aggregate(f[^1], (product, part) => ring.Multiply(product, part[0]));
        BigInteger constant = Balanced(residue, ring.Modulus);
        if (constant.IsZero || !(f[0] * f[^1] % constant).IsZero)
            return null;

        BigInteger[] scaled = Poly.Scale(ring, Poly.Product<BigInteger>(ring, parts), ring.Reduce(f[^1]));
        BigInteger[] balanced = Array.ConvertAll(scaled, value => Balanced(value, ring.Modulus));
        BigInteger[] candidate = Content.Remove(integers, balanced, out _);
        return LongDivision.ExactQuotient(integers, f, candidate) is null ? null : candidate;
    }

    /// <summary>Steps to the next subset of the same size, if there is one.</summary>
    private static bool Advance(int[] subset, int count)
    {
        int i = subset.Length - 1;
        while (i >= 0 && subset[i] == count - subset.Length + i)
            i--;
        if (i < 0)
            return false;
        subset[i]++;
        for (int j = i + 1; j < subset.Length; j++)
            subset[j] = subset[j - 1] + 1;
        return true;
    }
}
