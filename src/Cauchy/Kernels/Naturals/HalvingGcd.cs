namespace Cauchy.Kernels;

/// <summary>
/// The steps of Euclid's algorithm on long numbers, in O(M(n) log n) (Möller, "On Schönhage's algorithm and
/// subquadratic integer gcd computation"). Steps that leave two numbers above the square root of their first size have
/// cofactors below it, so they also keep positive any longer numbers that begin with those.
/// </summary>
internal static class HalvingGcd
{
    /// <summary>From this size on, halving is quicker than Lehmer's method.</summary>
    public const int LeastBits = 64 * 1600;

    // Up to this size, the steps are Lehmer's.
    private const int LeafBits = 64 * 200;

    // Steps may end this far above their floor.
    private const int SlackBits = 128;

    /// <summary>Takes about a third off two positive numbers of like size, and keeps their gcd.</summary>
    public static void Shrink(ref BigInteger x, ref BigInteger y, CancellationToken token) =>
        ByLeadingBits(ref x, ref y, 2 * BitsOf(x, y) / 3, token);

    private static long BitsOf(BigInteger x, BigInteger y) => Math.Max(x.GetBitLength(), y.GetBitLength());

    /// <summary>Takes the steps that so many leading bits allow. Neither number loses more than half as many.</summary>
    private static EuclidSteps ByLeadingBits(ref BigInteger x, ref BigInteger y, long bits, CancellationToken token)
    {
        int cut = (int)(BitsOf(x, y) - bits);
        BigInteger xHigh = x >> cut;
        BigInteger yHigh = y >> cut;
        BigInteger xLow = x - (xHigh << cut);
        BigInteger yLow = y - (yHigh << cut);
        EuclidSteps steps = DownTo(ref xHigh, ref yHigh, floor: (int)(bits / 2 + 1), token);
        x = (xHigh << cut) + Sum(steps.A, xLow, steps.B, -yLow, token);
        y = (yHigh << cut) + Sum(steps.D, yLow, steps.C, -xLow, token);
        return steps;
    }

    /// <summary>Takes steps after which both numbers are still at least 2^floor.</summary>
    private static EuclidSteps DownTo(ref BigInteger x, ref BigInteger y, int floor, CancellationToken token)
    {
        EuclidSteps all = EuclidSteps.Identity;
        long mostLeading = BitsOf(x, y) - floor;
        while (BitsOf(x, y) - floor >= SlackBits && Math.Min(x.GetBitLength(), y.GetBitLength()) > floor)
        {
            token.ThrowIfCancellationRequested();
            long bits = BitsOf(x, y);
            EuclidSteps steps =
                bits <= LeafBits
                    ? LehmerGcd.DownTo(ref x, ref y, floor)
                    : ByLeadingBits(ref x, ref y, Math.Min(mostLeading, 2 * (bits - floor)), token);
            if (steps.IsIdentity)
                steps = x > y ? new(1, Lower(ref x, y), 0, 1) : new(1, 0, Lower(ref y, x), 1);
            if (steps.IsIdentity)
                break;
            all = all.IsIdentity ? steps : Join(all, steps, token);
        }
        return all;

        // The next quotient is too long for the leading bits. As much of it is taken as the floor allows.
        BigInteger Lower(ref BigInteger larger, BigInteger smaller)
        {
            BigInteger least = BigInteger.One << floor;
            (BigInteger quotient, BigInteger rest) = BigMath.DivRem(larger - least, smaller, token);
            larger = least + rest;
            return quotient;
        }
    }

    private static EuclidSteps Join(in EuclidSteps first, in EuclidSteps next, CancellationToken token) =>
        new(
            Sum(next.A, first.A, next.B, first.C, token),
            Sum(next.A, first.B, next.B, first.D, token),
            Sum(next.C, first.A, next.D, first.C, token),
            Sum(next.C, first.B, next.D, first.D, token)
        );

    /// <summary>a·x + b·y.</summary>
    private static BigInteger Sum(BigInteger a, BigInteger x, BigInteger b, BigInteger y, CancellationToken token) =>
        BigMath.Multiply(a, x, token) + BigMath.Multiply(b, y, token);
}

/// <summary>The map (x, y) to (A·x − B·y, D·y − C·x), of determinant 1 and with natural entries.</summary>
internal readonly record struct EuclidSteps(BigInteger A, BigInteger B, BigInteger C, BigInteger D)
{
    public static EuclidSteps Identity => new(1, 0, 0, 1);

    public bool IsIdentity => B.IsZero && C.IsZero;
}
