namespace Cauchy.Kernels;

/// <summary>Scalar arithmetic modulo any 2 ≤ m &lt; 2^32, by Barrett's reduction, with the constants of the vector loops.</summary>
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
    public uint Reduce(ulong x) => Lift((long)(x - Modulus64.High(x, wordReciprocal) * Value) - Value);

    [MethodImpl(Inline)]
    private uint Lift(long x) => (uint)(x + (Value & (x >> 63)));
}
