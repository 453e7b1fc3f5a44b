using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// The discrete Fourier transform of any length n, in natural order and in O(n log n). The spans may overlap.
/// </summary>
public static class FourierExtensions
{
    /// <summary>
    /// Writes destination[k] = Σ source[j]·ω^(jk), where ω is <see cref="RootOfUnity"/> for the destination's
    /// length. A shorter source is padded with zeros. On one thread, a warm call allocates nothing over the complex
    /// numbers, and for a power of two on a transform prime below 2^31.
    /// </summary>
    /// <exception cref="ArgumentException">The source is longer than the destination.</exception>
    /// <exception cref="UndefinedResultException">The ring has no such root.</exception>
    [OverloadResolutionPriority(1)]
    public static void Fourier<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> source,
        Span<T> destination,
        CancellationToken cancellationToken = default
    )
    {
        ring = Checked(ring, Math.Max(source.Length, destination.Length), destination.Length, cancellationToken);
        Algorithms.Fourier.Forward(ring, Input(ring, source, destination), destination);
        ring.Compact(destination);
    }

    /// <summary>
    /// Writes destination[k] = Σ source[j]·(shift·root^k)^j: the values of a polynomial on a coset of the roots of
    /// unity, or with a shift of one on the roots themselves. A shorter source is padded with zeros.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The source is longer than the destination, or the root is not a primitive one for the destination's length.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static void Fourier<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> source,
        Span<T> destination,
        T root,
        T shift,
        CancellationToken cancellationToken = default
    )
    {
        ring = Checked(ring, Math.Max(source.Length, destination.Length), destination.Length, cancellationToken);
        ReadOnlySpan<T> input = Input(ring, source, destination);
        Algorithms.Fourier.Forward(ring, input, ring.Reduce(root), ring.Reduce(shift), destination);
        ring.Compact(destination);
    }

    /// <inheritdoc cref="Fourier{T}(Ring{T}, ReadOnlySpan{T}, Span{T}, T, T, CancellationToken)"/>
    public static void Fourier<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> source,
        Span<T> destination,
        BigInteger root,
        BigInteger shift,
        CancellationToken cancellationToken = default
    ) =>
        NotNull(ring)
            .Fourier(source, destination, ring.ElementNamed(root), ring.ElementNamed(shift), cancellationToken);

    /// <inheritdoc cref="Fourier{T}(Ring{T}, ReadOnlySpan{T}, Span{T}, T, T, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static void Fourier<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> source,
        Span<T> destination,
        BigInteger root,
        BigInteger shift,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.Fourier<T>(FromIntegers(ring, source), destination, root, shift, cancellationToken);

    /// <inheritdoc cref="Fourier{T}(Ring{T}, ReadOnlySpan{T}, Span{T}, CancellationToken)"/>
    public static void Fourier<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> source,
        Span<T> destination,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.Fourier<T>(FromIntegers(ring, source), destination, cancellationToken);

    /// <summary>Undoes <c>Fourier</c>, with the division by n. It has the same needs, and pads nothing.</summary>
    [OverloadResolutionPriority(1)]
    public static void InverseFourier<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> source,
        Span<T> destination,
        CancellationToken cancellationToken = default
    )
    {
        ring = Checked(ring, source.Length, destination.Length, cancellationToken);
        Algorithms.Fourier.Inverse(ring, Input(ring, source, destination), destination);
        ring.Compact(destination);
    }

    /// <summary>The coefficients of the polynomial of degree below n that has the n values at shift·root^k.</summary>
    /// <exception cref="ArgumentException">The lengths differ, or the root is not a primitive one for them.</exception>
    /// <exception cref="ArithmeticException">The shift or n has no inverse.</exception>
    [OverloadResolutionPriority(1)]
    public static void InverseFourier<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> source,
        Span<T> destination,
        T root,
        T shift,
        CancellationToken cancellationToken = default
    )
    {
        ring = Checked(ring, source.Length, destination.Length, cancellationToken);
        Algorithms.Fourier.Inverse(
            ring,
            Input(ring, source, destination),
            ring.Reduce(root),
            ring.Reduce(shift),
            destination
        );
        ring.Compact(destination);
    }

    /// <inheritdoc cref="InverseFourier{T}(Ring{T}, ReadOnlySpan{T}, Span{T}, T, T, CancellationToken)"/>
    public static void InverseFourier<T>(
        this Ring<T> ring,
        ReadOnlySpan<T> source,
        Span<T> destination,
        BigInteger root,
        BigInteger shift,
        CancellationToken cancellationToken = default
    ) =>
        NotNull(ring)
            .InverseFourier(source, destination, ring.ElementNamed(root), ring.ElementNamed(shift), cancellationToken);

    /// <inheritdoc cref="InverseFourier{T}(Ring{T}, ReadOnlySpan{T}, Span{T}, T, T, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static void InverseFourier<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> source,
        Span<T> destination,
        BigInteger root,
        BigInteger shift,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.InverseFourier<T>(FromIntegers(ring, source), destination, root, shift, cancellationToken);

    /// <inheritdoc cref="InverseFourier{T}(Ring{T}, ReadOnlySpan{T}, Span{T}, CancellationToken)"/>
    public static void InverseFourier<T, TInteger>(
        this Ring<T> ring,
        ReadOnlySpan<TInteger> source,
        Span<T> destination,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> =>
        ring.InverseFourier<T>(FromIntegers(ring, source), destination, cancellationToken);

    /// <summary>
    /// Writes the first n/2 + 1 values of the transform of n real numbers. The others are their conjugates.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The source is empty, or the destination does not have n/2 + 1 places.
    /// </exception>
    public static void RealFourier(
        this Ring<double> ring,
        ReadOnlySpan<double> source,
        Span<Complex> destination,
        CancellationToken cancellationToken = default
    ) =>
        Algorithms.RealFourier.Forward(
            CheckedReals(ring, source.Length, destination.Length, cancellationToken),
            source,
            destination
        );

    /// <summary>Undoes <see cref="RealFourier"/>; the destination's length gives n.</summary>
    /// <exception cref="ArgumentException">
    /// The destination is empty, or the source does not have n/2 + 1 values.
    /// </exception>
    public static void InverseRealFourier(
        this Ring<double> ring,
        ReadOnlySpan<Complex> source,
        Span<double> destination,
        CancellationToken cancellationToken = default
    ) =>
        Algorithms.RealFourier.Inverse(
            CheckedReals(ring, destination.Length, source.Length, cancellationToken),
            source,
            destination
        );

    /// <summary>
    /// The root of unity that the transform of this length uses: e^(−2πi/n) over the complex numbers, and in a
    /// field of q elements, g^((q − 1)/n) for the least g that gives it the order n. O(√n + log q) operations.
    /// </summary>
    /// <exception cref="UndefinedResultException">The ring is neither, or n does not divide q − 1.</exception>
    public static T RootOfUnity<T>(this Ring<T> ring, int order)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        return NotNull(ring).Methods().RootOfUnity(order);
    }

    private static Ring<T> Checked<T>(Ring<T> ring, int source, int destination, CancellationToken token)
    {
        RequireSameLength(Limits.CheckLength(source), destination, "values in the source", "places in the destination");
        return NotNull(ring).Until(token);
    }

    /// <summary>The source, or if it is short or not reduced, a padded and reduced copy in the destination.</summary>
    private static ReadOnlySpan<T> Input<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        bool isReduced = ring.AreReduced(source);
        if (isReduced && source.Length == destination.Length)
            return source;
        ring.CopyPadded(source, 0, destination);
        if (!isReduced)
            ring.Reduce(destination, destination);
        return destination;
    }

    private static Ring<double> CheckedReals(Ring<double> ring, int reals, int complexes, CancellationToken token) =>
        reals > 0 && complexes == Limits.CheckLength(reals) / 2 + 1
            ? NotNull(ring).Until(token)
            : throw new ArgumentException(
                $"A real transform pairs n ≥ 1 real numbers with n/2 + 1 complex ones, not {reals} with {complexes}."
            );
}
