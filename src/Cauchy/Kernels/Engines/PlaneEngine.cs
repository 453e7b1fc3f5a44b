using System.Diagnostics;

namespace Cauchy.Kernels;

/// <summary>
/// Runs the same transform modulo each of some primes. Subclasses move coefficients into and out of the planes.
/// </summary>
internal abstract unsafe partial class PlaneEngine<T, TWord>(
    PrimeNtt<TWord>[] primes,
    bool keepsProducts,
    int slots = 1
) : TransformEngine<T>
    where TWord : unmanaged
{
    public sealed override int Planes => primes.Length;

    public sealed override int PointWords => primes.Length * sizeof(TWord) / sizeof(uint);

    /// <summary>Points for one coefficient. With more than one, only whole products make sense.</summary>
    protected int Slots { get; } = slots;

    /// <summary>Whether coefficients can enter every transform as they are.</summary>
    protected virtual bool ReadsInPlace => false;

    /// <summary>
    /// Whether <see cref="LoadPlane"/> takes the place of loading all planes at once, so that each is still in the
    /// cache for its transform.
    /// </summary>
    protected virtual bool LoadsByPlane => false;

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

    /// <summary>Writes the coefficients into one plane.</summary>
    protected virtual void LoadPlane(ReadOnlySpan<T> source, int plane, TWord* destination) =>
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
        bool needsRoom = a != b && !ReadsInPlace && !LoadsByPlane;
        Spectrum loadingRoom = needsRoom ? Allocate(scratch, b.Length * Slots, 1)[0] : default;
        fixed (
            byte* x = &Spans.Start(a),
                y = &Spans.Start(b)
        )
        {
            Operand left = Load(x, a.Length, room, execution);
            Operand right = a == b ? default : Load(y, b.Length, loadingRoom, execution);
            RunPlanes(new ProductWork(left, right, room, shape), shape.Length, execution);
        }
    }
}
