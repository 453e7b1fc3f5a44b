using Cauchy.Algorithms;

namespace Cauchy.Nested;

// Factors in two variables, from local factors that are grouped by linear algebra, in polynomial time (Belabas, van
// Hoeij, Klüners and Steel, "Factoring polynomials over global fields").
internal sealed partial class PolynomialMethods<T>
{
    public override bool IsIrreducible(Polynomial<T>[] f)
    {
        RequireUniqueFactors();
        return f.Length > 0 && Factorize(f, completely: true).Factors is [{ Multiplicity: 1 }];
    }

    protected override List<Polynomial<T>> FindRoots(Polynomial<T>[] f) =>
        throw new UndefinedResultException(
            $"Roots are found in one variable only, and the elements of {Ring} have a second. Factors can be found."
        );

    protected override void RequireUniqueFactors()
    {
        if (!Inner.IsField && !IsOverIntegers)
        {
            throw new UndefinedResultException(
                $"Factors in two variables need an exact field or the integers, and the coefficients lie in {Inner}."
            );
        }
    }

    protected override (Polynomial<T> Unit, List<Factor<Polynomial<T>>> Factors) FindFactors(
        Polynomial<T>[] f,
        bool completely
    )
    {
        Polynomial<T>[] primitive = PrimitivePart(f, out Polynomial<T> content);
        (T unit, List<Factor<T>> inY) = Inner.Methods().Factorize(content.Plain, completely);
        List<Factor<Polynomial<T>>> factors =
        [
            .. inY.Select(factor => new Factor<Polynomial<T>>([ring.Wrap(factor.Part)], factor.Multiplicity)),
            .. IsOverIntegers ? FactorOverIntegers(primitive) : FactorOverField(primitive),
        ];
        return (ring.Wrap([unit]), completely ? factors : MergeByMultiplicity(factors));
    }

    private List<Factor<Polynomial<T>>> MergeByMultiplicity(List<Factor<Polynomial<T>>> factors) =>
        [
            .. factors
                .GroupBy(factor => factor.Multiplicity, factor => factor.Part)
                .Select(parts => new Factor<Polynomial<T>>(
                    Poly.Product<Polynomial<T>>(Ring, parts.ToArray()),
                    parts.Key
                )),
        ];

    private List<Factor<Polynomial<T>>> FactorOverIntegers(Polynomial<T>[] f) =>
        OverQ()
            .Factorize(ToQ(f), completely: true)
            .Factors.ConvertAll(factor => new Factor<Polynomial<T>>(WholeDivisor(factor.Part, f), factor.Multiplicity));

    /// <summary>For a primitive f.</summary>
    private List<Factor<Polynomial<T>>> FactorOverField(Polynomial<T>[] f)
    {
        if (f.Length == 1)
            return [];
        Polynomial<T>[] derivative = Poly.Derivative(Ring, f);
        if (derivative.Length == 0)
            return FactorInseparable(f);

        List<Factor<Polynomial<T>>> factors = [];
        foreach (Polynomial<T>[] factor in SplitSeparable(LongDivision.Quotient(Ring, f, Gcd(f, derivative))))
        {
            int multiplicity = 0;
            for (; LongDivision.ExactQuotient(Ring, f, factor) is { } quotient; multiplicity++)
                f = quotient;
            factors.Add(new(factor, multiplicity));
        }

        return [.. factors, .. FactorOverField(f)];
    }

    /// <summary>In characteristic p, g(x^p, y) for an irreducible g is irreducible or a p-th power.</summary>
    private List<Factor<Polynomial<T>>> FactorInseparable(Polynomial<T>[] f)
    {
        int p = (int)Ring.Characteristic;
        return FactorOverField(Poly.Deflate<Polynomial<T>>(f, p))
            .ConvertAll(factor =>
                Array.TrueForAll(factor.Part, row => row.Derivative().IsZero)
                    ? new(Array.ConvertAll(factor.Part, RootOf), p * factor.Multiplicity)
                    : factor with
                    {
                        Part = Poly.SubstituteMonomial(Ring, factor.Part, Ring.One, p),
                    }
            );

        Polynomial<T> RootOf(Polynomial<T> row) => ring.Wrap(Frobenius.RootOf(Inner.FiniteField!, row.Plain, p));
    }

    /// <summary>For a primitive f that has no factor in common with its derivative.</summary>
    private List<Polynomial<T>[]> SplitSeparable(Polynomial<T>[] f)
    {
        if (f.Length == 2)
            return [f];
        var local = new LocalFactors<T>(ring, f);
        List<Polynomial<T>[]> factors = [];
        int[][] groups = [.. Enumerable.Range(0, local.Count).Select(i => new[] { i })];
        while (true)
        {
            // Each group lies in one irreducible factor, so one that divides is that factor.
            HashSet<int> used = [];
            int left = groups.Length;
            foreach (int[] group in groups.TakeWhile(_ => left > 1))
            {
                Polynomial<T>[] candidate = PrimitivePart(local.Candidate(group, f[^1]), out _);
                if (candidate.Length == 1 || LongDivision.ExactQuotient(Ring, f, candidate) is not { } quotient)
                    continue;
                factors.Add(candidate);
                f = quotient;
                used.UnionWith(group);
                left--;
            }

            // Two more factors would each take two of the groups that do not divide alone.
            if (left < 4)
                return [.. factors, f];
            local.Remove(used);
            groups = local.LiftAndGroup(f);
        }
    }
}
