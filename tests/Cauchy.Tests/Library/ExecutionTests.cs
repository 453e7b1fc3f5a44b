using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>Threads, cancellation and memory. The pools are shared by the process, so these tests run alone.</summary>
[Collection(nameof(ExecutionTests))]
[CollectionDefinition(nameof(ExecutionTests), DisableParallelization = true)]
public sealed class ExecutionTests
{
    [Theory]
    [InlineData(998244353)]
    [InlineData(1000000007)]
    public void ResultsDoNotDependOnThreads(long modulus)
    {
        (uint[] a, uint[] b) = ([0, .. Words(70_000)], Words(90_000, 2));
        uint[][] Run(int threads)
        {
            Ring<uint> ring = Ring.Mod32(modulus).WithThreads(threads);
            Polynomial<uint> f = ring.Polynomial(a), g = ring.Polynomial(b);
            return [(f * g).ToArray(), (g * g.Truncate(500)).ToArray(), f.ToSeries(140_000).Exp().ToArray(), f.Truncate(20_000)
                .Evaluate(b.AsSpan(0, 20_000)), ring.FromRoots(a).ToArray()];
        }

        uint[][] expected = Run(1);
        Assert.All([2, 3, 16], threads => Assert.True(expected.Zip(Run(threads)).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second))));
    }

    [Theory]
    [InlineData(754974721)]
    [InlineData(999999937)]
    public async Task ManyThreadsShareOneColdRing(long modulus)
    {
        Ring<uint> ring = Ring.Mod32(modulus);
        using var start = new Barrier(12);
        bool[] results = await Task.WhenAll(Enumerable.Range(0, 12).Select(i => Task.Factory.StartNew(
            () =>
            {
                Polynomial<uint> a = ring.Polynomial(Words(40 << i, i));
                start.SignalAndWait();
                return Schoolbook.Evaluate(a * (a + 1), 7U) == ring.Multiply(Schoolbook.Evaluate(a, 7U), Schoolbook.Evaluate(a + 1, 7U));
            },
            default,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));
        Assert.All(results, Assert.True);
    }

    [Fact]
    public void CancelledWorkThrowsAndLeavesThePoolsSound()
    {
        Polynomial<uint> f = F.Polynomial([0, .. Words(1 << 20)]), g = F.Polynomial(Words(1 << 20, 2)), small = g.Truncate(5000);
        PowerSeries<uint> series = f.ToSeries(1 << 20);
        Action<CancellationToken>[] operations =
        [
            t => g.Pow(
                16, t), t => f.Gcd(g, t), t => f.Evaluate(g.ToArray(), t), t => small.Factor(t), t => g.Roots(t), t => series.Compose(series, t), t => series.Revert(t),
            t => F.Recurrence(
                g.ToArray(), g.ToArray(), t).Term(long.MaxValue, t), t => Ring.Rationals.BellNumbers(9000, t), t => Ring.Rationals.BernoulliNumbers(9000, t),
            t => Ring.Integers.Polynomial(small.ToArray()).Discriminant(t), t => Ring.Complexes.Polynomial(small.ToArray())
                .Roots(t), t => F.Define(c => 1 + F.X * c * c).ToSeries(1 << 24, t),
        ];
        Polynomial<uint> square = small * small;
        foreach (Action<CancellationToken> operation in operations)
        {
            using var cancellation = new CancellationTokenSource(20);
            Assert.ThrowsAny<OperationCanceledException>(() => operation(cancellation.Token));
            Assert.Equal(square, small * small);
        }
    }

    [Fact]
    public void AResultDoesNotKeepItsToken()
    {
        using var cancellation = new CancellationTokenSource();
        Polynomial<uint> f = F.Polynomial(Words(300)).Pow(2, cancellation.Token);
        (PolynomialModulus<uint> modulus, PointSet<uint> points) = (f.ToModulus(cancellation.Token), F.Points(Words(700), cancellation.Token));
        cancellation.Cancel();
        Assert.Equal(f.Derivative().Pow(2) % f, modulus.Pow(f.Derivative(), 2));
        Assert.Equal(f, points.Interpolate(points.Evaluate(f)));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(1000)]
    [InlineData(70_000)]
    public void AWarmConvolutionAllocatesNothing(int n)
    {
        Assert.Equal(0, AllocatedByConvolve(F, n));
        Assert.Equal(0, AllocatedByConvolve(Ring.Mod32(1_000_000_007), n));
        Assert.Equal(0, AllocatedByConvolve(Ring.Wrapping64, n));
        Assert.Equal(0, AllocatedByConvolve(Ring.Reals, n));
    }

    [Fact]
    public void SeriesAllocateLittleBeyondTheirResult()
    {
        PowerSeries<uint> f = F.WithThreads(1).Series([0, .. Words(100_000)], 100_000), g = f + 1;
        Func<PowerSeries<uint>>[] operations = [() => f.Exp(), () => g.Log(), () => g.Inverse(), () => g.Sqrt(), () => g * g];
        Assert.All(operations, operation => Assert.InRange(Allocated(() => operation()), 400_000, 440_000));
    }

    [Fact]
    public void ScratchMemoryIsProportionalAndGoesBack()
    {
        foreach (int n in (int[])[150_000, 262_144, 300_000, 1_500_000])
        {
            ChunkPool.Trim(long.MaxValue);
            Assert.Equal(0, ChunkPool.IdleBytes);
            F.WithThreads(1).Convolve(Words(n), Words(n, 2), new uint[2 * n - 1]);
            Assert.InRange(ChunkPool.IdleBytes, 1, 3 * 2L * n * sizeof(uint));
        }
    }

    private static long AllocatedByConvolve<T>(Ring<T> ring, int n)
    {
        (T[] a, T[] product, ring) = (ring.Polynomial(Words(n, modulus: 1000)).ToArray(), new T[2 * n - 1], ring.WithThreads(1));
        return Allocated(() => ring.Convolve(a, a.AsSpan(1), product));
    }

    // The least of a few runs, since the pool's timer may start during one.
    private static long Allocated(Action work) => Enumerable.Range(0, 4).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
