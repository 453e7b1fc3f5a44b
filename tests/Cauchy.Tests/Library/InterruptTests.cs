using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>An interrupt is delivered exactly once, and never while helpers use the caller's memory.</summary>
[Collection(nameof(ExecutionTests))]
public sealed class InterruptTests
{
    [Fact]
    public void TheCallerWaitsForItsHelpersAndKeepsTheInterrupt()
    {
        int started = 0;
        int finished = 0;
        OnItsOwnThread(() =>
        {
            Thread caller = Thread.CurrentThread;
            Workers.For(2, 2, RunPart);
            Assert.Equal(2, finished);
            Assert.True(TakeInterrupt());

            // The caller's part ends once a helper has the other, if one comes, and that lasts much longer.
            void RunPart(int part)
            {
                Interlocked.Increment(ref started);
                if (Thread.CurrentThread == caller)
                {
                    SpinWait.SpinUntil(() => Volatile.Read(ref started) == 2, 2000);
                    if (part == 1 || Volatile.Read(ref started) == 2)
                        caller.Interrupt();
                }
                else
                {
                    Thread.Sleep(200);
                }
                Interlocked.Increment(ref finished);
            }
        });
    }

    [Fact]
    public void ProductsSurviveInterrupts()
    {
        Polynomial<uint> a = F.WithThreads(4).Polynomial(Words(300_000));
        Polynomial<uint> expected = a * (a + 1);
        OnItsOwnThread(() =>
        {
            for (int round = 0; round < 20; round++)
            {
                Thread.CurrentThread.Interrupt();
                Exception? error = Record.Exception(() => Assert.True(expected == a * (a + 1)));
                Assert.True(error is null or ThreadInterruptedException, error?.ToString());
                Assert.Equal(error is null, TakeInterrupt());
            }
            Assert.True(expected == a * (a + 1));
        });
    }

    private static bool TakeInterrupt() => Record.Exception(() => Thread.Sleep(1)) is ThreadInterruptedException;

    private static void OnItsOwnThread(Action test)
    {
        Exception? error = null;
        var thread = new Thread(() => error = Record.Exception(test));
        thread.Start();
        thread.Join();
        Assert.Null(error);
    }
}
