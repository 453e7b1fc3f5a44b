namespace Cauchy.Formulas;

/// <summary>A function from plain numbers to a plain number, whatever the ring.</summary>
internal sealed record NumberFunction(string Signature, string Help, Func<NumberCall, Rational> Compute)
{
    public string Name { get; } = Signature.Split('(')[0];

    /// <summary>Whether the last parameter may be left out.</summary>
    public bool HasOptional { get; init; }

    /// <summary>For a function of one argument: what no value from a positive n on falls below.</summary>
    public Func<BigInteger, BigInteger>? LeastFrom { get; init; }

    public bool Takes(int count)
    {
        int arity = Signature.Count(c => c == ',') + 1;
        return count == arity || (HasOptional && count == arity - 1);
    }

    public FormulaFunction Describe() => new(Name, Signature, Help);
}

/// <summary>The arguments of one call, and the tables that the calls of an evaluation share.</summary>
internal readonly struct NumberCall(NumberFunction function, Rational[] arguments, NumberTables tables)
{
    public NumberTables Tables { get; } = tables;

    public int Count => arguments.Length;

    public Rational this[int index] => arguments[index];

    public BigInteger Whole(int index, int? least = null) =>
        Rational.IsInteger(this[index]) && !(this[index].Numerator < least)
            ? this[index].Numerator
            : throw new UndefinedResultException(
                $"{function.Name} needs a whole number{(least is null ? "" : $" of at least {least}")}, "
                    + $"and this is {Ring<int>.Brief(this[index])}."
            );

    public int Small(int index, int least = 0) => Limits.CheckLength(Whole(index, least));

    public List<(BigInteger Prime, int Exponent)> Factors(int index) => Tables.Factor(Whole(index, least: 1));
}

/// <summary>The table of the functions of an index.</summary>
internal static class NumberFunctions
{
    // A function that grows exponentially has passed every exponent of interest by this argument.
    private const int LargeArgument = 128;

    public static NumberFunction[] Rows { get; } =
    [
        new("factorial(n)", "n!", c => c.Tables.Rising(1, c.Small(0))) { LeastFrom = Exponential },
        new("factorial2(n)", "n!!", DoubleFactorial) { LeastFrom = Exponential },
        new("gamma(n)", "(n - 1)!, for a whole number", c => c.Tables.Rising(1, c.Small(0, least: 1) - 1)),
        new("binomial(n, k)", "binomial coefficient", c => c.Tables.Binomial(c[0], c.Whole(1))),
        new("pochhammer(a, k)", "rising factorial", c => c.Tables.Rising(c[0], c.Small(1))),
        new("floor(a)", "the greatest whole number up to a", c => Floor(c[0])),
        new("ceil(a)", "the least whole number from a on", c => -Floor(-c[0])),
        new("round(a)", "the nearest whole number, and the greater of two", c => Floor(c[0] + new Rational(1, 2))),
        new("sign(a)", "-1, 0 or 1", c => c[0].Numerator.Sign),
        new("abs(a)", "absolute value", c => Rational.Abs(c[0])),
        new("numerator(a)", "the numerator of a number in lowest terms", c => c[0].Numerator),
        new("denominator(a)", "the denominator of a number in lowest terms", c => c[0].Denominator),
        new("min(a, b)", "the smaller number", c => c[0] < c[1] ? c[0] : c[1]),
        new("max(a, b)", "the greater number", c => c[0] < c[1] ? c[1] : c[0]),
        new("mod(n, m)", "remainder, from 0 to below m", c => BigMath.Mod(c.Whole(0), c.Whole(1, least: 1))),
        new("gcd(m, n)", "greatest common divisor", c => BigMath.Gcd(c.Whole(0), c.Whole(1), c.Tables.Token)),
        new("lcm(m, n)", "least common multiple", c => BigMath.Lcm(c.Whole(0), c.Whole(1), c.Tables.Token)),
        new("sigma(n, k)", "sum of the k-th powers of the divisors; k is 1 if it is left out", Sigma)
        {
            HasOptional = true,
            LeastFrom = n => n,
        },
        new("numdiv(n)", "number of divisors", c => Product(c.Factors(0), (_, e) => e + 1)) { LeastFrom = _ => 1 },
        new("totient(n)", "Euler's phi", c => Product(c.Factors(0), (p, e) => BigMath.Pow(p, e - 1) * (p - 1)))
        {
            // The quotient n/phi(n) is at most one more than the number of prime factors.
            LeastFrom = n => BigInteger.Max(1, n / (2 * n.GetBitLength())),
        },
        new("moebius(n)", "the Moebius function", c => Product(c.Factors(0), (_, e) => e == 1 ? -1 : 0)),
        new("omega(n)", "number of distinct prime factors", c => c.Factors(0).Count) { LeastFrom = _ => 0 },
        new("bigomega(n)", "number of prime factors", c => c.Factors(0).Sum(f => f.Exponent)) { LeastFrom = _ => 0 },
        new("liouville(n)", "Liouville's lambda", c => Product(c.Factors(0), (_, e) => e % 2 == 0 ? 1 : -1)),
        new("rad(n)", "product of the distinct prime factors", c => Product(c.Factors(0), (p, _) => p))
        {
            LeastFrom = _ => 1,
        },
        new("dedekindpsi(n)", "Dedekind's psi", c => Product(c.Factors(0), (p, e) => BigMath.Pow(p, e - 1) * (p + 1)))
        {
            LeastFrom = n => n,
        },
        new("valuation(n, p)", "the exponent of p in n", Valuation),
        new("kronecker(m, n)", "the Kronecker symbol, for a positive n", c =>
            Product(c.Factors(1), (p, e) => BigInteger.Pow(Kronecker(c.Whole(0), p), e))
        ),
        new("primepi(n)", "number of primes up to n", c => c.Tables.PrimesUpTo(c.Whole(0))) { LeastFrom = _ => 0 },
        new("prime(n)", "the n-th prime", c => c.Tables.Prime(c.Small(0, least: 1))) { LeastFrom = LeastPrime },
        new("isprime(n)", "1 for a prime, and otherwise 0", c => Truth(c.Tables.IsPrime(c.Whole(0)))),
        new("issquare(n)", "1 for a square, and otherwise 0", c =>
            Truth(c.Whole(0).Sign >= 0 && BigInteger.Pow(SquareRoot(c), 2) == c.Whole(0))
        ),
        new("issquarefree(n)", "1 if no square divides n, and otherwise 0", c =>
            Truth(c.Factors(0).TrueForAll(factor => factor.Exponent == 1))
        ),
        new("sqrtint(n)", "floor(sqrt(n))", c => SquareRoot(c)),
        new("logint(n, b)", "floor(log(n)/log(b))", WholeLogarithm),
        new("hammingweight(n)", "number of ones in binary", c => BigInteger.PopCount(c.Whole(0, least: 0))),
        new("fibonacci(n)", "Fibonacci number", c => c.Tables.Fibonacci(c.Whole(0))) { LeastFrom = Exponential },
        new("lucas(n)", "Lucas number", c => c.Tables.Fibonacci(c.Whole(0) - 1) + c.Tables.Fibonacci(c.Whole(0) + 1))
        {
            LeastFrom = Exponential,
        },
        new("catalan(n)", "Catalan number", c => c.Tables.Binomial(2 * c[0], c.Whole(0, least: 0)) / (c[0] + 1))
        {
            LeastFrom = Exponential,
        },
        new("bell(n)", "Bell number", c => Listed(c, "bell", Ring.Rationals.BellNumbers)) { LeastFrom = Exponential },
        new("bernoulli(n)", "Bernoulli number", c => Listed(c, "bernoulli", Ring.Rationals.BernoulliNumbers)),
        new("numbpart(n)", "number of partitions", c => Listed(c, "numbpart", Ring.Rationals.PartitionNumbers))
        {
            LeastFrom = n => n,
        },
        new("harmonic(n)", "1 + 1/2 + ... + 1/n", c => c.Tables.Harmonic(c.Small(0))) { LeastFrom = _ => 1 },
        new("stirling1(n, k)", "signed Stirling number of the first kind", c =>
            InRow(c, "stirling1", Ring.Rationals.StirlingFirstKindRow)
        ),
        new("stirling2(n, k)", "Stirling number of the second kind", c =>
            InRow(c, "stirling2", Ring.Rationals.StirlingSecondKindRow)
        ),
    ];

    public static NumberFunction? Find(string name) => Array.Find(Rows, row => row.Name == name);

    /// <summary>A condition in a range, which is 1 where it holds.</summary>
    public static NumberFunction Test(string name) => Find(name) ?? new(name, "", c => Truth(Holds(name, c)));

    public static BigInteger Floor(Rational value) =>
        Rational.IsInteger(value) || value > 0 ? (BigInteger)value : (BigInteger)value - 1;

    private static bool Holds(string test, NumberCall c) =>
        test switch
        {
            "isodd" => !c.Whole(0).IsEven,
            "iseven" => c.Whole(0).IsEven,
            "<" => c[0] < c[1],
            "<=" => c[0] <= c[1],
            ">" => c[0] > c[1],
            ">=" => c[0] >= c[1],
            "=" => c[0] == c[1],
            "!=" => c[0] != c[1],
            "∤" => !Holds("|", c),
            _ => (c.Whole(1) % c.Whole(0, least: 1)).IsZero,
        };

    private static Rational Truth(bool holds) => holds ? 1 : 0;

    private static BigInteger Exponential(BigInteger n) =>
        BigInteger.One << (int)(BigInteger.Min(n - 1, LargeArgument) / 2);

    /// <summary>The n-th prime exceeds n ln n (Rosser), and ln 2 exceeds 2/3.</summary>
    private static BigInteger LeastPrime(BigInteger n) => BigInteger.Max(n + 1, 2 * n * (n.GetBitLength() - 1) / 3);

    private static BigInteger Product(List<(BigInteger, int)> factors, Func<BigInteger, int, BigInteger> ofPrimePower)
    {
        BigInteger product = 1;
        foreach ((BigInteger prime, int exponent) in factors)
            product *= ofPrimePower(prime, exponent);
        return product;
    }

    private static Rational Sigma(NumberCall c)
    {
        BigInteger power = c.Count == 1 ? 1 : c.Whole(1);
        CancellationToken token = c.Tables.Token;
        BigInteger sum = Product(c.Factors(0), (prime, exponent) =>
        {
            BigInteger ratio = BigMath.Pow(prime, BigInteger.Abs(power), token);
            return ratio.IsOne
                ? exponent + 1
                : BigMath.DivRem(BigMath.Pow(ratio, exponent + 1, token) - 1, ratio - 1, token).Quotient;
        });
        return power.Sign < 0 ? new Rational(sum, BigMath.Pow(c.Whole(0), -power, token)) : sum;
    }

    private static BigInteger SquareRoot(NumberCall c) => BigMath.Root(c.Whole(0, least: 0), 2, c.Tables.Token);

    private static Rational WholeLogarithm(NumberCall c)
    {
        BigInteger n = c.Whole(0, least: 1);
        BigInteger basis = c.Whole(1, least: 2);
        int nearest = (int)Math.Round(BigInteger.Log(n) / BigInteger.Log(basis));
        return BigMath.Pow(basis, nearest, c.Tables.Token) <= n ? nearest : nearest - 1;
    }

    private static Rational Valuation(NumberCall c)
    {
        BigInteger divisor = c.Whole(1, least: 2);
        int count = 0;
        for (BigInteger rest = c.Whole(0, least: 1); (rest % divisor).IsZero; rest /= divisor)
        {
            c.Tables.Token.ThrowIfCancellationRequested();
            count++;
        }

        return count;
    }

    /// <summary>The symbol for a prime, by Euler's criterion if that is odd.</summary>
    private static int Kronecker(BigInteger m, BigInteger prime)
    {
        if ((m % prime).IsZero)
            return 0;
        bool isSquare =
            prime == 2
                ? (int)BigMath.Mod(m, 8) is 1 or 7
                : BigInteger.ModPow(BigMath.Mod(m, prime), prime / 2, prime).IsOne;
        return isSquare ? 1 : -1;
    }

    private static Rational DoubleFactorial(NumberCall c)
    {
        int n = c.Small(0, least: -1);
        int count = (n + 1) / 2;
        return c.Tables.Rising(n % 2 == 0 ? 1 : new Rational(1, 2), count) * (BigInteger.One << count);
    }

    private static Rational Listed(NumberCall c, string name, Func<int, CancellationToken, Rational[]> first) =>
        c.Tables.Table(name, (int)BitOperations.RoundUpToPowerOf2((uint)c.Small(0) + 1), first)[c.Small(0)];

    private static Rational InRow(NumberCall c, string name, Func<int, CancellationToken, Rational[]> row) =>
        c.Whole(1).Sign < 0 || c.Whole(1) > c.Small(0) ? 0 : c.Tables.Table(name, c.Small(0), row)[c.Small(1)];
}
