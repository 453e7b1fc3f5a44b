namespace Cauchy.Rings;

/// <summary>
/// A product that is a little longer than a power of two. A cyclic product of that length is right but for its ends,
/// and those depend only on the ends of the operands.
/// </summary>
internal static class Overhang
{
    /// <summary>Ends of up to <paramref name="direct"/> terms need no transform, so they may be longer.</summary>
    public static bool IsSmall(int longer, int total, int length, int direct = 0) =>
        longer <= length && total - length <= Math.Max(length / 16, Math.Min(length / 4, direct));

    /// <summary>
    /// Writes the ends of the window, and returns the rest of it, which begins at the new <paramref name="start"/>.
    /// </summary>
    public static Span<T> MultiplyEnds<T>(
        Ring<T> ring,
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int length,
        ref int start,
        Span<T> destination
    )
    {
        int excess = a.Length + b.Length - 1 - length;
        int low = Math.Clamp(excess - start, 0, destination.Length);
        int high = Math.Clamp(length - start, low, destination.Length);
        ring.Product(a, b, start, destination[..low]);
        ring.Product(a, b, start + high, destination[high..]);
        start += low;
        return destination[low..high];
    }
}
