namespace Cauchy.Algorithms;

/// <summary>
/// The irreducible factors of a primitive square-free integer polynomial with a constant term, in polynomial time. A
/// change of variable may make it smaller, a polynomial in x^k is factored one prime of k at a time, and cyclotomic
/// factors are recognised. The rest is the work of <see cref="Recombination"/>.
/// </summary>
internal static class RationalFactoring
{
    /// <summary>The square-free parts of any primitive polynomial.</summary>
    public static List<Factor<BigInteger>> SquareFreeParts(Ring<BigInteger> integers, BigInteger[] f) =>
        LowDegrees.Suit(integers, f) ? [new(f, 1)] : SquareFree.Decompose(integers, f);

    public static List<BigInteger[]> Factor(Ring<BigInteger> integers, BigInteger[] f)
    {
        if (LowDegrees.Suit(integers, f))
            return LowDegrees.Factor(integers, f);
        if (Substitution.ThatShrinks(integers, f) is { } change)
            return Factor(integers, change.Image).ConvertAll(change.Undo);

        int stride = Poly.Stride(integers, f);
        List<int> orders = [];
        BigInteger[] rest = Cyclotomic.Remove(integers, Poly.Deflate<BigInteger>(f, stride), orders);
        List<BigInteger[]> factors = rest.Length == 1 ? [] : Recombination.Factor(integers, rest);
        for (int p = 2; stride > 1; p++)
        {
            for (; stride % p == 0; stride /= p)
            {
                orders = [.. orders.SelectMany(k => Cyclotomic.Inflate(k, p))];
                factors = [.. factors.SelectMany(g => Inflate(integers, g, p))];
            }
        }
        return [.. factors, .. orders.Select(k => ClassicalPolynomials.Cyclotomic(integers, k))];
    }

    /// <summary>
    /// The factors of g(x^p), for an irreducible g and a prime p. It splits only if a root of g is a p-th power in its
    /// field (Capelli), and then so is the product of the roots in Q.
    /// </summary>
    private static List<BigInteger[]> Inflate(Ring<BigInteger> integers, BigInteger[] g, int p)
    {
        BigInteger[] inflated = Poly.SubstituteMonomial(integers, g, BigInteger.One, p);
        var norm = new Rational(g.Length % 2 == 0 ? -g[0] : g[0], g[^1]);
        bool maySplit =
            (p > 2 || norm > 0) && Lifts.Rationals(integers).Methods().TryRoot(Rational.Abs(norm), p, out _);
        return maySplit ? Recombination.Factor(integers, inflated) : [inflated];
    }
}
