using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>The transform modulo a prime below 2^31, on 32-bit words.</summary>
internal sealed unsafe class WordNtt(uint prime, VectorWidth width)
    : PrimeNtt<uint>(prime, PassesOf(prime, width), PassesOf(prime, VectorWidth.Scalar))
{
    private static readonly WeakReference<WordNtt>?[] Recent = new WeakReference<WordNtt>?[61];
    private readonly Modulus32 modulus = new(prime);

    public override uint ProductFactor { get; } = (uint)((1UL << 32) % prime);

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

    private static Passes<uint> PassesOf(uint prime, VectorWidth width) =>
        prime < 1 << 30 ? PassesOf<Below2To30>(width) : PassesOf<Below2To31>(width);

    private static Passes<uint> PassesOf<THeadroom>(VectorWidth width)
        where THeadroom : struct, IHeadroom =>
        width switch
        {
            VectorWidth.Bits512 => new Passes<WordField<Words512, Vector512<uint>, THeadroom>, uint, Vector512<uint>>(),
            VectorWidth.Bits256 => new Passes<WordField<Words256, Vector256<uint>, THeadroom>, uint, Vector256<uint>>(),
            VectorWidth.Bits128 => new Passes<WordField<Words128, Vector128<uint>, THeadroom>, uint, Vector128<uint>>(),
            _ => new Passes<WordField<WordsScalar, ulong, THeadroom>, uint, ulong>(),
        };
}
