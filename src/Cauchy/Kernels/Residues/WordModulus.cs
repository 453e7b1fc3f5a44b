namespace Cauchy.Kernels;

/// <summary>
/// Arithmetic modulo any m ≤ 2^31 in 32-bit lanes. A quotient is estimated from the high halves of 64-bit products, and
/// the remainder, which then fits a word, is taken in wrapping arithmetic.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct WordModulus<TLanes, TVector>(uint m)
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
{
    public readonly TVector Value = InEveryLane(m);

    /// <summary>
    /// A broadcast by way of high halves. The JIT keeps their mask in a register through a loop only if it was used
    /// before the loop.
    /// </summary>
    [MethodImpl(Inline)]
    public static TVector InEveryLane(uint word)
    {
        TVector high = TLanes.BroadcastWide((ulong)word << 32);
        return TLanes.HighHalves(high, high);
    }

    /// <summary>From [0, 2·bound) to [0, bound).</summary>
    [MethodImpl(Inline)]
    public static TVector Below(TVector bound, TVector value) => TLanes.Min(value, TLanes.Subtract(value, bound));

    /// <summary>From [0, 2m) to [0, m).</summary>
    [MethodImpl(Inline)]
    public TVector Canonical(TVector value) => Below(Value, value);

    /// <summary>From [0, 4m) to [0, m), for m ≤ 2^30.</summary>
    [MethodImpl(Inline)]
    public TVector Reduce(TVector value) => Canonical(Below(TLanes.Add(Value, Value), value));

    /// <summary>Shoup's product of any word and w, in [0, 2m). The ratio is ⌊w·2^32/m⌋.</summary>
    [MethodImpl(Inline)]
    public TVector Times(TVector value, TVector w, TVector ratio) =>
        Remainder(TLanes.Multiply(value, w), WideSum<TLanes, TVector>.Of(value, ratio));

    /// <summary>The low word of a number, less m times the high half of its estimated quotient.</summary>
    [MethodImpl(Inline)]
    public TVector Remainder(TVector low, in WideSum<TLanes, TVector> quotient) =>
        TLanes.Subtract(low, TLanes.Multiply(quotient.High, Value));
}
