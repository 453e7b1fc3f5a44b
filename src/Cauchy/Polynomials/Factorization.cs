namespace Cauchy;

/// <summary>A polynomial as a constant times powers of its factors.</summary>
public sealed partial class Factorization<T>
{
    private readonly Polynomial<T> constant;

    internal Factorization(Polynomial<T> constant, IReadOnlyList<(Polynomial<T>, int)> factors)
    {
        this.constant = constant;
        Factors = factors;
    }

    /// <summary>The leading coefficient; over the integers, the content with the leading coefficient's sign.</summary>
    public T Unit => constant[0];

    /// <summary>
    /// The factors by degree, and then by their coefficients from the constant term up. They are monic; over the
    /// integers, primitive with a positive leading coefficient.
    /// </summary>
    public IReadOnlyList<(Polynomial<T> Polynomial, int Multiplicity)> Factors { get; }
}
