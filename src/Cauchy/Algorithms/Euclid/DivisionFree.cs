namespace Cauchy.Algorithms;

/// <summary>
/// Resultants and inverses in any commutative ring, from characteristic polynomials (Berkowitz, "On computing the
/// determinant in small parallel time"). O(n⁴), so it is for rings whose zero divisors stop Euclid's algorithm.
/// </summary>
internal static class DivisionFree
{
    /// <summary>For degrees of at least 1.</summary>
    public static T Resultant<T>(Ring<T> ring, T[] a, T[] b) => Determinant(ring, Sylvester(ring, a, b, b.Length));

    /// <summary>For a degree of at least 1. The lead is first taken out of the matrix's first column.</summary>
    public static T Discriminant<T>(Ring<T> ring, T[] a)
    {
        int degree = a.Length - 1;
        if (degree == 1)
            return ring.One;
        T[][] rows = Sylvester(ring, a, Poly.Derivative<T>(ring, a), degree);
        rows[0][0] = ring.One;
        rows[degree - 1][0] = ring.FromInteger(degree);
        T value = Determinant(ring, rows);
        return degree % 4 >= 2 ? ring.Negate(value) : value;
    }

    /// <summary>Long division that multiplies by the lead of b at each step, for a b no longer than a. O(n²).</summary>
    public static (T[] Quotient, T[] Remainder) PseudoDivRem<T>(Ring<T> ring, T[] a, T[] b)
    {
        // The quotient takes the places that the remainder leaves, and is scaled along with it.
        T[] work = Arrays.CopyOf<T>(a);
        int degree = b.Length - 1;
        for (int top = work.Length - 1; top >= degree; top--)
        {
            T digit = work[top];
            ring.Scale(work, b[^1], work);
            ring.AddScaled(b.AsSpan(0, degree), ring.Negate(digit), work.AsSpan(top - degree, degree));
            work[top] = digit;
        }
        return (Poly.Of<T>(ring, work.AsSpan(degree)), Poly.Of<T>(ring, work.AsSpan(0, degree)));
    }

    /// <summary>The inverse of a modulo an m with a unit to lead it, or null. By Cayley and Hamilton.</summary>
    public static T[]? InverseMod<T>(Ring<T> ring, T[] a, T[] m)
    {
        var modulus = new Reducer<T>(ring, m);
        Limits.CheckLength((long)modulus.Degree * modulus.Degree);
        a = modulus.Reduce(ring, a);
        var multiples = new T[modulus.Degree][];
        T[] multiple = a;
        for (int i = 0; i < multiples.Length; i++)
        {
            multiples[i] = Poly.Padded<T>(ring, multiple, multiples.Length);
            multiple = modulus.Reduce(ring, Poly.Shift(ring, multiple, 1));
        }

        T[] characteristic = Characteristic(ring, multiples);
        if (!ring.TryInvert(ring.Negate(characteristic[^1]), out T scale))
            return null;
        T[] adjoint = [];
        foreach (T coefficient in characteristic[..^1])
            adjoint = Poly.Add<T>(ring, modulus.Multiply(ring, adjoint, a), [coefficient]);
        return Poly.Scale<T>(ring, adjoint, scale);
    }

    /// <summary>The matrix for a b that is taken at this length.</summary>
    private static T[][] Sylvester<T>(Ring<T> ring, T[] a, T[] b, int bLength)
    {
        int size = a.Length + bLength - 2;
        Limits.CheckLength((long)size * size);
        return [.. Shifts(a, a.Length), .. Shifts(b, bLength)];

        IEnumerable<T[]> Shifts(T[] f, int length) =>
            Enumerable
                .Range(length, size - length + 1)
                .Select(end => Poly.Padded<T>(ring, Poly.Reverse<T>(ring, f, end), size));
    }

    private static T Determinant<T>(Ring<T> ring, T[][] rows)
    {
        T constant = Characteristic(ring, rows)[^1];
        return rows.Length % 2 == 0 ? constant : ring.Negate(constant);
    }

    /// <summary>det(x − M), from the leading coefficient down. Each round takes in one more row and column.</summary>
    private static T[] Characteristic<T>(Ring<T> ring, T[][] rows)
    {
        T[] polynomial = [ring.One];
        for (int k = 0; k < rows.Length; k++)
        {
            var factor = new T[k + 2];
            factor[0] = ring.One;
            factor[1] = ring.Negate(rows[k][k]);
            T[] column = Array.ConvertAll(rows[..k], row => row[k]);
            for (int power = 0; power < k; power++)
            {
                factor[power + 2] = ring.Negate(ring.Dot(rows[k].AsSpan(0, k), column));
                column = Array.ConvertAll(rows[..k], row => ring.Dot(row.AsSpan(0, k), column));
            }
            polynomial = Poly.Padded<T>(ring, Poly.Multiply<T>(ring, factor, polynomial, k + 2), k + 2);
        }
        return polynomial;
    }
}
