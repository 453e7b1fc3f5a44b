namespace Cauchy.Kernels;

/// <summary>
/// Transform primes p[i] with product P, for the explicit Chinese remainder theorem (Bernstein and Sorenson): an
/// integer x with |x| &lt; 0.499·P is Σ y[i]·P/p[i] − q·P, where y[i] is x/(P/p[i]) modulo p[i] and q is Σ y[i]/p[i],
/// rounded. A basis of one prime also serves the residues modulo that prime, whatever their size as integers.
/// </summary>
internal sealed class PrimeBasis<TWord>
    where TWord : unmanaged
{
    private readonly ulong[] factors;

    public PrimeBasis(PrimeNtt<TWord>[] primes, VectorWidth width)
    {
        Primes = primes;
        Loops = CrtLoops.For(width);
        PlaneLoops = PlaneLoops<TWord>.For(width);
        BigInteger product = 1;
        foreach (PrimeNtt<TWord> ntt in primes)
            product *= ntt.Prime.Value;
        factors = new ulong[primes.Length];
        DigitWeights = new double[primes.Length][];
        Weights = new BigInteger[primes.Length + 1];
        Weights[^1] = -product;
        for (int i = 0; i < primes.Length; i++)
        {
            Modulus64 p = primes[i].Prime;
            Weights[i] = product / p.Value;
            WordMath.TryInvert((ulong)(Weights[i] % p.Value), p.Value, out ulong cofactorInverse);
            factors[i] = p.Multiply(cofactorInverse, primes[i].ProductResidue);
            DigitWeights[i] = PlaceValues(p, 2 * primes.Length + 1);
        }
    }

    public PrimeNtt<TWord>[] Primes { get; }

    public CrtLoops Loops { get; }

    public PlaneLoops<TWord> PlaneLoops { get; }

    /// <summary>The factors of y[0], y[1], ... and q.</summary>
    public BigInteger[] Weights { get; }

    /// <summary>For each prime, the residues of the digits' place values.</summary>
    public double[][] DigitWeights { get; }

    /// <summary>
    /// The factor that takes plane <paramref name="index"/>, which holds a product x times a power of two, to y.
    /// </summary>
    public ulong Unscale(int index, int powerOfTwo)
    {
        PrimeNtt<TWord> ntt = Primes[index];
        ulong inversePower = ntt.InversePowerOfTwo(BitOperations.Log2((uint)powerOfTwo));
        return ntt.Prime.Multiply(factors[index], inversePower);
    }

    /// <summary>The residues of the <see cref="Weights"/>, for m up to 2^64.</summary>
    public ulong[] WeightsModulo(BigInteger m) => Array.ConvertAll(Weights, weight => (ulong)((weight % m + m) % m));

    private static double[] PlaceValues(Modulus64 p, int count)
    {
        ulong radix = (1UL << PrimeBasis.DigitBits) % p.Value;
        double[] values = new double[count];
        for (int j = 0; j < count; j++)
            values[j] = p.Centered(p.Pow(radix, (ulong)j));
        return values;
    }
}
