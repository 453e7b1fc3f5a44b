namespace Cauchy.Algorithms;

/// <summary>
/// Polynomials in the basis x(x − 1)···(x − k + 1). The exponential generating function of their values is e^x times
/// the series of their coefficients, so each way is one product. Without factorials, they go through powers of x.
/// </summary>
internal static class FallingFactorials
{
    public static T[] FromMonomial<T>(Ring<T> ring, T[] f) => NewtonBasis.To(ring, f, Nodes(ring, f.Length));

    public static T[] ToMonomial<T>(Ring<T> ring, T[] c) => NewtonBasis.From(ring, c, Nodes(ring, c.Length));

    public static T At<T>(Ring<T> ring, T[] c, T point)
    {
        T value = ring.Zero;
        for (int k = c.Length - 1; k >= 0; k--)
        {
            ring.CheckCancellation();
            T factor = ring.Subtract(point, ring.FromInteger(k));
            value = ring.Add(c[k], ring.Multiply(value, factor));
        }
        return value;
    }

    public static T[] Values<T>(Ring<T> ring, T[] c, int count)
    {
        if (!Tables.HasFactorials(ring, count))
            return Multipoint.Evaluate(ring, ToMonomial(ring, c), Nodes(ring, count));
        T[] values = TimesExponential(ring, c, ring.One, count);
        Tables.ScaleByFactorials(ring, values, divide: false);
        return values;
    }

    public static T[] FromValues<T>(Ring<T> ring, T[] values)
    {
        T[] scaled = [.. values];
        Tables.ScaleByFactorials(ring, scaled, divide: true);
        return TimesExponential(ring, scaled, ring.Negate(ring.One), values.Length);
    }

    public static T[] Multiply<T>(Ring<T> ring, T[] a, T[] b)
    {
        if (a.Length <= 1 || b.Length <= 1)
            return Poly.Multiply(ring, a, b);
        int count = Limits.CheckLength(a.Length + b.Length - 1L);
        if (!Tables.HasFactorials(ring, count))
            return FromMonomial(ring, Poly.Multiply(ring, ToMonomial(ring, a), ToMonomial(ring, b)));

        T[] values = Values(ring, a, count);
        ring.Multiply(values, Values(ring, b, count), values);
        return FromValues(ring, values);
    }

    /// <summary>Newton's series f(x + c) = Σ C(c, k)·Δ^k f(x). Δ acts here as the derivative does on powers.</summary>
    public static T[] Shift<T>(Ring<T> ring, T[] f, T c)
    {
        if (f.Length <= 1)
            return f;
        if (!Tables.HasFactorials(ring, f.Length))
            return FromMonomial(ring, Shifts.Taylor(ring, ToMonomial(ring, f), c));

        // 1, c, c(c − 1), ...
        T[] falling = Tables.Run(ring, ring.Subtract(ring.Negate(c), ring.One), f.Length);
        ring.Negate(falling, falling);
        falling[0] = ring.One;
        ring.PrefixProducts(falling);
        return Shifts.Correlate(ring, falling, f, isExponential: true);
    }

    private static T[] Nodes<T>(Ring<T> ring, int count) => Tables.Run(ring, ring.Zero, count);

    private static T[] TimesExponential<T>(Ring<T> ring, T[] a, T rate, int count)
    {
        var exponential = new T[count];
        Tables.Powers(ring, ring.One, rate, exponential);
        Tables.ScaleByFactorials(ring, exponential, divide: true);
        var product = new T[count];
        ring.Product(a, exponential, 0, product);
        return product;
    }
}
