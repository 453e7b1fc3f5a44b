namespace Cauchy;

/// <summary>How a generating function A comes from another, B, and a head H of its own first terms.</summary>
internal enum SequenceTransform
{
    /// <summary>A = H + x^k·B, for the k terms of the head.</summary>
    Tail,

    /// <summary>A = B/x: the terms are counted from 1.</summary>
    Delay,

    /// <summary>a(n) = n!·b(n).</summary>
    Exponential,

    /// <summary>a(n) = b(n)/n!.</summary>
    Counts,

    /// <summary>A = H·exp(∫B).</summary>
    Logarithm,

    /// <summary>A = 1/B.</summary>
    Reciprocal,

    /// <summary>A = H·∏(1 − x^k)^(−b(k)).</summary>
    Product,

    /// <summary>a(n) is the sum of b(d) over the divisors of n, from n = 1 on.</summary>
    Divisors,

    /// <summary>a(n) is the coefficient of x^n in B^n, from n = 1 on.</summary>
    Diagonal,

    /// <summary>a(n) is the sum of b(0) to b(n).</summary>
    Sums,

    /// <summary>b(n) is the sum of a(d) over the divisors of n, from n = 1 on.</summary>
    Moebius,
}

/// <summary>Both directions of each transform, in a field where the indices are units.</summary>
internal static class SequenceTransforms
{
    /// <summary>Whether the transform divides by the first term.</summary>
    public static bool NeedsUnit(this SequenceTransform transform) =>
        transform is SequenceTransform.Logarithm or SequenceTransform.Reciprocal or SequenceTransform.Product;

    /// <summary>The terms in the head of any transform but a tail.</summary>
    public static int HeadLength(this SequenceTransform transform) =>
        transform
            is SequenceTransform.Logarithm
                or SequenceTransform.Product
                or SequenceTransform.Divisors
                or SequenceTransform.Moebius
                or SequenceTransform.Diagonal
            ? 1
            : 0;

    /// <summary>B, from A.</summary>
    public static PowerSeries<T> Inner<T>(
        this SequenceTransform transform,
        PowerSeries<T> a,
        int headLength,
        CancellationToken token
    ) =>
        transform switch
        {
            SequenceTransform.Tail => Drop(a, headLength),
            SequenceTransform.Delay => a * a.Ring.X,
            SequenceTransform.Exponential => a.Borel(token),
            SequenceTransform.Counts => a.Laplace(token),
            SequenceTransform.Logarithm => LogarithmicDerivative(a, token),
            SequenceTransform.Reciprocal => a.Inverse(token),
            SequenceTransform.Product => Drop(OverDivisors(LogarithmicDerivative(a, token) * a.Ring.X, -1), 1)
                .Integral(token),
            SequenceTransform.Divisors => OverDivisors(a, -1),
            SequenceTransform.Moebius => OverDivisors(a, 1),
            SequenceTransform.Sums => a * (1 - a.Ring.X),
            _ => Lagrange(Drop(a, 1).Integral(token).Exp(token), token).Inverse(token),
        };

    /// <summary>A, from B. It has at most one term fewer.</summary>
    public static PowerSeries<T> Outer<T>(
        this SequenceTransform transform,
        PowerSeries<T> b,
        T[] head,
        CancellationToken token
    ) =>
        transform switch
        {
            SequenceTransform.Tail => b.Ring.Series<T>([.. head, .. b.ToArray()], head.Length + b.Precision),
            SequenceTransform.Delay => Drop(b, 1),
            SequenceTransform.Exponential => b.Laplace(token),
            SequenceTransform.Counts => b.Borel(token),
            SequenceTransform.Logarithm => b.Integral(token).Exp(token) * head[0],
            SequenceTransform.Reciprocal => b.Inverse(token),
            SequenceTransform.Product => Drop(OverDivisors(b.Derivative(token) * b.Ring.X, 1), 1)
                .Integral(token)
                .Exp(token) * head[0],
            SequenceTransform.Divisors => OverDivisors(b, 1) + head[0],
            SequenceTransform.Moebius => OverDivisors(b, -1) + head[0],
            SequenceTransform.Sums => b.Divide((1 - b.Ring.X).ToSeries(b.Precision), token),
            _ => LogarithmicDerivative(Lagrange(b.Inverse(token), token), token) * b.Ring.X + head[0],
        };

    /// <summary>The terms of B that a number of terms of A need.</summary>
    public static int TermsNeeded(this SequenceTransform transform, int count, int headLength) =>
        transform switch
        {
            SequenceTransform.Tail or SequenceTransform.Logarithm => count - headLength,
            SequenceTransform.Delay => count + 1,
            _ => count,
        };

    private static PowerSeries<T> Drop<T>(PowerSeries<T> f, int count) =>
        f.Ring.Series<T>(f.ToArray().AsSpan(count), f.Precision - count);

    private static PowerSeries<T> LogarithmicDerivative<T>(PowerSeries<T> f, CancellationToken token) =>
        f.Derivative(token).Divide(f, token);

    /// <summary>The g for which x·g undoes x·f.</summary>
    private static PowerSeries<T> Lagrange<T>(PowerSeries<T> f, CancellationToken token) =>
        Drop((f * f.Ring.X).Revert(token), 1);

    /// <summary>Sums over the divisors of each index, or with the sign −1, undoes that. The constant goes.</summary>
    private static PowerSeries<T> OverDivisors<T>(PowerSeries<T> f, int sign)
    {
        Ring<T> ring = f.Ring;
        T[] terms = f.ToArray();
        T[] parts = sign < 0 ? terms : f.ToArray();
        terms[0] = ring.Zero;
        for (int d = 1; d < terms.Length; d++)
        {
            T part = sign < 0 ? ring.Negate(parts[d]) : parts[d];
            for (int n = 2 * d; n < terms.Length; n += d)
                terms[n] = ring.Add(terms[n], part);
        }

        return ring.Series<T>(terms, terms.Length);
    }
}
