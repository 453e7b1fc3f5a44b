namespace Cauchy.Tests;

/// <summary>What holds wherever nothing is rounded.</summary>
public abstract class ExactConformance<T>(Ring<T> ring, int longest) : RingConformance<T>(ring, longest)
{
    [Fact]
    public void PowersObeyTheExponentLaws() =>
        Check(draw =>
        {
            bool grows = !Ring.HasFixedSize;
            PowerSeries<T> f = draw.Series(draw.Length(1), draw.Unit());
            BigInteger j = draw.Integer(grows ? 5 : 70);
            BigInteger k = draw.Integer(grows ? 2 : 6);
            Assert.Equal(f.Pow(j) * f.Pow(k), f.Pow(j + k));
            Assert.Equal(f.Pow(j).Pow(2), f.Pow(2 * j));
            Assert.Equal(f.Pow(j) * f, f.Pow(j + 1));
        });

    [Fact]
    public void ReversionUndoesComposition() =>
        Check(draw =>
        {
            PowerSeries<T> f = draw.Series(draw.Length(2), Ring.Zero, draw.Unit());
            Assert.Equal(Ring.X, Schoolbook.Compose(f.ToPolynomial(), f.Revert().ToPolynomial(), f.Precision));
        });

    [Fact]
    public void ArithmeticModuloAPolynomialMatchesRemainders() =>
        Check(draw =>
        {
            Polynomial<T> a = draw.Polynomial();
            Polynomial<T> b = draw.Polynomial();
            Polynomial<T> m = draw.Divisor();
            Polynomial<T> outer = draw.Polynomial(draw.Between(0, 6));
            PolynomialModulus<T> modulus = m.ToModulus();
            Assert.Equal(Schoolbook.DivRem(a * b, m).Remainder, modulus.Multiply(a, b));
            Assert.Equal(a.Pow(5) % m, a.PowMod(5, m));
            Assert.Equal(Schoolbook.Compose(outer, a) % m, modulus.Compose(outer, a));
        });

    [Fact]
    public void PreparedFactorsGiveTheSameRemainders() =>
        Check(draw =>
        {
            Polynomial<T> m = draw.Divisor();
            Polynomial<T>[] f = [.. Enumerable.Range(0, 3).Select(_ => draw.Polynomial(draw.Between(0, m.Degree)))];
            var reducer = new Algorithms.Reducer<T>(draw.Ring, m.Plain);
            var b = reducer.Prepare(draw.Ring, f[1].Plain, int.MaxValue);
            var c = reducer.Prepare(draw.Ring, f[2].Plain, int.MaxValue);
            Assert.Equal((f[0] * f[1] % m).Plain, reducer.Multiply(draw.Ring, f[0].Plain, b));
            Assert.Equal((f[0] * (f[1] + f[2]) % m).Plain, reducer.MultiplyBySum(draw.Ring, f[0].Plain, b, c));
        });

    [Fact]
    public void ExactDivisionTakesOnlyMultiples() =>
        Check(draw =>
        {
            Polynomial<T> a = draw.Polynomial();
            Polynomial<T> divisor = draw.Divisor(draw.Length(2));
            Assert.True((a * divisor).TryDivide(divisor, out Polynomial<T>? quotient));
            Assert.Equal(a, quotient);

            Polynomial<T> remainder = Ring.X.Pow(draw.Between(0, divisor.Degree - 1));
            Assert.False((a * divisor + remainder).TryDivide(divisor, out _));
        });

    [Fact]
    public void PseudoDivisionTakesAnyDivisor() =>
        Check(draw =>
        {
            Polynomial<T> a = draw.Polynomial(Math.Min(draw.Length(), 30));
            Polynomial<T> b = draw.Polynomial(draw.Between(1, 9));
            if (b.IsZero)
                b += 1;
            (Polynomial<T> quotient, Polynomial<T> remainder) = a.PseudoDivRem(b);
            T scale = Ring.Pow(b.LeadingCoefficient, Math.Max(0, a.Degree - b.Degree + 1));
            Assert.Equal(a * scale, quotient * b + remainder);
            Assert.True(remainder.Degree < b.Degree);
        });

    [Fact]
    public void FarTermsMatchTheRecurrence() =>
        Check(draw =>
        {
            int order = draw.Length() / 2;
            int start = draw.Between(0, 3 * order + 20);
            int count = draw.Between(1, order + 9);
            T[] coefficients = draw.Elements(order);
            T[] initial = draw.Elements(order);
            T[] expected = Schoolbook.Recur(Ring, coefficients, initial, start + count);
            LinearRecurrence<T> recurrence = draw.Ring.Recurrence<T>(coefficients, initial);
            Assert.Equal(expected[start..], recurrence.Terms(start, count));
            Assert.Equal(expected[^1], recurrence.Term(start + count - 1));
        });

    [Fact]
    public void ANewtonBasisGivesTheSamePolynomial() =>
        Check(draw =>
        {
            Polynomial<T> f = draw.Polynomial();
            T[] nodes = draw.Elements(f.Degree + 1);
            T[] newton = f.ToNewtonBasis(nodes);
            Polynomial<T> nested = f * 0;
            for (int i = newton.Length - 1; i >= 0; i--)
                nested = nested * (Ring.X - nodes[i]) + newton[i];
            Assert.Equal(f, nested);
            Assert.Equal(f, draw.Ring.FromNewtonBasis<T>(newton, nodes));
        });

    [Fact]
    public void FallingFactorialsGiveTheSamePolynomial() =>
        Check(draw =>
        {
            Polynomial<T> f = draw.Polynomial();
            Polynomial<T> g = draw.Polynomial();
            T point = draw.Element();
            FallingFactorialPolynomial<T> falling = f.ToFallingFactorial();
            Assert.Equal(f * g, (falling * g.ToFallingFactorial()).ToPolynomial());
            Assert.Equal(f.TaylorShift(point), falling.Shift(point).ToPolynomial());
            Assert.Equal(f.TaylorShift(1) - f, falling.Difference().ToPolynomial());
            Assert.Equal(f.Evaluate(point), falling.Evaluate(point));
            Assert.Equal(f.Evaluate(Schoolbook.Naturals(Ring, g.Degree + 1)), falling.Values(g.Degree + 1));
        });

    [Fact]
    public void StirlingAndBellNumbersMatchTheirTriangles() =>
        Check(draw =>
        {
            int n = Math.Min(draw.Length(), 70);
            int k = draw.Between(0, n);
            BigInteger[][] first = Schoolbook.Triangle(n, (row, _) => 1 - row);
            BigInteger[][] second = Schoolbook.Triangle(n, (_, column) => column);
            Assert.Equal(InRing(first[n]), draw.Ring.StirlingFirstKindRow(n));
            Assert.Equal(InRing(second[n]), draw.Ring.StirlingSecondKindRow(n));
            Assert.Equal(InRing(first[k..].Select(row => row[k])), draw.Ring.StirlingFirstKindColumn(k, n + 1 - k));
            Assert.Equal(InRing(second[k..].Select(row => row[k])), draw.Ring.StirlingSecondKindColumn(k, n + 1 - k));
            Assert.Equal(InRing(second.Select(row => row.Aggregate(BigInteger.Add))), draw.Ring.BellNumbers(n + 1));

            T[] InRing(IEnumerable<BigInteger> integers) => [.. integers.Select(Ring.FromInteger)];
        });

    [Fact]
    public void CountsOfSumsMatchTheirProducts() =>
        Check(draw =>
        {
            int n = Math.Min(draw.Length(), 70);
            int[] sizes = [.. Enumerable.Range(0, draw.Between(0, n)).Select(_ => draw.Between(0, 12))];
            Polynomial<T> subsets = Ring.Product(sizes.Select(size => 1 + Ring.X.Pow(size)));
            Assert.Equal(subsets.ToSeries(n).ToArray(), draw.Ring.SubsetSumCounts(sizes, n));

            Polynomial<T> euler = Ring.Product(Enumerable.Range(1, n).Select(size => 1 - Ring.X.Pow(size)));
            Assert.Equal(euler.ToSeries(n).Inverse().ToArray(), draw.Ring.PartitionNumbers(n));
        });

    [Fact]
    public void NewtonsIterationAgreesWithALazyDefinition() =>
        Check(draw =>
        {
            int n = draw.Length();
            Polynomial<T> p = draw.Polynomial(3) * Ring.X;
            T three = Ring.FromInteger(3);
            PowerSeries<T> lazy = draw.Ring.Define(q => 1 + p * q.Pow(3)).ToSeries(n);
            Assert.Equal(
                lazy,
                draw.Ring.SolveNewton(q => 1 + p * q.Pow(3) - q, q => p * three * q * q - 1, Ring.One, n)
            );
        });
}
