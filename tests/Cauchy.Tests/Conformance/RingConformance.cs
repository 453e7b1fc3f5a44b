namespace Cauchy.Tests;

/// <summary>What holds over every ring. Each property runs with the usual thresholds and with the lowest.</summary>
public abstract class RingConformance<T>(Ring<T> ring, int longest)
{
    private const int Rounds = 12;

    protected Ring<T> Ring { get; } = ring;

    [Fact]
    public void ElementsObeyTheRingLaws() => Check(draw =>
    {
        (Ring<T> r, T a, T b, T c, T unit) = (draw.Ring, draw.Element(), draw.Element(), draw.Element(), draw.Unit());
        Same([r.Add(r.Add(a, b), c), r.Multiply(r.Multiply(a, b), c)], [r.Add(a, r.Add(c, b)), r.Multiply(a, r.Multiply(c, b))]);
        Same([r.Multiply(a, r.Subtract(b, c))], [r.Add(r.Multiply(a, b), r.Negate(r.Multiply(a, c)))]);
        Same([a, a, a, r.One], [r.Add(a, r.Zero), r.Multiply(a, r.One), r.Divide(r.Multiply(a, unit), unit), r.Multiply(r.Pow(unit, 3), r.Pow(unit, -3))]);
        Same([r.FromInteger(-42), r.One], [r.Multiply(r.FromInteger(6), r.FromInteger(-7)), r.Pow(r.Zero, 0)]);
    });

    [Fact]
    public void ProductsMatchTheSchoolbook() => Check(draw =>
    {
        (Polynomial<T> a, Polynomial<T> b) = (draw.Polynomial(), draw.Polynomial());
        Same(Schoolbook.Multiply(a, b), a * b);
        Same(Schoolbook.Multiply(a, a), a * a);
        Same(a * a * a - b, a.Pow(3) - b);
        Same(a * b * a, draw.Ring.Product([a, b, a]));
        Same(a.Derivative() * b + a * b.Derivative(), (a * b).Derivative());
    });

    [Fact]
    public void EveryWindowOfAProductIsRight() => Check(draw =>
    {
        (T[] a, T[] b) = (draw.Elements(draw.Length()), draw.Elements(draw.Length()));
        int start = draw.Between(0, a.Length + b.Length), count = draw.Between(0, a.Length + b.Length + 2 - start);
        T[] expected = Schoolbook.Multiply(draw.Ring, a, b, start + count), window = new T[count], first = new T[start + count];
        draw.Ring.Product(a, b, start, window);
        draw.Ring.Finish(window);
        draw.Ring.Convolve(a, b, first);
        Same(expected, [.. first[..start], .. window]);
        Same(expected, first);
    });

    [Fact]
    public void DivisionUndoesAProduct() => Check(draw =>
    {
        (Polynomial<T> q, Polynomial<T> b) = (draw.Polynomial(), draw.Divisor());
        Polynomial<T> r = draw.Polynomial(b.Degree), a = Schoolbook.Multiply(q, b) + r;
        (Polynomial<T> quotient, Polynomial<T> remainder) = a.DivRem(b);
        Same(q, quotient);
        Same(r, remainder);
        Same(r, b.ToModulus().Reduce(a));
        Assert.True(remainder.Degree < b.Degree);
    });

    [Fact]
    public void SeriesQuotientsMultiplyBack() => Check(draw =>
    {
        int n = draw.Length(1);
        (PowerSeries<T> a, PowerSeries<T> b) = (draw.Series(n), draw.Series(n, draw.Unit()));
        Same(a.ToArray(), Schoolbook.Multiply(draw.Ring, (a / b).ToArray(), b.ToArray(), n));
        Same(draw.Ring.Series([1], n).ToArray(), (b.Pow(-3) * b * b * b).ToArray());
        Same((a * a * a).Truncate(n).ToArray(), a.Pow(3).Truncate(n).ToArray());
    });

    [Fact]
    public void ValuesMatchHornersRule() => Check(draw =>
    {
        (Polynomial<T> f, T[] points, T first, T ratio) = (draw.Polynomial(), draw.Elements(draw.Length()), draw.Element(), draw.Element());
        T[] expected = Array.ConvertAll(points, point => Schoolbook.Evaluate(f, point));
        Same(expected, f.Evaluate(points));
        Same(expected, draw.Ring.Points<T>(points).Evaluate(f));
        Same([Schoolbook.Evaluate(f, first)], [f.Evaluate(first)]);
        Same([.. points.Select((_, i) => Schoolbook.Evaluate(f, draw.Ring.Multiply(first, draw.Ring.Pow(ratio, i))))], f.EvaluateGeometric(first, ratio, points.Length));
        Same(points.Aggregate(draw.Ring.Polynomial([1]), (product, root) => product * (draw.Ring.X - root)), draw.Ring.FromRoots<T>(points));
    });

    [Fact]
    public void SubstitutionsMatchHornersRule() => Check(draw =>
    {
        int n = draw.Length(1);
        (Polynomial<T> f, Polynomial<T> small, T c, PowerSeries<T> g) = (draw.Polynomial(
            n), draw.Polynomial(draw.Between(0, 3)), draw.Element(), draw.Series(n, draw.Ring.Zero));
        Same(Schoolbook.Compose(f, draw.Ring.X + c), f.TaylorShift(c));
        Same(Schoolbook.Compose(f, small), f.Compose(small));
        Same(Schoolbook.Compose(f, g.ToPolynomial(), n), f.ToSeries(n).Compose(g).Truncate(n).ToPolynomial());
    });

    [Fact]
    public void ASeriesInTheDerivativeActsTermByTerm() => Check(draw =>
    {
        Polynomial<T> f = draw.Polynomial(Math.Min(draw.Length(), 40)), sum = f * 0, derivative = f;
        PowerSeries<T> weights = draw.Series(f.Degree + 1);
        foreach (T weight in weights.ToArray()) (sum, derivative) = (sum + derivative * weight, derivative.Derivative());
        Same(sum, f.ApplyDerivatives(weights));
    });

    [Fact]
    public void LazyArithmeticMatchesFixedPrecision() => Check(draw =>
    {
        int n = draw.Length(2);
        (PowerSeries<T> a, PowerSeries<T> b, T c) = (draw.Series(n), draw.Series(n, draw.Unit()), draw.Element());
        (LazySeries<T> f, LazySeries<T> g, Polynomial<T> x) = (draw.Ring.LazySeries<T>(i => a[i]), b.ToPolynomial(), draw.Ring.X);
        Same((a * b - a * a + x * b).Truncate(n).ToArray(), (f * g - f * f + x * g).ToSeries(n).ToArray());
        Same((a / b).ToArray(), (f / g).ToSeries(n).ToArray());
        Same(b.Pow(-2).ToArray(), g.Pow(-2).ToSeries(n).ToArray());
        Same(a.Derivative().ToArray(), f.Derivative().ToSeries(n - 1).ToArray());
        Same(Schoolbook.Compose(a.ToPolynomial(), x * x * c, n), f.Substitute(c, 2).ToSeries(n).ToPolynomial());
        PowerSeries<T> tree = draw.Ring.Define(t => 1 + x * t * t / g).ToSeries(n);
        Same(tree.ToArray(), (1 + x * tree * tree / b).Truncate(n).ToArray());
    });

    protected virtual void Same(T[] expected, T[] actual) => Assert.Equal(expected, actual);

    protected void Same(Polynomial<T> expected, Polynomial<T> actual) =>
        Same(expected.ToSeries(Math.Max(expected.Degree, actual.Degree) + 1).ToArray(), actual.ToSeries(Math.Max(expected.Degree, actual.Degree) + 1).ToArray());

    private protected virtual Func<Dice, T>? Elements => null;

    private protected void Check(Action<Sampler<T>> property)
    {
        for (int seed = 0; seed < 2 * Rounds; seed++)
        {
            property(seed % 2 == 0 ? new(Ring, seed, longest, Elements) : new(Ring.With(Thresholds.Lowest), seed, Math.Min(longest, 40), Elements));
        }
    }
}
