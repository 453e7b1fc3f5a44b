using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The series g with g(0) = 1 and x·g′ = d·g, which is exp f for d = x·f′. Block k is g₀·h, where g₀ is the first block
/// and x·h′ + km·h is the earlier blocks' share of d·g, divided by g₀ (Harvey, "Faster exponentials of power series"):
/// 14 transforms of the result's length. The indices below the length must be units.
/// </summary>
internal static class SeriesExp
{
    /// <summary>exp(f − f(0)).</summary>
    public static T[] Exp<T>(Ring<T> ring, T[] f, int n)
    {
        using var scratch = Scratch.Open();
        Region<T> d = scratch.Share<T>(Math.Min(f.Length, n));
        if (d.Span.Length <= Thresholds.ParallelWords)
            Poly.MultiplyByIndex(ring, f.AsSpan(0, d.Span.Length), 0, d.Span);
        else
            ShareDerivative(ring, f, d);
        return Solve(ring, d, n);
    }

    public static T[] Solve<T>(Ring<T> ring, Region<T> d, int n)
    {
        T[] g = Arrays.Uninitialized<T>(n);
        Solve(ring, d, g, n);
        return g;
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

    /// <summary>log(f/f(0)).</summary>
    public static T[] Log<T>(Ring<T> ring, ReadOnlySpan<T> f, int n)
    {
        T[] log = Arrays.Uninitialized<T>(n);
        LogarithmicDerivative(ring, f, log);
        IndexDivider<T>.Divide(ring, log, 0, n);
        return log;
    }

    private static void ShareDerivative<T>(Ring<T> ring, T[] f, Region<T> d) =>
        ring.ForRanges(d.Span.Length, (part, at, count) =>
            Poly.MultiplyByIndex(part, f.AsSpan(at, count), at, d.Span.Slice(at, count))
        );

    private static void Solve<T>(Ring<T> ring, Region<T> d, T[] g, int n)
    {
        ReadOnlySpan<T> terms = d.Span.Window(0, n);
        bool isShort = n <= ring.Methods().LongestRecurrence;
        bool isMonomial = !isShort && ring.HasFixedSize && ring.CountNonzero(terms, 1) == 1;
        if (!isShort && !isMonomial && !OnlineSolver.IsSparse(ring, terms))
        {
            InBlocks(ring.ForSeriesOf(n), d, g, n);
            return;
        }

        using var scratch = Scratch.Open();
        var divider = new IndexDivider<T>(ring, scratch, n);
        if (isMonomial)
            OfMonomial(ring, ring.Trim(terms), divider.Reciprocals, g.AsSpan(0, n));
        else
            ByRecurrence(ring, terms, divider, g.AsSpan(0, n));
    }

    /// <summary>For d = c·x^k, each term of g is the one k places before, times c and divided by its index.</summary>
    private static void OfMonomial<T>(Ring<T> ring, ReadOnlySpan<T> d, ReadOnlySpan<T> reciprocals, Span<T> g)
    {
        int step = d.Length - 1;
        using var scratch = Scratch.Open();
        Span<T> terms = scratch.Take<T>((g.Length - 1) / step + 1);
        for (int j = 0; j < terms.Length; j++)
            terms[j] = reciprocals[j * step];
        ring.Scale(terms[1..], d[step], terms[1..]);
        ring.PrefixProducts(terms);
        ring.Clear(g);
        for (int j = 0; j < terms.Length; j++)
            g[j * step] = terms[j];
    }

    private static void ByRecurrence<T>(Ring<T> ring, ReadOnlySpan<T> d, in IndexDivider<T> divider, Span<T> g)
    {
        ring.Clear(g);
        g[0] = ring.One;
        ReadOnlySpan<T> reciprocals = divider.Reciprocals;
        OnlineSolver.Solve(ring, d, g, reciprocals.IsEmpty ? Dividing(ring) : null, reciprocals);
    }

    private static Func<int, T, T> Dividing<T>(Ring<T> ring) =>
        (k, sum) => k == 0 ? sum : ring.Divide(sum, ring.FromInteger(k));

    private static void InBlocks<T>(Ring<T> ring, Region<T> d, T[] g, int n)
    {
        (int m, Transform<T> transform) = BlockProducts<T>.Plan(ring, n, ring.Methods().LongestExpBlock(n));
        using var scratch = Scratch.Open();
        Spectrum inverse = transform.Allocate(scratch, 2 * m, 1)[0];

        // The first block's spectrum is needed to the end, so there is room for every block but the last.
        var products = new BlockProducts<T>(transform, scratch, m, (n - 1) / m);

        // The first block is too short to share out well, so another thread transforms d meanwhile.
        ring.Fork(2, n, Start);
        Span<T> reciprocal = scratch.Take<T>(Math.Min(m, n - m));
        SeriesQuotient.Invert(ring, g.AsSpan(0, m), reciprocal);
        transform.Forward(reciprocal, inverse);
        products.Add(g.AsSpan(0, m));
        Spectrum first = products.Latest;
        for (int at = m; at < n; at += m)
        {
            Span<T> block = g.AsSpan(at, Math.Min(m, n - at));
            ring.CheckGrowth(g[at - 1], n - at);
            products.Carry(at / m, block);
            transform.Convolve(block, inverse, 0, block);
            IndexDivider<T>.Divide(ring, g, at, block.Length);
            transform.Convolve(block, first, 0, block);
            ring.Compact(block);
            if (at + m < n)
                products.Add(block);
        }

        void Start(Ring<T> part, int task)
        {
            if (task == 0)
                Solve(part, d, g, m);
            else
                products.TakeWindows(part, d.Span.Window(0, n));
        }
    }
}
