using System.Diagnostics.CodeAnalysis;
using static Cauchy.Arguments;

namespace Cauchy;

// C# 13 and F# infer no integer type through the conversion of an array to a span. These overloads have the lowest
// priority, so that they make no other call ambiguous.
public static partial class PolynomialExtensions
{
    /// <inheritdoc cref="Polynomial{T}(Ring{T}, ReadOnlySpan{T})"/>
    [OverloadResolutionPriority(-2)]
    public static Polynomial<T> Polynomial<T, TInteger>(this Ring<T> ring, TInteger[] coefficients)
        where TInteger : IBinaryInteger<TInteger> => new(ring, FromArray(ring, coefficients));

    /// <inheritdoc cref="FromRoots{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-2)]
    public static Polynomial<T> FromRoots<T, TInteger>(
        this Ring<T> ring,
        TInteger[] roots,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> => ring.FromRoots<T>(FromArray(ring, roots), cancellationToken);

    /// <inheritdoc cref="Interpolate{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-2)]
    public static Polynomial<T> Interpolate<T, TPoint, TValue>(
        this Ring<T> ring,
        TPoint[] points,
        TValue[] values,
        CancellationToken cancellationToken = default
    )
        where TPoint : IBinaryInteger<TPoint>
        where TValue : IBinaryInteger<TValue> =>
        ring.Interpolate<T>(FromArray(ring, points), FromArray(ring, values), cancellationToken);
}

public sealed partial class Polynomial<T>
{
    /// <inheritdoc cref="Evaluate(ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-2)]
    public T[] Evaluate<TInteger>(TInteger[] points, CancellationToken cancellationToken = default)
        where TInteger : IBinaryInteger<TInteger> => Evaluate(FromArray(Ring, points), cancellationToken);
}

public static partial class SeriesExtensions
{
    /// <inheritdoc cref="Series{T}(Ring{T}, ReadOnlySpan{T}, int)"/>
    [OverloadResolutionPriority(-2)]
    public static PowerSeries<T> Series<T, TInteger>(this Ring<T> ring, TInteger[] coefficients, int precision)
        where TInteger : IBinaryInteger<TInteger> => ring.Series<T>(FromArray(ring, coefficients), precision);
}

public static partial class SequenceExtensions
{
    /// <inheritdoc cref="Recurrence{T}(Ring{T}, ReadOnlySpan{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-2)]
    public static LinearRecurrence<T> Recurrence<T, TCoefficient, TTerm>(
        this Ring<T> ring,
        TCoefficient[] coefficients,
        TTerm[] initial,
        CancellationToken cancellationToken = default
    )
        where TCoefficient : IBinaryInteger<TCoefficient>
        where TTerm : IBinaryInteger<TTerm> =>
        ring.Recurrence<T>(FromArray(ring, coefficients), FromArray(ring, initial), cancellationToken);

    /// <inheritdoc cref="FindRecurrence{T}(Ring{T}, ReadOnlySpan{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-2)]
    public static LinearRecurrence<T> FindRecurrence<T, TInteger>(
        this Ring<T> ring,
        TInteger[] terms,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> => ring.FindRecurrence<T>(FromArray(ring, terms), cancellationToken);

    /// <inheritdoc cref="TryGuess{T}(Ring{T}, ReadOnlySpan{T}, out Guess{T}, CancellationToken)"/>
    [OverloadResolutionPriority(-2)]
    public static bool TryGuess<T, TInteger>(
        this Ring<T> ring,
        TInteger[] terms,
        [NotNullWhen(true)] out Guess<T>? guess,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.TryGuess<T>(FromArray(ring, terms), out guess, cancellationToken);
}
