using System.Diagnostics.CodeAnalysis;
using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Residues whose algorithms run in the same ring on limbs. Packed operands are there already. Others are converted
/// where the work is much more than a pass over them.
/// </summary>
internal sealed class LimbMethods<T>(Ring<T> ring, IResidues<T> residues, Ring<FourLimbs> inner)
    : ResidueMethods<T>(ring, residues)
{
    private Methods<FourLimbs> Inner => inner.Methods();

    public override (Packed<T> Quotient, Packed<T> Remainder)? DivRem(Packed<T> a, Packed<T> b)
    {
        (FourLimbs[] quotient, FourLimbs[] remainder) = LongDivision.DivRem(inner, Of(a), Of(b));
        return (Pack(quotient), Pack(remainder));
    }

    public override PackedModulus<T> PrepareModulus(Packed<T> m) => new LimbModulus<T>(Of(m));

    public override Packed<T> Gcd(Packed<T> a, Packed<T> b) => Pack(Inner.Gcd(Of(a), Of(b)));

    public override bool TryResultant(Packed<T> a, Packed<T> b, [MaybeNullWhen(false)] out T resultant)
    {
        resultant = PackedLimbs<T>.Widen(Inner.Resultant(Of(a), Of(b)));
        return true;
    }

    public override bool TryEvaluate(Packed<T> f, T point, [MaybeNullWhen(false)] out T value)
    {
        value = PackedLimbs<T>.Widen(Horner.At(inner, Of(f), PackedLimbs<T>.Narrow(point)));
        return true;
    }

    public override T[] Evaluate(Packed<T> f, ReadOnlySpan<T> points) =>
        Widen(Multipoint.Evaluate<FourLimbs>(inner, Of(f), Narrow(points)));

    public override Packed<T> TaylorShift(Packed<T> f, T offset) =>
        Pack(Shifts.Taylor(inner, Of(f), PackedLimbs<T>.Narrow(offset)));

    public override Packed<T> Compose(Packed<T> f, Packed<T> g) => Pack(Inner.Compose(Of(f), Of(g)));

    public override Packed<T> DivideSeries(Packed<T> a, Packed<T> b, int n) =>
        Pack(SeriesQuotient.Divide<FourLimbs>(inner, Of(a), Of(b), n));

    public override Packed<T> Apply(SeriesFunction function, Packed<T> f, int n) =>
        Pack(Inner.Apply(function, Of(f), n));

    public override Packed<T> ComposeSeries(Packed<T> f, Packed<T> g, int n) =>
        Pack(Inner.ComposeSeries(Of(f), Of(g), n));

    public override Packed<T> Revert(Packed<T> f, int n) => Pack(Reversion.Revert(inner, Of(f), n));

    public override T[] SeriesPow(T[] f, BigInteger exponent, int n) => Widen(Inner.SeriesPow(Narrow(f), exponent, n));

    public override FoundRoot<T> SeriesRoot(T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        FoundRoot<FourLimbs> root = Inner.SeriesRoot(Narrow(f), numerator, degree, n);
        return new(Widen(root.Terms), root.Known, root.Failure);
    }

    public override (T[] Gcd, T[] S, T[] T) ExtendedGcd(T[] a, T[] b)
    {
        (FourLimbs[] gcd, FourLimbs[] s, FourLimbs[] t) = Inner.ExtendedGcd(Narrow(a), Narrow(b));
        return (Widen(gcd), Widen(s), Widen(t));
    }

    public override T[]? InverseMod(T[] a, T[] m) =>
        Inner.InverseMod(Narrow(a), Narrow(m)) is { } inverse ? Widen(inverse) : null;

    public override T[] MinimalPolynomial(T[] terms) => Widen(Inner.MinimalPolynomial(Narrow(terms)));

    public override T FarTerm(T[] numerator, T[] denominator, BigInteger index) =>
        PackedLimbs<T>.Widen(Inner.FarTerm(Narrow(numerator), Narrow(denominator), index));

    public override T[] FromRoots(ReadOnlySpan<T> roots) => Widen(Inner.FromRoots(Narrow(roots)));

    public override T[] Interpolate(T[] points, T[] values) => Widen(Inner.Interpolate(Narrow(points), Narrow(values)));

    protected override List<T> FindRoots(T[] f) => [.. Widen(Inner.Roots(Narrow(f)))];

    protected override (T Unit, List<Factor<T>> Factors) FindFactors(T[] f, bool completely)
    {
        (FourLimbs unit, List<Factor<FourLimbs>> factors) = Inner.Factorize(Narrow(f), completely);
        return (
            PackedLimbs<T>.Widen(unit),
            factors.ConvertAll(factor => new Factor<T>(Widen(factor.Part), factor.Multiplicity))
        );
    }

    private static FourLimbs[] Of(Packed<T> packed) => PackedLimbs<T>.Of(packed);

    private static T[] Widen(FourLimbs[] values) => Array.ConvertAll(values, PackedLimbs<T>.Widen);

    private static FourLimbs[] Narrow(ReadOnlySpan<T> values)
    {
        FourLimbs[] narrow = Arrays.Uninitialized<FourLimbs>(values.Length);
        for (int i = 0; i < values.Length; i++)
            narrow[i] = PackedLimbs<T>.Narrow(values[i]);
        return narrow;
    }

    private PackedLimbs<T> Pack(FourLimbs[] result) => new(inner.Canonical(result));
}
