using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Makes polynomials from a ring. Each method that takes elements also takes integers of any type, so that
/// <c>ring.Polynomial([1, -2, 1])</c> works in every ring. The overloads on <see cref="BigInteger"/> are for lists that
/// mix literals with variables, for which C# infers no type.
/// </summary>
public static partial class PolynomialExtensions
{
#if NET10_0_OR_GREATER
    /// <summary>For programs that were compiled against version 1.0.</summary>
    extension<T>(Ring<T> ring)
    {
        /// <inheritdoc cref="Ring{T}.X"/>
        public Polynomial<T> X => NotNull(ring).X;
    }
#endif

    /// <summary>The polynomial with these coefficients, from the constant term up. O(n).</summary>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> Polynomial<T>(this Ring<T> ring, ReadOnlySpan<T> coefficients) =>
        new(ring, Import(ring, coefficients));

    /// <inheritdoc cref="Polynomial{T}(Ring{T}, ReadOnlySpan{T})"/>
    public static Polynomial<T> Polynomial<T, TInteger>(this Ring<T> ring, ReadOnlySpan<TInteger> coefficients)
        where TInteger : IBinaryInteger<TInteger> => new(ring, FromIntegers(ring, coefficients));

    /// <inheritdoc cref="Polynomial{T}(Ring{T}, ReadOnlySpan{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> Polynomial<T>(this Ring<T> ring, ReadOnlySpan<BigInteger> coefficients) =>
        ring.Polynomial<T, BigInteger>(coefficients);

    /// <summary>The product of x − r over the roots, which may repeat. O(M(n) log n).</summary>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> FromRoots<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> roots,
        CancellationToken cancellationToken = default
    ) => new(ring, Multipoint.FromRoots(NotNull(ring).Until(cancellationToken), Import(ring, roots)));

    /// <inheritdoc cref="FromRoots{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static Polynomial<T> FromRoots<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> roots,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> => ring.FromRoots<T>(FromIntegers(ring, roots), cancellationToken);

    /// <inheritdoc cref="FromRoots{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> FromRoots<T>(
        this Ring<T> ring,
        ReadOnlySpan<BigInteger> roots,
        CancellationToken cancellationToken = default
    ) => ring.FromRoots<T, BigInteger>(roots, cancellationToken);

    /// <summary>
    /// The product of any number of polynomials of any degrees; 1 for none. O(M(N) log N) for a result of degree N.
    /// </summary>
    public static Polynomial<T> Product<T>(
        this Ring<T> ring,
        IEnumerable<Polynomial<T>> factors,
        CancellationToken cancellationToken = default
    )
    {
        Polynomial<T> zero = NotNull(ring).Polynomial([]);
        T[][] all = [.. NotNull(factors).Select(factor => zero.Of(factor, nameof(factors)))];
        if (Array.Exists(all, factor => factor.Length == 0))
            return zero;
        Limits.CheckLength(all.Sum(factor => factor.Length - 1L) + 1);
        return zero.With(Poly.Product<T>(ring.Until(cancellationToken), all));
    }

    /// <summary>
    /// The polynomial of degree below n through n points. O(M(n) log n), and O(n²) in floating point.
    /// </summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UndefinedResultException">
    /// A point repeats, or a difference of two points cannot be divided by.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> Interpolate<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> points,
        ReadOnlySpan<T> values,
        CancellationToken cancellationToken = default
    )
    {
        RequireSameLength(points.Length, values.Length, nameof(points), nameof(values));
        Methods<T> methods = NotNull(ring).Until(cancellationToken).Methods();
        if (ring.Packs && methods.InterpolatePacked(points, values) is { } packed)
            return new(ring, packed);
        return new(ring, methods.Interpolate(Import(ring, points), Import(ring, values)));
    }

    /// <inheritdoc cref="Interpolate{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static Polynomial<T> Interpolate<T, TPoint, TValue>(
        this Ring<T> ring,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<TValue> values,
        CancellationToken cancellationToken = default
    )
        where TPoint : IBinaryInteger<TPoint>
        where TValue : IBinaryInteger<TValue> =>
        ring.Interpolate<T>(FromIntegers(ring, points), FromIntegers(ring, values), cancellationToken);

    /// <inheritdoc cref="Interpolate{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> Interpolate<T>(
        this Ring<T> ring,
        ReadOnlySpan<BigInteger> points,
        ReadOnlySpan<BigInteger> values,
        CancellationToken cancellationToken = default
    ) => ring.Interpolate<T, BigInteger, BigInteger>(points, values, cancellationToken);

    /// <summary>
    /// The polynomial of degree below n with these values at first·ratio^i. O(M(n)) modulo a number, and as
    /// <c>Interpolate</c> elsewhere.
    /// </summary>
    /// <exception cref="UndefinedResultException">
    /// A point repeats, or a difference of two points cannot be divided by.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> InterpolateGeometric<T>(
        this Ring<T> ring,
        T first,
        T ratio,
        ReadOnlySpan<T> values,
        CancellationToken cancellationToken = default
    )
    {
        Methods<T> methods = NotNull(ring).Until(cancellationToken).Methods();
        return new(ring, methods.InterpolateGeometric(ring.Reduce(first), ring.Reduce(ratio), Import(ring, values)));
    }

    /// <inheritdoc cref="InterpolateGeometric{T}(Ring{T}, T, T, ReadOnlySpan{T}, CancellationToken)"/>
    public static Polynomial<T> InterpolateGeometric<T, TInteger>(
        this Ring<T> ring,
        BigInteger first,
        BigInteger ratio,
        ReadOnlySpan<TInteger> values,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        NotNull(ring)
            .InterpolateGeometric<T>(
                ring.ElementNamed(first),
                ring.ElementNamed(ratio),
                FromIntegers(ring, values),
                cancellationToken
            );

    /// <summary>
    /// Takes the values at 0, ..., n − 1 of a polynomial of degree below n, and gives its values at start, ..., start +
    /// count − 1. O(M(n + count)) modulo a prime, and one interpolation and evaluation elsewhere.
    /// </summary>
    /// <exception cref="NotInvertibleException">A number below n cannot be divided by.</exception>
    [OverloadResolutionPriority(1)]
    public static T[] ShiftSamples<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> values,
        T start,
        int count,
        CancellationToken cancellationToken = default
    )
    {
        ring = NotNull(ring).Until(cancellationToken);
        if (Count(count) == 0 || values.IsEmpty)
            return Poly.Padded(ring, [], count);
        T[] shifted = ring.Methods().ShiftSamples(Import(ring, values), ring.Reduce(start), count);
        return Export(ring, Poly.Padded(ring, shifted, count));
    }

    /// <inheritdoc cref="ShiftSamples{T}(Ring{T}, ReadOnlySpan{T}, T, int, CancellationToken)"/>
    public static T[] ShiftSamples<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> values,
        BigInteger start,
        int count,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.ShiftSamples<T>(FromIntegers(ring, values), ring.ElementNamed(start), count, cancellationToken);

    /// <summary>Prepares points for many evaluations and interpolations. O(M(n) log n).</summary>
    [OverloadResolutionPriority(1)]
    public static PointSet<T> Points<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> points,
        CancellationToken cancellationToken = default
    ) => new(ring, Import(ring, points), cancellationToken);

    /// <inheritdoc cref="Points{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static PointSet<T> Points<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> points,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> => new(ring, FromIntegers(ring, points), cancellationToken);

    /// <summary>
    /// The polynomial with these coefficients in the basis 1, x − nodes[0], (x − nodes[0])(x − nodes[1]), ... O(M(n)
    /// log n).
    /// </summary>
    /// <exception cref="ArgumentException">There is not a node for each coefficient but the last.</exception>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> FromNewtonBasis<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> coefficients,
        ReadOnlySpan<T> nodes,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nodes.Length, coefficients.Length - 1);
        return new(
            ring,
            NewtonBasis.From(NotNull(ring).Until(cancellationToken), Import(ring, coefficients), Import(ring, nodes))
        );
    }

    /// <inheritdoc cref="FromNewtonBasis{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static Polynomial<T> FromNewtonBasis<T, TCoefficient, TNode>(
        this Ring<T> ring,
        ReadOnlySpan<TCoefficient> coefficients,
        ReadOnlySpan<TNode> nodes,
        CancellationToken cancellationToken = default
    )
        where TCoefficient : IBinaryInteger<TCoefficient>
        where TNode : IBinaryInteger<TNode> =>
        ring.FromNewtonBasis<T>(FromIntegers(ring, coefficients), FromIntegers(ring, nodes), cancellationToken);

    /// <summary>The polynomial with these coefficients in the basis 1, x, x(x − 1), ... O(n).</summary>
    [OverloadResolutionPriority(1)]
    public static FallingFactorialPolynomial<T> FallingFactorial<T>(this Ring<T> ring, ReadOnlySpan<T> coefficients) =>
        new(ring.Polynomial(coefficients));

    /// <inheritdoc cref="FallingFactorial{T}(Ring{T}, ReadOnlySpan{T})"/>
    public static FallingFactorialPolynomial<T> FallingFactorial<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> coefficients
    )
        where TInteger : IBinaryInteger<TInteger> => new(ring.Polynomial(coefficients));

    /// <summary>
    /// The polynomial of degree below n with these values at 0, ..., n − 1, in falling factorials. O(M(n)).
    /// </summary>
    /// <exception cref="NotInvertibleException">A number below n cannot be divided by.</exception>
    [OverloadResolutionPriority(1)]
    public static FallingFactorialPolynomial<T> InterpolateFallingFactorial<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> values,
        CancellationToken cancellationToken = default
    )
    {
        Methods<T> methods = NotNull(ring).Until(cancellationToken).Methods();
        return new(new(ring, methods.FallingFromValues(Import(ring, values)), cancellationToken));
    }

    /// <inheritdoc cref="InterpolateFallingFactorial{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static FallingFactorialPolynomial<T> InterpolateFallingFactorial<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> values,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.InterpolateFallingFactorial<T>(FromIntegers(ring, values), cancellationToken);

    /// <summary>The gcd of the coefficients, which is never negative. O(n) gcds.</summary>
    /// <exception cref="ArgumentException">The ring is not the integers.</exception>
    public static BigInteger Content(
        this Polynomial<BigInteger> polynomial,
        CancellationToken cancellationToken = default
    )
    {
        RequireSame(NotNull(polynomial).Ring, Ring.Integers);
        return BigInteger.Abs(Algorithms.Content.Of(polynomial.Ring.Until(cancellationToken), polynomial.Plain));
    }

    /// <summary>The polynomial divided by its <see cref="Content"/>; zero stays zero. O(n) gcds.</summary>
    /// <exception cref="ArgumentException">The ring is not the integers.</exception>
    public static Polynomial<BigInteger> PrimitivePart(
        this Polynomial<BigInteger> polynomial,
        CancellationToken cancellationToken = default
    ) => polynomial.Content(cancellationToken) is { IsZero: false } content ? polynomial / content : polynomial;
}
