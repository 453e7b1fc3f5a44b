using System.Globalization;

namespace Cauchy.Benchmarks;

/// <summary>
/// The rows modulo m. Three operations serve only the reports: "lazy" solves T = x·exp(T), "mul:K" has a second operand
/// of K terms, and "inv:K" inverts a series that has K terms besides the constant.
/// </summary>
internal static class ResidueWorkloads
{
    private const long HugeExponent = 1_000_000_000_000_000_003;
    private const string Bls = "52435875175126190479447740508185965837690552500527637822603658699938581184513";

    public static Workload Words<T>(Row row, Ring<T> ring, ulong m)
        where T : IBinaryInteger<T>
    {
        var inputs = new Inputs(row.Seed);
        T[] x = inputs.Residues<T>(row.N, m);
        T[] y = row.Operation switch
        {
            "evaluate" or "interpolate" or "roots" => inputs.DistinctResidues<T>(row.N, m),
            "divrem" => inputs.Residues<T>(row.N / 2, m),
            "term" => inputs.Residues<T>(row.N + 1, m),
            _ => inputs.Residues<T>(row.N, m),
        };
        return Prepare(row, row.Configure(ring), x, y);
    }

    /// <summary>The field's polynomial is the one that peers.cpp has.</summary>
    public static Workload Galois(Row row, string order)
    {
        (int p, int k, string tail) = order switch
        {
            "2^8" => (2, 8, "x^4 + x^3 + x^2 + 1"),
            "2^16" => (2, 16, "x^12 + x^3 + x + 1"),
            "2^64" => (2, 64, "x^4 + x^3 + x + 1"),
            "3^5" => (3, 5, "2x + 1"),
            _ => throw row.NotOffered(),
        };
        Ring<ulong> field = Ring.Galois(Ring.Mod32(p).ParsePolynomial($"x^{k} + {tail}"));
        return Words(row, field, (ulong)(BigInteger.Pow(p, k) & ulong.MaxValue));
    }

    public static Workload BigPrime(Row row)
    {
        var inputs = new Inputs(row.Seed);
        Ring<BigInteger> ring = row.Configure(Ring.ModBig(BigInteger.Parse(Bls, CultureInfo.InvariantCulture)));
        BigInteger[] x = [.. inputs.Integers(row.N, 256).Select(ring.FromInteger)];
        BigInteger[] y = [.. inputs.Integers(row.N, 256).Select(ring.FromInteger)];
        return Prepare(row, ring, x, y);
    }

    private static Workload Prepare<T>(Row row, Ring<T> ring, T[] x, T[] y)
        where T : IBinaryInteger<T>
    {
        if (row.Operation is "log" or "sqrt" or "pow")
            x[0] = T.One;
        if (row.Operation is "exp" or "revert")
            x[0] = T.Zero;
        if (row.Operation == "compose")
            y[0] = T.Zero;
        if (row.Operation == "factor")
            x[^1] = T.One;
        Polynomial<T> a = row.Operation == "roots" ? ring.FromRoots<T>(y) : ring.Polynomial<T>(x);
        Polynomial<T> b = ring.Polynomial<T>(y);
        PowerSeries<T> f = a.ToSeries(row.N);
        PowerSeries<T> g = b.ToSeries(row.N);
        return row.Operation.Split(':') switch
        {
            ["mul"] => Product(a, b),
            ["mul", string length] => Product(a, b.Truncate(Row.Number(length))),
            ["inv"] => Workload.Of(() => f.Inverse()),
            ["inv", string terms] => SparseInverse(b, Row.Number(terms), row.N),
            ["log"] => Workload.Of(() => f.Log()),
            ["exp"] => Workload.Of(() => f.Exp()),
            ["sqrt"] => Workload.Of(() => f.Sqrt()),
            ["pow"] => Workload.Of(() => f.Pow(HugeExponent)),
            ["compose"] => Workload.Of(() => f.Compose(g)),
            ["revert"] => Workload.Of(() => f.Revert()),
            ["lazy"] => Workload.Of(() => ring.Define(t => ring.X * t.Exp()).ToSeries(row.N)),
            ["divrem"] => Workload.Of(() => a.DivRem(b).Remainder),
            ["shift"] => Workload.Of(() => a.TaylorShift(y[0])),
            ["gcd"] => Workload.Of(() => a.Gcd(b)),
            ["invmod"] => Workload.Of(() => a.InverseMod(b)),
            ["resultant"] => Workload.OfNumber(() => a.Resultant(b)),
            ["evaluate"] => Workload.Of(() => a.Evaluate(y), values => values),
            ["interpolate"] => Workload.Of(() => ring.Interpolate<T>(y, x)),
            ["roots"] => Workload.Of(() => a.Roots(), roots => roots),
            ["factor"] => Factors(a),
            ["term"] => FarTerm(ring, x, y),
            _ => throw row.NotOffered(),
        };
    }

    private static Workload Product<T>(Polynomial<T> a, Polynomial<T> b)
        where T : IBinaryInteger<T> => Workload.Of(() => a * b);

    private static Workload SparseInverse<T>(Polynomial<T> dense, int terms, int n)
        where T : IBinaryInteger<T>
    {
        Polynomial<T> gap = dense.Ring.X.Pow(n / 4 / terms);
        PowerSeries<T> sparse = dense.Truncate(terms + 1).Compose(gap).ToSeries(n);
        return Workload.Of(() => sparse.Inverse());
    }

    private static Workload Factors<T>(Polynomial<T> a)
        where T : IBinaryInteger<T> =>
        Workload.Of(() => a.Factor(), result => result.Factors.Select(f => a.Ring.Negate(f.Polynomial[0])).Order());

    /// <summary>The characteristic polynomial is taken to be monic.</summary>
    private static Workload FarTerm<T>(Ring<T> ring, T[] initial, T[] characteristic)
        where T : IBinaryInteger<T>
    {
        T[] coefficients = [.. characteristic.Take(initial.Length).Reverse().Select(ring.Negate)];
        return Workload.OfNumber(() => ring.Recurrence<T>(coefficients, initial).Term(HugeExponent));
    }
}
