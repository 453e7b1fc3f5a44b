namespace Cauchy.Rings;

/// <summary>Residues in four limbs, which only their ring makes, so that they are always reduced.</summary>
internal readonly struct LimbArithmetic(BigInteger m) : IArithmetic<FourLimbs>
{
    private readonly FourLimbs modulus = FourLimbs.Of(m);

    public BigLoops<FourLimbs> Loops { get; } = new(BigModulus.Of(m));

    public FourLimbs Reduce(FourLimbs a) => a;

    public bool IsZero(FourLimbs a) => a.IsZero;

    public FourLimbs Add(FourLimbs a, FourLimbs b) => FourLimbs.Add(a, b, modulus);

    public FourLimbs Subtract(FourLimbs a, FourLimbs b) => FourLimbs.Subtract(a, b, modulus);

    public FourLimbs Multiply(FourLimbs a, FourLimbs b) => Loops.MultiplyAdd(a, b, default);
}

/// <summary>
/// The integers modulo m &lt; 2^256, with elements that are no objects. <see cref="ModBigRing"/> runs its algorithms
/// here, where they can work in scratch memory and leave nothing to the garbage collector.
/// </summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class LimbRing(BigInteger modulus, VectorWidth width)
    : BigResidueRing<FourLimbs, LimbArithmetic>(modulus, new(modulus), new(1, 0, 0, 0), Thresholds.FixedWidth, width)
{
    protected override BigLoops<FourLimbs> Loops => Arithmetic.Loops;

    public override bool TryInvert(FourLimbs a, out FourLimbs inverse)
    {
        bool isUnit = BigMath.TryInvert(a.ToInteger(), Modulus, out BigInteger found);
        inverse = isUnit ? FourLimbs.Of(found) : default;
        return isUnit;
    }

    public override FourLimbs FromInteger(BigInteger value) =>
        FourLimbs.Of(value.Sign >= 0 && value < Modulus ? value : BigMath.Mod(value, Modulus));

    public override BigInteger ToInteger(FourLimbs a) => a.ToInteger();

    internal override FourLimbs Dot(ReadOnlySpan<FourLimbs> a, ReadOnlySpan<FourLimbs> b) =>
        Loops.Dot(a, 1, b[..a.Length], Execution.Token);
}
