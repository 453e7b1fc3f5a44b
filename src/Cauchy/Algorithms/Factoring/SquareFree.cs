using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>A polynomial, and the power to which it divides another.</summary>
internal readonly record struct Factor<T>(T[] Part, int Multiplicity);

/// <summary>Yun's square-free decomposition, over a finite field or the integers. O(M(n) log n).</summary>
internal static class SquareFree
{
    public static bool Holds<T>(Ring<T> ring, T[] f) => ring.Methods().Gcd(f, Poly.Derivative(ring, f)).Length == 1;

    /// <summary>Coprime square-free parts, for a monic or primitive f.</summary>
    public static List<Factor<T>> Decompose<T>(Ring<T> ring, T[] f)
    {
        List<Factor<T>> parts = ByDerivatives(ring, f);
        int degree = parts.Sum(part => (part.Part.Length - 1) * part.Multiplicity);
        return degree == f.Length - 1 ? parts : WithPowersOfCharacteristic(ring, ring.FiniteField!, f, parts);
    }

    /// <summary>Splits each part further.</summary>
    public static List<Factor<T>> Refine<T>(List<Factor<T>> parts, Func<T[], List<T[]>> split) =>
        [.. parts.SelectMany(whole => split(whole.Part).Select(part => whole with { Part = part }))];

    /// <summary>In characteristic p, this finds the multiplicities only modulo p.</summary>
    private static List<Factor<T>> ByDerivatives<T>(Ring<T> ring, T[] f)
    {
        Methods<T> methods = ring.Methods();
        T[] derivative = Poly.Derivative(ring, f);
        T[] common = methods.Gcd(f, derivative);
        if (common.Length == 1)
            return f.Length > 1 ? [new(f, 1)] : [];

        List<Factor<T>> parts = [];
        T[] b = LongDivision.Quotient(ring, f, common);
        T[] c = LongDivision.Quotient(ring, derivative, common);
        for (int multiplicity = 1; b.Length > 1; multiplicity++)
        {
            T[] d = Poly.Subtract(ring, c, Poly.Derivative(ring, b));
            T[] part = methods.Gcd(b, d);
            if (part.Length > 1)
                parts.Add(new(part, multiplicity));
            b = LongDivision.Quotient(ring, b, part);
            c = LongDivision.Quotient(ring, d, part);
        }
        return parts;
    }

    /// <summary>What the parts leave of f is a p-th power, whose own parts may share factors with them.</summary>
    private static List<Factor<T>> WithPowersOfCharacteristic<T>(
        Ring<T> ring,
        IFiniteField<T> field,
        T[] f,
        List<Factor<T>> parts
    )
    {
        int p = (int)ring.Characteristic;
        T[][] powers = [.. parts.Select(part => Poly.Pow(ring, part.Part, part.Multiplicity))];
        T[] rest = LongDivision.Quotient(ring, f, Poly.Product<T>(ring, powers));

        List<Factor<T>> merged = [];
        foreach ((T[] whole, int multiple) in Decompose(ring, Frobenius.RootOf(field, rest, p)))
        {
            T[] left = whole;
            for (int i = 0; i < parts.Count; i++)
            {
                T[] shared = ring.Methods().Gcd(left, parts[i].Part);
                merged.Add(new(shared, p * multiple + parts[i].Multiplicity));
                left = LongDivision.Quotient(ring, left, shared);
                parts[i] = parts[i] with { Part = LongDivision.Quotient(ring, parts[i].Part, shared) };
            }
            merged.Add(new(left, p * multiple));
        }
        return [.. merged.Concat(parts).Where(part => part.Part.Length > 1)];
    }
}
