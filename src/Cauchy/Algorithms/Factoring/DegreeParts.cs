namespace Cauchy.Algorithms;

/// <summary>
/// A monic square-free polynomial over a finite field, with its factors sorted by degree but not yet told apart.
/// </summary>
internal sealed class DegreeParts<T>
{
    private readonly T[] frobenius;
    private readonly List<(T[] Part, int Degree)> parts;

    public DegreeParts(Ring<T> ring, T[] f)
    {
        Ring = ring;
        frobenius = Frobenius.OfX(ring, ring.FiniteField!, f);
        parts = [.. new DistinctDegrees<T>(ring, ring.FiniteField!.Order, f, frobenius).Parts()];
        foreach ((T[] part, int degree) in parts)
            Degrees.AddRange(Enumerable.Repeat(degree, (part.Length - 1) / degree));
    }

    public Ring<T> Ring { get; }

    /// <summary>The degree of each irreducible factor.</summary>
    public List<int> Degrees { get; } = [];

    /// <summary>The irreducible factors.</summary>
    public List<T[]> Split()
    {
        var splitter = new EqualDegrees<T>(Ring, Ring.FiniteField!);
        List<T[]> factors = [];
        foreach ((T[] part, int degree) in parts)
            splitter.Split(part, degree, frobenius, factors);
        return factors;
    }
}
