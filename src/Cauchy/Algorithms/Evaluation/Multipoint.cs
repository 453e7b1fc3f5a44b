namespace Cauchy.Algorithms;

/// <summary>Evaluation at many points, interpolation and products of linear factors, on subproduct trees.</summary>
internal static class Multipoint
{
    private const int LeavesOfLeastTree = 8;

    /// <summary>Whether a tree beats Horner's rule. Its rounding errors, or its numbers, outgrow the values.</summary>
    public static bool UsesTree<T>(Ring<T> ring, int coefficients, int points) =>
        ring.HasFixedSize
        && Math.Min(coefficients, points)
            > (ring.Thresholds.HornerPoints ?? LeavesOfLeastTree * ring.Thresholds.TreeLeaf);

    /// <summary>Whether a tree pays for points that serve many calls.</summary>
    public static bool KeepsTree<T>(Ring<T> ring, int points) =>
        ring.HasFixedSize && points > LeavesOfLeastTree * ring.Thresholds.TreeLeaf;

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
        if (points.Length < 2 * group)
            group = points.Length;
        for (int at = 0; at < points.Length; at += group)
        {
            using var scratch = Scratch.Open();
            var tree = new SubproductTree<T>(ring, points.Window(at, group), scratch, TreeUse.Once);
            tree.Evaluate(ring, f, values.AsSpan(at));
        }
        return values;
    }

    /// <summary>∏(x − r), by the ring's own method.</summary>
    public static T[] FromRoots<T>(Ring<T> ring, ReadOnlySpan<T> roots)
    {
        Limits.CheckLength(roots.Length + 1L);
        return roots.IsEmpty ? Poly.Of(ring, [ring.One]) : ring.Methods().FromRoots(roots);
    }

    public static T[] Vanishing<T>(Ring<T> ring, ReadOnlySpan<T> roots)
    {
        if (AreFew(ring, roots.Length))
            return Lagrange.Vanishing(ring, roots);
        using var scratch = Scratch.Open();
        return new SubproductTree<T>(ring, roots, scratch, TreeUse.ProductOnly).Vanishing(ring);
    }

    public static T[] Interpolate<T>(Ring<T> ring, T[] points, T[] values)
    {
        if (points.Length == 0)
            return [];
        if (AreFew(ring, points.Length))
        {
            T[] vanishing = Lagrange.Vanishing(ring, points);
            T[] weights = Weights(ring, vanishing, points, tree: null);
            ring.Multiply(values, weights, weights);
            return Lagrange.Combine(ring, points, vanishing, weights);
        }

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
    public static T[] Weights<T>(Ring<T> ring, SubproductTree<T> tree, T[] points) =>
        Weights(ring, tree.Vanishing(ring), points, UsesTree(ring, points.Length, points.Length) ? tree : null);

    public static void RequireDistinct<T>(Ring<T> ring, T[] points)
    {
        var seen = new HashSet<T>();
        foreach (T point in points)
        {
            if (!seen.Add(point))
            {
                throw new UndefinedResultException(
                    $"The point {ring.Show(point)} appears twice; interpolation needs distinct points."
                );
            }
        }
    }

    private static bool AreFew<T>(Ring<T> ring, int points) =>
        ring.HasFixedSize && !UsesTree(ring, 2 * points, 2 * points);

    private static T[] Weights<T>(Ring<T> ring, T[] vanishing, T[] points, SubproductTree<T>? tree)
    {
        T[] derivative = Poly.Derivative(ring, vanishing);
        T[] weights = Arrays.Uninitialized<T>(points.Length);
        if (tree is null)
            Horner.AtEach(ring, derivative, points, weights);
        else
            tree.Evaluate(ring, derivative, weights);
        return Tables.TryInvertAll(ring, weights) ? weights : throw Undetermined(ring, points, derivative, weights);
    }

    private static NotInvertibleException Undetermined<T>(Ring<T> ring, T[] points, T[] derivative, T[] weights)
    {
        RequireDistinct(ring, points);
        T product = Array.Find(weights, weight => !ring.TryInvert(weight, out _))!;
        if (ring.IsZero(product))
            product = FirstBadDifference(ring, points, derivative);
        return ring.NotInvertible(product, "A difference of two points", ", so they do not determine a polynomial.");
    }

    /// <summary>A zero divisor among the differences whose product is zero.</summary>
    private static T FirstBadDifference<T>(Ring<T> ring, T[] points, T[] derivative)
    {
        T point = points[Array.FindIndex(Evaluate(ring, derivative, points), ring.IsZero)];
        return points
            .Select(other => ring.Subtract(point, other))
            .First(difference => !ring.IsZero(difference) && !ring.TryInvert(difference, out _));
    }
}
