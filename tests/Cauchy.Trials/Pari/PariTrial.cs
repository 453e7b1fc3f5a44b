using System.Collections.Concurrent;
using System.Diagnostics;
using Cauchy.Kernels;

namespace Cauchy.Trials;

/// <summary>One operation: how PARI/GP computes it, and what the library gives. Both are lists of numbers.</summary>
internal sealed record PariCase(string Script, Func<string> Ours);

/// <summary>Compares seeded random operations over every exact ring with PARI/GP.</summary>
internal static class PariTrial
{
    private const int Batch = 1000;

    // R lifts residues, P lists a polynomial's coefficients and S a series' first n. In a Galois field, G is the
    // root of its polynomial, E gives the elements that integers name, and R gives the integers again. There
    // poldisc fails on some discriminants that are zero, gcd and % stall on some operands, and in characteristic 2
    // polresultant can differ from the Sylvester determinant; hence Disc, Gcd and Res.
    private const string Prelude = """
        E(v) = if(type(v) == "t_VEC", apply(E, v), G === 0, v, sign(v)*G^0*subst(Pol(digits(abs(v), G.p)), x, G));
        R(v) = if(G === 0, liftall(if(M, v*Mod(1, M), v)), apply(e -> subst((e*G^0).pol, 'w, G.p), v));
        P(f) = if(G === 0, my(g = R(f)); if(g == 0, [], Vecrev(Pol(g))), if(f == 0, [], R(Vecrev(Pol(liftpol(f))))));
        S(f, n) = R(vector(n, i, polcoef(f, i - 1, 'x)));
        F(v) = if(M, Polrev(v)*Mod(1, M), Polrev(E(v)));
        Z(v) = Polrev(v);
        Revert(f, n) = my(c = polcoef(f, 1), g = x/c); for(i = 2, n - 1, g -= polcoef(liftpol(subst(f, x, Mod(g, x^(i + 1)))), i)/c*x^i); g;
        Res(a, b) = polresultant(a, b, x, !(G === 0) && G.p == 2 && min(poldegree(a), poldegree(b)) > 0);
        Disc(f) = if(G === 0, return(poldisc(f))); my(d = poldegree(f), g = f'); if(g == 0, 0, (-1)^(d\2)*Res(f, g)*pollead(f)^(d - 2 - poldegree(g)));
        Gcd(a, b) = if(G === 0, return(gcd(a, b))); while(b != 0, [a, b] = [b, divrem(a, b)[2]]); a;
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

    // Every kind of arithmetic, at its least and its largest size.
    private static readonly (ulong Prime, int Degree)[] Orders =
    [
        (2, 1),
        (2, 2),
        (2, 5),
        (2, 8),
        (2, 9),
        (2, 16),
        (2, 32),
        (2, 33),
        (2, 63),
        (2, 64),
        (3, 2),
        (3, 5),
        (3, 10),
        (3, 11),
        (3, 40),
        (17, 3),
        (251, 2),
        (257, 2),
        (65537, 3),
        (4294967291, 2),
        (ulong.MaxValue - 58, 1),
    ];

    private static readonly ConcurrentDictionary<(ulong Prime, int Degree), Ring<ulong>> Fields = [];

    public static int Run(int count, int seed) => Run("pari", count, seed, Make);

    /// <summary>Only the Galois fields, the rings that pack small residues, and the nested rings.</summary>
    public static int RunFields(int count, int seed) => Run("fields", count, seed, MakeInFields);

    /// <summary>Only Z and Q.</summary>
    public static int RunNumbers(int count, int seed) =>
        Run("numbers", count, seed, each => OverNumbers(new Dice(-each), each));

    private static int Run(string name, int count, int seed, Func<int, PariCase> make)
    {
        int[][] batches = [.. Enumerable.Range(seed * 10_000_000, count).Chunk(Batch)];
        int failed = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(batches, options, seeds => Interlocked.Add(ref failed, Compare([.. seeds.Select(make)])));
        Console.WriteLine($"{name}: {count - failed} passed, {failed} failed");
        return failed == 0 && count > 0 ? 0 : 1;
    }

    private static PariCase Make(int seed)
    {
        var dice = new Dice(-seed);
        if (dice.OneIn(3))
            return MakeInFields(dice, seed);
        if (dice.OneIn(4))
            return OverNumbers(dice, seed);

        // Now and then a modulus goes to a wider ring than it needs.
        BigInteger modulus = dice.OneIn(6) ? dice.Natural(dice.Pick(8, 31, 32, 50, 64, 100)) + 2 : dice.Pick(Moduli);
        int length = dice.OneIn(7) ? 140 : 24;
        if (modulus <= uint.MaxValue && !dice.OneIn(10))
            return In(Ring.Mod32((long)modulus), dice.OneIn(40) ? 600 : length);
        if (modulus <= ulong.MaxValue && !dice.OneIn(10))
            return In(Ring.Mod64((ulong)modulus), length);
        return modulus == BigInteger.One << 64 ? In(Ring.Wrapping64, 70) : In(Ring.ModBig(modulus), 20);

        PariCase In<T>(Ring<T> ring, int longest) => Make(ring, dice, seed, longest);
    }

    private static PariCase MakeInFields(int seed) => MakeInFields(new Dice(-seed), seed);

    private static PariCase MakeInFields(Dice dice, int seed)
    {
        if (dice.OneIn(3))
            return MakeNested(dice, seed);
        if (dice.OneIn(3))
            return Make(Ring.Mod32(dice.Pick(2, 2, 2, 2, 3, 4, 5, 7)), dice, seed, dice.OneIn(20) ? 700 : 140);
        Ring<ulong> field = AnyField(dice);
        return Make(field, dice, seed, field.Characteristic == 2 && dice.OneIn(7) ? 140 : 24);
    }

    private static Ring<ulong> AnyField(Dice dice) =>
        Fields.GetOrAdd(dice.Pick(Orders), order => Ring.Galois(order.Prime, order.Degree));

    private static PariCase MakeNested(Dice dice, int seed)
    {
        return dice.Between(0, 5) switch
        {
            0 => Over(Ring.Integers),
            1 => Over(Ring.Rationals),
            2 => Over(Ring.ModBig(dice.Pick(Moduli))),
            3 => Over(AnyField(dice)),
            _ => Over(Ring.Mod32(dice.Pick(2, 3, 5, 12, 641, 998244353))),
        };

        PariCase Over<T>(Ring<T> inner)
        {
            PariCase made = new NestedOperations<T>(inner, seed).Any();
            return made with { Script = $"M = 0; G = {RootOf(inner)}; {made.Script}, seed {seed}" };
        }
    }

    private static PariCase OverNumbers(Dice dice, int seed) =>
        dice.Between(0, 3) switch
        {
            0 => Make(Ring.Integers, dice, seed, 16),
            1 => Make(Ring.Rationals, dice, seed, 12),
            2 => Make(Ring.Integers, dice, seed, 12, EdgeNumbers.Integers(dice)),
            _ => Make(Ring.Rationals, dice, seed, 9, EdgeNumbers.Fractions(dice)),
        };

    private static PariCase Make<T>(Ring<T> ring, Dice dice, int seed, int longest, Func<Dice, T>? element = null)
    {
        if (dice.OneIn(2))
            ring = ring.With(Thresholds.Lowest);
        var deadline = new CancellationTokenSource();
        var draw = new Sampler<T>(ring.Until(deadline.Token), seed, longest, element);
        PariCase made = new PariOperations<T>(draw).Any();
        string script = $"M = {ring.Modulus}; G = {RootOf(ring)}; {Printing(made.Script)} \\\\ seed {seed}, {ring}";
        return new(script, () =>
        {
            deadline.CancelAfter(TimeSpan.FromSeconds(10));
            using (deadline)
                return made.Ours();
        });
    }

    /// <summary>The element x of a Galois field, whose polynomial its name gives, and otherwise 0.</summary>
    private static string RootOf<T>(Ring<T> ring)
    {
        if (ring.FiniteField is null || ring.Residues is not null)
            return "0";
        BigInteger p = ring.Characteristic;
        string modulus = $"{ring}".Split(", ") is [_, string last] ? last.TrimEnd(')') : $"{p}";
        return $"ffgen(Pol(digits({modulus}, {p}), 'w)*Mod(1, {p}))";
    }

    /// <summary>Prints one line whatever happens. If gp stalls, that case fails and the others go on.</summary>
    public static string Printing(string script) => $"print(iferr(alarm(30, {script}), error, error))";

    /// <summary>Prints the first few differences, and counts them all.</summary>
    public static int Compare(PariCase[] cases)
    {
        string[] answers = AskPari([Prelude, NestedOperations<int>.Prelude, .. cases.Select(each => each.Script)]);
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
