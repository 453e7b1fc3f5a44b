using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The terms of a root and how many of them are known, or the reason why there is no root.</summary>
internal readonly record struct FoundRoot<T>(T[] Terms, int Known, string? Failure = null)
{
    public FoundRoot(string failure)
        : this([], 0, failure) { }
}

/// <summary>
/// Roots of a series with any nonzero constant term: that term's root, times the root of a series that starts with 1.
/// In a field of characteristic p, a p-th root takes each term by itself. O(M(n)).
/// </summary>
internal static class SeriesRoots
{
    /// <summary>f^(numerator/degree), from n terms of f.</summary>
    public static FoundRoot<T> Find<T>(Ring<T> ring, T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        if (ring.FiniteField is { } field && degree >= ring.Characteristic && (degree % ring.Characteristic).IsZero)
            return ByFrobenius(ring, field, f, numerator, degree, n);

        // Throws unless the constant term is a unit.
        ring.Invert(f[0]);
        T divisor = ring.FromInteger(degree);
        if (n > 1 && ring.FiniteField is null && !ring.TryInvert(divisor, out _))
            throw ring.NotInvertible(divisor, Ring<T>.Brief(degree), ", so the root is not determined.");
        if (ring.AreEqual(f[0], ring.One))
            return new(OfUnitSeries(ring, f, numerator, degree, n), n);

        Methods<T> methods = ring.Methods();
        T lowest = f[0];
        if (!degree.IsOne && !methods.TryRoot(f[0], degree, out lowest))
            return new($"its lowest coefficient, {ring.Show(f[0])}, has none in {ring}");
        T[] root = OfUnitSeries(ring, Poly.Divide(ring, f, f[0]), numerator, degree, n);
        return new(Poly.Scale(ring, root, methods.FractionalPower(f[0], lowest, numerator, degree)), n);
    }

    /// <summary>"square root", "cube root" or "root of degree 5".</summary>
    public static string Name(BigInteger degree)
    {
        if (degree == 2)
            return "square root";
        return degree == 3 ? "cube root" : $"root of degree {Ring<int>.Brief(degree)}";
    }

    private static T[] OfUnitSeries<T>(Ring<T> ring, T[] f, BigInteger numerator, BigInteger degree, int n) =>
        degree.IsOne ? SeriesPower.Pow(ring, f, numerator, n) : SeriesPower.Root(ring, f, numerator, degree, n);

    private static FoundRoot<T> ByFrobenius<T>(
        Ring<T> ring,
        IFiniteField<T> field,
        T[] f,
        BigInteger numerator,
        BigInteger degree,
        int n
    )
    {
        BigInteger p = ring.Characteristic;
        int step = (int)BigInteger.Min(p, n);
        if (f.Where((term, i) => i % step != 0 && !ring.IsZero(term)).Any())
            return new($"modulo {p}, such a power has only exponents that {p} divides");
        return Find(ring, Frobenius.RootOf(field, f, step), numerator, degree / p, (n - 1) / step + 1);
    }
}
