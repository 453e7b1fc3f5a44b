namespace Cauchy.Algorithms;

/// <summary>
/// What a <see cref="SubproductTree{T}"/> does, for points too few to repay its spectra, in O(n²). As a series in 1/x,
/// the sum of w/(x − a) has the weighted power sums as its terms, and ∏(x − a) clears its denominators.
/// </summary>
internal static class Lagrange
{
    /// <summary>∏(x − a), for at least one point.</summary>
    public static T[] Vanishing<T>(Ring<T> ring, ReadOnlySpan<T> points)
    {
        using var scratch = Scratch.Open();
        T[] product = Arrays.Uninitialized<T>(points.Length + 1);
        Multiply(ring, points, product, scratch.Take<T>(3 * product.Length));
        return product;
    }

    /// <summary>Σ weights[i]·∏(x − a[j]) over j ≠ i, given the product over all. The weights are overwritten.</summary>
    public static T[] Combine<T>(Ring<T> ring, ReadOnlySpan<T> points, T[] vanishing, Span<T> weights)
    {
        int n = points.Length;
        using var scratch = Scratch.Open();
        Span<T> sums = scratch.Take<T>(n);
        PowerSums(ring, points, weights, sums);
        sums.Reverse();
        T[] numerator = Arrays.Uninitialized<T>(n);
        ring.Product(vanishing, sums, n, numerator);
        return numerator;
    }

    private static void Multiply<T>(Ring<T> ring, ReadOnlySpan<T> points, Span<T> product, Span<T> room)
    {
        if (points.Length > 2)
        {
            int half = points.Length / 2;
            Span<T> left = room[..(half + 1)];
            Span<T> right = room.Slice(left.Length, points.Length - half + 1);
            room = room[(left.Length + right.Length)..];
            Multiply(ring, points[..half], left, room);
            Multiply(ring, points[half..], right, room);
            ring.Product(right, left, 0, product);
            return;
        }

        product[^1] = ring.One;
        product[^2] = ring.Negate(points.Length == 1 ? points[0] : ring.Add(points[0], points[1]));
        if (points.Length == 2)
            product[0] = ring.Multiply(points[0], points[1]);
    }

    /// <summary>Σ w·a^k for each k, by baby steps a^j and giant steps on the weights.</summary>
    private static void PowerSums<T>(Ring<T> ring, ReadOnlySpan<T> points, Span<T> weights, Span<T> sums)
    {
        int n = points.Length;
        int babies = (int)Math.Sqrt(n);
        using var scratch = Scratch.Open();

        // Row j has the powers j of the points, and the last row is the giant step.
        Span<T> powers = scratch.Take<T>((babies + 1) * n);
        powers[..n].Fill(ring.One);
        points.CopyTo(powers[n..]);
        for (int j = 2; j <= babies; j++)
            ring.Multiply(powers.Slice((j - 1) * n, n), points, powers.Slice(j * n, n));

        for (int done = 0; done < n; done += babies)
        {
            if (done > 0)
                ring.Multiply(weights, powers[^n..], weights);
            for (int j = 0; j < Math.Min(babies, n - done); j++)
                sums[done + j] = ring.Dot(weights, powers.Slice(j * n, n));
        }
    }
}
