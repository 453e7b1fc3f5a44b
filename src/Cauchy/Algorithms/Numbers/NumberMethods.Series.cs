using Cauchy.Rings;

namespace Cauchy.Algorithms;

// Packed series, and powers.
internal abstract partial class NumberMethods<T>
{
    // Up to this power, a series of fractions takes products.
    private const int ShortExponent = 3;

    public sealed override Packed<T>? Pow(Packed<T> f, BigInteger exponent, int n)
    {
        if (VectorOf(f, n) is not { Length: > 1 } vector)
            return null;
        bool isAll = (vector.Length - 1) * exponent < n;
        if (exponent.Sign > 0 && exponent <= int.MaxValue && (vector.IsWhole || isAll || exponent <= ShortExponent))
        {
            if (IntegerPower.Of(vector.Numerators, (int)exponent, n, Execution) is not { } power)
                return null;
            BigInteger denominator = BigMath.Pow(vector.Denominator, exponent, Execution.Token);

            // A whole power of a primitive polynomial is primitive (Gauss).
            return Pack(
                isAll
                    ? new FractionVector(power.Narrowed(), denominator)
                    : FractionVector.Of(power, denominator, Execution)
            );
        }
        if (!IsCompact(vector, n) || (exponent.Sign < 0 && !Ring.TryInvert(f[0], out _)))
            return null;
        return exponent == -1
            ? PackGraded(RationalSeries.Divide(Ring, FractionVector.One, vector, n, Ring.DividesExactly))
            : PackGraded(
                RationalSeries.Power(Ring, vector, exponent, Fractions.ToRational(Ring.Pow(f[0], exponent)), n)
            );
    }

    public sealed override Packed<T>? SeriesRoot(Packed<T> f, BigInteger numerator, BigInteger degree, int n)
    {
        T lowest = f[0];
        bool hasRoot = Ring.AreEqual(lowest, Ring.One) || TryRoot(f[0], degree, out lowest);
        if (!hasRoot || VectorOf(f, n) is not { Length: > 1 } vector || !IsCompact(vector, n))
            return null;
        Rational first = Lifts.Rationals(Ring).Pow(Fractions.ToRational(lowest), numerator);
        return PackGraded(RationalSeries.Power(Ring, vector, new Rational(numerator, degree), first, n));
    }

    public sealed override Packed<T>? DivideSeries(Packed<T> a, Packed<T> b, int n)
    {
        if (b.Length == 1)
            return a.Truncate(Ring, n).Divide(Ring, b[0]);
        return VectorOf(b, n) is { Length: > 1 } bottom && IsCompact(bottom, n) && VectorOf(a, n) is { } top
            ? PackGraded(RationalSeries.Divide(Ring, top, bottom, n, Ring.DividesExactly))
            : null;
    }

    public sealed override Packed<T>? ComposeSeries(Packed<T> f, Packed<T> g, int n)
    {
        if (VectorOf(g, n) is not { } inner || inner.Numerators.CountNonzero() < 2)
            return null;
        return VectorOf(f, (n - 1) / g.Valuation + 1) is { } outer
            ? PackGraded(RationalSeries.Compose(Ring, outer, inner, n))
            : null;
    }

    public sealed override Packed<T>? Revert(Packed<T> f, int n)
    {
        if (!Ring.TryInvert(f[1], out _) || VectorOf(f, n) is not { Length: > 2 } vector)
            return null;
        var quotient = new FractionVector(vector.Numerators.Window(1, n), vector.Denominator);
        return PackGraded(RationalSeries.Revert(Ring, quotient, n - 1))?.Shift(Ring, 1);
    }

    /// <summary>The first n terms.</summary>
    protected FractionVector? VectorOf(Packed<T> f, int n) => Fractions.ToVector(f.Truncate(Ring, n));

    protected bool IsCompact(in FractionVector f, int n) => SeriesRules.IsCompact(f.Numerators, n, Ring.Thresholds);

    protected Packed<T>? PackGraded(in GradedFractions? series)
    {
        if (series is not { } found)
            return null;
        if (found.HasOneDenominator)
            return Pack(FractionVector.Of(found.Numerators, found.Denominator, Execution));
        Rational[] terms = found.Reduce(Execution);
        return Array.TrueForAll(terms, Contains)
            ? Ring.Pack(Ring.Canonical(Array.ConvertAll(terms, Fractions.FromRational)))
            : null;
    }
}
