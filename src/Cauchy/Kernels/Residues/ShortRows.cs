using System.Runtime.Intrinsics;
using Part = Cauchy.Kernels.PartialVectors<System.Runtime.Intrinsics.Vector512<uint>, uint>;
using Sum = Cauchy.Kernels.RowSum<Cauchy.Kernels.Words512, System.Runtime.Intrinsics.Vector512<uint>>;

namespace Cauchy.Kernels;

/// <summary>
/// Sums of rows that are too short to repay a padded copy, read where they lie through the masks of AVX-512. They take
/// any lengths.
/// </summary>
internal static unsafe class ShortRows
{
    private const int Count = 16;

    public static bool Suit(uint modulus, VectorWidth width) =>
        modulus <= 1 << 30 && width == VectorWidth.Bits512 && Part.AreFast;

    /// <summary>Coefficients of a·b from <paramref name="start"/> on; best when b is the shorter.</summary>
    [MethodImpl(Loop)]
    public static void Product(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination
    )
    {
        fixed (
            byte* x = &Spans.Start(a),
                y = &Spans.Start(b),
                z = &Spans.Start<uint>(destination)
        )
        {
            for (int i = 0; i < destination.Length; i += Count)
            {
                int k = start + i;
                int first = Math.Max(0, k - a.Length + 1);
                int terms = Math.Min(b.Length, k + Count) - first;
                Vector512<uint> column = Combine(m, (uint*)x, a.Length, k - first, -1, (uint*)y + first, terms);
                Part.Store((uint*)z, i, destination.Length, column);
            }
        }
    }

    /// <summary>The weighted sum of rows that lie <paramref name="stride"/> apart.</summary>
    [MethodImpl(Loop)]
    public static void CombineRows(
        in Modulus32 m,
        ReadOnlySpan<uint> rows,
        int stride,
        ReadOnlySpan<uint> weights,
        Span<uint> destination
    )
    {
        fixed (
            uint* x = rows,
                y = weights,
                z = destination
        )
        {
            for (int i = 0; i < destination.Length; i += Count)
                Part.Store(z, i, destination.Length, Combine(m, x, rows.Length, i, stride, y, weights.Length));
        }
    }

    [MethodImpl(Inline)]
    private static Vector512<uint> Combine(
        in Modulus32 m,
        uint* rows,
        int length,
        int index,
        int stride,
        uint* weight,
        int terms
    )
    {
        Sum sum = default;
        Vector512<uint> bound = Sum.Bound(m);
        for (; terms > 0; terms -= Sum.TermsPerReduction)
        {
            for (uint* end = weight + Math.Min(terms, Sum.TermsPerReduction); weight < end; weight++, index += stride)
                sum.Add(Part.Load(rows, index, length), Vector512.Create(*weight));
            sum.Lower(bound);
        }
        return sum.Residues(m);
    }
}
