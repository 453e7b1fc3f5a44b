using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The half-GCD, in O(M(n) log n), as division steps on the reversed polynomials (Bernstein and Yang, "Fast
/// constant-time gcd computation and modular inversion"). A step removes one leading coefficient of g, so t steps depend
/// on t terms alone, whatever the degrees of the quotients. They give a matrix M with x^t·(f′, g′) = M·(f, g).
/// </summary>
internal readonly struct DivisionSteps<T>(Transform<T> transform, EuclidState<T> state)
{
    private readonly Ring<T> ring = transform.Ring;

    /// <summary>Takes up to f.Length steps, and returns how many, with the four entries of M in rows of f.Length + 1.</summary>
    public int Run(ReadOnlySpan<T> f, ReadOnlySpan<T> g, Region<T> entries)
    {
        var result = new Steps { Entries = entries };
        Run(f, g, ref result);
        return result.Count;
    }

    private void Run(ReadOnlySpan<T> f, ReadOnlySpan<T> g, ref Steps result)
    {
        if (f.Length <= ring.Thresholds.EuclidSteps)
        {
            RunDirectly(f, g, ref result);
            return;
        }
        using var scratch = Scratch.Open();
        int half = WordMath.CeilingPowerOfTwo(f.Length) / 2, rest = f.Length - half;
        Steps first = Allocate(scratch, half, half), second = Allocate(scratch, rest, half);
        Run(f[..half], g[..half], ref first);
        if (state.IsDone)
        {
            for (int i = 0; i < 4; i++) ring.CopyPadded(first.Entry(i), 0, result.Entry(i));
            (result.Count, result.Degree) = (first.Count, first.Degree);
            return;
        }
        Span<T> nextF = scratch.Take<T>(rest), nextG = scratch.Take<T>(rest);
        Advance(ref first, f, g, nextF, nextG);
        Run(nextF, nextG, ref second);
        Multiply(ref second, ref first, ref result);
    }

    private Steps Allocate(in Scratch scratch, int steps, int half) =>
        new() { Entries = scratch.Share<T>(4 * (steps + 1)), Spectra = transform.Allocate(scratch, 2 * half, 4), Room = 2 * half };

    /// <summary>The terms of M·(f, g) that follow the steps taken, in as many cyclic products as fit.</summary>
    private void Advance(ref Steps steps, ReadOnlySpan<T> f, ReadOnlySpan<T> g, Span<T> nextF, Span<T> nextG)
    {
        int length = LengthFor(steps), half = length / 2;
        Prepare(ref steps, length);
        using var scratch = Scratch.Open();
        Spectra pair = transform.Allocate(scratch, length, 2);
        for (int at = 0; at < nextF.Length; at += half)
        {
            int count = Math.Min(half, nextF.Length - at);
            transform.Forward(f.Slice(steps.Count + at - half, half + count), pair[0]);
            transform.Forward(g.Slice(steps.Count + at - half, half + count), pair[1]);
            transform.Products([steps.Spectrum(0, length), steps.Spectrum(1, length)], [pair[0], pair[1]], half, nextF.Slice(at, count));
            transform.Products([steps.Spectrum(2, length), steps.Spectrum(3, length)], [pair[0], pair[1]], half, nextG.Slice(at, count));
        }
        ring.Finish(nextF);
        ring.Finish(nextG);
    }

    /// <summary>The product can be one term longer than the transform. That term wraps onto the constant one, which is known.</summary>
    private void Multiply(ref Steps left, ref Steps right, ref Steps result)
    {
        int length = Math.Max(LengthFor(left), LengthFor(right));
        Prepare(ref left, length);
        Prepare(ref right, length);
        for (int i = 0; i < 4; i++)
        {
            (int row, int column) = (i & 2, i & 1);
            Span<T> entry = result.Entry(i);
            int count = Math.Min(length, entry.Length);
            transform.Products(
                [left.Spectrum(row, length), left.Spectrum(row + 1, length)], [right.Spectrum(column, length), right.Spectrum(column + 2, length)],
                0, entry[..count], result.Room > 0 ? result.Spectrum(i, length) : default);
            ring.Clear(entry[count..]);
            if (count < entry.Length)
            {
                T constant = ring.Dot([left.Entry(row)[0], left.Entry(row + 1)[0]], [right.Entry(column)[0], right.Entry(column + 2)[0]]);
                (entry[0], entry[count]) = (constant, ring.Subtract(entry[0], constant));
            }
            result.Degree = Math.Max(result.Degree, ring.Trim(entry.Window(0, count + 1)).Length - 1);
        }
        ring.Finish(result.Entries.Span);
        (result.Count, result.Kept) = (left.Count + right.Count, length);
    }

    // When every quotient is linear, the entries reach half the number of steps; otherwise at most all of it.
    private static int LengthFor(in Steps steps) => steps.Degree <= steps.Room / 4 ? steps.Room / 2 : steps.Room;

    private void Prepare(ref Steps steps, int length)
    {
        for (int i = 0; i < 4 && steps.Ready != length; i++)
        {
            if (2 * steps.Kept == length) transform.Extend(steps.Entry(i)[..(steps.Degree + 1)], steps.Spectrum(i, length));
            else transform.Forward(steps.Entry(i)[..(steps.Degree + 1)], steps.Spectrum(i, length));
        }
        (steps.Ready, steps.Kept) = (length, 0);
    }

    /// <summary>
    /// Each row of M is packed with its polynomial, so that a step is one bulk operation. After t steps a row reads: the
    /// first entry's t + 1 terms, the polynomial's remaining terms, the second entry. Multiplying it by x moves its start.
    /// </summary>
    [MethodImpl(Loop)]
    private void RunDirectly(ReadOnlySpan<T> f, ReadOnlySpan<T> g, ref Steps result)
    {
        int steps = f.Length, width = steps + 1, t = 0;
        using var scratch = Scratch.Open();
        Span<T> rows = scratch.Take<T>(6 * width);
        ring.Clear(rows);
        (int atF, int atG, bool scales) = (width, 4 * width, !ring.Modulus.IsZero);
        rows[atF] = rows[atG + width] = ring.One;
        f.CopyTo(rows[(atF + 1)..]);
        g.CopyTo(rows[(atG + 1)..]);
        for (; t < steps && !state.IsDone; t++)
        {
            T leadF = rows[atF + t + 1], leadG = rows[atG + t + 1];
            if (!ring.IsZero(leadG))
            {
                if (state.DegreeF > state.DegreeG)
                {
                    state.Swap(leadG);
                    (atF, atG, leadF, leadG) = (atG, atF, leadG, leadF);
                }
                Span<T> divisor = rows.Slice(atF, width + t + 1), target = rows.Slice(atG, width + t + 1);
                if (scales) ring.Combine(divisor, ring.Negate(leadG), target, leadF, target);
                else ring.AddScaled(divisor, ring.Negate(ring.Divide(leadG, leadF)), target);
                if (scales) state.ScaleG = ring.Multiply(state.ScaleG, leadF);
            }
            state.LowerG(leadF);
            rows[--atF + width] = ring.Zero;
        }
        for (int i = 0; i < 4; i++)
        {
            ReadOnlySpan<T> entry = ring.Trim(rows.Slice((i < 2 ? atF : atG) + (i & 1) * width, t + 1));
            ring.CopyPadded(entry, 0, result.Entry(i));
            result.Degree = Math.Max(result.Degree, entry.Length - 1);
        }
        result.Count = t;
    }

    /// <summary>A matrix, and room for its spectra. <see cref="Kept"/> and <see cref="Ready"/> are the lengths at which those are half or wholly there.</summary>
    private struct Steps
    {
        public Region<T> Entries;
        public Spectra Spectra;
        public int Count, Degree, Room, Kept, Ready;

        [MethodImpl(Inline)]
        public readonly Span<T> Entry(int i)
        {
            Span<T> all = Entries.Span;
            return all.Slice(i * (all.Length >> 2), all.Length >> 2);
        }

        [MethodImpl(Inline)]
        public readonly Spectrum Spectrum(int i, int length) => Spectra[i].Lower(length);
    }
}
