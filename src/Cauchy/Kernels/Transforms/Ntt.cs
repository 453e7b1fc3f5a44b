using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>A field with roots of unity of power-of-two orders: its loops, and its table, which grows on demand from any thread.</summary>
internal abstract class Ntt<TWord>(Passes<TWord> wide, Passes<TWord> scalar)
    where TWord : unmanaged
{
    private readonly Lock growth = new();
    private volatile RootTable? table;

    public Passes<TWord> Wide { get; } = wide;

    public Passes<TWord> Scalar { get; } = scalar;

    /// <summary>What a pointwise product must be multiplied by to be the true product.</summary>
    public abstract TWord ProductFactor { get; }

    /// <summary>A residue in the form that the loops take as a constant.</summary>
    public abstract TWord Element(ulong residue);

    [MethodImpl(Inline)]
    public Passes<TWord> PassesFor(int length) => length >= 2 * Wide.Width ? Wide : Scalar;

    [MethodImpl(Inline)]
    public RootTable TableFor(int length) => table is { } current && current.Length >= length ? current : Grow(length);

    protected abstract RootTable Build(int count);

    protected virtual RootTable BuildFor(int length) => Build(length / 2);

    private RootTable Grow(int length)
    {
        lock (growth) return table is { } current && current.Length >= length ? current : table = BuildFor(WordMath.CeilingPowerOfTwo(Math.Max(length, 2)));
    }
}

/// <summary>The transform modulo a prime.</summary>
internal abstract class PrimeNtt<TWord>(ulong prime, Passes<TWord> wide, Passes<TWord> scalar) : Ntt<TWord>(wide, scalar)
    where TWord : unmanaged
{
    public Modulus64 Prime { get; } = new(prime);

    /// <summary>1/2^exponent, for a power of two that divides p − 1.</summary>
    public ulong InversePowerOfTwo(int exponent) => Prime.Value - ((Prime.Value - 1) >> exponent);

    /// <summary>What turns a pointwise product, times a power of two, into the true product.</summary>
    public abstract TWord Unscale(int powerOfTwo);

    protected abstract RootTable NewTable(int count);

    protected abstract void Put(Roots roots, int index, ulong residue);

    protected sealed override RootTable BuildFor(int length)
    {
        int width = Wide.Width, count = Math.Max(Math.Min(length, Thresholds.TabledLength), length / width) / 2;
        RootTable table = Build(count);
        if (count == length / 2) return table;
        (table.Length, table.Twists) = (length, NewTable(length / RootTable.Stretch * width));
        FillTwists(table.Twists.Forward, length, isInverse: false);
        FillTwists(table.Twists.Inverse, length, isInverse: true);
        return table;
    }

    /// <summary>The root of the given order that comes from the least non-residue, so that the roots of all orders agree.</summary>
    protected ulong RootOfOrder(int order)
    {
        ulong p = Prime.Value, generator = 2;
        Debug.Assert((p - 1) % (ulong)order == 0);
        while (Prime.Pow(generator, p / 2) == 1) generator++;
        return Prime.Pow(generator, (p - 1) / (ulong)order);
    }

    [MethodImpl(Loop)]
    private void FillTwists(Roots twists, int length, bool isInverse)
    {
        ulong root = Prime.Pow(RootOfOrder(length), isInverse ? (ulong)length - 1 : 1), c = 1;
        for (int i = 0, count = length / RootTable.Stretch; i < count; i++, c = Prime.Multiply(c, root))
        {
            (int first, ulong power) = (BitReversal.Reverse(i, BitOperations.Log2((uint)count)) * Wide.Width, 1);
            for (int lane = 0; lane < Wide.Width; lane++, power = Prime.Multiply(power, c)) Put(twists, first + lane, power);
        }
    }
}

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
            if (entry is not null && entry.TryGetTarget(out WordNtt? known) && known.Prime.Value == prime) return known;
            var created = new WordNtt(prime, width);
            entry = new(created);
            return created;
        }
    }

    public override uint Element(ulong residue) => (uint)residue;

    [MethodImpl(Inline)]
    public override uint Unscale(int powerOfTwo) => modulus.Reduce((1UL << 32) >> BitOperations.Log2((uint)powerOfTwo));

    protected override RootTable NewTable(int count) => new(Prime.Value, count, sizeof(uint), hasCompanions: true);

    protected override void Put(Roots roots, int index, ulong residue) =>
        (((uint*)roots.Values)[index], ((uint*)roots.Companions)[index]) = ((uint)residue, (uint)((residue << 32) / Prime.Value));

    [MethodImpl(Loop)]
    protected override RootTable Build(int count)
    {
        RootTable table = NewTable(count);
        uint* roots = (uint*)table.Forward.Values, quotients = (uint*)table.Forward.Companions;
        uint* inverses = (uint*)table.Inverse.Values, inverseQuotients = (uint*)table.Inverse.Companions;
        uint p = (uint)Prime.Value, negatedInverse = 0 - table.PrimeInverse;
        roots[0] = inverses[0] = 1;
        for (int known = 1; known < count; known *= 2) PassesFor(known).Scale(table, roots, (uint)RootOfOrder(4 * known), roots + known, known);

        // w·2^32 less its residue is an exact multiple of p, so the quotient is a product modulo 2^32.
        PassesFor(count).Scale(table, roots, ProductFactor, quotients, count);
        for (int i = 0; i < count; i++) quotients[i] *= negatedInverse;
        inverseQuotients[0] = quotients[0];

        // Within each octave of the table, the inverses are the negated roots in reverse order.
        for (int octave = 1; octave < count; octave *= 2)
        {
            for (int i = octave, mirror = 2 * octave - 1; mirror >= octave; i++, mirror--)
            {
                (inverses[i], inverseQuotients[i]) = (p - roots[mirror], ~quotients[mirror]);
            }
        }
        return table;
    }

    private static Passes<uint> PassesOf(uint prime, VectorWidth width) => prime < 1 << 30 ? PassesOf<Below2To30>(width) : PassesOf<Below2To31>(width);

    private static Passes<uint> PassesOf<THeadroom>(VectorWidth width)
        where THeadroom : struct, IHeadroom => width switch
        {
            VectorWidth.Bits512 => new Passes<WordField<Words512, Vector512<uint>, THeadroom>, uint, Vector512<uint>>(),
            VectorWidth.Bits256 => new Passes<WordField<Words256, Vector256<uint>, THeadroom>, uint, Vector256<uint>>(),
            VectorWidth.Bits128 => new Passes<WordField<Words128, Vector128<uint>, THeadroom>, uint, Vector128<uint>>(),
            _ => new Passes<WordField<WordsScalar, ulong, THeadroom>, uint, ulong>(),
        };
}

/// <summary>The transform modulo a prime up to <see cref="LargestPrime"/>, on doubles.</summary>
internal sealed unsafe class FloatNtt(ulong prime, VectorWidth width) : PrimeNtt<double>(prime, PassesOf(width), PassesOf(VectorWidth.Scalar))
{
    public const ulong LargestPrime = (1UL << 50) - (1UL << 30) + 1;

    public override double ProductFactor => 1;

    public override double Element(ulong residue) => (long)(residue > Prime.Value / 2 ? residue - Prime.Value : residue);

    public override double Unscale(int powerOfTwo) => Element(InversePowerOfTwo(BitOperations.Log2((uint)powerOfTwo)));

    protected override RootTable NewTable(int count) => new(Prime.Value, count, sizeof(double), hasCompanions: false);

    protected override void Put(Roots roots, int index, ulong residue) => ((double*)roots.Values)[index] = Element(residue);

    [MethodImpl(Loop)]
    protected override RootTable Build(int count)
    {
        RootTable table = NewTable(count);
        double* roots = (double*)table.Forward.Values, inverses = (double*)table.Inverse.Values;
        roots[0] = inverses[0] = 1;
        for (int known = 1; known < count; known *= 2)
        {
            PassesFor(known).Scale(table, roots, Element(RootOfOrder(4 * known)), roots + known, known);
            for (int i = 0; i < known; i++) inverses[known + i] = -roots[2 * known - 1 - i];
        }
        return table;
    }

    private static Passes<double> PassesOf(VectorWidth width) => Processor.ForReals(width) switch
    {
        VectorWidth.Bits512 => new Passes<FloatField<Reals512, Vector512<double>>, double, Vector512<double>>(),
        VectorWidth.Bits256 => new Passes<FloatField<Reals256, Vector256<double>>, double, Vector256<double>>(),
        VectorWidth.Bits128 => new Passes<FloatField<Reals128, Vector128<double>>, double, Vector128<double>>(),
        _ => new Passes<FloatField<RealsScalar, double>, double, double>(),
    };
}
