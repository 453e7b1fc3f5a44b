using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Cauchy.Kernels;

/// <summary>
/// Fork and join. The caller does the work itself and pool threads only help, so it never waits for a task that has not
/// started. There are fewer helpers than cores in the whole process, however many callers there are. No call
/// ends, even by an exception, while a helper is still at work on it.
/// </summary>
internal static class Workers
{
    // A helper lingers this long, since waking a thread takes as long as a transform of 2^16 words.
    private static readonly long LingerTicks = Stopwatch.Frequency / 2000;
    private static readonly Job?[] Offers = new Job?[Environment.ProcessorCount];
    private static int helpers;

    public static void For(int count, int threads, Action<int> body)
    {
        int wanted = Math.Min(Math.Min(threads, count), Offers.Length) - 1;
        if (wanted <= 0)
        {
            for (int i = 0; i < count; i++)
                body(i);
            return;
        }
        var job = new Job(count, wanted, body);
        int slot = Offer(job);
        try
        {
            Recruit(wanted * (slot + 1));
        }
        finally
        {
            // Once the job is on offer, helpers may be using the caller's memory.
            job.Work(isHelper: false);
            if (slot < Offers.Length)
                Volatile.Write(ref Offers[slot], null);
            Uninterrupted.Run(static started => started.Join(), job);
        }
        job.ThrowIfFailed();
    }

    /// <summary>
    /// Cuts [0, length) into one range for each thread, at multiples of 64, and passes each start and length.
    /// </summary>
    public static void ForRanges(int length, int threads, Action<int, int> body)
    {
        if (length <= 0)
            return;
        int step = RangeLength(length, threads);
        int ranges = (length + step - 1) / step;
        For(ranges, threads, i => body(i * step, Math.Min(step, length - i * step)));
    }

    /// <summary>The length of all the ranges of <see cref="ForRanges"/> but the last.</summary>
    public static int RangeLength(int length, int threads) =>
        ((length - 1) / Math.Min(threads, Offers.Length) + 64) & -64;

    /// <summary>Returns the slot in which helpers find the job, or the number of slots if none is free.</summary>
    private static int Offer(Job job)
    {
        int slot = 0;
        while (slot < Offers.Length && Interlocked.CompareExchange(ref Offers[slot], job, null) is not null)
            slot++;
        return slot;
    }

    private static void Recruit(int wanted)
    {
        int most = Math.Min(wanted, Offers.Length - 1);
        while (true)
        {
            int active = Volatile.Read(ref helpers);
            if (active >= most)
                return;
            if (Interlocked.CompareExchange(ref helpers, active + 1, active) != active)
                continue;
            Uninterrupted.Run<WaitCallback>(static help => ThreadPool.UnsafeQueueUserWorkItem(help, null), Help);
        }
    }

    private static void Help(object? state)
    {
        long lastWork = Stopwatch.GetTimestamp();
        while (Stopwatch.GetTimestamp() - lastWork < LingerTicks)
        {
            for (int slot = 0; slot < Offers.Length; slot++)
            {
                if (Volatile.Read(ref Offers[slot]) is not { } job || !job.TryEnlist())
                    continue;
                job.Work(isHelper: true);
                lastWork = Stopwatch.GetTimestamp();
            }
            if (ThreadPool.PendingWorkItemCount > 0)
                break;
            Thread.SpinWait(4);
        }
        Interlocked.Decrement(ref helpers);
    }

    private sealed class Job(int count, int openings, Action<int> body)
    {
        private int openings = openings;
        private int claimed;
        private int claimedFromEnd;
        private int finished;
        private Exception? failure;

        public bool TryEnlist() => Volatile.Read(ref openings) > 0 && Interlocked.Decrement(ref openings) >= 0;

        /// <summary>
        /// Caller and helpers start at opposite ends, so successive jobs leave the same data in each core's cache.
        /// </summary>
        public void Work(bool isHelper)
        {
            int next = 0;
            while (Interlocked.Increment(ref claimed) <= count)
            {
                int index = isHelper ? count - Interlocked.Increment(ref claimedFromEnd) : next++;
                try
                {
                    if (failure is null)
                        body(index);
                }
                catch (ThreadInterruptedException interrupt) when (!isHelper)
                {
                    // The caller's interrupt is delivered only once, so no other failure may hide it.
                    Volatile.Write(ref failure, interrupt);
                }
                catch (Exception error)
                {
                    Interlocked.CompareExchange(ref failure, error, null);
                }
                Interlocked.Increment(ref finished);
            }
        }

        public void Join()
        {
            SpinWait wait = default;
            while (Volatile.Read(ref finished) < count)
                wait.SpinOnce(sleep1Threshold: 5000);
        }

        public void ThrowIfFailed()
        {
            if (failure is not null)
                ExceptionDispatchInfo.Throw(failure);
        }
    }
}
