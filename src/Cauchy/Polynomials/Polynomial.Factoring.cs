using Cauchy.Algorithms;

namespace Cauchy;

// Roots and factors.
public sealed partial class Polynomial<T>
{
    /// <summary>
    /// The distinct roots in the ring, ascending, in O(M(n) log n log p) modulo a prime p. Over the complex numbers they are all
    /// the roots with their multiplicity, by real and then imaginary part, in O(n²).
    /// </summary>
    /// <exception cref="UndefinedResultException">The polynomial is zero, or the ring is that of a user's type.</exception>
    /// <exception cref="ArgumentException">A composite modulus cannot be factored quickly, or there are more than 2^22 roots.</exception>
    public T[] Roots(CancellationToken cancellationToken = default) => Factoring.Roots(Ring.Until(cancellationToken), Coefficients);

    /// <summary>The irreducible factors, modulo a prime or over the integers or the rationals. About O(n²) modulo a prime.</summary>
    /// <exception cref="UndefinedResultException">The polynomial is zero, or the ring is none of these.</exception>
    /// <exception cref="ArgumentException">Over the integers or the rationals, the search would take more than 2^22 trials.</exception>
    public Factorization<T> Factor(CancellationToken cancellationToken = default) => Factor(completely: true, cancellationToken);

    /// <summary>Like <see cref="Factor(CancellationToken)"/>, with one square-free factor for each multiplicity. O(M(n) log n).</summary>
    public Factorization<T> FactorSquareFree(CancellationToken cancellationToken = default) => Factor(completely: false, cancellationToken);

    /// <summary>Whether the polynomial is not constant and has no proper factor. It needs and costs at most what <see cref="Factor(CancellationToken)"/> does.</summary>
    public bool IsIrreducible(CancellationToken cancellationToken = default) => Factoring.IsIrreducible(Ring.Until(cancellationToken), Coefficients);

    private Factorization<T> Factor(bool completely, CancellationToken token)
    {
        (T unit, List<(T[] Part, int Multiplicity)> factors) = Factoring.Factor(Ring.Until(token), Coefficients, completely);
        return new(With([unit]), factors.ConvertAll(factor => (With(factor.Part), factor.Multiplicity)).AsReadOnly());
    }
}

/// <summary>A polynomial as a constant times powers of its factors.</summary>
public sealed partial class Factorization<T>
{
    private readonly Polynomial<T> constant;

    internal Factorization(Polynomial<T> constant, IReadOnlyList<(Polynomial<T>, int)> factors) => (this.constant, Factors) = (constant, factors);

    /// <summary>The leading coefficient; over the integers, the content with the leading coefficient's sign.</summary>
    public T Unit => constant[0];

    /// <summary>
    /// The factors by degree, and then by their coefficients from the constant term up. They are monic; over the integers,
    /// primitive with a positive leading coefficient.
    /// </summary>
    public IReadOnlyList<(Polynomial<T> Polynomial, int Multiplicity)> Factors { get; }
}
