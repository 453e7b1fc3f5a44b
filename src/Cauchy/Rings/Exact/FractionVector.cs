namespace Cauchy.Rings;

/// <summary>
/// A polynomial over Q as integers above one positive denominator. Operations return the canonical form, in which the
/// numerators have no trailing zeros and no factor in common with the denominator.
/// </summary>
internal readonly struct FractionVector(IntegerVector numerators, BigInteger denominator)
{
    public static FractionVector One { get; } = new(IntegerVector.Of(1), 1);

    public IntegerVector Numerators { get; } = numerators;

    public BigInteger Denominator { get; } = denominator;

    public int Length => Numerators.Length;

    public bool IsWhole => Denominator.IsOne;

    /// <summary>The canonical form, for a denominator of either sign.</summary>
    public static FractionVector Of(in IntegerVector numerators, BigInteger denominator, in Execution execution)
    {
        IntegerVector top = (denominator.Sign < 0 ? numerators.Negate() : numerators).Tightened();
        denominator = BigInteger.Abs(denominator);
        if (denominator.IsOne)
            return new(top, denominator);
        top = top.Cancel(denominator, out BigInteger common, execution.Token);
        return new(top, BigMath.DivRem(denominator, common, execution.Token).Quotient);
    }

    /// <summary>The polynomial with a range of the coefficients.</summary>
    public FractionVector Slice(int start, int length, in Execution execution) =>
        start == 0 && length >= Length ? this : Of(Numerators.Window(start, length), Denominator, execution);

    public FractionVector Shift(int count) => new(Numerators.Shift(count), Denominator);

    public FractionVector Negate() => new(Numerators.Negate().Narrowed(), Denominator);

    public FractionVector Add(in FractionVector other, in Execution execution, bool subtract = false)
    {
        if (Denominator == other.Denominator)
            return Of(Numerators.Add(other.Numerators, subtract), Denominator, execution);
        (BigInteger left, BigInteger right, BigInteger common) = Rational.CommonDenominator(
            Denominator,
            other.Denominator
        );
        IntegerVector sum = Numerators.Scale(left, execution).Add(other.Numerators.Scale(right, execution), subtract);
        return Of(sum, common, execution);
    }

    /// <summary>The product, cut to at most <paramref name="length"/> terms.</summary>
    public FractionVector Multiply(in FractionVector other, in Execution execution, int length = int.MaxValue) =>
        Of(
            Numerators.Multiply(other.Numerators, execution, length),
            BigMath.Multiply(Denominator, other.Denominator, execution.Token),
            execution
        );

    /// <summary>The product with top/bottom, which need not be in lowest terms.</summary>
    public FractionVector Scale(BigInteger top, BigInteger bottom, in Execution execution)
    {
        CancellationToken token = execution.Token;
        if (top == bottom)
            return this;
        BigInteger denominator = BigMath.Multiply(Denominator, bottom, token);
        BigInteger common = BigMath.Gcd(top, denominator, token);
        IntegerVector scaled = Numerators.Scale(BigMath.DivRem(top, common, token).Quotient, execution);
        denominator = BigMath.DivRem(denominator, common, token).Quotient;
        return bottom.IsOne ? new(scaled.Tightened(), denominator) : Of(scaled, denominator, execution);
    }

    /// <summary>f(c·x), or null if that nears the limits.</summary>
    public FractionVector? ScaleVariable(Rational c, in Execution execution)
    {
        if (c == Rational.One || Length <= 1)
            return this;
        long bits = Numerators.Bits + Length * Math.Max(Limbs.BitsOf(c.Numerator), Limbs.BitsOf(c.Denominator));
        if (!Padding.IsModestWith(Length, bits, Numerators.CountNonzero()))
            return null;

        // Term k takes p^k·q^(n − k) for c = p/q.
        CancellationToken token = execution.Token;
        BigInteger bottom = BigMath.Pow(c.Denominator, Length - 1, token);
        BigInteger factor = bottom;
        IntegerVector scaled = IntegerVector.Allocate(Length, bits);
        for (int k = 0; k < Length; k++)
        {
            token.ThrowIfCancellationRequested();
            Signed.Write(BigMath.Multiply(Numerators[k], factor, token), scaled.At(k));
            factor = BigMath.Multiply(BigMath.DivRem(factor, c.Denominator, token).Quotient, c.Numerator, token);
        }
        return Of(scaled, BigMath.Multiply(Denominator, bottom, token), execution);
    }

    public FractionVector Derivative(in Execution execution) =>
        Of(Numerators.Window(1, Length).MultiplyByIndex(1), Denominator, execution);

    /// <summary>The integral with constant term 0, or null if its denominator would dwarf the coefficients.</summary>
    public FractionVector? Integral(in Execution execution)
    {
        // The least common multiple of the numbers up to n has about n·log₂e bits.
        if (!Padding.IsModest(Length, Numerators.Bits + 3L * Length / 2, Numerators.Words.Length))
            return null;
        BigInteger multiple = 1;
        for (int k = 2; k <= Length; k++)
        {
            ulong missing = (ulong)k / ShortGcd.Of((ulong)(multiple % k), (ulong)k);
            if (missing > 1)
                multiple *= missing;
        }
        IntegerVector scaled = Numerators.Scale(multiple, execution).Shift(1);
        scaled.DivideByIndex();
        return Of(scaled, BigMath.Multiply(Denominator, multiple, execution.Token), execution);
    }

    /// <summary>Writes each coefficient in lowest terms to a destination of this length.</summary>
    public void CopyTo(Span<Rational> destination, Ring<Rational> ring)
    {
        CancellationToken token = ring.Execution.Token;
        if (!IsWhole && Limbs.CountOf(Denominator) <= ShortGcd.MostLimbs)
        {
            ReduceEach(destination, token);
            return;
        }
        for (int i = 0; i < destination.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            destination[i] = Rational.Unreduced(Numerators[i], Denominator);
        }
        ring.Compact(destination);
    }

    [MethodImpl(Loop)]
    private void ReduceEach(Span<Rational> destination, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        Span<ulong> bottom = Limbs.Take(scratch, Denominator);
        Span<ulong> room = scratch.Take<ulong>(Numerators.Width + 1);
        for (int i = 0; i < destination.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            Span<ulong> numerator = Numerators.At(i);
            int length = Signed.Magnitude(numerator, room).Length;
            room[length] = 0;
            destination[i] = Rational.OverShort(room[..(length + 1)], Signed.IsNegative(numerator), bottom);
        }
    }
}
