namespace Cauchy.Algorithms;

/// <summary>
/// Finds a denominator (1 − x^m)^k: a period, or a polynomial on each residue class. Its shape is known, so it shows in
/// half the terms that a general recurrence of its order needs.
/// </summary>
internal static class Periods
{
    private const int HighestPower = 8;
    private const int LongestPeriod = 4096;

    /// <summary>Each denominator that has the evidence, the shortest first. O(n²) at worst.</summary>
    public static IEnumerable<(T[] Denominator, int Spare)> Find<T>(Ring<T> ring, T[] terms)
    {
        for (int period = 1; period < Math.Min(terms.Length, LongestPeriod); period++)
        {
            // Only the last terms take part until they fit.
            T[] last = terms[^Math.Min(terms.Length, HighestPower * period + Evidence.LeastFurtherSpare)..];
            if (Search(ring, last, period, (_, spare) => spare >= Evidence.LeastFurtherSpare) is null)
                continue;
            if (Search(ring, terms, period, HasEvidence) is not (int power, int confirmed))
                continue;
            T[] binomial = Poly.Subtract(ring, [ring.One], Poly.Monomial(ring, period));
            yield return (Poly.Pow(ring, binomial, power), confirmed);

            // Irregular first terms may come again, so they must be few beside those that follow the rule.
            bool HasEvidence(T[] values, int spare) =>
                spare > 4 * (values.Length - period - spare) && Evidence.IsConvincing(ring, values, spare);
        }
    }

    /// <summary>Takes differences until the last of them repeat, and that is accepted.</summary>
    private static (int Power, int Spare)? Search<T>(Ring<T> ring, T[] values, int period, Func<T[], int, bool> accepts)
    {
        for (int power = 1; power <= HighestPower && period < values.Length; power++)
        {
            ring.CheckCancellation();
            var differences = new T[values.Length - period];
            ring.Subtract(values.AsSpan(period), values.AsSpan(0, differences.Length), differences);
            ring.Compact(differences);
            int spare = differences.Length - ring.Trim(differences).Length;
            if (accepts(values, spare))
                return (power, spare);
            values = differences;
        }

        return null;
    }
}
