namespace Cauchy.Kernels;

/// <summary>
/// The loops for moduli up to 2^30, in vectors of words. A word has room for four times such a modulus, so the error of
/// an estimated quotient is made good by two subtractions at most.
/// </summary>
internal sealed unsafe class SmallWordLoops<TLanes, TVector>()
    : WordLoops<TLanes, TVector>(TLanes.Count, 2 * TLanes.Count)
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
{
    // This many products add less than 2m to the high half of a sum.
    private const int TermsPerReduction = 8;

    [MethodImpl(Loop)]
    public override void Scale(in Modulus32 m, ReadOnlySpan<uint> a, uint factor, Span<uint> destination)
    {
        Debug.Assert(a.Length == destination.Length && a.Length >= Width);
        var modulus = new WordModulus<TLanes, TVector>(m.Value);
        TVector w = TLanes.Broadcast(factor);
        TVector ratio = TLanes.Broadcast(m.Ratio(factor));
        fixed (
            uint* x = a,
                z = destination
        )
        {
            nint last = destination.Length - TLanes.Count;
            TVector tail = TLanes.Load(x + last);
            for (nint i = 0; i < last; i += TLanes.Count)
                TLanes.Store(z + i, modulus.Canonical(modulus.Times(TLanes.Load(x + i), w, ratio)));
            TLanes.Store(z + last, modulus.Canonical(modulus.Times(tail, w, ratio)));
        }
    }

    [MethodImpl(Loop)]
    public override void Combine(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        uint alpha,
        ReadOnlySpan<uint> b,
        uint beta,
        Span<uint> destination
    )
    {
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Width);
        var form = new LinearForm(m, alpha, beta);
        fixed (
            uint* x = a,
                y = b,
                z = destination
        )
        {
            nint last = destination.Length - TLanes.Count;
            TVector tail = form.At(TLanes.Load(x + last), TLanes.Load(y + last));
            for (nint i = 0; i < last; i += TLanes.Count)
                TLanes.Store(z + i, form.At(TLanes.Load(x + i), TLanes.Load(y + i)));
            TLanes.Store(z + last, tail);
        }
    }

    [MethodImpl(Loop)]
    public override void MultiplyAdd(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        ReadOnlySpan<uint> c,
        Span<uint> destination
    )
    {
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Width);
        Debug.Assert(c.IsEmpty || c.Length == a.Length);
        var barrett = new Barrett(m);
        fixed (
            uint* x = a,
                y = b,
                addend = c,
                z = destination
        )
        {
            nint last = destination.Length - TLanes.Count;
            TVector tail = barrett.MultiplyAdd(x, y, addend, last);
            for (nint i = 0; i < last; i += TLanes.Count)
                TLanes.Store(z + i, barrett.MultiplyAdd(x, y, addend, i));
            TLanes.Store(z + last, tail);
        }
    }

    protected override void* Prepare(in Scratch scratch, uint* weights, int count) => weights;

    [MethodImpl(Loop)]
    protected override void CombineGroup(
        in Modulus32 m,
        uint* row,
        nint stride,
        void* weights,
        int first,
        int terms,
        uint* destination
    )
    {
        TVector bound = TLanes.BroadcastWide((ulong)(2 * m.Value) << 32);
        WideSum<TLanes, TVector> left = default;
        WideSum<TLanes, TVector> right = default;
        for (uint* weight = (uint*)weights + first; terms > 0; terms -= TermsPerReduction)
        {
            for (uint* end = weight + Math.Min(terms, TermsPerReduction); weight < end; weight++, row += stride)
            {
                TVector factor = TLanes.Broadcast(*weight);
                left.Add(TLanes.Load(row), factor);
                right.Add(TLanes.Load(row + TLanes.Count), factor);
            }
            Lower(ref left, bound);
            Lower(ref right, bound);
        }

        var modulus = new WordModulus<TLanes, TVector>(m.Value);
        uint place = m.Reduce(1UL << 32);
        TVector radix = TLanes.Broadcast(place);
        TVector radixRatio = TLanes.Broadcast(m.Ratio(place));
        TVector oneRatio = TLanes.Broadcast((uint)m.ScaledReciprocal(32));
        TLanes.Store(destination, Residues(modulus, left, radix, radixRatio, oneRatio));
        TLanes.Store(destination + TLanes.Count, Residues(modulus, right, radix, radixRatio, oneRatio));
    }

    /// <summary>Takes the high halves from [0, 4m) to [0, 2m).</summary>
    [MethodImpl(Inline)]
    private static void Lower(ref WideSum<TLanes, TVector> sum, TVector bound)
    {
        sum.Even = WordModulus<TLanes, TVector>.Below(bound, sum.Even);
        sum.Odd = WordModulus<TLanes, TVector>.Below(bound, sum.Odd);
    }

    // high·2^32 + low by Shoup's method, where the estimate of the quotient is short by less than 2.5.
    [MethodImpl(Inline)]
    private static TVector Residues(
        in WordModulus<TLanes, TVector> modulus,
        in WideSum<TLanes, TVector> sum,
        TVector radix,
        TVector radixRatio,
        TVector oneRatio
    )
    {
        TVector high = sum.High;
        var quotient = new WideSum<TLanes, TVector>(
            TLanes.MultiplyEven(sum.Even, oneRatio),
            TLanes.MultiplyEven(sum.Odd, oneRatio)
        );
        quotient.Add(high, radixRatio);
        return modulus.Reduce(modulus.Remainder(TLanes.Add(TLanes.Multiply(high, radix), sum.Low), quotient));
    }

    /// <summary>α·u + β·v for residues, by Shoup's method with one quotient for both products.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct LinearForm(in Modulus32 m, uint alpha, uint beta)
    {
        private readonly WordModulus<TLanes, TVector> modulus = new(m.Value);
        private readonly TVector alphas = TLanes.Broadcast(alpha);
        private readonly TVector betas = TLanes.Broadcast(beta);
        private readonly TVector alphaRatio = TLanes.Broadcast(m.Ratio(alpha));
        private readonly TVector betaRatio = TLanes.Broadcast(m.Ratio(beta));

        [MethodImpl(Inline)]
        public TVector At(TVector u, TVector v)
        {
            var quotient = WideSum<TLanes, TVector>.Of(u, alphaRatio);
            quotient.Add(v, betaRatio);
            TVector low = TLanes.Add(TLanes.Multiply(u, alphas), TLanes.Multiply(v, betas));
            return modulus.Canonical(modulus.Remainder(low, quotient));
        }
    }

    /// <summary>Barrett's estimate from the top 31 bits of a product, which is short by less than 2.5.</summary>
    private readonly struct Barrett
    {
        private readonly WordModulus<TLanes, TVector> modulus;
        private readonly TVector reciprocal;
        private readonly int shift;

        [MethodImpl(Inline)]
        public Barrett(in Modulus32 m)
        {
            modulus = new(m.Value);
            shift = BitOperations.Log2(m.Value - 1);
            reciprocal = TLanes.Broadcast((uint)m.ScaledReciprocal(shift + 32));
        }

        [MethodImpl(Inline)]
        public TVector MultiplyAdd(uint* a, uint* b, uint* c, nint i)
        {
            TVector u = TLanes.Load(a + i);
            TVector v = TLanes.Load(b + i);
            var quotient = new WideSum<TLanes, TVector>(
                Estimate(u, v),
                Estimate(TLanes.OddToEven(u), TLanes.OddToEven(v))
            );
            TVector product = modulus.Remainder(TLanes.Multiply(u, v), quotient);
            return modulus.Reduce(c == null ? product : TLanes.Add(product, TLanes.Load(c + i)));
        }

        [MethodImpl(Inline)]
        private TVector Estimate(TVector u, TVector v) =>
            TLanes.MultiplyEven(TLanes.ShiftRightWide(TLanes.MultiplyEven(u, v), shift), reciprocal);
    }
}
