using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Roots in a field of q elements. The gcd with x^q − x keeps one linear factor for each. Where q − 1 has many factors
/// 2, <see cref="TangentGraeffe"/> finds them, and elsewhere random splitting does.
/// </summary>
internal static class FieldRoots
{
    private const int LargestSearchedField = 64;

    /// <summary>The distinct roots of a nonzero polynomial, in any order.</summary>
    public static List<T> Find<T>(Ring<T> ring, IFiniteField<T> field, T[] f)
    {
        if (f.Length <= 2)
            return f.Length == 2 ? [ring.Negate(ring.Divide(f[0], f[1]))] : [];
        if (Quadratics.Suit(field, f))
            return Quadratics.Roots(ring, field, f);
        if (field.Order <= Math.Max(LargestSearchedField, 4L * f.Length))
            return BySearch(ring, field, f);

        f = ring.Methods().Gcd(f, Poly.Subtract(ring, Frobenius.OfX(ring, field, f), [ring.Zero, ring.One]));
        var splitter = new EqualDegrees<T>(ring, field);
        List<T> roots = [];
        while (f.Length > 3 && TangentGraeffe.SubgroupOrder(field.Order - 1, f.Length - 1) is int order)
        {
            T[] found = TangentGraeffe.SimpleRoots(ring, field.Order - 1, f, order, splitter.RandomElement());
            roots.AddRange(found);
            if (found.Length == f.Length - 1)
                return roots;
            f = LongDivision.Quotient(ring, f, Multipoint.FromRoots(ring, found));
        }

        List<T[]> factors = [];
        splitter.Split(f, 1, [], factors);
        return [.. roots, .. factors.Select(factor => ring.Negate(factor[0]))];
    }

    /// <summary>The least root of this degree of a nonzero element.</summary>
    public static bool TryRoot<T>(Ring<T> ring, IFiniteField<T> field, T a, BigInteger degree, out T root)
    {
        BigInteger units = field.Order - 1;
        BigInteger shared = BigMath.Gcd(degree, units);
        if (shared == degree)
            return TryLeastRoot(ring, a, degree, out root);

        // On the powers of the shared degree, the rest of the degree is only a permutation.
        root = a;
        BigInteger powers = units / shared;
        if (!ring.AreEqual(ring.Raise(a, powers), ring.One))
            return false;
        BigMath.TryInvert(degree / shared % powers, powers, out BigInteger inverse);
        return TryLeastRoot(ring, ring.Raise(a, inverse), shared, out root);
    }

    /// <summary>The first root of x^degree − a, in any ring that finds roots.</summary>
    public static bool TryLeastRoot<T>(Ring<T> ring, T a, BigInteger degree, out T root)
    {
        T[] binomial = Poly.Subtract(ring, Poly.Monomial(ring, Limits.CheckLength(degree)), [a]);
        T[] roots = ring.Methods().Roots(binomial);
        root = roots.Length > 0 ? roots[0] : a;
        return roots.Length > 0;
    }

    private static List<T> BySearch<T>(Ring<T> ring, IFiniteField<T> field, T[] f)
    {
        T[] all = [.. Enumerable.Range(0, (int)field.Order).Select(index => field.ElementAt(index))];
        T[] values = Multipoint.Evaluate(ring, f, all);
        return [.. all.Where((_, i) => ring.IsZero(values[i]))];
    }
}
