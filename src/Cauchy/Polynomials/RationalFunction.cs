using Cauchy.Algorithms;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable quotient of polynomials in lowest terms, over a field or the integers; <see cref="Polynomial{T}.Over"/>
/// makes one. Each operation costs a few gcds, O(M(n) log n), unless it says otherwise.
/// </summary>
public sealed partial class RationalFunction<T> : IEquatable<RationalFunction<T>>
{
    /// <summary>Takes polynomials without a common factor, and moves the denominator's unit to the numerator.</summary>
    private RationalFunction(Polynomial<T> numerator, Polynomial<T> denominator)
    {
        Ring<T> ring = denominator.Ring;
        T unit = denominator.LeadingCoefficient;
        if (!ring.IsField)
            unit = ring.Divide(unit, ring.Methods().Gcd([unit], [])[0]);
        bool isNormal = ring.AreEqual(unit, ring.One);
        Numerator = isNormal ? numerator : numerator / unit;
        Denominator = isNormal ? denominator : denominator / unit;
    }

    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring => Denominator.Ring;

    /// <summary>The numerator, which has no factor in common with the denominator.</summary>
    public Polynomial<T> Numerator { get; }

    /// <summary>The denominator. It is monic, or over the integers has a positive leading coefficient.</summary>
    public Polynomial<T> Denominator { get; }

    /// <summary>Whether this is zero.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>The sum.</summary>
    public RationalFunction<T> Add(RationalFunction<T> other, CancellationToken cancellationToken = default)
    {
        CancellationToken token = cancellationToken;
        (Polynomial<T> own, Polynomial<T> others) = Cancel(Denominator, NotNull(other).Denominator, token);
        Polynomial<T> sum = Numerator.Multiply(others, token) + other.Numerator.Multiply(own, token);

        // Only what the denominators share can cancel.
        (sum, Polynomial<T> shared) = Cancel(sum, Denominator.DivRem(own, token).Quotient, token);
        return new(sum, shared.Multiply(own, token).Multiply(others, token));
    }

    /// <summary>The product.</summary>
    public RationalFunction<T> Multiply(RationalFunction<T> other, CancellationToken cancellationToken = default)
    {
        (Polynomial<T> a, Polynomial<T> d) = Cancel(Numerator, NotNull(other).Denominator, cancellationToken);
        (Polynomial<T> c, Polynomial<T> b) = Cancel(other.Numerator, Denominator, cancellationToken);
        return new(a.Multiply(c, cancellationToken), b.Multiply(d, cancellationToken));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public RationalFunction<T> Divide(RationalFunction<T> divisor, CancellationToken cancellationToken = default) =>
        Multiply(NotNull(divisor).Reciprocal(), cancellationToken);

    /// <summary>Any integer power, with 0^0 = 1. O(M(N)) for a result of degree N.</summary>
    /// <exception cref="DivideByZeroException">This is zero and the exponent is negative.</exception>
    public RationalFunction<T> Pow(BigInteger exponent, CancellationToken cancellationToken = default) =>
        exponent.Sign < 0
            ? Reciprocal().Pow(-exponent, cancellationToken)
            : new(Numerator.Pow(exponent, cancellationToken), Denominator.Pow(exponent, cancellationToken));

    /// <summary>The derivative.</summary>
    public RationalFunction<T> Derivative(CancellationToken cancellationToken = default)
    {
        CancellationToken token = cancellationToken;
        (Polynomial<T> slope, Polynomial<T> rest) = Cancel(Denominator.Derivative(token), Denominator, token);
        Polynomial<T> top = Numerator.Derivative(token).Multiply(rest, token) - Numerator.Multiply(slope, token);
        return Of(top, Denominator.Multiply(rest, token), token);
    }

    /// <summary>f(inner). O(M(N) log N) for a result of degree N.</summary>
    /// <exception cref="DivideByZeroException">The inner function is a constant at which this has a pole.</exception>
    public RationalFunction<T> Compose(RationalFunction<T> inner, CancellationToken cancellationToken = default)
    {
        RequireSame(Ring, NotNull(inner).Ring);
        int length = Math.Max(Numerator.Degree, Denominator.Degree) + 1;
        Limits.CheckLength((length - 1L) * Math.Max(inner.Numerator.Degree, inner.Denominator.Degree) + 1);
        Ring<T> ring = Ring.Until(cancellationToken);
        var substitution = new FractionSubstitution<T>(ring, inner.Numerator.Plain, inner.Denominator.Plain);
        return Of(Substitute(Numerator), Substitute(Denominator), cancellationToken);

        Polynomial<T> Substitute(Polynomial<T> f) => f.With(substitution.Into(Poly.Padded(ring, f.Plain, length)));
    }

    /// <summary>The value at a point. O(n).</summary>
    /// <exception cref="DivideByZeroException">The point is a pole.</exception>
    /// <exception cref="NotInvertibleException">Over the integers, the value is not whole.</exception>
    public T Evaluate(T point, CancellationToken cancellationToken = default)
    {
        T bottom = Denominator.Evaluate(point, cancellationToken);
        return Ring.IsZero(bottom)
            ? throw new DivideByZeroException($"This has a pole at {Ring.Show(Ring.Reduce(point))}.")
            : Ring.Divide(Numerator.Evaluate(point, cancellationToken), bottom);
    }

    /// <inheritdoc cref="Evaluate(T, CancellationToken)"/>
    public T Evaluate(long point, CancellationToken cancellationToken = default) =>
        Evaluate(Ring.ElementNamed(point), cancellationToken);

    /// <summary>The expansion at 0, up to O(x^<paramref name="precision"/>). O(M(precision)).</summary>
    /// <exception cref="UndefinedResultException">
    /// There is a pole at 0, or over the integers, a coefficient is not whole.
    /// </exception>
    public PowerSeries<T> ToSeries(int precision, CancellationToken cancellationToken = default)
    {
        RequireNoPoleAtZero();
        return Count(precision) == 0
            ? Numerator.ToSeries(0)
            : Numerator.ToSeries(precision).Divide(Denominator.ToSeries(precision), cancellationToken);
    }

    /// <summary>The coefficients of the expansion at 0 as a recurrence, which gives the far ones. O(M(n)).</summary>
    /// <inheritdoc cref="ToSeries" path="/exception"/>
    public LinearRecurrence<T> ToRecurrence(CancellationToken cancellationToken = default)
    {
        int order = Math.Max(Denominator.Degree, Numerator.Degree + 1);
        T[] initial = ToSeries(order, cancellationToken).ToArray();
        Polynomial<T> feedback = Denominator / Ring.Negate(Denominator[0]);
        return Ring.Recurrence<T>(feedback.ToSeries(order + 1).ToArray().AsSpan(1), initial, cancellationToken);
    }

    /// <summary>A polynomial plus fractions over powers of irreducible factors. It costs a factoring.</summary>
    /// <exception cref="UndefinedResultException">
    /// The ring cannot factor, or over the integers, a coefficient is not whole.
    /// </exception>
    public PartialFractions<T> ToPartialFractions(CancellationToken cancellationToken = default) =>
        PartialFractions<T>.Of(this, cancellationToken);

    /// <summary>A formula for the coefficient of x^n, over Z or Q. It costs a factoring.</summary>
    /// <exception cref="UndefinedResultException">There is a pole at 0, or the ring is neither.</exception>
    public ClosedForm ToClosedForm(CancellationToken cancellationToken = default)
    {
        RequireNoPoleAtZero();
        return Ring.Fractions is null
            ? throw new UndefinedResultException($"A closed form needs the integers or the rationals, not {Ring}.")
            : new ClosedForm(OverRationals(), cancellationToken);
    }

    /// <summary>
    /// The same function over another ring, in lowest terms there. Numerator and denominator move as by
    /// <see cref="Polynomial{T}.ToRing"/>, once they are cleared of fractions: 1/(1 + 7x) is 1 modulo 7.
    /// </summary>
    /// <exception cref="ArithmeticException">
    /// There is no such map, the denominator becomes zero, or the ring has no lowest terms, as R has none.
    /// </exception>
    public RationalFunction<TOther> ToRing<TOther>(Ring<TOther> ring, CancellationToken cancellationToken = default)
    {
        T scale = Ring.One;
        if (Ring.Fractions is { } fractions)
        {
            Rational[] coefficients = [.. Numerator.Plain.Concat(Denominator.Plain).Select(fractions.ToRational)];
            CommonDenominator.Clear(coefficients, out BigInteger common, cancellationToken);
            scale = Ring.FromInteger(common);
        }

        Polynomial<TOther> top = (Numerator * scale).ToRing(ring, cancellationToken);
        Polynomial<TOther> bottom = (Denominator * scale).ToRing(ring, cancellationToken);
        return bottom.IsZero
            ? throw new UndefinedResultException($"The denominator is zero in {ring}.")
            : RationalFunction<TOther>.Of(top, bottom, cancellationToken);
    }

    /// <summary>Whether the rings and the functions are equal. O(n).</summary>
    public bool Equals(RationalFunction<T>? other) =>
        other is not null && Numerator == other.Numerator && Denominator == other.Denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RationalFunction<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    internal static RationalFunction<T> Of(Polynomial<T> numerator, Polynomial<T> denominator, CancellationToken token)
    {
        Ring<T> ring = numerator.Ring;
        RequireSame(ring, NotNull(denominator).Ring);
        if (!ring.IsField && (!ring.DividesExactly || ring.Rounds))
        {
            throw new UndefinedResultException(
                $"Lowest terms need the integers, the rationals or a finite field, and the ring is {ring}."
            );
        }

        if (denominator.IsZero)
            throw new DivideByZeroException("Division by zero.");
        (numerator, denominator) = Cancel(numerator, denominator, token);
        return new(numerator, denominator);
    }

    /// <summary>The same function, for a ring within the rationals.</summary>
    internal RationalFunction<Rational> OverRationals()
    {
        return new(Lift(Numerator), Lift(Denominator));

        Polynomial<Rational> Lift(Polynomial<T> f) =>
            new(Lifts.Rationals(Ring), Array.ConvertAll(f.Plain, Ring.Fractions!.ToRational));
    }

    private static (Polynomial<T>, Polynomial<T>) Cancel(Polynomial<T> a, Polynomial<T> b, CancellationToken token)
    {
        RequireSame(a.Ring, b.Ring);
        if (b.Degree == 0 && b.Ring.AreEqual(b[0], b.Ring.One))
            return (a, b);
        Polynomial<T> common = a.Gcd(b, token);
        return (a.DivRem(common, token).Quotient, b.DivRem(common, token).Quotient);
    }

    private RationalFunction<T> Reciprocal() =>
        IsZero ? throw new DivideByZeroException("Division by zero.") : new(Denominator, Numerator);

    private void RequireNoPoleAtZero()
    {
        if (Ring.IsZero(Denominator[0]))
            throw new UndefinedResultException("This has a pole at 0, so it is not a power series.");
    }
}
