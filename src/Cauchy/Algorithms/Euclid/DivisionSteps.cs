using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The half-GCD, in O(M(n) log n), as division steps on the reversed polynomials (Bernstein and Yang, "Fast
/// constant-time gcd computation and modular inversion"). A step removes one leading coefficient of g, so t steps
/// depend on t terms alone, whatever the degrees of the quotients. They give a matrix M with x^t·(f′, g′) = M·(f, g).
/// </summary>
internal readonly partial struct DivisionSteps<T>(Transform<T> transform, EuclidState<T> state)
{
    private readonly Ring<T> ring = transform.Ring;

    /// <summary>Takes up to f.Length steps, and returns how many. M's entries fill rows of f.Length + 1.</summary>
    public int Run(ReadOnlySpan<T> f, ReadOnlySpan<T> g, Region<T> entries)
    {
        var result = new StepMatrix<T> { Entries = entries };
        Run(f, g, ref result);
        return result.Count;
    }

    private void Run(ReadOnlySpan<T> f, ReadOnlySpan<T> g, ref StepMatrix<T> result)
    {
        if (f.Length <= ring.Thresholds.EuclidSteps)
        {
            RunDirectly(f, g, ref result);
            return;
        }
        using var scratch = Scratch.Open();
        int half = WordMath.CeilingPowerOfTwo(f.Length) / 2;
        int rest = f.Length - half;
        StepMatrix<T> first = Allocate(scratch, half, half);
        StepMatrix<T> second = Allocate(scratch, rest, half);
        Run(f[..half], g[..half], ref first);
        if (state.IsDone)
        {
            for (int i = 0; i < 4; i++)
                ring.CopyPadded(first.Entry(i), 0, result.Entry(i));
            result.Count = first.Count;
            result.Degree = first.Degree;
            return;
        }
        Span<T> next = scratch.Take<T>(2 * rest);
        Advance(ref first, f, g, next);
        Run(next[..rest], next[rest..], ref second);
        result.SetToProduct(transform, ref second, ref first);
    }

    private StepMatrix<T> Allocate(in Scratch scratch, int steps, int half) =>
        new()
        {
            Entries = scratch.Share<T>(4 * (steps + 1)),
            Spectra = transform.Allocate(scratch, 2 * half, 4),
            Room = 2 * half,
        };

    /// <summary>The terms of M·(f, g) that follow the steps taken, side by side.</summary>
    private void Advance(ref StepMatrix<T> steps, ReadOnlySpan<T> f, ReadOnlySpan<T> g, Span<T> next)
    {
        int length = steps.TransformLength;
        steps.Prepare(transform, length);
        int pieces = (next.Length - 1) / length + 1;
        if (pieces > 1 && transform.Shares(4L * pieces * length))
        {
            ShareAdvance(transform, steps, f, g, next, pieces);
        }
        else
        {
            for (int piece = 0; piece < pieces; piece++)
                steps.Apply(transform, f, g, next, piece);
        }
        ring.Compact(next[..(next.Length / 2)]);
        ring.Compact(next[(next.Length / 2)..]);
    }

    private static void ShareAdvance(
        Transform<T> transform,
        StepMatrix<T> steps,
        ReadOnlySpan<T> f,
        ReadOnlySpan<T> g,
        Span<T> next,
        int pieces
    )
    {
        Ring<T> ring = transform.Ring;
        Transform<T> on = transform.On(ring.With(ring.Execution.Split(pieces)));
        Spans.Share(f, g, next, pieces, ring.Threads, (x, y, z, piece) => steps.Apply(on, x, y, z, piece));
    }

    /// <summary>
    /// Each row of M is packed with its polynomial, so that a step is one bulk operation. After t steps a row reads:
    /// the first entry's t + 1 terms, the polynomial's remaining terms, the second entry. Multiplying it by x moves its
    /// start.
    /// </summary>
    [MethodImpl(Loop)]
    private void RunDirectly(ReadOnlySpan<T> f, ReadOnlySpan<T> g, ref StepMatrix<T> result)
    {
        int steps = f.Length;
        int width = steps + 1;
        using var scratch = Scratch.Open();
        Span<T> rows = scratch.Take<T>(6 * width);
        ring.Clear(rows);
        int atF = width;
        int atG = 4 * width;
        rows[atF] = ring.One;
        rows[atG + width] = ring.One;
        f.CopyTo(rows[(atF + 1)..]);
        g.CopyTo(rows[(atG + 1)..]);

        int t = 0;
        for (; t < steps && !state.IsDone; t++)
        {
            T leadF = rows[atF + t + 1];
            T leadG = rows[atG + t + 1];
            if (!ring.IsZero(leadG))
            {
                if (state.DegreeF > state.DegreeG)
                {
                    state.Swap(leadG);
                    (atF, atG) = (atG, atF);
                    (leadF, leadG) = (leadG, leadF);
                }
                state.Eliminate(rows.Slice(atF, width + t + 1), leadF, rows.Slice(atG, width + t + 1), leadG);
            }
            state.LowerG(leadF);
            atF--;
            rows[atF + width] = ring.Zero;
        }
        for (int i = 0; i < 4; i++)
        {
            int row = i < 2 ? atF : atG;
            ReadOnlySpan<T> entry = ring.Trim(rows.Slice(row + (i & 1) * width, t + 1));
            ring.CopyPadded(entry, 0, result.Entry(i));
            result.Degree = Math.Max(result.Degree, entry.Length - 1);
        }
        result.Count = t;
    }
}
