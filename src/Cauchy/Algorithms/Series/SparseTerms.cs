namespace Cauchy.Algorithms;

/// <summary>The nonzero terms of a series after its constant term.</summary>
internal readonly ref struct SparseTerms<T>
{
    private readonly Span<T> gathered;
    private readonly T zero;

    public SparseTerms(Ring<T> ring, scoped ReadOnlySpan<T> tail, in Scratch scratch)
    {
        int count = ring.CountNonzero(tail, tail.Length);
        zero = ring.Zero;
        Degrees = scratch.Take<int>(count);
        Values = scratch.Take<T>(count);
        gathered = scratch.Take<T>(count);
        int degree = 0;
        for (int j = 0; j < count; j++)
        {
            degree += ring.Valuation(tail[degree..]) + 1;
            Degrees[j] = degree;
            Values[j] = tail[degree - 1];
        }
    }

    public Span<int> Degrees { get; }

    public Span<T> Values { get; }

    /// <summary>The coefficients of g that these terms carry to degree k.</summary>
    [MethodImpl(Inline)]
    public Span<T> Gather(scoped ReadOnlySpan<T> g, int k)
    {
        for (int j = 0; j < Degrees.Length; j++)
            gathered[j] = Degrees[j] <= k ? g[k - Degrees[j]] : zero;
        return gathered;
    }
}
