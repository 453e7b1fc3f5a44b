using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Factoring a monic polynomial over a finite field: by degree, and then within each. About O(n²).</summary>
internal static class FieldFactoring
{
    /// <summary>For a square-free f.</summary>
    public static List<T[]> Factor<T>(Ring<T> ring, T[] f)
    {
        if (f.Length == 2)
            return [f];
        IFiniteField<T> field = ring.FiniteField!;
        return Quadratics.Suit(field, f) ? Quadratics.Factor(ring, field, f) : new DegreeParts<T>(ring, f).Split();
    }

    /// <summary>For a degree of at least 1.</summary>
    public static bool IsIrreducible<T>(Ring<T> ring, T[] f)
    {
        if (!SquareFree.Holds(ring, f))
            return false;
        IFiniteField<T> field = ring.FiniteField!;
        var degrees = new DistinctDegrees<T>(ring, field.Order, f, Frobenius.OfX(ring, field, f));
        return degrees.Parts().First().Degree == f.Length - 1;
    }
}
