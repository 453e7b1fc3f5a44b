namespace Cauchy.Rings;

/// <summary>
/// What the rings of residues share: facts about the modulus, and engines by the Chinese remainder theorem.
/// </summary>
internal abstract class ResidueRing<T, TArithmetic>(
    BigInteger modulus,
    TArithmetic arithmetic,
    T zero,
    T one,
    Thresholds thresholds,
    VectorWidth width
) : ElementwiseRing<T, TArithmetic>(arithmetic, zero, one, thresholds, width), IResidues<T>, IFiniteField<T>
    where TArithmetic : struct, IArithmetic<T>
{
    // Shared by the copies of a ring, and filled on demand; a race only repeats work.
    private readonly Facts facts = new();
    private readonly double largestProduct = Math.Pow((double)(modulus - 1), 2);

    public sealed override BigInteger Modulus { get; } = modulus;

    private bool IsPrimeField
    {
        get
        {
            if (facts.Primality == 0)
                facts.Primality = IsModulusPrime() ? 1 : -1;
            return facts.Primality > 0;
        }
    }

    internal sealed override IResidues<T> Residues => this;

    internal sealed override IFiniteField<T>? FiniteField => IsPrimeField ? this : null;

    BigInteger IFiniteField<T>.Order => Modulus;

    T IFiniteField<T>.ElementAt(BigInteger index) => FromInteger(index);

    BigInteger? IFiniteField<T>.CountOfOnes(T a) => ToInteger(a);

    T IFiniteField<T>.FrobeniusRoot(T a) => a;

    public virtual Ring<FourLimbs>? InLimbs => null;

    protected int Bits { get; } = (int)(modulus - 1).GetBitLength();

    public abstract BigInteger ToInteger(T a);

    internal sealed override void Divide(ReadOnlySpan<T> a, T divisor, Span<T> destination) =>
        Scale(a, Invert(divisor), destination);

    internal sealed override int FirstNonUnit(int limit) =>
        Math.Min(limit <= facts.KnownUnits ? limit : CountUnits(limit), limit) + 1;

    internal sealed override IndexTable<T>? IndexTableFor(int count) =>
        facts.Indices is { } table && count <= table.Indices.Length ? table : GrowIndexTable(count);

    internal override TransformEngine<T>? EngineFor(int length, long terms) =>
        ChooseEngine(length, terms, fitsWords: length <= WordBasis.LongestTransform);

    internal override TransformEngine<T>? ProductEngineFor(int length, long terms) =>
        ChooseEngine(length, terms, fitsWords: length <= WordBasis.LongestTransform * WordNtt.ReachOf(Width));

    internal sealed override void ExpectLongTransforms()
    {
        if (Bits is > 1 and <= 64)
            Rehearsal<T>.StartOnce(this);
    }

    // Doubling the run each time turns the count into bulk additions.
    internal sealed override void Count(T first, Span<T> destination)
    {
        base.Count(first, destination[..Math.Min(destination.Length, 32)]);
        for (int known = 32; known < destination.Length; known *= 2)
        {
            Span<T> next = destination.Slice(known, Math.Min(known, destination.Length - known));
            next.Fill(FromInteger(known));
            Add(destination[..next.Length], next, next);
        }
    }

    protected abstract TransformEngine<T> CreateEngine<TWord>(PrimeBasis<TWord> basis)
        where TWord : unmanaged;

    private protected override void LongProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination) =>
        new ProductPlan<T>(this).Multiply(a, b, start, destination);

    /// <summary>How many of 1, 2, ... are units, counted at least as far as the limit.</summary>
    /// <summary>Rings of words need no test on big numbers, which keeps those out of a bundle.</summary>
    private protected virtual bool IsModulusPrime() => Modulus <= ulong.MaxValue && WordMath.IsPrime((ulong)Modulus);

    private int CountUnits(int limit)
    {
        int known = facts.KnownUnits;
        if (Bits <= 64 && IsPrimeField)
            return facts.KnownUnits = (int)BigInteger.Min(Modulus - 1, int.MaxValue);
        while (known < limit && !(Modulus % (known + 1)).IsZero)
            known++;
        return facts.KnownUnits = known;
    }

    /// <summary>The table doubles, so a ring that serves one short call pays little for it.</summary>
    private IndexTable<T>? GrowIndexTable(int count)
    {
        if (Bits > 64 || count > Thresholds.TabledIndices)
            return null;
        int length = FirstNonUnit(WordMath.CeilingPowerOfTwo(count) - 1);
        return length < count ? null : facts.Indices = new(this, length);
    }

    /// <summary>The longest transform that the modulus's own roots of unity allow.</summary>
    private int OwnTransformLength =>
        IsPrimeField ? 1 << Math.Min(30, BitOperations.TrailingZeroCount((ulong)Modulus - 1)) : 0;

    /// <summary>The modulus's own transform in doubles costs as much as two primes in words.</summary>
    private TransformEngine<T>? ChooseEngine(int length, long terms, bool fitsWords)
    {
        int words = fitsWords && Bits <= 64 ? WordBasis.CountFor(largestProduct * terms) : int.MaxValue;
        if (words > 2 && Bits < 50 && length <= OwnTransformLength)
            return facts.Engines[0] ??= CreateEngine(PrimeBasis.OfPrime((ulong)Modulus, Width));
        if (words <= WordBasis.MostPrimes)
            return facts.WordEngines[words] ??= CreateEngine(WordBasis.Of(words, Width));
        int count = PrimeBasis.CountFor(2L * Bits, terms);
        return count > PrimeBasis.MostPrimes
            ? null
            : facts.Engines[count] ??= CreateEngine(PrimeBasis.Of(count, Width));
    }

    private sealed class Facts
    {
        public TransformEngine<T>?[] WordEngines { get; } = new TransformEngine<T>?[WordBasis.MostPrimes + 1];

        public TransformEngine<T>?[] Engines { get; } = new TransformEngine<T>?[PrimeBasis.MostPrimes + 1];

        public IndexTable<T>? Indices { get; set; }

        public int Primality { get; set; }

        public int KnownUnits { get; set; } = 1;
    }
}
