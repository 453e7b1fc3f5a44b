namespace Cauchy.Algorithms;

/// <summary>
/// Gaussian elimination over a field, in O(rows·columns²). It overwrites the rows. Given a measure of size, it takes
/// the largest pivot, and otherwise the first.
/// </summary>
internal static class Elimination
{
    /// <summary>A vector that each row annihilates, whose last nonzero entry is 1 and comes soonest; or null.</summary>
    public static T[]? NullVector<T>(Ring<T> ring, T[][] rows, int columns, Func<T, double>? size = null)
    {
        int free = Triangulate(ring, rows, columns, size);
        if (free == columns)
            return null;

        T[] vector = Poly.Padded(ring, [], columns);
        vector[free] = ring.One;
        for (int i = free - 1; i >= 0; i--)
        {
            T rest = ring.Dot(rows[i].AsSpan(i + 1), vector.AsSpan(i + 1));
            vector[i] = ring.Negate(ring.Divide(rest, rows[i][i]));
        }
        return vector;
    }

    /// <summary>Returns the first column without a pivot.</summary>
    private static int Triangulate<T>(Ring<T> ring, T[][] rows, int columns, Func<T, double>? size)
    {
        for (int column = 0; column < columns; column++)
        {
            ring.CheckCancellation();
            int pivot = FindPivot(ring, rows, column, size);
            if (pivot < 0)
                return column;
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);

            T factor = ring.Negate(ring.Invert(rows[column][column]));
            ReadOnlySpan<T> pivotRow = rows[column].AsSpan(column + 1);
            foreach (T[] row in rows.AsSpan(column + 1))
            {
                if (!ring.IsZero(row[column]))
                    ring.AddScaled(pivotRow, ring.Multiply(factor, row[column]), row.AsSpan(column + 1));
            }
        }
        return columns;
    }

    private static int FindPivot<T>(Ring<T> ring, T[][] rows, int column, Func<T, double>? size)
    {
        int pivot = -1;
        for (int i = column; i < rows.Length; i++)
        {
            if (ring.IsZero(rows[i][column]))
                continue;
            if (size is null)
                return i;
            if (pivot < 0 || size(rows[i][column]) > size(rows[pivot][column]))
                pivot = i;
        }
        return pivot;
    }
}
