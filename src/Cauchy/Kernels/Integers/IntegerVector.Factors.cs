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

    /// <summary>Whether a positive number divides one of the integers.</summary>
    public bool IsMultipleAt(int index, BigInteger divisor, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        return new ExactDivisor(Limbs.Take(scratch, divisor)).TryDivide(scratch.Copy<ulong>(At(index)), token);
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
            spoiled = failed;
            gcd = GcdWith(At(failed), gcd, room, spare, token);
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

    /// <summary>Divides in place until there is a remainder, and returns that index, or else −1.</summary>
    [MethodImpl(Loop)]
    private int DivideDownFrom(int index, in ExactDivisor divisor, CancellationToken token)
    {
        for (; index >= 0 && divisor.TryDivide(At(index), token); index--)
            token.ThrowIfCancellationRequested();
        return index;
    }
}
