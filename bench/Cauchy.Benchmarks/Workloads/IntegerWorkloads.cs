namespace Cauchy.Benchmarks;

/// <summary>The rows over Z, with coefficients of a given number of bits.</summary>
internal static class IntegerWorkloads
{
    private static readonly int[] Primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

    public static Workload Prepare(Row row, int bits)
    {
        var inputs = new Inputs(row.Seed);
        Ring<BigInteger> ring = row.Configure(Ring.Integers);
        int n = row.N;
        Polynomial<BigInteger> a = Draw(row.Operation == "pow" ? 4 : n);
        Polynomial<BigInteger> b = Draw(n);
        return row.Operation switch
        {
            "mul" => Workload.Of(() => a * b),
            "gcd" => Gcd(a, b, Draw(n)),
            "resultant" => Workload.OfNumber(() => a.Resultant(b)),
            "divide" => Divide(a * b, b),
            "shift" => Workload.Of(() => a.TaylorShift(1)),
            "compose" => Workload.Of(() => a.Compose(b)),
            "pow" => Workload.Of(() => a.Pow(n)),
            "inv" => Inverse((a + (1 - a[0])).ToSeries(n)),
            "eta" => Power(EulerProduct(ring, n), 24),
            "partitions" => Inverse(EulerProduct(ring, n)),
            "factor" => Factors(a * b * Draw(n) * Draw(n)),
            "swinnerton" => Factors(TimesItsShift(SwinnertonDyer(ring, n))),
            _ => throw row.NotOffered(),
        };

        Polynomial<BigInteger> Draw(int count) => ring.Polynomial(inputs.Integers(count, bits));
    }

    private static Workload Gcd(Polynomial<BigInteger> a, Polynomial<BigInteger> b, Polynomial<BigInteger> common)
    {
        Polynomial<BigInteger> left = a * common;
        Polynomial<BigInteger> right = b * common;
        return Workload.Of(() => left.Gcd(right));
    }

    private static Workload Divide(Polynomial<BigInteger> a, Polynomial<BigInteger> b) =>
        Workload.Of(() => a.TryDivide(b, out Polynomial<BigInteger>? quotient) ? quotient : a);

    private static Workload Inverse(PowerSeries<BigInteger> f) => Workload.Of(() => f.Inverse());

    private static Workload Power(PowerSeries<BigInteger> f, int exponent) => Workload.Of(() => f.Pow(exponent));

    private static Workload Factors(Polynomial<BigInteger> a) =>
        Workload.Of(() => a.Factor(), result => result.Factors.Select(f => SizeAtTwo(f.Polynomial)).Order());

    private static BigInteger SizeAtTwo(Polynomial<BigInteger> f) =>
        BigInteger.Abs(f.Evaluate(2)) % Workload.DigestPrime;

    private static Polynomial<BigInteger> TimesItsShift(Polynomial<BigInteger> f) => f * f.TaylorShift(1);

    /// <summary>The polynomial whose roots are the sums ±√2 ± √3 ± ... over the first primes.</summary>
    private static Polynomial<BigInteger> SwinnertonDyer(Ring<BigInteger> ring, int primes)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(primes, Primes.Length);
        Polynomial<BigInteger> x = ring.X;
        Polynomial<BigInteger> f = x;
        foreach (int p in Primes.Take(primes))
        {
            // With f(x + √p) = u + √p·v, the next polynomial is u² − p·v².
            Polynomial<BigInteger> u = x * 0;
            Polynomial<BigInteger> v = u;
            for (int i = f.Degree; i >= 0; i--)
                (u, v) = (u * x + v * p + f[i], v * x + u);
            f = u * u - v * v * p;
        }

        return f;
    }

    /// <summary>The product of all 1 − x^k, by the pentagonal number theorem.</summary>
    private static PowerSeries<BigInteger> EulerProduct(Ring<BigInteger> ring, int n)
    {
        var terms = new BigInteger[n];
        for (long k = 0; Pentagonal(k) < n; k = k > 0 ? -k : 1 - k)
            terms[Pentagonal(k)] = k % 2 == 0 ? 1 : -1;
        return ring.Polynomial(terms).ToSeries(n);

        static long Pentagonal(long k) => k * (3 * k - 1) / 2;
    }
}
