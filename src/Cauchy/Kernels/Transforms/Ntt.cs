namespace Cauchy.Kernels;

/// <summary>
/// A field with roots of unity of power-of-two orders: its loops, and its table, which grows on demand from any thread.
/// </summary>
internal abstract class Ntt<TWord>(Passes<TWord> wide, Passes<TWord> scalar)
    where TWord : unmanaged
{
    private readonly Lock growth = new();
    private volatile RootTable? table;

    public Passes<TWord> Wide { get; } = wide;

    public Passes<TWord> Scalar { get; } = scalar;

    /// <summary>What a pointwise product must be multiplied by to be the true product.</summary>
    public abstract TWord ProductFactor { get; }

    /// <summary>A residue in the form that the loops take as a constant.</summary>
    public abstract TWord Element(ulong residue);

    [MethodImpl(Inline)]
    public Passes<TWord> PassesFor(int length) => length >= 2 * Wide.Width ? Wide : Scalar;

    [MethodImpl(Inline)]
    public RootTable TableFor(int length) => table is { } current && current.Length >= length ? current : Grow(length);

    protected abstract RootTable Build(int count);

    protected virtual RootTable BuildFor(int length) => Build(length / 2);

    // Kept apart, so that the lock is not copied into every caller of TableFor.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private RootTable Grow(int length)
    {
        lock (growth)
        {
            if (table is { } current && current.Length >= length)
                return current;
            RootTable longer = BuildFor(WordMath.CeilingPowerOfTwo(Math.Max(length, 2)));
            table = longer;
            return longer;
        }
    }
}
