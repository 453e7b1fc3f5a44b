using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable sequence that goes on from its initial terms by p_0(n)·a(n) + p_1(n)·a(n − 1) + ... + p_r(n)·a(n − r) =
/// 0, for polynomials p_j. Such a sequence is also called holonomic or P-recursive.
/// </summary>
public sealed partial class PolynomialRecurrence<T> : IEquatable<PolynomialRecurrence<T>>
{
    private readonly T[][] polynomials;
    private readonly T[] initial;

    internal PolynomialRecurrence(IReadOnlyList<Polynomial<T>> coefficients, T[] initial)
    {
        Coefficients = coefficients;
        polynomials = [.. coefficients.Select(each => each.Plain)];
        this.initial = initial;
    }

    /// <summary>The ring of the terms.</summary>
    public Ring<T> Ring => Coefficients[0].Ring;

    /// <summary>The number r of earlier terms that each term depends on.</summary>
    public int Order => Coefficients.Count - 1;

    /// <summary>p_0, ..., p_r, as polynomials in n.</summary>
    public IReadOnlyList<Polynomial<T>> Coefficients { get; }

    /// <summary>a(0), a(1), ...: at least r terms. The equation gives those after them.</summary>
    public IReadOnlyList<T> InitialTerms => initial.AsReadOnly();

    /// <summary>Whether the rings, the coefficients and the initial terms are equal.</summary>
    public static bool operator ==(PolynomialRecurrence<T>? left, PolynomialRecurrence<T>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether the rings, the coefficients or the initial terms differ.</summary>
    public static bool operator !=(PolynomialRecurrence<T>? left, PolynomialRecurrence<T>? right) => !(left == right);

    /// <summary>a(0), ..., a(count − 1). O(count·r).</summary>
    /// <exception cref="UndefinedResultException">
    /// p_0(n) is zero or no unit at one of the new indices, or over the integers, a term is not whole.
    /// </exception>
    public T[] Terms(int count, CancellationToken cancellationToken = default) =>
        Export(Ring, HolonomicTerms.First(Ring.Until(cancellationToken), polynomials, initial, Count(count)));

    /// <summary>
    /// a(index), without the terms before it. That takes about √index operations modulo a number, binary splitting over
    /// the integers and the rationals, and one step for each term in floating point.
    /// </summary>
    /// <exception cref="UndefinedResultException">
    /// p_0(n) is zero or no unit on the way, or over the integers, the term is not whole.
    /// </exception>
    /// <exception cref="ArgumentException">The index is negative, or the work would be past the limits.</exception>
    public T Term(BigInteger index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return index < initial.Length
            ? initial[(int)index]
            : HolonomicTerms.Far(Ring.Until(cancellationToken), polynomials, initial, index);
    }

    /// <summary>Whether the rings, the coefficients and the initial terms are equal.</summary>
    public bool Equals(PolynomialRecurrence<T>? other) =>
        other is not null && Coefficients.SequenceEqual(other.Coefficients) && initial.SequenceEqual(other.initial);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialRecurrence<T>);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(Coefficients[0], Coefficients[^1], Ring.Polynomial<T>(initial));
}
