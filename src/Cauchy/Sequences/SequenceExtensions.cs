using System.Diagnostics.CodeAnalysis;
using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>Makes recurrences from a ring, and finds them from terms.</summary>
public static partial class SequenceExtensions
{
    /// <summary>
    /// The sequence that starts with these terms and goes on by a[i] = coefficients[0]·a[i−1] + coefficients[1]·a[i−2]
    /// + ... O(M(d)).
    /// </summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    [OverloadResolutionPriority(1)]
    public static LinearRecurrence<T> Recurrence<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> coefficients,
        ReadOnlySpan<T> initial,
        CancellationToken cancellationToken = default
    )
    {
        RequireSameLength(coefficients.Length, initial.Length, nameof(coefficients), "initial terms");
        return new(ring, Import(ring, coefficients), Import(ring, initial), cancellationToken);
    }

    /// <inheritdoc cref="Recurrence{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static LinearRecurrence<T> Recurrence<T, TCoefficient, TTerm>(
        this Ring<T> ring,
        ReadOnlySpan<TCoefficient> coefficients,
        ReadOnlySpan<TTerm> initial,
        CancellationToken cancellationToken = default
    )
        where TCoefficient : IBinaryInteger<TCoefficient>
        where TTerm : IBinaryInteger<TTerm> =>
        ring.Recurrence<T>(FromIntegers(ring, coefficients), FromIntegers(ring, initial), cancellationToken);

    /// <inheritdoc cref="Recurrence{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static LinearRecurrence<T> Recurrence<T>(
        this Ring<T> ring,
        ReadOnlySpan<BigInteger> coefficients,
        ReadOnlySpan<BigInteger> initial,
        CancellationToken cancellationToken = default
    ) => ring.Recurrence<T, BigInteger, BigInteger>(coefficients, initial, cancellationToken);

    /// <summary>
    /// The sequence that starts with these terms and goes on by p_0(n)·a(n) + ... + p_r(n)·a(n − r) = 0, where the
    /// coefficients are p_0, ..., p_r. Give more than r terms to pass an index at which p_0 is zero.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two coefficients or fewer than r terms, or p_0 is the zero polynomial.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static PolynomialRecurrence<T> PolynomialRecurrence<T>(
        this Ring<T> ring,
        IEnumerable<Polynomial<T>> coefficients,
        ReadOnlySpan<T> initial
    )
    {
        T[] terms = Import(ring, initial);
        Polynomial<T>[] all = [.. NotNull(coefficients)];
        foreach (Polynomial<T> each in all)
            RequireSame(ring, NotNull(each, nameof(coefficients)).Ring);
        if (all is not [{ IsZero: false }, _, ..])
            throw new ArgumentException("A recurrence needs two coefficients or more, and the first cannot be zero.");
        int order = all.Length - 1;
        return terms.Length >= order
            ? new(all.AsReadOnly(), terms)
            : throw new ArgumentException($"Order {order} needs as many initial terms, but there are {terms.Length}.");
    }

    /// <inheritdoc cref="PolynomialRecurrence{T}(Ring{T}, IEnumerable{Polynomial{T}}, ReadOnlySpan{T})"/>
    public static PolynomialRecurrence<T> PolynomialRecurrence<T, TInteger>(
        this Ring<T> ring,
        IEnumerable<Polynomial<T>> coefficients,
        ReadOnlySpan<TInteger> initial
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.PolynomialRecurrence<T>(coefficients, FromIntegers(ring, initial));

    /// <summary>
    /// A shortest recurrence that gives these terms. It is the only one if there are at least twice as many terms as
    /// its order. O(M(n) log n).
    /// </summary>
    /// <exception cref="UndefinedResultException">
    /// The ring is floating point, or the search needs a division that the ring does not have.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static LinearRecurrence<T> FindRecurrence<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> terms,
        CancellationToken cancellationToken = default
    )
    {
        T[] all = Import(ring, terms);
        T[] coefficients = ring.Until(cancellationToken).Methods().MinimalPolynomial(all)[..^1];
        ring.Negate(coefficients, coefficients);
        Array.Reverse(coefficients);
        return new(ring, coefficients, all[..coefficients.Length], cancellationToken);
    }

    /// <inheritdoc cref="FindRecurrence{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static LinearRecurrence<T> FindRecurrence<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> terms,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.FindRecurrence<T>(FromIntegers(ring, terms), cancellationToken);

    /// <summary>
    /// Looks for a rule behind the terms, over the rationals or modulo a prime: a <see cref="RationalGuess{T}"/>, then
    /// a <see cref="RecurrenceGuess{T}"/>, then an <see cref="AlgebraicGuess{T}"/>. The last two have at most 200
    /// coefficients, which bounds the cost, and each needs two terms to spare. With more evidence, it also finds
    /// differential equations, products, and rules for the exponential generating function and other transforms. A rule
    /// that continues integers with fractions does not count.
    /// </summary>
    /// <exception cref="UndefinedResultException">The ring is neither of these.</exception>
    [OverloadResolutionPriority(1)]
    public static bool TryGuess<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> terms,
        [NotNullWhen(true)] out Guess<T>? guess,
        CancellationToken cancellationToken = default
    )
    {
        T[] all = Import(ring, terms);
        bool isRationals = ring.Fractions is not null && !ring.DividesExactly;
        if (!isRationals && ring.FiniteField is null)
        {
            throw new UndefinedResultException(
                $"Guessing needs the rationals or a prime modulus, and the ring is {ring}."
            );
        }

        guess = GuessSearch.Find(ring, all, cancellationToken);
        return guess is not null;
    }

    /// <inheritdoc cref="TryGuess{T}(Ring{T}, ReadOnlySpan{T}, out Guess{T}, CancellationToken)"/>
    public static bool TryGuess<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> terms,
        [NotNullWhen(true)] out Guess<T>? guess,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.TryGuess<T>(FromIntegers(ring, terms), out guess, cancellationToken);
}
