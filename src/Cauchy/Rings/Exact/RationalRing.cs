namespace Cauchy.Rings;

internal readonly struct RationalArithmetic : IArithmetic<Rational>
{
    public Rational Reduce(Rational a) => a.Reduced();

    public bool IsZero(Rational a) => a.Numerator.IsZero;

    public Rational Add(Rational a, Rational b) => a + b;

    public Rational Subtract(Rational a, Rational b) => a - b;

    public Rational Multiply(Rational a, Rational b) => a * b;
}

/// <summary>
/// The rationals. A product is taken over the integers, above a common denominator, and its coefficients stay unreduced
/// through further bulk operations, so that <see cref="Compact"/> pays for one gcd each.
/// </summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class RationalRing : ElementwiseRing<Rational, RationalArithmetic>, IFractions<Rational>
{
    public RationalRing(VectorWidth width)
        : base(default, 0, 1, Thresholds.Big, width) => Packs = true;

    internal override IFractions<Rational> Fractions => this;

    internal override bool HasFixedSize => false;

    public Rational ToRational(Rational a) => Reduce(a);

    public Rational FromRational(Rational value) => value;

    BigInteger[] IFractions<Rational>.Numerators(Rational[] a, out BigInteger denominator) =>
        Numerators(a, out denominator);

    public FractionVector? ToVector(Packed<Rational> a) => ((PackedFractions)a).Common(this);

    public Packed<Rational> FromVector(in FractionVector a) => PackedFractions.Of(this, a);

    private Ring<BigInteger> Integers => Lend<BigInteger>(new IntegerRing(Width));

    public override bool TryInvert(Rational a, out Rational inverse)
    {
        inverse = IsZero(a) ? default : Rational.One / a.Reduced();
        return !IsZero(a);
    }

    public override Rational FromInteger(BigInteger value) => value;

    public override string ToString() => "Q";

    internal override Packed<Rational> Pack(Rational[] coefficients) => new PackedFractions(coefficients);

    internal override int Compare(Rational a, Rational b) => a.CompareTo(b);

    internal override int FirstNonUnit(int limit) => limit + 1;

    internal override long BitsOf(Rational a) => Limbs.BitsOf(a.Numerator) + Limbs.BitsOf(a.Denominator) - 1;

    internal override Rational Raise(Rational a, BigInteger exponent) =>
        Rational.InLowestTerms(
            BigMath.Pow(a.Numerator, exponent, Execution.Token),
            BigMath.Pow(a.Denominator, exponent, Execution.Token)
        );

    internal override void Compact(Span<Rational> values)
    {
        long bits = 0;
        foreach (Rational value in values)
            bits += value.IsReduced ? 0 : BitsOf(value);
        if (bits == 0)
            return;
        CancellationToken token = Execution.Token;
        int parts = Execution.Shares(bits / 16) ? 2 * Threads : 1;
        Spans.Share(default, default, values, parts, Threads, (_, _, all, part) =>
            ReduceRuns(Part(all, part, parts), token)
        );
    }

    internal override void Add(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, Span<Rational> destination) =>
        Sum(a, b, 1, destination);

    internal override void Subtract(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, Span<Rational> destination) =>
        Sum(a, b, -1, destination);

    // Unreduced terms stay above one denominator, so that they can be reduced as a run.
    internal override void Multiply(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, Span<Rational> destination)
    {
        if (a.Length < 3 || (a[^1].IsReduced && a[^2].IsReduced))
        {
            base.Multiply(a, b, destination);
            return;
        }

        BigInteger[] x = Numerators(a, out BigInteger first);
        BigInteger[] y = Numerators(b, out BigInteger second);
        Integers.Multiply(x, y, x);
        BigInteger denominator = BigMath.Multiply(first, second);
        for (int i = 0; i < x.Length; i++)
            destination[i] = Rational.Unreduced(x[i], denominator);
    }

    internal override Rational Dot(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b)
    {
        if (a.Length < 3)
            return base.Dot(a, b);
        BigInteger[] x = Numerators(a, out BigInteger first);
        BigInteger[] y = Numerators(b, out BigInteger second);
        return Rational.Unreduced(BigMath.Dot(x, y, Execution.Token), BigMath.Multiply(first, second));
    }

    private protected override void TrimmedProduct(
        ReadOnlySpan<Rational> a,
        ReadOnlySpan<Rational> b,
        int start,
        Span<Rational> destination
    )
    {
        if (TrySparseProduct(a, b, start, destination, limit: 2))
            return;
        BigInteger[] x = Numerators(a, out BigInteger first);
        BigInteger second = first;
        BigInteger[] y = a == b ? x : Numerators(b, out second);
        var product = new BigInteger[destination.Length];
        Integers.Product(x, y, start, product);
        BigInteger denominator = BigMath.Multiply(first, second);
        for (int i = 0; i < product.Length; i++)
            destination[i] = Rational.Unreduced(product[i], denominator);
    }

    private static Span<Rational> Part(Span<Rational> all, int part, int parts) =>
        all[(int)((long)all.Length * part / parts)..(int)(all.Length * (part + 1L) / parts)];

    private static void ReduceRuns(Span<Rational> values, CancellationToken token)
    {
        RunReducer? run = null;
        for (int i = values.Length - 1; i >= 0; i--)
        {
            token.ThrowIfCancellationRequested();
            if (values[i].IsReduced)
                continue;
            if (run?.Denominator != values[i].Denominator)
                run = new RunReducer(values[i].Denominator, token);
            values[i] = run.Reduce(values[i].Numerator);
        }
    }

    private BigInteger[] Numerators(ReadOnlySpan<Rational> a, out BigInteger denominator) =>
        CommonDenominator.Clear(a, out denominator, Execution.Token);

    /// <summary>
    /// a ± b. A run of unreduced terms shares its pair of denominators, whose cofactors are found once.
    /// </summary>
    private void Sum(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, int sign, Span<Rational> destination)
    {
        (BigInteger Left, BigInteger Right) denominators = (1, 1);
        (BigInteger LeftFactor, BigInteger RightFactor, BigInteger Common) shared = (1, 1, 1);
        for (int i = 0; i < a.Length; i++)
        {
            CheckCancellation();
            Rational x = a[i];
            Rational y = sign > 0 ? b[i] : -b[i];
            if ((x.IsReduced && y.IsReduced) || IsZero(x) || IsZero(y))
            {
                destination[i] = x + y;
                continue;
            }
            if ((x.Denominator, y.Denominator) != denominators)
            {
                denominators = (x.Denominator, y.Denominator);
                shared = Rational.CommonDenominator(x.Denominator, y.Denominator, Execution.Token);
            }
            BigInteger left = BigMath.Multiply(x.Numerator, shared.LeftFactor);
            BigInteger right = BigMath.Multiply(y.Numerator, shared.RightFactor);
            destination[i] = Rational.Unreduced(left + right, shared.Common);
        }
    }
}
