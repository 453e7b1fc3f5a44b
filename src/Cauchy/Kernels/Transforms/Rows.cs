namespace Cauchy.Kernels;

/// <summary>
/// Up to four rows of a block. They need not lie together, so a first pass can read an operand where it is.
/// </summary>
internal readonly unsafe struct Rows<TWord>(TWord* first, TWord* second, TWord* third, TWord* fourth)
    where TWord : unmanaged
{
    public readonly TWord* First = first;
    public readonly TWord* Second = second;
    public readonly TWord* Third = third;
    public readonly TWord* Fourth = fourth;

    public Rows(TWord* start, nint stride)
        : this(start, start + stride, start + 2 * stride, start + 3 * stride) { }

    public Rows<TWord> From(nint column) => new(First + column, Second + column, Third + column, Fourth + column);
}
