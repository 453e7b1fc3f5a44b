namespace Cauchy.Rings;

/// <summary>
/// Reduces a run of fractions above one denominator. Neighbours cancel nearly the same factor, so the last one is
/// divided out first. What is left usually has only small primes, which trial division finds sooner than a gcd.
/// </summary>
internal sealed class RunReducer(BigInteger denominator, CancellationToken token)
{
    // Below this, a plain gcd is as quick. A shorter factor is found again sooner than it is kept up to date.
    private const int ShortBits = 256;
    private const int KeptBits = 128;

    // So many fractions take a gcd before the run looks long, and so many divisions by words cost as much as one.
    private const int FirstFractions = 2;
    private const int MostDivisions = 24;

    // The denominator is cancelled·rest. Once the small primes are known, each other one divides the rough part.
    private BigInteger cancelled = 1;
    private BigInteger rest = denominator;
    private SmallPrimes? primes;
    private BigInteger rough;
    private int count;

    /// <summary>The denominator with which the run began.</summary>
    public BigInteger Denominator { get; } = denominator;

    /// <summary>The product of the factors that <see cref="Raise"/> has yet to get.</summary>
    public Func<BigInteger>? Later { get; init; }

    /// <summary>Multiplies the denominator of the fractions that follow.</summary>
    public void Raise(BigInteger factor) => rest = BigMath.Multiply(rest, factor, token);

    [MethodImpl(Loop)]
    public Rational Reduce(BigInteger numerator)
    {
        if (numerator.IsZero)
            return default;
        if (cancelled.IsOne && (rest.GetBitLength() <= ShortBits || numerator.GetBitLength() <= 64))
            return Rational.Unreduced(numerator, rest).Reduced(token);
        (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(numerator, cancelled, token);
        if (!remainder.IsZero)
            quotient = Restore(quotient, remainder);
        if (++count > FirstFractions && primes is null && rest.GetBitLength() > ShortBits)
        {
            BigInteger whole = BigMath.Multiply(BigMath.Multiply(cancelled, rest, token), Later?.Invoke() ?? 1, token);
            primes = SmallPrimes.Of(whole, token);
            rough = primes.RoughPart(whole, token);
        }
        if (primes is not null && 2 * rough.GetBitLength() < rest.GetBitLength())
            return ByTrialDivision(primes, rough.IsOne ? quotient : CancelRough(quotient));
        return Rational.InLowestTerms(CancelByGcd(quotient), rest);
    }

    [MethodImpl(Loop)]
    private Rational ByTrialDivision(SmallPrimes small, BigInteger numerator)
    {
        BigInteger top = BigInteger.Abs(numerator);
        BigInteger bottom = rest;
        bool isReduced = small.TryCancel(ref top, ref bottom, MostDivisions, token);
        top = numerator.Sign < 0 ? -top : top;
        if (!isReduced || rest.GetBitLength() - bottom.GetBitLength() > KeptBits)
        {
            cancelled = BigMath.Multiply(cancelled, BigMath.Quotient(rest, bottom, token), token);
            rest = bottom;
        }
        return isReduced ? Rational.InLowestTerms(top, bottom) : Rational.InLowestTerms(CancelByGcd(top), rest);
    }

    /// <summary>Gives the denominator back what this numerator does not cancel, and returns the new quotient.</summary>
    private BigInteger Restore(BigInteger quotient, BigInteger remainder)
    {
        BigInteger kept = BigMath.Gcd(cancelled, remainder, token);
        BigInteger returned = BigMath.Quotient(cancelled, kept, token);
        rest = BigMath.Multiply(rest, returned, token);
        cancelled = kept;

        return BigMath.Multiply(quotient, returned, token) + BigMath.Quotient(remainder, kept, token);
    }

    private BigInteger CancelByGcd(BigInteger numerator)
    {
        BigInteger common = BigMath.Gcd(numerator, rest, token);
        return common.IsOne ? numerator : Cancel(numerator, common);
    }

    private BigInteger CancelRough(BigInteger numerator)
    {
        BigInteger candidate = rough;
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
        rest = BigMath.Quotient(rest, common, token);
        cancelled = BigMath.Multiply(cancelled, common, token);
        return BigMath.Quotient(numerator, common, token);
    }
}
