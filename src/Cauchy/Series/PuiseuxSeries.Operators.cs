using static Cauchy.Arguments;

namespace Cauchy;

// The operators. A number as an operand counts as exact.
public sealed partial class PuiseuxSeries<T>
{
    /// <summary>The negation. O(n).</summary>
    public static PuiseuxSeries<T> operator -(PuiseuxSeries<T> value) => new(NotNull(value).Grid, -value.Terms);

    /// <summary>The sum, with the lower precision. O(n).</summary>
    public static PuiseuxSeries<T> operator +(PuiseuxSeries<T> left, PuiseuxSeries<T> right) =>
        NotNull(left).Add(NotNull(right));

    /// <inheritdoc cref="operator +(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator +(PuiseuxSeries<T> left, T right) => NotNull(left).Add(right);

    /// <inheritdoc cref="operator +(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator +(PuiseuxSeries<T> left, long right) =>
        left + NotNull(left).Ring.ElementNamed(right);

    /// <inheritdoc cref="operator +(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator +(T left, PuiseuxSeries<T> right) => right + left;

    /// <inheritdoc cref="operator +(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator +(long left, PuiseuxSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) + right;

    /// <summary>The difference, with the lower precision. O(n).</summary>
    public static PuiseuxSeries<T> operator -(PuiseuxSeries<T> left, PuiseuxSeries<T> right) => left + -right;

    /// <inheritdoc cref="operator -(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator -(PuiseuxSeries<T> left, T right) =>
        NotNull(left).Add(left.Ring.Negate(right));

    /// <inheritdoc cref="operator -(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator -(PuiseuxSeries<T> left, long right) =>
        left - NotNull(left).Ring.ElementNamed(right);

    /// <inheritdoc cref="operator -(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator -(T left, PuiseuxSeries<T> right) => -right + left;

    /// <inheritdoc cref="operator -(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator -(long left, PuiseuxSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) - right;

    /// <summary>The product, as <see cref="Multiply"/> gives it.</summary>
    public static PuiseuxSeries<T> operator *(PuiseuxSeries<T> left, PuiseuxSeries<T> right) =>
        NotNull(left).Multiply(right);

    /// <summary>Each coefficient times a number. O(n).</summary>
    public static PuiseuxSeries<T> operator *(PuiseuxSeries<T> left, T right) =>
        new(NotNull(left).Grid, left.Terms * right);

    /// <inheritdoc cref="operator *(PuiseuxSeries{T}, T)"/>
    public static PuiseuxSeries<T> operator *(PuiseuxSeries<T> left, long right) =>
        left * NotNull(left).Ring.ElementNamed(right);

    /// <inheritdoc cref="operator *(PuiseuxSeries{T}, T)"/>
    public static PuiseuxSeries<T> operator *(T left, PuiseuxSeries<T> right) => right * left;

    /// <inheritdoc cref="operator *(PuiseuxSeries{T}, T)"/>
    public static PuiseuxSeries<T> operator *(long left, PuiseuxSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) * right;

    /// <summary>The quotient, as <see cref="Divide"/> gives it.</summary>
    public static PuiseuxSeries<T> operator /(PuiseuxSeries<T> left, PuiseuxSeries<T> right) =>
        NotNull(left).Divide(right);

    /// <summary>Each coefficient over a number. O(n).</summary>
    /// <exception cref="ArithmeticException">The number cannot be divided by.</exception>
    public static PuiseuxSeries<T> operator /(PuiseuxSeries<T> left, T right) =>
        new(NotNull(left).Grid, left.Terms / right);

    /// <inheritdoc cref="operator /(PuiseuxSeries{T}, T)"/>
    public static PuiseuxSeries<T> operator /(PuiseuxSeries<T> left, long right) =>
        left / NotNull(left).Ring.ElementNamed(right);

    /// <inheritdoc cref="operator /(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator /(T left, PuiseuxSeries<T> right) =>
        new(NotNull(right).Grid with { Offset = -right.Valuation }, left / right.Terms);

    /// <inheritdoc cref="operator /(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    public static PuiseuxSeries<T> operator /(long left, PuiseuxSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) / right;

    /// <summary>Whether the rings, the precisions and the known coefficients are equal.</summary>
    public static bool operator ==(PuiseuxSeries<T>? left, PuiseuxSeries<T>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether any of the rings, the precisions and the known coefficients differ.</summary>
    public static bool operator !=(PuiseuxSeries<T>? left, PuiseuxSeries<T>? right) => !(left == right);
}
