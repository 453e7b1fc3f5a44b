using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Polynomials in the basis x(x − 1)···(x − k + 1). The exponential generating function of their values is e^x times
/// the series of their coefficients, so each way is one product. Without factorials, they go through powers of x.
/// </summary>
internal static class FallingFactorials
{
    public static T[] FromMonomial<T>(Ring<T> ring, T[] f) => NewtonBasis.To(ring, f, Shifts.Run(ring, ring.Zero, f.Length));

    public static T[] ToMonomial<T>(Ring<T> ring, T[] c) => NewtonBasis.From(ring, c, Shifts.Run(ring, ring.Zero, c.Length));

    public static T At<T>(Ring<T> ring, T[] c, T point)
    {
        T value = ring.Zero;
        for (int k = c.Length - 1; k >= 0; k--)
        {
            ring.CheckCancellation();
            value = ring.Add(c[k], ring.Multiply(value, ring.Subtract(point, ring.FromInteger(k))));
        }

        return value;
    }

    public static T[] Values<T>(Ring<T> ring, T[] c, int count)
    {
        if (!ring.IsExact) return Array.ConvertAll(Shifts.Run(ring, ring.Zero, count), point => At(ring, c, point));
        if (!Shifts.HasFactorials(ring, count)) return Multipoint.Evaluate(ring, ToMonomial(ring, c), Shifts.Run(ring, ring.Zero, count));
        T[] values = TimesExponential(ring, c, ring.One, count);
        Tables.ScaleByFactorials(ring, values, divide: false);
        return values;
    }

    public static T[] FromValues<T>(Ring<T> ring, T[] values)
    {
        if (ring is IntegerRing) return Lifts.FromRationals<T>(FromValues(Lifts.Rationals(ring), Lifts.ToRationals(values)));
        T[] scaled = [.. values];
        for (int k = 1; k < scaled.Length && !ring.IsExact; k++)
        {
            ring.CheckCancellation();
            for (int i = scaled.Length - 1; i >= k; i--) scaled[i] = ring.Divide(ring.Subtract(scaled[i], scaled[i - 1]), ring.FromInteger(k));
        }
        if (!ring.IsExact) return Poly.Finish(ring, scaled);
        Tables.ScaleByFactorials(ring, scaled, divide: true);
        return Poly.Finish(ring, TimesExponential(ring, scaled, ring.Negate(ring.One), values.Length));
    }

    public static T[] Multiply<T>(Ring<T> ring, T[] a, T[] b)
    {
        if (a.Length <= 1 || b.Length <= 1) return Poly.Multiply(ring, a, b);
        int count = Limits.CheckLength(a.Length + b.Length - 1L);
        if (!Shifts.HasFactorials(ring, count)) return FromMonomial(ring, Poly.Multiply(ring, ToMonomial(ring, a), ToMonomial(ring, b)));
        T[] values = Values(ring, a, count);
        ring.Multiply(values, Values(ring, b, count), values);
        return FromValues(ring, values);
    }

    /// <summary>Newton's series f(x + c) = Σ C(c, k)·Δ^k f(x), where Δ acts on this basis as the derivative does on powers.</summary>
    public static T[] Shift<T>(Ring<T> ring, T[] f, T c)
    {
        if (f.Length <= 1) return f;
        if (!Shifts.HasFactorials(ring, f.Length)) return FromMonomial(ring, Shifts.Taylor(ring, ToMonomial(ring, f), c));
        T[] falling = Shifts.Run(ring, ring.Subtract(ring.Negate(c), ring.One), f.Length);
        ring.Negate(falling, falling);
        falling[0] = ring.One;
        ring.PrefixProducts(falling);
        return Shifts.Correlate(ring, falling, f, isExponential: true);
    }

    private static T[] TimesExponential<T>(Ring<T> ring, T[] a, T rate, int count)
    {
        T[] exponential = new T[count], product = new T[count];
        Tables.Powers(ring, ring.One, rate, exponential);
        Tables.ScaleByFactorials(ring, exponential, divide: true);
        ring.Product(a, exponential, 0, product);
        return product;
    }
}
