namespace Cauchy.Kernels;

/// <summary>Whether a word has room for four times the prime, or only for twice.</summary>
internal interface IHeadroom
{
    static abstract bool IsAmple { get; }
}

internal readonly struct Below2To30 : IHeadroom
{
    public static bool IsAmple => true;
}

internal readonly struct Below2To31 : IHeadroom
{
    public static bool IsAmple => false;
}

/// <summary>
/// Residues modulo a prime p in 32-bit lanes (Harvey, "Faster arithmetic for number-theoretic transforms"). Tight
/// values lie in [0, B) and wide ones in [0, 2B), where B is 2p below 2^30 and p above. Twiddles use Shoup's product
/// and pointwise products Montgomery's: four of them sum to less than 2B·2^32.
/// </summary>
internal readonly unsafe struct WordField<TLanes, TVector, THeadroom>
    : IField<WordField<TLanes, TVector, THeadroom>, uint, TVector>
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
    where THeadroom : struct, IHeadroom
{
    private readonly TVector prime;
    private readonly TVector bound;
    private readonly TVector primeInverse;

    [MethodImpl(Inline)]
    private WordField(TVector prime, TVector bound, TVector primeInverse)
    {
        this.prime = prime;
        this.bound = bound;
        this.primeInverse = primeInverse;
    }

    public static int Width => TLanes.Count;

    [MethodImpl(Inline)]
    public static WordField<TLanes, TVector, THeadroom> Create(RootTable table) =>
        new(
            WordModulus<TLanes, TVector>.InEveryLane((uint)table.Prime),
            TLanes.Broadcast(THeadroom.IsAmple ? 2 * (uint)table.Prime : (uint)table.Prime),
            TLanes.Broadcast(table.PrimeInverse)
        );

    [MethodImpl(Inline)]
    public static TVector Load(uint* source) => TLanes.Load(source);

    [MethodImpl(Inline)]
    public static void Store(uint* destination, TVector value) => TLanes.Store(destination, value);

    [MethodImpl(Inline)]
    public static void Interleave(ref TVector a, ref TVector b) => TLanes.Interleave(ref a, ref b);

    [MethodImpl(Inline)]
    public static void Deinterleave(ref TVector a, ref TVector b) => TLanes.Deinterleave(ref a, ref b);

    [MethodImpl(Inline)]
    public static Twiddle<TVector> Root(Roots roots, nint index)
    {
        TVector quotient = TLanes.Broadcast(((uint*)roots.Companions)[index]);
        return new(TLanes.Broadcast(((uint*)roots.Values)[index]), quotient, quotient);
    }

    // Loading one word further on puts the odd lanes' quotients in the even lanes, without a shift.
    [MethodImpl(Inline)]
    public static Twiddle<TVector> Run(Roots roots, nint index, int period) =>
        new(
            TLanes.Repeat((uint*)roots.Values + index, period),
            TLanes.Repeat((uint*)roots.Companions + index, period),
            TLanes.Repeat((uint*)roots.Companions + index + 1, period)
        );

    [MethodImpl(Inline)]
    public static Twiddle<TVector> Constant(RootTable table, uint value)
    {
        TVector quotient = TLanes.Broadcast((uint)(((ulong)value << 32) / table.Prime));
        return new(TLanes.Broadcast(value), quotient, quotient);
    }

    [MethodImpl(Inline)]
    public void Forward(ref TVector x, ref TVector y, in Twiddle<TVector> w, bool loose)
    {
        TVector product = Times(y, w);
        TVector tight = Tighten(x);
        x = TLanes.Add(tight, product);
        y = Difference(tight, product);
    }

    [MethodImpl(Inline)]
    public void Inverse(ref TVector x, ref TVector y, in Twiddle<TVector> w, bool loose)
    {
        TVector difference = Difference(x, y);
        x = Add(x, y);
        y = Times(difference, w);
    }

    [MethodImpl(Inline)]
    public void ForwardByOne(ref TVector x, ref TVector y)
    {
        TVector first = Tighten(x);
        TVector second = Tighten(y);
        x = TLanes.Add(first, second);
        y = Difference(first, second);
    }

    [MethodImpl(Inline)]
    public void InverseByOne(ref TVector x, ref TVector y)
    {
        TVector difference = TLanes.Subtract(x, y);
        x = Add(x, y);
        y = TLanes.Min(difference, TLanes.Add(difference, bound));
    }

    [MethodImpl(Inline)]
    public TVector Tighten(TVector value) => TLanes.Min(value, TLanes.Subtract(value, bound));

    [MethodImpl(Inline)]
    public TVector Add(TVector a, TVector b) => Tighten(TLanes.Add(a, b));

    /// <summary>The wide difference of tight values.</summary>
    [MethodImpl(Inline)]
    public TVector Difference(TVector a, TVector b) => TLanes.Subtract(TLanes.Add(a, bound), b);

    /// <summary>From the wide range to [0, p).</summary>
    [MethodImpl(Inline)]
    public TVector Reduce(TVector value) => Canonical(Tighten(value));

    [MethodImpl(Inline)]
    public TVector Negate(TVector value) => TLanes.Subtract(bound, value);

    /// <summary>From [0, p) to (0, p].</summary>
    [MethodImpl(Inline)]
    public TVector Complement(TVector value) => TLanes.Subtract(prime, value);

    [MethodImpl(Inline)]
    public TVector Scale(TVector value, in Twiddle<TVector> w) => Canonical(Times(value, w));

    [MethodImpl(Inline)]
    public void Multiply(TVector a, TVector b, out TVector even, out TVector odd)
    {
        even = TLanes.MultiplyEven(a, b);
        odd = TLanes.MultiplyEven(TLanes.OddToEven(a), TLanes.OddToEven(b));
    }

    [MethodImpl(Inline)]
    public void Accumulate(TVector a, TVector b, ref TVector even, ref TVector odd)
    {
        even = TLanes.AddWide(even, TLanes.MultiplyEven(a, b));
        odd = TLanes.AddWide(odd, TLanes.MultiplyEven(TLanes.OddToEven(a), TLanes.OddToEven(b)));
    }

    [MethodImpl(Inline)]
    public TVector Finish(TVector even, TVector odd)
    {
        TVector evenMultiple = TLanes.MultiplyEven(TLanes.MultiplyEven(even, primeInverse), prime);
        TVector oddMultiple = TLanes.MultiplyEven(TLanes.MultiplyEven(odd, primeInverse), prime);
        TVector multiple = TLanes.HighHalves(evenMultiple, oddMultiple);
        TVector difference = TLanes.Subtract(Tighten(TLanes.HighHalves(even, odd)), multiple);
        return TLanes.Min(difference, TLanes.Add(difference, prime));
    }

    [MethodImpl(Inline)]
    public TVector Times(TVector value, in Twiddle<TVector> w)
    {
        TVector even = TLanes.MultiplyEven(value, w.EvenQuotient);
        TVector odd = TLanes.MultiplyEven(TLanes.OddToEven(value), w.OddQuotient);
        TVector quotient = TLanes.HighHalves(even, odd);
        TVector product = TLanes.Subtract(TLanes.Multiply(value, w.Value), TLanes.Multiply(quotient, prime));
        return THeadroom.IsAmple ? product : Tighten(product);
    }

    [MethodImpl(Inline)]
    private TVector Canonical(TVector tight) =>
        THeadroom.IsAmple ? TLanes.Min(tight, TLanes.Subtract(tight, prime)) : tight;
}
