namespace Cauchy.Kernels;

/// <summary>
/// The gcd with a number of one or two limbs. Montgomery's reduction shortens the other without a division, and the
/// binary algorithm (Stein) does the rest.
/// </summary>
internal static class ShortGcd
{
    public const int MostLimbs = 2;

    [MethodImpl(Inline)]
    public static ulong Of(ulong a, ulong b)
    {
        if (a == 0 || b == 0)
            return a | b;
        int twos = BitOperations.TrailingZeroCount(a | b);
        return OfOdd(a, b >> BitOperations.TrailingZeroCount(b)) << twos;
    }

    /// <summary>For a short b that is not zero.</summary>
    [MethodImpl(Loop)]
    public static UInt128 Of(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        var odd = new UInt128(b.Length > 1 ? b[1] : 0, b[0]);
        if (a.IsEmpty)
            return odd;
        int twos = Limbs.TrailingZeros(b);
        odd >>= twos;
        twos = Math.Min(twos, Limbs.TrailingZeros(a));
        ulong low = (ulong)odd;
        ulong high = (ulong)(odd >> 64);
        if (high == 0)
            return (UInt128)OfOdd(a.Length == 1 ? a[0] : (ulong)Shorten(a, low, 0), low) << twos;
        return OfOdd(Shorten(a, low, high), odd) << twos;
    }

    /// <summary>A number of at most b that is a over a power of two, modulo the odd number b.</summary>
    [MethodImpl(Inline)]
    private static UInt128 Shorten(ReadOnlySpan<ulong> a, ulong low, ulong high)
    {
        ulong negatedInverse = 0 - WordMath.InverseModulo2To64(low);
        ulong first = 0;
        ulong second = 0;
        foreach (ulong limb in a)
        {
            ulong digit = (first + limb) * negatedInverse;
            ulong carry = limb;
            Limbs.MultiplyAdd(low, digit, first, ref carry);
            first = Limbs.MultiplyAdd(high, digit, second, ref carry);
            second = carry;
        }
        return new(second, first);
    }

    /// <summary>For an odd b.</summary>
    [MethodImpl(Inline)]
    private static ulong OfOdd(ulong a, ulong b)
    {
        if (a == 0)
            return b;
        a >>= BitOperations.TrailingZeroCount(a);

        // One division does the work of many subtractions.
        if (Math.Abs(BitOperations.LeadingZeroCount(a) - BitOperations.LeadingZeroCount(b)) > 4)
            (a, b) = (Math.Max(a, b) % Math.Min(a, b), Math.Min(a, b));
        int zeros = BitOperations.TrailingZeroCount(a);
        while (a != 0)
        {
            a >>= zeros;
            ulong difference = a - b;
            ulong isLess = WordMath.Mask(a < b);
            zeros = BitOperations.TrailingZeroCount(difference);
            b += difference & isLess;
            a = (difference ^ isLess) - isLess;
        }
        return b;
    }

    private static UInt128 OfOdd(UInt128 a, UInt128 b)
    {
        while (b > ulong.MaxValue)
        {
            if (a == 0)
                return b;
            a >>= (int)UInt128.TrailingZeroCount(a);
            (a, b) = a < b ? (b - a, a) : (a - b, b);
        }
        ulong shortened = (ulong)Shorten([(ulong)a, (ulong)(a >> 64)], (ulong)b, 0);
        return OfOdd(shortened, (ulong)b);
    }
}
