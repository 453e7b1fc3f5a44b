namespace Cauchy.Kernels;

/// <summary>
/// A vector of words that are polynomials over GF(2). The words form pairs, low and high, and a pair holds one product.
/// </summary>
internal unsafe interface ICarrylessLanes<TVector>
    where TVector : unmanaged
{
    /// <summary>The number of words, which is even.</summary>
    static abstract int Count { get; }

    static abstract TVector Load(ulong* source);

    static abstract void Store(ulong* destination, TVector value);

    /// <summary>At most <paramref name="count"/> words, followed by zeros. It touches no later ones.</summary>
    static abstract TVector LoadFirst(ulong* source, int count);

    /// <summary>Stores at most <paramref name="count"/> words.</summary>
    static abstract void StoreFirst(ulong* destination, TVector value, int count);

    static abstract TVector Broadcast(ulong value);

    static abstract TVector Xor(TVector a, TVector b);

    static abstract TVector ShiftLeft(TVector a, int bits);

    static abstract TVector ShiftRight(TVector a, int bits);

    /// <summary>In each pair, the product of the low words.</summary>
    static abstract TVector MultiplyLow(TVector a, TVector b);

    /// <summary>In each pair, a's high word times b's low word.</summary>
    static abstract TVector MultiplyHighByLow(TVector a, TVector b);

    /// <summary>In each pair, the low word of a and then that of b.</summary>
    static abstract TVector LowWords(TVector a, TVector b);

    /// <summary>In each pair, the high word of a and then that of b.</summary>
    static abstract TVector HighWords(TVector a, TVector b);

    /// <summary>The last word of <paramref name="previous"/>, and then all but the last of the other.</summary>
    static abstract TVector ShiftIn(TVector previous, TVector current);
}
