using Cauchy.Lazy;
using static Cauchy.Arguments;

namespace Cauchy;

// The operators. A polynomial, an element or an integer can stand for a series.
public sealed partial class LazySeries<T>
{
    /// <summary>The polynomial as a series.</summary>
    public static implicit operator LazySeries<T>(Polynomial<T> polynomial) => polynomial.ToLazySeries();

    /// <summary>The negation. O(n).</summary>
    public static LazySeries<T> operator -(LazySeries<T> value) => value * -1;

    /// <summary>The sum. O(n).</summary>
    public static LazySeries<T> operator +(LazySeries<T> left, LazySeries<T> right) =>
        NotNull(left).With(new Sum<T>(left.node, left.Of(right), subtract: false));

    /// <summary>The difference. O(n).</summary>
    public static LazySeries<T> operator -(LazySeries<T> left, LazySeries<T> right) =>
        NotNull(left).With(new Sum<T>(left.node, left.Of(right), subtract: true));

    /// <summary>The product. O(M(n) log n), or O(n) for each term of a short polynomial.</summary>
    public static LazySeries<T> operator *(LazySeries<T> left, LazySeries<T> right) =>
        NotNull(left).With(Products.Of(left.node, left.Of(right)));

    /// <summary>
    /// The quotient, at the cost of one product. A common power of x cancels; the divisor must be a polynomial or have
    /// a nonzero term among its first 1024.
    /// </summary>
    public static LazySeries<T> operator /(LazySeries<T> left, LazySeries<T> right) =>
        NotNull(left).With(new Quotient<T>(left.node, left.Of(right)));

    /// <inheritdoc cref="operator +(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator +(LazySeries<T> left, T right) => NotNull(left) + left.Constant(right);

    /// <inheritdoc cref="operator +(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator +(LazySeries<T> left, long right) =>
        NotNull(left) + left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator +(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator +(T left, LazySeries<T> right) => NotNull(right).Constant(left) + right;

    /// <inheritdoc cref="operator +(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator +(long left, LazySeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) + right;

    /// <inheritdoc cref="operator -(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator -(LazySeries<T> left, T right) => NotNull(left) - left.Constant(right);

    /// <inheritdoc cref="operator -(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator -(LazySeries<T> left, long right) =>
        NotNull(left) - left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator -(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator -(T left, LazySeries<T> right) => NotNull(right).Constant(left) - right;

    /// <inheritdoc cref="operator -(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator -(long left, LazySeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) - right;

    /// <inheritdoc cref="operator *(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator *(LazySeries<T> left, T right) => NotNull(left) * left.Constant(right);

    /// <inheritdoc cref="operator *(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator *(LazySeries<T> left, long right) =>
        NotNull(left) * left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator *(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator *(T left, LazySeries<T> right) => NotNull(right).Constant(left) * right;

    /// <inheritdoc cref="operator *(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator *(long left, LazySeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) * right;

    /// <inheritdoc cref="operator /(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator /(LazySeries<T> left, T right) => NotNull(left) / left.Constant(right);

    /// <inheritdoc cref="operator /(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator /(LazySeries<T> left, long right) =>
        NotNull(left) / left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator /(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator /(T left, LazySeries<T> right) => NotNull(right).Constant(left) / right;

    /// <inheritdoc cref="operator /(LazySeries{T}, LazySeries{T})"/>
    public static LazySeries<T> operator /(long left, LazySeries<T> right) =>
        NotNull(right).Ring.ElementNamed(left) / right;

    private LazySeries<T> Constant(T value) => Ring.Polynomial([value]);
}
