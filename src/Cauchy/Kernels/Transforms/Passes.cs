namespace Cauchy.Kernels;

/// <summary>
/// The loops of a transform, for one field and one vector width. Counts are multiples of <see cref="Width"/>.
/// A pass covers <c>count</c> columns of rows that lie <c>stride</c> apart; <c>block</c> indexes the root table.
/// </summary>
internal abstract unsafe class Passes<TWord>(int width)
    where TWord : unmanaged
{
    public int Width { get; } = width;

    public abstract void Forward2(
        RootTable table,
        TWord* x,
        TWord* y,
        TWord* data,
        nint stride,
        nint count,
        nint block
    );

    public abstract void Inverse2(RootTable table, TWord* data, nint stride, nint count, nint block);

    /// <summary>Two layers, on each of <paramref name="blocks"/> consecutive blocks.</summary>
    public abstract void Forward4(
        RootTable table,
        in Rows<TWord> source,
        TWord* data,
        nint stride,
        nint count,
        nint block,
        nint blocks
    );

    public abstract void Inverse4(RootTable table, TWord* data, nint stride, nint count, nint block, nint blocks);

    /// <summary>
    /// The layers within a vector, where <paramref name="pair"/> is the block index of the first two vectors. Leaves
    /// tight values.
    /// </summary>
    public abstract void ForwardWithinVectors(RootTable table, TWord* data, nint count, nint pair);

    public abstract void InverseWithinVectors(RootTable table, TWord* data, nint count, nint pair);

    /// <summary>Half a butterfly, with a tight result: x + w·y, or x − w·y for the upper half.</summary>
    public abstract void Fold(
        RootTable table,
        TWord* x,
        TWord* y,
        TWord* destination,
        nint count,
        nint block,
        bool upper
    );

    /// <summary>Also takes any count of at least one vector, if the buffers differ.</summary>
    public abstract void Scale(RootTable table, TWord* source, TWord factor, TWord* destination, nint count);

    /// <summary>
    /// Writes or adds the sum of one to four pointwise products, of operands taken from <paramref name="offset"/> on.
    /// </summary>
    public abstract void Products(
        RootTable table,
        TWord** left,
        TWord** right,
        int terms,
        nint offset,
        TWord* destination,
        nint count,
        bool add
    );

    /// <summary>
    /// Twice the even or the odd part of a(x)·b(−x), as a spectrum of half the length, from its place
    /// <paramref name="start"/> on.
    /// </summary>
    public abstract void Parity(
        RootTable table,
        TWord* a,
        TWord* b,
        bool odd,
        TWord* destination,
        nint start,
        nint count
    );

    /// <summary>
    /// The spectrum of a(x²)·b(x) from its place <paramref name="start"/> on, where that of a has half the length.
    /// </summary>
    public abstract void Spread(RootTable table, TWord* a, TWord* b, TWord* destination, nint start, nint count);
}
