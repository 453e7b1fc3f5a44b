namespace Cauchy.Algorithms;

/// <summary>A polynomial in x and y as an array of rows: row i is the polynomial in y that multiplies x^i.</summary>
internal static class Grid
{
    public static int DegreeInY<T>(T[][] a) => a.Max(row => row.Length) - 1;

    public static int TotalDegree<T>(T[][] a) => a.Select((row, i) => row.Length == 0 ? 0 : i + row.Length - 1).Max();

    /// <summary>Exchanges x and y, in a polynomial that is not zero.</summary>
    public static T[][] Transpose<T>(Ring<T> ring, T[][] a) =>
        [.. Enumerable.Range(0, DegreeInY(a) + 1).Select(j => Column(ring, a, j))];

    /// <summary>The polynomial in x that multiplies y^index.</summary>
    public static T[] Column<T>(Ring<T> ring, T[][] a, int index) =>
        ring.Canonical(Array.ConvertAll(a, row => index < row.Length ? row[index] : ring.Zero));

    /// <summary>The polynomial in x at one value of y.</summary>
    public static T[] At<T>(Ring<T> ring, T[][] a, T point) =>
        ring.Canonical(Array.ConvertAll(a, row => Horner.At<T>(ring, row, point)));

    /// <summary>Distinct elements of a field, small ones first, until it has no more.</summary>
    public static IEnumerable<T> Points<T>(Ring<T> field)
    {
        for (int i = 0; field.FiniteField is null || i < field.FiniteField.Order; i++)
        {
            field.CheckCancellation();
            yield return field.FiniteField is { } finite
                ? finite.ElementAt(i)
                : field.FromInteger(i % 2 == 0 ? -i / 2 : (i + 1) / 2);
        }
    }
}
