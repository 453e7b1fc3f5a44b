namespace Cauchy.Algorithms;

/// <summary>
/// Proves lower bounds on Gram–Schmidt lengths from a triangular L that is only believed to satisfy B = L·Q. For any
/// triangular X, if the rows of X·B have no singular value below s, then the k-th length is at least s/|X[k, k]|. Take
/// X near the inverse of L, and measure X·B with its rounding errors bounded. O(d³).
/// </summary>
internal static class OrthogonalityProof
{
    /// <summary>Below √(1 − Tolerance) − Tolerance, with room for the rounding of the check itself.</summary>
    public const double Margin = 0.98;

    private const double Tolerance = 0.01;

    // Twice the unit roundoff: a sum of n products errs by less than n times this, relative to their magnitudes.
    private const double Roundoff = 1.0 / (1L << 52);

    /// <summary>True only if every Gram–Schmidt length is at least <see cref="Margin"/> times L[k, k].</summary>
    [MethodImpl(Loop)]
    public static bool Holds(double[][] basis, double[][] lower, CancellationToken token)
    {
        double[] lengths = Array.ConvertAll(basis, row => Math.Sqrt(RowLoops.Dot(row, row)));
        var inverse = new double[basis.Length][];
        var units = new double[basis.Length][];
        double squaredError = 0;
        double squaredSkew = 0;
        for (int i = 0; i < basis.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            inverse[i] = NextRowOfInverse(lower[i], inverse, i);
            units[i] = new double[basis[i].Length];
            double error = 0;
            for (int j = 0; j <= i; j++)
            {
                RowLoops.AddScaled(basis[j], basis[j].Length, inverse[i][j], units[i]);
                error += (i + 1) * Roundoff * Math.Abs(inverse[i][j]) * lengths[j];
            }
            squaredError += error * error;

            for (int j = 0; j <= i; j++)
            {
                double skew = RowLoops.Dot(units[i], units[j]) - (i == j ? 1 : 0);
                squaredSkew += 2 * skew * skew;
            }
        }
        return Math.Sqrt(squaredError) < Tolerance && Math.Sqrt(squaredSkew) < Tolerance;
    }

    [MethodImpl(Loop)]
    private static double[] NextRowOfInverse(double[] lowerRow, double[][] inverse, int i)
    {
        double[] row = RowLoops.NewRow(i + 1);
        double reciprocal = 1 / lowerRow[i];
        for (int j = 0; j < i; j++)
            RowLoops.AddScaled(inverse[j], j + 1, -lowerRow[j] * reciprocal, row);
        row[i] = reciprocal;
        return row;
    }
}
