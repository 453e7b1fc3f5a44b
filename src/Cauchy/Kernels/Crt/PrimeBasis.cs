using System.Collections.Concurrent;

namespace Cauchy.Kernels;

/// <summary>The bases of 50-bit primes in doubles, which serve every length and numbers of many words.</summary>
internal static class PrimeBasis
{
    /// <summary>The size of the digits into which coefficients are cut.</summary>
    public const int DigitBits = 48;

    /// <summary>Past this many primes, the quadratic conversions cost more than splitting the coefficients.</summary>
    public const int MostPrimes = 24;

    private const int Twos = 30;

    private static readonly ConcurrentDictionary<int, PrimeBasis<double>> Known = new();
    private static readonly List<FloatNtt>?[] Sequences = new List<FloatNtt>?[(int)VectorWidth.Bits512 + 1];

    /// <summary>
    /// How many primes recover a sum of <paramref name="terms"/> integers of either sign below
    /// 2^<paramref name="bits"/>.
    /// </summary>
    public static int CountFor(long bits, long terms)
    {
        // With the two bits that keep the sum below P/4. Each prime gives 49.99 bits.
        long sumBits = bits + BitOperations.Log2(2 * (ulong)Math.Max(terms, 1) - 1) + 2;
        return (int)(sumBits * 100 / 4999 + 1);
    }

    public static PrimeBasis<double> Of(int count, VectorWidth width) => Known.GetOrAdd(4 * count + (int)width, Create);

    /// <summary>The basis of one prime below 2^50 with roots of unity of its own.</summary>
    public static PrimeBasis<double> OfPrime(ulong prime, VectorWidth width) =>
        new([new FloatNtt(prime, width)], width);

    // Each of the first MostPrimes primes exceeds 2^49.99, which CountFor relies on.
    private static PrimeBasis<double> Create(int key)
    {
        int count = key / 4;
        var width = (VectorWidth)(key % 4);
        lock (Sequences)
        {
            List<FloatNtt> primes = Sequences[(int)width] ??= [];
            const ulong Step = 1UL << Twos;
            ulong first = primes.Count == 0 ? FloatNtt.LargestPrime : primes[^1].Prime.Value - Step;
            for (ulong p = first; primes.Count < count; p -= Step)
            {
                if (WordMath.IsPrime(p))
                    primes.Add(new FloatNtt(p, width));
            }
            return new PrimeBasis<double>([.. primes[..count]], width);
        }
    }
}
