using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

public sealed class LazySeriesTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;

    [Fact]
    public void ClassicalDefinitionsGiveTheirSequences()
    {
        Polynomial<Rational> x = Q.X;
        Assert.Equal([1, 1, 2, 5, 14, 42], Q.Define(c => 1 + c * c * x).ToSeries(6).ToArray());
        Assert.Equal([0, 1, 1, 2, 5, 14], Q.Define(t => x + t * t).ToSeries(6).ToArray());
        Assert.Equal([0, 1, 1, 2, 5, 14], Q.Define(t => x / (1 - t)).ToSeries(6).ToArray());
        Assert.Equal([0, 1, 2, 9, 64, 625], Q.Define(t => x * t.Exp()).ToSeries(6).Laplace().ToArray());
        Assert.Equal([0, 1, 1, 2, 4, 9, 20, 48, 115], Ring.Integers.Define(t => Ring.Integers.X * t.Multiset()).ToSeries(9).ToArray());
        Assert.Equal([0, 1, 1, 1, 2, 3, 6, 11], Q.Define(w => x + (w * w + w.Substitute(1, 2)) / 2).ToSeries(8).ToArray());
        Assert.Equal([1, 1, 2, 6, 24], Q.Define(f => 1 + x * f + x * x * f.Derivative()).ToSeries(5).ToArray());
        LazySeries<Rational>[] circle = Q.Define(2, u => [u[1].Integral(), 1 - u[0].Integral()]);
        Assert.Equal([x.ToSeries(20).Sin(), x.ToSeries(20).Cos()], circle.Select(each => each.ToSeries(20)));
        Assert.Equal(x.ToSeries(9) / (x.ToSeries(9).Exp() - 1), (x / (x.ToLazySeries().Exp() - 1)).ToSeries(8));
    }

    [Theory]
    [InlineData(998244353)]
    [InlineData(1000000007)]
    public void EveryLevelOfTheOnlineProductIsRight(long modulus)
    {
        Ring<uint> ring = Ring.Mod32(modulus);
        PowerSeries<uint> trees = ring.Define(t => ring.X * t.Exp()).ToSeries(70_000);
        Assert.Equal(trees, (ring.X * trees.Exp()).Truncate(70_000));
    }

    [Fact]
    public void ACircularDefinitionNamesItsIndex()
    {
        Assert.Contains("x^0", Assert.Throws<UndefinedResultException>(() => Q.Define(y => y + Q.X)[3]).Message, StringComparison.Ordinal);
        Assert.Contains("x^1", Assert.Throws<UndefinedResultException>(() => Q.Define(y => 1 + Q.X * y.Derivative())[3]).Message, StringComparison.Ordinal);
        Assert.Throws<UndefinedResultException>(() => Q.Define(y => 1 + y.Pow(BigInteger.One << 200))[0]);
        Assert.Throws<DivideByZeroException>(() => (F.LazySeries(_ => 0) / F.LazySeries(_ => 0))[0]);
        Assert.Throws<InvalidOperationException>(() => Q.Define(y => y * y[0]));
    }

    [Fact]
    public void ADeepExpressionDoesNotOverflowTheStack()
    {
        LazySeries<uint> sum = F.X;
        for (int i = 0; i < 100_000; i++) sum += F.X;
        Assert.Equal(100_001U, sum[1]);
    }

    [Fact]
    public void ThreadsShareOneSeries()
    {
        LazySeries<uint> catalan = F.Define(c => 1 + F.X * c * c);
        PowerSeries<uint> expected = (1 - (1 - 4 * F.X).ToSeries(9001).Sqrt()) / (2 * F.X);
        Parallel.For(0, 90, i => Assert.Equal(F.Add(expected[100 * i], 1), (F.LazySeries(_ => 1) + catalan)[100 * i]));
    }

    [Fact]
    public void ACancelledReadLeavesTheSeriesUsable()
    {
        CancellationTokenSource? current = null;
        LazySeries<uint> ones = F.LazySeries(i =>
        {
            if (i % 64 == 0) current?.Cancel();
            return 1;
        });
        LazySeries<uint> square = ones * ones;
        for (int round = 0; round < 20; round++)
        {
            using (current = new CancellationTokenSource()) Assert.ThrowsAny<OperationCanceledException>(() => square.Coefficient(2000, current.Token));
        }

        current = null;
        Assert.Equal(Enumerable.Range(1, 2000).Select(i => (uint)i), square.ToSeries(2000).ToArray());
    }
}
