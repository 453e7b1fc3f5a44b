namespace Cauchy.Kernels;

/// <summary>
/// A field with roots of unity of power-of-two orders: its loops, and its tables, which grow on demand from any thread.
/// A short table is kept for good, and a long one until it is idle.
/// </summary>
internal abstract class Ntt<TWord>(Passes<TWord> wide, Passes<TWord> scalar)
    where TWord : unmanaged
{
    private readonly Lock growth = new();
    private volatile RootTable? shortTable;
    private volatile RootTable? longTable;

    public Passes<TWord> Wide { get; } = wide;

    public Passes<TWord> Scalar { get; } = scalar;

    /// <summary>A residue in the form that the loops take as a constant.</summary>
    public abstract TWord Element(ulong residue);

    [MethodImpl(Inline)]
    public Passes<TWord> PassesFor(int length) => length >= 2 * Wide.Width ? Wide : Scalar;

    /// <summary>
    /// The table for a transform down to single values. Dispose it after the last use of its pointers.
    /// </summary>
    [MethodImpl(Inline)]
    public RootTable TableFor(int length) =>
        shortTable is { } table && table.Length >= length ? table : Grow(RootsFor(length), length);

    /// <summary>Like <see cref="TableFor"/>, for a transform that stops at this many blocks.</summary>
    [MethodImpl(Inline)]
    public RootTable TableForBlocks(int blocks) =>
        shortTable is { } table && 2 * table.Count >= blocks ? table : Grow(blocks / 2, 0);

    protected abstract RootTable Build(int count);

    protected virtual int RootsFor(int length) => length / 2;

    protected virtual RootTable Build(int count, int length) => Build(count);

    // Kept apart, so that the lock is not copied into every caller.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private RootTable Grow(int count, int length)
    {
        count = WordMath.CeilingPowerOfTwo(Math.Max(count, 1));
        length = WordMath.CeilingPowerOfTwo(Math.Max(length, 1));
        bool isLong = count > RootTable.MostShortRoots;
        lock (growth)
        {
            RootTable? current = isLong ? longTable : shortTable;
            if (current is not null && current.TryUse())
            {
                if (current.Count >= count && current.Length >= length)
                    return current;
                count = Math.Max(count, current.Count);
                length = Math.Max(length, current.Length);
                current.Dispose();
            }

            RootTable longer = Build(count, length);
            if (isLong)
            {
                longer.ExpireWhenIdle();
                longTable = longer;
            }
            else
            {
                shortTable = longer;
            }
            return longer;
        }
    }
}
