namespace Cauchy.Kernels;

/// <summary>
/// The least concave function above the logarithms of some coefficients, in O(n) (Andrew's monotone chain). A zero has
/// the height −∞, and stands at neither end.
/// </summary>
internal static class NewtonPolygon
{
    /// <summary>The indices at which the slope falls, and the two ends. The room is as long as the heights.</summary>
    public static Span<int> Corners(scoped ReadOnlySpan<double> heights, Span<int> room)
    {
        int count = 0;
        for (int i = 0; i < heights.Length; i++)
        {
            if (double.IsNegativeInfinity(heights[i]))
                continue;
            for (; count >= 2; count--)
            {
                int before = room[count - 2];
                int last = room[count - 1];
                if ((heights[last] - heights[before]) * (i - before) > (heights[i] - heights[before]) * (last - before))
                    break;
            }
            room[count++] = i;
        }
        return room[..count];
    }

    /// <summary>Raises each height to the polygon.</summary>
    public static void Fill(Span<double> heights)
    {
        using var scratch = Scratch.Open();
        Span<int> corners = Corners(heights, scratch.Take<int>(heights.Length));
        for (int edge = 1; edge < corners.Length; edge++)
        {
            int left = corners[edge - 1];
            int right = corners[edge];
            for (int i = left + 1; i < right; i++)
                heights[i] = heights[left] + (heights[right] - heights[left]) * (i - left) / (right - left);
        }
    }
}
