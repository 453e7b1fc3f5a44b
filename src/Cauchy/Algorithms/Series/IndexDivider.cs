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

    /// <summary>
    /// Divides a run of terms in place. Their reciprocals are made in pieces, since a long table would leave the cache.
    /// </summary>
    public static void Divide(Ring<T> ring, T[] series, int start, int count)
    {
        if (ring.IndexTableFor(start + count) is { } kept)
        {
            Span<T> terms = series.AsSpan(start, count);
            ring.Multiply(terms, kept.Reciprocals.AsSpan(start, count), terms);
        }
        else
        {
            DivideInPieces(ring, series, start, count);
        }
    }

    private static void DivideInPieces(Ring<T> ring, T[] series, int start, int count) =>
        ring.ForRanges(count, (part, at, length) =>
        {
            using var scratch = Scratch.Open();
            Span<T> factors = scratch.Take<T>(length);
            Span<T> terms = series.AsSpan(start + at, length);
            Tables.Reciprocals(part, factors, start + at);
            part.Multiply(terms, factors, terms);
        });

    private static Region<T> Fill(Ring<T> ring, Region<T> table)
    {
        ring.ForRanges(table.Span.Length, (part, at, length) =>
            Tables.Reciprocals(part, table.Span.Slice(at, length), at)
        );
        return table;
    }
}
