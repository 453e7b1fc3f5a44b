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
        Assert.Equal(
            [0, 1, 1, 1, 2, 3, 6, 11],
            Q.Define(w => x + (w * w + w.Substitute(1, 2)) / 2).ToSeries(8).ToArray()
        );
        Assert.Equal([1, 1, 2, 6, 24], Q.Define(f => 1 + x * f + x * x * f.Derivative()).ToSeries(5).ToArray());
    }

    [Fact]
    public void AMultisetStaysInTheIntegers()
    {
        LazySeries<BigInteger> trees = Ring.Integers.Define(t => Ring.Integers.X * t.Multiset());
        Assert.Equal([0, 1, 1, 2, 4, 9, 20, 48, 115], trees.ToSeries(9).ToArray());
    }

    [Fact]
    public void ASystemDefinesSineAndCosine()
    {
        LazySeries<Rational>[] circle = Q.Define(2, u => [u[1].Integral(), 1 - u[0].Integral()]);
        Assert.Equal(Q.X.ToSeries(20).Sin(), circle[0].ToSeries(20));
        Assert.Equal(Q.X.ToSeries(20).Cos(), circle[1].ToSeries(20));
    }

    [Fact]
    public void ADivisorMayStartWithZeros()
    {
        PowerSeries<Rational> expected = Q.X.ToSeries(9) / (Q.X.ToSeries(9).Exp() - 1);
        Assert.Equal(expected, (Q.X / (Q.X.ToLazySeries().Exp() - 1)).ToSeries(8));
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
        AssertCircularAt("x^0", y => y + Q.X);
        AssertCircularAt("x^1", y => 1 + Q.X * y.Derivative());

        static void AssertCircularAt(string term, Func<LazySeries<Rational>, LazySeries<Rational>> definition)
        {
            var error = Assert.Throws<UndefinedResultException>(() => Q.Define(definition)[3]);
            Assert.Contains(term, error.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void WhatRestsOnAFalseAssumptionIsNeitherReturnedNorKept()
    {
        Polynomial<Rational> x = Q.X;
        LazySeries<Rational> sine = x.ToLazySeries().Sin();
        AssertNeverRead(t => x / t);
        AssertNeverRead(t => x * x / (t + x));
        AssertNeverRead(t => t * t + x / sine);
        AssertNeverRead(t => t.Substitute(1, 2) + x / sine);
        AssertNeverRead(t => t * t + (x + x * x * t) / Q.LazySeries(k => k));

        static void AssertNeverRead(Func<LazySeries<Rational>, LazySeries<Rational>> definition)
        {
            LazySeries<Rational> series = Q.Define(definition);
            LazySeries<Rational> user = 1 + series;
            foreach (int index in (int[])[0, 3, 0, 1])
            {
                Assert.Throws<UndefinedResultException>(() => user[index]);
                Assert.Throws<UndefinedResultException>(() => series[index]);
            }
        }
    }

    [Fact]
    public void FloatingFunctionsTakeAnyConstantTerm()
    {
        Polynomial<double> f = Ring.Reals.Polynomial([0.4, 1.5, -0.25]);
        LazySeries<double> lazy = f;
        PowerSeries<double> series = f.ToSeries(12);
        AssertNear(series.Sin(), lazy.Sin());
        AssertNear(series.Cos(), lazy.Cos());
        AssertNear(series.Tan(), lazy.Tan());
        AssertNear(series.Asin(), lazy.Asin());
        AssertNear(series.Atan(), lazy.Atan());
        AssertNear(series.Sinh(), lazy.Sinh());
        AssertNear(series.Cosh(), lazy.Cosh());
        AssertNear(series.Tanh(), lazy.Tanh());

        static void AssertNear(PowerSeries<double> expected, LazySeries<double> actual)
        {
            for (int k = 0; k < expected.Precision; k++)
                Assert.Equal(1, actual[k] / expected[k], 1e-9);
        }
    }

    [Fact]
    public async Task CallbacksMayReadEachOtherFromSeveralThreads()
    {
        for (int round = 0; round < 30; round++)
        {
            // Each series is 1/(1 - x), by way of the square of the next.
            var series = new LazySeries<uint>[3];
            var squares = new LazySeries<uint>[3];
            var calls = new int[3];
            foreach (int i in Enumerable.Range(0, 3))
            {
                series[i] = F.LazySeries<uint>(k =>
                {
                    Assert.Equal(k + 1, Interlocked.Increment(ref calls[i]));
                    Thread.Yield();
                    return k == 0 ? 1 : squares[(i + 1) % 3][k - 1] - (uint)k + 1;
                });
                squares[i] = series[i] * series[i];
            }

            uint[] last = await Callers.Together(6, caller => squares[caller % 3][200]);
            Assert.All(last, value => Assert.Equal(201U, value));
        }
    }

    [Fact]
    public async Task CallbacksThatNeedEachOtherAreCircularOnAnyThreads()
    {
        using var bothInside = new CountdownEvent(2);
        var series = new LazySeries<uint>[2];
        foreach (int i in Enumerable.Range(0, 2))
        {
            series[i] = F.LazySeries<uint>(k =>
            {
                if (!bothInside.IsSet)
                    bothInside.Signal();
                bothInside.Wait();
                return series[1 - i][k];
            });
        }

        var errors = await Callers.Together(2, i => Assert.Throws<UndefinedResultException>(() => series[i][0]));
        Assert.All(errors, error => Assert.Contains("circular", error.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void AnImpossibleReadThrowsInsteadOfHanging()
    {
        Assert.Throws<UndefinedResultException>(() => Q.Define(y => 1 + y.Pow(BigInteger.One << 200))[0]);
        Assert.Throws<DivideByZeroException>(() => (F.LazySeries(_ => 0) / F.LazySeries(_ => 0))[0]);
        Assert.Throws<InvalidOperationException>(() => Q.Define(y => y * y[0]));
    }

    [Fact]
    public void ADeepExpressionDoesNotOverflowTheStack()
    {
        LazySeries<uint> sum = F.X;
        for (int i = 0; i < 100_000; i++)
            sum += F.X;
        Assert.Equal(100_001U, sum[1]);
    }

    [Fact]
    public async Task ThreadsShareOneSeries()
    {
        LazySeries<uint> catalan = F.Define(c => 1 + F.X * c * c);
        PowerSeries<uint> expected = (1 - (1 - 4 * F.X).ToSeries(9001).Sqrt()) / (2 * F.X);
        await Callers.Together(6, caller =>
        {
            LazySeries<uint> own = F.LazySeries(_ => 1) + catalan;
            for (int index = 100 * caller; index < expected.Precision; index += 600)
            {
                Assert.Equal(F.Add(expected[index], 1), own[index]);
            }

            return own;
        });
    }

    [Fact]
    public void ACancelledReadLeavesTheSeriesUsable()
    {
        CancellationTokenSource? current = null;
        LazySeries<uint> ones = F.LazySeries(i =>
        {
            if (i % 64 == 0)
                current?.Cancel();
            return 1;
        });
        LazySeries<uint> square = ones * ones;
        for (int round = 0; round < 20; round++)
        {
            using var cancellation = new CancellationTokenSource();
            current = cancellation;
            Assert.ThrowsAny<OperationCanceledException>(() => square.Coefficient(2000, cancellation.Token));
        }

        current = null;
        Assert.Equal(Enumerable.Range(1, 2000).Select(i => (uint)i), square.ToSeries(2000).ToArray());
    }

    [Fact]
    public void ARootOfZeroSearchesForNoTerm() =>
        Assert.Equal(0, (Q.X * 0).ToLazySeries().Pow(new Rational(1, int.MaxValue))[5]);
}
