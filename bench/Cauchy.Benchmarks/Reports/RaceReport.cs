namespace Cauchy.Benchmarks;

/// <summary>
/// Cauchy's side of bench/compare. Like peers.cpp, it prints the milliseconds and a digest of the result.
/// </summary>
internal static class RaceReport
{
    private const int NotOffered = 3;
    private const int GivesUp = 4;

    /// <summary>Returns the exit status.</summary>
    public static int Run(Row row)
    {
        Workload workload;
        try
        {
            workload = row.Prepare();
        }
        catch (NotSupportedException error)
        {
            Console.Error.WriteLine(error.Message);
            return NotOffered;
        }

        try
        {
            double time = Timing.Best(workload);
            Console.WriteLine($"{time:F6} {workload.Digest()}");
            return 0;
        }
        catch (ArgumentException error) when (IsLimit(error))
        {
            Console.Error.WriteLine(error.Message);
            return GivesUp;
        }
    }

    // Only the message tells a limit of the library from a wrong argument.
    private static bool IsLimit(ArgumentException error) =>
        error.Message.Contains("the limit of", StringComparison.Ordinal);
}
