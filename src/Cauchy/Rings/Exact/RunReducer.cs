namespace Cauchy.Rings;

/// <summary>
/// Reduces a run of fractions above one denominator. Neighbours cancel nearly the same factor, so the last one is
/// divided out first. What is left usually has only small primes, so a gcd with their product shows whether more
/// cancels.
/// </summary>
internal sealed class RunReducer(BigInteger denominator, CancellationToken token)
{
    // Below this, a plain gcd is as quick. Factorials have no prime above a quarter of their bits.
    private const int ShortBits = 1024;
    private const int BitsPerPrime = 4;
    private const int LargestPrime = 1 << 16;

    // The denominator is cancelled·rest, and every prime of rest divides support, once that is known.
    private BigInteger cancelled = 1;
    private BigInteger rest = denominator;
    private BigInteger support;
    private int count;

    /// <summary>The denominator with which the run began.</summary>
    public BigInteger Denominator { get; } = denominator;

    /// <summary>Divides the denominator of the fractions that follow by one of its factors.</summary>
    public void Lower(BigInteger factor)
    {
        BigInteger shared = BigMath.Gcd(rest, factor, token);
        rest = Exactly(rest, shared);
        cancelled = Exactly(cancelled, Exactly(factor, shared));
    }

    public Rational Reduce(BigInteger numerator)
    {
        if (numerator.IsZero)
            return default;
        if (cancelled.IsOne && rest.GetBitLength() <= ShortBits)
            return Rational.Unreduced(numerator, rest).Reduced(token);
        (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(numerator, cancelled, token);
        if (!remainder.IsZero)
            quotient = Restore(quotient, remainder);
        count++;
        if (count == 3 && rest.GetBitLength() > ShortBits)
            support = SupportOf(rest);
        bool isSupportShorter = !support.IsZero && 2 * support.GetBitLength() < rest.GetBitLength();
        BigInteger reduced = isSupportShorter ? CancelBySupport(quotient) : CancelByGcd(quotient);
        return Rational.InLowestTerms(reduced, rest);
    }

    /// <summary>Gives the denominator back what this numerator does not cancel, and returns the new quotient.</summary>
    private BigInteger Restore(BigInteger quotient, BigInteger remainder)
    {
        BigInteger kept = BigMath.Gcd(cancelled, remainder, token);
        BigInteger returned = Exactly(cancelled, kept);
        rest = BigMath.Multiply(rest, returned, token);
        cancelled = kept;
        if (!support.IsZero)
            support *= Exactly(returned, Smooth(returned, support));
        return BigMath.Multiply(quotient, returned, token) + Exactly(remainder, kept);
    }

    private BigInteger CancelByGcd(BigInteger numerator)
    {
        BigInteger common = BigMath.Gcd(numerator, rest, token);
        return common.IsOne ? numerator : Cancel(numerator, common);
    }

    private BigInteger CancelBySupport(BigInteger numerator)
    {
        BigInteger candidate = support;
        while (true)
        {
            BigInteger common = BigMath.Gcd(rest, BigMath.Gcd(numerator, candidate, token), token);
            if (common.IsOne)
                return numerator;
            numerator = Cancel(numerator, common);

            // Squaring takes out high powers of a prime in a few rounds.
            candidate = common * common;
        }
    }

    private BigInteger Cancel(BigInteger numerator, BigInteger common)
    {
        rest = Exactly(rest, common);
        cancelled = BigMath.Multiply(cancelled, common, token);
        return Exactly(numerator, common);
    }

    private BigInteger Exactly(BigInteger a, BigInteger divisor) => BigMath.DivRem(a, divisor, token).Quotient;

    /// <summary>The largest divisor of the value whose primes all divide the other number.</summary>
    private BigInteger Smooth(BigInteger value, BigInteger primes)
    {
        BigInteger left = value;
        BigInteger common = BigMath.Gcd(left, primes, token);
        while (!common.IsOne)
        {
            left = Exactly(left, common);
            common = BigMath.Gcd(left, BigMath.Multiply(common, common, token), token);
        }
        return Exactly(value, left);
    }

    private BigInteger SupportOf(BigInteger value)
    {
        BigInteger primes = 1;
        bool[] isComposite = new bool[Math.Min(value.GetBitLength() / BitsPerPrime, LargestPrime)];
        for (int p = 2; p < isComposite.Length; p++)
        {
            if (isComposite[p])
                continue;
            for (int multiple = 2 * p; multiple < isComposite.Length; multiple += p)
                isComposite[multiple] = true;
            primes *= p;
        }

        primes = BigMath.Gcd(value, primes, token);
        return primes * Exactly(value, Smooth(value, primes));
    }
}
