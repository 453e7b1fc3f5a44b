namespace Cauchy.Algorithms;

/// <summary>
/// Factoring a monic square-free polynomial modulo a prime p. Factors of degree d divide x^(p^a) − x^(p^b) when d divides
/// a − b, so √n baby and giant powers of Frobenius sort them by degree (Kaltofen and Shoup, "Subquadratic-time factoring
/// of polynomials over finite fields"); random traces then split equal degrees (Cantor and Zassenhaus).
/// </summary>
internal static class FieldFactoring
{
    // For a prime this short, powering costs less than a composition.
    private const int ShortPrimeBits = 8;

    public static List<T[]> Factor<T>(Ring<T> ring, T[] f)
    {
        List<T[]> factors = [];
        T[] frobenius = Frobenius(ring, f);
        foreach ((T[] part, int degree) in ByDegree(ring, f, frobenius)) Split(ring, part, degree, frobenius, NewRandom(), factors);
        return factors;
    }

    /// <summary>x^p modulo f.</summary>
    public static T[] Frobenius<T>(Ring<T> ring, T[] f) => new Reducer<T>(ring, f).Pow(ring, [ring.Zero, ring.One], ring.Modulus);

    /// <summary>A fixed seed makes the running time repeatable too; no result depends on it.</summary>
    public static Random NewRandom() => new(1789);

    public static T RandomElement<T>(Ring<T> ring, Random random)
    {
        byte[] bytes = new byte[ring.Modulus.GetByteCount() + 2];
        random.NextBytes(bytes);
        return ring.FromInteger(new BigInteger(bytes, isUnsigned: true));
    }

    /// <summary>The products of the irreducible factors of each degree, from the lowest.</summary>
    public static IEnumerable<(T[] Part, int Degree)> ByDegree<T>(Ring<T> ring, T[] f, T[] frobenius)
    {
        var modulus = new Reducer<T>(ring, f);
        int n = modulus.Degree, stride = (int)Math.Ceiling(Math.Sqrt(n / 2.0));
        var babies = new T[stride + 1][];
        (babies[0], babies[1]) = (modulus.Reduce(ring, [ring.Zero, ring.One]), frobenius);
        PowerTable<T>? table = stride > 1 && ring.Modulus.GetBitLength() > ShortPrimeBits ? modulus.PowersOf(ring, frobenius, n, stride) : null;
        for (int i = 2; i <= stride; i++) babies[i] = table?.Compose(babies[i - 1]) ?? modulus.Pow(ring, babies[i - 1], ring.Modulus);
        (T[] giant, T[] rest, table) = (babies[stride], f, null);
        for (int done = 0; 2 * (done + 1) < rest.Length; done += stride)
        {
            if (done > 0) giant = (table ??= modulus.PowersOf(ring, giant, n, Math.Max(1, rest.Length / 2 / stride))).Compose(giant);
            T[] product = Poly.Subtract(ring, giant, babies[0]);
            for (int i = 1; i < stride; i++) product = modulus.Multiply(ring, product, Poly.Subtract(ring, giant, babies[i]));
            T[] found = Euclid.Gcd(ring, rest, product);
            if (found.Length > 1) rest = LongDivision.Quotient(ring, rest, found);
            for (int degree = done + 1; found.Length > 1; degree++)
            {
                bool isLast = found.Length - 1 < 2 * degree;
                T[] part = isLast ? found : Euclid.Gcd(ring, found, Poly.Subtract(ring, giant, babies[done + stride - degree]));
                if (part.Length == 1) continue;
                yield return (part, isLast ? part.Length - 1 : degree);
                found = LongDivision.Quotient(ring, found, part);
            }

            // Once much of f is gone, a smaller modulus repays its new tables.
            if (3 * rest.Length > 2 * n || 2 * (done + stride + 1) >= rest.Length) continue;
            (modulus, n) = (new Reducer<T>(ring, rest), rest.Length - 1);
            for (int i = 0; i <= stride; i++) babies[i] = modulus.Reduce(ring, babies[i]);
            (giant, table) = (modulus.Reduce(ring, giant), modulus.PowersOf(ring, babies[stride], n, Math.Max(1, (n / 2 - done) / stride)));
        }
        if (rest.Length > 1) yield return (rest, rest.Length - 1);
    }

    /// <summary>Adds the factors of a product of irreducibles of one degree. <paramref name="frobenius"/> is x^p modulo a multiple of f.</summary>
    public static void Split<T>(Ring<T> ring, T[] f, int degree, T[] frobenius, Random random, List<T[]> factors)
    {
        if (f.Length - 1 <= degree)
        {
            if (f.Length > 1) factors.Add(f);
            return;
        }
        var modulus = new Reducer<T>(ring, f);
        frobenius = modulus.Reduce(ring, frobenius);
        T[] part;
        do
        {
            // The trace is a constant modulo each factor; about half of the constants are squares, or zero when p = 2.
            T[] seed = Poly.Finish(ring, [.. Enumerable.Range(0, degree == 1 ? 2 : f.Length - 1).Select(_ => RandomElement(ring, random))]);
            T[] trace = Trace(ring, modulus, seed, frobenius, degree).Sum;
            part = Euclid.Gcd(ring, f, ring.Modulus == 2 ? trace : Poly.Subtract(ring, modulus.Pow(ring, trace, ring.Modulus / 2), [ring.One]));
        }
        while (part.Length == 1 || part.Length == f.Length);
        Split(ring, part, degree, frobenius, random, factors);
        Split(ring, LongDivision.Quotient(ring, f, part), degree, frobenius, random, factors);
    }

    /// <summary>a + a^p + ... to <paramref name="count"/> terms, and x^(p^count), by doubling (von zur Gathen and Shoup).</summary>
    private static (T[] Sum, T[] Power) Trace<T>(Ring<T> ring, Reducer<T> modulus, T[] a, T[] frobenius, int count)
    {
        if (count == 1) return (a, frobenius);
        (T[] sum, T[] power) = Trace(ring, modulus, a, frobenius, count % 2 == 0 ? count / 2 : count - 1);
        PowerTable<T> table = modulus.PowersOf(ring, count % 2 == 0 ? power : frobenius, modulus.Degree, 2);
        return (Poly.Add(ring, count % 2 == 0 ? sum : a, table.Compose(sum)), table.Compose(power));
    }
}
