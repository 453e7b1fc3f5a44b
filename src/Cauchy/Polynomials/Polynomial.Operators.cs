using Cauchy.Algorithms;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

// The operators. An element or an integer stands for a constant polynomial.
public sealed partial class Polynomial<T>
{
    /// <summary>The negation. O(n).</summary>
    public static Polynomial<T> operator -(Polynomial<T> value) =>
        NotNull(value).packed?.Negate(value.Ring) is { } negation
            ? value.With(negation)
            : value.With(Poly.Negate(value.Ring, value.Plain));

    /// <summary>The sum. O(n).</summary>
    public static Polynomial<T> operator +(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).PackedSum(right, subtract: false) ?? left.With(Poly.Add(left.Ring, left.Plain, right.Plain));

    /// <summary>The difference. O(n).</summary>
    public static Polynomial<T> operator -(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).PackedSum(right, subtract: true) ?? left.With(Poly.Subtract(left.Ring, left.Plain, right.Plain));

    /// <summary>The product. O(M(n)).</summary>
    public static Polynomial<T> operator *(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).Times(left.Ring, left.Same(right));

    /// <summary>
    /// The quotient of <see cref="DivRem"/>, without the remainder. For 1/(1 − x) as a series, use
    /// <see cref="ToSeries"/> first.
    /// </summary>
    public static Polynomial<T> operator /(Polynomial<T> left, Polynomial<T> right)
    {
        Methods<T> methods = NotNull(left).Ring.Methods();
        return left.IsPackedWith(right, out Packed<T>? divisor) && methods.DivRem(left.packed, divisor) is { } parts
            ? left.With(parts.Quotient)
            : left.With(LongDivision.Quotient(left.Ring, left.Plain, right.Plain));
    }

    /// <summary>The remainder of <see cref="DivRem"/>.</summary>
    public static Polynomial<T> operator %(Polynomial<T> left, Polynomial<T> right) =>
        NotNull(left).DivRem(right).Remainder;

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(Polynomial<T> left, T right) => NotNull(left) + left.Constant(right);

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(Polynomial<T> left, long right) =>
        NotNull(left) + left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(T left, Polynomial<T> right) => NotNull(right).Constant(left) + right;

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator +(long left, Polynomial<T> right) =>
        NotNull(right).Ring.ElementNamed(left) + right;

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(Polynomial<T> left, T right) => NotNull(left) - left.Constant(right);

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(Polynomial<T> left, long right) =>
        NotNull(left) - left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(T left, Polynomial<T> right) => NotNull(right).Constant(left) - right;

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator -(long left, Polynomial<T> right) =>
        NotNull(right).Ring.ElementNamed(left) - right;

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(Polynomial<T> left, T right) =>
        NotNull(left).packed?.Scale(left.Ring, left.Ring.Reduce(right)) is { } product
            ? left.With(product)
            : left.With(Poly.Scale(left.Ring, left.Plain, left.Ring.Reduce(right)));

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(Polynomial<T> left, long right) =>
        NotNull(left) * left.Ring.ElementNamed(right);

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(T left, Polynomial<T> right) => right * left;

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator *(long left, Polynomial<T> right) =>
        NotNull(right).Ring.ElementNamed(left) * right;

    /// <inheritdoc cref="operator /(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator /(Polynomial<T> left, T right) =>
        NotNull(left).packed?.Divide(left.Ring, left.Ring.Reduce(right)) is { } quotient
            ? left.With(quotient)
            : left.With(Poly.Divide(left.Ring, left.Plain, left.Ring.Reduce(right)));

    /// <inheritdoc cref="operator /(Polynomial{T}, Polynomial{T})"/>
    public static Polynomial<T> operator /(Polynomial<T> left, long right) =>
        NotNull(left) / left.Ring.ElementNamed(right);

    /// <summary>Whether the rings and the coefficients are equal.</summary>
    public static bool operator ==(Polynomial<T>? left, Polynomial<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether any of the rings and the coefficients differ.</summary>
    public static bool operator !=(Polynomial<T>? left, Polynomial<T>? right) => !(left == right);

    private Polynomial<T> Constant(T value) => Ring.Polynomial([value]);

    [MethodImpl(Inline)]
    private Polynomial<T>? PackedSum(Polynomial<T> right, bool subtract) =>
        IsPackedWith(right, out Packed<T>? operand) && packed.Add(Ring, operand, subtract) is { } sum
            ? With(sum)
            : null;
}
