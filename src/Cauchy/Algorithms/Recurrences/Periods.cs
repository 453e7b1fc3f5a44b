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
            yield return (Denominator(ring, period, power), confirmed);

            // Irregular first terms may come again, so they must be few beside those that follow the rule.
            bool HasEvidence(T[] values, int spare) =>
                spare > 4 * (values.Length - period - spare) && Evidence.IsConvincing(ring, values, spare);
        }
    }

    /// <summary>
    /// One polynomial through all the terms, which is a plain rule. They must differ, so that each spare one is a test.
    /// </summary>
    public static (T[] Denominator, int Spare)? FindPolynomial<T>(Ring<T> ring, T[] terms)
    {
        bool AllVanish(T[] values, int spare) => spare == values.Length - 1 && spare >= Relations.LeastSpare;
        return Search(ring, terms, 1, AllVanish) is (int power, int spare) && terms.Distinct().Count() == terms.Length
            ? (Denominator(ring, 1, power), spare)
            : null;
    }

    private static T[] Denominator<T>(Ring<T> ring, int period, int power) =>
        Poly.Pow(ring, Poly.Subtract(ring, [ring.One], Poly.Monomial(ring, period)), power);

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
