using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Polynomials from their roots or values, with the points in an order that keeps the error small.</summary>
internal static class FloatingInterpolation
{
    public static T[] FromRoots<T>(Ring<T> ring, IInexact<T> inexact, T[] roots) =>
        Poly.ProductOfLinear(ring, Array.ConvertAll(SpreadOrder(inexact, roots), i => roots[i]));

    /// <summary>Newton's form and then Horner's rule (Björck and Pereyra), in O(n²).</summary>
    public static T[] Through<T>(Ring<T> ring, IInexact<T> inexact, T[] points, T[] values)
    {
        Multipoint.RequireDistinct(ring, points);
        int[] order = inexact.IsComplex ? SpreadOrder(inexact, points) : OrderBy(inexact, points, z => z.Magnitude);
        T[] x = Array.ConvertAll(order, i => points[i]);
        T[] c = DividedDifferences(ring, x, Array.ConvertAll(order, i => values[i]));
        for (int k = x.Length - 2; k >= 0; k--)
        {
            T[] higher = c[(k + 1)..];
            ring.AddScaled(higher, ring.Negate(x[k]), c.AsSpan(k, higher.Length));
        }
        return c;
    }

    /// <summary>The coefficients in the Newton basis of the points.</summary>
    public static T[] DividedDifferences<T>(Ring<T> ring, T[] points, T[] values)
    {
        T[] c = [.. values];
        for (int k = 1; k < c.Length; k++)
        {
            ring.CheckCancellation();
            for (int i = c.Length - 1; i >= k; i--)
                c[i] = ring.Divide(ring.Subtract(c[i], c[i - 1]), ring.Subtract(points[i], points[i - k]));
        }
        return c;
    }

    /// <summary>Every run of points goes all around the origin, so partial products do not grow and cancel.</summary>
    private static int[] SpreadOrder<T>(IInexact<T> inexact, T[] points)
    {
        int[] byAngle = OrderBy(inexact, points, z => (z.Phase, z.Magnitude));
        int size = WordMath.CeilingPowerOfTwo(points.Length);
        int bits = BitOperations.Log2((uint)size);
        IEnumerable<int> places = Enumerable.Range(0, size).Select(i => BitReversal.Reverse(i, bits));
        return [.. places.Where(i => i < byAngle.Length).Select(i => byAngle[i])];
    }

    private static int[] OrderBy<T, TKey>(IInexact<T> inexact, T[] points, Func<Complex, TKey> key) =>
        [.. Enumerable.Range(0, points.Length).OrderBy(i => key(inexact.ToComplex(points[i])))];
}
