namespace Cauchy.Kernels;

/// <summary>
/// Arithmetic on single big integers, faster than BigInteger's own from a few limbs on, and open to cancellation.
/// </summary>
internal static class BigMath
{
    // In limbs: where converting repays itself, and where the transform and division by halves beat the schoolbook.
    private const int ShortLimbs = 6;
    private const int TransformLimbs = 100;
    private const int NewtonLimbs = 1000;

    public static BigInteger Multiply(BigInteger a, BigInteger b, CancellationToken token = default)
    {
        int m = Limbs.CountOf(a);
        int n = Limbs.CountOf(b);
        int shorter = Math.Min(m, n);
        if (m + n > Limits.NumberBits / 64)
            Limits.CheckBits(64.0 * (m + n - 2) / 4);
        if ((long)m * n < ShortLimbs * ShortLimbs)
            return a * b;
        if (shorter == 1 && Math.Min(Limbs.BitsOf(a), Limbs.BitsOf(b)) <= 32)
            return a * b;
        if (shorter >= TransformLimbs)
            return MultiplyByTransform(a, b, m + n - 1, shorter, token);
        using var scratch = Scratch.Open();
        Span<ulong> product = scratch.Take<ulong>(m + n);
        product.Clear();
        Limbs.AddProduct(product, Limbs.Take(scratch, a), Limbs.Take(scratch, b));
        return a.Sign == b.Sign ? Limbs.ToNatural(product) : -Limbs.ToNatural(product);
    }

    /// <summary>Σ a[i]·b[i], without a number for each partial sum.</summary>
    public static BigInteger Dot(ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b, CancellationToken token)
    {
        int m = (int)((MostBits(a) + 63) / 64);
        int n = (int)((MostBits(b) + 63) / 64);
        if (Math.Min(m, n) >= TransformLimbs)
        {
            BigInteger sum = 0;
            for (int i = 0; i < a.Length; i++)
                sum += Multiply(a[i], b[i], token);
            return sum;
        }
        using var scratch = Scratch.Open();
        int sumLimbs = m + n + 1;
        Span<ulong> x = scratch.Take<ulong>(m);
        Span<ulong> y = scratch.Take<ulong>(n);
        Span<ulong> sums = scratch.Take<ulong>(2 * sumLimbs);
        Span<ulong> plus = sums[..sumLimbs];
        Span<ulong> minus = sums[sumLimbs..];
        sums.Clear();
        for (int i = 0; i < a.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (a[i].IsZero || b[i].IsZero)
                continue;
            int xLength = Limbs.Write(a[i], x);
            int yLength = Limbs.Write(b[i], y);
            Limbs.AddProduct(a[i].Sign == b[i].Sign ? plus : minus, x[..xLength], y[..yLength]);
        }
        return Limbs.Trim(minus).IsEmpty ? Limbs.ToNatural(plus) : Limbs.ToNatural(plus) - Limbs.ToNatural(minus);
    }

    public static long MostBits(ReadOnlySpan<BigInteger> values)
    {
        long most = 0;
        foreach (ref readonly BigInteger value in values)
            most = Math.Max(most, Limbs.BitsOf(value));
        return most;
    }

    /// <summary>Rounds towards zero, as BigInteger does.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(
        BigInteger a,
        BigInteger b,
        CancellationToken token = default
    )
    {
        int m = Limbs.CountOf(a);
        int n = Limbs.CountOf(b);
        if (b.IsOne)
            return (a, 0);
        if ((long)m * n < ShortLimbs * ShortLimbs || m < n)
            return BigInteger.DivRem(a, b);
        (BigInteger quotient, BigInteger remainder) =
            Math.Min(n, m - n) < NewtonLimbs
                ? DivideByLimbs(a, BigInteger.Abs(b))
                : DivideByHalves(BigInteger.Abs(a), BigInteger.Abs(b), token);
        return (a.Sign == b.Sign ? quotient : -quotient, a.Sign < 0 ? -remainder : remainder);
    }

    /// <inheritdoc cref="DivRem"/>
    public static BigInteger Quotient(BigInteger a, BigInteger b, CancellationToken token = default) =>
        DivRem(a, b, token).Quotient;

    /// <summary>The residue in [0, m).</summary>
    public static BigInteger Mod(BigInteger a, BigInteger m, CancellationToken token = default)
    {
        BigInteger rest = DivRem(a, m, token).Remainder;
        return rest.Sign < 0 ? rest + m : rest;
    }

    public static BigInteger Gcd(BigInteger a, BigInteger b, CancellationToken token = default) =>
        LehmerGcd.Of(a, b, token);

    /// <summary>The gcd of two magnitudes, of which b is not zero, in room that is as long as b.</summary>
    [MethodImpl(Inline)]
    public static Span<ulong> Gcd(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        Span<ulong> room,
        CancellationToken token
    )
    {
        if (b.Length > ShortGcd.MostLimbs)
            return room[..Limbs.Write(Gcd(Limbs.ToNatural(a), Limbs.ToNatural(b), token), room)];
        UInt128 gcd = ShortGcd.Of(a, b);
        room[0] = (ulong)gcd;
        if (gcd <= ulong.MaxValue)
            return room[..1];
        room[1] = (ulong)(gcd >> 64);
        return room[..2];
    }

    public static BigInteger Pow(BigInteger value, BigInteger exponent, CancellationToken token = default)
    {
        if (exponent.IsZero)
            return 1;
        if (BigInteger.Abs(value) <= 1)
            return exponent.IsEven ? value * value : value;
        Limits.CheckBits(BigInteger.Log(BigInteger.Abs(value), 2) * (double)exponent);
        BigInteger result = value;
        for (int bit = (int)exponent.GetBitLength() - 2; bit >= 0; bit--)
        {
            result = Multiply(result, result, token);
            if (((int)exponent >> bit & 1) != 0)
                result = Multiply(result, value, token);
        }
        return result;
    }

    /// <summary>
    /// The floor of the k-th root of a natural number, by Newton's iteration from the root of its upper half.
    /// </summary>
    public static BigInteger Root(BigInteger value, BigInteger k, CancellationToken token = default)
    {
        if (value <= 1 || k.IsOne)
            return value;
        if (k >= value.GetBitLength())
            return 1;
        int degree = (int)k;
        int rootBits = (int)(value.GetBitLength() / degree);
        int lowBits = rootBits / 2;

        // The iteration descends, so both estimates err upwards.
        BigInteger x =
            rootBits < 32
                ? (BigInteger)(Math.Pow(2, BigInteger.Log(value, 2) / degree) * (1 + 1e-12)) + 1
                : (Root(value >> (lowBits * degree), k, token) + 1) << lowBits;
        while (true)
        {
            BigInteger quotient = Quotient(value, Pow(x, degree - 1, token), token);
            BigInteger next = ((degree - 1) * x + quotient) / degree;
            if (next >= x)
                return x;
            x = next;
        }
    }

    public static BigInteger Lcm(BigInteger a, BigInteger b, CancellationToken token) =>
        a.IsZero ? a : BigInteger.Abs(Multiply(a, DivRem(b, Gcd(a, b, token), token).Quotient, token));

    public static bool TryInvert(
        BigInteger value,
        BigInteger modulus,
        out BigInteger inverse,
        CancellationToken token = default
    ) => LehmerGcd.TryInvert(value, modulus, out inverse, token);

    /// <summary>The product has so many limbs before its carries, each a sum of at most so many terms.</summary>
    private static BigInteger MultiplyByTransform(
        BigInteger a,
        BigInteger b,
        int limbs,
        int terms,
        CancellationToken token
    )
    {
        int length = WordMath.CeilingPowerOfTwo(limbs);
        int points = TruncatedProduct.PointsFor(limbs, length);
        PrimeBasis<double> basis = PrimeBasis.Of(PrimeBasis.CountFor(128, terms), Processor.Widest);
        BigInteger product = default;
        new LimbCrtEngine(basis, limbs).Multiply(
            [a],
            [b],
            length,
            points,
            0,
            new Span<BigInteger>(ref product),
            new Execution(1, token)
        );
        return product;
    }

    private static (BigInteger, BigInteger) DivideByLimbs(BigInteger a, BigInteger b)
    {
        using var scratch = Scratch.Open();
        var divisor = new Divisor(b);
        Span<ulong> rest = Limbs.Take(scratch, a, spare: 1);
        Span<ulong> quotient = scratch.Take<ulong>(rest.Length - divisor.Length);
        divisor.Divide(rest, rest.Length - 1, quotient);
        return (Limbs.ToNatural(quotient), Limbs.ToNatural(rest[..divisor.Length]));
    }

    /// <summary>
    /// A long quotient is found in two halves; a short one from the leading parts, and then corrected.
    /// </summary>
    private static (BigInteger, BigInteger) DivideByHalves(BigInteger a, BigInteger b, CancellationToken token)
    {
        int quotientBits = (int)(a.GetBitLength() - b.GetBitLength());
        int drop = (int)b.GetBitLength() - quotientBits - 64;
        if (drop > quotientBits / 2)
        {
            BigInteger quotient = Quotient(a >> drop, b >> drop, token);
            BigInteger rest = a - Multiply(quotient, b, token);
            return rest.Sign < 0 ? (quotient - 1, rest + b) : (quotient, rest);
        }
        int half = quotientBits / 2;
        BigInteger upper = a >> half;
        BigInteger lower = a - (upper << half);
        (BigInteger high, BigInteger carried) = DivRem(upper, b, token);
        (BigInteger low, BigInteger remainder) = DivRem((carried << half) + lower, b, token);
        return ((high << half) + low, remainder);
    }
}
