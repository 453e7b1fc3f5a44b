using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>What operations allocate, and what becomes of their working memory.</summary>
[Collection(nameof(ExecutionTests))]
public sealed class MemoryTests
{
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
        PowerSeries<uint> f = F.WithThreads(1).Series([0, .. Words(100_000)], 100_000);
        PowerSeries<uint> g = f + 1;
        Func<PowerSeries<uint>>[] operations =
        [
            () => f.Exp(),
            () => g.Log(),
            () => g.Inverse(),
            () => g.Sqrt(),
            () => g * g,
        ];
        Assert.All(operations, operation => Assert.InRange(Allocated(() => operation()), 400_000, 440_000));
    }

    [Theory]
    [InlineData(150_000)]
    [InlineData(262_144)]
    [InlineData(300_000)]
    [InlineData(1_500_000)]
    public void ScratchMemoryIsProportionalToTheProduct(int n)
    {
        UseScratchFromAnEmptyPool(n);
        long productBytes = 2L * n * sizeof(uint);
        Assert.InRange(ChunkPool.IdleBytes, 1, 3 * productBytes);
    }

    [Theory]
    [InlineData(1_100_000, 250_000)]
    [InlineData(1_050_000, 200_000)]
    [InlineData(1_400_000, 500_000)]
    [InlineData(2_000_000, 60_000)]
    public void AnUnevenProductTakesLittleRoomForItsShorterOperand(int longer, int shorter)
    {
        ChunkPool.Trim(long.MaxValue);
        var product = new uint[longer + shorter - 1];
        F.WithThreads(1).Convolve(Words(longer), Words(shorter, 2), product);
        long productBytes = (long)product.Length * sizeof(uint);
        Assert.InRange(ChunkPool.IdleBytes, 1, productBytes * 5 / 2);
    }

    [Fact]
    public void IntegersOfOneWordTakeAtMostTenBytesEach()
    {
        const int Terms = 1 << 18;
        long[] words = [.. Words(Terms).Select(word => word % 2 == 0 ? long.MinValue + word : long.MaxValue - word)];
        Polynomial<BigInteger> half = Ring.Integers.Polynomial(Words(Terms / 2, modulus: 1 << 23));
        Func<Polynomial<BigInteger>>[] makers =
        [
            () => Ring.Integers.Polynomial(words),
            () => half * half,
            () => half * half * long.MaxValue / long.MaxValue,
            () => Ring.Integers.Polynomial([.. words, .. words]).Truncate(Terms),
        ];
        Assert.All(makers, make => Assert.InRange(Retained(make), 7 * Terms, 10 * Terms));
    }

    [Fact]
    public async Task ALongRootTableGoesBackOnceItIsIdle()
    {
        const int Blocks = 4 * RootTable.MostShortRoots;
        RootTable idle = new WordNtt(998244353, Processor.Widest).TableForBlocks(Blocks);
        var ntt = new WordNtt(998244353, Processor.Widest);
        using RootTable used = ntt.TableForBlocks(Blocks);
        idle.Dispose();
        await Task.Delay(ChunkPool.IdleMilliseconds);
        for (int wait = 0; wait < 600 && !idle.HasExpired; wait++)
            await Task.Delay(100);

        Assert.False(idle.TryUse());
        using RootTable again = ntt.TableForBlocks(Blocks);
        Assert.Same(used, again);
    }

    // Nothing here trims the pool after the product, so only its timer can. The deadline only keeps a failure finite.
    [Fact]
    public async Task IdleMemoryGoesBackByItself()
    {
        UseScratchFromAnEmptyPool(300_000);
        Assert.NotEqual(0, ChunkPool.IdleBytes);
        for (int wait = 0; wait < 600 && ChunkPool.IdleBytes > 0; wait++)
            await Task.Delay(100);
        Assert.Equal(0, ChunkPool.IdleBytes);
    }

    [Fact]
    public void RecentlyUsedMemoryStays()
    {
        long before = Environment.TickCount64 - 1;
        UseScratchFromAnEmptyPool(300_000);
        ChunkPool.Trim(idleSince: before);
        Assert.NotEqual(0, ChunkPool.IdleBytes);
    }

    private static void UseScratchFromAnEmptyPool(int n)
    {
        ChunkPool.Trim(long.MaxValue);
        Assert.Equal(0, ChunkPool.IdleBytes);
        F.WithThreads(1).Convolve(Words(n), Words(n, 2), new uint[2 * n - 1]);
    }

    private static long AllocatedByConvolve<T>(Ring<T> ring, int n)
    {
        Ring<T> single = ring.WithThreads(1);
        T[] a = ring.Polynomial(Words(n, modulus: 1000)).ToArray();
        var product = new T[2 * n - 1];
        return Allocated(() => single.Convolve(a, a.AsSpan(1), product));
    }

    // What the heap loses when a value goes.
    private static long Retained(Func<object> make)
    {
        object?[] holder = new object?[1];
        Hold();
        long with = GC.GetTotalMemory(forceFullCollection: true);
        holder[0] = null;
        return with - GC.GetTotalMemory(forceFullCollection: true);

        void Hold() => holder[0] = make();
    }

    // The least of a few runs, since the pool's timer may start during one.
    private static long Allocated(Action work) =>
        Enumerable
            .Range(0, 4)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                work();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });
}
