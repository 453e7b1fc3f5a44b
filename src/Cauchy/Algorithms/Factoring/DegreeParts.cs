namespace Cauchy.Algorithms;

/// <summary>The two stages of factoring over any finite field.</summary>
internal sealed class DegreeParts<T> : IDegreeParts<T>
{
    private readonly Ring<T> ring;
    private readonly T[] frobenius;

    public DegreeParts(Ring<T> ring, T[] f)
    {
        this.ring = ring;
        frobenius = Frobenius.OfX(ring, ring.FiniteField!, f);
        Parts = [.. new DistinctDegrees<T>(ring, ring.FiniteField!.Order, f, frobenius).Parts()];
    }

    public IReadOnlyList<(T[] Part, int Degree)> Parts { get; }

    public List<T[]> Split()
    {
        var splitter = new EqualDegrees<T>(ring, ring.FiniteField!);
        List<T[]> factors = [];
        foreach ((T[] part, int degree) in Parts)
            splitter.Split(part, degree, frobenius, factors);
        return factors;
    }
}
