namespace Cauchy.Algorithms;

/// <summary>The linear systems for an equation Σ p_j·(something of order j) = 0 with unknown polynomials p_j.</summary>
internal interface IAnsatz
{
    int LeastOrder { get; }

    /// <summary>The equations, in order. Column d·(order + 1) + j is for p_j's coefficient of degree d.</summary>
    IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree);
}

/// <summary>Σ p_j(n)·a[n − j] = 0 for every n from the order on.</summary>
internal sealed class RecurrenceAnsatz : IAnsatz
{
    public int LeastOrder => 1;

    public IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree)
    {
        int width = order + 1;
        for (int n = order; n < terms.Length; n++)
        {
            var row = new T[width * (degree + 1)];
            for (int j = 0; j < width; j++)
                row[j] = terms[n - j];
            for (int at = width; at < row.Length; at += width)
                ring.Scale(row.AsSpan(at - width, width), ring.FromInteger(n), row.AsSpan(at, width));
            yield return row;
        }
    }
}

/// <summary>Σ p_j(x)·A^j = 0, for the generating function A.</summary>
internal sealed class AlgebraicAnsatz : IAnsatz
{
    public int LeastOrder => 2;

    public IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree)
    {
        List<T[]> powers =
        [
            [ring.One],
        ];
        while (powers.Count <= order)
            powers.Add(Poly.Multiply(ring, powers[^1], terms, terms.Length));
        for (int n = 0; n < terms.Length; n++)
        {
            var row = new T[(order + 1) * (degree + 1)];
            for (int i = 0; i < row.Length; i++)
            {
                (int shift, int j) = Math.DivRem(i, order + 1);
                int index = n - shift;
                row[i] = index >= 0 && index < powers[j].Length ? powers[j][index] : ring.Zero;
            }
            yield return row;
        }
    }
}
