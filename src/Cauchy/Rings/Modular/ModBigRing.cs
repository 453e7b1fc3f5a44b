namespace Cauchy.Rings;

/// <summary>
/// The integers modulo any m. Values modulo up to 2^256 are packed for a <see cref="LimbRing"/>. Past what one basis of
/// primes holds, products are taken over the integers.
/// </summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class ModBigRing : BigResidueRing<BigInteger, ModBigArithmetic>
{
    // That of the ring from which this one was copied.
    private readonly LimbRing? firstInLimbs;
    private Ring<FourLimbs>? inLimbs;

    public ModBigRing(BigInteger modulus, VectorWidth width)
        : base(modulus, new(modulus), 1, ThresholdsFor(modulus), width)
    {
        Packs = Limbs.CountOf(modulus) <= FourLimbs.Count;
        if (Packs)
            firstInLimbs = new LimbRing(modulus, width);
        inLimbs = firstInLimbs;
    }

    public override Ring<FourLimbs>? InLimbs => inLimbs ??= firstInLimbs?.With(Thresholds).With(Execution);

    protected override BigLoops<BigInteger>? Loops => Arithmetic.Loops;

    public override bool TryInvert(BigInteger a, out BigInteger inverse)
    {
        if (BigMath.TryInvert(Reduce(a), Modulus, out inverse, Execution.Token))
            return true;
        inverse = 0;
        return false;
    }

    public override BigInteger FromInteger(BigInteger value) => Reduce(value);

    public override BigInteger ToInteger(BigInteger a) => a;

    internal override Packed<BigInteger> Pack(BigInteger[] coefficients) =>
        new PackedLimbs<BigInteger>(Array.ConvertAll(coefficients, static value => FourLimbs.Of(value)));

    internal override bool AreReduced(ReadOnlySpan<BigInteger> a)
    {
        foreach (BigInteger value in a)
        {
            if (value.Sign < 0 || value >= Modulus)
                return false;
        }
        return true;
    }

    internal override BigInteger Dot(ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b) =>
        Loops?.Dot(a, 1, b[..a.Length], Execution.Token) ?? Reduce(BigMath.Dot(a, b, Execution.Token));

    private protected override void OnCopied() => inLimbs = null;

    private protected override void LongProduct(
        ReadOnlySpan<BigInteger> a,
        ReadOnlySpan<BigInteger> b,
        int start,
        Span<BigInteger> destination
    )
    {
        if (PrimeBasis.CountFor(2L * Bits, b.Length) <= PrimeBasis.MostPrimes)
        {
            base.LongProduct(a, b, start, destination);
            return;
        }
        Lend<BigInteger>(new IntegerRing(Width)).Product(a, b, start, destination);
        Reduce(destination, destination);
    }

    private static Thresholds ThresholdsFor(BigInteger modulus) =>
        ModBigArithmetic.HasFixedWidth(modulus) ? Thresholds.FixedWidth : Thresholds.Big;
}
