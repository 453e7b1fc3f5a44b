using Cauchy.Rings;

namespace Cauchy.Algorithms;

// Roots and factors. The defaults need a finite field.
internal partial class Methods<T>
{
    /// <summary>The roots, in their documented order.</summary>
    public T[] Roots(T[] f)
    {
        if (f.Length == 0)
            throw new UndefinedResultException("Every element is a root of the zero polynomial.");
        List<T> roots = FindRoots(f);
        roots.Sort(Ring.Compare);
        return [.. roots];
    }

    /// <summary>The irreducible or only square-free factors, in their documented order.</summary>
    public (T Unit, List<Factor<T>> Factors) Factorize(T[] f, bool completely)
    {
        RequireUniqueFactors();
        if (f.Length == 0)
            throw new UndefinedResultException("The zero polynomial has no factorisation.");
        int zeros = completely ? Ring.Valuation(f) : 0;
        (T unit, List<Factor<T>> factors) = FindFactors(f[zeros..], completely);
        if (zeros > 0)
            factors.Add(new([Ring.Zero, Ring.One], zeros));

        var order = Comparer<T>.Create(Ring.Compare);
        factors.Sort((a, b) => Compare(a.Part, b.Part, order));
        return (unit, factors);
    }

    public virtual bool IsIrreducible(T[] f)
    {
        RequireUniqueFactors();
        return f.Length > 1 && FieldFactoring.IsIrreducible(Ring, Poly.Monic(Ring, f));
    }

    /// <summary>The positive root, the least one, or the principal one, of a unit other than 1.</summary>
    public virtual bool TryRoot(T a, BigInteger degree, out T root) =>
        FieldRoots.TryRoot(Ring, RequireField("Roots of a coefficient other than 1"), a, degree, out root);

    /// <summary>a^(numerator/degree), given the root that <see cref="TryRoot"/> found.</summary>
    public virtual T FractionalPower(T a, T root, BigInteger numerator, BigInteger degree) => Ring.Pow(root, numerator);

    /// <summary>The roots of a nonzero polynomial, in any order.</summary>
    protected virtual List<T> FindRoots(T[] f) => FieldRoots.Find(Ring, RequireField("Roots"), f);

    /// <summary>The factors of a nonzero polynomial, in any order.</summary>
    protected virtual (T Unit, List<Factor<T>> Factors) FindFactors(T[] f, bool completely)
    {
        List<Factor<T>> parts = SquareFree.Decompose(Ring, Poly.Monic(Ring, f));
        return (f[^1], completely ? SquareFree.Refine(parts, part => FieldFactoring.Factor(Ring, part)) : parts);
    }

    protected virtual void RequireUniqueFactors() => RequireField("Factors");

    private static int Compare(T[] a, T[] b, Comparer<T> order) =>
        a.Length != b.Length ? a.Length - b.Length : a.Zip(b, order.Compare).FirstOrDefault(sign => sign != 0);

    private IFiniteField<T> RequireField(string wanted) =>
        Ring.FiniteField
        ?? throw new UndefinedResultException(
            $"{wanted} cannot be found over {Ring}, of which only the operators are known."
        );
}
