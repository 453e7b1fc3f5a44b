using System.Diagnostics;

namespace Cauchy.Benchmarks;

/// <summary>Times of workloads, in milliseconds.</summary>
internal static class Timing
{
    private const double WarmUp = 500;
    private const double Budget = 600;
    private const double BudgetInTurns = 1500;
    private const double ShortestBatch = 0.2;
    private const double LongestRepeated = 20_000;

    /// <summary>The best of the runs that fit in the budget, as in peers.cpp, after a warm-up for the JIT.</summary>
    public static double Best(Workload workload)
    {
        double first = Total(workload, 1);
        if (first > LongestRepeated)
            return first;
        double warmed = first;
        while (warmed < WarmUp)
            warmed += Total(workload, 1);

        double least = Total(workload, 1);
        double spent = least;
        int batch = BatchFor(least);
        while (spent < Budget)
        {
            double time = Total(workload, batch);
            spent += time;
            least = Math.Min(least, time / batch);
        }

        return least;
    }

    /// <summary>The workloads take turns, so that a busy spell of the machine slows them alike.</summary>
    public static double[] BestInTurns(params IEnumerable<Row> rows) =>
        BestInTurns([.. rows.Select(row => row.Prepare())]);

    /// <inheritdoc cref="BestInTurns(IEnumerable{Row})"/>
    public static double[] BestInTurns(Workload[] workloads)
    {
        double[] least = [.. workloads.Select(workload => Total(workload, 1))];
        var watch = Stopwatch.StartNew();
        for (int round = 0; round < 2 || watch.ElapsedMilliseconds < BudgetInTurns; round++)
        {
            for (int i = 0; i < workloads.Length; i++)
            {
                int batch = BatchFor(least[i]);
                least[i] = Math.Min(least[i], Total(workloads[i], 1));
                least[i] = Math.Min(least[i], Total(workloads[i], batch) / batch);
            }
        }

        return least;
    }

    public static double Total(Workload workload, int runs)
    {
        long start = Stopwatch.GetTimestamp();
        workload.Run(runs);
        return (Stopwatch.GetTimestamp() - start) * 1000.0 / Stopwatch.Frequency;
    }

    // A run can be shorter than a tick of the clock.
    private static int BatchFor(double time) => (int)Math.Clamp(ShortestBatch / time, 1, 100_000);
}
