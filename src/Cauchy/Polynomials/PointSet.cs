using System.Diagnostics;
using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Points prepared for many evaluations and interpolations, by <c>ring.Points(...)</c>. Modulo a number, it holds
/// O(n log n) elements, and each use costs O(M(n) log n) with a smaller constant than without it. Thread-safe.
/// </summary>
[DebuggerDisplay("{Count} points in {Ring}")]
public sealed partial class PointSet<T>
{
    private readonly T[] points;
    private readonly SubproductTree<T>? tree;

    // Found by the first interpolation; a race only repeats work.
    private T[]? weights;

    internal PointSet(Ring<T> ring, T[] points, CancellationToken token)
    {
        Ring = ring;
        this.points = points;
        using var scratch = Scratch.Open();
        if (Multipoint.KeepsTree(ring, points.Length))
            tree = new(ring.Until(token), points, scratch, TreeUse.Lasting);
    }

    /// <summary>The ring of the points.</summary>
    public Ring<T> Ring { get; }

    /// <summary>The number of points.</summary>
    public int Count => points.Length;

    /// <summary>The polynomial's value at each point.</summary>
    public T[] Evaluate(Polynomial<T> polynomial, CancellationToken cancellationToken = default)
    {
        RequireSame(Ring, NotNull(polynomial).Ring);
        Ring<T> ring = Ring.Until(cancellationToken);
        T[] values = Arrays.Uninitialized<T>(Count);
        if (tree is not null && Multipoint.UsesTree(ring, polynomial.Degree + 1, Count))
            tree.Evaluate(ring, polynomial.Plain, values);
        else
            Horner.AtEach(ring, polynomial.Plain, points, values);
        return Export(ring, values);
    }

    /// <summary>The polynomial of degree below <see cref="Count"/> that takes these values.</summary>
    /// <exception cref="ArgumentException">The number of values is not <see cref="Count"/>.</exception>
    /// <exception cref="UndefinedResultException">
    /// A point repeats, or a difference of two points cannot be divided by.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public Polynomial<T> Interpolate(ReadOnlySpan<T> values, CancellationToken cancellationToken = default)
    {
        if (tree is null)
            return Ring.Interpolate(points, values, cancellationToken);
        RequireSameLength(Count, values.Length, "points", "values");
        Ring<T> ring = Ring.Until(cancellationToken);
        weights ??= Multipoint.Weights(ring, tree, points);
        return new(Ring, Multipoint.Interpolate(ring, tree, weights, Import(ring, values)));
    }

    /// <inheritdoc cref="Interpolate(ReadOnlySpan{T}, CancellationToken)"/>
    public Polynomial<T> Interpolate<TInteger>(
        ReadOnlySpan<TInteger> values,
        CancellationToken cancellationToken = default
    )
        where TInteger : IBinaryInteger<TInteger> => Interpolate(FromIntegers(Ring, values), cancellationToken);
}
