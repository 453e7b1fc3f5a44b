using Cauchy.Algorithms;

namespace Cauchy.Nested;

/// <summary>
/// What the rings of polynomials and of their residues share. Over the integers, a series function that divides on its
/// way runs over the rationals, and its result must be whole.
/// </summary>
internal abstract partial class NestedMethods<T>(NestedRing<T> ring) : Methods<Polynomial<T>>(ring)
{
    public sealed override int LongestRecurrence => ring.Rounds ? int.MaxValue : base.LongestRecurrence;

    // Pairs keep the products balanced where elements grow.
    public sealed override int HornerBlock => ring.HasFixedSize ? base.HornerBlock : 2;

    public sealed override int LeastPointsSideBySide => int.MaxValue;

    protected Ring<T> Inner => ring.Inner;

    protected bool IsOverIntegers => Inner is { Fractions: not null, DividesExactly: true };

    // Where elements grow, 1/b can be far larger than a/b.
    public sealed override void DivideLongSeries(
        ReadOnlySpan<Polynomial<T>> a,
        ReadOnlySpan<Polynomial<T>> b,
        Span<Polynomial<T>> quotient
    )
    {
        if (a.Length > 1 && !ring.HasFixedSize)
            SeriesQuotient.DivideOnline(ring, a, b, ring.Invert(b[0]), quotient);
        else
            base.DivideLongSeries(a, b, quotient);
    }

    public sealed override Polynomial<T>[] Apply(SeriesFunction function, Polynomial<T>[] f, int n)
    {
        SeriesFunctions.RequireCenter(ring, function, f);
        return IsOverIntegers ? FromQ(OverQ().Apply(function, ToQ(f), n)) : base.Apply(function, f, n);
    }

    public sealed override Polynomial<T>[] ScaleByFactorials(Polynomial<T>[] f, bool divide) =>
        IsOverIntegers && divide ? FromQ(OverQ().ScaleByFactorials(ToQ(f), divide)) : base.ScaleByFactorials(f, divide);

    public sealed override Polynomial<T>[] Interpolate(Polynomial<T>[] points, Polynomial<T>[] values) =>
        IsOverIntegers ? FromQ(OverQ().Interpolate(ToQ(points), ToQ(values))) : base.Interpolate(points, values);

    public override FoundRoot<Polynomial<T>> SeriesRoot(
        Polynomial<T>[] f,
        BigInteger numerator,
        BigInteger degree,
        int n
    )
    {
        if (!IsOverIntegers)
            return base.SeriesRoot(f, numerator, degree, n);
        FoundRoot<Polynomial<Rational>> root = OverQ().SeriesRoot(ToQ(f), numerator, degree, n);
        return Array.TrueForAll(root.Terms, term => Array.TrueForAll(term.Plain, Rational.IsInteger))
            ? new(FromQ(root.Terms), root.Known, root.Failure)
            : new("it would have a fraction in a coefficient, which needs the rationals");
    }

    public sealed override bool TryRoot(Polynomial<T> a, BigInteger degree, out Polynomial<T> root)
    {
        if (ring.FiniteField is not null)
            return base.TryRoot(a, degree, out root);

        // A constant keeps the root that it has in the ring below.
        if (a.Degree == 0 && Inner.Methods().TryRoot(a[0], degree, out T constant))
        {
            root = ring.Wrap([constant]);
            return true;
        }

        root = FindRoot(a, degree) ?? ring.Zero;
        return !root.IsZero && ring.Raise(root, degree) == a;
    }

    /// <summary>What must be the root of an element if it has one, or null.</summary>
    protected abstract Polynomial<T>? FindRoot(Polynomial<T> a, BigInteger degree);

    /// <summary>The root of an element that is taken as a series of so many terms, or null.</summary>
    protected Polynomial<T>? RootAsSeries(Polynomial<T> a, BigInteger degree, int terms)
    {
        PowerSeries<T> series = new Polynomial<T>(Inner, a.Plain).ToSeries(terms);
        return series.TryRoot(degree, out PowerSeries<T>? root) ? ring.Wrap(root.ToArray()) : null;
    }

    protected static T[][] RowsOf(Polynomial<T>[] a) => Array.ConvertAll(a, row => row.Plain);

    protected Methods<Polynomial<Rational>> OverQ() => ring.OverRationals(Inner.Fractions!).Methods();

    protected Polynomial<Rational>[] ToQ(Polynomial<T>[] a) =>
        Array.ConvertAll(a, row => new Polynomial<Rational>(
            Cauchy.Ring.Rationals,
            Array.ConvertAll(row.Plain, Inner.Fractions!.ToRational)
        ));

    protected Polynomial<T>[] FromQ(Polynomial<Rational>[] a) =>
        Array.ConvertAll(a, row => ring.Wrap(Array.ConvertAll(row.Plain, Inner.Fractions!.FromRational)));
}
