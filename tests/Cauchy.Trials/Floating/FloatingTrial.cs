using System.Globalization;

namespace Cauchy.Trials;

/// <summary>
/// Compares operations over R and C with PARI/GP at 770 digits. A coefficient may be off by a small part of the concave
/// hull of the result, and by what a small change to the operands does to it.
/// </summary>
internal static class FloatingTrial
{
    private const int Batch = 500;
    private const double Tolerance = 1e-11;

    // Within about 1e20 of the ends of the range, digits may go.
    private const double Negligible = 1e-285;

    // Terms gives the real part, the imaginary part and the doubt of each coefficient, or nothing past the range.
    private const string Prelude = """
        default(realprecision, 770);
        Moved(v, exact) = Polrev(vector(#v, i, v[i]*(1 + (i > exact)*(random(2.) - 1)/10^12)));
        Number(t) = if(abs(t) < 1e-320, "0", strprintf("%.17e", t));
        Terms(F, f, g, n, exact) = {
          my(At(h) = vector(n, k, polcoef(h, k - 1, 'x)), v = At(F(Polrev(f), Polrev(g))), moved);
          if(normlp(v) > 1e285, return(""));
          moved = vector(2, i, At(F(Moved(f, exact), Moved(g, if(exact, #g)))) - v);
          strjoin(concat(vector(n, k,
            apply(Number, [real(v[k]), imag(v[k]), abs(moved[1][k]) + abs(moved[2][k])]))), ",");
        }
        """;

    public static int Run(int count, int seed)
    {
        int failed = 0;
        int skipped = 0;
        foreach (int[] seeds in Enumerable.Range(seed * 1_000_000, count).Chunk(Batch))
        {
            FloatingCase[] cases = Array.ConvertAll(seeds, Make);
            string[] answers = PariTrial.AskPari([Prelude, .. cases.Select(Script)]);
            for (int i = 0; i < cases.Length; i++)
            {
                if (answers.ElementAtOrDefault(i) is "")
                {
                    skipped++;
                }
                else if (Fault(cases[i], answers.ElementAtOrDefault(i) ?? "error") is { } fault)
                {
                    failed++;
                    string operands = $"f = {Brief(cases[i].F)}, g = {Brief(cases[i].G)}";
                    Console.WriteLine($"seed {seeds[i]}: {cases[i].Formula}, {operands}\n  {fault}");
                }
            }
        }

        int passed = count - failed - skipped;
        Console.WriteLine($"floating: {passed} passed, {failed} failed, {skipped} past the range of doubles");
        return failed == 0 && passed > count / 2 ? 0 : 1;
    }

    private static FloatingCase Make(int seed) =>
        seed % 2 == 0
            ? new FloatingOperations<double>(Ring.Reals, new HardNumbers(seed, isComplex: false)).Any()
            : new FloatingOperations<Complex>(Ring.Complexes, new HardNumbers(seed, isComplex: true)).Any();

    private static string Script(FloatingCase each) =>
        $"print(iferr(Terms((f, g) -> {each.Formula}, {Gp(each.F)}, {Gp(each.G)}, {each.Terms}, {each.Exact}), e, e))";

    private static string Gp(Complex[] terms) =>
        $"1.*[{string.Join(',', terms.Select(z => $"{(Rational)z.Real} + I*({(Rational)z.Imaginary})"))}]";

    private static string Brief(Complex[] terms) => $"[{string.Join(' ', terms.Take(3))}] of {terms.Length}";

    private static string? Fault(FloatingCase each, string answer)
    {
        if (answer.StartsWith("error", StringComparison.Ordinal))
            return $"PARI: {answer}";
        double[][] rows = [.. answer.Split(',').Select(t => double.Parse(t, CultureInfo.InvariantCulture)).Chunk(3)];
        Complex[] wanted = Array.ConvertAll(rows, row => new Complex(row[0], row[1]));
        double[] hull = Hull(wanted);
        Complex[] ours = each.Ours();
        for (int k = 0; k < wanted.Length; k++)
        {
            Complex got = ours.ElementAtOrDefault(k);
            bool isNear = (got - wanted[k]).Magnitude <= Tolerance * hull[k] + rows[k][2] + Negligible;
            if (!isNear)
                return $"coefficient {k} is {got}, but PARI has {wanted[k]}";
        }

        return null;
    }

    /// <summary>The largest geometric mean of a coefficient on each side. The constant term stands alone.</summary>
    private static double[] Hull(Complex[] terms)
    {
        double[] logs = Array.ConvertAll(terms, term => Math.Log(term.Magnitude));
        double[] hull = [.. logs];
        for (int low = 1; low < logs.Length; low++)
        {
            for (int high = low + 2; high < logs.Length; high++)
            {
                for (int k = low + 1; k < high; k++)
                    hull[k] = Math.Max(hull[k], (logs[low] * (high - k) + logs[high] * (k - low)) / (high - low));
            }
        }

        return Array.ConvertAll(hull, Math.Exp);
    }
}
