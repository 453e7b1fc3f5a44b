using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>
/// The terms satisfy p_0(n)·a(n) + p_1(n)·a(n − 1) + ... + p_r(n)·a(n − r) = 0 from n = r on, counted from a(0).
/// </summary>
public sealed partial class RecurrenceGuess<T> : Guess<T>
{
    private RecurrenceGuess(Ring<T> ring, T[] given, T[][] polynomials, int spareTerms)
        : base(ring, spareTerms) => Recurrence = new(Normalize(ring, polynomials, 0), given);

    /// <summary>p_0, ..., p_r, as polynomials in n.</summary>
    public IReadOnlyList<Polynomial<T>> Coefficients => Recurrence.Coefficients;

    /// <summary>The sequence, which starts with all the given terms, and gives the far ones.</summary>
    public PolynomialRecurrence<T> Recurrence { get; }

    internal override T[] StartingTerms => [.. Recurrence.InitialTerms];

    /// <summary>A saved guess, or null if it has too few terms.</summary>
    internal static RecurrenceGuess<T>? Restore(Ring<T> ring, T[] terms, T[][] polynomials, int spareTerms) =>
        terms.Length >= polynomials.Length - 1 ? new(ring, terms, polynomials, spareTerms) : null;

    internal static IEnumerable<RecurrenceGuess<T>> Find(
        Ring<T> ring,
        T[] terms,
        CancellationToken token,
        int highestOrder = int.MaxValue
    ) => From(ring, terms, Relations.Find(ring.Until(token), terms, new RecurrenceAnsatz(highestOrder)), token);

    // Where the terms fit an equation of lower order only from some index on, the last polynomials vanish; they stay,
    // to say so.
    internal static IEnumerable<RecurrenceGuess<T>> From(
        Ring<T> ring,
        T[] terms,
        IEnumerable<Relation<T>> relations,
        CancellationToken token
    ) =>
        relations
            .Where(found => found.Polynomials[0].Length > 0 && found.Polynomials.Count(each => each.Length > 0) > 1)
            .Select(found =>
                found with
                {
                    Spare = Math.Min(found.Spare, Unbroken(ring, terms, found.Polynomials[0], token)),
                }
            )
            .Where(found => found.Spare >= Relations.LeastSpare)
            .Select(found => new RecurrenceGuess<T>(ring, terms, found.Polynomials, found.Spare));

    internal override bool StaysInIntegers(int count, CancellationToken token)
    {
        int determined = Enumerable
            .Range(count, Relations.IntegerHorizon)
            .TakeWhile(n => !Ring.IsZero(Coefficients[0].Evaluate(n, token)))
            .Count();
        return Evidence.AreIntegers(Ring, Extend(count + determined, token));
    }

    private protected override T[] Extend(int count, CancellationToken token) => Recurrence.Terms(count, token);

    /// <summary>
    /// Where the leading coefficient vanishes, a term can be anything. That may happen again, so the terms after it
    /// count only once they outnumber those before it.
    /// </summary>
    private static int Unbroken(Ring<T> ring, T[] terms, T[] leading, CancellationToken token)
    {
        // Modulo a small prime, the leading coefficient of a true rule has roots anywhere.
        if (!ring.Characteristic.IsZero && ring.Characteristic < (long)terms.Length * terms.Length)
            return terms.Length;
        Polynomial<T> lead = ring.Polynomial<T>(leading);
        int start = ring.Valuation(terms);
        for (int n = terms.Length - 1; n > start; n--)
        {
            if (ring.IsZero(lead.Evaluate(n, token)))
                return (terms.Length - 1 - n) - (n - start);
        }

        return terms.Length;
    }
}
