namespace Cauchy.Algorithms;

/// <summary>
/// Lattice reduction (Lenstra, Lenstra and Lovász) steered by doubles. With B = L·Q for orthonormal rows Q, a swap is
/// one Givens rotation of L, in O(d). The rows of B stay exact integers, so rounding can only make the reduction
/// weaker, and no row is dropped without an <see cref="OrthogonalityProof"/>.
/// </summary>
internal sealed class FloatingLll
{
    private const double LovaszFactor = 0.9;
    private const double SizeFactor = 0.51;
    private const int MostPasses = 3;

    // If a and a + q·b are both below this, then the product and the sum were exact.
    private const double ExactLimit = 1L << 52;

    private readonly double[][] basis;
    private readonly double[][] lower;
    private readonly double[] diagonal;
    private readonly CancellationToken token;
    private bool isExact = true;

    private FloatingLll(List<BigInteger[]> rows, CancellationToken token)
    {
        this.token = token;
        basis = new double[rows.Count][];
        lower = new double[rows.Count][];
        diagonal = new double[rows.Count];
        for (int i = 0; i < rows.Count; i++)
        {
            basis[i] = RowLoops.NewRow(rows[i].Length);
            lower[i] = RowLoops.NewRow(rows.Count);
            for (int j = 0; j < rows[i].Length; j++)
            {
                basis[i][j] = (double)rows[i][j];
                isExact &= Math.Abs(basis[i][j]) < ExactLimit;
            }
        }
    }

    /// <summary>As <see cref="ExactLll.Reduce"/>, or false and no change if doubles do not suffice.</summary>
    public static bool TryReduce(List<BigInteger[]> rows, long squaredBound, CancellationToken token)
    {
        var lll = new FloatingLll(rows, token);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            if (!lll.isExact || !lll.TryOrthogonalize() || !lll.TryRun())
                return false;
            int kept = lll.CountNeeded(squaredBound);
            if (kept < rows.Count && !OrthogonalityProof.Holds(lll.basis, lll.lower, token))
                continue;
            rows.RemoveRange(kept, rows.Count - kept);
            lll.CopyTo(rows);
            return true;
        }
        return false;
    }

    private int CountNeeded(long squaredBound)
    {
        int count = basis.Length;
        while (count > 0 && OrthogonalityProof.Margin * diagonal[count - 1] > Math.Sqrt(squaredBound))
            count--;
        return count;
    }

    private void CopyTo(List<BigInteger[]> rows)
    {
        for (int i = 0; i < rows.Count; i++)
        {
            BigInteger[] row = rows[i];
            for (int j = 0; j < row.Length; j++)
                row[j] = (long)basis[i][j];
        }
    }

    /// <summary>Finds L by the modified Gram–Schmidt process, whose error is that of Householder's.</summary>
    [MethodImpl(Loop)]
    private bool TryOrthogonalize()
    {
        var orthogonal = new double[basis.Length][];
        for (int i = 0; i < basis.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            double[] rest = orthogonal[i] = [.. basis[i]];
            for (int j = 0; j < i; j++)
            {
                lower[i][j] = RowLoops.Dot(rest, orthogonal[j]) / diagonal[j];
                RowLoops.AddScaled(orthogonal[j], rest.Length, -lower[i][j] / diagonal[j], rest);
            }
            lower[i][i] = diagonal[i] = Math.Sqrt(RowLoops.Dot(rest, rest));
            if (!double.IsNormal(diagonal[i]))
                return false;
        }
        return true;
    }

    [MethodImpl(Loop)]
    private bool TryRun()
    {
        for (int k = 1; k < basis.Length && isExact; )
        {
            token.ThrowIfCancellationRequested();
            double[] row = lower[k];
            if (Math.Abs(row[k - 1]) > SizeFactor * diagonal[k - 1])
                Shorten(k, k - 1);
            double projected = row[k - 1] * row[k - 1] + row[k] * row[k];
            if (projected < LovaszFactor * diagonal[k - 1] * diagonal[k - 1])
            {
                Swap(k, Math.Sqrt(projected));
                k = Math.Max(1, k - 1);
                continue;
            }

            for (int j = k - 2; j >= 0; j--)
            {
                if (Math.Abs(row[j]) > SizeFactor * diagonal[j])
                    Shorten(k, j);
            }
            k++;
        }
        return isExact;
    }

    [MethodImpl(Loop)]
    private void Shorten(int k, int j)
    {
        double multiple = -Math.Round(lower[k][j] / diagonal[j]);
        RowLoops.AddScaled(lower[j], j + 1, multiple, lower[k]);
        isExact &= RowLoops.AddScaledWithin(basis[j], multiple, basis[k], ExactLimit);
    }

    /// <summary>Exchanges rows k − 1 and k, and makes L triangular again.</summary>
    [MethodImpl(Loop)]
    private void Swap(int k, double projected)
    {
        (basis[k - 1], basis[k]) = (basis[k], basis[k - 1]);
        (lower[k - 1], lower[k]) = (lower[k], lower[k - 1]);
        double cosine = lower[k - 1][k - 1] / projected;
        double sine = lower[k - 1][k] / projected;
        for (int i = k; i < lower.Length; i++)
        {
            double[] row = lower[i];
            (row[k - 1], row[k]) = (cosine * row[k - 1] + sine * row[k], sine * row[k - 1] - cosine * row[k]);
        }
        lower[k - 1][k - 1] = diagonal[k - 1] = projected;
        lower[k - 1][k] = 0;
        diagonal[k] = lower[k][k];
    }
}
