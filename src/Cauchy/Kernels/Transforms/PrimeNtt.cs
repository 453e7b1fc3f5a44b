namespace Cauchy.Kernels;

/// <summary>The transform modulo a prime.</summary>
internal abstract class PrimeNtt<TWord>(ulong prime, TWord productFactor, Passes<TWord> wide, Passes<TWord> scalar)
    : Ntt<TWord>(wide, scalar)
    where TWord : unmanaged
{
    public Modulus64 Prime { get; } = new(prime);

    /// <summary>What a pointwise product must be multiplied by to be the true product.</summary>
    public TWord ProductFactor { get; } = productFactor;

    /// <summary><see cref="ProductFactor"/> as a residue.</summary>
    public abstract ulong ProductResidue { get; }

    /// <summary>Ends the transforms of a whole product at one vector. If null, they go on to single values.</summary>
    public virtual IVectorProducts<TWord>? VectorProductsFor(int length) => null;

    /// <summary>1/2^exponent, for a power of two that divides p − 1.</summary>
    public ulong InversePowerOfTwo(int exponent) => Prime.Value - ((Prime.Value - 1) >> exponent);

    /// <summary>What turns a pointwise product, times a power of two, into the true product.</summary>
    public abstract TWord Unscale(int powerOfTwo);

    protected abstract RootTable NewTable(int count);

    protected abstract void Put(Roots roots, int index, ulong residue);

    protected sealed override int RootsFor(int length) =>
        Math.Max(Math.Min(length, Thresholds.TabledLength), length / Wide.Width) / 2;

    protected sealed override RootTable Build(int count, int length)
    {
        RootTable table = Build(count);
        if (table.Length >= length)
            return table;
        table.Length = length;
        table.Twists = NewTable(length / RootTable.Stretch * Wide.Width);
        FillTwists(table.Twists.Forward, length, isInverse: false);
        FillTwists(table.Twists.Inverse, length, isInverse: true);
        return table;
    }

    /// <summary>
    /// The root of the given order that comes from the least non-residue, so that the roots of all orders agree.
    /// </summary>
    protected ulong RootOfOrder(int order)
    {
        ulong p = Prime.Value;
        ulong generator = 2;
        Debug.Assert((p - 1) % (ulong)order == 0);
        while (Prime.Pow(generator, p / 2) == 1)
            generator++;
        return Prime.Pow(generator, (p - 1) / (ulong)order);
    }

    [MethodImpl(Loop)]
    private void FillTwists(Roots twists, int length, bool isInverse)
    {
        ulong root = Prime.Pow(RootOfOrder(length), isInverse ? (ulong)length - 1 : 1);
        int stretches = length / RootTable.Stretch;
        int bits = BitOperations.Log2((uint)stretches);
        ulong twist = 1;
        for (int i = 0; i < stretches; i++)
        {
            int first = BitReversal.Reverse(i, bits) * Wide.Width;
            ulong power = 1;
            for (int lane = 0; lane < Wide.Width; lane++)
            {
                Put(twists, first + lane, power);
                power = Prime.Multiply(power, twist);
            }
            twist = Prime.Multiply(twist, root);
        }
    }
}
