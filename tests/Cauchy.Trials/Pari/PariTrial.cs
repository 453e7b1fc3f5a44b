using System.Diagnostics;
using Cauchy.Kernels;

namespace Cauchy.Trials;

/// <summary>One operation: how PARI/GP computes it, and what the library gives. Both are lists of numbers.</summary>
internal sealed record PariCase(string Script, Func<string> Ours);

/// <summary>Compares seeded random operations over every exact ring with PARI/GP.</summary>
internal static class PariTrial
{
    private const int Batch = 1000;

    // R lifts residues, P lists a polynomial's coefficients and S a series' first n.
    private const string Prelude = """
        R(v) = liftall(if(M, v*Mod(1, M), v));
        P(f) = my(g = R(f)); if(g == 0, [], Vecrev(Pol(g)));
        S(f, n) = R(vector(n, i, polcoef(f, i - 1, 'x)));
        F(v) = if(M, Polrev(v)*Mod(1, M), Polrev(v));
        Z(v) = Polrev(v);
        Monic(f) = if(f == 0, 0, f/pollead(f));
        Rows(m) = my(v = vector(#m~, i, concat([poldegree(m[i, 1])], concat(P(m[i, 1]), m[i, 2])))); if(#v, concat(vecsort(v)), []);
        """;

    private static readonly BigInteger[] Moduli =
    [
        2,
        3,
        5,
        641,
        65537,
        998244353,
        1000000007,
        2013265921,
        2130706433,
        4294967291,
        6,
        1 << 16,
        1000000,
        4294967295,
        (1UL << 61) - 1,
        18446744069414584321,
        ulong.MaxValue - 58,
        10000000000000000000,
        1125899437080577,
        BigInteger.One << 64,
        (BigInteger.One << 127) - 1,
        (BigInteger.One << 255) - 19,
        BigInteger.Pow(10, 30),
        (BigInteger.One << 607) - 1,
    ];

    public static int Run(int count, int seed)
    {
        int[][] batches = [.. Enumerable.Range(seed * 10_000_000, count).Chunk(Batch)];
        int failed = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(batches, options, seeds => Interlocked.Add(ref failed, Compare([.. seeds.Select(Make)])));
        Console.WriteLine($"pari: {count - failed} passed, {failed} failed");
        return failed == 0 && count > 0 ? 0 : 1;
    }

    private static PariCase Make(int seed)
    {
        var dice = new Dice(-seed);
        if (dice.OneIn(4))
            return dice.OneIn(2) ? In(Ring.Integers, 16) : In(Ring.Rationals, 12);

        // Now and then a modulus goes to a wider ring than it needs.
        BigInteger modulus = dice.OneIn(6) ? dice.Natural(dice.Pick(8, 31, 32, 50, 64, 100)) + 2 : dice.Pick(Moduli);
        int length = dice.OneIn(7) ? 140 : 24;
        if (modulus <= uint.MaxValue && !dice.OneIn(10))
            return In(Ring.Mod32((long)modulus), dice.OneIn(40) ? 600 : length);
        if (modulus <= ulong.MaxValue && !dice.OneIn(10))
            return In(Ring.Mod64((ulong)modulus), length);
        return modulus == BigInteger.One << 64 ? In(Ring.Wrapping64, 70) : In(Ring.ModBig(modulus), 20);

        PariCase In<T>(Ring<T> ring, int longest) =>
            Make(dice.OneIn(2) ? ring : ring.With(Thresholds.Lowest), seed, longest);
    }

    private static PariCase Make<T>(Ring<T> ring, int seed, int longest)
    {
        var deadline = new CancellationTokenSource();
        var draw = new Sampler<T>(ring.Until(deadline.Token), seed, longest);
        PariCase made = new PariOperations<T>(draw).Any();
        string script = $"M = {ring.Modulus}; print(iferr({made.Script}, error, error)) \\\\ seed {seed}, {ring}";
        return new(script, () =>
        {
            deadline.CancelAfter(TimeSpan.FromSeconds(10));
            using (deadline)
                return made.Ours();
        });
    }

    /// <summary>Prints the first few differences, and counts them all.</summary>
    public static int Compare(PariCase[] cases)
    {
        string[] answers = AskPari([Prelude, .. cases.Select(each => each.Script)]);
        int failed = 0;
        for (int i = 0; i < cases.Length; i++)
        {
            string ours = Outcome(cases[i]);
            string theirs = answers.ElementAtOrDefault(i) ?? "no answer";
            if (ours == theirs)
                continue;
            failed++;
            if (failed > 3)
                continue;
            Console.WriteLine($"{Short(cases[i].Script)}\n  PARI:   {Short(theirs)}\n  Cauchy: {Short(ours)}");
        }

        return failed;
    }

    /// <summary>The lines that these scripts print, without spaces.</summary>
    public static string[] AskPari(string[] scripts)
    {
        var start = new ProcessStartInfo("gp", "-q -f -s 1000000000")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process gp = Process.Start(start)!;
        Task<string> output = gp.StandardOutput.ReadToEndAsync();
        foreach (string script in scripts)
            gp.StandardInput.WriteLine(script);
        gp.StandardInput.Close();
        return output.Result.Replace(" ", "", StringComparison.Ordinal).Split('\n')[..^1];
    }

    private static string Outcome(PariCase each)
    {
        try
        {
            return each.Ours();
        }
        catch (Exception error)
        {
            return string.Join(' ', error.ToString().Split('\n').Take(3));
        }
    }

    private static string Short(string text) => text.Length <= 600 ? text : $"{text[..400]} ... {text[^200..]}";
}
