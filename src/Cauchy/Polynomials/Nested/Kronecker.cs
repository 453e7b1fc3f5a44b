namespace Cauchy.Nested;

/// <summary>
/// Kronecker's substitution x = y^s. With a stride s at which no two rows of the product overlap, a product in two
/// variables is one product in one variable, on that ring's own kernels. O(M(n·s)).
/// </summary>
internal static class Kronecker
{
    /// <summary>
    /// The least stride for the rows of a·b below <paramref name="end"/>. Later rows may run into each other, which
    /// halves the stride for series whose degrees grow from term to term.
    /// </summary>
    public static int Stride<T>(ReadOnlySpan<Polynomial<T>> a, ReadOnlySpan<Polynomial<T>> b, int end)
    {
        int degree = 0;
        int highestOfB = 0;
        int reached = 0;
        for (int i = a.Length - 1; i >= 0; i--)
        {
            for (; reached < Math.Min(b.Length, end - i); reached++)
                highestOfB = Math.Max(highestOfB, b[reached].Degree);
            degree = Math.Max(degree, Math.Max(a[i].Degree, 0) + highestOfB);
        }
        return degree + 1;
    }

    /// <summary>Whether the substituted operands are smaller than what products of single rows would read.</summary>
    public static bool Pays<T>(ReadOnlySpan<Polynomial<T>> a, ReadOnlySpan<Polynomial<T>> b, int stride)
    {
        (long aRows, long aSize) = Measure(a);
        (long bRows, long bSize) = Measure(b);
        double byRows = (double)aRows * bSize + (double)bRows * aSize + (double)Thresholds.RowOverhead * aRows * bRows;
        return Math.Min(aRows, bRows) > 1 && 2.0 * (a.Length + b.Length) * stride <= byRows;
    }

    /// <summary>The rows of a·b from <paramref name="start"/> on.</summary>
    public static void Multiply<T>(
        in NestedArithmetic<T> on,
        ReadOnlySpan<Polynomial<T>> a,
        ReadOnlySpan<Polynomial<T>> b,
        int stride,
        int start,
        Span<Polynomial<T>> destination
    )
    {
        Ring<T> ring = on.Inner;
        Limits.CheckLength((long)(start + destination.Length) * stride);
        using var scratch = Scratch.Open();
        Span<T> left = Substitute(ring, scratch, a, stride);
        Span<T> right = a == b ? left : Substitute(ring, scratch, b, stride);
        Span<T> product = scratch.Take<T>(destination.Length * stride);
        ring.Product(left, right, start * stride, product);

        // Fractions that are kept as they stand are reduced sooner all together.
        if (on.Modulus is null)
            ring.Compact(product);
        for (int i = 0; i < destination.Length; i++)
        {
            ring.CheckCancellation();
            destination[i] = on.Element(product.Slice(i * stride, stride));
        }
    }

    private static Span<T> Substitute<T>(
        Ring<T> ring,
        in Scratch scratch,
        scoped ReadOnlySpan<Polynomial<T>> rows,
        int stride
    )
    {
        Span<T> flat = scratch.Take<T>((rows.Length - 1) * stride + rows[^1].Degree + 1);
        for (int i = 0; i < rows.Length; i++)
        {
            int at = i * stride;
            ring.CopyPadded(rows[i].Plain, 0, flat.Slice(at, Math.Min(stride, flat.Length - at)));
        }
        return flat;
    }

    /// <summary>The number of rows that are not zero, and of their coefficients.</summary>
    private static (long Rows, long Size) Measure<T>(ReadOnlySpan<Polynomial<T>> a)
    {
        long rows = 0;
        long size = 0;
        foreach (Polynomial<T> row in a)
        {
            rows += row.IsZero ? 0 : 1;
            size += row.Degree + 1;
        }
        return (rows, size);
    }
}
