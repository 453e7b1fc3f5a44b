using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// Lowest terms for words above one denominator. That of a series is mostly made of tiny primes, and each of those
/// leaves a vector of fractions by one product with its inverse, where a gcd would take a step for each bit of each.
/// </summary>
internal static class WordFractions
{
    private static readonly Prime[] TinyPrimes = Array.ConvertAll<ulong, Prime>(
        [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43],
        p => new(WordMath.InverseModulo2To64(p), ulong.MaxValue / p)
    );

    /// <summary>
    /// Reduces the numerators in place, and writes their denominators. Both spans hold the same whole vectors.
    /// </summary>
    [MethodImpl(Loop)]
    public static void Reduce(Span<ulong> numerators, ulong denominator, Span<ulong> denominators)
    {
        denominators.Fill(denominator);
        int twos = BitOperations.TrailingZeroCount(denominator);
        ulong rough = denominator >> twos;
        foreach (Prime prime in TinyPrimes)
        {
            for (; rough * prime.Inverse <= prime.LargestQuotient; rough *= prime.Inverse)
                CancelOnce(prime, numerators, denominators);
        }

        for (int i = 0; i < numerators.Length; i++)
        {
            int shared = Math.Min(twos, BitOperations.TrailingZeroCount(numerators[i]));
            numerators[i] >>= shared;
            denominators[i] >>= shared;
            if (rough > 1 && ShortGcd.Of(numerators[i], rough) is > 1 and var gcd)
            {
                numerators[i] /= gcd;
                denominators[i] /= gcd;
            }
        }
    }

    [MethodImpl(Inline)]
    private static void CancelOnce(Prime prime, Span<ulong> numerators, Span<ulong> denominators)
    {
        Span<Vector<ulong>> tops = MemoryMarshal.Cast<ulong, Vector<ulong>>(numerators);
        Span<Vector<ulong>> bottoms = MemoryMarshal.Cast<ulong, Vector<ulong>>(denominators);
        for (int i = 0; i < tops.Length; i++)
        {
            Vector<ulong> quotients = tops[i] * prime.Inverse;
            Vector<ulong> divides = Vector.LessThanOrEqual(quotients, new Vector<ulong>(prime.LargestQuotient));
            tops[i] = Vector.ConditionalSelect(divides, quotients, tops[i]);
            bottoms[i] = Vector.ConditionalSelect(divides, bottoms[i] * prime.Inverse, bottoms[i]);
        }
    }

    /// <summary>The inverse modulo 2^64 takes the multiples, and nothing else, to the quotients.</summary>
    private readonly record struct Prime(ulong Inverse, ulong LargestQuotient);
}
