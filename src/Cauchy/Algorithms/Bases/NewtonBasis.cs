namespace Cauchy.Algorithms;

/// <summary>
/// Between powers of x and the basis 1, x − a[0], (x − a[0])(x − a[1]), ..., for any nodes in any ring. Dividing by the
/// product over the first half of the nodes splits the problem in two (Gerhard). O(M(n) log n).
/// </summary>
internal static class NewtonBasis
{
    /// <summary>Needs a node for each coefficient but the last.</summary>
    public static T[] To<T>(Ring<T> ring, T[] f, ReadOnlySpan<T> nodes)
    {
        T[] result = Poly.Padded(ring, f, f.Length);
        if (f.Length > 1)
            Split(ring, new Node<T>(ring, nodes[..(f.Length - 1)], f.Length), result);
        return result;
    }

    public static T[] From<T>(Ring<T> ring, T[] coefficients, ReadOnlySpan<T> nodes)
    {
        T[] result = Poly.Padded(ring, coefficients, coefficients.Length);
        if (result.Length > 1)
            Join(ring, new Node<T>(ring, nodes[..(result.Length - 1)], result.Length), result);
        return result;
    }

    private static void Split<T>(Ring<T> ring, Node<T> node, Span<T> f)
    {
        if (node.Low is null)
        {
            for (int k = 0; k < f.Length - 1; k++)
            {
                ring.CheckCancellation();
                for (int i = f.Length - 2; i >= k; i--)
                    f[i] = ring.Add(f[i], ring.Multiply(f[i + 1], node.Points[k]));
            }
            return;
        }
        int half = node.Low.Product.Length - 1;
        (T[] quotient, T[] remainder) = LongDivision.DivRem(ring, Poly.Of<T>(ring, f), node.Low.Product);
        ring.CopyPadded(remainder, 0, f[..half]);
        ring.CopyPadded(quotient, 0, f[half..]);
        Split(ring, node.Low, f[..half]);
        Split(ring, node.High!, f[half..]);
    }

    private static void Join<T>(Ring<T> ring, Node<T> node, Span<T> f)
    {
        if (node.Low is null)
        {
            for (int k = f.Length - 2; k >= 0; k--)
            {
                ring.CheckCancellation();
                for (int i = k; i < f.Length - 1; i++)
                    f[i] = ring.Subtract(f[i], ring.Multiply(f[i + 1], node.Points[k]));
            }
            return;
        }
        int half = node.Low.Product.Length - 1;
        Join(ring, node.Low, f[..half]);
        Join(ring, node.High!, f[half..]);
        T[] high = Poly.Multiply(ring, f[half..], node.Low.Product);
        ring.CopyPadded(Poly.Add(ring, f[..half], high), 0, f);
    }

    /// <summary>A run of coefficients. The last run lacks a node, and its product is not needed.</summary>
    private sealed class Node<T>
    {
        public Node(Ring<T> ring, ReadOnlySpan<T> points, int length)
        {
            ring.CheckCancellation();
            if (length <= ring.Methods().LongestNewtonLeaf)
            {
                Points = points.ToArray();
                if (points.Length == length)
                    Product = Poly.ProductOfLinear(ring, Points);
                return;
            }
            int half = WordMath.CeilingPowerOfTwo(length) / 2;
            Low = new(ring, points[..half], half);
            High = new(ring, points[half..], length - half);
            if (points.Length == length)
                Product = Poly.Multiply(ring, Low.Product, High.Product);
        }

        public T[] Points { get; } = [];

        public T[] Product { get; } = [];

        public Node<T>? Low { get; }

        public Node<T>? High { get; }
    }
}
