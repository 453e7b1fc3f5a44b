namespace Cauchy.Algorithms;

/// <summary>Euclid over the integers, for polynomials that lie in plain arrays.</summary>
internal static class IntegerEuclid
{
    public static BigInteger[] Gcd(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b) =>
        IntegerGcd.Of(integers, Pack(a), Pack(b)).ToArray(integers.Execution.Token);

    /// <summary>For degrees of at least 1.</summary>
    public static BigInteger Resultant(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b) =>
        SylvesterMinors.Of(integers, Pack(a), Pack(b), cofactors: 0)[0];

    /// <summary>
    /// For coprime a and b: s·a + t·b = Sum, an integer that is not zero. Unless both are constant, s has a lower
    /// degree than b, and t than a.
    /// </summary>
    public static (BigInteger[] S, BigInteger[] T, BigInteger Sum) Cofactors(
        Ring<BigInteger> integers,
        BigInteger[] a,
        BigInteger[] b
    )
    {
        if (a.Length == 1 && b.Length == 1)
        {
            CancellationToken token = integers.Execution.Token;
            var modulus = BigInteger.Abs(b[0]);
            if (BigMath.TryInvert(BigMath.Mod(a[0], modulus, token), modulus, out BigInteger inverse, token))
            {
                BigInteger other = BigMath.Quotient(1 - BigMath.Multiply(inverse, a[0], token), b[0], token);
                return (Poly.Of(integers, [inverse]), Poly.Of(integers, [other]), 1);
            }
        }
        if (b.Length == 1)
            return ([], [1], b[0]);
        if (a.Length == 1)
            return ([1], [], a[0]);

        BigInteger[] minors = SylvesterMinors
            .Of(integers, Pack(a), Pack(b), cofactors: 2)
            .ToArray(integers.Execution.Token);
        BigInteger[] s = Poly.Of(integers, minors.AsSpan(0, b.Length - 1));
        BigInteger[] t = Poly.Of(integers, minors.AsSpan(b.Length - 1, a.Length - 1));
        return (s, t, minors[^1]);
    }

    private static IntegerVector Pack(BigInteger[] a)
    {
        long bits = BigMath.MostBits(a);
        Limits.CheckBits(bits, a.Length);
        return IntegerVector.Of(a, bits);
    }
}
