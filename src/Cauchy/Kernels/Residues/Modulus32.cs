namespace Cauchy.Kernels;

/// <summary>
/// Scalar arithmetic modulo any 2 ≤ m &lt; 2^32, by Barrett's reduction, with the constants of the vector loops.
/// </summary>
internal readonly struct Modulus32(uint value)
{
    private readonly ulong wordReciprocal = ulong.MaxValue / value;

    public uint Value { get; } = value;

    public double Reciprocal { get; } = 1.0 / value;

    [MethodImpl(Inline)]
    public uint Add(uint a, uint b) => Lift((long)a + b - Value);

    [MethodImpl(Inline)]
    public uint Subtract(uint a, uint b) => Lift((long)a - b);

    [MethodImpl(Inline)]
    public uint Multiply(uint a, uint b) => Reduce((ulong)a * b);

    [MethodImpl(Inline)]
    public uint Reduce(ulong x)
    {
        ulong quotient = Modulus64.High(x, wordReciprocal);
        return Lift((long)(x - quotient * Value) - Value);
    }

    /// <summary>⌊w·2^32/m⌋ for a residue w, which Shoup's product by w needs.</summary>
    [MethodImpl(Inline)]
    public uint Ratio(uint w)
    {
        ulong shifted = (ulong)w << 32;
        ulong quotient = Modulus64.High(shifted, wordReciprocal);
        return (uint)(quotient + WordMath.Bit(shifted - quotient * Value >= Value));
    }

    /// <summary>⌊(2^bits − ε)/m⌋.</summary>
    [MethodImpl(Inline)]
    public ulong ScaledReciprocal(int bits) => wordReciprocal >> (64 - bits);

    /// <summary>Whether 64 bits hold this many products, and a residue besides.</summary>
    [MethodImpl(Inline)]
    public bool FitsWord(int products) => (ulong)(uint)products * Value <= wordReciprocal;

    [MethodImpl(Inline)]
    private uint Lift(long x) => (uint)(x + (Value & (x >> 63)));
}
