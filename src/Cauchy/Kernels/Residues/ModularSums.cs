namespace Cauchy.Kernels;

/// <summary>
/// Sums of spans of residues in unsigned words. The modulus 0 stands for the size of the word, and the destination may
/// be an operand.
/// </summary>
internal static unsafe class ModularSums<TWord>
    where TWord : unmanaged, IBinaryInteger<TWord>
{
    public static void Add(TWord m, ReadOnlySpan<TWord> a, ReadOnlySpan<TWord> b, Span<TWord> destination) =>
        Run(m, a, b, destination, add: true);

    /// <summary>An empty <paramref name="a"/> stands for zeros.</summary>
    public static void Subtract(TWord m, ReadOnlySpan<TWord> a, ReadOnlySpan<TWord> b, Span<TWord> destination) =>
        Run(m, a, b, destination, add: false);

    /// <summary>Whether every word is below m.</summary>
    [MethodImpl(Inline)]
    public static bool AreReduced(TWord m, ReadOnlySpan<TWord> values) =>
        !values.ContainsAnyExceptInRange(TWord.Zero, m - TWord.One);

    [MethodImpl(Loop)]
    private static void Run(TWord m, ReadOnlySpan<TWord> a, ReadOnlySpan<TWord> b, Span<TWord> destination, bool add)
    {
        Debug.Assert((a.IsEmpty || a.Length == b.Length) && b.Length == destination.Length);
        fixed (
            TWord* x = a,
                y = b,
                z = destination
        )
        {
            nint i = 0;
            var modulus = new Vector<TWord>(m);
            for (; Vector.IsHardwareAccelerated && i <= b.Length - Vector<TWord>.Count; i += Vector<TWord>.Count)
            {
                Vector<TWord> u = x == null ? default : Vector.Load(x + i);
                Vector<TWord> v = add ? modulus - Vector.Load(y + i) : Vector.Load(y + i);
                Vector.Store(u - v + (Vector.LessThan(u, v) & modulus), z + i);
            }
            for (; i < b.Length; i++)
            {
                TWord u = x == null ? default : x[i];
                TWord v = add ? m - y[i] : y[i];
                z[i] = u - v + (m & TWord.CreateTruncating(WordMath.Mask(u < v)));
            }
        }
    }
}
