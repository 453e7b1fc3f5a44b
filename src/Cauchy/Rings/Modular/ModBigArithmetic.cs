namespace Cauchy.Rings;

/// <summary>Residues as BigIntegers: on the loops of a fixed width, or without them for a huge modulus.</summary>
internal readonly struct ModBigArithmetic(BigInteger m) : IArithmetic<BigInteger>
{
    public BigLoops<BigInteger>? Loops { get; } = HasFixedWidth(m) ? new(BigModulus.Of(m)) : null;

    public static bool HasFixedWidth(BigInteger m) => Limbs.CountOf(m) <= Thresholds.ModulusLimbs;

    public BigInteger Reduce(BigInteger a) => a.Sign >= 0 && a < m ? a : BigMath.Mod(a, m);

    public bool IsZero(BigInteger a) => a.IsZero;

    public BigInteger Add(BigInteger a, BigInteger b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        if (Loops is not null)
            return Loops.Add(a, b);
        BigInteger sum = a + b;
        return sum >= m ? sum - m : sum;
    }

    public BigInteger Subtract(BigInteger a, BigInteger b)
    {
        if (b.IsZero)
            return a;
        return Loops?.Subtract(a, b) ?? (a >= b ? a - b : a - b + m);
    }

    public BigInteger Multiply(BigInteger a, BigInteger b) =>
        Loops?.MultiplyAdd(a, b, default) ?? BigMath.Mod(BigMath.Multiply(a, b), m);
}
