using Cauchy.Algorithms;

namespace Cauchy.Nested;

// Factors in two variables, from the sets of local factors whose product divides (Musser, "Multivariate polynomial
// factorization"). The search is exponential only if every image splits much further than the polynomial does.
internal sealed partial class PolynomialMethods<T>
{
    private const int MostTrials = 1 << 16;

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

    /// <summary>The sets of so many of the items, in order.</summary>
    private static IEnumerable<int[]> Subsets(int[] items, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(0, items.Length - size + 1)
                .SelectMany(i => Subsets(items[(i + 1)..], size - 1), (i, rest) => (int[])[items[i], .. rest]);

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
        SortedSet<int> left = [.. Enumerable.Range(0, local.Count)];
        List<Polynomial<T>[]> factors = [];
        int trials = 0;
        for (int size = 1; 2 * size <= left.Count; size++)
        {
            foreach (int[] chosen in Subsets([.. left], size).TakeWhile(_ => 2 * size <= left.Count))
            {
                Ring.CheckCancellation();
                if (!left.IsSupersetOf(chosen))
                    continue;
                if (++trials > MostTrials)
                    throw new ArgumentException($"Factoring this would try more than {MostTrials} sets of factors.");
                Polynomial<T>[] candidate = PrimitivePart(local.Candidate(chosen, f[^1]), out _);
                if (candidate.Length == 1 || LongDivision.ExactQuotient(Ring, f, candidate) is not { } quotient)
                    continue;
                factors.Add(candidate);
                f = quotient;
                left.ExceptWith(chosen);
            }
        }

        return [.. factors, f];
    }
}
