namespace Cauchy.Algorithms;

/// <summary>
/// Roots and factors of a primitive square-free integer polynomial: found modulo a prime, lifted past a bound on their
/// size (Hensel), and checked. Factors are then sought among the subsets of the modular ones (Zassenhaus), which can
/// take exponential time, so the number of subsets is limited.
/// </summary>
internal static class RationalFactoring
{
    private const int MostSubsets = 1 << 22, PrimesTried = 5;

    /// <summary>For a nonzero constant term.</summary>
    public static IEnumerable<Rational> Roots(Ring<BigInteger> integers, BigInteger[] f)
    {
        // A root times the leading coefficient is an integer, which Cauchy's bound limits.
        BigInteger p = GoodFields(integers, f).First().Modulus;
        int k = (int)(BigMath.MostBits(f) + 3) / 28 + 1;
        BigInteger modulus = BigMath.Pow(p, k);
        Rational[] rational = Lifts.ToRationals(f);
        return CompositeRoots.Lift(integers, f, CompositeRoots.ModuloPrime(integers, f, p), p, k)
            .Select(root => new Rational(Balanced(root * f[^1], modulus), f[^1]))
            .Where(root => root != 0 && (f[0] % root.Numerator).IsZero && Horner.At(Lifts.Rationals(integers), rational, root) == 0);
    }

    /// <summary>For a nonzero constant term.</summary>
    public static List<BigInteger[]> Factor(Ring<BigInteger> integers, BigInteger[] f)
    {
        List<BigInteger[]> factors = [];
        f = Cyclotomic.Remove(integers, f, factors);
        return f.Length == 1 ? factors : [.. factors, .. BySubsets(integers, f)];
    }

    private static List<BigInteger[]> BySubsets(Ring<BigInteger> integers, BigInteger[] f)
    {
        if (f.Length == 2) return [f];
        (Ring<uint> field, List<uint[]> images) = GoodFields(integers, f).Take(PrimesTried)
            .Select(each => (each, FieldFactoring.Factor(each, Poly.Monic(each, Lifts.FromIntegers(each, f))))).MinBy(pair => pair.Item2.Count);
        if (images.Count == 1) return [f];

        // Mignotte's bound on a factor, scaled to f's leading coefficient.
        Ring<BigInteger> ring = integers.Lend(Ring.ModBig(BigMath.Pow(field.Modulus, (int)(f.Length + Content.NormBits(f) + 2) / 28 + 1)));
        List<BigInteger[]> pool = [], factors = [];
        Lift(ring, field, Poly.Monic(ring, Lifts.FromIntegers(ring, f)), images.ToArray(), pool);
        int tried = 0;
        for (int size = 1; 2 * size <= pool.Count;)
        {
            int[] subset = [.. Enumerable.Range(0, size)];
            BigInteger[]? factor;
            while ((factor = TryFactor(integers, ring, f, [.. subset.Select(i => pool[i])])) is null && Advance(subset, pool.Count))
            {
                integers.CheckCancellation();
                if (++tried > MostSubsets) throw new ArgumentException($"Factoring this polynomial takes more than the limit of {MostSubsets} (2^22) trials.");
            }
            if (factor is null)
            {
                size++;
                continue;
            }
            factors.Add(factor);
            f = LongDivision.Quotient(integers, f, factor);
            foreach (int index in Enumerable.Reverse(subset)) pool.RemoveAt(index);
        }
        return [.. factors, f];
    }

    /// <summary>Primes that keep f square-free and of its degree.</summary>
    private static IEnumerable<Ring<uint>> GoodFields(Ring<BigInteger> integers, BigInteger[] f)
    {
        for (uint p = (1 << 29) - 1; ; p -= 2)
        {
            if (!WordMath.IsPrime(p)) continue;
            Ring<uint> field = integers.Lend(Ring.Mod32(p));
            uint[] image = Lifts.FromIntegers(field, f);
            if (image.Length == f.Length && Euclid.Gcd(field, image, Poly.Derivative(field, image)).Length == 1) yield return field;
        }
    }

    private static BigInteger Balanced(BigInteger value, BigInteger modulus) => BigMath.Mod(value + modulus / 2, modulus) - modulus / 2;

    // With f = g·h + r and s = 1/h modulo g, the step g ← g + (r·s mod g) doubles the precision.
    private static void Lift(Ring<BigInteger> ring, Ring<uint> field, BigInteger[] f, ReadOnlyMemory<uint[]> images, List<BigInteger[]> lifted)
    {
        if (images.Length == 1)
        {
            lifted.Add(f);
            return;
        }
        int half = images.Length / 2;
        uint[] low = Poly.Product(field, images[..half]);
        BigInteger[] g = Lifts.ToIntegers(field, low), s = Lifts.ToIntegers(field, Euclid.Inverse(field, Poly.Product(field, images[half..]), low)!);
        for (BigInteger right = field.Modulus; right < ring.Modulus;)
        {
            Ring<BigInteger> step = ring.Lend(Ring.ModBig(right = BigInteger.Min(right * right, ring.Modulus)));
            BigInteger[] Times(BigInteger[] a, BigInteger[] b) => LongDivision.Remainder(step, Poly.Multiply(step, a, b), g);
            (BigInteger[] h, BigInteger[] r) = LongDivision.DivRem(step, Lifts.FromIntegers(step, f), g);
            s = Times(s, Poly.Subtract(step, [2], Times(s, h)));
            g = Poly.Add(step, g, Times(r, s));
        }
        Lift(ring, field, g, images[..half], lifted);
        Lift(ring, field, LongDivision.Quotient(ring, f, g), images[half..], lifted);
    }

    private static BigInteger[]? TryFactor(Ring<BigInteger> integers, Ring<BigInteger> ring, BigInteger[] f, BigInteger[][] parts)
    {
        BigInteger constant = Balanced(parts.Aggregate(f[^1], (product, part) => ring.Multiply(product, part[0])), ring.Modulus);
        if (constant.IsZero || !(f[0] * f[^1] % constant).IsZero) return null;
        BigInteger[] scaled = Poly.Scale(ring, Poly.Product<BigInteger>(ring, parts), ring.Reduce(f[^1]));
        BigInteger[] candidate = Content.Remove(integers, Array.ConvertAll(scaled, value => Balanced(value, ring.Modulus)), out _);
        return LongDivision.ExactQuotient(integers, f, candidate) is null ? null : candidate;
    }

    private static bool Advance(int[] subset, int count)
    {
        int i = subset.Length - 1;
        while (i >= 0 && subset[i] == count - subset.Length + i) i--;
        if (i < 0) return false;
        for (int j = i, next = subset[i] + 1; j < subset.Length; j++) subset[j] = next++;
        return true;
    }
}
