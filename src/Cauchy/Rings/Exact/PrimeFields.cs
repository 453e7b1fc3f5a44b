namespace Cauchy.Rings;

/// <summary>
/// The fields modulo the <see cref="WordPrimes"/>, each on one thread. The first ones keep their tables.
/// </summary>
internal static class PrimeFields
{
    private const int MostKept = 2048;

    private static readonly Ring<uint>?[] Kept = new Ring<uint>?[MostKept];

    [MethodImpl(Inline)]
    public static Ring<uint> At(int index) => index < MostKept ? Kept[index] ??= Create(index) : Create(index);

    private static Ring<uint> Create(int index) => Ring.Mod32(WordPrimes.Range(index, 1)[0]).WithThreads(1);
}
