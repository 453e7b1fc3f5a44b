namespace Cauchy.Kernels;

/// <summary>
/// A polynomial modulo x^Length − 1, in whatever form its engine multiplies fastest. It is a view of scratch memory or
/// of memory that <paramref name="owner"/> keeps alive, with one plane for each prime.
/// </summary>
internal readonly unsafe struct Spectrum(byte* data, int length, nint planeBytes, object? owner)
{
    public int Length { get; } = length;

    public object? Owner { get; } = owner;

    /// <summary>For an engine that keeps its data in <see cref="Owner"/>: the place there.</summary>
    public int Slot => (int)data;

    /// <summary>The same polynomial modulo x^length − 1, for a length that divides this one.</summary>
    [MethodImpl(Inline)]
    public Spectrum Lower(int length) => new(data, length, planeBytes, Owner);

    [MethodImpl(Inline)]
    public TWord* Plane<TWord>(int index)
        where TWord : unmanaged => (TWord*)(data + index * planeBytes);

    [MethodImpl(Inline)]
    public Spectrum Advance(long bytes) => new(data + bytes, Length, planeBytes, Owner);
}

/// <summary>A run of spectra of one length.</summary>
internal readonly unsafe struct Spectra(Spectrum first, long stepBytes)
{
    public Spectrum this[int index]
    {
        [MethodImpl(Inline)]
        get => first.Advance(index * stepBytes);
    }

    /// <summary>Spectra that are only numbered slots of <paramref name="owner"/>.</summary>
    public static Spectra InSlots(object owner, int length) => new(new Spectrum(null, length, 0, owner), 1);
}
