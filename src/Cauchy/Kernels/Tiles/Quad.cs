namespace Cauchy.Kernels;

/// <summary>Four vectors of doubles side by side, so that a chain of operations need not wait on itself.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Quad<TLanes, TVector>(TVector a, TVector b, TVector c, TVector d)
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    private readonly TVector a = a;
    private readonly TVector b = b;
    private readonly TVector c = c;
    private readonly TVector d = d;

    [MethodImpl(Inline)]
    public static Quad<TLanes, TVector> operator +(Quad<TLanes, TVector> x, Quad<TLanes, TVector> y) =>
        new(TLanes.Add(x.a, y.a), TLanes.Add(x.b, y.b), TLanes.Add(x.c, y.c), TLanes.Add(x.d, y.d));

    [MethodImpl(Inline)]
    public static Quad<TLanes, TVector> operator -(Quad<TLanes, TVector> x, Quad<TLanes, TVector> y) =>
        new(TLanes.Subtract(x.a, y.a), TLanes.Subtract(x.b, y.b), TLanes.Subtract(x.c, y.c), TLanes.Subtract(x.d, y.d));

    [MethodImpl(Inline)]
    public static Quad<TLanes, TVector> Load(double* source) =>
        new(At(source, 0), At(source, 1), At(source, 2), At(source, 3));

    [MethodImpl(Inline)]
    public void Store(double* destination)
    {
        TLanes.Store(destination, a);
        TLanes.Store(destination + TLanes.Count, b);
        TLanes.Store(destination + 2 * TLanes.Count, c);
        TLanes.Store(destination + 3 * TLanes.Count, d);
    }

    /// <summary>this + x·factor.</summary>
    [MethodImpl(Inline)]
    public Quad<TLanes, TVector> AddProduct(Quad<TLanes, TVector> x, TVector factor) =>
        new(
            TLanes.MultiplyAdd(x.a, factor, a),
            TLanes.MultiplyAdd(x.b, factor, b),
            TLanes.MultiplyAdd(x.c, factor, c),
            TLanes.MultiplyAdd(x.d, factor, d)
        );

    /// <inheritdoc cref="AddProduct(Quad{TLanes, TVector}, TVector)"/>
    [MethodImpl(Inline)]
    public Quad<TLanes, TVector> AddProduct(double* x, TVector factor) =>
        new(
            TLanes.MultiplyAdd(factor, At(x, 0), a),
            TLanes.MultiplyAdd(factor, At(x, 1), b),
            TLanes.MultiplyAdd(factor, At(x, 2), c),
            TLanes.MultiplyAdd(factor, At(x, 3), d)
        );

    /// <summary>this + x·y, lane by lane.</summary>
    [MethodImpl(Inline)]
    public Quad<TLanes, TVector> AddProduct(double* x, double* y) =>
        new(
            TLanes.MultiplyAdd(At(x, 0), At(y, 0), a),
            TLanes.MultiplyAdd(At(x, 1), At(y, 1), b),
            TLanes.MultiplyAdd(At(x, 2), At(y, 2), c),
            TLanes.MultiplyAdd(At(x, 3), At(y, 3), d)
        );

    /// <summary>The nearest multiples of a power of two, given 1.5·2^52 times that power.</summary>
    [MethodImpl(Inline)]
    public Quad<TLanes, TVector> Round(TVector rounder) =>
        new(Round(a, rounder), Round(b, rounder), Round(c, rounder), Round(d, rounder));

    [MethodImpl(Inline)]
    private static TVector Round(TVector x, TVector rounder) => TLanes.Subtract(TLanes.Add(x, rounder), rounder);

    [MethodImpl(Inline)]
    private static TVector At(double* source, int index) => TLanes.Load(source + index * TLanes.Count);
}
