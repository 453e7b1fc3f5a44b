namespace Cauchy.Kernels;

/// <summary>A vector of elements of a field of characteristic 2 and at most 256 elements.</summary>
internal unsafe interface IByteLanes<TVector>
    where TVector : unmanaged
{
    static abstract int Count { get; }

    static abstract TVector Load(byte* source);

    static abstract void Store(byte* destination, TVector value);

    static abstract TVector Xor(TVector a, TVector b);

    static abstract TVector Multiply(TVector a, ByteFactor* factor);
}
