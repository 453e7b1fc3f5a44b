namespace Cauchy.Rings;

/// <summary>
/// The integers modulo any m. Past what one basis of primes holds, products are taken over the integers.
/// </summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class ModBigRing(BigInteger modulus, VectorWidth width)
    : ResidueRing<BigInteger, ModBigArithmetic>(modulus, new(modulus), 0, 1, ThresholdsFor(modulus), width)
{
    private BigLoops? Loops => Arithmetic.Loops;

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

    internal override void AddScaled(ReadOnlySpan<BigInteger> a, BigInteger factor, Span<BigInteger> destination)
    {
        for (int i = 0; i < a.Length; i++)
            destination[i] = MultiplyAdd(a[i], factor, destination[i]);
    }

    internal override void MultiplyAdd(
        ReadOnlySpan<BigInteger> a,
        ReadOnlySpan<BigInteger> b,
        ReadOnlySpan<BigInteger> c,
        Span<BigInteger> destination
    )
    {
        for (int i = 0; i < a.Length; i++)
            destination[i] = MultiplyAdd(a[i], b[i], c[i]);
    }

    internal override void Combine(
        ReadOnlySpan<BigInteger> a,
        BigInteger alpha,
        ReadOnlySpan<BigInteger> b,
        BigInteger beta,
        Span<BigInteger> destination
    )
    {
        if (Loops is { } loops)
            loops.Combine(a, alpha, b, beta, destination, Execution.Token);
        else
            base.Combine(a, alpha, b, beta, destination);
    }

    internal override BigInteger Dot(ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b) =>
        Loops?.Dot(a, 1, b[..a.Length], Execution.Token) ?? Reduce(BigMath.Dot(a, b, Execution.Token));

    internal override void CombineRows(
        ReadOnlySpan<BigInteger> rows,
        int stride,
        ReadOnlySpan<BigInteger> weights,
        Span<BigInteger> destination
    )
    {
        if (Loops is not { } loops || weights.IsEmpty)
        {
            base.CombineRows(rows, stride, weights, destination);
            return;
        }
        for (int i = 0; i < destination.Length; i++)
            destination[i] = loops.Dot(rows[i..], stride, weights, Execution.Token);
    }

    internal override bool TryEvaluate(
        ReadOnlySpan<BigInteger> f,
        ReadOnlySpan<BigInteger> points,
        Span<BigInteger> values
    )
    {
        if (Loops is not { } loops)
            return false;
        for (int i = 0; i < points.Length; i++)
            values[i] = loops.Evaluate(f, Reduce(points[i]), Execution.Token);
        return true;
    }

    protected override TransformEngine<BigInteger> CreateEngine<TWord>(PrimeBasis<TWord> basis) =>
        new BigResidueEngine<TWord>(basis, Modulus, Width);

    private protected override void DirectProduct(
        ReadOnlySpan<BigInteger> a,
        ReadOnlySpan<BigInteger> b,
        int start,
        Span<BigInteger> destination
    )
    {
        if (Loops is { } loops)
            loops.Product(a, b, start, destination, Execution.Token);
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

    [MethodImpl(Inline)]
    private BigInteger MultiplyAdd(in BigInteger a, in BigInteger b, in BigInteger c)
    {
        CheckCancellation();
        return Loops?.MultiplyAdd(a, b, c) ?? Arithmetic.Add(Arithmetic.Multiply(a, b), c);
    }
}
