using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The 2×2 matrix of some <see cref="DivisionSteps{T}"/>, and room for the spectra of its entries. On two threads, each
/// has one row.
/// </summary>
internal struct StepMatrix<T>
{
    public Region<T> Entries;
    public Spectra Spectra;
    public int Count;
    public int Degree;

    /// <summary>The length of spectra that there is room for, or 0.</summary>
    public int Room;

    // The lengths at which the spectra are half there, and wholly there.
    private int kept;
    private int ready;

    /// <summary>If all quotients are linear, the entries reach half the number of steps; else up to all.</summary>
    public readonly int TransformLength => Degree <= Room / 4 ? Room / 2 : Room;

    [MethodImpl(Inline)]
    public readonly Span<T> Entry(int i)
    {
        Span<T> all = Entries.Span;
        return all.Slice(i * (all.Length >> 2), all.Length >> 2);
    }

    /// <summary>Completes the spectra of this length.</summary>
    public void Prepare(Transform<T> transform, int length)
    {
        if (ready == length)
            return;
        if (transform.Shares(2L * length))
        {
            SharePrepare(transform, this, length);
        }
        else
        {
            PrepareRow(transform, length, 0);
            PrepareRow(transform, length, 1);
        }
        ready = length;
        kept = 0;
    }

    /// <summary>
    /// One piece of the terms of M·(f, g) that follow the steps, as many as a cyclic product of the prepared length
    /// gives. The destination has those of the first row and then those of the second.
    /// </summary>
    public readonly void Apply(Transform<T> on, ReadOnlySpan<T> f, ReadOnlySpan<T> g, Span<T> next, int piece)
    {
        int half = ready / 2;
        int rest = next.Length / 2;
        int at = piece * half;
        int count = Math.Min(half, rest - at);
        using var scratch = Scratch.Open();
        Spectra pair = on.Allocate(scratch, ready, 2);
        ReadOnlySpan<Spectrum> operands = [pair[0], pair[1]];
        on.Forward(f.Slice(Count + at - half, half + count), operands[0]);
        on.Forward(g.Slice(Count + at - half, half + count), operands[1]);
        on.Products([Spectrum(0, ready), Spectrum(1, ready)], operands, half, next.Slice(at, count));
        on.Products([Spectrum(2, ready), Spectrum(3, ready)], operands, half, next.Slice(rest + at, count));
    }

    /// <summary>Becomes left·right.</summary>
    public void SetToProduct(Transform<T> transform, ref StepMatrix<T> left, ref StepMatrix<T> right)
    {
        int length = Math.Max(left.TransformLength, right.TransformLength);
        right.Prepare(transform, length);
        Degree = transform.Shares(6L * length)
            ? ShareProduct(transform, this, left, right, length)
            : Math.Max(MultiplyRow(transform, left, right, length, 0), MultiplyRow(transform, left, right, length, 1));
        transform.Ring.Compact(Entries.Span);
        Count = left.Count + right.Count;
        kept = length;
    }

    private static void SharePrepare(Transform<T> transform, StepMatrix<T> matrix, int length) =>
        transform.Fork(2L * length, (on, row) => matrix.PrepareRow(on, length, row));

    private static int ShareProduct(
        Transform<T> transform,
        StepMatrix<T> product,
        StepMatrix<T> left,
        StepMatrix<T> right,
        int length
    )
    {
        int[] degrees = new int[2];
        transform.Fork(6L * length, (on, row) => degrees[row] = product.MultiplyRow(on, left, right, length, row));
        return Math.Max(degrees[0], degrees[1]);
    }

    [MethodImpl(Inline)]
    private readonly Spectrum Spectrum(int i, int length) => Spectra[i].Lower(length);

    private readonly void PrepareRow(Transform<T> on, int length, int row)
    {
        for (int i = 2 * row; i < 2 * row + 2; i++)
        {
            Span<T> entry = Entry(i)[..(Degree + 1)];
            if (2 * kept == length)
                on.Extend(entry, Spectrum(i, length));
            else
                on.Forward(entry, Spectrum(i, length));
        }
    }

    /// <summary>Returns the row's degree. One term may wrap around onto the constant one, which is known.</summary>
    private readonly int MultiplyRow(
        Transform<T> on,
        in StepMatrix<T> left,
        in StepMatrix<T> right,
        int length,
        int row
    )
    {
        Ring<T> ring = on.Ring;
        left.PrepareRow(on, length, row);
        ReadOnlySpan<Spectrum> across = [left.Spectrum(2 * row, length), left.Spectrum(2 * row + 1, length)];
        int degree = 0;
        for (int column = 0; column < 2; column++)
        {
            Span<T> entry = Entry(2 * row + column);
            int count = Math.Min(length, entry.Length);
            ReadOnlySpan<Spectrum> down = [right.Spectrum(column, length), right.Spectrum(column + 2, length)];
            on.Products(across, down, 0, entry[..count], Room > 0 ? Spectrum(2 * row + column, length) : default);
            ring.Clear(entry[count..]);
            if (count < entry.Length)
            {
                T constant = ring.Dot(
                    [left.Entry(2 * row)[0], left.Entry(2 * row + 1)[0]],
                    [right.Entry(column)[0], right.Entry(column + 2)[0]]
                );
                entry[count] = ring.Subtract(entry[0], constant);
                entry[0] = constant;
            }
            degree = Math.Max(degree, ring.Trim(entry.Window(0, count + 1)).Length - 1);
        }
        return degree;
    }
}
