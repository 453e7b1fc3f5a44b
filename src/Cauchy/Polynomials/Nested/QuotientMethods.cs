using Cauchy.Algorithms;

namespace Cauchy.Nested;

/// <summary>
/// Polynomials over the residues of a polynomial. A finite field needs nothing new. A number field factors by norms
/// (Trager, "Algebraic factoring and rational function integration"): if the norm of f is square-free, each of its
/// factors over the field below shares exactly one irreducible factor with f.
/// </summary>
internal sealed class QuotientMethods<T>(QuotientRing<T> ring) : NestedMethods<T>(ring)
{
    public override bool IsIrreducible(Polynomial<T>[] f) =>
        IsGrowingDomain
            ? f.Length > 1 && Factorize(f, completely: true).Factors is [{ Multiplicity: 1 }]
            : base.IsIrreducible(f);

    protected override Polynomial<T>[] GcdInDomain(Polynomial<T>[] a, Polynomial<T>[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return Poly.Monic(Ring, a.Length == 0 ? b : a);
        return Poly.Monic(Ring, new Subresultants<Polynomial<T>>(Ring, a, b).Last);
    }

    // Over a domain, the resultant of the representatives needs no units.
    protected override Polynomial<T> ResultantWithoutUnits(Polynomial<T>[] a, Polynomial<T>[] b) =>
        ring.Representatives is { DividesExactly: true } all
            ? Ring.Reduce(all.Methods().Resultant(a, b))
            : base.ResultantWithoutUnits(a, b);

    // Of the two square roots in a number field, this takes the one with a positive leading coefficient.
    protected override Polynomial<T>? FindRoot(Polynomial<T> a, BigInteger degree)
    {
        if (ring.IsCut)
            return RootAsSeries(a, degree, ring.Polynomial.Degree);

        // The norm of a power is a power, which is far cheaper to test than a high degree is to factor.
        Methods<T> below = Inner.Methods();
        if (Ring.IsField && !a.IsZero && !below.TryRoot(below.Resultant(ring.Polynomial.Plain, a.Plain), degree, out _))
            return null;
        return Roots(Poly.Subtract(Ring, Poly.Monomial(Ring, Limits.CheckLength(degree)), [a])).LastOrDefault();
    }

    protected override List<Polynomial<T>> FindRoots(Polynomial<T>[] f)
    {
        if (Ring.FiniteField is not null)
            return base.FindRoots(f);
        IEnumerable<Polynomial<T>[]> factors = Factorize(f, completely: true).Factors.Select(factor => factor.Part);
        return [.. factors.Where(factor => factor.Length == 2).Select(factor => Ring.Negate(factor[0]))];
    }

    protected override (Polynomial<T> Unit, List<Factor<Polynomial<T>>> Factors) FindFactors(
        Polynomial<T>[] f,
        bool completely
    )
    {
        if (!completely || Ring.FiniteField is not null)
            return base.FindFactors(f, completely);
        return (f[^1], SquareFree.Refine(base.FindFactors(f, completely: false).Factors, FactorByNorms));
    }

    protected override void RequireUniqueFactors()
    {
        if (!Ring.IsField)
            throw new UndefinedResultException($"Roots and factors need a field, and {Ring} is not known to be one.");
    }

    /// <summary>For a monic square-free f. All but a few shifts x → x + k·y make the norm square-free.</summary>
    private List<Polynomial<T>[]> FactorByNorms(Polynomial<T>[] f)
    {
        if (f.Length == 2)
            return [f];
        for (Polynomial<T> shift = Ring.Zero; ; shift = Ring.Add(shift, ring.Generator))
        {
            Polynomial<T>[] shifted = Ring.Canonical(Shifts.Taylor(Ring, f, shift));
            T[] norm = Norm(shifted);
            if (!SquareFree.Holds(Inner, norm))
                continue;
            Polynomial<T> back = Ring.Negate(shift);
            return Inner
                .Methods()
                .Factorize(norm, completely: true)
                .Factors.ConvertAll(factor =>
                    Ring.Canonical(Shifts.Taylor(Ring, Gcd(shifted, Constants(factor.Part)), back))
                );
        }
    }

    /// <summary>The product of the conjugates of f: its resultant in y with the modulus.</summary>
    private T[] Norm(Polynomial<T>[] f)
    {
        Polynomial<T>[] inY = Array.ConvertAll(Grid.Transpose(Inner, RowsOf(f)), ring.Wrap);
        return ring.Representatives.Methods().Resultant(Constants(ring.Polynomial.Plain), inY).Plain;
    }

    private Polynomial<T>[] Constants(T[] a) => Array.ConvertAll(a, coefficient => ring.Wrap([coefficient]));
}
