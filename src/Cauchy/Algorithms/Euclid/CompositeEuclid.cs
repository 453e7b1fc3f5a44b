namespace Cauchy.Algorithms;

/// <summary>
/// Inverses and resultants that exist although Euclid's algorithm met a zero divisor. The factor that it found splits
/// the modulus into coprime parts, which are solved apart, or else shares all its primes with it.
/// </summary>
internal static class CompositeEuclid
{
    public static T[]? Inverse<T>(Ring<T> ring, T[] a, T[] m, BigInteger factor)
    {
        (BigInteger[] x, BigInteger[] y, BigInteger part) = (Lifts.ToIntegers(ring, a), Lifts.ToIntegers(ring, m), Saturate(factor, ring.Modulus));
        T[]? Solve(BigInteger modulus) => Residues.Run(ring, modulus, new InverseWork(x, y)) is { } inverse ? Lifts.FromIntegers(ring, inverse) : null;
        if (part != ring.Modulus)
        {
            if (Solve(part) is not { } first || Solve(ring.Modulus / part) is not { } second) return null;
            return Poly.Add(ring, first, Poly.Scale(ring, Poly.Subtract(ring, second, first), Idempotent(ring, part)));
        }

        // Newton's iteration squares the factor modulo which the inverse is right.
        T[]? s = Solve(factor);
        var reducer = new Reducer<T>(ring, m);
        for (BigInteger right = factor; s is not null && !right.IsZero; right = right * right % ring.Modulus)
        {
            s = reducer.Multiply(ring, s, Poly.Subtract(ring, [ring.FromInteger(2)], reducer.Multiply(ring, s, a)));
        }
        return s;
    }

    public static T Resultant<T>(Ring<T> ring, T[] a, T[] b, BigInteger factor)
    {
        (BigInteger[] x, BigInteger[] y, BigInteger part) = (Lifts.ToIntegers(ring, a), Lifts.ToIntegers(ring, b), Saturate(factor, ring.Modulus));
        if (part == ring.Modulus || part.IsOne) return ring.FromInteger(IntegerEuclid.Resultant(Lifts.Integers(ring), x, y));
        T Solve(BigInteger modulus) => ring.FromInteger(Residues.Run(ring, modulus, new ResultantWork(x, y))![0]);
        T first = Solve(part);
        return ring.Add(first, ring.Multiply(ring.Subtract(Solve(ring.Modulus / part), first), Idempotent(ring, part)));
    }

    /// <summary>The largest divisor of the modulus that has only the primes of the factor.</summary>
    private static BigInteger Saturate(BigInteger factor, BigInteger modulus) => BigMath.Gcd(BigInteger.ModPow(factor, modulus.GetBitLength(), modulus), modulus);

    /// <summary>0 modulo the part, and 1 modulo the rest.</summary>
    private static T Idempotent<T>(Ring<T> ring, BigInteger part)
    {
        BigInteger rest = ring.Modulus / part;
        BigMath.TryInvert(part % rest, rest, out BigInteger inverse);
        return ring.FromInteger(part * inverse);
    }

    private sealed class InverseWork(BigInteger[] a, BigInteger[] m) : IResidueWork
    {
        public BigInteger[]? Run<T>(Ring<T> ring) =>
            Euclid.Inverse(ring, Lifts.FromIntegers(ring, a), Lifts.FromIntegers(ring, m)) is { } inverse ? Lifts.ToIntegers(ring, inverse) : null;
    }

    private sealed class ResultantWork(BigInteger[] a, BigInteger[] b) : IResidueWork
    {
        public BigInteger[] Run<T>(Ring<T> ring) =>
            [ring.ToInteger(Euclid.Resultant(ring, Lifts.FromIntegers(ring, a), a.Length, Lifts.FromIntegers(ring, b), b.Length))];
    }
}
