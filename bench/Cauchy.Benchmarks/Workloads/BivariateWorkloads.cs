namespace Cauchy.Benchmarks;

/// <summary>
/// The rows in two variables modulo m, on n by n coefficients. Beside the product, which the peers have too, "inv2d"
/// inverts a series modulo x^n and y^n, and "gcd2d" finds a common factor of that size in two products.
/// </summary>
internal static class BivariateWorkloads
{
    public static Workload Prepare(Row row, uint m)
    {
        var inputs = new Inputs(row.Seed);
        Ring<uint> inner = Ring.Mod32(m);
        Ring<Polynomial<uint>> ring = row.Configure(
            row.Operation == "inv2d" ? inner.X.Pow(row.N).ToModulus().Residues() : inner.Polynomials()
        );
        Polynomial<Polynomial<uint>> a = Next();
        Polynomial<Polynomial<uint>> b = Next();
        switch (row.Operation)
        {
            case "mul2d":
                return Workload.Of(() => a * b, product => Flatten(product.ToArray()));
            case "inv2d":
                return Workload.Of(() => a.ToSeries(row.N).Inverse(), inverse => Flatten(inverse.ToArray()));
            case "resultant2d":
                return Workload.Of(() => a.Resultant(b));
            case "gcd2d":
                Polynomial<Polynomial<uint>> common = Next();
                a *= common;
                b *= common;
                return Workload.Of(() => a.Gcd(b), gcd => Flatten(gcd.ToArray()));
            default:
                throw row.NotOffered();
        }

        Polynomial<Polynomial<uint>> Next()
        {
            IEnumerable<uint[]> rows = inputs.Residues<uint>(row.N * row.N, m).Chunk(row.N);
            return ring.Polynomial<Polynomial<uint>>([.. rows.Select(each => inner.Polynomial<uint>(each))]);
        }

        IEnumerable<uint> Flatten(Polynomial<uint>[] rows) =>
            rows.SelectMany(each => each.ToSeries(2 * row.N - 1).ToArray());
    }
}
