using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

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
    public static ref byte Start<T>(ReadOnlySpan<T> span) =>
        ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(span));

    /// <summary>Runs the parts on several threads, lending each of them the three spans.</summary>
    public static void Share<T>(
        ReadOnlySpan<T> first,
        ReadOnlySpan<T> second,
        Span<T> destination,
        int parts,
        int threads,
        SpanWork<T> work
    )
    {
        fixed (
            byte* a = &Start(first),
                b = &Start(second),
                c = &Start<T>(destination)
        )
        {
            Region<T> x = new(a, first.Length);
            Region<T> y = new(b, second.Length);
            Region<T> z = new(c, destination.Length);
            Workers.For(parts, threads, part => work(x.Span, y.Span, z.Span, part));
        }
    }
}
