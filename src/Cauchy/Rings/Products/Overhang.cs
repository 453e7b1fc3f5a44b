namespace Cauchy.Rings;

/// <summary>
/// A product that is a little longer than a power of two. A cyclic product of that length is right but for its ends,
/// and those depend only on the ends of the operands.
/// </summary>
internal static class Overhang
{
    public static bool IsSmall(int longer, int total, int length) => longer <= length && total - length <= length / 8;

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
