namespace Cauchy.Rings;

/// <summary>
/// The first indices of a ring, their factorials and the inverses of both. A short series would otherwise spend more on
/// its one inversion than on its terms.
/// </summary>
internal sealed class IndexTable<T>
{
    /// <summary>The indices from 1 to below <paramref name="length"/> must be units.</summary>
    public IndexTable(Ring<T> ring, int length)
    {
        Indices = new T[length];
        ring.Count(ring.Zero, Indices);
        Factorials = [ring.One, .. Indices.AsSpan(1)];
        ring.PrefixProducts(Factorials);

        InverseFactorials = [.. Indices.AsSpan(1), ring.Invert(Factorials[^1])];
        InverseFactorials.AsSpan().Reverse();
        ring.PrefixProducts(InverseFactorials);
        InverseFactorials.AsSpan().Reverse();

        Reciprocals = [ring.One, .. Factorials.AsSpan(..^1)];
        ring.Multiply(Reciprocals, InverseFactorials, Reciprocals);
    }

    /// <summary>0, 1, 2, ...</summary>
    public T[] Indices { get; }

    /// <summary>1, 1/1, 1/2, ..., where the first is a placeholder.</summary>
    public T[] Reciprocals { get; }

    public T[] Factorials { get; }

    public T[] InverseFactorials { get; }
}
