namespace Cauchy.Kernels;

/// <summary>
/// The loops for moduli up to 2^30, in vectors of words. A word has room for four times such a modulus, so the error of
/// an estimated quotient is made good by two subtractions at most.
/// </summary>
internal sealed unsafe class SmallWordLoops<TLanes, TVector>()
    : WordLoops<TLanes, TVector>(
        PartialVectors<TVector, uint>.AreFast ? Thresholds.ShortestPartial : TLanes.Count,
        2 * TLanes.Count
    )
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
{
    private const int TermsPerReduction = RowSum<TLanes, TVector>.TermsPerReduction;

    [MethodImpl(Loop)]
    public override void Scale(in Modulus32 m, ReadOnlySpan<uint> a, uint factor, Span<uint> destination)
    {
        Debug.Assert(a.Length == destination.Length && a.Length >= Shortest);
        var modulus = new WordModulus<TLanes, TVector>(m.Value);
        TVector w = TLanes.Broadcast(factor);
        TVector ratio = TLanes.Broadcast(m.Ratio(factor));
        fixed (
            uint* x = a,
                z = destination
        )
        {
            nint last = destination.Length - TLanes.Count;
            if (IsPart(last))
            {
                StorePart(z, a.Length, modulus.Canonical(modulus.Times(LoadPart(x, a.Length), w, ratio)));
                return;
            }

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
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Shortest);
        var form = new LinearForm(m, alpha, beta);
        fixed (
            uint* x = a,
                y = b,
                z = destination
        )
        {
            nint last = destination.Length - TLanes.Count;
            if (IsPart(last))
            {
                StorePart(z, a.Length, form.At(LoadPart(x, a.Length), LoadPart(y, a.Length)));
                return;
            }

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
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Shortest);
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
            if (IsPart(last))
            {
                TVector product = barrett.Multiply(LoadPart(x, a.Length), LoadPart(y, a.Length));
                StorePart(z, a.Length, barrett.Add(product, c.IsEmpty ? default : LoadPart(addend, a.Length)));
                return;
            }

            TVector tail = barrett.MultiplyAdd(x, y, addend, last);
            for (nint i = 0; i < last; i += TLanes.Count)
                TLanes.Store(z + i, barrett.MultiplyAdd(x, y, addend, i));
            TLanes.Store(z + last, tail);
        }
    }

    [MethodImpl(Loop)]
    public override void Evaluate(in Modulus32 m, ReadOnlySpan<uint> f, ReadOnlySpan<uint> points, Span<uint> values)
    {
        var modulus = new WordModulus<TLanes, TVector>(m.Value);
        using var scratch = Scratch.Open();
        Span<HornerChain> chains = scratch.Take<HornerChain>((points.Length - 1) / TLanes.Count + 1);
        fixed (
            uint* x = points,
                z = values
        )
        {
            for (int c = 0; c < chains.Length; c++)
                chains[c] = new(m, PartialVectors<TVector, uint>.Load(x, c * TLanes.Count, points.Length), f[^1]);
            for (int i = f.Length - 2; i >= 0; i--)
            {
                TVector coefficient = TLanes.Broadcast(f[i]);
                foreach (ref HornerChain chain in chains)
                    chain.Step(modulus, coefficient);
            }
            for (int c = 0; c < chains.Length; c++)
            {
                TVector residues = modulus.Reduce(chains[c].Values);
                PartialVectors<TVector, uint>.Store(z, c * TLanes.Count, points.Length, residues);
            }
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
        RowSum<TLanes, TVector> left = default;
        RowSum<TLanes, TVector> right = default;
        TVector bound = RowSum<TLanes, TVector>.Bound(m);
        for (uint* weight = (uint*)weights + first; terms > 0; terms -= TermsPerReduction)
        {
            for (uint* end = weight + Math.Min(terms, TermsPerReduction); weight < end; weight++, row += stride)
            {
                TVector factor = TLanes.Broadcast(*weight);
                left.Add(TLanes.Load(row), factor);
                right.Add(TLanes.Load(row + TLanes.Count), factor);
            }
            left.Lower(bound);
            right.Lower(bound);
        }
        TLanes.Store(destination, left.Residues(m));
        TLanes.Store(destination + TLanes.Count, right.Residues(m));
    }

    /// <summary>Whether a span whose last vector would start here is shorter than one.</summary>
    [MethodImpl(Inline)]
    private static bool IsPart(nint last) => PartialVectors<TVector, uint>.AreFast && last < 0;

    [MethodImpl(Inline)]
    private static TVector LoadPart(uint* source, int length) => PartialVectors<TVector, uint>.Load(source, 0, length);

    [MethodImpl(Inline)]
    private static void StorePart(uint* destination, int length, TVector value) =>
        PartialVectors<TVector, uint>.Store(destination, 0, length, value);

    /// <summary>
    /// The values at a vector of points. Their ratios for Shoup's product are short by less than 2, so a value stays
    /// below 4m without any reduction.
    /// </summary>
    private struct HornerChain
    {
        private readonly TVector points;
        private readonly TVector evenRatios;
        private readonly TVector oddRatios;

        [MethodImpl(Inline)]
        public HornerChain(in Modulus32 m, TVector points, uint lead)
        {
            this.points = points;
            Values = TLanes.Broadcast(lead);
            TVector whole = TLanes.Multiply(points, TLanes.Broadcast((uint)m.ScaledReciprocal(32)));
            var fractional = WideSum<TLanes, TVector>.Of(points, TLanes.Broadcast((uint)m.ScaledReciprocal(64)));
            evenRatios = TLanes.Add(whole, fractional.High);
            oddRatios = TLanes.OddToEven(evenRatios);
        }

        public TVector Values { get; private set; }

        [MethodImpl(Inline)]
        public void Step(in WordModulus<TLanes, TVector> modulus, TVector coefficient)
        {
            var quotient = new WideSum<TLanes, TVector>(
                TLanes.MultiplyEven(Values, evenRatios),
                TLanes.MultiplyEven(TLanes.OddToEven(Values), oddRatios)
            );
            Values = modulus.Remainder(TLanes.Add(TLanes.Multiply(Values, points), coefficient), quotient);
        }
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
        public TVector MultiplyAdd(uint* a, uint* b, uint* c, nint i) =>
            Add(Multiply(TLanes.Load(a + i), TLanes.Load(b + i)), c == null ? default : TLanes.Load(c + i));

        /// <summary>Reduces the sum of a product and a residue.</summary>
        [MethodImpl(Inline)]
        public TVector Add(TVector product, TVector residue) => modulus.Reduce(TLanes.Add(product, residue));

        /// <summary>In [0, 3m).</summary>
        [MethodImpl(Inline)]
        public TVector Multiply(TVector u, TVector v)
        {
            var quotient = new WideSum<TLanes, TVector>(
                Estimate(u, v),
                Estimate(TLanes.OddToEven(u), TLanes.OddToEven(v))
            );
            return modulus.Remainder(TLanes.Multiply(u, v), quotient);
        }

        [MethodImpl(Inline)]
        private TVector Estimate(TVector u, TVector v) =>
            TLanes.MultiplyEven(TLanes.ShiftRightWide(TLanes.MultiplyEven(u, v), shift), reciprocal);
    }
}
