namespace Cauchy.Kernels;

/// <summary>
/// A constant factor with whatever its field precomputes for it. The JIT drops the parts that a field ignores.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct Twiddle<TVector>(TVector value, TVector evenQuotient = default, TVector oddQuotient = default)
    where TVector : unmanaged
{
    public readonly TVector Value = value;
    public readonly TVector EvenQuotient = evenQuotient;
    public readonly TVector OddQuotient = oddQuotient;
}

/// <summary>
/// The arithmetic under a transform, on vectors. Values are reduced lazily: forward butterflies take and give a wide
/// range, and all else a tight one. A loose butterfly may skip its reduction; each field says why its ranges survive
/// the pattern in which <see cref="Passes{TField, TWord, TVector}"/> uses them.
/// </summary>
internal unsafe interface IField<TSelf, TWord, TVector>
    where TSelf : struct, IField<TSelf, TWord, TVector>
    where TWord : unmanaged
    where TVector : unmanaged
{
    static abstract int Width { get; }

    static abstract TSelf Create(RootTable table);

    static abstract TVector Load(TWord* source);

    static abstract void Store(TWord* destination, TVector value);

    static abstract void Interleave(ref TVector a, ref TVector b);

    static abstract void Deinterleave(ref TVector a, ref TVector b);

    /// <summary>One root in every lane.</summary>
    static abstract Twiddle<TVector> Root(Roots roots, nint index);

    /// <summary>A run of <paramref name="period"/> roots, repeated across the lanes.</summary>
    static abstract Twiddle<TVector> Run(Roots roots, nint index, int period);

    static abstract Twiddle<TVector> Constant(RootTable table, TWord value);

    /// <summary>(x + w·y, x − w·y).</summary>
    void Forward(ref TVector x, ref TVector y, in Twiddle<TVector> w, bool loose);

    /// <summary>(x + y, (x − y)·w).</summary>
    void Inverse(ref TVector x, ref TVector y, in Twiddle<TVector> w, bool loose);

    /// <summary><see cref="Forward"/> for the root 1, which the first block of every layer has.</summary>
    void ForwardByOne(ref TVector x, ref TVector y);

    /// <summary><see cref="Inverse"/> for the root 1.</summary>
    void InverseByOne(ref TVector x, ref TVector y);

    /// <summary>From the wide range to the tight one.</summary>
    TVector Tighten(TVector value);

    /// <summary>The tight sum of tight values.</summary>
    TVector Add(TVector a, TVector b);

    /// <summary>The negative of a tight value, as a factor for <see cref="Accumulate"/>.</summary>
    TVector Negate(TVector value);

    /// <summary>The tight product of a wide value.</summary>
    TVector Times(TVector value, in Twiddle<TVector> w);

    /// <summary>The product, in its most reduced form.</summary>
    TVector Scale(TVector value, in Twiddle<TVector> w);

    /// <summary>Starts a sum of products of tight values, which takes two vectors.</summary>
    void Multiply(TVector a, TVector b, out TVector even, out TVector odd);

    /// <summary>Adds a second, third or fourth product.</summary>
    void Accumulate(TVector a, TVector b, ref TVector even, ref TVector odd);

    /// <summary>The sum as a tight value; divided by 2^32 where products are Montgomery's.</summary>
    TVector Finish(TVector even, TVector odd);
}
