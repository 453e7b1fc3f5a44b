namespace Cauchy;

internal delegate void RangeWork<T>(Ring<T> ring, ReadOnlySpan<T> a, Span<T> destination);

// How a call runs. An algorithm gets a copy of the ring that carries its caller's token, and so needs no token of its
// own.
public abstract partial class Ring<T>
{
    private Execution execution = new(Environment.ProcessorCount, default);

    internal ref readonly Execution Execution => ref execution;

    internal Thresholds Thresholds { get; private set; }

    internal VectorWidth Width { get; }

    /// <summary>Where the algorithms keep their choice of methods for this copy. A race only repeats work.</summary>
    internal object? ChosenMethods { get; set; }

    [MethodImpl(Inline)]
    internal void CheckCancellation() => execution.Token.ThrowIfCancellationRequested();

    [MethodImpl(Inline)]
    internal Ring<T> Until(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return token.CanBeCanceled ? With(execution with { Token = token }) : this;
    }

    internal Ring<T> With(in Execution other)
    {
        if (other.Threads == execution.Threads && other.Token == execution.Token)
            return this;
        Ring<T> copy = Copy();
        copy.execution = other;
        copy.OnCopied();
        return copy;
    }

    internal Ring<T> With(Thresholds thresholds)
    {
        Ring<T> copy = Copy();
        copy.Thresholds = thresholds;
        copy.OnCopied();
        return copy;
    }

    /// <summary>
    /// The ring for a dense series of this many terms. A long one takes the plainest base case, since the loops and
    /// tables of the others take longer to compile and fill than the whole series takes to compute.
    /// </summary>
    internal Ring<T> ForSeriesOf(int terms) =>
        terms < Thresholds.LongSeries || Thresholds.RecurrenceBlock is null
            ? this
            : With(Thresholds with { RecurrenceTerms = null, RecurrenceBlock = null, TabledIndices = 0 });

    /// <summary>Another ring, to run as this one does.</summary>
    internal Ring<TOther> Lend<TOther>(Ring<TOther> other) =>
        (ReferenceEquals(Thresholds, Thresholds.Lowest) ? other.With(Thresholds) : other).With(execution);

    /// <summary>
    /// Runs independent parts, side by side if they handle enough <paramref name="elements"/> together. Each gets its
    /// share of the threads.
    /// </summary>
    internal void Fork(int parts, long elements, Action<Ring<T>, int> body)
    {
        bool shares = execution.Shares(elements * Unsafe.SizeOf<T>() / sizeof(uint));
        Ring<T> ring = shares ? With(execution.Split(parts)) : this;
        Workers.For(parts, shares ? Threads : 1, part => body(ring, part));
    }

    /// <summary>
    /// Runs element-wise work in pieces that stay in the cache, and passes the start and the length of each.
    /// </summary>
    internal void ForRanges(int length, Action<Ring<T>, int, int> body)
    {
        const int Piece = 2 * Thresholds.ParallelWords;
        if (length <= Piece)
        {
            body(this, 0, length);
            return;
        }

        int pieces = (length - 1) / Piece + 1;
        Fork(pieces, length, (ring, i) => body(ring, i * Piece, Math.Min(Piece, length - i * Piece)));
    }

    /// <summary>Lets a new copy pass its threads, token and thresholds on to a ring that it is built from.</summary>
    private protected virtual void OnCopied() { }

    /// <summary>
    /// Runs element-wise work on a destination and the same places of an operand, which may be shorter. Each thread has
    /// the range that it has in a shared transform, so the elements stay in its cache.
    /// </summary>
    [MethodImpl(Inline)]
    internal void ForRanges(ReadOnlySpan<T> a, Span<T> destination, RangeWork<T> work)
    {
        if (execution.Shares(2L * destination.Length * Unsafe.SizeOf<T>() / sizeof(uint)))
            ShareRanges(a, destination, work);
        else
            work(this, a, destination);
    }

    private void ShareRanges(ReadOnlySpan<T> a, Span<T> destination, RangeWork<T> work)
    {
        int step = Workers.RangeLength(destination.Length, Threads);
        Spans.Share(a, default, destination, (destination.Length - 1) / step + 1, Threads, (x, _, z, i) =>
            work(this, x.Window(i * step, step), z.Slice(i * step, Math.Min(step, z.Length - i * step)))
        );
    }

    private Ring<T> Copy()
    {
        var copy = (Ring<T>)MemberwiseClone();
        copy.ChosenMethods = null;
        return copy;
    }
}
