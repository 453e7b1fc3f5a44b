namespace Cauchy.Kernels;

/// <summary>A vector of real parts and a vector of imaginary parts. In memory, one follows the other.</summary>
internal struct ComplexVector<TVector>
    where TVector : unmanaged
{
    public TVector Real;
    public TVector Imaginary;
}

/// <summary>The complex numbers under the same butterflies as the prime fields. Nothing needs reducing.</summary>
internal readonly unsafe struct ComplexField<TLanes, TVector>
    : IField<ComplexField<TLanes, TVector>, Complex, ComplexVector<TVector>>
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    public static int Width => TLanes.Count;

    [MethodImpl(Inline)]
    public static ComplexField<TLanes, TVector> Create(RootTable table) => default;

    [MethodImpl(Inline)]
    public static ComplexVector<TVector> Load(Complex* source) =>
        Of(TLanes.Load((double*)source), TLanes.Load((double*)source + TLanes.Count));

    [MethodImpl(Inline)]
    public static void Store(Complex* destination, ComplexVector<TVector> value)
    {
        TLanes.Store((double*)destination, value.Real);
        TLanes.Store((double*)destination + TLanes.Count, value.Imaginary);
    }

    [MethodImpl(Inline)]
    public static void Interleave(ref ComplexVector<TVector> a, ref ComplexVector<TVector> b)
    {
        TLanes.Interleave(ref a.Real, ref b.Real);
        TLanes.Interleave(ref a.Imaginary, ref b.Imaginary);
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref ComplexVector<TVector> a, ref ComplexVector<TVector> b)
    {
        TLanes.Deinterleave(ref a.Real, ref b.Real);
        TLanes.Deinterleave(ref a.Imaginary, ref b.Imaginary);
    }

    [MethodImpl(Inline)]
    public static Twiddle<ComplexVector<TVector>> Root(Roots roots, nint index)
    {
        TVector real = TLanes.Broadcast(((double*)roots.Values)[index]);
        TVector imaginary = TLanes.Broadcast(((double*)roots.Companions)[index]);
        return new(Of(real, imaginary));
    }

    [MethodImpl(Inline)]
    public static Twiddle<ComplexVector<TVector>> Run(Roots roots, nint index, int period)
    {
        TVector real = TLanes.Repeat((double*)roots.Values + index, period);
        TVector imaginary = TLanes.Repeat((double*)roots.Companions + index, period);
        return new(Of(real, imaginary));
    }

    [MethodImpl(Inline)]
    public static Twiddle<ComplexVector<TVector>> Constant(RootTable table, Complex value) =>
        new(Of(TLanes.Broadcast(value.Real), TLanes.Broadcast(value.Imaginary)));

    [MethodImpl(Inline)]
    public void Forward(
        ref ComplexVector<TVector> x,
        ref ComplexVector<TVector> y,
        in Twiddle<ComplexVector<TVector>> w,
        bool loose
    )
    {
        ComplexVector<TVector> product = Times(y, w.Value);
        y = Subtract(x, product);
        x = Add(x, product);
    }

    [MethodImpl(Inline)]
    public void Inverse(
        ref ComplexVector<TVector> x,
        ref ComplexVector<TVector> y,
        in Twiddle<ComplexVector<TVector>> w,
        bool loose
    )
    {
        ComplexVector<TVector> difference = Subtract(x, y);
        x = Add(x, y);
        y = Times(difference, w.Value);
    }

    [MethodImpl(Inline)]
    public ComplexVector<TVector> Tighten(ComplexVector<TVector> value) => value;

    [MethodImpl(Inline)]
    public ComplexVector<TVector> Add(ComplexVector<TVector> a, ComplexVector<TVector> b) =>
        Of(TLanes.Add(a.Real, b.Real), TLanes.Add(a.Imaginary, b.Imaginary));

    [MethodImpl(Inline)]
    public ComplexVector<TVector> Times(ComplexVector<TVector> value, in Twiddle<ComplexVector<TVector>> w) =>
        Times(value, w.Value);

    [MethodImpl(Inline)]
    public ComplexVector<TVector> Scale(ComplexVector<TVector> value, in Twiddle<ComplexVector<TVector>> w) =>
        Times(value, w.Value);

    [MethodImpl(Inline)]
    public void Multiply(
        ComplexVector<TVector> a,
        ComplexVector<TVector> b,
        out ComplexVector<TVector> even,
        out ComplexVector<TVector> odd
    )
    {
        even = Times(a, b);
        odd = default;
    }

    [MethodImpl(Inline)]
    public void Accumulate(
        ComplexVector<TVector> a,
        ComplexVector<TVector> b,
        ref ComplexVector<TVector> even,
        ref ComplexVector<TVector> odd
    ) => even = Add(even, Times(a, b));

    [MethodImpl(Inline)]
    public ComplexVector<TVector> Finish(ComplexVector<TVector> even, ComplexVector<TVector> odd) => even;

    [MethodImpl(Inline)]
    private static ComplexVector<TVector> Of(TVector real, TVector imaginary) =>
        new() { Real = real, Imaginary = imaginary };

    [MethodImpl(Inline)]
    private static ComplexVector<TVector> Subtract(ComplexVector<TVector> a, ComplexVector<TVector> b) =>
        Of(TLanes.Subtract(a.Real, b.Real), TLanes.Subtract(a.Imaginary, b.Imaginary));

    [MethodImpl(Inline)]
    private static ComplexVector<TVector> Times(ComplexVector<TVector> a, ComplexVector<TVector> b) =>
        Of(
            TLanes.MultiplySubtract(a.Real, b.Real, TLanes.Multiply(a.Imaginary, b.Imaginary)),
            TLanes.MultiplyAdd(a.Real, b.Imaginary, TLanes.Multiply(a.Imaginary, b.Real))
        );
}
