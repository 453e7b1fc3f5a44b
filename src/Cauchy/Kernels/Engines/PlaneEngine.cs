using System.Diagnostics;

namespace Cauchy.Kernels;

/// <summary>
/// Runs the same transform modulo each of some primes. Subclasses move coefficients into and out of the planes.
/// </summary>
internal abstract unsafe class PlaneEngine<T, TWord>(PrimeNtt<TWord>[] primes, bool keepsProducts, int slots = 1)
    : TransformEngine<T>
    where TWord : unmanaged
{
    private interface IPlaneWork
    {
        void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution);
    }

    public sealed override int Planes => primes.Length;

    public sealed override int PointWords => primes.Length * sizeof(TWord) / sizeof(uint);

    /// <summary>Points for one coefficient. With more than one, only whole products make sense.</summary>
    protected int Slots { get; } = slots;

    /// <summary>Whether coefficients can enter every transform as they are.</summary>
    protected virtual bool ReadsInPlace => false;

    [MethodImpl(Inline)]
    public sealed override Spectra Allocate(in Scratch scratch, int length, int count) =>
        Lay(scratch.Pointer<byte>(PlaneBytes(length) * primes.Length * count), length, null);

    public sealed override Spectra AllocateLasting(int length, int count)
    {
        var memory = (byte*)PinnedMemory.Allocate(PlaneBytes(length) * primes.Length * count, out object owner);
        return Lay(memory, length, owner);
    }

    public sealed override void Forward(ReadOnlySpan<T> coefficients, in Spectrum spectrum, in Execution execution)
    {
        Debug.Assert(coefficients.Length <= spectrum.Length);
        fixed (byte* source = &Spans.Start(coefficients))
        {
            var walk = new Walk { Source = Load(source, coefficients.Length, spectrum, execution), Data = spectrum };
            RunPlanes(walk, spectrum.Length, execution);
        }
    }

    public sealed override void Join(
        in Spectrum low,
        in Spectrum high,
        in Spectrum destination,
        in Execution execution
    ) => RunPlanes(new JoinWork(low, high, destination), destination.Length, execution);

    [MethodImpl(Loop)]
    public sealed override void Products(
        ReadOnlySpan<Spectrum> left,
        ReadOnlySpan<Spectrum> right,
        int start,
        Span<T> destination,
        in Spectrum keep,
        in Execution execution
    )
    {
        int terms = left.Length;
        int length = left[0].Length;
        Debug.Assert(right.Length == terms && start + destination.Length <= length);
        using var scratch = Scratch.Open();
        var factors = (TWord**)scratch.Pointer<nint>(2 * terms * primes.Length);
        for (int i = 0; i < primes.Length; i++)
        {
            for (int t = 0; t < terms; t++)
            {
                Debug.Assert(left[t].Length == length && right[t].Length == length);
                factors[2 * i * terms + t] = left[t].Plane<TWord>(i);
                factors[(2 * i + 1) * terms + t] = right[t].Plane<TWord>(i);
            }
        }
        var walk = new Walk
        {
            Data = Allocate(scratch, length, 1)[0],
            Factors = factors,
            Terms = terms,
            Keep = keepsProducts ? keep.Plane<TWord>(0) : null,
        };
        RunPlanes(walk, length, execution);
        Store(walk.Data, length, length / 2, start, destination, execution);
        GC.KeepAlive(left[0].Owner);
        GC.KeepAlive(right[0].Owner);
    }

    [MethodImpl(Loop)]
    public sealed override void Convolve(
        ReadOnlySpan<T> coefficients,
        in Spectrum factor,
        int start,
        Span<T> destination,
        in Execution execution
    )
    {
        Debug.Assert(coefficients.Length <= factor.Length && start + destination.Length <= factor.Length);
        using var scratch = Scratch.Open();
        var factors = (TWord**)scratch.Pointer<nint>(2 * primes.Length);
        Spectrum data = Allocate(scratch, factor.Length, 1)[0];
        for (int i = 0; i < primes.Length; i++)
        {
            factors[2 * i] = data.Plane<TWord>(i);
            factors[2 * i + 1] = factor.Plane<TWord>(i);
        }
        fixed (byte* source = &Spans.Start(coefficients))
        {
            var walk = new Walk
            {
                Source = Load(source, coefficients.Length, data, execution),
                Data = data,
                Factors = factors,
                Terms = 1,
            };
            RunPlanes(walk, data.Length, execution);
        }
        Store(data, data.Length, data.Length / 2, start, destination, execution);
        GC.KeepAlive(factor.Owner);
    }

    public sealed override void ConvolveSpread(
        ReadOnlySpan<T> coefficients,
        in Spectrum factor,
        int start,
        Span<T> destination,
        in Execution execution
    )
    {
        using var scratch = Scratch.Open();
        Spectrum half = Allocate(scratch, factor.Length / 2, 1)[0];
        Forward(coefficients, half, execution);
        Spectrum data = Allocate(scratch, factor.Length, 1)[0];
        RunPlanes(new PairWork(half, factor, Pairing.Spread, data, default), data.Length, execution);
        Store(data, data.Length, data.Length / 2, start, destination, execution);
        GC.KeepAlive(factor.Owner);
    }

    public sealed override void Graeffe(
        in Spectrum a,
        in Spectrum b,
        bool odd,
        Span<T> destination,
        in Spectrum keep,
        in Execution execution
    )
    {
        Debug.Assert(a.Length == b.Length && destination.Length <= a.Length / 2);
        Debug.Assert(keep.Plane<byte>(0) != a.Plane<byte>(0) && keep.Plane<byte>(0) != b.Plane<byte>(0));
        using var scratch = Scratch.Open();
        Spectrum data = Allocate(scratch, a.Length / 2, 1)[0];
        Pairing part = odd ? Pairing.OddPart : Pairing.EvenPart;
        RunPlanes(new PairWork(a, b, part, data, keepsProducts ? keep : default), data.Length, execution);
        Store(data, a.Length, data.Length / 2, 0, destination, execution);
    }

    [MethodImpl(Loop)]
    public sealed override void Multiply(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int length,
        int points,
        int start,
        Span<T> destination,
        in Execution execution
    )
    {
        using var scratch = Scratch.Open();
        int words = TruncatedProduct.RoomFor(length, points, Math.Max(a.Length, b.Length) * Slots);
        bool isOpen = words == length && points >= length / 2 && Slots == 1;
        Spectrum room = Allocate(scratch, words, 1)[0];
        RunProduct(a, b, room, new(length, points, isOpen, Block: 0), execution);
        int scale = TruncatedProduct.ScaleOf(primes[0], length, words);
        Store(room, scale, isOpen ? length / 2 : 0, start, destination, execution);
    }

    public sealed override void MultiplyNegacyclic(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        Span<T> destination,
        in Execution execution
    )
    {
        using var scratch = Scratch.Open();
        int n = destination.Length;
        Spectrum room = Allocate(scratch, n, 1)[0];
        RunProduct(a, b, room, new(2 * n, n, IsOpen: false, Block: 1), execution);
        Store(room, TruncatedProduct.ScaleOf(primes[0], 2 * n, n), 0, 0, destination, execution);
    }

    /// <summary>Writes the coefficients into the planes, from point <paramref name="at"/> on.</summary>
    protected virtual void Load(ReadOnlySpan<T> source, int at, in Spectrum room, CancellationToken token) =>
        throw new UnreachableException();

    /// <summary>Reads the coefficients from <paramref name="start"/> on.</summary>
    protected abstract void Store(in Outcome outcome, int start, Span<T> destination, CancellationToken token);

    // The gap staggers long planes in the cache, and lets a loop finish its last vector.
    [MethodImpl(Inline)]
    private static long PlaneBytes(int length)
    {
        long aligned = ((long)length * sizeof(TWord) + Chunk.Alignment - 1) & -Chunk.Alignment;
        return aligned + Chunk.Alignment;
    }

    /// <summary>The planes of pinned coefficients, as long as they are: in the room, or where they lie.</summary>
    [MethodImpl(Inline)]
    private Spectrum Load(byte* coefficients, int count, in Spectrum room, in Execution execution)
    {
        if (ReadsInPlace)
            return new Spectrum(coefficients, count, 0, null);
        var source = new Region<T>(coefficients, count);
        if (execution.Shares(2L * count * Slots * Planes))
            ShareLoad(source, room, execution);
        else
            Load(source.Span, 0, room, execution.Token);
        return room.Lower(count * Slots);
    }

    private void ShareLoad(Region<T> source, Spectrum room, Execution execution) =>
        Workers.ForRanges(source.Span.Length, execution.Threads, (at, count) =>
            Load(source.Span.Slice(at, count), at, room, execution.Token)
        );

    [MethodImpl(Inline)]
    private void Store(in Outcome outcome, int start, Span<T> destination, in Execution execution)
    {
        if (execution.Shares(2L * destination.Length * Slots * Planes))
            ShareStore(outcome, start, destination, execution);
        else
            Store(outcome, start, destination, execution.Token);
    }

    private void ShareStore(Outcome outcome, int start, Span<T> destination, Execution execution)
    {
        fixed (byte* first = &Spans.Start<T>(destination))
        {
            var target = new Region<T>(first, destination.Length);
            Workers.ForRanges(destination.Length, execution.Threads, (at, count) =>
                Store(outcome, start + at, target.Span.Slice(at, count), execution.Token)
            );
        }
    }

    /// <summary>Reads each half of an <see cref="Outcome"/> with its own sign.</summary>
    [MethodImpl(Inline)]
    private void Store(in Spectrum planes, int scale, int half, int start, Span<T> destination, in Execution execution)
    {
        int lower = half == 0 ? destination.Length : Math.Clamp(half - start, 0, destination.Length);
        if (lower > 0)
            Store(new Outcome(planes, scale, half, Math.Sign(half)), start, destination[..lower], execution);
        if (lower < destination.Length)
            Store(new Outcome(planes, scale, half, -1), start + lower - half, destination[lower..], execution);
    }

    [MethodImpl(Inline)]
    private Spectra Lay(byte* memory, int length, object? owner) =>
        new(new Spectrum(memory, length, (nint)PlaneBytes(length), owner), PlaneBytes(length) * primes.Length);

    [MethodImpl(Inline)]
    private void RunProduct(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        in Spectrum room,
        ProductShape shape,
        in Execution execution
    )
    {
        using var scratch = Scratch.Open();
        Spectrum loadingRoom = a == b || ReadsInPlace ? default : Allocate(scratch, b.Length * Slots, 1)[0];
        fixed (
            byte* x = &Spans.Start(a),
                y = &Spans.Start(b)
        )
        {
            Spectrum left = Load(x, a.Length, room, execution);
            Spectrum right = a == b ? default : Load(y, b.Length, loadingRoom, execution);
            RunPlanes(new ProductWork(left, right, room, shape), shape.Length, execution);
        }
    }

    [MethodImpl(Inline)]
    private void RunPlanes<TWork>(TWork work, int length, in Execution execution)
        where TWork : struct, IPlaneWork
    {
        execution.Token.ThrowIfCancellationRequested();
        int i =
            primes.Length > 1 && execution.Shares(2L * length * primes.Length)
                ? SharePlanes(work, length, execution)
                : 0;
        for (; i < primes.Length; i++)
            work.Run(primes[i], i, execution);
    }

    /// <summary>
    /// Gives whole planes to the threads. Those left over are for all threads to share, if they are long enough.
    /// </summary>
    private int SharePlanes<TWork>(TWork work, int length, Execution execution)
        where TWork : struct, IPlaneWork
    {
        int count = execution.Shares(length) ? primes.Length - primes.Length % execution.Threads : primes.Length;
        Workers.For(count, execution.Threads, i => work.Run(primes[i], i, execution.Split(count)));
        return count;
    }

    /// <summary>
    /// Transforms <see cref="Source"/> if there is one; then sums products and transforms back if there are any.
    /// </summary>
    private struct Walk : IPlaneWork
    {
        public Spectrum Source;
        public Spectrum Data;
        public TWord** Factors;
        public TWord* Keep;
        public int Terms;

        [MethodImpl(Inline)]
        public readonly void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            using RootTable table = ntt.TableFor(Data.Length);
            var sweep = new Sweep<TWord>(ntt, table, Data.Plane<TWord>(plane))
            {
                Forward = Terms == 0 || Factors[2 * plane * Terms] == Data.Plane<TWord>(plane),
                Inverse = Terms > 0,
                Left = Factors + 2 * plane * Terms,
                Right = Factors + (2 * plane + 1) * Terms,
                Terms = Terms,
                Keep = Keep,
                KeepFactor = ntt.ProductFactor,
                OpenLength = Terms > 0 ? Data.Length : 0,
            };
            sweep.Run(Source.Plane<TWord>(plane), Source.Length, 0, Data.Length, 0, execution);
        }
    }

    private readonly struct ProductWork(Spectrum a, Spectrum b, Spectrum room, ProductShape shape) : IPlaneWork
    {
        [MethodImpl(Inline)]
        public void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            Padded<TWord> left = new(a.Plane<TWord>(plane), a.Length, room.Plane<TWord>(plane));
            Padded<TWord> right = new(b.Plane<TWord>(plane), b.Length, null);
            TruncatedProduct.Multiply(ntt, left, right, shape, execution);
        }
    }

    private readonly struct PairWork(Spectrum a, Spectrum b, Pairing pairing, Spectrum data, Spectrum keep) : IPlaneWork
    {
        public void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            using RootTable table = ntt.TableFor(b.Length);
            TWord* left = a.Plane<TWord>(plane);
            TWord* right = b.Plane<TWord>(plane);
            var sweep = new Sweep<TWord>(ntt, table, data.Plane<TWord>(plane))
            {
                Inverse = true,
                Left = &left,
                Right = &right,
                Terms = 1,
                Pairing = pairing,
                Keep = keep.Plane<TWord>(plane),
                KeepFactor = ntt.Unscale(2),
                OpenLength = data.Length,
            };
            sweep.Run(null, 0, 0, data.Length, 0, execution);
        }
    }

    /// <summary>x^(Length/2) is 1 in the lower half of a spectrum, and −1 in the upper.</summary>
    private readonly struct JoinWork(Spectrum low, Spectrum high, Spectrum sum) : IPlaneWork
    {
        public void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            if (execution.Shares(sum.Length))
            {
                Share(this, ntt, plane, execution.Threads);
                return;
            }

            RunHalf(ntt, plane, 0);
            RunHalf(ntt, plane, 1);
        }

        private static void Share(JoinWork work, PrimeNtt<TWord> ntt, int plane, int threads) =>
            Workers.For(2, threads, i => work.RunHalf(ntt, plane, i));

        private void RunHalf(PrimeNtt<TWord> ntt, int plane, int index)
        {
            int half = sum.Length / 2;
            TWord* x = low.Plane<TWord>(plane) + index * half;
            TWord* y = high.Plane<TWord>(plane) + index * half;
            TWord* z = sum.Plane<TWord>(plane) + index * half;
            ntt.PassesFor(half).Fold(ntt.TableFor(2), x, y, z, half, 0, upper: index == 1);
        }
    }
}
