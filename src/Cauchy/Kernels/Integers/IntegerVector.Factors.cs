namespace Cauchy.Kernels;

// Common factors of all the integers: putting them in, finding them and taking them out.
internal readonly partial struct IntegerVector
{
    /// <summary>The product with a number, by the schoolbook method.</summary>
    [MethodImpl(Loop)]
    public IntegerVector ScaleByShort(BigInteger factor)
    {
        using var scratch = Scratch.Open();
        Span<ulong> magnitude = Limbs.Take(scratch, factor);
        IntegerVector product = Copy(Bits + Limbs.BitsOf(factor));
        for (int i = 0; i < Length; i++)
            Signed.Scale(product.At(i), magnitude, factor.Sign < 0);
        return product;
    }

    /// <summary>Multiplies by a magnitude, in a width that holds the products, and returns their bound.</summary>
    [MethodImpl(Loop)]
    public int ScaleInPlace(ReadOnlySpan<ulong> factor, CancellationToken token)
    {
        Span<ulong> all = Words;
        for (int at = 0; at < all.Length; at += Width)
        {
            token.ThrowIfCancellationRequested();
            Signed.Scale(all.Slice(at, Width), factor);
        }
        return LeastBits;
    }

    /// <summary>
    /// For the fractions above a positive denominator: the factor by which each one raises the least common
    /// denominator of those before it.
    /// </summary>
    [MethodImpl(Loop)]
    public BigInteger[] DenominatorSteps(BigInteger denominator, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        Span<ulong> gcd = Limbs.Take(scratch, denominator);
        Span<ulong> before = scratch.Take<ulong>(gcd.Length + 1);
        Span<ulong> spare = scratch.Take<ulong>(gcd.Length);
        Span<ulong> room = scratch.Take<ulong>(Width);
        var steps = new BigInteger[Length];
        Array.Fill(steps, BigInteger.One);
        for (int i = 0; i < Length && gcd is not [1]; i++)
        {
            token.ThrowIfCancellationRequested();
            Span<ulong> step = before[..(gcd.Length + 1)];
            Signed.CopyWithSign(gcd, 0, step);
            gcd = GcdWith(At(i), gcd, room, spare, token);
            new ExactDivisor(spare[..gcd.Length]).TryDivide(step, token);
            steps[i] = Limbs.ToNatural(step);
        }
        return steps;
    }

    /// <summary>The quotient by a number other than zero, or null if it leaves a remainder.</summary>
    public IntegerVector? Divide(BigInteger divisor, CancellationToken token)
    {
        if (divisor.IsOne)
            return this;
        using var scratch = Scratch.Open();
        var exact = new ExactDivisor(Limbs.Take(scratch, divisor));
        IntegerVector quotient = divisor.Sign < 0 ? Negate() : Copy(Bits);
        return quotient.DivideDownFrom(Length - 1, exact, token) < 0 ? quotient.Narrowed() : null;
    }

    /// <summary>Divides by the gcd of all the integers and a number other than zero.</summary>
    [MethodImpl(Loop)]
    public IntegerVector Cancel(BigInteger with, out BigInteger common, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        Span<ulong> gcd = Limbs.Take(scratch, with);
        Span<ulong> spare = scratch.Take<ulong>(gcd.Length);
        Span<ulong> room = scratch.Take<ulong>(Width);

        // The ends nearly always show the gcd. Any other integer that lowers it spoils the quotients so far.
        for (int i = Length - 1; i >= 0 && gcd is not [1]; i -= Math.Max(1, Length - 1))
            gcd = GcdWith(At(i), gcd, room, spare, token);
        IntegerVector quotient = gcd is [1] ? this : Copy(Bits);
        int spoiled = Length;
        for (int next = Length - 1; gcd is not [1]; next = spoiled - 1)
        {
            gcd.CopyTo(spare);
            var divisor = new ExactDivisor(spare[..gcd.Length]);
            int failed = quotient.DivideDownFrom(next, divisor, token);
            if (failed < 0)
            {
                IntegerVector upper = quotient.Window(spoiled, Length);
                Window(spoiled, Length).CopyTo(upper);
                upper.DivideDownFrom(upper.Length - 1, divisor, token);
                common = Limbs.ToNatural(gcd);
                return quotient.Narrowed();
            }
            gcd = GcdWith(At(failed), gcd, room, spare, token);
            if (spoiled == Length && gcd.Length > 1)
                gcd = GcdWithSum(gcd, spare, token);
            spoiled = failed;
        }
        common = BigInteger.One;
        return this;
    }

    /// <summary>Replaces a gcd by that with x, given room for each.</summary>
    private static Span<ulong> GcdWith(
        ReadOnlySpan<ulong> x,
        Span<ulong> gcd,
        Span<ulong> room,
        Span<ulong> spare,
        CancellationToken token
    )
    {
        Span<ulong> lower = BigMath.Gcd(Signed.Magnitude(x, room), gcd, spare, token);
        lower.CopyTo(gcd);
        return gcd[..lower.Length];
    }

    /// <summary>Where each integer would lower a gcd a little, their sum does so at once.</summary>
    private Span<ulong> GcdWithSum(Span<ulong> gcd, Span<ulong> spare, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        Span<ulong> sum = scratch.Take<ulong>(Width + 1);
        sum.Clear();
        for (int i = 0; i < Length; i++)
            Signed.Add(sum, At(i));
        return gcd[..GcdWith(sum, gcd, sum, spare, token).Length];
    }

    /// <summary>Divides in place until there is a remainder, and returns that index, or else −1.</summary>
    [MethodImpl(Loop)]
    private int DivideDownFrom(int index, in ExactDivisor divisor, CancellationToken token)
    {
        if (index >= WideLanes.Count / 2 && divisor.SuitsLanes(Bits))
            index = DivideInLanesFrom(index, divisor, token);
        for (; index >= 0 && divisor.TryDivide(At(index), token); index--)
            token.ThrowIfCancellationRequested();
        return index;
    }

    /// <summary>The same for groups of integers. It stops at the top of a group that has a remainder.</summary>
    private int DivideInLanesFrom(int index, in ExactDivisor divisor, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        LaneDivision lanes = divisor.InLanes(scratch, Bits);
        while (index >= 0)
        {
            token.ThrowIfCancellationRequested();
            int first = Math.Max(0, index + 1 - WideLanes.Count);
            if (!lanes.TryDivide(Window(first, index + 1 - first)))
                break;
            index = first - 1;
        }
        return index;
    }
}
