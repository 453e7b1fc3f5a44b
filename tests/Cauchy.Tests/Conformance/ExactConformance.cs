namespace Cauchy.Tests;

/// <summary>What holds wherever nothing is rounded.</summary>
public abstract class ExactConformance<T>(Ring<T> ring, int longest) : RingConformance<T>(ring, longest)
{
    [Fact]
    public void PowersObeyTheExponentLaws() => Check(draw =>
    {
        PowerSeries<T> f = draw.Series(draw.Length(1), draw.Unit());
        (BigInteger j, BigInteger k) = Ring.Grows ? (draw.Integer(5), draw.Integer(2)) : (draw.Integer(70), draw.Integer(6));
        Assert.Equal(f.Pow(j) * f.Pow(k), f.Pow(j + k));
        Assert.Equal(f.Pow(j).Pow(2), f.Pow(2 * j));
    });

    [Fact]
    public void ReversionUndoesComposition() => Check(draw =>
    {
        PowerSeries<T> f = draw.Series(draw.Length(2), Ring.Zero, draw.Unit());
        Assert.Equal(Ring.X, Schoolbook.Compose(f.ToPolynomial(), f.Revert().ToPolynomial(), f.Precision));
    });

    [Fact]
    public void ArithmeticModuloAPolynomialMatchesRemainders() => Check(draw =>
    {
        (Polynomial<T> a, Polynomial<T> b, Polynomial<T> m, Polynomial<T> outer) = (draw.Polynomial(), draw.Polynomial(), draw.Divisor(), draw.Polynomial(
            draw.Between(0, 6)));
        PolynomialModulus<T> modulus = m.ToModulus();
        Assert.Equal(Schoolbook.DivRem(a * b, m).Remainder, modulus.Multiply(a, b));
        Assert.Equal(a.Pow(5) % m, a.PowMod(5, m));
        Assert.Equal(Schoolbook.Compose(outer, a) % m, modulus.Compose(outer, a));
        Assert.Equal(a * b, (a * b * m).TryDivide(m, out Polynomial<T>? quotient) ? quotient : null);
    });

    [Fact]
    public void PseudoDivisionTakesAnyDivisor() => Check(draw =>
    {
        (Polynomial<T> a, Polynomial<T> b) = (draw.Polynomial(Math.Min(draw.Length(), 30)), draw.Polynomial(draw.Between(1, 9)));
        if (b.IsZero) b += 1;
        (Polynomial<T> quotient, Polynomial<T> remainder) = a.PseudoDivRem(b);
        Assert.Equal(a * Ring.Pow(b.LeadingCoefficient, Math.Max(0, a.Degree - b.Degree + 1)), quotient * b + remainder);
        Assert.True(remainder.Degree < b.Degree);
    });

    [Fact]
    public void FarTermsMatchTheRecurrence() => Check(draw =>
    {
        int order = draw.Length() / 2, start = draw.Between(0, 3 * order + 20), count = draw.Between(1, order + 9);
        (T[] coefficients, T[] initial) = (draw.Elements(order), draw.Elements(order));
        T[] expected = Schoolbook.Recur(Ring, coefficients, initial, start + count);
        LinearRecurrence<T> recurrence = draw.Ring.Recurrence<T>(coefficients, initial);
        Assert.Equal(expected[start..], recurrence.Terms(start, count));
        Assert.Equal(expected[^1], recurrence.Term(start + count - 1));
    });

    [Fact]
    public void OtherBasesGiveTheSamePolynomial() => Check(draw =>
    {
        (Polynomial<T> f, Polynomial<T> g, T c, Polynomial<T> x) = (draw.Polynomial(), draw.Polynomial(), draw.Element(), draw.Ring.X);
        T[] nodes = draw.Elements(f.Degree + 1), newton = f.ToNewtonBasis(nodes);
        Assert.Equal(f, Enumerable.Range(0, newton.Length).Reverse().Aggregate(x * 0, (sum, i) => sum * (x - nodes[i]) + newton[i]));
        Assert.Equal(f, draw.Ring.FromNewtonBasis<T>(newton, nodes));
        FallingFactorialPolynomial<T> falling = f.ToFallingFactorial();
        Assert.Equal(f * g, (falling * g.ToFallingFactorial()).ToPolynomial());
        Assert.Equal(f.TaylorShift(c), falling.Shift(c).ToPolynomial());
        Assert.Equal(f.TaylorShift(1) - f, falling.Difference().ToPolynomial());
        Assert.Equal(f.Evaluate(c), falling.Evaluate(c));
        Assert.Equal(f.Evaluate([.. Enumerable.Range(0, g.Degree + 1)]), falling.Values(g.Degree + 1));
    });

    [Fact]
    public void CountingSequencesMatchTheirTriangles() => Check(draw =>
    {
        int n = Math.Min(draw.Length(), 70), k = draw.Between(0, n);
        (Ring<T> r, BigInteger[,] first, BigInteger[,] second) = (draw.Ring, Schoolbook.Triangle(n, (i, _) => 1 - i), Schoolbook.Triangle(n, (_, j) => j));
        T[] Table(int from, Func<int, BigInteger> value) => [.. Enumerable.Range(from, n + 1 - from).Select(i => Ring.FromInteger(value(i)))];
        Assert.Equal(Table(0, j => first[n, j]), r.StirlingFirstKindRow(n));
        Assert.Equal(Table(0, j => second[n, j]), r.StirlingSecondKindRow(n));
        Assert.Equal(Table(k, i => first[i, k]), r.StirlingFirstKindColumn(k, n + 1 - k));
        Assert.Equal(Table(k, i => second[i, k]), r.StirlingSecondKindColumn(k, n + 1 - k));
        Assert.Equal(Table(0, i => Enumerable.Range(0, i + 1).Aggregate(BigInteger.Zero, (sum, j) => sum + second[i, j])), r.BellNumbers(n + 1));
        int[] sizes = [.. Enumerable.Range(0, k).Select(_ => draw.Between(0, 12))];
        Assert.Equal(r.Product(sizes.Select(size => 1 + r.X.Pow(size))).ToSeries(n).ToArray(), r.SubsetSumCounts(sizes, n));
        Assert.Equal(r.Product(Enumerable.Range(1, n).Select(size => 1 - r.X.Pow(size))).ToSeries(n).Inverse().ToArray(), r.PartitionNumbers(n));
    });

    [Fact]
    public void NewtonsIterationAgreesWithALazyDefinition() => Check(draw =>
    {
        (int n, Polynomial<T> p) = (draw.Length(), draw.Polynomial(3) * draw.Ring.X);
        Assert.Equal(draw.Ring.Define(q => 1 + p * q.Pow(3)).ToSeries(n), draw.Ring.SolveNewton(q => 1 + p * q.Pow(3) - q, q => 3 * p * q * q - 1, Ring.One, n));
    });
}

/// <summary>The exact rings whose elements print as numbers.</summary>
public abstract class NumberConformance<T>(Ring<T> ring, int longest) : ExactConformance<T>(ring, longest)
{
    [Fact]
    public void PrintingAndParsingRoundTrip() => Check(draw =>
    {
        (Polynomial<T> f, PowerSeries<T> g) = (draw.Polynomial(), draw.Series(draw.Length()));
        Assert.Equal(f, Ring.ParsePolynomial(f.ToString()));
        Assert.Equal(g, Ring.ParseSeries(g.ToString()));
    });

    [Fact]
    public void ResultantsAgreeWithTheIntegers() => Check(draw =>
    {
        Polynomial<BigInteger> Lift() => Cauchy.Ring.Integers.Polynomial([.. Enumerable.Range(0, draw.Between(1, 9)).Select(_ => draw.Integer(12)), 1]);
        (Polynomial<BigInteger> a, Polynomial<BigInteger> b) = (Lift(), Lift());
        Rational expected = Schoolbook.Resultant(Cauchy.Ring.Rationals.Polynomial(a.ToArray()), Cauchy.Ring.Rationals.Polynomial(b.ToArray()));
        Assert.Equal(Ring.FromInteger(expected.Numerator), draw.Ring.Polynomial<T, BigInteger>(a.ToArray()).Resultant(draw.Ring.Polynomial<T, BigInteger>(b.ToArray())));
    });

    [Fact]
    public void AUnitModuloAPolynomialHasItsInverseFound() => Check(draw =>
    {
        Polynomial<T> a = draw.Divisor(draw.Between(1, 6)), b = draw.Divisor(draw.Between(2, 7)), m = a * b - 1;
        Assert.Equal(draw.Ring.Polynomial([1]) % m, a * a.InverseMod(m) % m);
    });
}
