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
        BigInteger bottom = BigInteger.Abs(denominator);
        return Cancelled(denominator.Sign < 0 ? numerators.Negate() : numerators, bottom, bottom, execution.Token);
    }

    /// <summary>Fractions in lowest terms, if their common denominator fits a word and their sizes are even.</summary>
    [MethodImpl(Loop)]
    public static FractionVector? OverOneWord(ReadOnlySpan<Rational> fractions, CancellationToken token)
    {
        ulong common = 1;
        long bits = 0;
        long limbs = 0;
        foreach (ref readonly Rational fraction in fractions)
        {
            long own = fraction.Numerator.GetBitLength();
            bits = Math.Max(bits, own);
            limbs += Signed.WidthFor(own);
            if (Rational.IsInteger(fraction))
                continue;
            if (fraction.Denominator > ulong.MaxValue)
                return null;
            ulong denominator = (ulong)fraction.Denominator;
            ulong missing = denominator / ShortGcd.Of(common % denominator, denominator);
            if (Modulus64.High(common, missing) != 0)
                return null;
            common *= missing;
        }
        if (!Padding.IsModest(fractions.Length, bits, limbs))
            return null;

        IntegerVector numerators = IntegerVector.Allocate(fractions.Length, bits + BitOperations.Log2(common) + 1);
        for (int i = 0; i < fractions.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            Signed.Write(fractions[i].Numerator, numerators.At(i));
            if (common > 1)
                Limbs.Scale(numerators.At(i), common / (ulong)fractions[i].Denominator);
        }
        return new(numerators.NarrowedInPlace().Detached(), common);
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
            other.Denominator,
            execution.Token
        );
        IntegerVector sum = Numerators.Scale(left, execution).Add(other.Numerators.Scale(right, execution), subtract);

        // Only a factor of both denominators can cancel (Henrici).
        return Cancelled(sum, common, BigMath.Quotient(Denominator, right, execution.Token), execution.Token);
    }

    /// <summary>The product of canonical operands, cut to at most <paramref name="length"/> terms.</summary>
    public FractionVector Multiply(in FractionVector other, in Execution execution, int length = int.MaxValue)
    {
        CancellationToken token = execution.Token;
        if (Length + other.Length - 1 > length)
        {
            IntegerVector cut = Numerators.Multiply(other.Numerators, execution, length);
            return Of(cut, BigMath.Multiply(Denominator, other.Denominator, token), execution);
        }

        // The content of a whole product is the product of the contents (Gauss), so the operands show what cancels.
        FractionVector left = other.IsWhole ? new(Numerators, 1) : Of(Numerators, other.Denominator, execution);
        FractionVector right = IsWhole ? new(other.Numerators, 1) : Of(other.Numerators, Denominator, execution);
        IntegerVector product = left.Numerators.Multiply(right.Numerators, execution).Tightened();
        return new(product, BigMath.Multiply(left.Denominator, right.Denominator, token));
    }

    /// <summary>The product with top/bottom, which need not be in lowest terms.</summary>
    public FractionVector Scale(BigInteger top, BigInteger bottom, in Execution execution)
    {
        CancellationToken token = execution.Token;
        if (top == bottom)
            return this;
        BigInteger denominator = BigMath.Multiply(Denominator, bottom, token);
        BigInteger common = BigMath.Gcd(top, denominator, token);
        IntegerVector scaled = Numerators.Scale(BigMath.Quotient(top, common, token), execution);
        denominator = BigMath.Quotient(denominator, common, token);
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
            factor = BigMath.Multiply(BigMath.Quotient(factor, c.Denominator, token), c.Numerator, token);
        }
        return Of(scaled, BigMath.Multiply(Denominator, bottom, token), execution);
    }

    public FractionVector Derivative(in Execution execution) =>
        Of(Numerators.Window(1, Length).MultiplyByIndex(1), Denominator, execution);

    /// <summary>The integral with constant term 0, or null if it needs a far longer denominator.</summary>
    public FractionVector? Integral(in Execution execution)
    {
        // The least common multiple of the numbers up to n has about n·log₂e bits.
        if (3L * Length / 2 > Math.Max(64, Denominator.GetBitLength()))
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
        if (!IsWhole && Numerators.Width == 1 && Limbs.CountOf(Denominator) == 1)
        {
            ReduceWords(destination, token);
            return;
        }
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

    /// <summary>The canonical form, where only a divisor of the candidate can cancel.</summary>
    private static FractionVector Cancelled(
        in IntegerVector numerators,
        BigInteger denominator,
        BigInteger candidate,
        CancellationToken token
    )
    {
        IntegerVector top = numerators.Tightened();
        if (top.IsEmpty || candidate.IsOne)
            return new(top, top.IsEmpty ? 1 : denominator);
        top = top.Cancel(candidate, out BigInteger common, token);
        return new(top, BigMath.Quotient(denominator, common, token));
    }

    [MethodImpl(Loop)]
    private void ReduceWords(Span<Rational> destination, CancellationToken token)
    {
        const int Batch = 256;
        using var scratch = Scratch.Open();
        Span<ulong> room = scratch.Take<ulong>(2 * Batch);
        for (int done = 0; done < Length; done += Batch)
        {
            token.ThrowIfCancellationRequested();
            Span<ulong> words = Numerators.Window(done, Batch).Words;
            Span<ulong> tops = room[..WideLanes.ColumnsFor(words.Length)];
            Span<ulong> bottoms = room.Slice(Batch, tops.Length);
            tops[words.Length..].Clear();
            for (int i = 0; i < words.Length; i++)
                tops[i] = (long)words[i] < 0 ? 0 - words[i] : words[i];
            WordFractions.Reduce(tops, (ulong)Denominator, bottoms);
            for (int i = 0; i < words.Length; i++)
            {
                long top = (long)((long)words[i] < 0 ? 0 - tops[i] : tops[i]);
                destination[done + i] = Rational.InLowestTerms(top, bottoms[i]);
            }
        }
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
