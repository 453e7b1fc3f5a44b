namespace Cauchy.Rings;

/// <summary>
/// A polynomial over Q. Arithmetic wants it above one denominator, and readers want each coefficient in lowest terms.
/// It starts in either form, and keeps the other once that has been asked for.
/// </summary>
internal sealed class PackedFractions : Packed<Rational>
{
    // A reader has no token, so a longer reduction than this many products of limbs is not put off.
    private const long MostPutOff = 1L << 25;

    // Up to this many limbs, a reader reduces the coefficients anew. Up to the next, padding does not matter to a
    // product.
    private const int SmallLimbs = 1 << 10;
    private const long MostPaddedLimbs = 1 << 18;

    // After so many single reads, the rest are reduced together, which is quicker.
    private const int MostSingleReads = 4;

    private Rational[]? reduced;
    private StrongBox<FractionVector>? common;
    private int reads;

    public PackedFractions(Rational[] coefficients)
        : base(coefficients.Length) => reduced = coefficients;

    private PackedFractions(in FractionVector vector)
        : base(vector.Length) => common = new(new FractionVector(vector.Numerators.Detached(), vector.Denominator));

    public override int Valuation =>
        reduced is { } each ? Ring.Rationals.Valuation(each) : common!.Value.Numerators.Valuation;

    public override Rational this[int index]
    {
        get
        {
            if (reduced is { } each)
                return each[index];
            FractionVector vector = common!.Value;
            return vector.IsWhole || ++reads <= MostSingleReads
                ? Rational.Unreduced(vector.Numerators[index], vector.Denominator).Reduced()
                : Unpack(Ring.Rationals.WithThreads(1))[index];
        }
    }

    /// <summary>For a vector in canonical form.</summary>
    public static PackedFractions Of(Ring<Rational> ring, in FractionVector vector)
    {
        var packed = new PackedFractions(vector);
        if (!vector.IsWhole && (long)vector.Numerators.Words.Length * Limbs.CountOf(vector.Denominator) > MostPutOff)
            packed.Unpack(ring);
        return packed;
    }

    /// <summary>The form above one denominator, unless the coefficients are too uneven for it.</summary>
    public FractionVector? Common(Ring<Rational> ring)
    {
        if (Volatile.Read(ref common) is { } known)
            return known.Value;
        return Keep(FractionVector.OverOneWord(reduced!, ring.Execution.Token) ?? Clear(ring, reduced!));
    }

    public override void CopyTo(Ring<Rational> ring, Span<Rational> destination)
    {
        if (reduced is null && common!.Value.Numerators.Words.Length <= SmallLimbs)
            common.Value.CopyTo(destination, ring);
        else
            Unpack(ring).CopyTo(destination);
    }

    public override Rational[] Unpack(Ring<Rational> ring)
    {
        if (Volatile.Read(ref reduced) is { } known)
            return known;
        var each = new Rational[Length];
        common!.Value.CopyTo(each, ring);
        Volatile.Write(ref reduced, each);
        return each;
    }

    public override Packed<Rational> Slice(Ring<Rational> ring, int start, int length) =>
        common is not null && ForOnePass(ring) is { } vector
            ? Of(ring, vector.Slice(start, length, ring.Execution))
            : new PackedFractions(Arrays.CopyOf(ring.Trim(Unpack(ring).AsSpan(start, length))));

    public override Packed<Rational> Shift(Ring<Rational> ring, int count)
    {
        if (Length == 0)
            return this;
        bool keepsCommon =
            common is { Value.Numerators: var top } && Padding.IsModest(Length + count, top.Bits, top.Words.Length);
        if (keepsCommon && (reduced is null || ForOnePass(ring) is not null))
            return new PackedFractions(common!.Value.Shift(count));
        var shifted = new Rational[Length + count];
        Unpack(ring).CopyTo(shifted, count);
        return new PackedFractions(shifted) { common = keepsCommon ? new(common!.Value.Shift(count)) : null };
    }

    public override bool Matches(Ring<Rational> ring, Packed<Rational> other) =>
        common is { Value: var a } && ((PackedFractions)other).common is { Value: var b }
            ? a.Denominator == b.Denominator && a.Numerators.Matches(b.Numerators)
            : base.Matches(ring, other);

    public override Packed<Rational>? Negate(Ring<Rational> ring) => Result(ring, ForOnePass(ring)?.Negate());

    public override Packed<Rational>? Add(Ring<Rational> ring, Packed<Rational> other, bool subtract)
    {
        if (ForOnePass(ring) is not { } a || ((PackedFractions)other).ForOnePass(ring) is not { } b)
            return null;
        long aBits = a.Numerators.Bits + b.Denominator.GetBitLength();
        long bBits = b.Numerators.Bits + a.Denominator.GetBitLength();
        long limbs = (long)a.Numerators.Words.Length + b.Numerators.Words.Length;
        bool isModest = Padding.IsModest(Math.Max(Length, other.Length), Math.Max(aBits, bBits), limbs);
        return isModest && SuitsOneDenominator(a, b, ring.Execution.Token)
            ? Of(ring, a.Add(b, ring.Execution, subtract))
            : null;
    }

    public override Packed<Rational>? Multiply(Ring<Rational> ring, Packed<Rational> other, int length)
    {
        // A term or two take a pass each.
        bool isScaling = Math.Min(Length, other.Length) <= 2;
        if (Operand(this) is not { } a || Operand(other) is not { } b)
            return null;
        return Padding.IsModestInProduct(a.Numerators, b.Numerators, length)
            ? Of(ring, a.Multiply(b, ring.Execution, length))
            : null;

        FractionVector? Operand(Packed<Rational> packed) =>
            isScaling ? ((PackedFractions)packed).ForOnePass(ring) : ((PackedFractions)packed).Common(ring);
    }

    public override Packed<Rational>? Scale(Ring<Rational> ring, Rational factor) =>
        ForOnePass(ring) is { } vector && Padding.IsModestScaled(vector.Numerators, factor.Numerator)
            ? Of(ring, vector.Scale(factor.Numerator, factor.Denominator, ring.Execution))
            : null;

    public override Packed<Rational>? Divide(Ring<Rational> ring, Rational divisor) =>
        ring.TryInvert(divisor, out Rational inverse) ? Scale(ring, inverse) : null;

    public override Packed<Rational>? Derivative(Ring<Rational> ring) =>
        Result(ring, ForOnePass(ring)?.Derivative(ring.Execution));

    public override Packed<Rational>? Integral(Ring<Rational> ring) =>
        reduced is null ? Result(ring, common!.Value.Integral(ring.Execution)) : null;

    private static PackedFractions? Result(Ring<Rational> ring, FractionVector? vector) =>
        vector is { } found ? Of(ring, found) : null;

    /// <summary>A sum should not burden every coefficient with denominators that only some of them have.</summary>
    private static bool SuitsOneDenominator(in FractionVector a, in FractionVector b, CancellationToken token)
    {
        long longer = Math.Max(a.Denominator.GetBitLength(), b.Denominator.GetBitLength());
        long shorter = Math.Min(a.Denominator.GetBitLength(), b.Denominator.GetBitLength());
        if (longer + shorter <= 64 * ShortGcd.MostLimbs || a.Denominator == b.Denominator)
            return true;
        long growth = shorter - BigMath.Gcd(a.Denominator, b.Denominator, token).GetBitLength();
        int aTerms = a.Numerators.CountNonzero();
        int bTerms = b.Numerators.CountNonzero();
        return growth == 0 || (growth <= longer / 4 && 2 * Math.Min(aTerms, bTerms) >= Math.Max(aTerms, bTerms));
    }

    private static FractionVector? Clear(Ring<Rational> ring, Rational[] each)
    {
        long limbs = 0;
        foreach (Rational coefficient in each)
            limbs += ring.BitsOf(coefficient) / 64 + 1;
        long allowed = Math.Max(MostPaddedLimbs, Padding.Allowance(each.Length, limbs));
        long mostBits = Math.Min(64 * allowed, Limits.TotalBits) / Math.Max(1, each.Length);
        if (
            CommonDenominator.TryClear(each, mostBits, out BigInteger denominator, ring.Execution.Token)
            is not { } numerators
        )
        {
            return null;
        }
        long bits = BigMath.MostBits(numerators);
        return Padding.IsModest(each.Length, bits, limbs + MostPaddedLimbs / 4)
            ? new(IntegerVector.Of(numerators, bits).Narrowed(), denominator)
            : null;
    }

    /// <summary>
    /// The form above one denominator, for work that takes one pass. Coefficients that are in lowest terms stay so
    /// unless it is short, since reducing them again would cost far more than the work.
    /// </summary>
    private FractionVector? ForOnePass(Ring<Rational> ring)
    {
        if (reduced is null)
            return common!.Value;
        if (Length <= 2)
            return Common(ring);
        if (Volatile.Read(ref common) is { } known)
            return Limbs.CountOf(known.Value.Denominator) <= ShortGcd.MostLimbs ? known.Value : null;
        return Keep(FractionVector.OverOneWord(reduced, ring.Execution.Token));
    }

    private FractionVector? Keep(FractionVector? vector)
    {
        if (vector is { } found)
            Volatile.Write(ref common, new(found));
        return vector;
    }
}
