namespace Cauchy.Rings;

/// <summary>
/// Reduces a run of fractions above one denominator. Neighbours cancel nearly the same factor, so the last one is divided
/// out first. What is left usually has only small primes, so a gcd with their product shows whether more cancels.
/// </summary>
internal sealed class RunReducer(BigInteger denominator, CancellationToken token)
{
    // Below this, a plain gcd is as quick. Factorials have no prime above a quarter of their bits.
    private const int ShortBits = 1024, BitsPerPrime = 4, LargestPrime = 1 << 16;

    // The denominator is cancelled·rest, and every prime of rest divides support, once that is known.
    private BigInteger cancelled = 1, rest = denominator, support;
    private int count;

    public BigInteger Denominator { get; } = denominator;

    public Rational Reduce(BigInteger numerator)
    {
        if (Denominator.GetBitLength() <= ShortBits) return Rational.Unreduced(numerator, Denominator).Reduced(token);
        (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(numerator, cancelled, token);
        if (!remainder.IsZero)
        {
            BigInteger kept = BigMath.Gcd(cancelled, remainder, token), returned = Exactly(cancelled, kept);
            (quotient, rest, cancelled) = (BigMath.Multiply(quotient, returned, token) + Exactly(remainder, kept), BigMath.Multiply(rest, returned, token), kept);
            if (!support.IsZero) support *= Exactly(returned, Smooth(returned, support));
        }

        if (++count == 3 && rest.GetBitLength() > ShortBits) support = SupportOf(rest);
        bool isShorter = !support.IsZero && 2 * support.GetBitLength() < rest.GetBitLength();
        BigInteger common = BigMath.Gcd(quotient, isShorter ? support : rest, token);

        // Squaring takes out high powers of a prime in a few rounds.
        while (!(common = isShorter ? BigMath.Gcd(rest, common, token) : common).IsOne)
        {
            (quotient, rest, cancelled) = (Exactly(quotient, common), Exactly(rest, common), BigMath.Multiply(cancelled, common, token));
            common = isShorter ? BigMath.Gcd(quotient, common * common, token) : 1;
        }

        return Rational.InLowestTerms(quotient, rest);
    }

    private BigInteger Exactly(BigInteger a, BigInteger divisor) => BigMath.DivRem(a, divisor, token).Quotient;

    /// <summary>The largest divisor of the value whose primes all divide the other number.</summary>
    private BigInteger Smooth(BigInteger value, BigInteger primes)
    {
        BigInteger left = value;
        for (BigInteger common = primes; !(common = BigMath.Gcd(left, common, token)).IsOne; common = BigMath.Multiply(common, common, token)) left = Exactly(
            left, common);
        return Exactly(value, left);
    }

    private BigInteger SupportOf(BigInteger value)
    {
        BigInteger primes = 1;
        bool[] isComposite = new bool[Math.Min(value.GetBitLength() / BitsPerPrime, LargestPrime)];
        for (int p = 2; p < isComposite.Length; p++)
        {
            if (isComposite[p]) continue;
            for (int multiple = 2 * p; multiple < isComposite.Length; multiple += p) isComposite[multiple] = true;
            primes *= p;
        }

        primes = BigMath.Gcd(value, primes, token);
        return primes * Exactly(value, Smooth(value, primes));
    }
}
