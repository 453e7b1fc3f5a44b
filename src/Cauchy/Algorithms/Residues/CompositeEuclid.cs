namespace Cauchy.Algorithms;

/// <summary>
/// Inverses and resultants that exist although Euclid's algorithm met a zero divisor. The factor that it found splits
/// the modulus into coprime parts, which are solved apart, or else shares all its primes with it.
/// </summary>
internal static class CompositeEuclid
{
    public static T[]? Inverse<T>(Ring<T> ring, T[] a, T[] m, BigInteger factor)
    {
        var work = new InverseWork(Lifts.ToIntegers(ring, a), Lifts.ToIntegers(ring, m));
        BigInteger part = Saturate(factor, ring.Modulus);
        if (part == ring.Modulus)
            return Solve(factor) is { } start ? LiftInverse(ring, a, m, start, factor) : null;

        if (Solve(part) is not { } first || Solve(ring.Modulus / part) is not { } second)
            return null;
        T[] difference = Poly.Subtract(ring, second, first);
        return Poly.Add(ring, first, Poly.Scale(ring, difference, Idempotent(ring, part)));

        T[]? Solve(BigInteger modulus) =>
            ResidueRings.Run(ring, modulus, work) is { } inverse ? Lifts.FromIntegers(ring, inverse) : null;
    }

    public static T Resultant<T>(Ring<T> ring, T[] a, T[] b, BigInteger factor)
    {
        BigInteger[] x = Lifts.ToIntegers(ring, a);
        BigInteger[] y = Lifts.ToIntegers(ring, b);
        BigInteger part = Saturate(factor, ring.Modulus);
        if (part == ring.Modulus || part.IsOne)
            return ring.FromInteger(IntegerEuclid.Resultant(Lifts.Integers(ring), x, y));

        var work = new ResultantWork(x, y);
        T first = ring.FromInteger(ResidueRings.Run(ring, part, work));
        T second = ring.FromInteger(ResidueRings.Run(ring, ring.Modulus / part, work));
        return ring.Add(first, ring.Multiply(ring.Subtract(second, first), Idempotent(ring, part)));
    }

    /// <summary>Newton's iteration s ← s·(2 − s·a) squares the factor modulo which the inverse is right.</summary>
    private static T[] LiftInverse<T>(Ring<T> ring, T[] a, T[] m, T[] inverse, BigInteger factor)
    {
        var reducer = new Reducer<T>(ring, m);
        for (BigInteger right = factor; !right.IsZero; right = right * right % ring.Modulus)
        {
            T[] correction = Poly.Subtract(ring, [ring.FromInteger(2)], reducer.Multiply(ring, inverse, a));
            inverse = reducer.Multiply(ring, inverse, correction);
        }
        return inverse;
    }

    /// <summary>The largest divisor of the modulus that has only the primes of the factor.</summary>
    private static BigInteger Saturate(BigInteger factor, BigInteger modulus) =>
        BigMath.Gcd(BigInteger.ModPow(factor, modulus.GetBitLength(), modulus), modulus);

    /// <summary>0 modulo the part, and 1 modulo the rest.</summary>
    private static T Idempotent<T>(Ring<T> ring, BigInteger part)
    {
        BigInteger rest = ring.Modulus / part;
        BigMath.TryInvert(part % rest, rest, out BigInteger inverse);
        return ring.FromInteger(part * inverse);
    }

    private sealed class InverseWork(BigInteger[] a, BigInteger[] m) : IResidueWork<BigInteger[]?>
    {
        public BigInteger[]? Run<T>(Ring<T> ring)
        {
            T[]? inverse = ring.Methods().InverseMod(Lifts.FromIntegers(ring, a), Lifts.FromIntegers(ring, m));
            return inverse is null ? null : Lifts.ToIntegers(ring, inverse);
        }
    }

    private sealed class ResultantWork(BigInteger[] a, BigInteger[] b) : IResidueWork<BigInteger>
    {
        public BigInteger Run<T>(Ring<T> ring)
        {
            T[] x = Lifts.FromIntegers(ring, a);
            T[] y = Lifts.FromIntegers(ring, b);
            return ring.Residues!.ToInteger(Resultants.AtLengths(ring, x, a.Length, y, b.Length));
        }
    }
}
