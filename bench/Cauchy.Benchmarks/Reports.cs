using System.Diagnostics;
using Cauchy.Kernels;

namespace Cauchy.Benchmarks;

/// <summary>Measurements that compare workloads with each other. Each time is in milliseconds, and is the best of many warm runs.</summary>
internal static class Reports
{
    private const string Prime = "998244353", Other = "1000000007", Mersenne = "2305843009213693951";
    private const ulong DigestPrime = (1UL << 61) - 1;

    /// <summary>Prints the time and a digest of the result, as peers.cpp does.</summary>
    public static void Time(Workload workload)
    {
        double time = Best(workload)[0];
        BigInteger digest = workload.Read(workload.Run()).Reverse()
            .Aggregate(BigInteger.Zero, (sum, c) => ((sum * 1000003 + c) % DigestPrime + DigestPrime) % DigestPrime);
        Console.WriteLine($"{time:F6} {digest}");
    }

    /// <summary>The first call in a process also pays for compilation, tables and fresh pages.</summary>
    public static void FirstCall(string row)
    {
        Workload workload = Workloads.Make(row);
        Console.WriteLine($"{row}: first {Once(workload, 1):F1}, second {Once(workload, 1):G3}, warm {Best(workload)[0]:G3}");
    }

    /// <summary>Each threshold at half, at its value and at twice, on a workload that it decides. A ratio below 1 calls for a change.</summary>
    public static void Thresholds(string[] only)
    {
        foreach ((string ring, int n) in ((string, int)[])[(Prime, 32768), (Other, 16384), (Mersenne, 8192), ("bls", 1024)])
        {
            Thresholds now = null!;
            Workloads.Make($"{ring} mul 1", tune: thresholds => now = thresholds);
            (string Name, string[] Rows, Func<int, Thresholds> Scaled)[] all =
            [
                ("DirectProduct", [$"mul {now.DirectProduct * 3 / 4}", $"mul {now.DirectProduct * 3 / 2}"], k => now with { DirectProduct = now.DirectProduct * k / 2 }),
                ("LopsidedProduct", [$"mul:{now.LopsidedProduct * 3 / 4} {n}", $"mul:{now.LopsidedProduct * 3 / 2} {n}"],
                    k => now with { LopsidedProduct = now.LopsidedProduct * k / 2 }),
                ("SparseTerms", [$"inv:{now.SparseTerms * 3 / 4} {n}", $"inv:{now.SparseTerms * 3 / 2} {n}"], k => now with { SparseTerms = now.SparseTerms * k / 2 }),
                ("SeriesBase", [$"inv {now.SeriesBase * 4}", $"exp {now.SeriesBase * 4}"], k => now with { SeriesBase = now.SeriesBase * k / 2 }),
                ("TreeLeaf", [$"evaluate {n}", $"interpolate {n}"], k => now with { TreeLeaf = now.TreeLeaf * k / 2 }),
                ("EuclidSteps", [$"gcd {n / 2}"], k => now with { EuclidSteps = now.EuclidSteps * k / 2 }),
                ("OnlineBlock", [$"lazy {n}"], k => now with { OnlineBlock = now.OnlineBlock * k / 2 }),
            ];
            foreach ((string name, string[] rows, Func<int, Thresholds> scaled) in all.Where(each => only.Length == 0 || only.Contains(each.Name)))
            {
                foreach (string row in rows)
                {
                    double[] times = Best([.. ((int[])[1, 2, 4]).Select(k => Workloads.Make($"{ring} {row}", tune: _ => scaled(k)))]);
                    Console.WriteLine($"{name,-17}{ring + " " + row,-40}{times[1],10:G3}   half {times[0] / times[1]:F2}   twice {times[2] / times[1]:F2}");
                }
            }
        }
    }

    /// <summary>One term past a power of two, and a long operand times a short one.</summary>
    public static void Cliffs()
    {
        foreach (string row in (string[])[$"{Prime} mul", $"{Prime} inv", $"{Prime} log", $"{Prime} exp", $"{Prime} sqrt", $"{Other} mul", $"{Other} exp",
            $"{Mersenne} mul", "R mul"])
        {
            int[] sizes = [1 << 8, 1 << 10, 1 << 14, 1 << 18];
            double[] times = Best([.. sizes.SelectMany(n => (Workload[])[Workloads.Make($"{row} {n}"), Workloads.Make($"{row} {n + 1}")])]);
            Console.WriteLine($"{row,-26}{string.Join("   ", sizes.Select((n, i) => $"{n}+1: {times[2 * i + 1] / times[2 * i]:F2}"))}");
        }

        foreach (int length in (int[])[100, 10_000, 1_000_000]) Console.WriteLine(
            $"10^6 by {length} terms: {Best(Workloads.Make($"{Prime} mul:{length} 1000000"))[0]:G3}");
    }

    public static void Threads()
    {
        string[] rows = [$"{Prime} mul 1024", $"{Prime} mul 16384", $"{Prime} exp 32768", $"{Prime} mul 524288", $"{Prime} exp 524288", $"{Prime} evaluate 524288",
            $"{Other} mul 524288", $"{Mersenne} mul 524288"];
        foreach (string row in rows)
        {
            double[] times = Best(Workloads.Make(row), Workloads.Make(row, Environment.ProcessorCount));
            Console.WriteLine($"{row,-34}one thread {times[0],8:G3}   {Environment.ProcessorCount} threads {times[1],8:G3}   {times[0] / times[1]:F2}x");
        }
    }

    /// <summary>T = x·exp(T) beside one exponential.</summary>
    public static void Lazy()
    {
        double[] times = Best(Workloads.Make($"{Prime} exp 500000"), Workloads.Make($"{Prime} lazy 500000"), Workloads.Make($"{Prime} lazy 50000"));
        Console.WriteLine($"500000 terms: {times[1]:G3}, which is {times[1] / times[0]:F1}x one Exp and {times[1] / times[2]:F1}x the time of 50000 terms");
    }

    /// <summary>The largest relative error of any coefficient in doubles.</summary>
    public static void Accuracy()
    {
        Compare("exp(x), 170 terms", x => x.ToSeries(170).Exp().ToArray(), x => x.ToSeries(170).Exp().ToArray());
        Compare("exp(x)^2, 170 terms", x => x.ToSeries(170).Exp().Pow(2).ToArray(), x => x.ToSeries(170).Exp().Pow(2).ToArray());
        Compare("(1+x)^1000", x => (1 + x).Pow(1000).ToArray(), x => (1 + x).Pow(1000).ToArray());
        Compare("1/(1-x-x^2), 1400 terms", x => (1 - x - x * x).ToSeries(1400).Inverse().ToArray(), x => (1 - x - x * x).ToSeries(1400).Inverse().ToArray());

        static void Compare(string name, Func<Polynomial<Rational>, Rational[]> exact, Func<Polynomial<double>, double[]> rounded) =>
            Console.WriteLine($"{name,-26}{exact(Ring.Rationals.X).Zip(rounded(Ring.Reals.X), (a, b) => Math.Abs((double)((Rational)b / a - 1))).Max():0.0e0}");
    }

    /// <summary>The workloads take turns, so that a busy spell of the machine slows them alike.</summary>
    private static double[] Best(params Workload[] workloads)
    {
        double[] least = [.. workloads.Select(workload => Once(workload, 1))];
        for (long start = Stopwatch.GetTimestamp(), round = 0; round < 2 || Stopwatch.GetElapsedTime(start).TotalSeconds < 1.5; round++)
        {
            for (int i = 0; i < workloads.Length; i++) least[i] = Math.Min(
                least[i], Math.Min(Once(workloads[i], 1), Once(workloads[i], (int)Math.Max(1, 0.2 / least[i]))));
        }

        return least;
    }

    private static double Once(Workload workload, int batch)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < batch; i++) workload.Run();
        return (Stopwatch.GetTimestamp() - start) * 1000.0 / Stopwatch.Frequency / batch;
    }
}
