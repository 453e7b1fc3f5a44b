using Cauchy.Algorithms;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Generators, minimal polynomials, and irreducible and primitive polynomials, for any finite field of q elements. Over
/// another ring each throws <see cref="UndefinedResultException"/>. Primitivity needs the prime factors of the number
/// of units, and throws <see cref="ArgumentException"/> if they cannot be found quickly, which takes more than 2^64
/// units.
/// </summary>
public static class FiniteFieldExtensions
{
    /// <summary>The least element whose powers are all the nonzero ones. Each try costs a few powers.</summary>
    public static T Generator<T>(this Ring<T> ring, CancellationToken cancellationToken = default)
    {
        (Ring<T> running, IFiniteField<T> field) = Field(ring, cancellationToken);
        return FieldSearch.Generator(running, field);
    }

    /// <summary>Whether the powers of an element are all the nonzero ones. One power for each prime of q − 1.</summary>
    [OverloadResolutionPriority(1)]
    public static bool IsPrimitive<T>(this Ring<T> ring, T element, CancellationToken cancellationToken = default)
    {
        (Ring<T> running, IFiniteField<T> field) = Field(ring, cancellationToken);
        return UnitGroup.Of(running, field).IsGeneratedBy(running, ring.Reduce(element));
    }

    /// <inheritdoc cref="IsPrimitive{T}(Ring{T}, T, CancellationToken)"/>
    public static bool IsPrimitive<T>(this Ring<T> ring, long element, CancellationToken cancellationToken = default) =>
        NotNull(ring).IsPrimitive(ring.ElementNamed(element), cancellationToken);

    /// <summary>
    /// Whether a polynomial of degree n is irreducible, and x generates the q^n − 1 units modulo it, so that its shift
    /// register has the longest period. One modular power for each prime of that number.
    /// </summary>
    public static bool IsPrimitive<T>(this Polynomial<T> polynomial, CancellationToken cancellationToken = default)
    {
        (Ring<T> running, IFiniteField<T> field) = Field(NotNull(polynomial).Ring, cancellationToken);
        return FieldSearch.IsPrimitive(running, field, polynomial.Plain);
    }

    /// <summary>
    /// The monic polynomial of least degree that has the element as a root and its coefficients in the prime field. It
    /// is given over the same ring. O(log q) products of elements, and one product of linear factors.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> MinimalPolynomial<T>(
        this Ring<T> ring,
        T element,
        CancellationToken cancellationToken = default
    ) => new(ring, Conjugates.MinimalPolynomial(Field(ring, cancellationToken).Running, ring.Reduce(element)));

    /// <inheritdoc cref="MinimalPolynomial{T}(Ring{T}, T, CancellationToken)"/>
    public static Polynomial<T> MinimalPolynomial<T>(
        this Ring<T> ring,
        long element,
        CancellationToken cancellationToken = default
    ) => NotNull(ring).MinimalPolynomial(ring.ElementNamed(element), cancellationToken);

    /// <summary>
    /// A monic irreducible polynomial, the same on every call. Over a prime field it is the least, when its
    /// coefficients are read as digits. It takes about as many tests as its degree.
    /// </summary>
    /// <exception cref="ArgumentException">The degree is below 1, or past the limit.</exception>
    public static Polynomial<T> FindIrreducible<T>(
        this Ring<T> ring,
        int degree,
        CancellationToken cancellationToken = default
    )
    {
        (Ring<T> running, IFiniteField<T> field) = Field(ring, cancellationToken);
        return new(ring, FieldSearch.Irreducible(running, field, Degree(degree)));
    }

    /// <summary>Like <see cref="FindIrreducible"/>, for a primitive polynomial.</summary>
    public static Polynomial<T> FindPrimitive<T>(
        this Ring<T> ring,
        int degree,
        CancellationToken cancellationToken = default
    )
    {
        (Ring<T> running, IFiniteField<T> field) = Field(ring, cancellationToken);
        return new(ring, FieldSearch.Primitive(running, field, Degree(degree)));
    }

    private static int Degree(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degree, 1);
        return Limits.CheckLength(degree + 1L) - 1;
    }

    private static (Ring<T> Running, IFiniteField<T> Field) Field<T>(Ring<T> ring, CancellationToken token)
    {
        Ring<T> running = NotNull(ring).Until(token);
        return running.FiniteField is { } field
            ? (running, field)
            : throw new UndefinedResultException($"This needs a finite field, and {ring} is not one.");
    }
}
