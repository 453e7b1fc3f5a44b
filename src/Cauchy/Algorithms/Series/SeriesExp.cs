using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The series g with g(0) = 1 and x·g′ = d·g, which is exp f for d = x·f′. Block k is g₀·h, where g₀ is the first block and
/// x·h′ + km·h is the earlier blocks' share of d·g, divided by g₀ (Harvey, "Faster exponentials of power series"): 14
/// transforms of the result's length.
/// </summary>
internal static class SeriesExp
{
    private const int FractionBlocks = 6;

    /// <summary>The indices below the length must be units.</summary>
    public static T[] Exp<T>(Ring<T> ring, T[] f, int n)
    {
        using var scratch = Scratch.Open();
        Region<T> d = scratch.Share<T>(Math.Min(f.Length, n));
        ring.ForRanges(d.Span.Length, (part, at, count) => Poly.MultiplyByIndex(part, f.AsSpan(at, count), at, d.Span.Slice(at, count)));
        return Solve(ring, d, n);
    }

    public static T[] Solve<T>(Ring<T> ring, Region<T> d, int n)
    {
        using var scratch = Scratch.Open();
        T[] g = Arrays.Uninitialized<T>(n);
        Region<T> reciprocals = scratch.Share<T>(ring.IsExact && !ring.Grows ? n : 0);
        ring.ForRanges(reciprocals.Span.Length, (part, at, count) => Tables.Reciprocals(part, reciprocals.Span.Slice(at, count), at));
        Solve(ring, d, reciprocals, g, n);
        return Poly.Finish(ring, g);
    }

    /// <summary>x·f′/f, for a unit f(0).</summary>
    public static void LogarithmicDerivative<T>(Ring<T> ring, ReadOnlySpan<T> f, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        Span<T> derivative = scratch.Take<T>(Math.Min(f.Length, destination.Length));
        Poly.MultiplyByIndex(ring, f[..derivative.Length], 0, derivative);
        destination[0] = ring.Zero;
        SeriesQuotient.Divide(ring, derivative[1..], f, destination[1..]);
    }

    /// <summary>log(f/f(0)). The indices below the length must be units.</summary>
    public static T[] Log<T>(Ring<T> ring, ReadOnlySpan<T> f, int n)
    {
        T[] log = Arrays.Uninitialized<T>(n);
        LogarithmicDerivative(ring, f, log);
        using var scratch = Scratch.Open();
        Span<T> reciprocals = scratch.Take<T>(n);
        Tables.Reciprocals(ring, reciprocals);
        ring.Multiply(log, reciprocals, log);
        return Poly.Finish(ring, log);
    }

    /// <summary>Only residues have a table of <paramref name="reciprocals"/>; elsewhere dividing is as cheap.</summary>
    private static void Solve<T>(Ring<T> ring, Region<T> d, Region<T> reciprocals, T[] g, int n)
    {
        ReadOnlySpan<T> terms = ring.Trim(d.Span.Window(0, n));
        if (!ring.IsExact || n <= ring.Thresholds.SeriesBase || OnlineSolver.IsSparse(ring, terms))
        {
            ring.Clear(g.AsSpan(0, n));
            OnlineSolver.Solve(ring, terms, g.AsSpan(0, n), DividingByIndex(ring, reciprocals));
            return;
        }

        // Each block takes on the denominators of the first and of its inverse, so with fractions a short first block repays more products.
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n, ring.Grows ? Math.Max(ring.Thresholds.SeriesBase, (n - 1) / FractionBlocks + 1) : n);
        using var scratch = Scratch.Open();
        Spectrum inverse = transform.Allocate(scratch, 2 * m, 1)[0], first = default;

        // The first block's spectrum is needed to the end, and there is room for every block but the last.
        var products = new BlockProducts<T>(transform, scratch, m, (n - 1) / m);

        // The first block is too short to share out, so another thread transforms d meanwhile.
        ring.Fork(2, n, (part, task) =>
        {
            if (task == 1)
            {
                products.TakeWindows(part, d.Span.Window(0, n));
                return;
            }

            using var own = Scratch.Open();
            Span<T> work = own.Take<T>(Math.Min(m, n - m));
            Solve(part, d, reciprocals, g, m);
            SeriesQuotient.Invert(part, g.AsSpan(0, m), work);
            transform.On(part).Forward(work, inverse);
        });
        for (int k = 1, at = m; at < n; k++, at += m)
        {
            Span<T> block = g.AsSpan(at, Math.Min(m, n - at));
            ring.CheckGrowth(g[at - 1], n - at);
            products.Add(g.AsSpan(at - m, m));
            if (k == 1) first = products.Latest;
            products.Carry(k, block);
            transform.Convolve(block, inverse, 0, block);
            Span<T> factors = ring.Grows ? new T[block.Length] : reciprocals.Span.Slice(at, block.Length);
            if (ring.Grows) Tables.Reciprocals(ring, factors, at);
            ring.Multiply(block, factors, block);
            transform.Convolve(block, first, 0, block);
            ring.Finish(block);
        }
    }

    private static Func<int, T, T> DividingByIndex<T>(Ring<T> ring, Region<T> reciprocals) => reciprocals.Span.IsEmpty
        ? (k, sum) => k == 0 ? ring.One : ring.Divide(sum, ring.FromInteger(k))
        : (k, sum) => k == 0 ? ring.One : ring.Multiply(sum, reciprocals.Span[k]);
}
