namespace Cauchy.Kernels;

// The way from coefficients into the planes, and back.
internal abstract unsafe partial class PlaneEngine<T, TWord>
{
    private const int StripPoints = 2048;

    /// <summary>Pinned coefficients as an operand, whose planes are put in the room unless they can wait.</summary>
    [MethodImpl(Inline)]
    private Operand Load(byte* coefficients, int count, in Spectrum room, in Execution execution)
    {
        if (ReadsInPlace)
            return new Operand(coefficients, count, 0, null);
        if (LoadsByPlane)
            return new Operand(coefficients, count, 0, this);
        var source = new Region<T>(coefficients, count);
        if (execution.Shares(2L * count * Slots * Planes))
            ShareLoad(source, room, execution);
        else
            Load(source.Span, 0, room, execution.Token);
        return new Operand(room.Plane<byte>(0), count * Slots, (nint)(room.Plane<byte>(1) - room.Plane<byte>(0)), null);
    }

    private void ShareLoad(Region<T> source, Spectrum room, Execution execution) =>
        Workers.ForRanges(source.Span.Length, execution.Threads, (at, count) =>
            Load(source.Span.Slice(at, count), at, room, execution.Token)
        );

    /// <summary>Reads a window of planes whose last layer is left, unless <paramref name="half"/> is 0.</summary>
    [MethodImpl(Inline)]
    private void Store(in Spectrum planes, int scale, int half, int start, Span<T> destination, in Execution execution)
    {
        var outcome = new Outcome(planes, scale, half, Math.Sign(half));
        int first = start < half && start + destination.Length > half ? 0 : start;
        int columns = half == 0 ? destination.Length : Math.Min(half, start + destination.Length - first);
        if (execution.Shares(2L * destination.Length * Slots * Planes))
            ShareStore(outcome, first, columns, start, destination, execution);
        else
            StoreColumns(outcome, first, columns, start, destination, execution.Token);
    }

    private void ShareStore(
        Outcome outcome,
        int first,
        int columns,
        int start,
        Span<T> destination,
        Execution execution
    )
    {
        fixed (byte* pinned = &Spans.Start<T>(destination))
        {
            var target = new Region<T>(pinned, destination.Length);
            Workers.ForRanges(columns, execution.Threads, (at, count) =>
                StoreColumns(outcome, first + at, count, start, target.Span, execution.Token)
            );
        }
    }

    /// <summary>
    /// Points k and k + Half come from the same two words, so the halves take turns while those are in the cache.
    /// </summary>
    private void StoreColumns(
        in Outcome outcome,
        int first,
        int columns,
        int start,
        Span<T> destination,
        CancellationToken token
    )
    {
        int half = outcome.Half;
        if (half == 0 || start >= half || start + destination.Length <= half)
        {
            Span<T> part = destination.Slice(first - start, columns);
            if (start >= half)
                Store(outcome with { Sign = -outcome.Sign }, first - half, part, token);
            else
                Store(outcome, first, part, token);
            return;
        }

        for (int at = first; at < first + columns; at += StripPoints)
        {
            int end = Math.Min(at + StripPoints, first + columns);
            int lower = Math.Max(at, start);
            int upperCount = Math.Min(end, start + destination.Length - half) - at;
            if (lower < end)
                Store(outcome, lower, destination[(lower - start)..(end - start)], token);
            if (upperCount > 0)
                Store(outcome with { Sign = -1 }, at, destination.Slice(half + at - start, upperCount), token);
        }
    }

    /// <summary>The planes of an operand, or with a loader, the coefficients from which it will write each.</summary>
    private readonly struct Operand(byte* data, int length, nint planeBytes, PlaneEngine<T, TWord>? loader)
    {
        public int Length => length;

        public bool IsWaiting => loader is not null;

        /// <summary>The room is used only if the operand <see cref="IsWaiting"/>.</summary>
        [MethodImpl(Inline)]
        public TWord* Plane(int plane, TWord* room, in Execution execution)
        {
            if (loader is null)
                return (TWord*)(data + plane * planeBytes);
            var source = new Region<T>(data, length);
            if (execution.Shares(2L * length))
                Share(loader, source, plane, room, execution.Threads);
            else
                loader.LoadPlane(source.Span, plane, room);
            return room;
        }

        private static void Share(
            PlaneEngine<T, TWord> loader,
            Region<T> source,
            int plane,
            TWord* room,
            int threads
        ) =>
            Workers.ForRanges(source.Span.Length, threads, (at, count) =>
                loader.LoadPlane(source.Span.Slice(at, count), plane, room + at)
            );
    }
}
