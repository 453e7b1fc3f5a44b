namespace Cauchy.Trials;

// Euclid's algorithm, roots and factors.
internal sealed partial class PariOperations<T>
{
    /// <summary>The polynomial g, in the form that the library gives to gcds and factors.</summary>
    private string Normalised => IsField ? "Monic(g)" : "g*sign(pollead(g))";

    /// <summary>Each factor's degree, coefficients and multiplicity, in one list.</summary>
    private static string Rows(Factorization<T> factorization)
    {
        List<object?> cells = [];
        foreach ((Polynomial<T> factor, int multiplicity) in factorization.Factors)
        {
            cells.AddRange([factor.Degree, .. factor.ToArray(), multiplicity]);
        }

        return List(cells);
    }

    private PariCase? Resultant()
    {
        Polynomial<T> a = draw.Polynomial();
        Polynomial<T> b = draw.Polynomial();
        if (a.Degree < 1 || b.Degree < 1 || !IsCheapResultant(a.Degree + b.Degree))
            return null;
        return new($"R([Res({Lifted(a)}, {Lifted(b)})])", () => List([a.Resultant(b)]));
    }

    private PariCase? Discriminant()
    {
        Polynomial<T> f = draw.Polynomial();
        if (f.Degree < 1 || !IsCheapResultant(f.Degree))
            return null;
        return new($"R([Disc({Lifted(f)})])", () => List([f.Discriminant()]));
    }

    private PariCase Gcd()
    {
        Polynomial<T> common = draw.Polynomial(draw.Length() / 2 + 1);
        Polynomial<T> a = draw.Polynomial() * common;
        Polynomial<T> b = draw.Polynomial() * common;
        return new($"my(g = Gcd({Gp(a)}, {Gp(b)})); P(if(g == 0, 0, {Normalised}))", () => List(a.Gcd(b)));
    }

    private PariCase InverseModulo()
    {
        Polynomial<T> f = draw.Polynomial();
        Polynomial<T> modulus = draw.Divisor(draw.Length(2));
        return new($"my(f = {Gp(f)}, m = {Gp(modulus)}); if(poldegree(Gcd(f, m)) > 0, \"none\", P(1/Mod(f, m)))", () =>
            f.TryInverseMod(modulus, out Polynomial<T>? inverse) ? List(inverse) : "none"
        );
    }

    private PariCase? Roots()
    {
        Polynomial<T> f = Reducible();
        if (f.Degree < 1)
            return null;
        string script = Grows ? $"vecsort(Vec(nfroots(, {Gp(f)})))" : $"vecsort(R(polrootsmod({Gp(f)})~))";
        if (!IsField)
            script = $"[r | r <- {script}, denominator(r) == 1]";
        return new(script, () => List(f.Roots()));
    }

    private PariCase? RootsBySearch()
    {
        Polynomial<T> f = Reducible();
        if (ring.Modulus > 1 << 16 || f.IsZero || f.Degree >= 12)
            return null;
        return new($"my(f = Z({List(f)})); [r | r <- [0..M - 1], subst(f, x, r) % M == 0]", () => List(f.Roots()));
    }

    private PariCase? Factors()
    {
        Polynomial<T> f = Grows && draw.OneIn(3) ? WithManyFactors() : Reducible();
        if (f.Degree < 1)
            return null;
        return new($"my(m = factor({Gp(f)})); for(i = 1, #m~, my(g = m[i, 1]); m[i, 1] = {Normalised}); Rows(m)", () =>
            Rows(f.Factor())
        );
    }

    private Polynomial<T> WithManyFactors() =>
        ring.Polynomial<T>(Array.ConvertAll(ManyFactors.Draw(draw).ToArray(), ring.FromInteger)) * draw.Unit();

    private bool IsCheapResultant(int degrees) => IsFiniteField || degrees < 60;

    /// <summary>A product of a few short factors, some of them repeated.</summary>
    private Polynomial<T> Reducible()
    {
        return ring.Product(Enumerable.Range(0, draw.Between(1, 5)).Select(_ => PowerOfFactor()));

        Polynomial<T> PowerOfFactor() => draw.Polynomial(draw.Between(1, Grows ? 4 : 8)).Pow(draw.Pick(1, 1, 2, 3, 5));
    }
}
