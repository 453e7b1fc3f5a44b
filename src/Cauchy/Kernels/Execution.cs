namespace Cauchy.Kernels;

/// <summary>How one call may run: on how many threads, and until which cancellation.</summary>
internal readonly record struct Execution(int Threads, CancellationToken Token)
{
    /// <summary>
    /// More threads than any machine has. Work is cut into a few parts for each, so their number is bounded.
    /// </summary>
    public const int MostThreads = 4096;

    /// <summary>The share of each of <paramref name="parts"/> pieces of work that run side by side.</summary>
    public Execution Split(int parts) => new(Math.Max(1, Threads / parts), Token);

    /// <summary>Whether work on this many words repays a second thread.</summary>
    public bool Shares(long words) => Threads > 1 && words >= Thresholds.ParallelWords;
}
