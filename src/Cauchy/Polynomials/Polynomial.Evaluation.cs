using Cauchy.Algorithms;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

// Values, substitutions and other bases.
public sealed partial class Polynomial<T>
{
    /// <summary>The value at a point. O(n).</summary>
    public T Evaluate(T point, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        point = ring.Reduce(point);
        return packed is not null && ring.Methods().TryEvaluate(packed, point, out T? value)
            ? value
            : Horner.At(ring, Plain, point);
    }

    /// <inheritdoc cref="Evaluate(T, CancellationToken)"/>
    public T Evaluate(long point, CancellationToken cancellationToken = default) =>
        Evaluate(Ring.ElementNamed(point), cancellationToken);

    /// <summary>
    /// The values at many points, which may repeat. O(M(n) log n) modulo a number, and O(n) for each point elsewhere.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public T[] Evaluate(ReadOnlySpan<T> points, CancellationToken cancellationToken = default)
    {
        Limits.CheckLength(points.Length);
        using var scratch = Scratch.Open();
        Ring<T> ring = Ring.Until(cancellationToken);
        ReadOnlySpan<T> reduced = ring.Operand(scratch, points);
        T[]? values = packed is null ? null : ring.Methods().Evaluate(packed, reduced);
        return Export(ring, values ?? Multipoint.Evaluate(ring, Plain, reduced));
    }

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{T}, CancellationToken)"/>
    public T[] Evaluate<TInteger>(ReadOnlySpan<TInteger> points, CancellationToken cancellationToken = default)
        where TInteger : IBinaryInteger<TInteger> => Evaluate(FromIntegers(Ring, points), cancellationToken);

    /// <summary>
    /// The values at first·ratio^i for i below <paramref name="count"/>: the chirp-z transform. O(M(n + count)) modulo
    /// a number or on the complex unit circle, and O(n) for each point elsewhere.
    /// </summary>
    public T[] EvaluateGeometric(T first, T ratio, int count, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        return Export(ring, Chirp.Evaluate(ring, Plain, ring.Reduce(first), ring.Reduce(ratio), Count(count)));
    }

    /// <inheritdoc cref="EvaluateGeometric(T, T, int, CancellationToken)"/>
    public T[] EvaluateGeometric(long first, long ratio, int count, CancellationToken cancellationToken = default) =>
        EvaluateGeometric(Ring.ElementNamed(first), Ring.ElementNamed(ratio), count, cancellationToken);

    /// <summary>f(inner). O(M(N) log n) for a result of degree N.</summary>
    public Polynomial<T> Compose(Polynomial<T> inner, CancellationToken cancellationToken = default)
    {
        if (Same(inner).Length == 2 && Ring.AreEqual(inner[1], Ring.One))
            return TaylorShift(inner[0], cancellationToken);
        Ring<T> ring = Ring.Until(cancellationToken);
        return IsPackedWith(inner, out Packed<T>? operand) && ring.Methods().Compose(packed, operand) is { } composed
            ? With(composed)
            : With(ring.Methods().Compose(Plain, inner.Plain));
    }

    /// <summary>f(inner), for a series with any constant term. O(M(n) log n).</summary>
    public PowerSeries<T> Compose(PowerSeries<T> inner, CancellationToken cancellationToken = default)
    {
        RequireSame(Ring, NotNull(inner).Ring);
        if (inner.Precision == 0 || Degree < 1)
            return ToSeries(inner.Precision);
        PowerSeries<T> centered = TaylorShift(inner[0], cancellationToken).ToSeries(Limits.Length);
        return centered.Compose(inner - inner[0], cancellationToken);
    }

    /// <summary>
    /// f(x + offset). O(M(n)) where the numbers below n are units of a ring of residues, and O(M(n) log n) elsewhere.
    /// </summary>
    public Polynomial<T> TaylorShift(T offset, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        offset = ring.Reduce(offset);
        return packed is not null && ring.Methods().TaylorShift(packed, offset) is { } shifted
            ? With(shifted)
            : With(Shifts.Taylor(ring, Plain, offset));
    }

    /// <inheritdoc cref="TaylorShift(T, CancellationToken)"/>
    public Polynomial<T> TaylorShift(long offset, CancellationToken cancellationToken = default) =>
        TaylorShift(Ring.ElementNamed(offset), cancellationToken);

    /// <summary>
    /// G(D)·f = G[0]·f + G[1]·f′ + G[2]·f″ + ... O(M(n)) where the numbers below n are units, and O(n) for each term of
    /// G elsewhere.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The series has fewer known terms than the polynomial has coefficients.
    /// </exception>
    public Polynomial<T> ApplyDerivatives(PowerSeries<T> weights, CancellationToken cancellationToken = default)
    {
        if (NotNull(weights).Precision <= Degree)
        {
            throw new ArgumentException(
                $"A polynomial of degree {Degree} needs {Degree + 1} terms of the series, "
                    + $"but only {weights.Precision} are known.",
                nameof(weights)
            );
        }

        T[] needed = Of(weights.Truncate(Degree + 1).ToPolynomial());
        T[] sum = Ring.Until(cancellationToken).Methods().ApplyDerivatives(needed, Plain);
        return new(Ring, sum, cancellationToken);
    }

    /// <summary>The same polynomial in the basis 1, x, x(x − 1), ... O(M(n) log n).</summary>
    public FallingFactorialPolynomial<T> ToFallingFactorial(CancellationToken cancellationToken = default) =>
        new(With(FallingFactorials.FromMonomial(Ring.Until(cancellationToken), Plain)));

    /// <summary>
    /// The <see cref="Degree"/> + 1 coefficients in the basis 1, x − nodes[0], (x − nodes[0])(x − nodes[1]), ...
    /// Nodes may repeat. O(M(n) log n).
    /// </summary>
    /// <exception cref="ArgumentException">There are fewer than <see cref="Degree"/> nodes.</exception>
    [OverloadResolutionPriority(1)]
    public T[] ToNewtonBasis(ReadOnlySpan<T> nodes, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nodes.Length, Degree);
        Ring<T> ring = Ring.Until(cancellationToken);
        return Export(ring, NewtonBasis.To(ring, Plain, Import(ring, nodes)));
    }

    /// <inheritdoc cref="ToNewtonBasis(ReadOnlySpan{T}, CancellationToken)"/>
    public T[] ToNewtonBasis<TInteger>(ReadOnlySpan<TInteger> nodes, CancellationToken cancellationToken = default)
        where TInteger : IBinaryInteger<TInteger> => ToNewtonBasis(FromIntegers(Ring, nodes), cancellationToken);
}
