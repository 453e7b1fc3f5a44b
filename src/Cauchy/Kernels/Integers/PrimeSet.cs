using System.Collections.Concurrent;

namespace Cauchy.Kernels;

/// <summary>
/// Some of the <see cref="WordPrimes"/>, with the tables that take integers to their residues and back. Each way is a
/// product of matrices (Doliskani, Giorgi, Lebreton and Schost, "Simultaneous conversions with the residue number
/// system using linear algebra"). Residues lie in one row for each prime.
/// </summary>
internal sealed partial class PrimeSet
{
    /// <summary>The most primes in a set. Its tables grow with the square of their number.</summary>
    public const int MostPrimes = 1024;

    // The integers that pass through the first-level cache together.
    private const int Block = 32;

    private const int MostKeptForGood = 64;
    private const long MostKeptWeights = 1 << 22;

    private static readonly PrimeSet?[] Leading = new PrimeSet?[MostKeptForGood + 1];
    private static readonly ConcurrentDictionary<(int First, int Count), PrimeSet> Recent = new();
    private static long recentWeights;

    private readonly uint[] negatedInverses;
    private readonly uint[] squaredRadices;

    public PrimeSet(ReadOnlySpan<uint> primes)
    {
        Debug.Assert(primes.Length is > 0 and <= MostPrimes);
        Primes = primes.ToArray();
        negatedInverses = Array.ConvertAll(Primes, p => (uint)(0 - WordMath.InverseModulo2To64(p)));
        squaredRadices = Array.ConvertAll(Primes, p => (uint)(ulong.MaxValue % p + 1));
        foreach (uint p in primes)
            Bits += Math.Log2(p);
    }

    public uint[] Primes { get; }

    public int Count => Primes.Length;

    /// <summary>The logarithm of the product.</summary>
    public double Bits { get; }

    /// <summary>−1/p modulo 2^32, for each prime.</summary>
    public ReadOnlySpan<uint> NegatedInverses => negatedInverses;

    /// <summary>2^64 modulo each prime.</summary>
    public ReadOnlySpan<uint> SquaredRadices => squaredRadices;

    /// <summary>A range of the <see cref="WordPrimes"/>.</summary>
    [MethodImpl(Inline)]
    public static PrimeSet Of(int first, int count) =>
        first == 0 && count <= MostKeptForGood
            ? Leading[count] ??= new(WordPrimes.Range(0, count))
            : Remembered(first, count);

    private static PrimeSet Remembered(int first, int count)
    {
        if (Recent.TryGetValue((first, count), out PrimeSet? set))
            return set;
        if (Interlocked.Add(ref recentWeights, (long)(count + Block) * (count + Block)) > MostKeptWeights)
        {
            Recent.Clear();
            Interlocked.Exchange(ref recentWeights, 0);
        }
        return Recent[(first, count)] = new PrimeSet(WordPrimes.Range(first, count));
    }
}
