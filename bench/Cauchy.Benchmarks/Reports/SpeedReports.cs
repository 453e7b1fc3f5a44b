using System.Runtime;

namespace Cauchy.Benchmarks;

/// <summary>Measurements that compare workloads with each other. Each time is in milliseconds.</summary>
internal static class SpeedReports
{
    public const string Prime = "998244353";
    public const string Other = "1000000007";
    public const string Mersenne = "2305843009213693951";

    /// <summary>The first call in a process also pays for compilation, tables and fresh pages.</summary>
    public static void FirstCall(string row, int threads)
    {
        Workload workload = (Row.Parse(row) with { Threads = threads }).Prepare();
        TimeSpan compiled = JitInfo.GetCompilationTime(currentThread: true);
        double first = Timing.Total(workload, 1);
        double compiling = (JitInfo.GetCompilationTime(currentThread: true) - compiled).TotalMilliseconds;
        double second = Timing.Total(workload, 1);
        double warm = Timing.Best(workload);
        Console.WriteLine($"{row}: first {first:F1} ({compiling:F1} in the JIT), second {second:G3}, warm {warm:G3}");
    }

    /// <summary>One term past a power of two, and a long operand times a short one.</summary>
    public static void Cliffs()
    {
        (string Ring, string Operation)[] operations =
        [
            (Prime, "mul"),
            (Prime, "inv"),
            (Prime, "log"),
            (Prime, "exp"),
            (Prime, "sqrt"),
            (Other, "mul"),
            (Other, "exp"),
            (Mersenne, "mul"),
            ("R", "mul"),
        ];
        int[] sizes = [1 << 8, 1 << 10, 1 << 14, 1 << 18];
        foreach ((string ring, string operation) in operations)
        {
            IEnumerable<int> pairs = sizes.SelectMany(n => Enumerable.Range(n, 2));
            double[] times = Timing.BestInTurns(pairs.Select(n => new Row(ring, operation, n)));
            IEnumerable<string> ratios = sizes.Select((n, i) => $"{n}+1: {times[2 * i + 1] / times[2 * i]:F2}");
            Console.WriteLine($"{ring + " " + operation, -26}{string.Join("   ", ratios)}");
        }

        int[] lengths = [100, 10_000, 1_000_000];
        foreach (int length in lengths)
        {
            double time = Timing.Best(new Row(Prime, $"mul:{length}", 1_000_000).Prepare());
            Console.WriteLine($"10^6 by {length} terms: {time:G3}");
        }
    }

    public static void Threads()
    {
        string[] rows =
        [
            $"{Prime} mul 1024",
            $"{Prime} mul 16384",
            $"{Prime} exp 32768",
            $"{Prime} mul 524288",
            $"{Prime} exp 500000",
            $"{Prime} sqrt 500000",
            $"{Prime} gcd 50000",
            $"{Prime} term 100000",
            $"{Prime} revert 131072",
            $"{Prime} evaluate 524288",
            $"{Other} mul 524288",
            $"{Mersenne} mul 524288",
        ];
        int threads = Environment.ProcessorCount;
        foreach (string text in rows)
        {
            Row row = Row.Parse(text);
            double[] times = Timing.BestInTurns(row, row with { Threads = threads });
            double one = times[0];
            double all = times[1];
            Console.WriteLine($"{text, -34}one thread {one, 8:G3}   {threads} threads {all, 8:G3}   {one / all:F2}x");
        }
    }

    /// <summary>T = x·exp(T) beside one exponential.</summary>
    public static void Lazy()
    {
        var lazy = new Row(Prime, "lazy", 500_000);
        double[] times = Timing.BestInTurns(lazy, lazy with { Operation = "exp" }, lazy with { N = 50_000 });
        string againstExp = $"{times[0] / times[1]:F1}x one Exp";
        string againstShorter = $"{times[0] / times[2]:F1}x the time of 50000 terms";
        Console.WriteLine($"500000 terms: {times[0]:G3}, which is {againstExp} and {againstShorter}");
    }
}
