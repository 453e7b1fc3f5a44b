using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>Functions of a large number in positive characteristic, without their huge exact values.</summary>
internal sealed class FarResidues<T>(Ring<T> ring)
{
    // Below this, the exact value comes from a table that neighbouring calls share.
    private const int LeastArgument = 4096;

    private readonly Dictionary<BigInteger, T> factorials = [];

    public static bool Knows(string name) => name is "factorial" or "fibonacci" or "lucas" or "binomial" or "catalan";

    /// <summary>Returns false if the function has no such method here, or its arguments are small.</summary>
    public bool TryEvaluate(string name, Rational[] arguments, out T value)
    {
        value = ring.Zero;
        if (!Array.TrueForAll(arguments, each => Rational.IsInteger(each) && each >= LeastArgument))
            return false;
        BigInteger n = arguments[0].Numerator;
        (bool isKnown, value) = name switch
        {
            "factorial" => (true, Factorial(n)),
            "fibonacci" => (true, FarTerms.Term(ring, Integers(0, 1), Integers(1, -1, -1), n)),
            "lucas" => (true, FarTerms.Term(ring, Integers(2, -1), Integers(1, -1, -1), n)),
            "binomial" when ring.IsField => (true, Binomial(n, arguments[1].Numerator)),
            "catalan" when ring.IsField => (true, ring.Subtract(Binomial(2 * n, n), Binomial(2 * n, n + 1))),
            _ => (false, ring.Zero),
        };
        return isKnown;
    }

    private T[] Integers(params int[] values) => Array.ConvertAll(values, each => ring.FromInteger(each));

    private T Factorial(BigInteger n)
    {
        if (!factorials.TryGetValue(n, out T? value))
            factorials[n] = value = HolonomicTerms.Factorial(ring, n);
        return value;
    }

    /// <summary>The product of the binomials of the digits in base p (Lucas).</summary>
    private T Binomial(BigInteger n, BigInteger k)
    {
        T product = ring.One;
        while (!k.IsZero)
        {
            n = BigInteger.DivRem(n, ring.Characteristic, out BigInteger above);
            k = BigInteger.DivRem(k, ring.Characteristic, out BigInteger below);
            if (below > above)
                return ring.Zero;
            below = BigInteger.Min(below, above - below);
            T falling = below.IsZero ? ring.One : Rising(above - below + 1, below);
            product = ring.Multiply(product, ring.Divide(falling, Factorial(below)));
        }

        return product;
    }

    private T Rising(BigInteger first, BigInteger count) =>
        new MatrixFactorial<T>(ring, [Integers(0, 1)]).Product(first, count)[0];
}
