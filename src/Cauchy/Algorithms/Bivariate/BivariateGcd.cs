namespace Cauchy.Algorithms;

/// <summary>
/// The gcd of two polynomials in x and y over a field, by interpolating gcds in x at points y (Brown, "On Euclid's
/// algorithm and the computation of polynomial greatest common divisors"). No point gives too low a degree, so coprime
/// polynomials mostly take one. Otherwise it takes one gcd in one variable for each degree in y.
/// </summary>
internal static class BivariateGcd
{
    /// <summary>
    /// For polynomials without a factor in y alone: candidates of falling degree, until the field runs out of points.
    /// One whose primitive part divides both is the gcd times a polynomial in y.
    /// </summary>
    public static IEnumerable<T[][]> Candidates<T>(Ring<T> field, T[][] a, T[][] b)
    {
        Methods<T> methods = field.Methods();
        T[] lead = methods.Gcd(a[^1], b[^1]);
        int needed = lead.Length + Math.Min(Grid.DegreeInY(a), Grid.DegreeInY(b));
        int longest = int.MaxValue;
        List<T> points = [];
        List<T[]> images = [];
        foreach (T point in Grid.Points(field))
        {
            T scale = Horner.At<T>(field, lead, point);
            if (field.IsZero(scale))
                continue;
            T[] image = methods.Gcd(Grid.At(field, a, point), Grid.At(field, b, point));
            if (image.Length > longest)
                continue;
            if (image.Length < longest)
            {
                longest = image.Length;
                points.Clear();
                images.Clear();
            }

            points.Add(point);
            images.Add(Poly.Scale<T>(field, image, scale));
            if (image.Length > 1 && points.Count < needed)
                continue;
            yield return Interpolate(field, [.. points], images);

            // All those points were unlucky.
            longest--;
            points.Clear();
            images.Clear();
        }
    }

    private static T[][] Interpolate<T>(Ring<T> field, T[] points, List<T[]> images)
    {
        var rows = new T[images[0].Length][];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = field.Canonical(field.Methods().Interpolate(points, [.. images.Select(image => image[i])]));
        return rows;
    }
}
