using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// The arithmetic behind the functions of an index, with the tables that one evaluation builds for it.
/// </summary>
internal sealed class NumberTables(CancellationToken token)
{
    // Numbers below this are factored by a sieve, which doubles as it is needed.
    private const int LargestSieve = 1 << 26;

    private readonly Dictionary<string, (int Size, Rational[] Values)> tables = [];
    private readonly List<int> primes = [];
    private ushort[] leastFactors = [];
    private long asked;
    private (int Count, Rational Sum) harmonic;

    public CancellationToken Token { get; } = token;

    /// <summary>The values that a function gives for a size. Only those of the last size are kept.</summary>
    public Rational[] Table(string name, int size, Func<int, CancellationToken, Rational[]> compute)
    {
        if (!tables.TryGetValue(name, out (int Size, Rational[] Values) table) || table.Size != size)
            tables[name] = table = (size, compute(size, Token));
        return table.Values;
    }

    public List<(BigInteger Prime, int Exponent)> Factor(BigInteger n)
    {
        if (!Sieves(n))
            return FactorLarge(n);
        List<(BigInteger, int)> factors = [];
        for (int rest = (int)n; rest > 1; )
        {
            int prime = leastFactors[rest] == 0 ? rest : leastFactors[rest];
            int exponent = 0;
            for (; rest % prime == 0; exponent++)
                rest /= prime;
            factors.Add((prime, exponent));
        }

        return factors;
    }

    /// <summary>In ascending order.</summary>
    public List<BigInteger> Divisors(BigInteger n)
    {
        List<BigInteger> divisors = [1];
        foreach ((BigInteger prime, int exponent) in Factor(n))
        {
            int added = Limits.CheckLength((long)divisors.Count * exponent);
            Limits.CheckBits(n.GetBitLength() + 512, added);
            for (int i = 0; i < added; i++)
                divisors.Add(divisors[i] * prime);
        }

        divisors.Sort();
        return divisors;
    }

    public bool IsPrime(BigInteger n) => n > 1 && (Sieves(n) ? leastFactors[(int)n] == 0 : Primality.IsPrime(n, Token));

    public int Prime(int n)
    {
        if (n > LargestSieve / Math.Log(LargestSieve))
            throw new ArgumentException($"The prime number {n} is past the limit of 2^26 for prime(n).");
        while (primes.Count < n)
            Sieve();
        return primes[n - 1];
    }

    public int PrimesUpTo(BigInteger n)
    {
        if (n >= LargestSieve)
            throw new ArgumentException($"{Ring<int>.Brief(n)} is past the limit of 2^26 for primepi(n).");
        while (leastFactors.Length <= n)
            Sieve();
        int place = primes.BinarySearch((int)BigInteger.Max(n, 0));
        return place >= 0 ? place + 1 : ~place;
    }

    /// <summary>a·(a + 1)···(a + count − 1), as a balanced product.</summary>
    public Rational Rising(Rational a, int count)
    {
        BigInteger step = a.Denominator;
        Limits.CheckBits(count * (BigInteger.Log(BigInteger.Abs(a.Numerator) + count * step + 1, 2) - 1));
        BigInteger product = Product(0, count);
        return step.IsOne ? product : new Rational(product, BigMath.Pow(step, count, Token));

        BigInteger Product(int first, int length)
        {
            Token.ThrowIfCancellationRequested();
            if (length <= 1)
                return length == 0 ? 1 : a.Numerator + first * step;
            return BigMath.Multiply(
                Product(first, length / 2),
                Product(first + length / 2, length - length / 2),
                Token
            );
        }
    }

    public Rational Binomial(Rational n, BigInteger k)
    {
        bool isWhole = Rational.IsInteger(n);
        if (isWhole && n >= 0)
            k = BigInteger.Min(k, n.Numerator - k);

        // For a negative n, systems differ on a k of at most n, other than n itself.
        if (k.Sign < 0 && isWhole && n < 0 && k <= n.Numerator)
            throw new UndefinedResultException("A binomial coefficient of two negative numbers has no agreed value.");
        if (k.Sign < 0)
            return 0;
        int count = Limits.CheckLength(k);
        Rational top = Rising(n - count + 1, count);
        Rational bottom = Rising(1, count);
        return isWhole ? BigMath.DivRem(top.Numerator, bottom.Numerator, Token).Quotient : top / bottom;
    }

    public Rational Fibonacci(BigInteger n)
    {
        Limits.CheckBits((double)BigInteger.Abs(n));
        BigInteger value = 0;
        BigInteger next = 1;
        int size = (int)BigInteger.Abs(n);
        for (int bit = BitOperations.Log2((uint)size); bit >= 0; bit--)
        {
            BigInteger even = BigMath.Multiply(value, 2 * next - value, Token);
            BigInteger odd = BigMath.Multiply(value, value, Token) + BigMath.Multiply(next, next, Token);
            (value, next) = (size >> bit) % 2 == 0 ? (even, odd) : (odd, even + odd);
        }

        return n.Sign < 0 && n.IsEven ? -value : value;
    }

    public Rational Harmonic(int n)
    {
        Limits.CheckBits(n, n / 16.0);
        if (harmonic.Count > n)
            harmonic = default;
        while (harmonic.Count < n)
        {
            Token.ThrowIfCancellationRequested();
            harmonic = (harmonic.Count + 1, harmonic.Sum + new Rational(1, harmonic.Count + 1));
        }

        return harmonic.Sum;
    }

    /// <summary>Whether the sieve has n. It grows only as far as the number of questions pays for.</summary>
    private bool Sieves(BigInteger n)
    {
        asked++;
        while (n >= leastFactors.Length && n < Math.Min(LargestSieve, 64 * asked + ushort.MaxValue))
            Sieve();
        return n < leastFactors.Length;
    }

    private void Sieve()
    {
        leastFactors = new ushort[Math.Max(256, 2 * leastFactors.Length)];
        primes.Clear();
        for (int p = 2; p < leastFactors.Length; p++)
        {
            if (leastFactors[p] != 0)
                continue;
            Token.ThrowIfCancellationRequested();
            primes.Add(p);
            for (long multiple = (long)p * p; multiple < leastFactors.Length; multiple += p)
            {
                if (leastFactors[multiple] == 0)
                    leastFactors[multiple] = (ushort)p;
            }
        }
    }

    private List<(BigInteger Prime, int Exponent)> FactorLarge(BigInteger n)
    {
        try
        {
            return IntegerFactoring.Factor(n, Token);
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"Factoring {Ring<int>.Brief(n)} is past the limit of work.", error);
        }
    }
}
