using static Cauchy.Arguments;

namespace Cauchy;

// The operators. An element or an integer stands for a constant.
public sealed partial class RationalFunction<T>
{
    /// <summary>The polynomial over 1.</summary>
    /// <exception cref="UndefinedResultException">The ring is neither a field nor the integers.</exception>
    public static implicit operator RationalFunction<T>(Polynomial<T> polynomial) =>
        Of(NotNull(polynomial), polynomial.With([polynomial.Ring.One]), default);

    /// <summary>Whether the rings and the functions are equal.</summary>
    public static bool operator ==(RationalFunction<T>? left, RationalFunction<T>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether the rings or the functions differ.</summary>
    public static bool operator !=(RationalFunction<T>? left, RationalFunction<T>? right) => !(left == right);

    /// <summary>The negation. O(n).</summary>
    public static RationalFunction<T> operator -(RationalFunction<T> value) =>
        new(-NotNull(value).Numerator, value.Denominator);

    /// <summary>The sum.</summary>
    public static RationalFunction<T> operator +(RationalFunction<T> left, RationalFunction<T> right) =>
        NotNull(left).Add(right);

    /// <summary>The sum.</summary>
    public static RationalFunction<T> operator +(RationalFunction<T> left, T right) =>
        left + NotNull(left).Constant(right);

    /// <summary>The sum.</summary>
    public static RationalFunction<T> operator +(T left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) + right;

    /// <summary>The sum.</summary>
    public static RationalFunction<T> operator +(RationalFunction<T> left, long right) =>
        left + NotNull(left).Constant(right);

    /// <summary>The sum.</summary>
    public static RationalFunction<T> operator +(long left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) + right;

    /// <summary>The difference.</summary>
    public static RationalFunction<T> operator -(RationalFunction<T> left, RationalFunction<T> right) =>
        NotNull(left).Add(-right);

    /// <summary>The difference.</summary>
    public static RationalFunction<T> operator -(RationalFunction<T> left, T right) =>
        left - NotNull(left).Constant(right);

    /// <summary>The difference.</summary>
    public static RationalFunction<T> operator -(T left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) - right;

    /// <summary>The difference.</summary>
    public static RationalFunction<T> operator -(RationalFunction<T> left, long right) =>
        left - NotNull(left).Constant(right);

    /// <summary>The difference.</summary>
    public static RationalFunction<T> operator -(long left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) - right;

    /// <summary>The product.</summary>
    public static RationalFunction<T> operator *(RationalFunction<T> left, RationalFunction<T> right) =>
        NotNull(left).Multiply(right);

    /// <summary>The product.</summary>
    public static RationalFunction<T> operator *(RationalFunction<T> left, T right) =>
        left * NotNull(left).Constant(right);

    /// <summary>The product.</summary>
    public static RationalFunction<T> operator *(T left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) * right;

    /// <summary>The product.</summary>
    public static RationalFunction<T> operator *(RationalFunction<T> left, long right) =>
        left * NotNull(left).Constant(right);

    /// <summary>The product.</summary>
    public static RationalFunction<T> operator *(long left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) * right;

    /// <inheritdoc cref="Divide"/>
    public static RationalFunction<T> operator /(RationalFunction<T> left, RationalFunction<T> right) =>
        NotNull(left).Divide(right);

    /// <inheritdoc cref="Divide"/>
    public static RationalFunction<T> operator /(RationalFunction<T> left, T right) =>
        left / NotNull(left).Constant(right);

    /// <inheritdoc cref="Divide"/>
    public static RationalFunction<T> operator /(T left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) / right;

    /// <inheritdoc cref="Divide"/>
    public static RationalFunction<T> operator /(RationalFunction<T> left, long right) =>
        left / NotNull(left).Constant(right);

    /// <inheritdoc cref="Divide"/>
    public static RationalFunction<T> operator /(long left, RationalFunction<T> right) =>
        NotNull(right).Constant(left) / right;

    private RationalFunction<T> Constant(T value) => Ring.Polynomial([value]);

    private RationalFunction<T> Constant(long value) => Constant(Ring.ElementNamed(value));
}
