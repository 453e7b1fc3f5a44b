namespace Cauchy.Rings;

/// <summary>A polynomial modulo 2, with 64 coefficients in a word and no trailing zero word.</summary>
[method: MethodImpl(Inline)]
internal sealed class PackedBits(ulong[] words) : Packed<uint>(BitSpans.Length(words))
{
    private readonly ulong[] words = words;

    public override int Valuation
    {
        get
        {
            int first = words.AsSpan().IndexOfAnyExcept(0UL);
            return first < 0 ? 0 : 64 * first + BitOperations.TrailingZeroCount(words[first]);
        }
    }

    public override uint this[int index] => (uint)(words[index >> 6] >> index) & 1;

    /// <summary>The words of a value modulo 2, which must not be changed.</summary>
    [MethodImpl(Inline)]
    public static ulong[] Of(Packed<uint> value) => ((PackedBits)value).words;

    public override void CopyTo(Ring<uint> ring, Span<uint> destination) => BitSpans.Unpack(words, 0, destination);

    public override Packed<uint> Slice(Ring<uint> ring, int start, int length) =>
        new PackedBits(BitPoly.Slice(words, start, length));

    public override Packed<uint> Shift(Ring<uint> ring, int count) =>
        Length == 0 ? this : new PackedBits(BitPoly.Slice(words, -count, Length + count));

    public override bool Matches(Ring<uint> ring, Packed<uint> other) => words.AsSpan().SequenceEqual(Of(other));

    public override Packed<uint> Negate(Ring<uint> ring) => this;

    public override Packed<uint> Add(Ring<uint> ring, Packed<uint> other, bool subtract) =>
        new PackedBits(BitPoly.Add(words, Of(other)));

    public override Packed<uint> Multiply(Ring<uint> ring, Packed<uint> other, int length) =>
        new PackedBits(BitPoly.Multiply(((BitRing)ring).Multiplier, words, Of(other), length));

    public override Packed<uint> Scale(Ring<uint> ring, uint factor) => factor == 1 ? this : new PackedBits([]);

    public override Packed<uint>? Divide(Ring<uint> ring, uint divisor) => divisor == 1 ? this : null;

    public override Packed<uint> Derivative(Ring<uint> ring) => new PackedBits(BitPoly.Derivative(words));
}
