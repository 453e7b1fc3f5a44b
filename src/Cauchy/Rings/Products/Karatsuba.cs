namespace Cauchy.Rings;

/// <summary>Karatsuba's product: (a0 + a1·y)(b0 + b1·y) from a0·b0, a1·b1 and (a0 + a1)(b0 + b1). O(n^1.59).</summary>
internal static class Karatsuba
{
    /// <summary>One level, for b no longer than a. The ring's product does the rest.</summary>
    public static void Multiply<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        int half = (a.Length + 1) / 2;
        Span<T> product = scratch.Take<T>(a.Length + b.Length - 1);
        Span<T> middle = scratch.Take<T>(Math.Min(2 * half - 1, product.Length - half));
        if (b.Length <= half)
        {
            ring.Product(a[..half], b, 0, product);
            ring.Product(a[half..], b, 0, middle);
        }
        else
        {
            ring.Product(a[..half], b[..half], 0, product[..(2 * half)]);
            ring.Product(a[half..], b[half..], 0, product[(2 * half)..]);
            Span<T> aSum = scratch.Copy(a[..half]);
            Span<T> bSum = scratch.Copy(b[..half]);
            Span<T> high = product[(2 * half)..];
            ring.AddTo(a[half..], aSum);
            ring.AddTo(b[half..], bSum);
            ring.Product(aSum, bSum, 0, middle);
            ring.Subtract(middle, product[..middle.Length], middle);
            ring.Subtract(middle[..high.Length], high, middle[..high.Length]);
        }
        ring.AddTo(middle, product[half..]);
        product.Slice(start, destination.Length).CopyTo(destination);
    }
}
