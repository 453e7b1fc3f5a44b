using System.Collections.Concurrent;

namespace Cauchy.Kernels;

/// <summary>
/// Transform primes p[i] of 50 bits, with product P, for the explicit Chinese remainder theorem (Bernstein and
/// Sorenson): an integer x with |x| &lt; P/4 is Σ y[i]·P/p[i] − q·P, where y[i] is x/(P/p[i]) modulo p[i] and q is Σ
/// y[i]/p[i], rounded.
/// </summary>
internal sealed class PrimeBasis
{
    /// <summary>The size of the digits into which coefficients are cut.</summary>
    public const int DigitBits = 48;

    /// <summary>Past this many primes, the quadratic conversions cost more than splitting the coefficients.</summary>
    public const int MostPrimes = 24;

    private const int Twos = 30;

    private static readonly ConcurrentDictionary<int, PrimeBasis> Known = new();
    private static readonly List<FloatNtt>?[] Sequences = new List<FloatNtt>?[(int)VectorWidth.Bits512 + 1];

    private readonly ulong[] cofactorInverses;

    /// <summary>
    /// A basis of one prime also serves the residues modulo that prime, whatever their size as integers.
    /// </summary>
    public PrimeBasis(FloatNtt[] primes, VectorWidth width)
    {
        Primes = primes;
        Loops = CrtLoops.For(width);
        BigInteger product = 1;
        foreach (FloatNtt ntt in primes)
            product *= ntt.Prime.Value;
        cofactorInverses = new ulong[primes.Length];
        DigitWeights = new double[primes.Length][];
        Weights = new BigInteger[primes.Length + 1];
        Weights[^1] = -product;
        for (int i = 0; i < primes.Length; i++)
        {
            Modulus64 p = primes[i].Prime;
            Weights[i] = product / p.Value;
            WordMath.TryInvert((ulong)(Weights[i] % p.Value), p.Value, out cofactorInverses[i]);
            DigitWeights[i] = PlaceValues(primes[i], 2 * primes.Length + 1);
        }
    }

    public FloatNtt[] Primes { get; }

    public CrtLoops Loops { get; }

    /// <summary>The factors of y[0], y[1], ... and q.</summary>
    public BigInteger[] Weights { get; }

    /// <summary>For each prime, the residues of the digits' place values.</summary>
    public double[][] DigitWeights { get; }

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

    public static PrimeBasis Of(int count, VectorWidth width) => Known.GetOrAdd(4 * count + (int)width, Create);

    /// <summary>
    /// The factor that takes plane <paramref name="index"/>, which holds x times a power of two, to y.
    /// </summary>
    public double Unscale(int index, int powerOfTwo)
    {
        FloatNtt ntt = Primes[index];
        ulong inversePower = ntt.InversePowerOfTwo(BitOperations.Log2((uint)powerOfTwo));
        return ntt.Element(ntt.Prime.Multiply(cofactorInverses[index], inversePower));
    }

    private static double[] PlaceValues(FloatNtt ntt, int count)
    {
        ulong radix = (1UL << DigitBits) % ntt.Prime.Value;
        double[] values = new double[count];
        for (int j = 0; j < count; j++)
            values[j] = ntt.Element(ntt.Prime.Pow(radix, (ulong)j));
        return values;
    }

    // Each of the first MostPrimes primes exceeds 2^49.99, which CountFor relies on.
    private static PrimeBasis Create(int key)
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
            return new PrimeBasis([.. primes[..count]], width);
        }
    }
}
