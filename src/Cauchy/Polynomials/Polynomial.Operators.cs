using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

// The operators. An element or an integer stands for a constant polynomial.
public sealed partial class Polynomial<T>
{
    /// <summary>The negation. O(n).</summary>
    public static Polynomial<T> operator -(Polynomial<T> value) =>
        NotNull(value).With(Poly.Negate(value.Ring, value.Coefficients));

    /// <summary>The sum. O(n).</summary>
    public static Polynomial<T> operator +(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).With(Poly.Add(left.Ring, left.Coefficients, left.Of(right)));

    /// <summary>The difference. O(n).</summary>
    public static Polynomial<T> operator -(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).With(Poly.Subtract(left.Ring, left.Coefficients, left.Of(right)));

    /// <summary>The product. O(M(n)).</summary>
    public static Polynomial<T> operator *(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).With(Poly.Multiply(left.Ring, left.Coefficients, left.Of(right)));

    /// <summary>
    /// The quotient of <see cref="DivRem"/>, without the remainder. For 1/(1 − x) as a series, use
    /// <see cref="ToSeries"/> first.
    /// </summary>
    public static Polynomial<T> operator /(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).With(LongDivision.Quotient(left.Ring, left.Coefficients, left.Of(right)));

    /// <summary>The remainder of <see cref="DivRem"/>.</summary>
    public static Polynomial<T> operator %(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).DivRem(right).Remainder;

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(Polynomial<T> left, T right) => NotNull(left) + left.Constant(right);

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(Polynomial<T> left, long right) =>
        NotNull(left) + left.Ring.FromInteger(right);

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(T left, Polynomial<T> right) => NotNull(right).Constant(left) + right;

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(long left, Polynomial<T> right) =>
        NotNull(right).Ring.FromInteger(left) + right;

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(Polynomial<T> left, T right) => NotNull(left) - left.Constant(right);

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(Polynomial<T> left, long right) =>
        NotNull(left) - left.Ring.FromInteger(right);

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(T left, Polynomial<T> right) => NotNull(right).Constant(left) - right;

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(long left, Polynomial<T> right) =>
        NotNull(right).Ring.FromInteger(left) - right;

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(Polynomial<T> left, T right) =>
        NotNull(left).With(Poly.Scale(left.Ring, left.Coefficients, left.Ring.Reduce(right)));

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(Polynomial<T> left, long right) =>
        NotNull(left) * left.Ring.FromInteger(right);

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(T left, Polynomial<T> right) => right * left;

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(long left, Polynomial<T> right) =>
        NotNull(right).Ring.FromInteger(left) * right;

    /// <inheritdoc cref="operator /(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator /(Polynomial<T> left, T right) =>
        NotNull(left).With(Poly.Divide(left.Ring, left.Coefficients, left.Ring.Reduce(right)));

    /// <inheritdoc cref="operator /(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator /(Polynomial<T> left, long right) =>
        NotNull(left) / left.Ring.FromInteger(right);

    /// <summary>Whether the rings and the coefficients are equal.</summary>
    public static bool operator ==(Polynomial<T>? left, Polynomial<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether any of the rings and the coefficients differ.</summary>
    public static bool operator !=(Polynomial<T>? left, Polynomial<T>? right) => !(left == right);

    private Polynomial<T> Constant(T value) => Ring.Polynomial([value]);
}
