using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>A <see cref="BitDivisor"/> that is kept, and lent the threads and the token of each call.</summary>
internal sealed class BitModulus(BitDivisor divisor) : PackedModulus<uint>
{
    public override Packed<uint> Reduce(Ring<uint> ring, Packed<uint> a) =>
        a.Length <= divisor.Degree ? a : new PackedBits(On(ring).Remainder(PackedBits.Of(a)));

    public override Packed<uint> Multiply(Ring<uint> ring, Packed<uint> a, Packed<uint> b) =>
        new PackedBits(On(ring).Multiply(PackedBits.Of(Reduce(ring, a)), PackedBits.Of(Reduce(ring, b))));

    private BitDivisor On(Ring<uint> ring) => divisor with { Multiplier = ring.BitProducts!.Value };
}
