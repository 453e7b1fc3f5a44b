using Cauchy.Algorithms;
using Cauchy.Nested;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>Rings built from rings. They nest, and a product over one is a single product in the ring below.</summary>
public static class NestedRingExtensions
{
    /// <summary>
    /// The ring whose elements are polynomials over this one, so that a polynomial or a series over it has two
    /// variables. Over a field or the integers, it divides wherever the quotient is a polynomial. O(1).
    /// </summary>
    /// <param name="ring">The ring of the elements' coefficients. The new ring starts with its thread count.</param>
    /// <param name="letter">
    /// The letter in which coefficients are written and parsed; y by default, and z one level further up. Rings with
    /// different letters are different.
    /// </param>
    /// <exception cref="ArgumentException">The letter is none, or a ring further down has it.</exception>
    public static Ring<Polynomial<T>> Polynomials<T>(this Ring<T> ring, char? letter = null) =>
        new PolynomialRing<T>(NotNull(ring), Letters.ForElementsOver(ring, letter)).With(ring.Execution);

    /// <summary>
    /// The ring of the remainders of a modulus: a number field or a Galois field if that is irreducible, and series cut
    /// at a fixed precision if it is a power of x. A longer polynomial is reduced on the way in. Nothing is tested for
    /// irreducibility here. O(M(n)).
    /// </summary>
    /// <param name="modulus">The modulus. The new ring starts with the thread count of its ring.</param>
    /// <param name="letter">As for <see cref="Polynomials"/>.</param>
    /// <exception cref="ArgumentException">The modulus is constant, or the letter cannot be used.</exception>
    /// <exception cref="NotInvertibleException">The leading coefficient of the modulus is not a unit.</exception>
    public static Ring<Polynomial<T>> Residues<T>(this PolynomialModulus<T> modulus, char? letter = null)
    {
        Polynomial<T> polynomial = NotNull(modulus).Polynomial;
        if (polynomial.Degree < 1)
            throw new ArgumentException("A ring of residues needs a modulus of degree 1 or more.", nameof(modulus));
        Ring<T> ring = polynomial.Ring;
        T lead = polynomial.LeadingCoefficient;
        if (!ring.TryInvert(lead, out _))
            throw ring.NotAUnit(lead);

        // In floating point, the lead over itself need not be 1.
        Polynomial<T> lower = polynomial.Truncate(polynomial.Degree) / lead;
        Polynomial<T> monic = lower + polynomial.With(Poly.Monomial(ring, polynomial.Degree));
        return new QuotientRing<T>(monic, Letters.ForElementsOver(ring, letter)).With(ring.Execution);
    }
}
