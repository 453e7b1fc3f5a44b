using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

// The operators.
public sealed partial class PowerSeries<T>
{
    /// <summary>The negation. O(n).</summary>
    public static PowerSeries<T> operator -(PowerSeries<T> value) =>
        NotNull(value).packed?.Negate(value.Ring) is { } negation
            ? new(value.Ring, negation, value.offset, value.Precision)
            : new(value.Ring, Poly.Negate(value.Ring, value.Terms), value.offset, value.Precision);

    /// <summary>The sum, with the lower precision. O(n).</summary>
    public static PowerSeries<T> operator +(PowerSeries<T> left, PowerSeries<T> right) =>
        NotNull(left).Add(right, subtract: false);

    /// <summary>The difference, with the lower precision. O(n).</summary>
    public static PowerSeries<T> operator -(PowerSeries<T> left, PowerSeries<T> right) =>
        NotNull(left).Add(right, subtract: true);

    /// <summary>The product, as <see cref="Multiply"/> gives it.</summary>
    public static PowerSeries<T> operator *(PowerSeries<T> left, PowerSeries<T> right) => NotNull(left).Multiply(right);

    /// <summary>The quotient, as <see cref="Divide"/> gives it.</summary>
    public static PowerSeries<T> operator /(PowerSeries<T> left, PowerSeries<T> right) => NotNull(left).Divide(right);

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator +(PowerSeries<T> left, Polynomial<T> right) =>
        NotNull(left) + left.Exactly(right);

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator +(Polynomial<T> left, PowerSeries<T> right) =>
        NotNull(right).Exactly(left) + right;

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator -(PowerSeries<T> left, Polynomial<T> right) =>
        NotNull(left) - left.Exactly(right);

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator -(Polynomial<T> left, PowerSeries<T> right) =>
        NotNull(right).Exactly(left) - right;

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator *(PowerSeries<T> left, Polynomial<T> right) =>
        NotNull(right).IsZero ? NotNull(left).Exactly(right) : NotNull(left) * left.Exactly(right);

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator *(Polynomial<T> left, PowerSeries<T> right) => right * left;

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator /(PowerSeries<T> left, Polynomial<T> right) =>
        NotNull(left) / left.Exactly(right);

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator /(Polynomial<T> left, PowerSeries<T> right) =>
        NotNull(right).Exactly(left) / right;

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator +(PowerSeries<T> left, T right) => NotNull(left) + left.Constant(right);

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator +(PowerSeries<T> left, long right) =>
        NotNull(left) + left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator +(T left, PowerSeries<T> right) => NotNull(right).Constant(left) + right;

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator +(long left, PowerSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) + right;

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator -(PowerSeries<T> left, T right) => NotNull(left) - left.Constant(right);

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator -(PowerSeries<T> left, long right) =>
        NotNull(left) - left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator -(T left, PowerSeries<T> right) => NotNull(right).Constant(left) - right;

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator -(long left, PowerSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) - right;

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator *(PowerSeries<T> left, T right) =>
        NotNull(left) * left.Ring.Polynomial([right]);

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator *(PowerSeries<T> left, long right) =>
        NotNull(left) * left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator *(T left, PowerSeries<T> right) => right * left;

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator *(long left, PowerSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) * right;

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator /(PowerSeries<T> left, T right) => NotNull(left) / left.Constant(right);

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator /(PowerSeries<T> left, long right) =>
        NotNull(left) / left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator /(T left, PowerSeries<T> right) => NotNull(right).Constant(left) / right;

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    public static PowerSeries<T> operator /(long left, PowerSeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) / right;

    /// <summary>Whether the rings, the precisions and the known coefficients are equal.</summary>
    public static bool operator ==(PowerSeries<T>? left, PowerSeries<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether any of the rings, the precisions and the known coefficients differ.</summary>
    public static bool operator !=(PowerSeries<T>? left, PowerSeries<T>? right) => !(left == right);
}
