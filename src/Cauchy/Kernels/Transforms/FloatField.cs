namespace Cauchy.Kernels;

/// <summary>
/// Signed residues modulo a prime p ≤ 2^50 − 2^30, in doubles. In units of p, a twiddle is at most 1/2, and its product
/// with A ≤ 4 is at most 1/2 + A/8. Forward, one reduction in a radix-4 step keeps its outputs under 2.2 and its
/// factors under 3. Backward, values start at 1/2 and reducing every other layer keeps them within 1.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct FloatField<TLanes, TVector>(RootTable table)
    : IField<FloatField<TLanes, TVector>, double, TVector>
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    private readonly FloatModulus<TLanes, TVector> prime = new((long)table.Prime, table.Reciprocal);

    public static int Width => TLanes.Count;

    [MethodImpl(Inline)]
    public static FloatField<TLanes, TVector> Create(RootTable table) => new(table);

    [MethodImpl(Inline)]
    public static TVector Load(double* source) => TLanes.Load(source);

    [MethodImpl(Inline)]
    public static void Store(double* destination, TVector value) => TLanes.Store(destination, value);

    [MethodImpl(Inline)]
    public static void Interleave(ref TVector a, ref TVector b) => TLanes.Interleave(ref a, ref b);

    [MethodImpl(Inline)]
    public static void Deinterleave(ref TVector a, ref TVector b) => TLanes.Deinterleave(ref a, ref b);

    [MethodImpl(Inline)]
    public static Twiddle<TVector> Root(Roots roots, nint index) =>
        new(TLanes.Broadcast(((double*)roots.Values)[index]));

    [MethodImpl(Inline)]
    public static Twiddle<TVector> Run(Roots roots, nint index, int period) =>
        new(TLanes.Repeat((double*)roots.Values + index, period));

    [MethodImpl(Inline)]
    public static Twiddle<TVector> Constant(RootTable table, double value) => new(TLanes.Broadcast(value));

    [MethodImpl(Inline)]
    public void Forward(ref TVector x, ref TVector y, in Twiddle<TVector> w, bool loose)
    {
        TVector product = prime.Multiply(y, w.Value);
        TVector first = loose ? x : prime.Reduce(x);
        x = TLanes.Add(first, product);
        y = TLanes.Subtract(first, product);
    }

    [MethodImpl(Inline)]
    public void Inverse(ref TVector x, ref TVector y, in Twiddle<TVector> w, bool loose)
    {
        TVector sum = TLanes.Add(x, y);
        y = prime.Multiply(TLanes.Subtract(x, y), w.Value);
        x = loose ? sum : prime.Reduce(sum);
    }

    [MethodImpl(Inline)]
    public void ForwardByOne(ref TVector x, ref TVector y)
    {
        TVector first = prime.Reduce(x);
        TVector second = prime.Reduce(y);
        x = TLanes.Add(first, second);
        y = TLanes.Subtract(first, second);
    }

    [MethodImpl(Inline)]
    public void InverseByOne(ref TVector x, ref TVector y)
    {
        TVector difference = TLanes.Subtract(x, y);
        x = Add(x, y);
        y = prime.Reduce(difference);
    }

    [MethodImpl(Inline)]
    public TVector Tighten(TVector value) => prime.Reduce(value);

    [MethodImpl(Inline)]
    public TVector Add(TVector a, TVector b) => prime.Reduce(TLanes.Add(a, b));

    [MethodImpl(Inline)]
    public TVector Negate(TVector value) => TLanes.Subtract(default, value);

    [MethodImpl(Inline)]
    public TVector Times(TVector value, in Twiddle<TVector> w) => prime.Multiply(value, w.Value);

    [MethodImpl(Inline)]
    public TVector Scale(TVector value, in Twiddle<TVector> w) => prime.Reduce(prime.Multiply(value, w.Value));

    [MethodImpl(Inline)]
    public void Multiply(TVector a, TVector b, out TVector even, out TVector odd)
    {
        even = prime.Multiply(a, b);
        odd = default;
    }

    [MethodImpl(Inline)]
    public void Accumulate(TVector a, TVector b, ref TVector even, ref TVector odd) =>
        even = TLanes.Add(even, prime.Multiply(a, b));

    [MethodImpl(Inline)]
    public TVector Finish(TVector even, TVector odd) => prime.Reduce(even);
}
