namespace Cauchy.Algorithms;

/// <summary>
/// Partial fractions over a field. For coprime A and B, R/(A·B) = U/A + V/B with U = R/B modulo A. Halving the list of
/// factors takes O(M(n) log² n), and then each numerator is written in the base of its factor.
/// </summary>
internal static class FractionSplitting
{
    /// <summary>
    /// The nonzero terms of a numerator over the product of the factors, which has a higher degree. They come in the
    /// order of the factors, by rising power.
    /// </summary>
    public static IEnumerable<(T[] Numerator, T[] Factor, int Power)> Terms<T>(
        Ring<T> ring,
        T[] numerator,
        List<Factor<T>> factors
    )
    {
        T[][] powers = [.. factors.Select(factor => Poly.Pow(ring, factor.Part, factor.Multiplicity))];
        return Numerators(ring, numerator, powers).SelectMany((top, i) => Digits(ring, top, factors[i]).Reverse());
    }

    private static T[][] Numerators<T>(Ring<T> ring, T[] numerator, T[][] denominators)
    {
        if (denominators.Length <= 1)
            return Array.ConvertAll(denominators, _ => numerator);
        T[][] first = denominators[..(denominators.Length / 2)];
        T[][] second = denominators[first.Length..];
        T[] a = Poly.Product<T>(ring, first);
        T[] b = Poly.Product<T>(ring, second);
        T[] inverse = ring.Methods().InverseMod(b, a)!;
        T[] u = LongDivision.Remainder(ring, Poly.Multiply(ring, numerator, inverse), a);
        T[] v = LongDivision.Quotient(ring, Poly.Subtract(ring, numerator, Poly.Multiply(ring, u, b)), a);
        return [.. Numerators(ring, ring.Canonical(u), first), .. Numerators(ring, ring.Canonical(v), second)];
    }

    private static IEnumerable<(T[], T[], int)> Digits<T>(Ring<T> ring, T[] numerator, Factor<T> factor)
    {
        for (int power = factor.Multiplicity; numerator.Length > 0; power--)
        {
            (numerator, T[] digit) = LongDivision.DivRem(ring, numerator, factor.Part);
            if (digit.Length > 0)
                yield return (digit, factor.Part, power);
        }
    }
}
