namespace Cauchy.Algorithms;

/// <summary>
/// Divides the terms of a series by their indices, which must be units. Where elements have a fixed size it keeps a
/// table of reciprocals; elsewhere dividing is as cheap, and more accurate.
/// </summary>
internal readonly struct IndexDivider<T>
{
    private readonly Region<T> reciprocals;

    /// <summary>For the indices below <paramref name="count"/>.</summary>
    public IndexDivider(Ring<T> ring, in Scratch scratch, int count)
    {
        if (ring.IndexTableFor(count) is { } kept)
            reciprocals = kept.Reciprocals;
        else if (ring.HasFixedSize)
            reciprocals = Fill(ring, scratch.Share<T>(count));
    }

    /// <summary>The table, which starts with a 1, or nothing.</summary>
    public ReadOnlySpan<T> Reciprocals => reciprocals.Span;

    [MethodImpl(Inline)]
    public T Divide(Ring<T> ring, T value, int index) =>
        reciprocals.Span.IsEmpty
            ? ring.Divide(value, ring.FromInteger(index))
            : ring.Multiply(value, reciprocals.Span[index]);

    /// <summary>Divides a run of terms, in place.</summary>
    public void Divide(Ring<T> ring, Span<T> values, int first)
    {
        if (!reciprocals.Span.IsEmpty)
        {
            ReadOnlySpan<T> inverses = reciprocals.Span.Slice(first, values.Length);
            ring.ForRanges(inverses, values, static (ring, a, range) => ring.Multiply(range, a, range));
            return;
        }

        var factors = new T[values.Length];
        Tables.Reciprocals(ring, factors, first);
        ring.Multiply(values, factors, values);
    }

    private static Region<T> Fill(Ring<T> ring, Region<T> table)
    {
        ring.ForRanges(table.Span.Length, (part, at, length) =>
            Tables.Reciprocals(part, table.Span.Slice(at, length), at)
        );
        return table;
    }
}
