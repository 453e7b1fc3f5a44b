namespace Cauchy.Kernels;

/// <summary>Small tools for spans of coefficients.</summary>
internal static class SpanExtensions
{
    /// <summary>The part of [start, start + length) that the span has.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<T> Window<T>(this ReadOnlySpan<T> span, int start, int length) =>
        start >= span.Length || length <= 0 ? default : span.Slice(start, Math.Min(length, span.Length - start));

    // C# 13 does not convert the receiver of an extension.
    [MethodImpl(Inline)]
    public static ReadOnlySpan<T> Window<T>(this Span<T> span, int start, int length) =>
        Window((ReadOnlySpan<T>)span, start, length);

    [MethodImpl(Inline)]
    public static ReadOnlySpan<T> Window<T>(this T[] array, int start, int length) =>
        Window((ReadOnlySpan<T>)array, start, length);

    [MethodImpl(Inline)]
    public static Span<T> Reversed<T>(this in Scratch scratch, scoped ReadOnlySpan<T> source)
    {
        Span<T> copy = scratch.Take<T>(source.Length);
        if (copy.Length > Thresholds.ShortestVectorSum)
        {
            source.CopyTo(copy);
            copy.Reverse();
            return copy;
        }

        for (int i = 0; i < copy.Length; i++)
            copy[i] = source[^(i + 1)];
        return copy;
    }
}
