namespace Cauchy.Tests;

/// <summary>The slow and obvious versions, on nothing but a ring's element arithmetic.</summary>
internal static class Schoolbook
{
    public static T[] Multiply<T>(Ring<T> ring, T[] a, T[] b, int length)
    {
        T[] product = [.. Enumerable.Repeat(ring.Zero, length)];
        for (int i = 0; i < Math.Min(a.Length, length); i++)
        {
            for (int j = 0; j < b.Length && i + j < length; j++)
            {
                product[i + j] = ring.Add(product[i + j], ring.Multiply(a[i], b[j]));
            }
        }

        return product;
    }

    public static Polynomial<T> Multiply<T>(Polynomial<T> a, Polynomial<T> b)
    {
        int length = Math.Max(0, a.Degree + b.Degree + 1);
        return a.Ring.Polynomial<T>(Multiply(a.Ring, a.ToArray(), b.ToArray(), length));
    }

    public static T Evaluate<T>(Polynomial<T> f, T point)
    {
        T value = f.Ring.Zero;
        for (int i = f.Degree; i >= 0; i--)
            value = f.Ring.Add(f.Ring.Multiply(value, point), f[i]);
        return value;
    }

    public static T[] Evaluate<T>(Polynomial<T> f, T[] points) => Array.ConvertAll(points, point => Evaluate(f, point));

    /// <summary>Horner's rule, cut to some terms.</summary>
    public static Polynomial<T> Compose<T>(Polynomial<T> f, Polynomial<T> g, int length = 1 << 20)
    {
        Polynomial<T> value = f * 0;
        for (int i = f.Degree; i >= 0; i--)
            value = (value * g + f[i]).Truncate(length);
        return value;
    }

    public static (Polynomial<T> Quotient, Polynomial<T> Remainder) DivRem<T>(Polynomial<T> a, Polynomial<T> b)
    {
        Ring<T> ring = a.Ring;
        T inverse = ring.Invert(b.LeadingCoefficient);
        T[] rest = a.ToArray();
        var quotient = new T[Math.Max(0, a.Degree - b.Degree + 1)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = ring.Multiply(rest[i + b.Degree], inverse);
            for (int j = 0; j <= b.Degree; j++)
            {
                rest[i + j] = ring.Subtract(rest[i + j], ring.Multiply(quotient[i], b[j]));
            }
        }

        return (ring.Polynomial<T>(quotient), ring.Polynomial<T>(rest).Truncate(b.Degree));
    }

    /// <summary>a, b and each remainder, down to zero.</summary>
    public static List<Polynomial<T>> Remainders<T>(Polynomial<T> a, Polynomial<T> b)
    {
        List<Polynomial<T>> all = [a, b];
        while (!all[^1].IsZero)
            all.Add(DivRem(all[^2], all[^1]).Remainder);
        return all;
    }

    public static T Resultant<T>(Polynomial<T> a, Polynomial<T> b)
    {
        Ring<T> ring = a.Ring;
        if (a.IsZero || b.IsZero)
            return ring.Zero;
        T result = ring.One;
        while (b.Degree > 0)
        {
            Polynomial<T> rest = DivRem(a, b).Remainder;
            if (rest.IsZero)
                return ring.Zero;
            result = ring.Multiply(result, ring.Pow(b.LeadingCoefficient, a.Degree - rest.Degree));
            if (int.IsOddInteger(a.Degree * b.Degree))
                result = ring.Negate(result);
            (a, b) = (b, rest);
        }

        return ring.Multiply(result, ring.Pow(b[0], a.Degree));
    }

    public static T[] Recur<T>(Ring<T> ring, T[] coefficients, T[] initial, int count)
    {
        List<T> terms = [.. initial];
        while (terms.Count < count)
        {
            IEnumerable<T> products = coefficients.Select((c, j) => ring.Multiply(c, terms[^(j + 1)]));
            terms.Add(products.Aggregate(ring.Zero, ring.Add));
        }

        return [.. terms.Take(count)];
    }

    /// <summary>0, 1, 1 + 1 and so on.</summary>
    public static T[] Naturals<T>(Ring<T> ring, int count) =>
        [.. Enumerable.Range(0, count).Select(i => ring.FromInteger(i))];

    public static T[] Progression<T>(Ring<T> ring, T first, T ratio, int count) =>
        [.. Enumerable.Range(0, count).Select(i => ring.Multiply(first, ring.Pow(ratio, i)))];

    /// <summary>Rows 0 to n of a triangle with t(n, k) = t(n − 1, k − 1) + weight(n, k)·t(n − 1, k).</summary>
    public static BigInteger[][] Triangle(int n, Func<int, int, int> weight)
    {
        var rows = new BigInteger[n + 1][];
        rows[0] = [1];
        for (int i = 1; i <= n; i++)
        {
            BigInteger[] above = [.. rows[i - 1], 0];
            rows[i] = new BigInteger[i + 1];
            for (int k = 1; k <= i; k++)
                rows[i][k] = above[k - 1] + weight(i, k) * above[k];
        }

        return rows;
    }
}
