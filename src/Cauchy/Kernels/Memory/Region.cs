using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>A span that a closure can capture: an array, scratch memory or pinned memory.</summary>
internal readonly unsafe struct Region<T>
{
    private readonly T[]? array;
    private readonly void* start;
    private readonly int length;

    public Region(void* start, int length)
    {
        this.start = start;
        this.length = length;
    }

    private Region(T[] array) => this.array = array;

    public Span<T> Span
    {
        [MethodImpl(Inline)]
        get => array ?? MemoryMarshal.CreateSpan(ref Unsafe.AsRef<T>(start), length);
    }

    public static implicit operator Region<T>(T[] array) => new(array);
}

internal delegate void SpanWork<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second, Span<T> destination, int part);

/// <summary>What safe code cannot say about spans.</summary>
internal static unsafe class Spans
{
    /// <summary>Views a span as its actual element type, or as a type with the same layout.</summary>
    [MethodImpl(Inline)]
    public static Span<TTo> As<TFrom, TTo>(Span<TFrom> span)
    {
        Debug.Assert(Unsafe.SizeOf<TFrom>() == Unsafe.SizeOf<TTo>());
        return MemoryMarshal.CreateSpan(ref Unsafe.As<TFrom, TTo>(ref MemoryMarshal.GetReference(span)), span.Length);
    }

    [MethodImpl(Inline)]
    public static ReadOnlySpan<TTo> As<TFrom, TTo>(ReadOnlySpan<TFrom> span) =>
        As<TFrom, TTo>(MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(span), span.Length));

    /// <summary>The first byte, for a fixed statement, which then pins elements of any type.</summary>
    [MethodImpl(Inline)]
    public static ref byte Start<T>(ReadOnlySpan<T> span) => ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(span));

    /// <summary>Runs the parts on several threads, lending each of them the three spans.</summary>
    public static void Share<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second, Span<T> destination, int parts, int threads, SpanWork<T> work)
    {
        fixed (byte* a = &Start(first), b = &Start(second), c = &Start<T>(destination))
        {
            Region<T> x = new(a, first.Length), y = new(b, second.Length), z = new(c, destination.Length);
            Workers.For(parts, threads, part => work(x.Span, y.Span, z.Span, part));
        }
    }
}
