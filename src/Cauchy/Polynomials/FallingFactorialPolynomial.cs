using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable polynomial in the basis (x)_k = x(x − 1)···(x − k + 1), where differences and sums are as easy as
/// derivatives and integrals. The costs hold modulo a number where 1, ..., n are units; elsewhere they gain a factor
/// log n.
/// </summary>
public sealed partial class FallingFactorialPolynomial<T> : IEquatable<FallingFactorialPolynomial<T>>
{
    // The same coefficients on powers of x: sums and scaling do not depend on the basis.
    private readonly Polynomial<T> terms;

    internal FallingFactorialPolynomial(Polynomial<T> terms) => this.terms = terms;

    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring => terms.Ring;

    /// <summary>The degree, or −1 for zero.</summary>
    public int Degree => terms.Degree;

    /// <summary>A view of the <see cref="Degree"/> + 1 coefficients, from the constant term up.</summary>
    public IReadOnlyList<T> Coefficients => terms.Coefficients;

    /// <summary>The coefficient of (x)_<paramref name="index"/>, which is zero past the degree.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    public T this[int index] => terms[index];

    /// <summary>The sum. O(n).</summary>
    public static FallingFactorialPolynomial<T> operator +(
        FallingFactorialPolynomial<T> left,
        FallingFactorialPolynomial<T> right
    ) => new(NotNull(left).terms + NotNull(right).terms);

    /// <summary>The difference. O(n).</summary>
    public static FallingFactorialPolynomial<T> operator -(
        FallingFactorialPolynomial<T> left,
        FallingFactorialPolynomial<T> right
    ) => new(NotNull(left).terms - NotNull(right).terms);

    /// <summary>The negation. O(n).</summary>
    public static FallingFactorialPolynomial<T> operator -(FallingFactorialPolynomial<T> value) =>
        new(-NotNull(value).terms);

    /// <inheritdoc cref="Multiply"/>
    public static FallingFactorialPolynomial<T> operator *(
        FallingFactorialPolynomial<T> left,
        FallingFactorialPolynomial<T> right
    ) => NotNull(left).Multiply(right);

    /// <summary>Whether the rings and all coefficients are equal.</summary>
    public static bool operator ==(FallingFactorialPolynomial<T>? left, FallingFactorialPolynomial<T>? right) =>
        left?.terms == right?.terms;

    /// <summary>Whether the rings or any coefficients differ.</summary>
    public static bool operator !=(FallingFactorialPolynomial<T>? left, FallingFactorialPolynomial<T>? right) =>
        !(left == right);

    /// <summary>The <see cref="Degree"/> + 1 coefficients, from the constant term up.</summary>
    public T[] ToArray() => terms.ToArray();

    /// <summary>The same polynomial in powers of x. O(M(n) log n).</summary>
    public Polynomial<T> ToPolynomial(CancellationToken cancellationToken = default) =>
        terms.With(FallingFactorials.ToMonomial(Ring.Until(cancellationToken), terms.Plain));

    /// <summary>The value at a point. O(n).</summary>
    public T Evaluate(T point, CancellationToken cancellationToken = default) =>
        FallingFactorials.At(Ring.Until(cancellationToken), terms.Plain, point);

    /// <inheritdoc cref="Evaluate(T, CancellationToken)"/>
    public T Evaluate(long point, CancellationToken cancellationToken = default) =>
        Evaluate(Ring.ElementNamed(point), cancellationToken);

    /// <summary>The values at 0, 1, ..., count − 1. O(M(count)).</summary>
    public T[] Values(int count, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        return Export(ring, ring.Methods().FallingValues(terms.Plain, Count(count)));
    }

    /// <summary>The product. O(M(n)).</summary>
    public FallingFactorialPolynomial<T> Multiply(
        FallingFactorialPolynomial<T> other,
        CancellationToken cancellationToken = default
    )
    {
        T[] factor = terms.Of(NotNull(other).terms);
        return new(terms.With(FallingFactorials.Multiply(Ring.Until(cancellationToken), terms.Plain, factor)));
    }

    /// <summary>The forward difference f(x + 1) − f(x). O(n).</summary>
    public FallingFactorialPolynomial<T> Difference(CancellationToken cancellationToken = default) =>
        new(terms.Derivative(cancellationToken));

    /// <summary>The indefinite sum f(0) + f(1) + ... + f(x − 1). O(n).</summary>
    /// <exception cref="NotInvertibleException">A nonzero coefficient cannot be divided by its new index.</exception>
    public FallingFactorialPolynomial<T> Sum(CancellationToken cancellationToken = default) =>
        new(terms.Integral(cancellationToken));

    /// <summary>f(x + offset). O(M(n)).</summary>
    public FallingFactorialPolynomial<T> Shift(T offset, CancellationToken cancellationToken = default) =>
        new(terms.With(FallingFactorials.Shift(Ring.Until(cancellationToken), terms.Plain, Ring.Reduce(offset))));

    /// <inheritdoc cref="Shift(T, CancellationToken)"/>
    public FallingFactorialPolynomial<T> Shift(long offset, CancellationToken cancellationToken = default) =>
        Shift(Ring.ElementNamed(offset), cancellationToken);

    /// <summary>Whether the rings and all coefficients are equal. O(n).</summary>
    public bool Equals(FallingFactorialPolynomial<T>? other) => this == other;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FallingFactorialPolynomial<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => terms.GetHashCode();
}
