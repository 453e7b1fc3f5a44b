namespace Cauchy.Kernels;

/// <summary>
/// Lehmer's gcd with two-limb leading parts, so that each pass over the numbers removes about a whole limb (Jebelean,
/// "A double-digit Lehmer-Euclid algorithm"). Quadratic.
/// </summary>
internal static unsafe class LehmerGcd
{
    public static BigInteger Of(BigInteger x, BigInteger y, CancellationToken token)
    {
        x = BigInteger.Abs(x);
        y = BigInteger.Abs(y);
        while (true)
        {
            if (x < y)
                (x, y) = (y, x);
            if (y.GetBitLength() <= 128)
                return BigInteger.GreatestCommonDivisor(x, y);
            if (x.GetBitLength() - y.GetBitLength() < 32)
                (x, y) = Shrink(x, y, token);
            if (x < y)
                (x, y) = (y, x);
            if (!y.IsZero)
                x = BigMath.DivRem(x, y, token).Remainder;
        }
    }

    /// <summary>Reduces the pair until it is short, or needs a quotient too large for its leading parts.</summary>
    private static (BigInteger, BigInteger) Shrink(BigInteger x, BigInteger y, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        int length = Limbs.CountOf(x);
        ulong* a = scratch.Pointer<ulong>(length);
        ulong* b = scratch.Pointer<ulong>(length);
        Limbs.Write(x, new Span<ulong>(a, length));
        Limbs.Write(y, new Span<ulong>(b, length));
        while (length > 2 && TryReduce(a, b, length))
        {
            token.ThrowIfCancellationRequested();
            while ((a[length - 1] | b[length - 1]) == 0)
                length--;
        }
        return (Limbs.ToNatural(new Span<ulong>(a, length)), Limbs.ToNatural(new Span<ulong>(b, length)));
    }

    // Any matrix of determinant 1 keeps the gcd, so the quotients need not be Euclid's: the results must only stay
    // positive.
    [MethodImpl(Loop)]
    private static bool TryReduce(ulong* a, ulong* b, int length)
    {
        int shift = BitOperations.LeadingZeroCount(a[length - 1] | b[length - 1]);
        UInt128 x = Leading(a + length, shift);
        UInt128 y = Leading(b + length, shift);
        Steps first = Steps.Of((ulong)(x >> 64), (ulong)(y >> 64));
        if ((first.B | first.C) == 0)
            return false;
        (x, y) = (x * first.A - y * first.B, y * first.D - x * first.C);
        int drop = 64 - BitOperations.LeadingZeroCount((ulong)((x | y) >> 64));
        Steps next = Steps.Of((ulong)(x >> drop), (ulong)(y >> drop));
        Steps both = first.Then(next);
        Apply(a, b, length, both.A, both.B, both.C, both.D);
        return true;
    }

    [MethodImpl(Inline)]
    private static UInt128 Leading(ulong* end, int shift)
    {
        ulong upper = end[-1] << shift | end[-2] >> 1 >> (63 - shift);
        ulong lower = end[-2] << shift | end[-3] >> 1 >> (63 - shift);
        return new(upper, lower);
    }

    /// <summary>
    /// (x, y) becomes (a·x − b·y, d·y − c·x). The factors are below 2^62, so each carry fits a signed limb.
    /// </summary>
    [MethodImpl(Loop)]
    private static void Apply(ulong* x, ulong* y, nint length, ulong a, ulong b, ulong c, ulong d)
    {
        long xCarry = 0;
        long yCarry = 0;
        for (ulong* end = x + length; x < end; x++, y++)
        {
            ulong u = *x;
            ulong v = *y;
            *x = Difference(u, a, v, b, ref xCarry);
            *y = Difference(v, d, u, c, ref yCarry);
        }
    }

    [MethodImpl(Inline)]
    private static ulong Difference(ulong u, ulong plus, ulong v, ulong minus, ref long carry)
    {
        ulong added = u * plus;
        ulong taken = v * minus;
        ulong partial = added - taken;
        ulong total = partial + (ulong)carry;
        ulong high = Modulus64.High(u, plus) - Modulus64.High(v, minus);
        high = high - WordMath.Bit(added < taken) + WordMath.Bit(total < partial);
        carry = (long)high + (carry >> 63);
        return total;
    }

    /// <summary>The map (x, y) to (A·x − B·y, D·y − C·x).</summary>
    private readonly record struct Steps(ulong A, ulong B, ulong C, ulong D)
    {
        // Both values stay above 2^33 and so the entries below 2^31: the unseen low bits cannot make a result negative.
        private const ulong Floor = 1UL << 33;

        [MethodImpl(Inline)]
        public Steps Then(Steps next) =>
            new(next.A * A + next.B * C, next.A * B + next.B * D, next.C * A + next.D * C, next.C * B + next.D * D);

        [MethodImpl(Inline)]
        public static Steps Of(ulong x, ulong y)
        {
            ulong a = 1;
            ulong b = 0;
            ulong c = 0;
            ulong d = 1;
            while (x >= Floor && y >= Floor)
            {
                (ulong quotient, x) = Math.DivRem(x, y);
                if (x < Floor)
                    break;
                a += quotient * c;
                b += quotient * d;
                (quotient, y) = Math.DivRem(y, x);
                if (y < Floor)
                    break;
                c += quotient * a;
                d += quotient * b;
            }
            return new(a, b, c, d);
        }
    }
}
