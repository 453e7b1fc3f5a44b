using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The integers. An operation that divides on its way runs over Q, and its result must be whole.</summary>
internal sealed class IntegerMethods<T>(Ring<T> ring, IFractions<T> fractions) : NumberMethods<T>(ring, fractions)
{
    private Ring<Rational> Rationals => Lifts.Rationals(Ring);

    private Methods<Rational> OverQ => Rationals.Methods();

    public override Matrix<T> HalfGcd(T[] a, T[] b)
    {
        Matrix<Rational> matrix = OverQ.HalfGcd(ToQ(a), ToQ(b));
        return new(FromQ(matrix.A), FromQ(matrix.B), FromQ(matrix.C), FromQ(matrix.D));
    }

    public override T[]? InverseMod(T[] a, T[] m)
    {
        Rational[]? inverse = OverQ.InverseMod(ToQ(a), ToQ(m));
        if (inverse is null || !Array.TrueForAll(inverse, Rational.IsInteger))
            return null;

        // The other cofactor must be whole too.
        T[] candidate = FromQ(inverse);
        T[] multiple = Poly.Subtract(Ring, Poly.Multiply(Ring, a, candidate), [Ring.One]);
        return LongDivision.ExactQuotient(Ring, multiple, m) is null ? null : candidate;
    }

    public override (T[] P, T[] Q)? Pade(T[] f, int m, int n) =>
        OverQ.Pade(ToQ(f), m, n) is { } fraction ? (FromQ(fraction.P), FromQ(fraction.Q)) : null;

    public override T[] MinimalPolynomial(T[] terms) => FromQ(OverQ.MinimalPolynomial(ToQ(terms)));

    public override T[] Interpolate(T[] points, T[] values) => FromQ(OverQ.Interpolate(ToQ(points), ToQ(values)));

    public override T[] ShiftSamples(T[] values, T start, int count) =>
        FromQ(OverQ.ShiftSamples(ToQ(values), Fractions.ToRational(start), count));

    public override T[] ApplyDerivatives(T[] g, T[] f) => FromQ(OverQ.ApplyDerivatives(ToQ(g), ToQ(f)));

    public override T[] FallingFromValues(T[] values) => FromQ(OverQ.FallingFromValues(ToQ(values)));

    // 1/b can be far larger than a/b.
    public override void DivideLongSeries(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient)
    {
        if (a.Length > 1)
            SeriesQuotient.DivideOnline(Ring, a, b, Ring.Invert(b[0]), quotient);
        else
            base.DivideLongSeries(a, b, quotient);
    }

    public override T[] Apply(SeriesFunction function, T[] f, int n)
    {
        SeriesFunctions.RequireCenter(Ring, function, f);
        return FromQ(OverQ.Apply(function, ToQ(f), n));
    }

    public override T[] SeriesPow(T[] f, BigInteger exponent, int n)
    {
        bool isWhole = exponent.Sign > 0 || Ring.TryInvert(f[0], out _);
        bool suitsEquation = OnlineSolver.IsSparse(Ring, f.AsSpan(1)) || BigInteger.Abs(exponent) > n;
        return isWhole && suitsEquation ? FromQ(OverQ.SeriesPow(ToQ(f), exponent, n)) : base.SeriesPow(f, exponent, n);
    }

    public override FoundRoot<T> SeriesRoot(T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        FoundRoot<Rational> root = OverQ.SeriesRoot(ToQ(f), numerator, degree, n);
        Rational[] terms = Rationals.Canonical(root.Terms);
        int first = Array.FindIndex(terms, term => !Rational.IsInteger(term));
        return first < 0
            ? new(FromQ(terms), root.Known, root.Failure)
            : new($"it would have the coefficient {Ring<T>.Brief(terms[first])}, which needs the rationals");
    }

    public override T[] ScaleByFactorials(T[] f, bool divide) =>
        divide ? FromQ(OverQ.ScaleByFactorials(ToQ(f), divide)) : base.ScaleByFactorials(f, divide);

    protected override T[] Normalize(BigInteger[] a) => Lifts.FromIntegers(Ring, a);

    protected override T UnitOf(T[] f, BigInteger content) => Ring.FromInteger(content);

    protected override bool Contains(Rational value) => Rational.IsInteger(value);

    private Rational[] ToQ(T[] a) => Array.ConvertAll(a, Fractions.ToRational);

    private T[] FromQ(Rational[] a) => Array.ConvertAll(Rationals.Canonical(a), Fractions.FromRational);
}
