namespace Cauchy.Kernels;

/// <summary>
/// Lanes of complex numbers as they lie in memory, each real part before its imaginary part. Arithmetic acts on the
/// parts one by one, except where it is called Times.
/// </summary>
internal unsafe interface IComplexLanes<TVector>
    where TVector : unmanaged
{
    /// <summary>Complex numbers in a vector: 1, 2 or 4.</summary>
    static abstract int Count { get; }

    static abstract TVector Load(Complex* source);

    static abstract void Store(Complex* destination, TVector value);

    /// <summary>The same value in both parts of every lane.</summary>
    static abstract TVector Broadcast(double value);

    static abstract TVector Broadcast(double real, double imaginary);

    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Subtract(TVector a, TVector b);

    static abstract TVector Multiply(TVector a, TVector b);

    /// <summary>a·b + c.</summary>
    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);

    /// <summary>c − a·b.</summary>
    static abstract TVector SubtractProduct(TVector a, TVector b, TVector c);

    /// <summary>Exchanges the two parts of each lane.</summary>
    static abstract TVector Swap(TVector a);

    /// <summary>The complex products of the lanes.</summary>
    static abstract TVector Times(TVector a, TVector b);

    /// <summary>The complex product of each lane with one number.</summary>
    static abstract TVector Times(TVector a, Complex* factor);

    static abstract TVector TimesConjugate(TVector a, Complex* factor);

    /// <summary>The lanes in the opposite order.</summary>
    static abstract TVector Reverse(TVector a);

    /// <summary>
    /// Moves the lanes up by a constant number of places, from 1 to Count − 1. The top lanes of
    /// <paramref name="below"/> move in.
    /// </summary>
    static abstract TVector ShiftUp(TVector a, TVector below, int places);

    /// <summary>Takes the first Count vectors as the rows of a square, and stores its columns a pitch apart.</summary>
    static abstract void StoreTransposed(Complex* destination, nint pitch, TVector a, TVector b, TVector c, TVector d);

    /// <summary>Stores 2·Count complex numbers, given a vector of each of their parts.</summary>
    static abstract void StoreJoined(Complex* destination, TVector reals, TVector imaginaries);

    /// <summary>The real parts of 2·Count complex numbers.</summary>
    static abstract TVector LoadReals(Complex* source);

    /// <summary>The imaginary parts of 2·Count complex numbers.</summary>
    static abstract TVector LoadImaginaries(Complex* source);
}
