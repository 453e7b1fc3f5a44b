namespace Cauchy.Algorithms;

/// <summary>
/// The roots of a primitive square-free integer polynomial with a constant term: found modulo a prime, lifted past a
/// bound on their size, and checked (Loos, "Computing rational zeros of integral polynomials by p-adic expansion").
/// </summary>
internal static class RationalRoots
{
    public static IEnumerable<Rational> Find(Ring<BigInteger> integers, BigInteger[] f) =>
        LowDegrees.Suit(integers, f)
            ? LowDegrees.Factor(integers, f).Where(g => g.Length == 2).Select(g => new Rational(-g[0], g[1]))
            : ByLifting(integers, f);

    private static IEnumerable<Rational> ByLifting(Ring<BigInteger> integers, BigInteger[] f)
    {
        // A root times the leading coefficient is an integer, which Cauchy's bound limits.
        BigInteger p = GoodPrimes.Images(integers, f).First().Field.Modulus;
        int exponent = (int)((BigMath.MostBits(f) + 3) / BigInteger.Log(p, 2)) + 1;
        BigInteger modulus = BigMath.Pow(p, exponent);
        BigInteger[] residues = CompositeRoots.ModuloPrime(integers, f, p);
        Rational[] rational = Array.ConvertAll(f, value => (Rational)value);
        foreach (BigInteger residue in CompositeRoots.Lift(integers, f, residues, p, exponent))
        {
            var root = new Rational(FactorRecovery.Balanced(residue * f[^1], modulus), f[^1]);
            bool isPlausible = root != 0 && (f[0] % root.Numerator).IsZero;
            if (isPlausible && Horner.At(Lifts.Rationals(integers), rational, root) == 0)
                yield return root;
        }
    }
}
