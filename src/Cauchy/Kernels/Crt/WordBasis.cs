namespace Cauchy.Kernels;

/// <summary>
/// The bases of 30-bit primes in words, for moduli of one or two words. A vector holds twice as many of them as of
/// doubles, which outweighs their smaller size, but there are few with long transforms.
/// </summary>
internal static class WordBasis
{
    public const int MostPrimes = 6;

    /// <summary>The longest transform that all the primes have.</summary>
    public const int LongestTransform = 1 << 23;

    private static readonly PrimeBasis<uint>?[] Known = new PrimeBasis<uint>?[4 * (MostPrimes + 1)];

    /// <summary>The largest primes below 2^30 that are 1 modulo 2^23.</summary>
    private static ReadOnlySpan<uint> Primes => [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];

    /// <summary>
    /// How many primes recover an integer of either sign up to <paramref name="largest"/>; more than
    /// <see cref="MostPrimes"/> if they cannot.
    /// </summary>
    public static int CountFor(double largest)
    {
        double reach = 0.499;
        for (int i = 0; i < MostPrimes; i++)
        {
            reach *= Primes[i];
            if (largest < reach)
                return i + 1;
        }
        return MostPrimes + 1;
    }

    public static PrimeBasis<uint> Of(int count, VectorWidth width) =>
        Known[4 * count + (int)width] ??= Create(count, width);

    private static PrimeBasis<uint> Create(int count, VectorWidth width)
    {
        var primes = new PrimeNtt<uint>[count];
        for (int i = 0; i < count; i++)
            primes[i] = WordNtt.Shared(Primes[i], width);
        return new PrimeBasis<uint>(primes, width);
    }
}
