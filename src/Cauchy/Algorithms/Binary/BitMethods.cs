using Cauchy.Rings;
using static Cauchy.Kernels.BitPoly;

namespace Cauchy.Algorithms;

/// <summary>
/// The integers modulo 2, on words of 64 coefficients. Values are kept so, and the arrays of other algorithms are
/// packed on the way in.
/// </summary>
internal sealed class BitMethods(Ring<uint> ring, BitMultiplier multiplier) : Methods<uint>(ring)
{
    public override (Packed<uint> Quotient, Packed<uint> Remainder)? DivRem(Packed<uint> a, Packed<uint> b)
    {
        if (b.Length == 0)
            return null;
        (ulong[] quotient, ulong[] remainder) = BitDivisor.DivRem(multiplier, PackedBits.Of(a), PackedBits.Of(b));
        return (new PackedBits(quotient), new PackedBits(remainder));
    }

    public override bool? Divides(Packed<uint> a, Packed<uint> b, out Packed<uint>? quotient)
    {
        (Packed<uint> Quotient, Packed<uint> Remainder)? parts = DivRem(a, b);
        quotient = parts?.Remainder.Length == 0 ? parts.Value.Quotient : null;
        return parts is null ? null : quotient is not null;
    }

    public override Packed<uint> Gcd(Packed<uint> a, Packed<uint> b) =>
        new PackedBits(BitEuclid.Gcd(multiplier, PackedBits.Of(a), PackedBits.Of(b)));

    public override uint[] Gcd(uint[] a, uint[] b) => Unpack(BitEuclid.Gcd(multiplier, Pack(a), Pack(b)));

    public override (uint[] Gcd, uint[] S, uint[] T) ExtendedGcd(uint[] a, uint[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return base.ExtendedGcd(a, b);
        (ulong[] gcd, ulong[] s, ulong[] t) = BitEuclid.Extended(multiplier, Pack(a), Pack(b));
        return (Unpack(gcd), Unpack(s), Unpack(t));
    }

    public override Packed<uint>? InverseMod(Packed<uint> a, Packed<uint> m)
    {
        if (m.Length < 2)
            return null;
        ulong[] reduced = BitDivisor.DivRem(multiplier, PackedBits.Of(a), PackedBits.Of(m)).Remainder;
        return reduced.Length > 0 && BitEuclid.Extended(multiplier, reduced, PackedBits.Of(m)) is ([1], var inverse, _)
            ? new PackedBits(inverse)
            : null;
    }

    public override PackedModulus<uint>? PrepareModulus(Packed<uint> m) =>
        m.Length < 2 ? null : new BitModulus(new BitDivisor(multiplier, PackedBits.Of(m)));

    public override uint[] PowMod(uint[] a, BigInteger exponent, Reducer<uint> modulus) =>
        modulus.Degree == 0 ? [] : Unpack(new BitDivisor(multiplier, Pack(modulus.Modulus)).Pow(Pack(a), exponent));

    public override uint[] MinimalPolynomial(uint[] terms) =>
        Unpack(BitEuclid.MinimalPolynomial(multiplier, Pack(terms), terms.Length));

    // x^index modulo the characteristic polynomial says which of the first terms add up to the far one.
    public override uint FarTerm(uint[] numerator, uint[] denominator, BigInteger index)
    {
        int order = numerator.Length;
        if (order == 0)
            return 0;
        ulong[] below = Pack(denominator);
        ulong[] first = BitSeries.Divide(multiplier, Pack(numerator), below, order);
        ulong[] weights = new BitDivisor(multiplier, Reverse(below, order + 1)).Pow([0b10], index);
        return Parity(first.Zip(weights, (terms, mask) => terms & mask));
    }

    public override Packed<uint> TaylorShift(Packed<uint> f, uint offset) =>
        offset == 0 ? f : new PackedBits(ShiftByOne(PackedBits.Of(f)));

    public override bool TryEvaluate(Packed<uint> f, uint point, out uint value)
    {
        ulong[] words = PackedBits.Of(f);
        value = point == 0 ? (uint)words.FirstOrDefault() & 1 : Parity(words);
        return true;
    }

    public override Packed<uint> Pow(Packed<uint> f, BigInteger exponent, int n) =>
        new PackedBits(BitSeries.Pow(multiplier, PackedBits.Of(f), exponent, n));

    public override Packed<uint> DivideSeries(Packed<uint> a, Packed<uint> b, int n) =>
        new PackedBits(BitSeries.Divide(multiplier, PackedBits.Of(a), PackedBits.Of(b), n));

    public override void DivideLongSeries(ReadOnlySpan<uint> a, ReadOnlySpan<uint> b, Span<uint> quotient)
    {
        ulong[] words = BitSeries.Divide(multiplier, Pack(a), Pack(b), quotient.Length);
        int length = BitSpans.Length(words);
        BitSpans.Unpack(words, 0, quotient[..length]);
        quotient[length..].Clear();
    }

    public override bool IsIrreducible(uint[] f) => f.Length > 1 && new BitFactoring(multiplier).IsIrreducible(Pack(f));

    protected override uint ResultantOfNonconstants(uint[] a, uint[] b) => Gcd(a, b).Length == 1 ? 1U : 0U;

    protected override (uint Unit, List<Factor<uint>> Factors) FindFactors(uint[] f, bool completely)
    {
        List<Factor<uint>> parts = base.FindFactors(f, completely: false).Factors;
        var factoring = new BitFactoring(multiplier);
        return (
            1,
            completely ? SquareFree.Refine(parts, part => factoring.Factor(Pack(part)).ConvertAll(Unpack)) : parts
        );
    }

    private static uint Parity(IEnumerable<ulong> words) =>
        (uint)BitOperations.PopCount(words.Aggregate(0UL, (sum, word) => sum ^ word)) & 1;
}
