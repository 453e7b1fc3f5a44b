namespace Cauchy.Algorithms;

/// <summary>
/// The classical families. The differential equation of each orthogonal one makes the ratio of neighbouring
/// coefficients a small fraction, so it takes O(n) operations.
/// </summary>
internal static class ClassicalPolynomials
{
    public static T[] ChebyshevT<T>(Ring<T> ring, int n) =>
        EvenOrOdd(ring, n, i => (i == 1 ? 1 : 2, 1), k => 4L * k * (n - k));

    public static T[] ChebyshevU<T>(Ring<T> ring, int n) => EvenOrOdd(ring, n, _ => (2, 1), k => 4L * k * (n - k + 1));

    public static T[] Hermite<T>(Ring<T> ring, int n) => EvenOrOdd(ring, n, _ => (2, 1), k => 4L * k);

    public static T[] Legendre<T>(Ring<T> ring, int n) =>
        EvenOrOdd(ring, n, i => (2L * i - 1, i), k => 2L * k * (2L * (n - k) + 1));

    public static T[] Laguerre<T>(Ring<T> ring, int n) =>
        RatioProducts.Of(ring, n, k => (k - 1L - n, (long)k * k), skipped: 0, largestPrime: n);

    /// <summary>Σ C(n, k)·B_(n − k)·x^k, at the cost of the Bernoulli numbers.</summary>
    public static T[] Bernoulli<T>(Ring<T> ring, int n)
    {
        // A binomial may cancel the part of a denominator that the ring cannot divide by.
        if (ring.Rounds || !Tables.HasUnits(ring, n + 2))
            return Lifts.FromRationals(ring, Bernoulli(Lifts.Rationals(ring), n));
        T[] numbers = Poly.Padded(ring, ring.Methods().BernoulliNumbers(n + 1), n + 1);
        Array.Reverse(numbers);
        T[] binomials = RatioProducts.Of(ring, n, k => (n + 1L - k, k), skipped: 0, largestPrime: n);
        ring.Multiply(numbers, binomials, numbers);
        return ring.Canonical(numbers);
    }

    /// <summary>
    /// Φ_n. For a square-free n above 1 it is ∏(1 − x^d)^μ(n/d) over the divisors d, and each factor is one pass over
    /// the lower half of a palindrome (Arnold and Monagan, "Calculating cyclotomic polynomials").
    /// </summary>
    public static T[] Cyclotomic<T>(Ring<T> ring, int n)
    {
        if (n == 1)
            return [ring.Negate(ring.One), ring.One];
        int radical = 1;
        int degree = 1;
        List<(int Divisor, bool Divides)> factors = [(1, false)];
        foreach (int p in IntegerFactoring.Factor(n, ring.Execution.Token).Select(each => (int)each.Prime))
        {
            radical *= p;
            degree *= p - 1;
            factors =
            [
                .. factors.Select(f => (f.Divisor * p, f.Divides)),
                .. factors.Select(f => (f.Divisor, !f.Divides)),
            ];
        }

        Limits.CheckLength((long)degree * (n / radical) + 1);
        T[] result = Poly.Padded(ring, [ring.One], degree + 1);
        foreach ((int divisor, bool divides) in factors)
            ApplyBinomial(ring, result.AsSpan(0, degree / 2 + 1), divisor, divides);
        for (int i = 0; i <= degree / 2; i++)
            result[degree - i] = result[i];
        return Poly.SubstituteMonomial(ring, result, ring.One, n / radical);
    }

    /// <summary>Multiplies a series by 1 − x^d, or divides it.</summary>
    private static void ApplyBinomial<T>(Ring<T> ring, Span<T> series, int d, bool divides)
    {
        ring.CheckCancellation();
        if (d >= series.Length)
            return;
        if (!divides)
        {
            ring.Subtract(series[d..], series[..^d].ToArray(), series[d..]);
            return;
        }

        for (int at = d; at < series.Length; at += d)
        {
            ring.CheckCancellation();
            ring.AddTo(series.Slice(at - d, Math.Min(d, series.Length - at)), series[at..]);
        }
    }

    /// <summary>
    /// The leading coefficient is the product of lead(1), ..., lead(n). Step k goes from x^j down to x^(j − 2), by the
    /// factor −j·(j − 1)/bottom(k).
    /// </summary>
    private static T[] EvenOrOdd<T>(Ring<T> ring, int n, Func<int, (long, long)> lead, Func<int, long> bottom)
    {
        (long, long) Step(int k) => (-(n - 2L * k + 2) * (n - 2L * k + 1), bottom(k));
        (long, long) Ratio(int i) => i <= n ? lead(i) : Step(i - n);

        T[] descending = RatioProducts.Of(ring, n + n / 2, Ratio, skipped: n, largestPrime: 2 * n);
        T[] result = Poly.Padded(ring, [], n + 1);
        for (int k = 0; k < descending.Length; k++)
            result[n - 2 * k] = descending[k];
        return result;
    }
}
