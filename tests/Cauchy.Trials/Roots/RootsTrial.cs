using Cauchy.Algorithms;

namespace Cauchy.Trials;

/// <summary>Compares the count, the multiplicities and every digit of certified roots with PARI/GP's.</summary>
internal static class RootsTrial
{
    private const int Batch = 250;

    // gp takes the roots of each irreducible factor to p digits, far more than the d that are wanted. Part rounds to d,
    // and takes what agrees with zero or a tie in nearly all p digits to be one.
    private const string Prelude = """
        Part(v, size, d, p) = {
          my(noise = size*10^(20 - p), e, low);
          if(abs(v) <= noise, return(0));
          e = 10^(floor(log(abs(v))/log(10)) - d + 1);
          low = floor(v/e);
          if(abs(v - (low + 1/2)*e) <= noise, low + low%2, round(v/e))*e;
        }
        Roots(f, d, onlyReal) = {
          my(m = factor(f), all = List());
          for(i = 1, #m~,
            my(g = m[i, 1]/content(m[i, 1]), p = 2*d + 60 + exponent(g)\if(poldegree(g) > 4, 1, 2));
            localprec(p);
            foreach(if(poldegree(g) == 1, [-polcoef(g, 0)/pollead(g)], polroots(g)), z,
              listput(all, [Part(real(z), abs(1.*z), d, p), Part(imag(z), abs(1.*z), d, p), m[i, 2]])));
          vecsort([r | r <- Vec(all), !onlyReal || r[2] == 0]);
        }
        """;

    public static int Run(int count, int seed)
    {
        int failed = 0;
        foreach (int[] seeds in Enumerable.Range(seed * 1_000_000, count).Chunk(Batch))
        {
            PariCase[] cases = Array.ConvertAll(seeds, Make);
            cases[0] = cases[0] with { Script = $"{Prelude}\n{cases[0].Script}" };
            failed += PariTrial.Compare(cases);
        }

        Console.WriteLine($"roots: {count - failed} passed, {failed} failed");
        return failed == 0 && count > 0 ? 0 : 1;
    }

    private static PariCase Make(int seed)
    {
        var planted = new PlantedRoots(seed);
        string f = $"{Gp(planted.Real)} + {(planted.Imaginary.IsZero ? "0" : $"I*{Gp(planted.Imaginary)}")}";
        bool onlyReal = seed % 4 == 0;
        string script =
            $"print(iferr(Roots({f}, {planted.Digits}, {(onlyReal ? 1 : 0)}), error, error)) \\\\ seed {seed}";
        return new(script, () => Ours(planted, onlyReal));
    }

    private static string Gp(Polynomial<Rational> f) => $"Polrev([{string.Join(',', f.ToArray())}])";

    private static string Ours(PlantedRoots planted, bool onlyReal)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(10));
        Ring<Rational> ring = Ring.Rationals.WithThreads(1).Until(deadline.Token);
        var roots = new CertifiedRoots(ring, planted.Real.ToArray(), planted.Imaginary.ToArray());
        IEnumerable<string> rows = PolynomialRoot
            .Find(roots, planted.Digits, onlyReal, deadline.Token)
            .Select(root => (root.Real, root.Imaginary, root.Multiplicity))
            .Order()
            .Select(root => $"[{root.Real},{root.Imaginary},{root.Multiplicity}]");
        return $"[{string.Join(',', rows)}]";
    }
}
