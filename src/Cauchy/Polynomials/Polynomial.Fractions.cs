using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

// Quotients of polynomials, and the power sums that are the coefficients of one.
public sealed partial class Polynomial<T>
{
    /// <summary>This polynomial divided by another, in lowest terms. O(M(n) log n).</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    /// <exception cref="UndefinedResultException">The ring is neither an exact field nor the integers.</exception>
    public RationalFunction<T> Over(Polynomial<T> denominator, CancellationToken cancellationToken = default) =>
        RationalFunction<T>.Of(this, denominator, cancellationToken);

    /// <summary>
    /// The sums of the powers 0, ..., count − 1 of all roots, with their multiplicities. The first is the degree.
    /// O(M(count)).
    /// </summary>
    /// <exception cref="UndefinedResultException">
    /// The polynomial is zero, or a sum needs an inverse of the leading coefficient that the ring lacks.
    /// </exception>
    public T[] PowerSums(int count, CancellationToken cancellationToken = default)
    {
        if (IsZero)
            throw new UndefinedResultException("Every element is a root of the zero polynomial.");
        return Export(Ring, NewtonSums.Of(Ring.Until(cancellationToken), Plain, Count(count)));
    }
}
