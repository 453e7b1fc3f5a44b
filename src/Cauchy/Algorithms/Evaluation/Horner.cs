namespace Cauchy.Algorithms;

/// <summary>Evaluation without transforms, in O(n) operations for each point.</summary>
internal static class Horner
{
    private const int PointsPerPass = 512;

    /// <summary>Blocks of coefficients are evaluated first, leaving a polynomial in a power of the point.</summary>
    public static T At<T>(Ring<T> ring, ReadOnlySpan<T> f, T point)
    {
        T value = ring.Zero;
        if (f.IsEmpty || ring.TryEvaluate(f, [point], new Span<T>(ref value)))
            return value;
        int block = ring.Methods().HornerBlock;
        if (f.Length <= 2 * block)
            return ByRule(ring, f, point);
        Limits.CheckBits((ring.BitsOf(point) - 1.0) * f.Length);

        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(block + 1);
        Tables.Powers(ring, ring.One, point, powers);
        Span<T> values = scratch.Take<T>((f.Length - 1) / block + 1);
        for (int i = 0; i < values.Length; i++)
        {
            ReadOnlySpan<T> part = f.Window(i * block, block);
            values[i] = ring.Dot(part, powers[..part.Length]);
        }
        return At(ring, values, powers[block]);
    }

    public static void AtEach<T>(Ring<T> ring, ReadOnlySpan<T> f, ReadOnlySpan<T> points, Span<T> values)
    {
        for (int at = 0; at < points.Length; at += PointsPerPass)
        {
            ring.CheckCancellation();
            ReadOnlySpan<T> some = points.Window(at, PointsPerPass);
            Span<T> sums = values.Slice(at, some.Length);
            if (!f.IsEmpty && ring.TryEvaluate(f, some, sums))
                continue;
            if (!f.IsEmpty && some.Length >= ring.Methods().LeastPointsSideBySide)
            {
                SideBySide(ring, f, some, sums);
                continue;
            }
            for (int i = 0; i < some.Length; i++)
                sums[i] = At(ring, f, some[i]);
        }
    }

    private static T ByRule<T>(Ring<T> ring, ReadOnlySpan<T> f, T point)
    {
        T value = f[^1];
        for (int i = f.Length - 2; i >= 0; i--)
            value = ring.Add(ring.Multiply(value, point), f[i]);
        return ring.Reduce(value);
    }

    private static void SideBySide<T>(Ring<T> ring, ReadOnlySpan<T> f, ReadOnlySpan<T> points, Span<T> values)
    {
        using var scratch = Scratch.Open();
        Span<T> coefficient = scratch.Take<T>(points.Length);
        values.Fill(f[^1]);
        for (int i = f.Length - 2; i >= 0; i--)
        {
            ring.CheckCancellation();
            coefficient.Fill(f[i]);
            ring.MultiplyAdd(values, points, coefficient, values);
        }
    }
}
