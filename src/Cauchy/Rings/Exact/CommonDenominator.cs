namespace Cauchy.Rings;

/// <summary>The least common multiple of the denominators seen so far, and the cofactor of the latest one.</summary>
internal struct CommonDenominator(CancellationToken token)
{
    // Shorter denominators divide the common one as quickly as they divide their neighbours.
    private const int LongBits = 1024;

    private BigInteger common = 1;
    private BigInteger latest = 1;
    private BigInteger cofactor = 1;

    /// <summary>The numerators above the least common denominator.</summary>
    public static BigInteger[] Clear(ReadOnlySpan<Rational> a, out BigInteger denominator, CancellationToken token) =>
        TryClear(a, long.MaxValue, out denominator, token)!;

    /// <summary>The same, or null if that denominator has more than so many bits.</summary>
    public static BigInteger[]? TryClear(
        ReadOnlySpan<Rational> a,
        long mostBits,
        out BigInteger denominator,
        CancellationToken token
    )
    {
        denominator = 1;
        var numerators = new BigInteger[a.Length];
        var multiple = new CommonDenominator(token);
        Stack<(int From, BigInteger Factor)> widenings = [];

        // From the top down, since the last denominator of a series is often a multiple of the others.
        for (int i = a.Length - 1; i >= 0; i--)
        {
            token.ThrowIfCancellationRequested();
            if (a[i].Numerator.IsZero)
                continue;
            BigInteger factor = multiple.Include(a[i].Denominator);
            if (!factor.IsOne)
            {
                if (Limbs.BitsOf(multiple.common) > mostBits)
                    return null;
                Limits.CheckBits(Limbs.BitsOf(multiple.common), a.Length);
                widenings.Push((i + 1, factor));
            }
            numerators[i] = multiple.cofactor.IsOne
                ? a[i].Numerator
                : BigMath.Multiply(a[i].Numerator, multiple.cofactor, token);
        }

        // Each numerator lacks the factors that came in after it.
        BigInteger missing = 1;
        for (int i = 0; i < a.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (widenings.Count > 0 && widenings.Peek().From == i)
                missing = BigMath.Multiply(missing, widenings.Pop().Factor, token);
            if (!missing.IsOne)
                numerators[i] = BigMath.Multiply(numerators[i], missing, token);
        }
        denominator = multiple.common;
        return numerators;
    }

    /// <summary>Returns the factor by which the common denominator grew.</summary>
    private BigInteger Include(BigInteger denominator)
    {
        if (denominator == latest)
            return 1;
        (BigInteger dividend, BigInteger divisor) = CofactorAsFraction(denominator);
        latest = denominator;
        (cofactor, BigInteger remainder) = BigMath.DivRem(dividend, divisor, token);
        if (remainder.IsZero)
            return 1;

        BigInteger shared = BigMath.Gcd(divisor, remainder, token);
        BigInteger factor = BigMath.Quotient(divisor, shared, token);
        cofactor = BigMath.Multiply(cofactor, factor, token) + BigMath.Quotient(remainder, shared, token);
        common = BigMath.Multiply(common, factor, token);
        return factor;
    }

    /// <summary>Neighbours of like size share most factors, and then the new cofactor follows from the last.</summary>
    private readonly (BigInteger Dividend, BigInteger Divisor) CofactorAsFraction(BigInteger denominator)
    {
        long bits = denominator.GetBitLength();
        if (bits <= LongBits || Math.Abs(bits - latest.GetBitLength()) >= bits / 8)
            return (common, denominator);

        (BigInteger ratio, BigInteger left) = BigMath.DivRem(latest, denominator, token);
        if (left.IsZero)
            return (BigMath.Multiply(cofactor, ratio, token), 1);
        BigInteger shared = BigMath.Gcd(denominator, left, token);
        return (
            BigMath.Multiply(cofactor, BigMath.Quotient(latest, shared, token), token),
            BigMath.Quotient(denominator, shared, token)
        );
    }
}
