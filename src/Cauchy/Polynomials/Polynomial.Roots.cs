using Cauchy.Algorithms;

namespace Cauchy;

// Certified real and complex roots.
public sealed partial class Polynomial<T>
{
    /// <summary>
    /// The distinct real roots, ascending, with proved digits and multiplicities. Doubles count at their exact values.
    /// It takes O(n²) operations on numbers as long as the digits and the closest roots need.
    /// </summary>
    /// <param name="digits">The significant decimal digits of each root, from 1 to 10^7.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UndefinedResultException">
    /// The polynomial is zero or not finite, or the ring is not Z, Q, R or C.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The digits are out of range.</exception>
    public PolynomialRoot[] RealRoots(int digits, CancellationToken cancellationToken = default) =>
        Certify(digits, onlyReal: true, cancellationToken);

    /// <summary>
    /// Like <see cref="RealRoots"/>, all the distinct complex roots, by rounded real and then imaginary part. Their
    /// multiplicities add up to the degree.
    /// </summary>
    /// <inheritdoc cref="RealRoots"/>
    public PolynomialRoot[] ComplexRoots(int digits, CancellationToken cancellationToken = default) =>
        Certify(digits, onlyReal: false, cancellationToken);

    private PolynomialRoot[] Certify(int digits, bool onlyReal, CancellationToken token)
    {
        PolynomialRoot.CheckDigits(digits, nameof(digits));
        (Rational[] real, Rational[] imaginary) = Ring switch
        {
            { Fractions: { } fractions } => (Array.ConvertAll(Plain, fractions.ToRational), []),
            { Inexact: { } inexact } => FloatingRoots.ExactParts(inexact, Plain),
            _ => throw new UndefinedResultException(
                $"A polynomial over {Ring} has no real or complex roots. Use Roots."
            ),
        };
        var roots = new CertifiedRoots(Lifts.Rationals(Ring.Until(token)), real, imaginary);
        return PolynomialRoot.Find(roots, digits, onlyReal, token);
    }
}
