using System.Diagnostics.CodeAnalysis;
using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy;

// Division with remainder, and what follows from it.
public sealed partial class Polynomial<T>
{
    /// <summary>The q and r with f = q·divisor + r, where r has a lower degree than the divisor. O(M(n)).</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    /// <exception cref="NotInvertibleException">
    /// The divisor's leading coefficient is not a unit, and over the integers, the quotient needs fractions.
    /// </exception>
    public (Polynomial<T> Quotient, Polynomial<T> Remainder) DivRem(
        Polynomial<T> divisor,
        CancellationToken cancellationToken = default
    )
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        if (IsPackedWith(divisor, out Packed<T>? operand) && ring.Methods().DivRem(packed, operand) is { } parts)
            return (With(parts.Quotient), With(parts.Remainder));
        (T[] quotient, T[] remainder) = LongDivision.DivRem(ring, Plain, divisor.Plain);
        return (With(quotient), With(remainder));
    }

    /// <summary>Gives the exact quotient, or returns false if the division leaves a remainder. O(M(n)).</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    /// <exception cref="NotInvertibleException">
    /// Modulo a composite number, the divisor's leading coefficient is not a unit.
    /// </exception>
    public bool TryDivide(
        Polynomial<T> divisor,
        [NotNullWhen(true)] out Polynomial<T>? quotient,
        CancellationToken cancellationToken = default
    )
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        if (
            IsPackedWith(divisor, out Packed<T>? operand)
            && ring.Methods().Divides(packed, operand, out Packed<T>? found).HasValue
        )
        {
            quotient = found is null ? null : With(found);
        }
        else
        {
            quotient = LongDivision.ExactQuotient(ring, Plain, divisor.Plain) is { } exact ? With(exact) : null;
        }
        return quotient is not null;
    }

    /// <summary>
    /// <see cref="DivRem"/> after multiplying by the divisor's leading coefficient to the power deg f − deg divisor +
    /// 1, which makes the division possible over the integers. O(M(n)).
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public (Polynomial<T> Quotient, Polynomial<T> Remainder) PseudoDivRem(
        Polynomial<T> divisor,
        CancellationToken cancellationToken = default
    )
    {
        (T[] quotient, T[] remainder) = Ring.Until(cancellationToken).Methods().PseudoDivRem(Plain, Of(divisor));
        return (With(quotient), With(remainder));
    }

    /// <summary>
    /// The greatest common divisor: monic over a field, and over the integers with the content and a positive leading
    /// coefficient. O(M(n) log n).
    /// </summary>
    /// <exception cref="UndefinedResultException">
    /// The ring is floating point, or Euclid's algorithm meets a coefficient that is not a unit.
    /// </exception>
    public Polynomial<T> Gcd(Polynomial<T> other, CancellationToken cancellationToken = default)
    {
        Methods<T> methods = Ring.Until(cancellationToken).Methods();
        return IsPackedWith(other, out Packed<T>? operand) && methods.Gcd(packed, operand) is { } gcd
            ? With(gcd)
            : With(methods.Gcd(Plain, other.Plain));
    }

    /// <summary><see cref="Gcd"/>, and the S and T of least degree with S·f + T·other = Gcd. O(M(n) log n).</summary>
    /// <exception cref="UndefinedResultException">
    /// As for <see cref="Gcd"/>; or over the integers, S and T need fractions.
    /// </exception>
    public (Polynomial<T> Gcd, Polynomial<T> S, Polynomial<T> T) ExtendedGcd(
        Polynomial<T> other,
        CancellationToken cancellationToken = default
    )
    {
        (T[] gcd, T[] s, T[] t) = Ring.Until(cancellationToken).Methods().ExtendedGcd(Plain, Of(other));
        return (With(gcd), With(s), With(t));
    }

    /// <summary>
    /// The matrix that takes (f, other) halfway through Euclid's algorithm: A·f + B·other is the last remainder of a
    /// degree of at least deg f/2, and C·f + D·other is the next. O(M(n) log n).
    /// </summary>
    /// <exception cref="ArgumentException">The other polynomial's degree is not below this one's.</exception>
    /// <exception cref="UndefinedResultException">
    /// As for <see cref="Gcd"/>; or over the integers, a quotient needs fractions.
    /// </exception>
    public (Polynomial<T> A, Polynomial<T> B, Polynomial<T> C, Polynomial<T> D) HalfGcd(
        Polynomial<T> other,
        CancellationToken cancellationToken = default
    )
    {
        if (Same(other).Length >= Length)
        {
            throw new ArgumentException(
                "The half-GCD needs a second polynomial of lower degree than the first.",
                nameof(other)
            );
        }

        Matrix<T> matrix = Ring.Until(cancellationToken).Methods().HalfGcd(Plain, other.Plain);
        return (With(matrix.A), With(matrix.B), With(matrix.C), With(matrix.D));
    }

    /// <summary>The g of lower degree than the modulus with f·g ≡ 1. O(M(n) log n).</summary>
    /// <exception cref="ArithmeticException">
    /// There is none, the modulus is zero or its leading coefficient is not a unit, or the ring is floating point.
    /// </exception>
    public Polynomial<T> InverseMod(Polynomial<T> modulus, CancellationToken cancellationToken = default) =>
        TryInverseMod(modulus, out Polynomial<T>? inverse, cancellationToken)
            ? inverse
            : throw new NotInvertibleException(
                $"The polynomial has no inverse modulo the other over {Ring}: they are not coprime there."
            );

    /// <summary>Like <see cref="InverseMod"/>, but returns false if the two are not coprime.</summary>
    public bool TryInverseMod(
        Polynomial<T> modulus,
        [NotNullWhen(true)] out Polynomial<T>? inverse,
        CancellationToken cancellationToken = default
    )
    {
        Methods<T> methods = Ring.Until(cancellationToken).Methods();
        if (IsPackedWith(modulus, out Packed<T>? operand) && methods.InverseMod(packed, operand) is { } direct)
            inverse = With(direct);
        else
            inverse = methods.InverseMod(Plain, modulus.Plain) is { } found ? With(found) : null;
        return inverse is not null;
    }

    /// <summary>f to any integer power, modulo a polynomial. O(M(n) log exponent).</summary>
    /// <exception cref="ArithmeticException">
    /// Division by the modulus is not possible, or the exponent is negative and f has no inverse.
    /// </exception>
    public Polynomial<T> PowMod(
        BigInteger exponent,
        Polynomial<T> modulus,
        CancellationToken cancellationToken = default
    ) => With(Of(modulus)).ToModulus(cancellationToken).Pow(this, exponent, cancellationToken);

    /// <summary>Prepares this polynomial as the modulus of many operations. O(M(n)).</summary>
    /// <exception cref="ArithmeticException">It is zero, or its leading coefficient is not a unit.</exception>
    public PolynomialModulus<T> ToModulus(CancellationToken cancellationToken = default) =>
        new(this, cancellationToken);

    /// <summary>
    /// The Sylvester determinant: lc(f)^deg other times the product of other's values at the roots of f. It is zero if
    /// either is zero. O(M(n) log n), and O(n³) in floating point.
    /// </summary>
    public T Resultant(Polynomial<T> other, CancellationToken cancellationToken = default)
    {
        Methods<T> methods = Ring.Until(cancellationToken).Methods();
        return IsPackedWith(other, out Packed<T>? operand) && methods.TryResultant(packed, operand, out T? resultant)
            ? resultant
            : methods.Resultant(Plain, other.Plain);
    }

    /// <summary>
    /// (−1)^(d(d−1)/2)·Res(f, f′)/lc(f), for the degree d; b² − 4ac for a quadratic. Costs one <see cref="Resultant"/>.
    /// </summary>
    /// <exception cref="UndefinedResultException">The polynomial is constant.</exception>
    public T Discriminant(CancellationToken cancellationToken = default) =>
        Degree < 1
            ? throw new UndefinedResultException("A constant has no discriminant.")
            : Ring.Until(cancellationToken).Methods().Discriminant(Plain);
}
