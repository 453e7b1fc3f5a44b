using System.Diagnostics;

namespace Cauchy.Benchmarks;

/// <summary>
/// Certified roots beside PARI/GP's polrootsreal and polroots, on one thread and to gp's usual 38 digits.
/// </summary>
internal static class RootsReport
{
    private const int Digits = 38;
    private const int Budget = 1500;
    private const int PatienceSeconds = 10;

    private static readonly Ring<BigInteger> Z = Ring.Integers.WithThreads(1);

    /// <summary>Times the rows whose names, such as "T500 real", contain one of the words, or all.</summary>
    public static void Run(string[] words)
    {
        Console.WriteLine("| Roots | Count | Cauchy, ms | gp, ms |");
        Console.WriteLine("|---|--:|--:|--:|");
        foreach ((string name, Polynomial<BigInteger> f) in Polynomials())
        {
            Row($"{name}, real", f, f.RealRoots, "polrootsreal");
            Row($"{name}, complex", f, f.ComplexRoots, "polroots");
        }

        void Row(
            string name,
            Polynomial<BigInteger> f,
            Func<int, CancellationToken, PolynomialRoot[]> find,
            string peer
        )
        {
            if (words.Length > 0 && !words.Any(word => name.Contains(word, StringComparison.Ordinal)))
                return;
            int count = 0;
            double ours = Best(() => count = find(Digits, default).Sum(root => root.Multiplicity));
            string theirs = AskPari(peer, f, count);
            Console.WriteLine(FormattableString.Invariant($"| {name} | {count} | {ours:F1} | {theirs} |"));
        }
    }

    private static IEnumerable<(string Name, Polynomial<BigInteger> Polynomial)> Polynomials()
    {
        Polynomial<BigInteger> x = Z.X;
        var random = new Random(1);
        long[] coefficients =
        [
            .. Enumerable.Range(0, 1001).Select(_ => random.NextInt64(long.MinValue, long.MaxValue)),
        ];
        yield return ("degree 1000, 64 bits", Z.Polynomial<BigInteger, long>(coefficients));
        yield return ("T500", Chebyshev(500));
        yield return ("x^64 − 2(101x − 1)²", x.Pow(64) - 2 * (101 * x - 1).Pow(2));
        yield return ("(x − 1)...(x − 200)", Z.FromRoots<BigInteger, int>([.. Enumerable.Range(1, 200)]));
        yield return ("x^1000 − 1", x.Pow(1000) - 1);
    }

    private static Polynomial<BigInteger> Chebyshev(int degree)
    {
        Polynomial<BigInteger> previous = Z.Polynomial([1]);
        Polynomial<BigInteger> current = Z.X;
        for (int k = 1; k < degree; k++)
            (previous, current) = (current, 2 * Z.X * current - previous);
        return current;
    }

    private static double Best(Action action)
    {
        double least = double.PositiveInfinity;
        var total = Stopwatch.StartNew();
        while (total.ElapsedMilliseconds < Budget)
        {
            var watch = Stopwatch.StartNew();
            action();
            least = Math.Min(least, watch.Elapsed.TotalMilliseconds);
        }

        return least;
    }

    /// <summary>
    /// gp's clock counts milliseconds, so its time is the best mean of five batches, or of one long run.
    /// </summary>
    private static string AskPari(string function, Polynomial<BigInteger> f, int count)
    {
        var start = new ProcessStartInfo("gp", "-q -f -s 1000000000 -D nbthreads=1")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process gp = Process.Start(start)!;
        gp.StandardInput.WriteLine(
            $$"""
            f = Polrev([{{string.Join(',', f.ToArray())}}]);
            Once() = if(#{{function}}(f) != {{count}}, print("another count"); quit);
            Batch() = my(t = getwalltime(), k = 0); until(getwalltime() >= t + 100, Once(); k++); (getwalltime() - t)/k;
            best = alarm({{PatienceSeconds}}, Batch());
            if(type(best) == "t_ERROR", print("over {{1000 * PatienceSeconds}}"); quit);
            if(best < {{Budget}}, for(i = 1, 4, best = min(best, Batch())));
            printf("%.1f", best);
            """
        );
        gp.StandardInput.Close();
        return gp.StandardOutput.ReadToEnd().Trim();
    }
}
