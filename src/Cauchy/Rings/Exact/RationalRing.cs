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
/// through further bulk operations, so that <see cref="Finish"/> pays for one gcd each.
/// </summary>
internal sealed class RationalRing(VectorWidth width) : ElementwiseRing<Rational, RationalArithmetic>(default, 0, 1, Thresholds.Big, width), IFractions<Rational>
{
    internal override bool Grows => true;

    internal override IFractions<Rational> Fractions => this;

    internal override bool HasFixedSize => false;

    public Rational ToRational(Rational a) => Reduce(a);

    public Rational FromRational(Rational value) => value;

    public BigInteger[] Numerators(Rational[] a, out BigInteger denominator) =>
        ClearDenominators(a, out denominator, Execution.Token);

    private Ring<BigInteger> Integers => Lend<BigInteger>(new IntegerRing(Width));

    public override bool TryInvert(Rational a, out Rational inverse)
    {
        inverse = IsZero(a) ? default : Rational.One / a.Reduced();
        return !IsZero(a);
    }

    public override Rational FromInteger(BigInteger value) => value;

    public override string ToString() => "Q";

    /// <summary>The numerators above the least common denominator.</summary>
    internal static BigInteger[] ClearDenominators(ReadOnlySpan<Rational> a, out BigInteger denominator, CancellationToken token)
    {
        // From the top down, since the last denominator of a series is often a multiple of the others.
        var numerators = new BigInteger[a.Length];
        (BigInteger previous, BigInteger cofactor, denominator) = (1, 1, 1);
        List<(int From, BigInteger Factor)> widenings = [];
        for (int i = a.Length - 1; i >= 0; i--)
        {
            token.ThrowIfCancellationRequested();
            if (a[i].Numerator.IsZero) continue;
            if (a[i].Denominator != previous)
            {
                // Neighbours of like size share most of their factors, and then the new cofactor follows from the last.
                (BigInteger dividend, BigInteger divisor) = (denominator, a[i].Denominator);
                if (divisor.GetBitLength() is > 1024 and var bits && Math.Abs(bits - previous.GetBitLength()) < bits / 8)
                {
                    (BigInteger own, BigInteger left) = BigMath.DivRem(previous, divisor, token);
                    BigInteger shared = left.IsZero ? divisor : BigMath.Gcd(divisor, left, token);
                    (divisor, own) = left.IsZero ? (1, own) : (BigMath.DivRem(divisor, shared, token).Quotient, BigMath.DivRem(previous, shared, token).Quotient);
                    dividend = BigMath.Multiply(cofactor, own, token);
                }

                previous = a[i].Denominator;
                (cofactor, BigInteger remainder) = BigMath.DivRem(dividend, divisor, token);
                if (!remainder.IsZero)
                {
                    BigInteger common = BigMath.Gcd(divisor, remainder, token), factor = BigMath.DivRem(divisor, common, token).Quotient;
                    cofactor = BigMath.Multiply(cofactor, factor, token) + BigMath.DivRem(remainder, common, token).Quotient;
                    denominator = BigMath.Multiply(denominator, factor, token);
                    Limits.CheckBits(Limbs.BitsOf(denominator), a.Length);
                    widenings.Add((i + 1, factor));
                }
            }
            numerators[i] = cofactor.IsOne ? a[i].Numerator : BigMath.Multiply(a[i].Numerator, cofactor, token);
        }
        BigInteger missing = 1;
        for (int i = 0, next = widenings.Count - 1; i < a.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (next >= 0 && widenings[next].From == i) missing = BigMath.Multiply(missing, widenings[next--].Factor, token);
            if (!missing.IsOne) numerators[i] = BigMath.Multiply(numerators[i], missing, token);
        }
        return numerators;
    }

    internal override int Compare(Rational a, Rational b) => a.CompareTo(b);

    internal override int FirstNonUnit(int limit) => limit + 1;

    internal override long BitsOf(Rational a) => Limbs.BitsOf(a.Numerator) + Limbs.BitsOf(a.Denominator) - 1;

    internal override Rational Raise(Rational a, BigInteger exponent) =>
        Rational.InLowestTerms(BigMath.Pow(a.Numerator, exponent, Execution.Token), BigMath.Pow(a.Denominator, exponent, Execution.Token));

    internal override void Finish(Span<Rational> values)
    {
        long bits = 0;
        foreach (Rational value in values) bits += value.IsReduced ? 0 : BitsOf(value);
        if (bits == 0) return;
        CancellationToken token = Execution.Token;
        int parts = Execution.Shares(bits / 16) ? 2 * Threads : 1;
        Spans.Share(default, default, values, parts, Threads, (_, _, all, part) =>
            Reduce(all[(int)((long)all.Length * part / parts)..(int)(all.Length * (part + 1L) / parts)], token));
    }

    internal override void Add(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, Span<Rational> destination) => Sum(a, b, 1, destination);

    internal override void Subtract(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, Span<Rational> destination) => Sum(a, b, -1, destination);

    // Unreduced terms stay above one denominator, so that they can be reduced as a run.
    internal override void Multiply(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, Span<Rational> destination)
    {
        if (a.Length < 3 || (a[^1].IsReduced && a[^2].IsReduced))
        {
            base.Multiply(a, b, destination);
            return;
        }

        BigInteger[] x = ClearDenominators(a, out BigInteger first, Execution.Token), y = ClearDenominators(b, out BigInteger second, Execution.Token);
        Integers.Multiply(x, y, x);
        BigInteger denominator = BigMath.Multiply(first, second);
        for (int i = 0; i < x.Length; i++) destination[i] = Rational.Unreduced(x[i], denominator);
    }

    internal override Rational Dot(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b)
    {
        if (a.Length < 3) return base.Dot(a, b);
        BigInteger[] x = ClearDenominators(a, out BigInteger first, Execution.Token), y = ClearDenominators(b, out BigInteger second, Execution.Token);
        return Rational.Unreduced(BigMath.Dot(x, y, Execution.Token), BigMath.Multiply(first, second));
    }

    private protected override void TrimmedProduct(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, int start, Span<Rational> destination)
    {
        if (TrySparseProduct(a, b, start, destination, limit: 2)) return;
        BigInteger[] x = ClearDenominators(a, out BigInteger first, Execution.Token), product = new BigInteger[destination.Length];
        BigInteger second = first;
        Integers.Product(x, a == b ? x : ClearDenominators(b, out second, Execution.Token), start, product);
        BigInteger denominator = BigMath.Multiply(first, second);
        for (int i = 0; i < product.Length; i++) destination[i] = Rational.Unreduced(product[i], denominator);
    }

    private static void Reduce(Span<Rational> values, CancellationToken token)
    {
        RunReducer? run = null;
        for (int i = values.Length - 1; i >= 0; i--)
        {
            token.ThrowIfCancellationRequested();
            if (values[i].IsReduced) continue;
            if (run?.Denominator != values[i].Denominator) run = new RunReducer(values[i].Denominator, token);
            values[i] = run.Reduce(values[i].Numerator);
        }
    }

    /// <summary>a ± b. A run of unreduced terms shares its pair of denominators, whose cofactors are found once.</summary>
    private void Sum(ReadOnlySpan<Rational> a, ReadOnlySpan<Rational> b, int sign, Span<Rational> destination)
    {
        (BigInteger left, BigInteger right, BigInteger leftFactor, BigInteger rightFactor, BigInteger common) = (1, 1, 1, 1, 1);
        for (int i = 0; i < a.Length; i++)
        {
            CheckCancellation();
            Rational x = a[i], y = sign > 0 ? b[i] : -b[i];
            if ((x.IsReduced && y.IsReduced) || IsZero(x) || IsZero(y))
            {
                destination[i] = x + y;
                continue;
            }
            if (x.Denominator != left || y.Denominator != right)
            {
                (left, right) = (x.Denominator, y.Denominator);
                (leftFactor, rightFactor, common) = Rational.CommonDenominator(left, right);
            }
            destination[i] = Rational.Unreduced(BigMath.Multiply(x.Numerator, leftFactor) + BigMath.Multiply(y.Numerator, rightFactor), common);
        }
    }
}
