namespace Cauchy.Tests;

/// <summary>What holds over every ring. Each property runs with the usual thresholds and with the lowest.</summary>
public abstract partial class RingConformance<T>(Ring<T> ring, int longest)
{
    private const int Rounds = 12;
    private const int LongestAtLowestThresholds = 40;

    protected Ring<T> Ring { get; } = ring;

    private protected virtual Func<Dice, T>? Elements => null;

    [Fact]
    public void ElementsObeyTheRingLaws() =>
        Check(draw =>
        {
            T a = draw.Element();
            T b = draw.Element();
            T c = draw.Element();
            Same(Ring.Add(Ring.Add(a, b), c), Ring.Add(a, Ring.Add(c, b)));
            Same(Ring.Multiply(Ring.Multiply(a, b), c), Ring.Multiply(a, Ring.Multiply(c, b)));
            Same(
                Ring.Multiply(a, Ring.Subtract(b, c)),
                Ring.Add(Ring.Multiply(a, b), Ring.Negate(Ring.Multiply(a, c)))
            );
            Same(a, Ring.Add(a, Ring.Zero));
            Same(a, Ring.Multiply(a, Ring.One));
            Same(Ring.FromInteger(-42), Ring.Multiply(Ring.FromInteger(6), Ring.FromInteger(-7)));
            Same(Ring.One, Ring.Pow(Ring.Zero, 0));
        });

    [Fact]
    public void UnitsDivideAndZeroDoesNot() =>
        Check(draw =>
        {
            T a = draw.Element();
            T unit = draw.Unit();
            Same(a, Ring.Divide(Ring.Multiply(a, unit), unit));
            Same(Ring.One, Ring.Multiply(Ring.Pow(unit, 3), Ring.Pow(unit, -3)));
            Assert.True(Ring.TryInvert(unit, out T inverse));
            Same(Ring.One, Ring.Multiply(unit, inverse));
            Assert.False(Ring.TryInvert(Ring.Zero, out _));
        });

    [Fact]
    public void ProductsMatchTheSchoolbook() =>
        Check(draw =>
        {
            Polynomial<T> a = draw.Polynomial();
            Polynomial<T> b = draw.Polynomial();
            Same(Schoolbook.Multiply(a, b), a * b);
            Same(Schoolbook.Multiply(a, a), a * a);
            Same(a * a * a - b, a.Pow(3) - b);
            Same(a * b * a, draw.Ring.Product([a, b, a]));
            Same(a.Derivative() * b + a * b.Derivative(), (a * b).Derivative());
        });

    [Fact]
    public void EveryWindowOfAProductIsRight() =>
        Check(draw =>
        {
            T[] a = draw.Elements(draw.Length());
            T[] b = draw.Elements(draw.Length());
            int start = draw.Between(0, a.Length + b.Length);
            int end = draw.Between(start, a.Length + b.Length + 2);
            T[] expected = Schoolbook.Multiply(Ring, a, b, end);

            var prefix = new T[end];
            draw.Ring.Convolve(a, b, prefix);
            Same(expected, prefix);

            // The inner product need not leave canonical forms, but a public product with 1 does.
            var window = new T[end - start];
            draw.Ring.Product(a, b, start, window);
            Ring.Convolve(window, [Ring.One], window);
            Same(expected, [.. prefix[..start], .. window]);
        });

    [Fact]
    public void DivisionUndoesAProduct() =>
        Check(draw =>
        {
            Polynomial<T> q = draw.Polynomial();
            Polynomial<T> b = draw.Divisor();
            Polynomial<T> r = draw.Polynomial(b.Degree);
            Polynomial<T> a = Schoolbook.Multiply(q, b) + r;
            (Polynomial<T> quotient, Polynomial<T> remainder) = a.DivRem(b);
            Same(q, quotient);
            Same(r, remainder);
            Same(r, b.ToModulus().Reduce(a));
            Assert.True(remainder.Degree < b.Degree);
        });

    [Fact]
    public void SeriesQuotientsMultiplyBack() =>
        Check(draw =>
        {
            int n = draw.Length(1);
            PowerSeries<T> a = draw.Series(n);
            PowerSeries<T> b = draw.Series(n, draw.Unit());
            Same(a.ToArray(), Schoolbook.Multiply(Ring, (a / b).ToArray(), b.ToArray(), n));
            Same(Ring.Series([1], n), b.Pow(-3) * b * b * b);
            Same((a * a * a).Truncate(n), a.Pow(3).Truncate(n));
        });

    [Fact]
    public void ValuesMatchHornersRule() =>
        Check(draw =>
        {
            Polynomial<T> f = draw.Polynomial();
            T[] points = draw.Elements(draw.Length());
            T[] expected = Schoolbook.Evaluate(f, points);
            Same(expected, f.Evaluate(points));
            Same(expected, draw.Ring.Points<T>(points).Evaluate(f));

            T single = draw.Element();
            Same(Schoolbook.Evaluate(f, single), f.Evaluate(single));
        });

    [Fact]
    public void ValuesAtAGeometricProgressionMatchHornersRule() =>
        Check(draw =>
        {
            Polynomial<T> f = draw.Polynomial();
            T first = draw.Element();
            T ratio = draw.Element();
            T[] points = Schoolbook.Progression(Ring, first, ratio, draw.Length());
            Same(Schoolbook.Evaluate(f, points), f.EvaluateGeometric(first, ratio, points.Length));
        });

    [Fact]
    public void RootsGiveTheProductOfTheirFactors() =>
        Check(draw =>
        {
            T[] roots = draw.Elements(draw.Length());
            Polynomial<T> expected = roots.Aggregate(Ring.Polynomial([1]), (product, root) =>
                product * (Ring.X - root)
            );
            Same(expected, draw.Ring.FromRoots<T>(roots));
        });

    [Fact]
    public void SubstitutionsMatchHornersRule() =>
        Check(draw =>
        {
            int n = draw.Length(1);
            Polynomial<T> f = draw.Polynomial(n);

            Polynomial<T> small = draw.Polynomial(draw.Between(0, 3));
            Same(Schoolbook.Compose(f, small), f.Compose(small));

            T shift = draw.Element();
            Same(Schoolbook.Compose(f, Ring.X + shift), f.TaylorShift(shift));

            PowerSeries<T> inner = draw.Series(n, Ring.Zero);
            Same(
                Schoolbook.Compose(f, inner.ToPolynomial(), n),
                f.ToSeries(n).Compose(inner).Truncate(n).ToPolynomial()
            );
        });

    [Fact]
    public void ASeriesInTheDerivativeActsTermByTerm() =>
        Check(draw =>
        {
            Polynomial<T> f = draw.Polynomial(Math.Min(draw.Length(), 40));
            PowerSeries<T> weights = draw.Series(f.Degree + 1);
            Polynomial<T> sum = f * 0;
            Polynomial<T> derivative = f;
            foreach (T weight in weights.ToArray())
            {
                sum += derivative * weight;
                derivative = derivative.Derivative();
            }

            Same(sum, f.ApplyDerivatives(weights));
        });

    [Fact]
    public void LazyArithmeticMatchesFixedPrecision() =>
        Check(draw =>
        {
            int n = draw.Length(2);
            Polynomial<T> x = draw.Ring.X;
            PowerSeries<T> a = draw.Series(n);
            PowerSeries<T> b = draw.Series(n, draw.Unit());
            LazySeries<T> lazyA = draw.Ring.LazySeries<T>(i => a[i]);
            LazySeries<T> lazyB = b.ToPolynomial();
            Same((a * b - a * a + x * b).Truncate(n), (lazyA * lazyB - lazyA * lazyA + x * lazyB).ToSeries(n));
            Same(a / b, (lazyA / lazyB).ToSeries(n));
            Same(b.Pow(-2), lazyB.Pow(-2).ToSeries(n));
            Same(a.Derivative(), lazyA.Derivative().ToSeries(n - 1));

            T scale = draw.Element();
            Polynomial<T> substituted = Schoolbook.Compose(a.ToPolynomial(), x * x * scale, n);
            Same(substituted, lazyA.Substitute(scale, 2).ToSeries(n).ToPolynomial());

            PowerSeries<T> tree = draw.Ring.Define(t => 1 + x * t * t / lazyB).ToSeries(n);
            Same(tree, (1 + x * tree * tree / b).Truncate(n));
        });

    protected virtual void Same(T[] expected, T[] actual) => Assert.Equal(expected, actual);

    protected void Same(Polynomial<T> expected, Polynomial<T> actual)
    {
        int length = Math.Max(expected.Degree, actual.Degree) + 1;
        Same(expected.ToSeries(length), actual.ToSeries(length));
    }

    private protected void Check(Action<Sampler<T>> property)
    {
        Ring<T> lowest = Ring.With(Thresholds.Lowest);
        for (int round = 0; round < Rounds; round++)
        {
            property(new(Ring, 2 * round, longest, Elements));
            property(new(lowest, 2 * round + 1, Math.Min(longest, LongestAtLowestThresholds), Elements));
        }
    }

    private void Same(T expected, T actual) => Same([expected], [actual]);

    private void Same(PowerSeries<T> expected, PowerSeries<T> actual) => Same(expected.ToArray(), actual.ToArray());
}
