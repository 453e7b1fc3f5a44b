using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The half-GCD, in O(M(n) log n), as division steps on the reversed polynomials (Bernstein and Yang, "Fast
/// constant-time gcd computation and modular inversion"). A step removes one leading coefficient of g, so t steps
/// depend on t terms alone, whatever the degrees of the quotients. They give a matrix M with x^t·(f′, g′) = M·(f, g).
/// </summary>
internal readonly struct DivisionSteps<T>(Transform<T> transform, EuclidState<T> state)
{
    private readonly Ring<T> ring = transform.Ring;

    /// <summary>Takes up to f.Length steps, and returns how many. M's entries fill rows of f.Length + 1.</summary>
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
        int half = WordMath.CeilingPowerOfTwo(f.Length) / 2;
        int rest = f.Length - half;
        Steps first = Allocate(scratch, half, half);
        Steps second = Allocate(scratch, rest, half);
        Run(f[..half], g[..half], ref first);
        if (state.IsDone)
        {
            for (int i = 0; i < 4; i++)
                ring.CopyPadded(first.Entry(i), 0, result.Entry(i));
            result.Count = first.Count;
            result.Degree = first.Degree;
            return;
        }
        Span<T> nextF = scratch.Take<T>(rest);
        Span<T> nextG = scratch.Take<T>(rest);
        Advance(ref first, f, g, nextF, nextG);
        Run(nextF, nextG, ref second);
        Multiply(ref second, ref first, ref result);
    }

    private Steps Allocate(in Scratch scratch, int steps, int half) =>
        new()
        {
            Entries = scratch.Share<T>(4 * (steps + 1)),
            Spectra = transform.Allocate(scratch, 2 * half, 4),
            Room = 2 * half,
        };

    /// <summary>The terms of M·(f, g) that follow the steps taken, in as many cyclic products as fit.</summary>
    private void Advance(ref Steps steps, ReadOnlySpan<T> f, ReadOnlySpan<T> g, Span<T> nextF, Span<T> nextG)
    {
        int length = LengthFor(steps);
        int half = length / 2;
        Prepare(ref steps, length);
        using var scratch = Scratch.Open();
        Spectra pair = transform.Allocate(scratch, length, 2);
        ReadOnlySpan<Spectrum> operands = [pair[0], pair[1]];
        ReadOnlySpan<Spectrum> top = [steps.Spectrum(0, length), steps.Spectrum(1, length)];
        ReadOnlySpan<Spectrum> bottom = [steps.Spectrum(2, length), steps.Spectrum(3, length)];
        for (int at = 0; at < nextF.Length; at += half)
        {
            int count = Math.Min(half, nextF.Length - at);
            int start = steps.Count + at - half;
            transform.Forward(f.Slice(start, half + count), pair[0]);
            transform.Forward(g.Slice(start, half + count), pair[1]);
            transform.Products(top, operands, half, nextF.Slice(at, count));
            transform.Products(bottom, operands, half, nextG.Slice(at, count));
        }
        ring.Compact(nextF);
        ring.Compact(nextG);
    }

    /// <summary>One term of the product may wrap around onto the constant one, which is known.</summary>
    private void Multiply(ref Steps left, ref Steps right, ref Steps result)
    {
        int length = Math.Max(LengthFor(left), LengthFor(right));
        Prepare(ref left, length);
        Prepare(ref right, length);
        for (int i = 0; i < 4; i++)
        {
            int row = i & 2;
            int column = i & 1;
            Span<T> entry = result.Entry(i);
            int count = Math.Min(length, entry.Length);
            ReadOnlySpan<Spectrum> across = [left.Spectrum(row, length), left.Spectrum(row + 1, length)];
            ReadOnlySpan<Spectrum> down = [right.Spectrum(column, length), right.Spectrum(column + 2, length)];
            Spectrum kept = result.Room > 0 ? result.Spectrum(i, length) : default;
            transform.Products(across, down, 0, entry[..count], kept);
            ring.Clear(entry[count..]);
            if (count < entry.Length)
            {
                T constant = ring.Dot(
                    [left.Entry(row)[0], left.Entry(row + 1)[0]],
                    [right.Entry(column)[0], right.Entry(column + 2)[0]]
                );
                entry[count] = ring.Subtract(entry[0], constant);
                entry[0] = constant;
            }
            result.Degree = Math.Max(result.Degree, ring.Trim(entry.Window(0, count + 1)).Length - 1);
        }
        ring.Compact(result.Entries.Span);
        result.Count = left.Count + right.Count;
        result.Kept = length;
    }

    // When every quotient is linear, the entries reach half the number of steps; otherwise at most all of it.
    private static int LengthFor(in Steps steps) => steps.Degree <= steps.Room / 4 ? steps.Room / 2 : steps.Room;

    private void Prepare(ref Steps steps, int length)
    {
        for (int i = 0; i < 4 && steps.Ready != length; i++)
        {
            Span<T> entry = steps.Entry(i)[..(steps.Degree + 1)];
            if (2 * steps.Kept == length)
                transform.Extend(entry, steps.Spectrum(i, length));
            else
                transform.Forward(entry, steps.Spectrum(i, length));
        }
        steps.Ready = length;
        steps.Kept = 0;
    }

    /// <summary>
    /// Each row of M is packed with its polynomial, so that a step is one bulk operation. After t steps a row reads:
    /// the first entry's t + 1 terms, the polynomial's remaining terms, the second entry. Multiplying it by x moves its
    /// start.
    /// </summary>
    [MethodImpl(Loop)]
    private void RunDirectly(ReadOnlySpan<T> f, ReadOnlySpan<T> g, ref Steps result)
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

        // In a finite ring, scaling g costs less than an inversion and does no harm.
        bool scales = !ring.Characteristic.IsZero;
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
                Span<T> divisor = rows.Slice(atF, width + t + 1);
                Span<T> target = rows.Slice(atG, width + t + 1);
                if (scales)
                {
                    ring.Combine(divisor, ring.Negate(leadG), target, leadF, target);
                    state.ScaleG = ring.Multiply(state.ScaleG, leadF);
                }
                else
                {
                    ring.AddScaled(divisor, ring.Negate(ring.Divide(leadG, leadF)), target);
                }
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

    /// <summary>A matrix, and room for its spectra.</summary>
    private struct Steps
    {
        public Region<T> Entries;
        public Spectra Spectra;
        public int Count;
        public int Degree;
        public int Room;

        // The lengths at which the spectra are half there, and wholly there.
        public int Kept;
        public int Ready;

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
