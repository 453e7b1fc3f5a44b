namespace Cauchy.Kernels;

/// <summary>What <see cref="WordCrtLoops"/> need to know of a basis and a modulus m.</summary>
internal sealed class WordCrtConstants
{
    /// <summary>The bits of a coordinate y that its share of q does without.</summary>
    public const int DroppedBits = 15;

    /// <summary>The bits after the point in q, whose error stays below 0.001.</summary>
    public const int ShareBits = 29;

    /// <summary>The bits in each half of a long ratio, few enough that six products sum within 64 bits.</summary>
    public const int RatioBits = 31;

    public WordCrtConstants(PrimeBasis<uint> basis, BigInteger m)
    {
        Modulus = (ulong)(m & ulong.MaxValue);

        // The coordinates of fewer than all the primes sum to less than 2^32.
        IsSmall = m <= 1L << 31 && basis.Primes.Length < WordBasis.MostPrimes;
        Primes = Array.ConvertAll(basis.Primes, ntt => new Prime(new Modulus32((uint)ntt.Prime.Value)));
        Weights = Array.ConvertAll(basis.WeightsModulo(m), weight => new Weight(weight, m));
    }

    /// <summary>0 stands for 2^64.</summary>
    public ulong Modulus { get; }

    /// <summary>Whether a result is within one subtraction of the remainder that a word holds.</summary>
    public bool IsSmall { get; }

    public Prime[] Primes { get; }

    /// <summary>The factors of y[0], y[1], ... and q.</summary>
    public Weight[] Weights { get; }

    internal readonly struct Prime(Modulus32 p)
    {
        public readonly uint Value = p.Value;
        public readonly uint Twice = 2 * p.Value;
        public readonly uint FourTimes = 4 * p.Value;

        /// <summary>2^32 modulo the prime.</summary>
        public readonly uint Radix = p.Reduce(1UL << 32);
        public readonly uint RadixRatio = p.Ratio(p.Reduce(1UL << 32));

        /// <summary>1/p, rounded and scaled so that the top of y times it is y/p.</summary>
        public readonly uint Share = (uint)(p.ScaledReciprocal(DroppedBits + ShareBits + 1) + 1) / 2;
    }

    /// <summary>A residue w, with w/m rounded down to one word, and rounded up to two.</summary>
    internal readonly struct Weight
    {
        public readonly uint Low;
        public readonly uint High;
        public readonly uint Ratio;
        public readonly uint RatioLow;
        public readonly uint RatioHigh;

        public Weight(BigInteger w, BigInteger m)
        {
            Low = (uint)(w & uint.MaxValue);
            High = (uint)(w >> 32);
            Ratio = (uint)((w << 32) / m);
            ulong longRatio = (ulong)(((w << (2 * RatioBits)) + m - 1) / m);
            RatioLow = (uint)(longRatio & ((1UL << RatioBits) - 1));
            RatioHigh = (uint)(longRatio >> RatioBits);
        }
    }
}
