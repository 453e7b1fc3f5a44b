namespace Cauchy.Kernels;

/// <summary>
/// Lehmer's gcd with two-limb leading parts, so that each pass over the numbers removes about a whole limb (Jebelean,
/// "A double-digit Lehmer-Euclid algorithm"). Quadratic, so the longest numbers go to <see cref="HalvingGcd"/> first.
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
            if (y.IsZero || y.IsOne)
                return y.IsZero ? x : y;
            if (y.GetBitLength() <= 64 * ShortGcd.MostLimbs)
                return WithShort(x, y);
            if (y.GetBitLength() >= HalvingGcd.LeastBits)
                HalvingGcd.Shrink(ref x, ref y, token);
            else if (x.GetBitLength() - y.GetBitLength() < 32)
                (x, y) = Shrink(x, y, token);
            if (x < y)
                (x, y) = (y, x);
            if (!y.IsZero)
                x = BigMath.DivRem(x, y, token).Remainder;
        }
    }

    /// <summary>The inverse of a residue.</summary>
    public static bool TryInvert(BigInteger value, BigInteger modulus, out BigInteger inverse, CancellationToken token)
    {
        // Modulo the modulus, x is −u·value and y is v·value. Neither cofactor passes the modulus.
        BigInteger x = modulus;
        BigInteger y = value;
        BigInteger u = 0;
        BigInteger v = 1;
        int room = Limbs.CountOf(modulus);
        while (x > 1 && y > 1)
        {
            (x, y, u, v) = ShrinkWithCofactors(x, y, u, v, room, token);
            if (x.IsOne || y.IsOne)
                break;
            (BigInteger quotient, BigInteger rest) = x >= y ? BigMath.DivRem(x, y, token) : BigMath.DivRem(y, x, token);
            if (x >= y)
                (x, u) = (rest, u + BigMath.Multiply(quotient, v, token));
            else
                (y, v) = (rest, v + BigMath.Multiply(quotient, u, token));
        }
        inverse = y.IsOne ? v : (modulus - u) % modulus;
        return x.IsOne || y.IsOne;
    }

    /// <summary>Takes steps as long as they surely leave both numbers at least 2^floor, and returns them.</summary>
    public static EuclidSteps DownTo(ref BigInteger x, ref BigInteger y, int floor)
    {
        using var scratch = Scratch.Open();
        int length = Math.Max(Limbs.CountOf(x), Limbs.CountOf(y));
        int room = length - floor / 64;
        ulong* first = Unpack(scratch, x, length);
        ulong* second = Unpack(scratch, y, length);
        ulong* a = Unpack(scratch, 1, room);
        ulong* b = Unpack(scratch, 0, room);
        ulong* c = Unpack(scratch, 0, room);
        ulong* d = Unpack(scratch, 1, room);

        // A pass leaves both numbers above the larger one without its lowest limb.
        while (64 * (length - 2) >= floor && Reduce(first, second, ref length) is { IsIdentity: false } steps)
        {
            ApplyToCofactors(a, c, room, steps);
            ApplyToCofactors(b, d, room, steps);
        }
        x = Pack(first, length);
        y = Pack(second, length);
        return new(Pack(a, room), Pack(b, room), Pack(c, room), Pack(d, room));
    }

    private static BigInteger WithShort(BigInteger x, BigInteger y)
    {
        using var scratch = Scratch.Open();
        UInt128 gcd = ShortGcd.Of(Limbs.Take(scratch, x), Limbs.Take(scratch, y));
        return Limbs.ToNatural([(ulong)gcd, (ulong)(gcd >> 64)]);
    }

    /// <summary>Reduces the pair until it is short, or needs a quotient too large for its leading parts.</summary>
    private static (BigInteger, BigInteger) Shrink(BigInteger x, BigInteger y, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        int length = Limbs.CountOf(x);
        ulong* a = Unpack(scratch, x, length);
        ulong* b = Unpack(scratch, y, length);
        while (length > 2 && !Reduce(a, b, ref length).IsIdentity)
            token.ThrowIfCancellationRequested();
        return (Pack(a, length), Pack(b, length));
    }

    private static (BigInteger X, BigInteger Y, BigInteger U, BigInteger V) ShrinkWithCofactors(
        BigInteger x,
        BigInteger y,
        BigInteger u,
        BigInteger v,
        int room,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        int length = Math.Max(Limbs.CountOf(x), Limbs.CountOf(y));
        ulong* a = Unpack(scratch, x, length);
        ulong* b = Unpack(scratch, y, length);
        ulong* s = Unpack(scratch, u, room);
        ulong* t = Unpack(scratch, v, room);
        while (Reduce(a, b, ref length) is { IsIdentity: false } steps)
        {
            token.ThrowIfCancellationRequested();
            ApplyToCofactors(s, t, room, steps);
        }
        return (Pack(a, length), Pack(b, length), Pack(s, room), Pack(t, room));
    }

    /// <summary>A zero limb lies below the number, for the leading part of a short one.</summary>
    private static ulong* Unpack(in Scratch scratch, BigInteger value, int length)
    {
        ulong* limbs = scratch.Pointer<ulong>(length + 1) + 1;
        limbs[-1] = 0;
        Limbs.Write(value, new Span<ulong>(limbs, length));
        return limbs;
    }

    private static BigInteger Pack(ulong* limbs, int length) => Limbs.ToNatural(new Span<ulong>(limbs, length));

    /// <summary>Takes the steps that the leading parts allow, and returns them.</summary>
    [MethodImpl(Loop)]
    private static Steps Reduce(ulong* a, ulong* b, ref int length)
    {
        Steps steps = length == 1 ? Steps.Of(*a, *b, floor: 1) : LeadingSteps(a, b, length);
        Apply(a, b, length, steps.A, steps.B, steps.C, steps.D);
        while ((a[length - 1] | b[length - 1]) == 0)
            length--;
        return steps;
    }

    // Any matrix of determinant 1 keeps the gcd, so the quotients need not be Euclid's: the results must only stay
    // positive.
    [MethodImpl(Inline)]
    private static Steps LeadingSteps(ulong* a, ulong* b, int length)
    {
        int shift = BitOperations.LeadingZeroCount(a[length - 1] | b[length - 1]);
        UInt128 x = Leading(a + length, shift);
        UInt128 y = Leading(b + length, shift);
        Steps first = Steps.Of((ulong)(x >> 64), (ulong)(y >> 64), Steps.SafeFloor);
        if (first.IsIdentity)
            return first;
        (x, y) = (x * first.A - y * first.B, y * first.D - x * first.C);
        int drop = 64 - BitOperations.LeadingZeroCount((ulong)((x | y) >> 64));
        return first.Then(Steps.Of((ulong)(x >> drop), (ulong)(y >> drop), Steps.SafeFloor));
    }

    /// <summary>(u, v) becomes (A·u + B·v, C·u + D·v).</summary>
    [MethodImpl(Loop)]
    private static void ApplyToCofactors(ulong* u, ulong* v, int length, in Steps steps)
    {
        using var scratch = Scratch.Open();
        ulong* earlier = scratch.Pointer<ulong>(length);
        new Span<ulong>(u, length).CopyTo(new Span<ulong>(earlier, length));
        Limbs.AddProduct(u, u, length, steps.A - 1);
        Limbs.AddProduct(u, v, length, steps.B);
        Limbs.AddProduct(v, v, length, steps.D - 1);
        Limbs.AddProduct(v, earlier, length, steps.C);
    }

    [MethodImpl(Inline)]
    private static UInt128 Leading(ulong* end, int shift)
    {
        ulong upper = end[-1] << shift | end[-2] >> 1 >> (63 - shift);
        ulong lower = end[-2] << shift | end[-3] >> 1 >> (63 - shift);
        return new(upper, lower);
    }

    /// <summary>
    /// (x, y) becomes (a·x − b·y, d·y − c·x). Factors below 2^62 let each carry fit a signed limb.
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
        public const ulong SafeFloor = 1UL << 33;

        public bool IsIdentity => (B | C) == 0;

        [MethodImpl(Inline)]
        public Steps Then(Steps next) =>
            new(next.A * A + next.B * C, next.A * B + next.B * D, next.C * A + next.D * C, next.C * B + next.D * D);

        /// <summary>Euclid's steps, as long as the remainders reach the floor.</summary>
        [MethodImpl(Inline)]
        public static Steps Of(ulong x, ulong y, ulong floor)
        {
            ulong a = 1;
            ulong b = 0;
            ulong c = 0;
            ulong d = 1;
            while (x >= floor && y >= floor)
            {
                (ulong quotient, x) = Math.DivRem(x, y);
                if (x < floor)
                    break;
                a += quotient * c;
                b += quotient * d;
                (quotient, y) = Math.DivRem(y, x);
                if (y < floor)
                    break;
                c += quotient * a;
                d += quotient * b;
            }
            return new(a, b, c, d);
        }
    }
}
