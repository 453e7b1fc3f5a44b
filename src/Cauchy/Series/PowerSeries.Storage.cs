using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy;

// The series is x^offset times its terms, which lie either in a plain array or in the ring's packed form, and never
// change. They have no trailing zeros, and only plain ones may have leading zeros.
public sealed partial class PowerSeries<T>
{
    private readonly T[]? plain;
    private readonly Packed<T>? packed;
    private readonly int offset;

    /// <summary>Takes over the result of an algorithm, cuts it to the precision, and makes it canonical.</summary>
    internal PowerSeries(Ring<T> ring, T[] terms, long offset, long precision, CancellationToken token = default)
    {
        Ring = ring;
        Precision = (int)Math.Min(precision, Limits.Length);
        if (Precision >= Thresholds.LongSeries)
            ring.ExpectLongTransforms();
        int room = (int)Math.Max(0, Precision - offset);
        terms = ring.CanonicalUntil(terms.Length <= room ? terms : terms[..room], token);
        int zeros = ring.Valuation(terms);
        if (ring.Packs && ring.Pack(zeros == 0 ? terms : terms[zeros..]) is { } form)
            packed = form;
        else
            plain = terms;
        Valuation = terms.Length == 0 ? Precision : (int)offset + zeros;
        if (terms.Length > 0)
            this.offset = packed is null ? (int)offset : Valuation;
    }

    /// <summary>Cuts packed terms to the precision.</summary>
    internal PowerSeries(Ring<T> ring, Packed<T> terms, long offset, long precision)
    {
        Ring = ring;
        Precision = (int)Math.Min(precision, Limits.Length);
        int end = (int)Math.Clamp(Precision - offset, 0, terms.Length);
        int zeros = Math.Min(terms.Valuation, end);
        packed = end - zeros == terms.Length ? terms : terms.Slice(ring, zeros, end - zeros);
        this.offset = packed.Length == 0 ? 0 : (int)offset + zeros;
        Valuation = packed.Length == 0 ? Precision : this.offset;
    }

    /// <summary>
    /// The terms from the valuation on, without trailing zeros. Each read may unpack them anew, in O(n).
    /// </summary>
    internal ReadOnlySpan<T> Significant => TermCount == 0 ? default : Terms.AsSpan(Valuation - offset);

    /// <summary>The index past the last nonzero term, or 0 if there is none.</summary>
    internal int End => offset + TermCount;

    private T[] Terms => plain ?? packed!.Unpack(Ring);

    private int TermCount => plain is null ? packed!.Length : plain.Length;

    private T[] SignificantArray => Valuation == offset ? Terms : Significant.ToArray();

    /// <summary>The terms from the constant one on, without trailing zeros.</summary>
    private T[] Dense => Poly.Shift(Ring, Terms, offset);

    /// <summary>The same in packed form, if there is one.</summary>
    private Packed<T>? PackedDense => offset == 0 ? packed : packed?.Shift(Ring, offset);

    /// <summary>
    /// The packed terms from x^<paramref name="low"/>, which is at most the valuation, to below x^end.
    /// </summary>
    private Packed<T>? PackedRange(int low, int end)
    {
        Packed<T>? cut = packed?.Truncate(Ring, Math.Max(0, end - offset));
        return cut is null || cut.Length == 0 || offset == low ? cut : cut.Shift(Ring, offset - low);
    }
}
