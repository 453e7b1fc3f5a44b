using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>The generating function is a quotient of polynomials.</summary>
public sealed partial class RationalGuess<T> : Guess<T>
{
    internal RationalGuess(LinearRecurrence<T> recurrence, int spareTerms)
        : base(recurrence.Ring, spareTerms) => Recurrence = recurrence;

    /// <summary>The sequence, which also gives its generating function and its far terms.</summary>
    public LinearRecurrence<T> Recurrence { get; }

    internal static RationalGuess<T>? Find(Ring<T> ring, T[] terms, CancellationToken token)
    {
        if (!Relations.MayBeRational(ring.Until(token), terms))
            return null;
        LinearRecurrence<T> found = ring.FindRecurrence<T>(terms, token);
        int surplus = terms.Length - 2 * found.Order;
        if (surplus < Relations.LeastSpare)
            return null;

        // A last run of zeros or repeats that is longer than all before it does test the rule that it goes on.
        Polynomial<T> denominator = found.ToGeneratingFunction().Denominator;
        int spare = Evidence.CountTests(ring.Until(token), terms, Errors, found.Order) ?? surplus;
        return spare >= Relations.LeastSpare ? new(found, spare) : null;

        T[] Errors(T[] other) =>
            ring.Polynomial<T>(other).Multiply(denominator, token).ToSeries(other.Length).ToArray()[found.Order..];
    }

    /// <summary>The rule from a denominator whose product with the terms ends before they do.</summary>
    internal static RationalGuess<T> FromDenominator(
        T[] terms,
        Polynomial<T> denominator,
        int spareTerms,
        CancellationToken token
    )
    {
        Polynomial<T> numerator = denominator.With([.. terms]).Multiply(denominator, token).Truncate(terms.Length);
        return new(numerator.Over(denominator, token).ToRecurrence(token), spareTerms);
    }

    // By Fatou's lemma, the shortest recurrence of an integer sequence has integer coefficients.
    internal override bool StaysInIntegers(int count, CancellationToken token) =>
        Evidence.AreIntegers(Ring, Recurrence.Coefficients);

    private protected override T[] Extend(int count, CancellationToken token) => Recurrence.Terms(0, count, token);
}
