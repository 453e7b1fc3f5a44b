using Cauchy.Algorithms;

namespace Cauchy;

// Roots and factors.
public sealed partial class Polynomial<T>
{
    /// <summary>
    /// The distinct roots in the ring, ascending, in O(M(n) log n log p) modulo a prime p. Over the complex numbers
    /// they are all the roots with their multiplicity, by real and then imaginary part, in O(n²).
    /// </summary>
    /// <remarks>
    /// In floating point, these are the roots of <see cref="RealRoots"/> or <see cref="ComplexRoots"/>, correctly
    /// rounded, so two distinct ones may be the same double. Only over the reals, and unless all coefficients are
    /// integers or short binary fractions, a cluster that is a multiple root to within a few ulps counts as one.
    /// </remarks>
    /// <exception cref="UndefinedResultException">
    /// The polynomial is zero or not finite, a root does not fit in a double, or the ring is that of a user's type.
    /// </exception>
    /// <exception cref="ArgumentException">
    /// A composite modulus cannot be factored quickly, or there are more than 2^22 roots.
    /// </exception>
    public T[] Roots(CancellationToken cancellationToken = default) =>
        Ring.Until(cancellationToken).Methods().Roots(Plain);

    /// <summary>
    /// The irreducible factors over a finite field, the integers, the rationals or a number field, also in two
    /// variables. About O(n²) modulo a prime. Over the integers and the rationals it takes polynomial time, and each
    /// factor is proved irreducible.
    /// </summary>
    /// <exception cref="UndefinedResultException">The polynomial is zero, or the ring is none of these.</exception>
    public Factorization<T> Factor(CancellationToken cancellationToken = default) =>
        Factor(completely: true, cancellationToken);

    /// <summary>
    /// Like <see cref="Factor(CancellationToken)"/>, with one square-free factor for each multiplicity. O(M(n) log n).
    /// </summary>
    public Factorization<T> FactorSquareFree(CancellationToken cancellationToken = default) =>
        Factor(completely: false, cancellationToken);

    /// <summary>
    /// Whether the polynomial is not constant and has no proper factor. It needs and costs at most what
    /// <see cref="Factor(CancellationToken)"/> does.
    /// </summary>
    public bool IsIrreducible(CancellationToken cancellationToken = default) =>
        Ring.Until(cancellationToken).Methods().IsIrreducible(Plain);

    private Factorization<T> Factor(bool completely, CancellationToken token)
    {
        (T unit, List<Factor<T>> factors) = Ring.Until(token).Methods().Factorize(Plain, completely);
        return new(With([unit]), factors.ConvertAll(factor => (With(factor.Part), factor.Multiplicity)).AsReadOnly());
    }
}
