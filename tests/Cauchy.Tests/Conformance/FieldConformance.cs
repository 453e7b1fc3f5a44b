namespace Cauchy.Tests;

/// <summary>What holds modulo a prime and over the rationals.</summary>
public abstract class FieldConformance<T>(Ring<T> ring, int longest) : NumberConformance<T>(ring, longest)
{
    [Fact]
    public void EuclidMatchesTheRemainderSequence() => Check(draw =>
    {
        // Built from its quotients, a pair has remainders that drop by many degrees at once.
        (Polynomial<T> a, Polynomial<T> b) = draw.OneIn(2) ? (draw.Polynomial(), draw.Polynomial()) : (draw.Divisor(draw.Between(1, 4)), draw.Ring.Polynomial<T>([]));
        for (int goal = b.IsZero ? draw.Length() : 0; a.Degree < goal;) (a, b) = (a * draw.Divisor(draw.Pick(2, 2, 3, 6, goal / 3 + 2)) + b, a);
        List<Polynomial<T>> remainders = Schoolbook.Remainders(a, b);
        (Polynomial<T> gcd, Polynomial<T> s, Polynomial<T> t) = a.ExtendedGcd(b);
        Assert.Equal([remainders[^2].Monic(), gcd], [a.Gcd(b), s * a + t * b]);
        Assert.Equal(a.Gcd(b), gcd);
        Assert.Equal(Schoolbook.Resultant(a, b), a.Resultant(b));
        if (b.Degree > 0) Assert.Equal(gcd.Degree == 0, a.TryInverseMod(b, out Polynomial<T>? inverse) && (a * inverse % b - 1).IsZero);
        if (a.Degree <= b.Degree) return;
        (Polynomial<T> p, Polynomial<T> q, Polynomial<T> u, Polynomial<T> v) = a.HalfGcd(b);
        int half = remainders.FindIndex(remainder => 2 * remainder.Degree < a.Degree || remainder.IsZero);
        Assert.Equal([remainders[half - 1], remainders[half]], [p * a + q * b, u * a + v * b]);
    });

    [Fact]
    public void InterpolationUndoesEvaluation() => Check(draw =>
    {
        T[] points = draw.Distinct(draw.Length());
        (Polynomial<T> f, T start, T first, T ratio) = (draw.Polynomial(points.Length), draw.Element(), draw.Unit(), draw.Unit());
        T[] values = Array.ConvertAll(points, point => Schoolbook.Evaluate(f, point)), samples = f.Evaluate([.. Enumerable.Range(0, points.Length)]);
        Assert.Equal(f, draw.Ring.Interpolate<T>(points, values));
        Assert.Equal(f, draw.Ring.Points<T>(points).Interpolate(values));
        Assert.Equal(f, draw.Ring.InterpolateFallingFactorial<T>(samples).ToPolynomial());
        Assert.Equal(f.TaylorShift(start).Evaluate([.. Enumerable.Range(0, 9)]), draw.Ring.ShiftSamples(samples, start, 9));
        if (draw.Ring.X.EvaluateGeometric(first, ratio, points.Length).Distinct().Count() < points.Length) return;
        Assert.Equal(f, draw.Ring.InterpolateGeometric(first, ratio, f.EvaluateGeometric(first, ratio, points.Length)));
    });

    [Fact]
    public void ElementaryFunctionsSolveTheirDifferentialEquations() => Check(draw =>
    {
        int n = TermsThatExist(draw.Length(2));
        PowerSeries<T> f = draw.Series(n, Ring.Zero), df = f.Derivative();
        void Solves(PowerSeries<T> g, int start, PowerSeries<T> slope) => Assert.Equal((Ring.FromInteger(start), (slope * df).Truncate(n - 1)), (g[0], g.Derivative()));
        Solves(f.Exp(), 1, f.Exp());
        Solves((1 + f).Log(), 0, 1 / (1 + f));
        Solves(f.Sin(), 0, f.Cos());
        Solves(f.Cos(), 1, -f.Sin());
        Solves(f.Sinh(), 0, f.Cosh());
        Solves(f.Cosh(), 1, f.Sinh());
        Solves(f.Tan(), 0, 1 + f.Tan().Pow(2));
        Solves(f.Tanh(), 0, 1 - f.Tanh().Pow(2));
        Assert.Equal([f, f, f, f], [f.Atan().Tan(), f.Asin().Sin(), f.Borel().Laplace(), df.Integral()]);
    });

    [Fact]
    public void RootsOfPowersComeBack() => Check(draw =>
    {
        int degree = draw.Pick(2, 2, 3, 5, 6);
        PowerSeries<T> power = (draw.Series(draw.Length(1), draw.Unit()) * draw.Ring.X.Pow(draw.Between(0, 2))).Pow(degree), root = power.Root(degree);
        Assert.Equal(power, root.ToPolynomial().ToSeries(power.Precision).Pow(degree).Truncate(power.Precision));
        Assert.Equal(root.Pow(7), power.Pow(new Rational(7, degree)));
    });

    [Fact]
    public void LazyFunctionsMatchFixedPrecision() => Check(draw =>
    {
        int n = TermsThatExist(draw.Length(2));
        PowerSeries<T> f = draw.Series(n, Ring.Zero), multisets = f * 0;
        LazySeries<T> g = f.ToPolynomial();
        for (int k = 1; k < n; k++) multisets += f.Compose(draw.Ring.X.Pow(k)) / k;
        Assert.Equal([f.Exp(), (1 + f).Log(), multisets.Exp(), f.Truncate(n - 1).Integral()], new[] { g.Exp(), (1 + g).Log(), g.Multiset(), g.Integral() }.Select(
            each => each.ToSeries(n)));
        if (Ring.Modulus != 2) Assert.Equal(((4 + f) * draw.Ring.X.Pow(2)).Sqrt().Truncate(n), ((4 + g) * draw.Ring.X.Pow(2)).Sqrt().ToSeries(n));
        Assert.Equal((1 + f).Pow(new Rational(-2, 7)), (1 + g).Pow(new Rational(-2, 7)).ToSeries(n));
    });

    [Fact]
    public void FractionsAreRecoveredFromTheirTerms() => Check(draw =>
    {
        int order = draw.Length() / 2;
        (Polynomial<T> p, Polynomial<T> q) = (draw.Polynomial(order), 1 - draw.Ring.X * draw.Polynomial(order));
        PowerSeries<T> series = p.ToSeries(2 * order + 3) / q;
        (Polynomial<T> numerator, Polynomial<T> denominator) = series.Pade(order, order);
        Assert.Equal(p * denominator, q * numerator);
        LinearRecurrence<T> found = draw.Ring.FindRecurrence<T>(series.ToArray());
        Assert.Equal(Math.Max(numerator.Degree + 1, denominator.Degree), found.Order);
        Assert.Equal(series.ToArray(), found.Terms(0, series.Precision));
    });

    [Fact]
    public void FactorsMultiplyBackAndAreIrreducible() => Check(draw =>
    {
        Polynomial<T>[] parts = [.. Enumerable.Range(0, draw.Between(0, 4)).Select(_ => draw.Divisor(draw.Between(1, 5)))];
        Polynomial<T> f = draw.Ring.Product(parts.Select(part => part.Pow(draw.Pick(1, 1, 2, 3))));
        Factorization<T> factorization = f.Factor();
        Assert.Equal(f, Ring.Product(factorization.Factors.Select(factor => factor.Polynomial.Pow(factor.Multiplicity))) * factorization.Unit);
        Assert.Equal([f, f], [Ring.ParsePolynomial(factorization.ToString()), Ring.ParsePolynomial(f.FactorSquareFree().ToString())]);
        Assert.All(factorization.Factors, factor => Assert.True(factor.Polynomial.IsIrreducible() && parts.Any(part => (part % factor.Polynomial).IsZero)));
        Assert.Equal(
            factorization.Factors.Where(factor => factor.Polynomial.Degree == 1).Select(factor => Ring.Negate(factor.Polynomial[0])).ToHashSet(), [.. f.Roots()]);
    });

    [Fact]
    public void RootsAreFoundInOrder() => Check(draw =>
    {
        T[] roots = draw.Distinct(Math.Min(draw.Length(), Ring.Modulus > ulong.MaxValue ? 6 : 80));
        Assert.Equal(roots.Order(Comparer<T>.Create(Ring.Compare)), draw.Ring.FromRoots<T>([.. roots, .. roots.Take(2)]).Roots());
    });

    private int TermsThatExist(int n) => Ring.Grows ? n : (int)BigInteger.Min(n, Ring.Modulus);
}
