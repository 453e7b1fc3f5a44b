using CsCheck;

namespace Cauchy.Trials;

/// <summary>CsCheck's generators on a fixed seed, so that every run sees the same cases.</summary>
internal class Dice(int seed)
{
    private readonly PCG source = new(1, unchecked((ulong)seed * 0x9E3779B97F4A7C15));

    public TValue Draw<TValue>(Gen<TValue> generator) => generator.Generate(source, null, out _);

    public int Between(int low, int high) => Draw(Gen.Int[low, high]);

    public bool OneIn(int count) => Between(1, count) == 1;

    public TValue Pick<TValue>(params ReadOnlySpan<TValue> choices) => choices[Between(0, choices.Length - 1)];

    public BigInteger Natural(int bits)
    {
        byte[] bytes = Draw(Gen.Byte.Array[bits / 8 + 1]);
        BigInteger mask = (BigInteger.One << bits) - 1;
        return new BigInteger(bytes, isUnsigned: true) & mask;
    }

    public BigInteger Integer(int bits) => Natural(bits) * Pick(1, -1);
}
