namespace Cauchy.Algorithms;

/// <summary>
/// Lattice reduction in integers alone (de Weger, "Solving exponential Diophantine equations using lattice basis
/// reduction algorithms"), for the bases on which <see cref="FloatingLll"/> gives up. Polynomial time, but far slower.
/// </summary>
internal sealed class ExactLll
{
    private readonly List<BigInteger[]> rows;
    private readonly CancellationToken token;

    // The Gram determinant of the first i rows, and each Gram–Schmidt coefficient μ[i, j] times determinant j + 1.
    private readonly BigInteger[] determinants;
    private readonly BigInteger[][] scaled;

    private ExactLll(List<BigInteger[]> rows, CancellationToken token)
    {
        this.rows = rows;
        this.token = token;
        determinants = new BigInteger[rows.Count + 1];
        determinants[0] = 1;
        scaled = new BigInteger[rows.Count][];
        for (int i = 0; i < rows.Count; i++)
        {
            scaled[i] = new BigInteger[rows.Count];
            for (int j = 0; j < i; j++)
                scaled[i][j] = ScaledProduct(i, j);
            determinants[i + 1] = ScaledProduct(i, i);
        }
    }

    /// <summary>
    /// Reduces independent rows in place, and drops those at the end that no vector within the bound needs.
    /// </summary>
    public static void Reduce(List<BigInteger[]> rows, long squaredBound, CancellationToken token)
    {
        var lll = new ExactLll(rows, token);
        lll.Run();
        while (rows.Count > 0 && lll.determinants[rows.Count] > squaredBound * lll.determinants[rows.Count - 1])
            rows.RemoveAt(rows.Count - 1);
    }

    private BigInteger ScaledProduct(int i, int j)
    {
        BigInteger product = BigMath.Dot(rows[i], rows[j], token);
        for (int k = 0; k < j; k++)
            product = (determinants[k + 1] * product - scaled[i][k] * scaled[j][k]) / determinants[k];
        return product;
    }

    private void Run()
    {
        for (int k = 1; k < rows.Count; )
        {
            Shorten(k, k - 1);
            BigInteger overlap = scaled[k][k - 1];
            BigInteger swapped = (determinants[k - 1] * determinants[k + 1] + overlap * overlap) / determinants[k];
            if (4 * swapped < 3 * determinants[k])
            {
                Swap(k, swapped);
                k = Math.Max(1, k - 1);
                continue;
            }

            for (int j = k - 2; j >= 0; j--)
                Shorten(k, j);
            k++;
        }
    }

    private void Shorten(int k, int j)
    {
        token.ThrowIfCancellationRequested();
        BigInteger unit = determinants[j + 1];
        BigInteger multiple = (2 * scaled[k][j] + scaled[k][j].Sign * unit) / (2 * unit);
        if (multiple.IsZero)
            return;
        for (int i = 0; i < rows[k].Length; i++)
            rows[k][i] -= multiple * rows[j][i];
        for (int i = 0; i < j; i++)
            scaled[k][i] -= multiple * scaled[j][i];
        scaled[k][j] -= multiple * unit;
    }

    private void Swap(int k, BigInteger determinant)
    {
        BigInteger overlap = scaled[k][k - 1];
        (rows[k - 1], rows[k]) = (rows[k], rows[k - 1]);
        (scaled[k - 1], scaled[k]) = (scaled[k], scaled[k - 1]);
        scaled[k][k - 1] = overlap;
        for (int i = k + 1; i < rows.Count; i++)
        {
            BigInteger[] row = scaled[i];
            BigInteger old = row[k];
            row[k] = (determinants[k + 1] * row[k - 1] - overlap * old) / determinants[k];
            row[k - 1] = (determinant * old + overlap * row[k]) / determinants[k + 1];
        }
        determinants[k] = determinant;
    }
}
