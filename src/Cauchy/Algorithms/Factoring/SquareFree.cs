namespace Cauchy.Algorithms;

/// <summary>Yun's square-free decomposition, over a prime field or the integers. O(M(n) log n).</summary>
internal static class SquareFree
{
    /// <summary>Coprime square-free parts, for a monic or primitive f.</summary>
    public static List<(T[] Part, int Multiplicity)> Decompose<T>(Ring<T> ring, T[] f)
    {
        List<(T[] Part, int Multiplicity)> parts = [];
        T[] derivative = Poly.Derivative(ring, f), common = Euclid.Gcd(ring, f, derivative);
        if (common.Length == 1) return f.Length > 1 ? [(f, 1)] : [];
        (T[] b, T[] c) = (LongDivision.Quotient(ring, f, common), LongDivision.Quotient(ring, derivative, common));
        for (int i = 1; b.Length > 1; i++)
        {
            T[] d = Poly.Subtract(ring, c, Poly.Derivative(ring, b)), part = Euclid.Gcd(ring, b, d);
            if (part.Length > 1) parts.Add((part, i));
            (b, c) = (LongDivision.Quotient(ring, b, part), LongDivision.Quotient(ring, d, part));
        }
        if (parts.Sum(part => (part.Part.Length - 1) * part.Multiplicity) == f.Length - 1) return parts;

        // That found the multiplicities modulo p. What is left is a p-th power, which is a polynomial in x^p.
        int p = (int)ring.Modulus;
        T[] rest = LongDivision.Quotient(ring, f, Poly.Product<T>(ring, parts.Select(part => Poly.Pow(ring, part.Part, part.Multiplicity)).ToArray()));
        List<(T[] Part, int Multiplicity)> merged = [];
        foreach ((T[] whole, int high) in Decompose(ring, [.. rest.Where((_, i) => i % p == 0)]))
        {
            T[] left = whole;
            for (int i = 0; i < parts.Count; i++)
            {
                T[] shared = Euclid.Gcd(ring, left, parts[i].Part);
                merged.Add((shared, p * high + parts[i].Multiplicity));
                (left, parts[i]) = (LongDivision.Quotient(ring, left, shared), (LongDivision.Quotient(ring, parts[i].Part, shared), parts[i].Multiplicity));
            }
            merged.Add((left, p * high));
        }
        return [.. merged.Concat(parts).Where(part => part.Part.Length > 1)];
    }
}
