using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The rationals.</summary>
internal sealed class RationalMethods<T>(Ring<T> ring, IFractions<T> fractions) : NumberMethods<T>(ring, fractions)
{
    private const int ShortestIntegerQuotient = 32;

    public override bool CountsOverIntegers => true;

    public override void DivideLongSeries(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        bool isWorthTrying = a.Length > 1 && quotient.Length >= ShortestIntegerQuotient;
        if (!isWorthTrying || !TryDivideOverIntegers(a, b, quotient))
            base.DivideLongSeries(a, b, quotient);
    }

    public override Packed<T>? InverseMod(Packed<T> a, Packed<T> m)
    {
        if (a.Length < 2 || m.Length < 2 || !TryVectors(a, m, out FractionVector x, out FractionVector y))
            return null;
        if (IntegerGcd.Of(Integers, x.Numerators, y.Numerators).Length > 1)
            return null;
        IntegerVector minors = SylvesterMinors.Of(Integers, x.Numerators, y.Numerators, cofactors: 1);
        IntegerVector cofactor = minors.Window(0, m.Length - 1).Scale(x.Denominator, Execution);
        return Pack(FractionVector.Of(cofactor, minors[m.Length - 1], Execution));
    }

    public override Packed<T>? Apply(SeriesFunction function, Packed<T> f, int n)
    {
        if (VectorOf(f, n) is not { Length: > 1 } vector)
            return null;
        bool isCentered = function == SeriesFunction.Log ? vector.Numerators[0] == vector.Denominator : f.Valuation > 0;
        if (!isCentered || !IsCompact(vector, n))
            return null;

        if (!RationalSeries.IsIntegral(function) || !SeriesRules.Suits(vector.Numerators, n, Ring.Thresholds))
            return PackGraded(RationalSeries.Apply(Ring, function, vector, n));
        if (DerivativeOf(function, vector, n - 1) is not { } slope)
            return null;
        return slope.Integral(Ring) ?? PackPlain(Poly.Integral<T>(Ring, slope.Unpack(Ring)));
    }

    protected override T[] Normalize(BigInteger[] a) => Poly.Monic(Ring, Lifts.FromIntegers(Ring, a));

    protected override T UnitOf(T[] f, BigInteger content) => f[^1];

    protected override bool Contains(Rational value) => true;

    /// <summary>n terms of f′/f, f′/(1 + f²) or f′/√(1 − f²).</summary>
    private Packed<T>? DerivativeOf(SeriesFunction function, in FractionVector f, int n)
    {
        bool hasRoot = function == SeriesFunction.Asin;
        FractionVector slope = f.Derivative(Execution);
        FractionVector bottom =
            function == SeriesFunction.Log
                ? f.Slice(0, n, Execution)
                : FractionVector.One.Add(f.Multiply(f, Execution, n), Execution, subtract: hasRoot);
        if (bottom.Length == 1)
            return Pack(slope);
        if (!hasRoot)
            return PackGraded(RationalSeries.Divide(Ring, slope, bottom, n, staysWhole: false));
        if (PackGraded(RationalSeries.Power(Ring, bottom, new Rational(-1, 2), 1, n)) is not { } root)
            return null;
        Packed<T> top = Pack(slope)!;
        return root.Multiply(Ring, top, n) ?? PackPlain(Poly.Multiply<T>(Ring, root.Unpack(Ring), top.Unpack(Ring), n));
    }

    private Packed<T>? PackPlain(T[] terms) => Ring.Pack(Ring.Canonical(terms));

    /// <summary>When b divides a, the quotient is far smaller than 1/b, and exists over Z (Gauss).</summary>
    private bool TryDivideOverIntegers(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        Ring<BigInteger> integers = Integers;
        BigInteger[] top = Fractions.Numerators(a.ToArray(), out BigInteger aDenominator);
        BigInteger[] bottom = Fractions.Numerators(b.ToArray(), out BigInteger bDenominator);
        bottom = Content.Remove(integers, bottom, out BigInteger content);
        if (!(top[integers.Valuation(top)] % bottom[0]).IsZero)
            return false;

        var whole = new BigInteger[quotient.Length];
        try
        {
            SeriesQuotient.Divide(integers, top, bottom, whole);
        }
        catch (NotInvertibleException)
        {
            return false;
        }

        T factor = Fractions.FromRational(new Rational(bDenominator, aDenominator * content));
        Ring.Scale(Array.ConvertAll(whole, Ring.FromInteger), factor, quotient);
        return true;
    }
}
