using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The maps a → a^p and a → a^q on polynomials over a field of q elements and characteristic p.</summary>
internal static class Frobenius
{
    /// <summary>x^q modulo f.</summary>
    public static T[] OfX<T>(Ring<T> ring, IFiniteField<T> field, T[] f) =>
        new Reducer<T>(ring, f).Pow(ring, [ring.Zero, ring.One], field.Order);

    /// <summary>The p-th root of a polynomial in x^p.</summary>
    public static T[] RootOf<T>(IFiniteField<T> field, T[] f, int p) =>
        [.. f.Where((_, i) => i % p == 0).Select(field.FrobeniusRoot)];

    /// <summary>
    /// a + a^q + ... to <paramref name="count"/> terms, and x^(q^count), by doubling (von zur Gathen and Shoup).
    /// </summary>
    public static (T[] Sum, T[] Power) Trace<T>(Ring<T> ring, Reducer<T> modulus, T[] a, T[] frobenius, int count)
    {
        if (count == 1)
            return (a, frobenius);
        bool doubles = count % 2 == 0;
        (T[] sum, T[] power) = Trace(ring, modulus, a, frobenius, doubles ? count / 2 : count - 1);
        PowerTable<T> table = modulus.PowersOf(ring, doubles ? power : frobenius, modulus.Degree, uses: 2);
        return (Poly.Add(ring, doubles ? sum : a, table.Compose(sum)), table.Compose(power));
    }
}
