namespace Cauchy.Algorithms;

/// <summary>The linear systems for an equation Σ p_j·(something of order j) = 0 with unknown polynomials p_j.</summary>
internal interface IAnsatz
{
    int LeastOrder { get; }

    int HighestOrder { get; }

    /// <summary>The equations, in order. Column d·(order + 1) + j is for p_j's coefficient of degree d.</summary>
    IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree);
}

/// <summary>Σ p_j(n)·a[n − j] = 0 for every n from the order on.</summary>
internal sealed class RecurrenceAnsatz(int highestOrder) : IAnsatz
{
    public int LeastOrder => 1;

    public int HighestOrder => highestOrder;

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
internal sealed class AlgebraicAnsatz(int highestOrder) : IAnsatz
{
    public int LeastOrder => 2;

    public int HighestOrder => highestOrder;

    /// <summary>A^0, ..., A^highest.</summary>
    public static List<T[]> Powers<T>(Ring<T> ring, T[] terms, int highest)
    {
        List<T[]> powers = [Poly.Monomial(ring, 0)];
        while (powers.Count <= highest)
            powers.Add(Poly.Multiply(ring, powers[^1], terms, terms.Length));
        return powers;
    }

    /// <summary>The first coefficients of Σ p_j(x)·series[j].</summary>
    public static IEnumerable<T[]> Coefficients<T>(Ring<T> ring, List<T[]> series, int degree, int count)
    {
        for (int n = 0; n < count; n++)
        {
            var row = new T[series.Count * (degree + 1)];
            for (int i = 0; i < row.Length; i++)
            {
                (int shift, int j) = Math.DivRem(i, series.Count);
                int index = n - shift;
                row[i] = index >= 0 && index < series[j].Length ? series[j][index] : ring.Zero;
            }
            yield return row;
        }
    }

    public IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree) =>
        Coefficients(ring, Powers(ring, terms, order), degree, terms.Length);
}

/// <summary>Σ p_j(x)·m_j = 0, for the monomials m_j = 1, A, A′, A², A·A′, A³, A²·A′, ...</summary>
internal sealed class DifferentialAnsatz : IAnsatz
{
    public int LeastOrder => 2;

    public int HighestOrder => 8;

    /// <summary>The power of A in m_j, and whether A′ is a factor too.</summary>
    public static (int Power, bool HasSlope) Monomial(int j) =>
        j % 2 == 0 && j > 0 ? (j / 2 - 1, true) : ((j + 1) / 2, false);

    public IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree)
    {
        List<T[]> powers = AlgebraicAnsatz.Powers(ring, terms, (order + 1) / 2);
        T[] slope = Poly.Derivative(ring, terms);
        List<T[]> monomials = [.. Enumerable.Range(0, order + 1).Select(Monomial).Select(Expand)];
        return AlgebraicAnsatz.Coefficients(ring, monomials, degree, terms.Length - 1);

        T[] Expand((int Power, bool HasSlope) monomial) =>
            monomial.HasSlope
                ? Poly.Multiply(ring, powers[monomial.Power], slope, terms.Length)
                : powers[monomial.Power];
    }
}
