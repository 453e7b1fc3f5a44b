namespace Cauchy.Rings;

internal readonly struct IntegerArithmetic : IArithmetic<BigInteger>
{
    public BigInteger Reduce(BigInteger a) => a;

    public bool IsZero(BigInteger a) => a.IsZero;

    public BigInteger Add(BigInteger a, BigInteger b)
    {
        if (a.IsZero)
            return b;
        return b.IsZero ? a : a + b;
    }

    public BigInteger Subtract(BigInteger a, BigInteger b)
    {
        if (a.IsZero)
            return -b;
        return b.IsZero ? a : a - b;
    }

    public BigInteger Multiply(BigInteger a, BigInteger b) => b.IsOne ? a : BigMath.Multiply(a, b);
}

/// <summary>The integers. Values pack their coefficients, and so do all but the shortest products.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class IntegerRing : ElementwiseRing<BigInteger, IntegerArithmetic>, IFractions<BigInteger>
{
    public IntegerRing(VectorWidth width)
        : base(default, 0, 1, Thresholds.Big, width) => Packs = true;

    internal override IFractions<BigInteger> Fractions => this;

    internal override bool DividesExactly => true;

    internal override bool HasFixedSize => false;

    public Rational ToRational(BigInteger a) => a;

    public BigInteger FromRational(Rational value) =>
        Rational.IsInteger(value)
            ? value.Numerator
            : throw new NotInvertibleException(
                $"The result has the coefficient {Brief(value)}, which is not in Z. It needs the rationals."
            );

    public BigInteger[] Numerators(BigInteger[] a, out BigInteger denominator)
    {
        denominator = 1;
        return a;
    }

    public FractionVector? ToVector(Packed<BigInteger> a) => new(((PackedIntegers)a).Vector, BigInteger.One);

    public Packed<BigInteger>? FromVector(in FractionVector a) => a.IsWhole ? PackedIntegers.Of(a.Numerators) : null;

    public override BigInteger Divide(BigInteger a, BigInteger b)
    {
        if (b.IsZero)
            throw NotAUnit(b);
        (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(a, b, Execution.Token);
        return remainder.IsZero
            ? quotient
            : throw new NotInvertibleException(
                $"{Brief(b)} does not divide {Brief(a)} in Z. The result needs the rationals."
            );
    }

    public override bool TryInvert(BigInteger a, out BigInteger inverse)
    {
        inverse = BigInteger.Abs(a).IsOne ? a : 0;
        return !inverse.IsZero;
    }

    public override BigInteger FromInteger(BigInteger value) => value;

    public override string ToString() => "Z";

    internal override Packed<BigInteger>? Pack(BigInteger[] coefficients) => PackedIntegers.Of(coefficients);

    internal override int Compare(BigInteger a, BigInteger b) => a.CompareTo(b);

    internal override int FirstNonUnit(int limit) => Math.Min(limit, 1) + 1;

    internal override long BitsOf(BigInteger a) => Limbs.BitsOf(a);

    internal override BigInteger Raise(BigInteger a, BigInteger exponent) => BigMath.Pow(a, exponent, Execution.Token);

    internal override BigInteger Dot(ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b) =>
        a.Length < 3 ? base.Dot(a, b) : BigMath.Dot(a, b, Execution.Token);

    internal override void Scale(ReadOnlySpan<BigInteger> a, BigInteger factor, Span<BigInteger> destination)
    {
        CheckScaling(a, factor);
        base.Scale(a, factor, destination);
    }

    internal override void AddScaled(ReadOnlySpan<BigInteger> a, BigInteger factor, Span<BigInteger> destination)
    {
        CheckScaling(a, factor);
        base.AddScaled(a, factor, destination);
    }

    private protected override void DirectProduct(
        ReadOnlySpan<BigInteger> a,
        ReadOnlySpan<BigInteger> b,
        int start,
        Span<BigInteger> destination
    )
    {
        if (b.Length <= destination.Length)
            ProductByTerms(a, b, start, destination);
        else
            base.DirectProduct(a, b, start, destination);
    }

    private protected override void LongProduct(
        ReadOnlySpan<BigInteger> a,
        ReadOnlySpan<BigInteger> b,
        int start,
        Span<BigInteger> destination
    )
    {
        long aBits = BigMath.MostBits(a);
        long bBits = a == b ? aBits : BigMath.MostBits(b);
        Limits.CheckBits(aBits + bBits, destination.Length);
        IntegerVector x = IntegerVector.Of(a, aBits);
        IntegerVector y = a == b ? x : IntegerVector.Of(b, bBits);
        IntegerProduct.Window(x, y, start, destination.Length, Execution).CopyTo(destination, Execution.Token);
    }

    private void CheckScaling(ReadOnlySpan<BigInteger> a, BigInteger factor)
    {
        if (BitsOf(factor) * a.Length > Limits.TotalBits)
            CheckGrowth(factor, CountNonzero(a, a.Length));
    }
}
