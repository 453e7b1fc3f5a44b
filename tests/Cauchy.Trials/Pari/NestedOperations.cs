using Cauchy.Kernels;

namespace Cauchy.Trials;

/// <summary>
/// Operations over polynomials in y, or over their residues, beside their PARI/GP forms. A result is a list of rows,
/// and each row lists the coefficients of y.
/// </summary>
internal sealed class NestedOperations<T>
{
    /// <summary>N lists an element and NP a polynomial. NS lists a series' first n, and NM scales a gcd.</summary>
    public const string Prelude = """
        N(c) = my(g = liftall(c)); if(g == 0, [], R(Vecrev(Pol(g, 'y))));
        NS(f, n) = vector(n, i, N(polcoef(f, i - 1, 'x)));
        NP(f) = if(f == 0, [], NS(f, poldegree(f, 'x) + 1));
        NM(f) = if(f == 0, 0, f/pollead(pollead(f, 'x), 'y));
        Joined(v) = strjoin(apply(strchr, vecsort([[c | c <- Vec(Vecsmall(s)), c != 32] | s <- v], lex)));
        """;

    private const int Longest = 9;

    private readonly Sampler<T> below;
    private readonly Sampler<Polynomial<T>> draw;
    private readonly Polynomial<T>? modulus;

    public NestedOperations(Ring<T> inner, int seed)
    {
        below = new(inner, seed, Longest);
        int degree = below.Between(1, 4);
        modulus = below.Between(0, 3) switch
        {
            0 => inner.X.Pow(degree),
            1 => inner.X.Pow(degree) + below.Polynomial(degree),
            _ => null,
        };
        Ring<Polynomial<T>> ring = modulus?.ToModulus().Residues() ?? inner.Polynomials();
        int width = modulus?.Degree ?? below.Pick(2, 3, 7);
        draw = new(below.OneIn(2) ? ring : ring.With(Thresholds.Lowest), seed + 1, Longest, dice =>
            below.Polynomial(dice.Between(0, width))
        );
    }

    private Ring<Polynomial<T>> Ring => draw.Ring;

    /// <summary>The 1 of the ring, by which PARI maps an integer polynomial into it.</summary>
    private string One
    {
        get
        {
            string one = below.Ring.Modulus.IsZero ? "1" : $"Mod(1, {below.Ring.Modulus})";
            return modulus is null ? one : $"Mod({one}, {one}*{Gp(modulus)})";
        }
    }

    public PariCase Any()
    {
        List<Func<PariCase>> operations = [Product, Division, Resultant, Discriminant, SeriesQuotient, Composition];

        // PARI builds no further fields on its own finite ones.
        bool isOverGalois = below.Ring is { FiniteField: not null, Residues: null };
        if (!isOverGalois)
            operations.AddRange(FieldOperations());
        PariCase made = draw.Pick([.. operations])();
        return made with { Script = $"{PariTrial.Printing(made.Script)} \\\\ {Ring}" };
    }

    private List<Func<PariCase>> FieldOperations()
    {
        List<Func<PariCase>> operations = [];
        if (Ring.IsField || (modulus is null && below.Ring.IsField))
            operations.AddRange([Gcd, Gcd]);
        if (Ring.FirstNonUnit(Longest + 2) > Longest + 2)
            operations.Add(Elementary);

        // PARI takes a number field only by a whole modulus.
        if (Ring.FiniteField is not null || (Ring.IsField && modulus!.Degree > 1 && !Gp(modulus).Contains('/')))
            operations.AddRange([Factors, Factors]);
        return operations;
    }

    private static string Gp(Polynomial<T> element) => $"Polrev(E({List(element)}), 'y)";

    private static string List(Polynomial<T> element) => $"[{string.Join(',', element.ToArray())}]";

    private static string List(Polynomial<T>[] rows) => $"[{string.Join(',', rows.Select(List))}]";

    /// <summary>The polynomial with its coefficients lifted to Z[y] or Q[y], where PARI can always divide.</summary>
    private static string Lifted(Polynomial<Polynomial<T>> f) =>
        $"Polrev([{string.Join(',', f.ToArray().Select(Gp))}], 'x)";

    private string Gp(Polynomial<Polynomial<T>> f) => $"({Lifted(f)}*{One})";

    private PariCase Product()
    {
        Polynomial<Polynomial<T>> a = draw.Polynomial();
        Polynomial<Polynomial<T>> b = draw.Polynomial();
        return new($"NP({Gp(a)}*{Gp(b)}^2)", () => List((a * b.Pow(2)).ToArray()));
    }

    private PariCase Division()
    {
        Polynomial<Polynomial<T>> a = draw.Polynomial();
        int degree = draw.Between(1, 5);
        Polynomial<Polynomial<T>> divisor = Ring.X.Pow(degree) + draw.Polynomial(degree);
        return new($"NP(divrem({Lifted(a)}, {Lifted(divisor)}, 'x)[2]*{One})", () => List((a % divisor).ToArray()));
    }

    private PariCase Resultant()
    {
        Polynomial<Polynomial<T>> a = draw.Polynomial();
        Polynomial<Polynomial<T>> b = draw.Polynomial();
        return new($"N(polresultant({Lifted(a)}, {Lifted(b)}, 'x)*{One})", () => List(a.Resultant(b)));
    }

    private PariCase Discriminant()
    {
        Polynomial<Polynomial<T>> f = draw.Polynomial(draw.Between(2, 7));
        if (f.Degree < 1)
            f += Ring.X;
        return new($"N(Disc({Lifted(f)})*{One})", () => List(f.Discriminant()));
    }

    private PariCase Gcd()
    {
        Polynomial<Polynomial<T>> common = draw.Polynomial(draw.Between(1, 4));
        Polynomial<Polynomial<T>> a = draw.Polynomial(draw.Between(0, 4)) * common;
        Polynomial<Polynomial<T>> b = draw.Polynomial(draw.Between(0, 4)) * common;
        string gcd = $"gcd({Gp(a)}, {Gp(b)})";
        string script = modulus is null ? $"NP(NM({gcd}))" : $"my(g = {gcd}); NP(if(g == 0, 0, g/pollead(g, 'x)))";
        return new(script, () => List(a.Gcd(b).ToArray()));
    }

    private PariCase SeriesQuotient()
    {
        int n = draw.Length(1);
        Polynomial<Polynomial<T>> a = draw.Polynomial();
        Polynomial<Polynomial<T>> b = 1 + Ring.X * draw.Polynomial();
        return new($"NS(truncate({Lifted(a)}/({Lifted(b)} + O(x^{n})))*{One}, {n})", () =>
            List((a.ToSeries(n) / b.ToSeries(n)).Truncate(n).ToArray())
        );
    }

    private PariCase Composition()
    {
        Polynomial<Polynomial<T>> outer = draw.Polynomial();
        Polynomial<Polynomial<T>> inner = draw.Polynomial(draw.Between(0, 3));
        return new($"NP(subst({Gp(outer)}, x, {Gp(inner)}))", () => List(outer.Compose(inner).ToArray()));
    }

    private PariCase Elementary()
    {
        int n = draw.Length(2);
        Polynomial<Polynomial<T>> f = Ring.X * draw.Polynomial();
        PowerSeries<Polynomial<T>> series = f.ToSeries(n);
        return new($"my(f = {Lifted(f)} + O(x^{n})); NS(truncate(exp(f) + log(1 + f) + sqrt(1 + f))*{One}, {n})", () =>
            List((series.Exp() + (1 + series).Log() + (1 + series).Sqrt()).ToArray())
        );
    }

    /// <summary>Each factor with its multiplicity, sorted as text.</summary>
    private PariCase Factors()
    {
        Polynomial<Polynomial<T>> f = Ring.Product([Part(), Part(), Part()]).Monic();
        string each = "Str(NP(m[i, 1]/pollead(m[i, 1])), m[i, 2])";
        return new($"my(m = factor({Gp(f)})); Joined(vector(#m~, i, {each}))", () =>
            string.Concat(
                f.Factor()
                    .Factors.Select(factor => $"{List(factor.Polynomial.ToArray())}{factor.Multiplicity}")
                    .Order(StringComparer.Ordinal)
            )
        );

        Polynomial<Polynomial<T>> Part() => draw.Divisor(draw.Between(2, 3));
    }
}
