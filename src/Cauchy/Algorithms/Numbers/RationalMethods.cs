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

    protected override T[] Normalize(BigInteger[] a) => Poly.Monic(Ring, Lifts.FromIntegers(Ring, a));

    protected override T UnitOf(T[] f, BigInteger content) => f[^1];

    protected override bool Contains(Rational value) => true;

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
