namespace Cauchy.Kernels;

/// <summary>
/// One vector width, as static methods that inline, so that each loop is written once for all widths.
/// </summary>
internal unsafe interface ILanes<TVector, TWord>
    where TVector : unmanaged
    where TWord : unmanaged
{
    static abstract int Count { get; }

    static abstract TVector Load(TWord* source);

    static abstract void Store(TWord* destination, TVector value);

    static abstract TVector Broadcast(TWord value);

    /// <summary>
    /// Fills the lanes with copies of the first <paramref name="period"/> words: a constant from 2 to Count.
    /// </summary>
    static abstract TVector Repeat(TWord* source, int period);

    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Subtract(TVector a, TVector b);

    /// <summary>The lane-wise product; its low half for integers.</summary>
    static abstract TVector Multiply(TVector a, TVector b);

    /// <summary>Turns (a0 a1 ...), (b0 b1 ...) into the two halves of a0 b0 a1 b1 ...</summary>
    static abstract void Interleave(ref TVector a, ref TVector b);

    /// <summary>Undoes <see cref="Interleave"/>.</summary>
    static abstract void Deinterleave(ref TVector a, ref TVector b);
}

/// <summary>Lanes of 32-bit words. A pair of lanes can also hold one 64-bit product.</summary>
internal interface IWordLanes<TVector> : ILanes<TVector, uint>
    where TVector : unmanaged
{
    static abstract TVector Min(TVector a, TVector b);

    static abstract TVector And(TVector a, TVector b);

    static abstract TVector ShiftRight(TVector a, int bits);

    /// <summary>The 64-bit products of the even lanes.</summary>
    static abstract TVector MultiplyEven(TVector a, TVector b);

    static abstract TVector OddToEven(TVector a);

    static abstract TVector AddWide(TVector a, TVector b);

    static abstract TVector SubtractWide(TVector a, TVector b);

    static abstract TVector ShiftLeftWide(TVector a, int bits);

    static abstract TVector ShiftRightWide(TVector a, int bits);

    static abstract TVector BroadcastWide(ulong value);

    static abstract ulong SumWide(TVector a);

    /// <summary>Puts the high halves of the even and the odd lanes' products back in lane order.</summary>
    static abstract TVector HighHalves(TVector even, TVector odd);
}

/// <summary>Lanes of doubles, which hold floating-point data and also exact integers below 2^53.</summary>
internal unsafe interface IRealLanes<TVector> : ILanes<TVector, double>
    where TVector : unmanaged
{
    /// <summary>Whether <see cref="MultiplyAdd"/> and its relatives round once. Only scalar lanes may say no.</summary>
    static abstract bool IsFused { get; }

    /// <summary>a·b + c.</summary>
    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);

    /// <summary>a·b − c.</summary>
    static abstract TVector MultiplySubtract(TVector a, TVector b, TVector c);

    /// <summary>c − a·b.</summary>
    static abstract TVector SubtractProduct(TVector a, TVector b, TVector c);

    static abstract TVector AddIfNegative(TVector a, TVector addend);

    static abstract TVector LoadWords(uint* source);

    /// <summary>Stores integers in [0, 2^32).</summary>
    static abstract void StoreWords(uint* destination, TVector value);
}
