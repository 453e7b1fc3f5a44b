using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>An immutable sequence with a[i] = c[0]·a[i−1] + ... + c[d−1]·a[i−d] from the index d on.</summary>
public sealed partial class LinearRecurrence<T> : IEquatable<LinearRecurrence<T>>
{
    // The generating function, with d and d + 1 coefficients.
    private readonly T[] numerator;
    private readonly T[] denominator;

    internal LinearRecurrence(Ring<T> ring, T[] coefficients, T[] initial, CancellationToken token)
    {
        Ring = ring;
        Coefficients = coefficients.AsReadOnly();
        InitialTerms = initial.AsReadOnly();
        denominator = Arrays.Uninitialized<T>(Order + 1);
        denominator[0] = ring.One;
        ring.Negate(coefficients, denominator.AsSpan(1));
        numerator = Poly.Padded(ring, Poly.Multiply(ring.Until(token), initial, denominator, Order), Order);
    }

    /// <summary>The ring of the terms.</summary>
    public Ring<T> Ring { get; }

    /// <summary>The number d of earlier terms that each term depends on.</summary>
    public int Order => Coefficients.Count;

    /// <summary>c[0], ..., c[d−1].</summary>
    public IReadOnlyList<T> Coefficients { get; }

    /// <summary>a[0], ..., a[d−1].</summary>
    public IReadOnlyList<T> InitialTerms { get; }

    /// <summary>Whether the rings, the coefficients and the initial terms are equal.</summary>
    public static bool operator ==(LinearRecurrence<T>? left, LinearRecurrence<T>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether the rings, the coefficients or the initial terms differ.</summary>
    public static bool operator !=(LinearRecurrence<T>? left, LinearRecurrence<T>? right) => !(left == right);

    /// <summary>The generating function, whose denominator is 1 − c[0]·x − ... − c[d−1]·x^d. O(d).</summary>
    public (Polynomial<T> Numerator, Polynomial<T> Denominator) ToGeneratingFunction() =>
        (Ring.Polynomial(numerator), Ring.Polynomial(denominator));

    /// <summary>The generating function in lowest terms, which leads on to a closed form. O(M(d) log d).</summary>
    /// <exception cref="UndefinedResultException">The ring is neither an exact field nor the integers.</exception>
    public RationalFunction<T> ToRationalFunction(CancellationToken cancellationToken = default) =>
        Ring.Polynomial(numerator).Over(Ring.Polynomial(denominator), cancellationToken);

    /// <summary>a[index]. O(M(d) log index).</summary>
    /// <exception cref="ArgumentException">
    /// The index is negative, or the term would be past the limit on exact numbers.
    /// </exception>
    public T Term(BigInteger index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return index < Order
            ? InitialTerms[(int)index]
            : Ring.Until(cancellationToken).Methods().FarTerm(numerator, denominator, index);
    }

    /// <summary>a[start], ..., a[start + count − 1]. O(M(d) log start + M(count)).</summary>
    /// <exception cref="ArgumentException">The start is negative, or the terms would be past the limits.</exception>
    public T[] Terms(BigInteger start, int count, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        Ring<T> ring = Ring.Until(cancellationToken);
        return Export(ring, FarTerms.Terms(ring, numerator, denominator, start, Count(count)));
    }

    /// <summary>Whether the rings, the coefficients and the initial terms are equal. O(d).</summary>
    public bool Equals(LinearRecurrence<T>? other) =>
        other is not null
        && Ring == other.Ring
        && Coefficients.SequenceEqual(other.Coefficients)
        && InitialTerms.SequenceEqual(other.InitialTerms);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LinearRecurrence<T>);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(Ring.Polynomial<T>([.. Coefficients]), Ring.Polynomial<T>([.. InitialTerms]));
}
