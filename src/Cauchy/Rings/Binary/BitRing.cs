namespace Cauchy.Rings;

/// <summary>The integers modulo 2. Values keep 64 coefficients in a word, and products are carry-less.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class BitRing : Mod32Ring<uint>
{
    private readonly CarrylessLoops carryless;

    public BitRing(VectorWidth width)
        : base(2, width)
    {
        carryless = CarrylessLoops.For(width);
        Packs = true;
    }

    public BitMultiplier Multiplier => new(carryless, Execution);

    internal override BitMultiplier? BitProducts => Multiplier;

    internal override Packed<uint> Pack(uint[] coefficients) => new PackedBits(BitPoly.Pack(coefficients));

    // A whole product of words is faster than any reuse of spectra that have a word for each coefficient.
    internal override TransformEngine<uint>? EngineFor(int length, long terms) => null;

    private protected override void TrimmedProduct(
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination
    )
    {
        using var scratch = Scratch.Open();
        Span<ulong> left = Pack(scratch, a);
        Span<ulong> right = a == b ? left : Pack(scratch, b);
        Span<ulong> product = scratch.Take<ulong>(BitSpans.WordsFor(start % 64 + destination.Length));
        CheckCancellation();
        Multiplier.Multiply(left, right, start / 64, product);
        BitSpans.Unpack(product, start % 64, destination);
    }

    private static Span<ulong> Pack(in Scratch scratch, ReadOnlySpan<uint> coefficients)
    {
        Span<ulong> words = scratch.Take<ulong>(BitSpans.WordsFor(coefficients.Length));
        BitSpans.Pack(coefficients, words);
        return words;
    }
}
