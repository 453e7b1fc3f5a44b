namespace Cauchy.Benchmarks;

/// <summary>The rows over Q. Reading the coefficients in lowest terms is part of the job.</summary>
internal static class RationalWorkloads
{
    public static Workload Prepare(Row row)
    {
        Ring<Rational> ring = row.Configure(Ring.Rationals);
        return row.Operation is "invmod" or "interpolate" ? OnPolynomials(row, ring) : OnSeries(row, ring);
    }

    /// <summary>Random numerators of this many bits, over denominators up to 6.</summary>
    public static Workload Prepare(Row row, int bits)
    {
        var inputs = new Inputs(row.Seed);
        Ring<Rational> ring = row.Configure(Ring.Rationals);
        Polynomial<Rational> a = Draw();
        Polynomial<Rational> b = Draw();
        Polynomial<Rational> half = b.Truncate(row.N / 2);
        PowerSeries<Rational> f = a.ToSeries(row.N);
        return row.Operation switch
        {
            "mul" => Numerators(() => (a * b).ToArray()),
            "divrem" => Numerators(() => a.DivRem(half).Remainder.ToArray()),
            "inv" => Numerators(() => f.Inverse().ToArray()),
            _ => throw row.NotOffered(),
        };

        Polynomial<Rational> Draw() =>
            ring.Polynomial([.. inputs.Integers(row.N, bits).Select((c, i) => new Rational(c, i % 6 + 1))]);
    }

    private static Workload OnPolynomials(Row row, Ring<Rational> ring)
    {
        var inputs = new Inputs(row.Seed);
        Rational[] u = [.. inputs.Integers(row.N, 8)];
        Rational[] v = [.. inputs.Integers(row.N, 8)];
        if (row.Operation == "interpolate")
        {
            Rational[] nodes = [.. Enumerable.Range(0, row.N).Select(i => (Rational)i)];
            return Numerators(() => ring.Interpolate(nodes, u).ToArray());
        }

        Polynomial<Rational> a = ring.Polynomial(u);
        Polynomial<Rational> b = ring.Polynomial(v);
        return Numerators(() => a.InverseMod(b).ToArray());
    }

    private static Workload OnSeries(Row row, Ring<Rational> ring)
    {
        bool dividesByX = row.Operation is "bernoulli" or "log";
        PowerSeries<Rational> x = ring.X.ToSeries(dividesByX ? row.N + 1 : row.N);
        PowerSeries<Rational> f = row.Operation == "revert" ? (x * x.Exp()).Truncate(row.N) : x.Exp() - 1;
        if (dividesByX)
            f /= x;
        return row.Operation switch
        {
            "bell" => Numerators(() => f.Exp().ToArray()),
            "bernoulli" => Numerators(() => f.Inverse().ToArray()),
            "log" => Numerators(() => f.Log().ToArray()),
            "tan" => Numerators(() => f.Tan().ToArray()),
            "mul" => Product(f, f.Exp()),
            "compose" => Numerators(() => f.Compose(f).ToArray()),
            "revert" => Numerators(() => f.Revert().ToArray()),
            _ => throw row.NotOffered(),
        };
    }

    private static Workload Product(PowerSeries<Rational> f, PowerSeries<Rational> g) =>
        Numerators(() => (f * g).ToArray());

    private static Workload Numerators(Func<Rational[]> run) =>
        Workload.Of(run, coefficients => coefficients.Select(c => c.Numerator));
}
