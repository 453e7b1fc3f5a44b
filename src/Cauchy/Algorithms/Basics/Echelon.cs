namespace Cauchy.Algorithms;

/// <summary>
/// Gaussian elimination for a few linear equations, which need not determine every unknown. A row is led by its last
/// unknown, so a triangular system takes O(n²), and any other O(n³). It divides only by units until the end.
/// </summary>
internal sealed class Echelon<T>(Ring<T> ring, int unknowns)
{
    // In R and C, a difference that keeps less than this share of its terms is zero.
    private const double Cancelled = 1e-9;

    private readonly T[]?[] pivots = new T[unknowns][];

    /// <summary>
    /// Takes over the equation row[0]·u[0] + ... + row[n−1]·u[n−1] + row[n] = 0. One that the earlier ones settle is
    /// dropped, whether it agrees with them or not.
    /// </summary>
    public void Add(T[] row)
    {
        for (int column = unknowns - 1; column >= 0; column--)
        {
            if (ring.IsZero(row[column]))
                continue;
            if (pivots[column] is not { } pivot)
            {
                pivots[column] = row;
                return;
            }

            if (!ring.TryInvert(pivot[column], out _) && ring.TryInvert(row[column], out _))
                (pivots[column], row) = (row, pivot);
            Eliminate(row, column);
        }
    }

    /// <summary>
    /// The unknowns that have only one value, in order. It throws at one that the ring cannot divide out.
    /// </summary>
    public IEnumerable<(int Unknown, T Value)> Determined()
    {
        for (int column = 0; column < unknowns; column++)
        {
            if (pivots[column] is not { } row)
                continue;
            for (int earlier = column - 1; earlier >= 0; earlier--)
            {
                if (pivots[earlier] is not null && !ring.IsZero(row[earlier]))
                    Eliminate(row, earlier);
            }

            if (ring.Valuation(row) != column)
                continue;
            row[^1] = ring.Divide(row[^1], row[column]);
            row[column] = ring.One;
            yield return (column, ring.Subtract(ring.Zero, row[^1]));
        }
    }

    private void Eliminate(T[] row, int column)
    {
        T[] pivot = pivots[column]!;
        T factor = row[column];
        if (ring.TryInvert(pivot[column], out T inverse))
            factor = ring.Multiply(factor, inverse);
        else
            ring.Scale(row, pivot[column], row);
        for (int i = 0; i < column; i++)
        {
            if (!ring.IsZero(pivot[i]))
                row[i] = Difference(row[i], ring.Multiply(factor, pivot[i]));
        }

        row[column] = ring.Zero;
        row[^1] = ring.Subtract(row[^1], ring.Multiply(factor, pivot[^1]));
    }

    private T Difference(T a, T b)
    {
        T difference = ring.Subtract(a, b);
        bool isNoise =
            ring.Inexact is { } inexact
            && inexact.ToComplex(difference).Magnitude <= Cancelled * inexact.ToComplex(a).Magnitude;
        return isNoise ? ring.Zero : difference;
    }
}
