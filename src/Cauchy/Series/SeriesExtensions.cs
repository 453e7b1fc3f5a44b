using Cauchy.Lazy;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Makes series from a ring: from coefficients, from an equation, or from a definition in terms of themselves.
/// </summary>
public static partial class SeriesExtensions
{
    /// <summary>
    /// The series with these first coefficients, known to O(x^precision). Missing ones are zero, and further ones are
    /// dropped.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static PowerSeries<T> Series<T>(this Ring<T> ring, ReadOnlySpan<T> coefficients, int precision) =>
        ring.Polynomial(coefficients.Window(0, Count(precision))).ToSeries(precision);

    /// <inheritdoc cref="Series{T}(Ring{T}, ReadOnlySpan{T}, int)"/>
    public static PowerSeries<T> Series<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> coefficients,
        int precision
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.Polynomial(coefficients.Window(0, Count(precision))).ToSeries(precision);

    /// <inheritdoc cref="Series{T}(Ring{T}, ReadOnlySpan{T}, int)"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> Series<T>(this Ring<T> ring, ReadOnlySpan<BigInteger> coefficients, int precision) =>
        ring.Series<T, BigInteger>(coefficients, precision);

    /// <summary>
    /// The series Q with F(Q) = 0 and the constant term <paramref name="start"/>, by Newton's iteration. It costs about
    /// three evaluations of F and one of F′ at the full precision. In an exact ring the result is checked.
    /// </summary>
    /// <param name="ring">The ring.</param>
    /// <param name="function">F, which may also use x, and is called with rising precisions.</param>
    /// <param name="derivative">The derivative of F by Q.</param>
    /// <param name="start">The constant term.</param>
    /// <param name="precision">The number of terms to find.</param>
    /// <param name="cancellationToken">Stops the iteration between two calls.</param>
    /// <exception cref="UndefinedResultException">
    /// The start is no solution, F′ is not invertible there, or it is not F's derivative.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static PowerSeries<T> SolveNewton<T>(
        this Ring<T> ring,
        Func<PowerSeries<T>, PowerSeries<T>> function,
        Func<PowerSeries<T>, PowerSeries<T>> derivative,
        T start,
        int precision,
        CancellationToken cancellationToken = default
    ) =>
        new NewtonSolver<T>(NotNull(ring), NotNull(function), NotNull(derivative), cancellationToken).Solve(
            start,
            Count(precision)
        );

    /// <inheritdoc cref="SolveNewton{T}(Ring{T}, Func{PowerSeries{T}, PowerSeries{T}}, Func{PowerSeries{T},
    /// PowerSeries{T}}, T, int, CancellationToken)"/>
    public static PowerSeries<T> SolveNewton<T>(
        this Ring<T> ring,
        Func<PowerSeries<T>, PowerSeries<T>> function,
        Func<PowerSeries<T>, PowerSeries<T>> derivative,
        long start,
        int precision,
        CancellationToken cancellationToken = default
    ) => NotNull(ring).SolveNewton(function, derivative, ring.ElementNamed(start), precision, cancellationToken);

    /// <summary>The polynomial as a series whose later terms are all zero.</summary>
    public static LazySeries<T> ToLazySeries<T>(this Polynomial<T> polynomial) =>
        new(new Finite<T>(NotNull(polynomial).Ring, polynomial.Plain), new());

    /// <summary>
    /// The series whose coefficient of x^k is <c>coefficient(k)</c>. The function is called once for each k, in order,
    /// and again only if it threw. It may read lazy series, this one included, while other threads do.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static LazySeries<T> LazySeries<T>(this Ring<T> ring, Func<int, T> coefficient) =>
        new(new Tabulated<T>(NotNull(ring), NotNull(coefficient)), new());

    /// <inheritdoc cref="LazySeries{T}(Ring{T}, Func{int, T})"/>
    public static LazySeries<T> LazySeries<T>(this Ring<T> ring, Func<int, BigInteger> coefficient)
    {
        ArgumentNullException.ThrowIfNull(coefficient);
        return new(new Tabulated<T>(NotNull(ring), index => ring.ElementNamed(coefficient(index))), new());
    }

    /// <summary>
    /// The series that equals its own <paramref name="definition"/>, as in <c>ring.Define(c => 1 + x * c * c)</c>. Each
    /// coefficient must follow from earlier ones. Where a product or a substitution needs a constant term that is still
    /// being found, and zero fits, it is zero: T = x + T² starts with x. That is checked, and a read throws if no value
    /// is found that fits.
    /// </summary>
    public static LazySeries<T> Define<T>(this Ring<T> ring, Func<LazySeries<T>, LazySeries<T>> definition)
    {
        ArgumentNullException.ThrowIfNull(definition);
        return ring.Define(1, unknowns => [definition(unknowns[0])])[0];
    }

    /// <summary>
    /// Several series that are defined in terms of each other: <c>ring.Define(2, u => [u[1].Integral(), 1 -
    /// u[0].Integral()])</c>.
    /// </summary>
    /// <exception cref="ArgumentException">There is not one definition for each series.</exception>
    public static LazySeries<T>[] Define<T>(
        this Ring<T> ring,
        int count,
        Func<IReadOnlyList<LazySeries<T>>, IReadOnlyList<LazySeries<T>>> definitions
    )
    {
        Unknown<T>[] unknowns = [.. Enumerable.Range(0, Count(count)).Select(_ => new Unknown<T>(NotNull(ring)))];
        LazySeries<T>[] series = Array.ConvertAll(unknowns, unknown => new LazySeries<T>(unknown, new()));
        IReadOnlyList<LazySeries<T>> bodies = NotNull(NotNull(definitions)(series.AsReadOnly()), nameof(definitions));
        RequireSameLength(count, bodies.Count, "unknowns", nameof(definitions));
        for (int i = 0; i < count; i++)
            unknowns[i].Definition = series[i].Of(bodies[i], nameof(definitions));
        return series;
    }
}
