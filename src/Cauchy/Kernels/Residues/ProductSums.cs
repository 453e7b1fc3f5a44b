namespace Cauchy.Kernels;

/// <summary>A sum of products of residues, which is reduced only once. The default value is zero.</summary>
internal interface IProductSum<TWord, TModulus>
    where TModulus : struct
{
    /// <summary>Starts a sum that is still zero from a residue.</summary>
    void StartFrom(TWord a);

    void Add(TWord a, TWord b);

    TWord Reduce(in TModulus m);
}

/// <summary>In one word, for as many products as <see cref="Modulus32.FitsWord"/> allows.</summary>
internal struct NarrowSum : IProductSum<uint, Modulus32>
{
    private ulong sum;

    [MethodImpl(Inline)]
    public void StartFrom(uint a) => sum = a;

    [MethodImpl(Inline)]
    public void Add(uint a, uint b) => sum += (ulong)a * b;

    [MethodImpl(Inline)]
    public readonly uint Reduce(in Modulus32 m) => m.Reduce(sum);
}

/// <summary>The sum of the high halves, and the whole sum modulo 2^64, together give a sum of any length.</summary>
internal struct CarriedSum(ulong wrapped, ulong highs) : IProductSum<uint, Modulus32>
{
    [MethodImpl(Inline)]
    public void StartFrom(uint a) => wrapped = a;

    [MethodImpl(Inline)]
    public void Add(uint a, uint b)
    {
        ulong product = (ulong)a * b;
        wrapped += product;
        highs += product >> 32;
    }

    [MethodImpl(Inline)]
    public readonly uint Reduce(in Modulus32 m)
    {
        ulong high = highs + ((wrapped - (highs << 32)) >> 32);
        return m.Reduce((ulong)m.Reduce(high) << 32 | (uint)wrapped);
    }
}

/// <summary>Products of 64-bit residues, in three words.</summary>
internal struct TripleSum : IProductSum<ulong, Modulus64>
{
    private ulong low;
    private ulong high;
    private ulong top;

    [MethodImpl(Inline)]
    public void StartFrom(ulong a) => low = a;

    [MethodImpl(Inline)]
    public void Add(ulong a, ulong b)
    {
        ulong product = a * b;
        low += product;
        ulong carried = Modulus64.High(a, b) + WordMath.Bit(low < product);
        high += carried;
        top += WordMath.Bit(high < carried);
    }

    [MethodImpl(Inline)]
    public readonly ulong Reduce(in Modulus64 m) =>
        m.Reduce(top == 0 && high < m.Value ? high : m.Reduce(top, high), low);
}
