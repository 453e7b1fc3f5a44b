using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// A rule that fits the first terms of a sequence, found by <c>ring.TryGuess</c>. It is evidence and not proof.
/// Beside the public kinds there are others, which show their rule in <see cref="ToString"/>. Immutable.
/// </summary>
public abstract partial class Guess<T>
{
    private protected Guess(Ring<T> ring, int spareTerms)
    {
        Ring = ring;
        SpareTerms = spareTerms;
    }

    /// <summary>The ring of the terms.</summary>
    public Ring<T> Ring { get; }

    /// <summary>
    /// How many of the given terms confirm the rule, beyond those that it took to find it. At least 2. A term
    /// counts only if it could have refuted the rule, so zeros and repeats that would fit any values do not.
    /// </summary>
    public int SpareTerms { get; }

    /// <summary>The terms that the rule needs beside its equation, or null if it needs none.</summary>
    internal virtual T[]? StartingTerms => null;

    /// <summary>
    /// The first terms of the sequence, as far past the given ones as you like. O(count) steps, or O(M(count));
    /// for a differential equation that is not linear, O(count²).
    /// </summary>
    /// <exception cref="UndefinedResultException">The rule does not determine one of them.</exception>
    public T[] Terms(int count, CancellationToken cancellationToken = default) =>
        Extend(Count(count), cancellationToken);

    /// <summary>Whether the rule continues this many given integers with integers.</summary>
    internal virtual bool StaysInIntegers(int count, CancellationToken token) =>
        Evidence.AreIntegers(Ring, Extend(count + Relations.IntegerHorizon, token));

    private protected abstract T[] Extend(int count, CancellationToken token);

    /// <summary>
    /// Wraps an equation, scaled so that the chosen polynomial is monic, or over the rationals has a positive leading
    /// coefficient.
    /// </summary>
    private protected static IReadOnlyList<Polynomial<T>> Normalize(Ring<T> ring, T[][] polynomials, Index chosen)
    {
        T lead = polynomials[chosen][^1];
        T scale = ring.Fractions is null ? ring.Invert(lead) : ring.FromInteger(ring.Compare(lead, ring.Zero));
        return Array.ConvertAll(polynomials, each => new Polynomial<T>(ring, each) * scale).AsReadOnly();
    }
}
