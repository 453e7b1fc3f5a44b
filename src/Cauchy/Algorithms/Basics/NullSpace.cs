namespace Cauchy.Algorithms;

/// <summary>
/// The solutions of linear equations over an exact field that come one at a time. It keeps a basis, so each equation
/// costs O(dimension·unknowns), and none is stored.
/// </summary>
internal sealed class NullSpace<T>(Ring<T> field, int unknowns)
{
    private readonly List<T[]> basis =
    [
        .. Enumerable.Range(0, unknowns).Select(i => Poly.Padded(field, Poly.Monomial(field, i), unknowns)),
    ];

    public int Dimension => basis.Count;

    /// <summary>Keeps the solutions that the row annihilates.</summary>
    public void Impose(T[] row)
    {
        field.CheckCancellation();
        List<T> values = basis.ConvertAll(vector => field.Reduce(field.Dot(row, vector)));
        int pivot = values.FindLastIndex(value => !field.IsZero(value));
        if (pivot < 0)
            return;

        T factor = field.Negate(field.Invert(values[pivot]));
        for (int i = 0; i < pivot; i++)
        {
            field.AddScaled(basis[pivot], field.Multiply(factor, values[i]), basis[i]);
            field.Compact(basis[i]);
        }
        basis.RemoveAt(pivot);
    }

    /// <summary>The classes of the unknowns that are equal in every solution.</summary>
    public int[][] GroupEqualCoordinates() =>
        [.. Enumerable.Range(0, unknowns).GroupBy(FirstEqualTo, (_, members) => members.ToArray())];

    private int FirstEqualTo(int unknown) =>
        Enumerable
            .Range(0, unknown + 1)
            .First(other => basis.TrueForAll(vector => field.AreEqual(vector[other], vector[unknown])));
}
