using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>
/// Threads and cancellation. The pools are shared by the process, so the tests of this collection run alone. The
/// conformance suites have the thread tests that every ring must pass.
/// </summary>
[Collection(nameof(ExecutionTests))]
[CollectionDefinition(nameof(ExecutionTests), DisableParallelization = true)]
public sealed class ExecutionTests
{
    // At these lengths the transforms are split again within each thread's share.
    [Theory]
    [InlineData(998244353)]
    [InlineData(1000000007)]
    public void LongResultsDoNotDependOnThreads(long modulus)
    {
        uint[] a = [0, .. Words(70_000)];
        uint[] b = Words(90_000, 2);
        uint[] expected = Run(threads: 1);
        Assert.All([2, 3, 16], threads => Assert.True(expected.AsSpan().SequenceEqual(Run(threads))));

        uint[] Run(int threads)
        {
            Ring<uint> ring = Ring.Mod32(modulus).WithThreads(threads);
            Polynomial<uint> f = ring.Polynomial(a);
            Polynomial<uint> g = ring.Polynomial(b);
            return
            [
                .. (f * g).ToArray(),
                .. (g * g.Truncate(500)).ToArray(),
                .. f.ToSeries(140_000).Exp().ToArray(),
                .. f.Truncate(20_000).Evaluate(b.AsSpan(0, 20_000)),
                .. ring.FromRoots(a).ToArray(),
            ];
        }
    }

    // No other test uses these moduli, so their tables are built while the threads race.
    [Fact]
    public async Task ManyThreadsShareOneColdRing()
    {
        await MultiplyTogether(Ring.Mod32(754974721), callers: 12);
        await MultiplyTogether(Ring.Mod32(999999937), callers: 12);
        await MultiplyTogether(Ring.Mod64(4179340454199820289), callers: 10);
        await MultiplyTogether(Ring.ModBig((BigInteger.One << 521) - 1), callers: 7);
    }

    [Fact]
    public void CancelledWorkThrowsAndLeavesThePoolsSound()
    {
        uint[] words = Words(1 << 20, 2);
        Polynomial<uint> f = F.Polynomial([0, .. Words(1 << 20)]);
        Polynomial<uint> g = F.Polynomial(words);
        Polynomial<uint> small = g.Truncate(5000);
        Polynomial<uint> square = small * small;
        PowerSeries<uint> series = f.ToSeries(1 << 20);
        Action<CancellationToken>[] operations =
        [
            token => g.Pow(16, token),
            token => f.Gcd(g, token),
            token => f.Evaluate(words, token),
            token => small.Factor(token),
            token => g.Roots(token),
            token => series.Compose(series, token),
            token => series.Revert(token),
            token => F.Recurrence(words, words, token).Term(long.MaxValue, token),
            token => Ring.Rationals.BellNumbers(9000, token),
            token => Ring.Rationals.X.ToSeries(1500).Tan(token),
            token => (Ring.Rationals.X + Ring.Rationals.X.Pow(2, token)).ToSeries(9000).Sin(token),
            token => (Ring.Integers.X + 3).Pow(20_000, token),
            token => Ring.Integers.Polynomial(small.ToArray()).TaylorShift(99, token),
            token => Ring.Rationals.BernoulliNumbers(9000, token),
            token => Ring.Integers.Polynomial(small.ToArray()).Discriminant(token),
            token => Ring.Complexes.Polynomial(small.ToArray()).Roots(token),
            token => F.Define(c => 1 + F.X * c * c).ToSeries(1 << 24, token),
        ];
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
        PolynomialModulus<uint> modulus = f.ToModulus(cancellation.Token);
        PointSet<uint> points = F.Points(Words(700), cancellation.Token);
        cancellation.Cancel();
        Assert.Equal(f.Derivative().Pow(2) % f, modulus.Pow(f.Derivative(), 2));
        Assert.Equal(f, points.Interpolate(points.Evaluate(f)));
    }

    private static async Task MultiplyTogether<T>(Ring<T> ring, int callers)
    {
        Polynomial<T>[] operands = [.. Enumerable.Range(0, callers).Select(i => ring.Polynomial(Words(40 << i, i)))];
        Polynomial<T>[] products = await Callers.Together(callers, i => operands[i] * (operands[i] + 1));
        T point = ring.FromInteger(7);
        foreach ((Polynomial<T> operand, Polynomial<T> product) in operands.Zip(products))
        {
            T value = Schoolbook.Evaluate(operand, point);
            Assert.Equal(ring.Multiply(value, ring.Add(value, ring.One)), Schoolbook.Evaluate(product, point));
        }
    }
}
