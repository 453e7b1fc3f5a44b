namespace Cauchy.Kernels;

/// <summary>A 64-bit number for each lane of words, which takes two vectors.</summary>
[method: MethodImpl(Inline)]
internal struct WideSum<TLanes, TVector>(TVector even, TVector odd)
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
{
    public TVector Even = even;
    public TVector Odd = odd;

    public readonly TVector High
    {
        [MethodImpl(Inline)]
        get => TLanes.HighHalves(Even, Odd);
    }

    public readonly TVector Low
    {
        [MethodImpl(Inline)]
        get => TLanes.HighHalves(TLanes.ShiftLeftWide(Even, 32), TLanes.ShiftLeftWide(Odd, 32));
    }

    /// <summary>The products with a factor that is the same in every lane.</summary>
    [MethodImpl(Inline)]
    public static WideSum<TLanes, TVector> Of(TVector words, TVector factor) =>
        new(TLanes.MultiplyEven(words, factor), TLanes.MultiplyEven(TLanes.OddToEven(words), factor));

    /// <summary>Adds the products with a factor that is the same in every lane.</summary>
    [MethodImpl(Inline)]
    public void Add(TVector words, TVector factor)
    {
        Even = TLanes.AddWide(Even, TLanes.MultiplyEven(words, factor));
        Odd = TLanes.AddWide(Odd, TLanes.MultiplyEven(TLanes.OddToEven(words), factor));
    }
}
