using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>The transform modulo a prime below 2^31, on 32-bit words.</summary>
internal sealed unsafe class WordNtt : PrimeNtt<uint>
{
    private static readonly WeakReference<WordNtt>?[] Recent = new WeakReference<WordNtt>?[61];
    private readonly Modulus32 modulus;
    private readonly WordPasses wideWords;
    private readonly WordPasses scalarWords;

    public WordNtt(uint prime, VectorWidth width)
        : this(prime, LoopsOf(prime, width), LoopsOf(prime, VectorWidth.Scalar)) { }

    private WordNtt(uint prime, Loops wide, Loops scalar)
        : base(prime, (uint)((1UL << 32) % prime), wide.Passes, scalar.Passes)
    {
        modulus = new Modulus32(prime);
        wideWords = wide.Words;
        scalarWords = scalar.Words;
        LongestTransform = 1 << BitOperations.TrailingZeroCount(prime - 1);
    }

    public override ulong ProductResidue => ProductFactor;

    /// <summary>The longest transform down to single values.</summary>
    public int LongestTransform { get; }

    /// <summary>Rings of one prime share a table while any of them is in use.</summary>
    public static WordNtt Shared(uint prime, VectorWidth width)
    {
        lock (Recent)
        {
            ref WeakReference<WordNtt>? entry = ref Recent[(prime + (uint)width) % Recent.Length];
            if (entry is not null && entry.TryGetTarget(out WordNtt? known) && known.Prime.Value == prime)
                return known;
            var created = new WordNtt(prime, width);
            entry = new(created);
            return created;
        }
    }

    /// <summary>How many times longer a whole product may be than the longest transform.</summary>
    public static int ReachOf(VectorWidth width) => width == VectorWidth.Scalar ? 1 : 2 << (int)width;

    // Above 2^30 the sums of products must be reduced so often that only the reach is gained.
    public override IVectorProducts<uint>? VectorProductsFor(int length)
    {
        bool pays = Prime.Value < 1 << 30 || length > LongestTransform;
        return pays && Wide.Width > 1 && length >= 2 * Wide.Width ? wideWords : null;
    }

    /// <summary>Writes reduced multiples of an outcome's points, which begin at the pointer.</summary>
    [MethodImpl(Inline)]
    public void Finish(uint* plane, in Outcome outcome, uint factor, uint* destination, int count)
    {
        WordPasses words = count >= Wide.Width ? wideWords : scalarWords;
        if (outcome.Sign == 0)
            Scale(plane, factor, destination, count);
        else
            words.Merge(modulus, plane, plane + outcome.Half, outcome.Sign < 0, factor, destination, count);
    }

    /// <summary>
    /// Writes reduced multiples of one or more words of any size, which must not overlap their destination.
    /// </summary>
    public void Scale(uint* source, uint factor, uint* destination, int count) =>
        PassesFor(2 * count).Scale(TableFor(2), source, factor, destination, count);

    public override uint Element(ulong residue) => (uint)residue;

    [MethodImpl(Inline)]
    public override uint Unscale(int powerOfTwo) => modulus.Reduce((1UL << 32) >> BitOperations.Log2((uint)powerOfTwo));

    protected override RootTable NewTable(int count) => new(Prime.Value, count, sizeof(uint), hasCompanions: true);

    protected override void Put(Roots roots, int index, ulong residue)
    {
        ((uint*)roots.Values)[index] = (uint)residue;
        ((uint*)roots.Companions)[index] = (uint)((residue << 32) / Prime.Value);
    }

    [MethodImpl(Loop)]
    protected override RootTable Build(int count)
    {
        RootTable table = NewTable(count);
        uint* roots = (uint*)table.Forward.Values;
        uint* quotients = (uint*)table.Forward.Companions;
        uint* inverses = (uint*)table.Inverse.Values;
        uint* inverseQuotients = (uint*)table.Inverse.Companions;
        uint p = (uint)Prime.Value;
        uint negatedInverse = 0 - table.PrimeInverse;
        roots[0] = 1;
        inverses[0] = 1;
        for (int known = 1; known < count; known *= 2)
        {
            uint step = (uint)RootOfOrder(4 * known);
            PassesFor(known).Scale(table, roots, step, roots + known, known);
        }

        // w·2^32 less its residue is an exact multiple of p, so the quotient is a product modulo 2^32.
        PassesFor(count).Scale(table, roots, ProductFactor, quotients, count);
        for (int i = 0; i < count; i++)
            quotients[i] *= negatedInverse;
        inverseQuotients[0] = quotients[0];

        // Within each octave of the table, the inverses are the negated roots in reverse order.
        for (int octave = 1; octave < count; octave *= 2)
        {
            for (int i = octave, mirror = 2 * octave - 1; mirror >= octave; i++, mirror--)
            {
                inverses[i] = p - roots[mirror];
                inverseQuotients[i] = ~quotients[mirror];
            }
        }
        return table;
    }

    private static Loops LoopsOf(uint prime, VectorWidth width) =>
        prime < 1 << 30 ? LoopsOf<Below2To30>(width) : LoopsOf<Below2To31>(width);

    private static Loops LoopsOf<THeadroom>(VectorWidth width)
        where THeadroom : struct, IHeadroom =>
        width switch
        {
            VectorWidth.Bits512 => LoopsOf<Words512, Vector512<uint>, THeadroom>(),
            VectorWidth.Bits256 => LoopsOf<Words256, Vector256<uint>, THeadroom>(),
            VectorWidth.Bits128 => LoopsOf<Words128, Vector128<uint>, THeadroom>(),
            _ => LoopsOf<WordsScalar, ulong, THeadroom>(),
        };

    private static Loops LoopsOf<TLanes, TVector, THeadroom>()
        where TLanes : struct, IWordLanes<TVector>
        where TVector : unmanaged
        where THeadroom : struct, IHeadroom =>
        new(
            new Passes<WordField<TLanes, TVector, THeadroom>, uint, TVector>(),
            new WordPasses<TLanes, TVector, THeadroom>()
        );

    private readonly record struct Loops(Passes<uint> Passes, WordPasses Words);
}
