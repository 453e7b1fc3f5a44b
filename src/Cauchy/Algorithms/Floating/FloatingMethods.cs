using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Floating point. Newton's iteration, product trees and factorials are unstable, so recurrences, Horner's rule and
/// elimination take their place. What any rounding would change altogether is refused.
/// </summary>
internal sealed class FloatingMethods<T>(Ring<T> ring, IInexact<T> inexact) : Methods<T>(ring)
{
    public override int LongestRecurrence => int.MaxValue;

    // The recurrence is quadratic, and a power is not.
    public override int LongestSquareRoot => 16 * Ring.Thresholds.SeriesBase;

    public override int LongestTableComposition => int.MaxValue;

    // A power of the inner series may overflow on its own.
    public override int HighestPowerLeftInComposition => WideFactor.Range;

    public override int LongestNewtonLeaf => int.MaxValue;

    public override int HornerBlock => Limits.Length;

    public override int LeastPointsSideBySide => 1;

    // The generating functions cancel badly.
    public override bool CountsOverIntegers => true;

    public override T[] Gcd(T[] a, T[] b) => throw Meaningless("A greatest common divisor");

    public override (T[] Gcd, T[] S, T[] T) ExtendedGcd(T[] a, T[] b) => throw Meaningless("A greatest common divisor");

    public override Matrix<T> HalfGcd(T[] a, T[] b) => throw Meaningless("Euclid's algorithm");

    public override T[]? InverseMod(T[] a, T[] m) => throw Meaningless("An inverse modulo a polynomial");

    public override T[] MinimalPolynomial(T[] terms) => throw Meaningless("The shortest recurrence");

    public override (T[] P, T[] Q)? Pade(T[] f, int m, int n) =>
        Approximants.FromDenominator(Ring, f, m, FloatingMatrices.PadeDenominator(Ring, inexact, f, m, n));

    public override T[] FromRoots(ReadOnlySpan<T> roots) =>
        FloatingInterpolation.FromRoots(Ring, inexact, roots.ToArray());

    public override T[] Interpolate(T[] points, T[] values) =>
        FloatingInterpolation.Through(Ring, inexact, points, values);

    public override T[] InterpolateGeometric(T first, T ratio, T[] values)
    {
        int n = values.Length;
        bool isFourier = inexact.IsComplex && n > 2 && UnitCircle.IsPrimitiveRoot(inexact.ToComplex(ratio), n);
        if (!isFourier || Ring.IsZero(first))
            return base.InterpolateGeometric(first, ratio, values);

        T[] spectrum = Chirp.Evaluate(Ring, values, Ring.One, Ring.Invert(ratio), n);
        Tables.ScaleVariable(Ring, spectrum, Ring.Invert(first));
        return Poly.Divide(Ring, spectrum, Ring.FromInteger(n));
    }

    public override bool SuitsChirp(T ratio) => inexact.IsComplex && UnitCircle.Contains(inexact.ToComplex(ratio));

    public override void FillChirp(T ratio, Span<T> chirp) => UnitCircle.FillChirp(inexact, ratio, chirp);

    public override void MultiplyByChirp(ReadOnlySpan<T> chirp, ReadOnlySpan<T> f, int start, Span<T> destination)
    {
        if (inexact.IsComplex)
            inexact.PlainProduct(chirp, f, start, destination);
        else
            base.MultiplyByChirp(chirp, f, start, destination);
    }

    public override T RootOfUnity(int n) =>
        inexact.IsComplex ? inexact.FromComplex(Fft.Rotation(1.0 / n)) : base.RootOfUnity(n);

    public override T[] ApplyDerivatives(T[] g, T[] f) => Shifts.SumOfDerivatives(Ring, g, f);

    public override T[] FallingValues(T[] coefficients, int count) =>
        Array.ConvertAll(Tables.Run(Ring, Ring.Zero, count), point => FallingFactorials.At(Ring, coefficients, point));

    public override T[] FallingFromValues(T[] values) =>
        FloatingInterpolation.DividedDifferences(Ring, Tables.Run(Ring, Ring.Zero, values.Length), values);

    public override T[] Apply(SeriesFunction function, T[] f, int n) =>
        new FloatingFunctions<T>(Ring, inexact, n).Apply(function, Center.Of(inexact, f), f);

    public override T[] Compose(T[] f, T[] g) =>
        new FloatingComposition<T>(Ring, inexact).Mend(base.Compose(f, g), f, g, int.MaxValue);

    public override T[] ComposeSeries(T[] f, T[] g, int n) =>
        new FloatingComposition<T>(Ring, inexact).Mend(base.ComposeSeries(f, g, n), f, g, n);

    // A positive power comes from products alone, whose steps stay in range.
    public override T[] SeriesPow(T[] f, BigInteger exponent, int n)
    {
        T[] plain = base.SeriesPow(f, exponent, n);
        return exponent.Sign >= 0 ? plain : new WideSeries<T>(Ring, inexact, n).MendPower(plain, f, exponent, 1);
    }

    public override FoundRoot<T> SeriesRoot(T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        if (degree.IsOne)
            return new(SeriesPower.Pow(Ring, f, numerator, n), n);
        FoundRoot<T> root = base.SeriesRoot(f, numerator, degree, n);
        return root.Failure is null
            ? new(new WideSeries<T>(Ring, inexact, n).MendPower(root.Terms, f, numerator, degree), n)
            : root;
    }

    public override T Discriminant(T[] a) =>
        a.Length == 2 ? Ring.One : new FloatingResultants<T>(Ring, inexact).Discriminant(a);

    // Miller's recurrence cancels for a positive power, and a dense logarithm can be far larger than any power.
    public override bool PrefersBinaryPower(BigInteger exponent, bool isSparse, int n) =>
        base.PrefersBinaryPower(exponent, isSparse, n) || !isSparse || exponent.Sign >= 0;

    public override T[] ScaleByFactorials(T[] f, bool divide) => FloatingScalars.ScaleByFactorials(inexact, f, divide);

    public override T[] BernoulliNumbers(int count)
    {
        Ring<Rational> rationals = Lifts.Rationals(Ring);
        Rational[] exact = rationals.Canonical(CountingSequences.Bernoulli(rationals, count));
        return Array.ConvertAll(exact, value => inexact.FromComplex((double)value));
    }

    public override bool TryRoot(T a, BigInteger degree, out T root) =>
        FloatingScalars.TryRoot(inexact, a, degree, out root);

    // A power of the rounded root would multiply its error by the numerator.
    public override T FractionalPower(T a, T root, BigInteger numerator, BigInteger degree) =>
        FloatingScalars.Power(inexact, a, numerator, degree);

    protected override T ResultantOfNonconstants(T[] a, T[] b) =>
        new FloatingResultants<T>(Ring, inexact).Resultant(a, b);

    protected override List<T> FindRoots(T[] f) => FloatingRoots.Of(Ring, f);

    protected override void RequireUniqueFactors() => throw Meaningless("Factorisation");

    private static UndefinedResultException Meaningless(string operation) =>
        new(
            $"{operation} has no meaning in floating point, where any rounding changes it. "
                + "Use the rationals (Ring.Rationals)."
        );
}
