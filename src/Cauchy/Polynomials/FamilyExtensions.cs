using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// The classical families of polynomials, and polynomials from power sums or from data. In floating point, a family has
/// its exact coefficients, rounded. A negative index, or a member past the size limits, throws
/// <see cref="ArgumentException"/>. Costs count operations on coefficients.
/// </summary>
public static class FamilyExtensions
{
    /// <summary>
    /// Φ_n, whose roots are the primitive n-th roots of unity. O(n) additions for each square-free divisor of n.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">n is below 1.</exception>
    public static Polynomial<T> Cyclotomic<T>(this Ring<T> ring, int n, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);
        Ring<T> running = NotNull(ring).Until(cancellationToken);
        return running.Methods().CountsOverIntegers
            ? new(ring, Lifts.FromIntegers(ring, ClassicalPolynomials.Cyclotomic(Lifts.Integers(running), n)))
            : new(ring, ClassicalPolynomials.Cyclotomic(running, n));
    }

    /// <summary>T_n, the Chebyshev polynomial of the first kind: T_n(cos t) = cos(n·t). O(n).</summary>
    public static Polynomial<T> ChebyshevT<T>(
        this Ring<T> ring,
        int n,
        CancellationToken cancellationToken = default
    ) => Member(ring, n, ClassicalPolynomials.ChebyshevT, cancellationToken);

    /// <summary>U_n, the Chebyshev polynomial of the second kind: U_n(cos t) = sin((n + 1)·t)/sin t. O(n).</summary>
    public static Polynomial<T> ChebyshevU<T>(
        this Ring<T> ring,
        int n,
        CancellationToken cancellationToken = default
    ) => Member(ring, n, ClassicalPolynomials.ChebyshevU, cancellationToken);

    /// <summary>P_n, the Legendre polynomial, with P_n(1) = 1. O(n).</summary>
    /// <exception cref="NotInvertibleException">The ring lacks one of the coefficients.</exception>
    public static Polynomial<T> Legendre<T>(this Ring<T> ring, int n, CancellationToken cancellationToken = default) =>
        Member(ring, n, ClassicalPolynomials.Legendre, cancellationToken);

    /// <summary>H_n, the physicists' Hermite polynomial, whose leading coefficient is 2^n. O(n).</summary>
    public static Polynomial<T> Hermite<T>(this Ring<T> ring, int n, CancellationToken cancellationToken = default) =>
        Member(ring, n, ClassicalPolynomials.Hermite, cancellationToken);

    /// <summary>L_n, the Laguerre polynomial, with L_n(0) = 1. O(n).</summary>
    /// <exception cref="NotInvertibleException">The ring lacks one of the coefficients.</exception>
    public static Polynomial<T> Laguerre<T>(this Ring<T> ring, int n, CancellationToken cancellationToken = default) =>
        Member(ring, n, ClassicalPolynomials.Laguerre, cancellationToken);

    /// <summary>B_n, the Bernoulli polynomial: B_n(x + 1) − B_n(x) = n·x^(n − 1). O(M(n)).</summary>
    /// <exception cref="NotInvertibleException">The ring lacks one of the coefficients.</exception>
    public static Polynomial<T> BernoulliPolynomial<T>(
        this Ring<T> ring,
        int n,
        CancellationToken cancellationToken = default
    ) => Member(ring, n, ClassicalPolynomials.Bernoulli, cancellationToken);

    /// <summary>
    /// The monic polynomial of degree n whose roots have these sums of their powers 0, ..., n. It undoes
    /// <see cref="Polynomial{T}.PowerSums"/>. O(M(n)).
    /// </summary>
    /// <exception cref="ArgumentException">The first sum is not n.</exception>
    /// <exception cref="NotInvertibleException">
    /// A number up to n is no unit; or over the integers, a coefficient is not whole.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> FromPowerSums<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> sums,
        CancellationToken cancellationToken = default
    )
    {
        T[] all = Import(ring, sums);
        if (all.Length == 0 || !ring.AreEqual(all[0], ring.FromInteger(all.Length - 1)))
            throw new ArgumentException("The sums must be those of the powers 0 to n of n roots, so the first is n.");
        return new(ring, NewtonSums.ToPolynomial(ring.Until(cancellationToken), all));
    }

    /// <inheritdoc cref="FromPowerSums{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    public static Polynomial<T> FromPowerSums<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> sums,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> => ring.FromPowerSums<T>(FromIntegers(ring, sums), cancellationToken);

    /// <summary>
    /// The polynomial of at most this degree with the least sum of squared errors at the points: by a stable method
    /// over the reals, and exactly over the rationals. O(m·degree²) operations for m points, which may repeat. If it
    /// takes points that all but coincide to determine the fit, the reals get the exact one, rounded.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The lengths differ, a number is not finite, or there are no more distinct points than the degree.
    /// </exception>
    /// <exception cref="UndefinedResultException">The ring is neither, or a coefficient overflows.</exception>
    [OverloadResolutionPriority(1)]
    public static Polynomial<T> Fit<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> points,
        ReadOnlySpan<T> values,
        int degree,
        CancellationToken cancellationToken = default
    )
    {
        RequireSameLength(points.Length, values.Length, nameof(points), nameof(values));
        T[] xs = Import(ring, points);
        T[] ys = Import(ring, values);
        int distinct = xs.Distinct().Take(Count(degree) + 1).Count();
        if (distinct <= degree)
        {
            throw new ArgumentException(
                $"A fit of degree {degree} needs {degree + 1} distinct points, not {distinct}."
            );
        }
        if (ring.Fractions is { } fractions)
        {
            Rational[] exact = LeastSquares.FitExactly(
                Lifts.Rationals(ring.Until(cancellationToken)),
                Array.ConvertAll(xs, fractions.ToRational),
                Array.ConvertAll(ys, fractions.ToRational),
                degree
            );
            return new(ring, Lifts.FromRationals(ring, exact));
        }

        if (ring.Inexact is not { IsComplex: false } inexact)
            throw new UndefinedResultException($"A least-squares fit needs the reals or the rationals, not {ring}.");
        double[] fit = LeastSquares.Fit(ring.Until(cancellationToken).Lend(Ring.Reals), Finite(xs), Finite(ys), degree);
        return Array.TrueForAll(fit, double.IsFinite)
            ? new(ring, Array.ConvertAll(fit, coefficient => inexact.FromComplex(coefficient)))
            : throw new UndefinedResultException("A coefficient of the fit is too large for a double.");

        double[] Finite(T[] numbers)
        {
            double[] reals = Array.ConvertAll(numbers, number => inexact.ToComplex(number).Real);
            return Array.TrueForAll(reals, double.IsFinite)
                ? reals
                : throw new ArgumentException("The points and the values of a fit must be finite.");
        }
    }

    /// <inheritdoc cref="Fit{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, int, CancellationToken)"/>
    public static Polynomial<T> Fit<T, TPoint, TValue>(
        this Ring<T> ring,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<TValue> values,
        int degree,
        CancellationToken cancellationToken = default
    )
        where TPoint : IBinaryInteger<TPoint>
        where TValue : IBinaryInteger<TValue> =>
        ring.Fit<T>(FromIntegers(ring, points), FromIntegers(ring, values), degree, cancellationToken);

    private static Polynomial<T> Member<T>(Ring<T> ring, int n, Func<Ring<T>, int, T[]> family, CancellationToken token)
    {
        Limits.CheckLength(Count(n) + 1L);
        return new(NotNull(ring), family(ring.Until(token), n), token);
    }
}
