namespace Cauchy.Kernels;

/// <summary>Small tools for spans of coefficients.</summary>
internal static class SpanExtensions
{
    /// <summary>The part of [start, start + length) that the span has.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<T> Window<T>(this ReadOnlySpan<T> span, int start, int length) =>
        start >= span.Length || length <= 0 ? default : span.Slice(start, Math.Min(length, span.Length - start));

    public static Span<T> Reversed<T>(this in Scratch scratch, scoped ReadOnlySpan<T> source)
    {
        Span<T> copy = scratch.Copy(source);
        copy.Reverse();
        return copy;
    }
}
