using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Evaluation at many points, interpolation and products of linear factors, each by the method that suits the ring.</summary>
internal static class Multipoint
{
    /// <summary>Whether a tree beats Horner's rule. It is unstable in floating point, and its numbers outgrow the values over Z and Q.</summary>
    public static bool UsesTree<T>(Ring<T> ring, int coefficients, int points) =>
        ring.IsExact && !ring.Grows && Math.Min(coefficients, points) > 8 * ring.Thresholds.TreeLeaf;

    public static T[] Evaluate<T>(Ring<T> ring, ReadOnlySpan<T> f, ReadOnlySpan<T> points)
    {
        T[] values = Arrays.Uninitialized<T>(points.Length);
        if (!UsesTree(ring, f.Length, points.Length))
        {
            Horner.AtEach(ring, f, points, values);
            return values;
        }

        // A tree much larger than the polynomial would spend its upper levels on nothing.
        int group = WordMath.CeilingPowerOfTwo(f.Length);
        if (points.Length < 2 * group) group = points.Length;
        for (int at = 0; at < points.Length; at += group)
        {
            using var scratch = Scratch.Open();
            new SubproductTree<T>(ring, points.Window(at, group), scratch, TreeUse.Once).Evaluate(ring, f, values.AsSpan(at));
        }
        return values;
    }

    public static T[] FromRoots<T>(Ring<T> ring, ReadOnlySpan<T> roots)
    {
        if (roots.IsEmpty) return Poly.Of(ring, [ring.One]);
        Limits.CheckLength(roots.Length + 1L);
        if (!ring.IsExact)
        {
            T[] all = roots.ToArray();
            return Poly.Product<T>(ring, Array.ConvertAll(SpreadOrder(all), i => new[] { ring.Negate(all[i]), ring.One }));
        }
        using var scratch = Scratch.Open();
        return new SubproductTree<T>(ring, roots, scratch, TreeUse.ProductOnly).Vanishing(ring);
    }

    public static T[] Interpolate<T>(Ring<T> ring, T[] points, T[] values)
    {
        if (points.Length == 0) return [];
        if (ring is IntegerRing) return Lifts.FromRationals<T>(Interpolate(Lifts.Rationals(ring), Lifts.ToRationals(points), Lifts.ToRationals(values)));
        if (!ring.IsExact) return ByDividedDifferences(ring, points, values);
        using var scratch = Scratch.Open();
        var tree = new SubproductTree<T>(ring, points, scratch, TreeUse.Once);
        return Interpolate(ring, tree, Weights(ring, tree, points), values);
    }

    public static T[] Interpolate<T>(Ring<T> ring, SubproductTree<T> tree, T[] weights, ReadOnlySpan<T> values)
    {
        using var scratch = Scratch.Open();
        Span<T> scaled = scratch.Take<T>(values.Length);
        ring.Multiply(values, weights, scaled);
        return tree.Combine(ring, scaled);
    }

    /// <summary>The barycentric weights 1/∏(a[i] − a[j]).</summary>
    public static T[] Weights<T>(Ring<T> ring, SubproductTree<T> tree, T[] points)
    {
        T[] derivative = Poly.Derivative(ring, tree.Vanishing(ring)), weights = Arrays.Uninitialized<T>(points.Length);
        if (UsesTree(ring, points.Length, points.Length)) tree.Evaluate(ring, derivative, weights);
        else Horner.AtEach(ring, derivative, points, weights);
        if (Tables.TryInvertAll(ring, weights)) return weights;
        RequireDistinct(points);
        T product = Array.Find(weights, weight => !ring.TryInvert(weight, out _))!;
        if (ring.IsZero(product)) product = FirstBadDifference(ring, points);
        throw ring.NotInvertible(product, "A difference of two points", ", so they do not determine a polynomial.");
    }

    private static T FirstBadDifference<T>(Ring<T> ring, T[] points)
    {
        T[] products = Evaluate(ring, Poly.Derivative(ring, FromRoots(ring, points)), points);
        T point = points[Array.FindIndex(products, ring.IsZero)];
        return points.Select(other => ring.Subtract(point, other)).First(difference => !ring.IsZero(difference) && !ring.TryInvert(difference, out _));
    }

    private static void RequireDistinct<T>(T[] points)
    {
        var seen = new HashSet<T>();
        foreach (T point in points)
        {
            if (!seen.Add(point)) throw new UndefinedResultException($"The point {Ring<T>.Brief(point)} appears twice; interpolation needs distinct points.");
        }
    }

    /// <summary>Newton's form and then Horner's rule (Björck and Pereyra), in O(n²).</summary>
    private static T[] ByDividedDifferences<T>(Ring<T> ring, T[] points, T[] values)
    {
        RequireDistinct(points);
        int[] order = ring is RealRing ? [.. Enumerable.Range(0, points.Length).OrderBy(i => Lifts.ToComplex(points[i]).Magnitude)] : SpreadOrder(points);
        T[] x = Array.ConvertAll(order, i => points[i]), c = Array.ConvertAll(order, i => values[i]);
        for (int k = 1; k < x.Length; k++)
        {
            ring.CheckCancellation();
            for (int i = x.Length - 1; i >= k; i--) c[i] = ring.Divide(ring.Subtract(c[i], c[i - 1]), ring.Subtract(x[i], x[i - k]));
        }
        for (int k = x.Length - 2; k >= 0; k--) ring.AddScaled(c.AsSpan(k + 1).ToArray(), ring.Negate(x[k]), c.AsSpan(k, x.Length - 1 - k));
        return Poly.Finish(ring, c);
    }

    /// <summary>An order in which every run of points goes all around the origin, so that partial products do not grow and cancel later.</summary>
    private static int[] SpreadOrder<T>(T[] points)
    {
        int[] sorted = [.. Enumerable.Range(0, points.Length).OrderBy(i => (Lifts.ToComplex(points[i]).Phase, Lifts.ToComplex(points[i]).Magnitude))];
        int size = WordMath.CeilingPowerOfTwo(points.Length), bits = BitOperations.Log2((uint)size);
        return [.. Enumerable.Range(0, size).Select(i => BitReversal.Reverse(i, bits)).Where(i => i < sorted.Length).Select(i => sorted[i])];
    }
}
