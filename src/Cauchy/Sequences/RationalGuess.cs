using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>The generating function is a quotient of polynomials.</summary>
public sealed class RationalGuess<T> : Guess<T>
{
    private RationalGuess(LinearRecurrence<T> recurrence, int spareTerms)
        : base(recurrence.Ring, spareTerms) => Recurrence = recurrence;

    /// <summary>The sequence, which also gives its generating function and its far terms.</summary>
    public LinearRecurrence<T> Recurrence { get; }

    internal static RationalGuess<T>? Find(Ring<T> ring, T[] terms, CancellationToken token)
    {
        if (!Relations.MayBeRational(ring.Until(token), terms))
            return null;
        LinearRecurrence<T> found = ring.FindRecurrence<T>(terms, token);
        int spare = terms.Length - 2 * found.Order;
        return spare >= Relations.LeastSpare ? new(found, spare) : null;
    }

    private protected override T[] Extend(int count, CancellationToken token) => Recurrence.Terms(0, count, token);
}
