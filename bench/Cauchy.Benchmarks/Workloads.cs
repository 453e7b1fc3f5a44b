using System.Globalization;
using Cauchy.Kernels;

namespace Cauchy.Benchmarks;

/// <summary>An operation on fixed operands, and how to read its result as integers.</summary>
internal sealed record Workload(Func<object> Run, Func<object, IEnumerable<BigInteger>> Read);

/// <summary>The rows of the comparison. Their operands are drawn as peers.cpp draws them, so that the results must agree.</summary>
internal sealed class Workloads(string operation, int n, int threads, ulong state, Func<Thresholds, Thresholds>? tune)
{
    private const long HugeExponent = 1_000_000_000_000_000_003;
    private const string Bls = "52435875175126190479447740508185965837690552500527637822603658699938581184513";

    /// <summary>For a row such as "998244353 mul 1024".</summary>
    public static Workload Make(string row, int threads = 1, int seed = 1, Func<Thresholds, Thresholds>? tune = null)
    {
        string[] words = row.Split(' ');
        var maker = new Workloads(words[1], Number(words[2]), threads, (ulong)seed, tune);
        return words[0] switch
        {
            "R" => maker.Reals(),
            "Q" => maker.Rationals(),
            "bls" => maker.BigPrime(BigInteger.Parse(Bls, CultureInfo.InvariantCulture)),
            ['Z', .. var bits] => maker.Integers(Number(bits) / 64),
            var text when uint.TryParse(text, out uint m) => maker.Words(Ring.Mod32(m), m),
            var text when ulong.TryParse(text, out ulong m) => maker.Words(Ring.Mod64(m), m),
            _ => throw new ArgumentException($"There is no ring {words[0]}."),
        };
    }

    public static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static Workload Of<TResult, T>(Func<TResult> run, Func<TResult, IEnumerable<T>> read)
        where T : INumberBase<T> => new(() => run()!, result => read((TResult)result).Select(BigInteger.CreateChecked));

    private static Workload Of<T>(Func<Polynomial<T>> run)
        where T : INumberBase<T> => Of(run, result => result.ToArray());

    private static Workload Of<T>(Func<PowerSeries<T>> run)
        where T : INumberBase<T> => Of(run, result => result.ToArray());

    private Ring<T> Tuned<T>(Ring<T> ring) => (tune is null ? ring : ring.With(tune(ring.Thresholds))).WithThreads(threads);

    private Workload Words<T>(Ring<T> ring, ulong m)
        where T : IBinaryInteger<T>
    {
        T[] x = Draw<T>(n, m);
        T[] y = operation is "evaluate" or "interpolate" or "roots"
            ? [.. Enumerable.Range(0, int.MaxValue).Select(_ => Next() % m).Distinct().Take(n).Select(T.CreateChecked)]
            : Draw<T>(operation == "divrem" ? n / 2 : operation == "term" ? n + 1 : n, m);
        return Residues(Tuned(ring), x, y);
    }

    private Workload BigPrime(BigInteger p) => Residues(Tuned(Ring.ModBig(p)), DrawIntegers(4), DrawIntegers(4));

    private Workload Residues<T>(Ring<T> ring, T[] x, T[] y)
        where T : IBinaryInteger<T>
    {
        if (operation is "log" or "sqrt" or "pow") x[0] = T.One;
        if (operation is "exp" or "revert") x[0] = T.Zero;
        if (operation == "compose") y[0] = T.Zero;
        if (operation == "factor") x[^1] = T.One;
        Polynomial<T> a = operation == "roots" ? ring.FromRoots<T>(y) : ring.Polynomial<T>(x), b = ring.Polynomial<T>(y);
        PowerSeries<T> f = a.ToSeries(n), g = b.ToSeries(n);
        return operation.Split(':') switch
        {
            ["mul"] => Of(() => a * b),
            ["mul", string length] when b.Truncate(Number(length)) is var shorter => Of(() => a * shorter),
            ["inv"] => Of(() => f.Inverse()),
            ["inv", string terms] when b.Truncate(Number(terms) + 1).Compose(ring.X.Pow(n / 4 / Number(terms))).ToSeries(n) is var sparse => Of(() => sparse.Inverse()),
            ["log"] => Of(() => f.Log()),
            ["exp"] => Of(() => f.Exp()),
            ["sqrt"] => Of(() => f.Sqrt()),
            ["pow"] => Of(() => f.Pow(HugeExponent)),
            ["compose"] => Of(() => f.Compose(g)),
            ["revert"] => Of(() => f.Revert()),
            ["lazy"] => Of(() => ring.Define(t => ring.X * t.Exp()).ToSeries(n)),
            ["divrem"] => Of(() => a.DivRem(b).Remainder),
            ["shift"] => Of(() => a.TaylorShift(y[0])),
            ["gcd"] => Of(() => a.Gcd(b)),
            ["invmod"] => Of(() => a.InverseMod(b)),
            ["resultant"] => Of(() => a.Resultant(b), result => new[] { result }),
            ["evaluate"] => Of(() => a.Evaluate(y), result => result),
            ["interpolate"] => Of(() => ring.Interpolate<T>(y, x)),
            ["roots"] => Of(() => a.Roots(), result => result),
            ["factor"] => Of(() => a.Factor(), result => result.Factors.Select(factor => ring.Negate(factor.Polynomial[0])).Order()),
            ["term"] when y.Take(n).Reverse().Select(ring.Negate).ToArray() is var c => Of(() => ring.Recurrence<T>(c, x).Term(HugeExponent), result => new[] { result }),
            _ => throw new ArgumentException($"There is no operation {operation}."),
        };
    }

    private Workload Integers(int words)
    {
        Ring<BigInteger> ring = Tuned(Ring.Integers);
        Polynomial<BigInteger> a = ring.Polynomial(DrawIntegers(words)), b = ring.Polynomial(DrawIntegers(words));
        if (operation == "gcd" && ring.Polynomial(DrawIntegers(words)) is var common) (a, b) = (a * common, b * common);
        return operation == "resultant" ? Of(() => a.Resultant(b), result => new[] { result }) : Of(() => operation == "mul" ? a * b : a.Gcd(b));
    }

    private Workload Rationals()
    {
        Polynomial<Rational> x = Tuned(Ring.Rationals).X;
        PowerSeries<Rational> f = operation == "bell" ? x.ToSeries(n).Exp() - 1 : (x.ToSeries(n + 1).Exp() - 1) / x;
        return Of(() => (operation == "bell" ? f.Exp() : f.Inverse()).ToArray(), result => result.Select(c => c.Numerator));
    }

    private Workload Reals()
    {
        Ring<double> ring = Tuned(Ring.Reals);
        double[] x = Draw<double>(n, 1000), y = Draw<double>(n, 1000), product = new double[2 * n - 1];
        return Of(
            () =>
            {
                ring.Convolve(x, y, product);
                return product;
            },
            result => result.Select(c => (long)(c + 0.5)));
    }

    // SplitMix64.
    private ulong Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
        z = (z ^ z >> 27) * 0x94D049BB133111EB;
        return z ^ z >> 31;
    }

    private T[] Draw<T>(int count, ulong m)
        where T : INumber<T> => [.. Enumerable.Range(0, count).Select(_ => T.CreateChecked(1 + Next() % (m - 1)))];

    private BigInteger[] DrawIntegers(int words) => [.. Enumerable.Range(0, n).Select(_ =>
    {
        BigInteger c = 0;
        for (int w = 0; w < words; w++) c = (c << 64) + Next();
        return (Next() & 1) == 1 ? -c : c;
    })];
}
