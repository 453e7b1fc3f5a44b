namespace Cauchy.Tests;

/// <summary>The slow and obvious versions, on nothing but a ring's element arithmetic.</summary>
internal static class Schoolbook
{
    public static T[] Multiply<T>(Ring<T> ring, T[] a, T[] b, int length)
    {
        T[] product = [.. Enumerable.Repeat(ring.Zero, length)];
        for (int i = 0; i < Math.Min(a.Length, length); i++)
        {
            for (int j = 0; j < b.Length && i + j < length; j++) product[i + j] = ring.Add(product[i + j], ring.Multiply(a[i], b[j]));
        }

        return product;
    }

    public static Polynomial<T> Multiply<T>(Polynomial<T> a, Polynomial<T> b) =>
        a.Ring.Polynomial<T>(Multiply(a.Ring, a.ToArray(), b.ToArray(), Math.Max(0, a.Degree + b.Degree + 1)));

    public static T Evaluate<T>(Polynomial<T> f, T point) =>
        Enumerable.Reverse(f.ToArray()).Aggregate(f.Ring.Zero, (value, c) => f.Ring.Add(f.Ring.Multiply(value, point), c));

    /// <summary>Horner's rule, cut to some terms.</summary>
    public static Polynomial<T> Compose<T>(Polynomial<T> f, Polynomial<T> g, int length = 1 << 20) =>
        Enumerable.Reverse(f.ToArray()).Aggregate(f * 0, (value, c) => (value * g + c).Truncate(length));

    public static (Polynomial<T> Quotient, Polynomial<T> Remainder) DivRem<T>(Polynomial<T> a, Polynomial<T> b)
    {
        Ring<T> ring = a.Ring;
        (T[] rest, T[] quotient, T inverse) = (a.ToArray(), new T[Math.Max(0, a.Degree - b.Degree + 1)], ring.Invert(b.LeadingCoefficient));
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = ring.Multiply(rest[i + b.Degree], inverse);
            for (int j = 0; j <= b.Degree; j++) rest[i + j] = ring.Subtract(rest[i + j], ring.Multiply(quotient[i], b[j]));
        }

        return (ring.Polynomial<T>(quotient), ring.Polynomial<T>(rest).Truncate(b.Degree));
    }

    /// <summary>a, b and each remainder, down to zero.</summary>
    public static List<Polynomial<T>> Remainders<T>(Polynomial<T> a, Polynomial<T> b)
    {
        List<Polynomial<T>> all = [a, b];
        while (!all[^1].IsZero) all.Add(DivRem(all[^2], all[^1]).Remainder);
        return all;
    }

    public static T Resultant<T>(Polynomial<T> a, Polynomial<T> b)
    {
        Ring<T> ring = a.Ring;
        if (a.IsZero || b.IsZero) return ring.Zero;
        T result = ring.One;
        for (Polynomial<T> rest; b.Degree > 0; (a, b) = (b, rest))
        {
            if ((rest = DivRem(a, b).Remainder).IsZero) return ring.Zero;
            result = ring.Multiply(
                ring.Multiply(result, ring.Pow(b.LeadingCoefficient, a.Degree - rest.Degree)), ring.FromInteger(a.Degree * b.Degree % 2 == 0 ? 1 : -1));
        }

        return ring.Multiply(result, ring.Pow(b[0], a.Degree));
    }

    public static T[] Recur<T>(Ring<T> ring, T[] coefficients, T[] initial, int count)
    {
        List<T> terms = [.. initial];
        while (terms.Count < count) terms.Add(coefficients.Select((c, j) => ring.Multiply(c, terms[^(j + 1)])).Aggregate(ring.Zero, ring.Add));
        return [.. terms.Take(count)];
    }

    /// <summary>Rows 0 to n of a triangle with t(n, k) = t(n − 1, k − 1) + weight(n, k)·t(n − 1, k).</summary>
    public static BigInteger[,] Triangle(int n, Func<int, int, int> weight)
    {
        var t = new BigInteger[n + 1, n + 1];
        t[0, 0] = 1;
        for (int i = 1; i <= n; i++)
        {
            for (int k = 1; k <= i; k++) t[i, k] = t[i - 1, k - 1] + weight(i, k) * t[i - 1, k];
        }

        return t;
    }
}
