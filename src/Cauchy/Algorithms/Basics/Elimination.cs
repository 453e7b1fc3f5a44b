namespace Cauchy.Algorithms;

/// <summary>Gaussian elimination over a field, with partial pivoting in floating point. O(rows·columns²).</summary>
internal static class Elimination
{
    /// <summary>The largest order of a matrix that a floating-point operation builds.</summary>
    public const int MostRows = 4096;

    /// <summary>A nonzero vector that every row annihilates, with its last nonzero entry 1 and as early as can be; or null. Overwrites the rows.</summary>
    public static T[]? NullVector<T>(Ring<T> ring, T[][] rows, int columns)
    {
        int free = Triangulate(ring, rows, columns, out _);
        if (free == columns) return null;
        T[] vector = Poly.Padded(ring, [], columns);
        vector[free] = ring.One;
        for (int i = free - 1; i >= 0; i--) vector[i] = ring.Negate(ring.Divide(ring.Dot(rows[i].AsSpan(i + 1), vector.AsSpan(i + 1)), rows[i][i]));
        return vector;
    }

    /// <summary>Overwrites the rows.</summary>
    public static T Determinant<T>(Ring<T> ring, T[][] rows)
    {
        if (Triangulate(ring, rows, rows.Length, out bool isOdd) < rows.Length) return ring.Zero;
        T product = isOdd ? ring.Negate(ring.One) : ring.One;
        for (int i = 0; i < rows.Length; i++) product = ring.Multiply(product, rows[i][i]);
        return product;
    }

    public static void CheckOrder(int rows)
    {
        if (rows > MostRows) throw new ArgumentException($"In floating point this needs a matrix of order {rows}, which is past the limit of {MostRows}.");
    }

    /// <summary>Returns the first column without a pivot.</summary>
    private static int Triangulate<T>(Ring<T> ring, T[][] rows, int columns, out bool isOdd)
    {
        isOdd = false;
        for (int column = 0; column < columns; column++)
        {
            ring.CheckCancellation();
            int pivot = -1;
            for (int i = column; i < rows.Length; i++)
            {
                if (ring.IsZero(rows[i][column])) continue;
                if (pivot < 0 || (!ring.IsExact && Lifts.ToComplex(rows[i][column]).Magnitude > Lifts.ToComplex(rows[pivot][column]).Magnitude)) pivot = i;
            }
            if (pivot < 0) return column;
            (rows[column], rows[pivot], isOdd) = (rows[pivot], rows[column], isOdd ^ (pivot != column));
            T factor = ring.Negate(ring.Invert(rows[column][column]));
            for (int i = column + 1; i < rows.Length; i++)
            {
                if (!ring.IsZero(rows[i][column])) ring.AddScaled(rows[column].AsSpan(column + 1), ring.Multiply(factor, rows[i][column]), rows[i].AsSpan(column + 1));
            }
        }
        return columns;
    }
}
