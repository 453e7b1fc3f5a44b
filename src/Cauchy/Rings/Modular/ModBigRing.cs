namespace Cauchy.Rings;

internal readonly struct ModBigArithmetic(BigInteger m) : IArithmetic<BigInteger>
{
    private const int MostStackLimbs = 64;

    private readonly Divisor divisor = new(m);

    public BigInteger Reduce(BigInteger a) => a.Sign >= 0 && a < m ? a : BigMath.Mod(a, m);

    public bool IsZero(BigInteger a) => a.IsZero;

    public BigInteger Add(BigInteger a, BigInteger b)
    {
        BigInteger sum = a + b;
        return sum >= m ? sum - m : sum;
    }

    public BigInteger Subtract(BigInteger a, BigInteger b)
    {
        if (a >= b)
            return a - b;
        return a.IsZero ? m - b : a - b + m;
    }

    public BigInteger Multiply(BigInteger a, BigInteger b)
    {
        int n = divisor.Length;
        if (n > MostStackLimbs)
            return BigMath.Mod(BigMath.Multiply(a, b), m);
        Span<ulong> limbs = stackalloc ulong[4 * n + 1];
        Span<ulong> x = limbs[..n];
        Span<ulong> y = limbs[n..(2 * n)];
        Span<ulong> product = limbs[(2 * n)..];
        product.Clear();
        int xLength = Limbs.Write(a, x);
        int yLength = Limbs.Write(b, y);
        Limbs.AddProduct(product, x[..xLength], y[..yLength]);
        return divisor.Remainder(product, xLength + yLength);
    }
}

/// <summary>
/// The integers modulo any m. Past what one basis of primes holds, products are taken over the integers.
/// </summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class ModBigRing(BigInteger modulus, VectorWidth width)
    : ResidueRing<BigInteger, ModBigArithmetic>(modulus, new(modulus), 0, 1, Thresholds.Big, width)
{
    public override bool TryInvert(BigInteger a, out BigInteger inverse)
    {
        if (BigMath.TryInvert(Reduce(a), Modulus, out inverse))
            return true;
        inverse = 0;
        return false;
    }

    public override BigInteger FromInteger(BigInteger value) => Reduce(value);

    public override BigInteger ToInteger(BigInteger a) => a;

    internal override int Compare(BigInteger a, BigInteger b) => a.CompareTo(b);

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
        Reduce(BigMath.Dot(a, b, Execution.Token));

    protected override TransformEngine<BigInteger> CreateEngine<TWord>(PrimeBasis<TWord> basis) =>
        new BigCrtEngine<TWord>(basis, Bits, Modulus);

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
}
