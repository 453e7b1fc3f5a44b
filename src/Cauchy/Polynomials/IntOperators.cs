#pragma warning disable CA1000 // F# looks for Pow on the operand's own type.

namespace Cauchy;

// F# widens no operand of an operator, so int literals need operators of their own. Its ** calls a static Pow.
// The low priority leaves C# to choose as it would without them.
public sealed partial class Polynomial<T>
{
    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator +(Polynomial<T> left, int right) => left + (long)right;

    /// <inheritdoc cref="operator +(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator +(int left, Polynomial<T> right) => (long)left + right;

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator -(Polynomial<T> left, int right) => left - (long)right;

    /// <inheritdoc cref="operator -(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator -(int left, Polynomial<T> right) => (long)left - right;

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator *(Polynomial<T> left, int right) => left * (long)right;

    /// <inheritdoc cref="operator *(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator *(int left, Polynomial<T> right) => (long)left * right;

    /// <inheritdoc cref="operator /(Polynomial{T}, Polynomial{T})"/>
    [OverloadResolutionPriority(-1)]
    public static Polynomial<T> operator /(Polynomial<T> left, int right) => left / (long)right;

    /// <summary><see cref="Pow(BigInteger, CancellationToken)"/>, as <c>value ** exponent</c> in F#.</summary>
    public static Polynomial<T> Pow(Polynomial<T> value, int exponent) =>
        Arguments.NotNull(value).Pow((BigInteger)exponent);
}

public sealed partial class RationalFunction<T>
{
    /// <inheritdoc cref="operator +(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator +(RationalFunction<T> left, int right) => left + (long)right;

    /// <inheritdoc cref="operator +(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator +(int left, RationalFunction<T> right) => (long)left + right;

    /// <inheritdoc cref="operator -(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator -(RationalFunction<T> left, int right) => left - (long)right;

    /// <inheritdoc cref="operator -(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator -(int left, RationalFunction<T> right) => (long)left - right;

    /// <inheritdoc cref="operator *(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator *(RationalFunction<T> left, int right) => left * (long)right;

    /// <inheritdoc cref="operator *(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator *(int left, RationalFunction<T> right) => (long)left * right;

    /// <inheritdoc cref="operator /(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator /(RationalFunction<T> left, int right) => left / (long)right;

    /// <inheritdoc cref="operator /(RationalFunction{T}, RationalFunction{T})"/>
    [OverloadResolutionPriority(-1)]
    public static RationalFunction<T> operator /(int left, RationalFunction<T> right) => (long)left / right;

    /// <summary><see cref="Pow(BigInteger, CancellationToken)"/>, as <c>value ** exponent</c> in F#.</summary>
    public static RationalFunction<T> Pow(RationalFunction<T> value, int exponent) =>
        Arguments.NotNull(value).Pow((BigInteger)exponent);
}

public sealed partial class PowerSeries<T>
{
    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator +(PowerSeries<T> left, int right) => left + (long)right;

    /// <inheritdoc cref="operator +(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator +(int left, PowerSeries<T> right) => (long)left + right;

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator -(PowerSeries<T> left, int right) => left - (long)right;

    /// <inheritdoc cref="operator -(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator -(int left, PowerSeries<T> right) => (long)left - right;

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator *(PowerSeries<T> left, int right) => left * (long)right;

    /// <inheritdoc cref="operator *(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator *(int left, PowerSeries<T> right) => (long)left * right;

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator /(PowerSeries<T> left, int right) => left / (long)right;

    /// <inheritdoc cref="operator /(PowerSeries{T}, PowerSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PowerSeries<T> operator /(int left, PowerSeries<T> right) => (long)left / right;

    /// <summary><see cref="Pow(BigInteger, CancellationToken)"/>, as <c>value ** exponent</c> in F#.</summary>
    public static PowerSeries<T> Pow(PowerSeries<T> value, int exponent) =>
        Arguments.NotNull(value).Pow((BigInteger)exponent);
}

public sealed partial class PuiseuxSeries<T>
{
    /// <inheritdoc cref="operator +(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator +(PuiseuxSeries<T> left, int right) => left + (long)right;

    /// <inheritdoc cref="operator +(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator +(int left, PuiseuxSeries<T> right) => (long)left + right;

    /// <inheritdoc cref="operator -(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator -(PuiseuxSeries<T> left, int right) => left - (long)right;

    /// <inheritdoc cref="operator -(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator -(int left, PuiseuxSeries<T> right) => (long)left - right;

    /// <inheritdoc cref="operator *(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator *(PuiseuxSeries<T> left, int right) => left * (long)right;

    /// <inheritdoc cref="operator *(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator *(int left, PuiseuxSeries<T> right) => (long)left * right;

    /// <inheritdoc cref="operator /(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator /(PuiseuxSeries<T> left, int right) => left / (long)right;

    /// <inheritdoc cref="operator /(PuiseuxSeries{T}, PuiseuxSeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static PuiseuxSeries<T> operator /(int left, PuiseuxSeries<T> right) => (long)left / right;

    /// <summary><see cref="Pow(Rational, CancellationToken)"/>, as <c>value ** exponent</c> in F#.</summary>
    public static PuiseuxSeries<T> Pow(PuiseuxSeries<T> value, int exponent) =>
        Arguments.NotNull(value).Pow((Rational)exponent);
}

public sealed partial class LazySeries<T>
{
    /// <inheritdoc cref="operator +(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator +(LazySeries<T> left, int right) => left + (long)right;

    /// <inheritdoc cref="operator +(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator +(int left, LazySeries<T> right) => (long)left + right;

    /// <inheritdoc cref="operator -(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator -(LazySeries<T> left, int right) => left - (long)right;

    /// <inheritdoc cref="operator -(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator -(int left, LazySeries<T> right) => (long)left - right;

    /// <inheritdoc cref="operator *(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator *(LazySeries<T> left, int right) => left * (long)right;

    /// <inheritdoc cref="operator *(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator *(int left, LazySeries<T> right) => (long)left * right;

    /// <inheritdoc cref="operator /(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator /(LazySeries<T> left, int right) => left / (long)right;

    /// <inheritdoc cref="operator /(LazySeries{T}, LazySeries{T})"/>
    [OverloadResolutionPriority(-1)]
    public static LazySeries<T> operator /(int left, LazySeries<T> right) => (long)left / right;

    /// <summary><see cref="Pow(BigInteger)"/>, as <c>value ** exponent</c> in F#.</summary>
    public static LazySeries<T> Pow(LazySeries<T> value, int exponent) =>
        Arguments.NotNull(value).Pow((BigInteger)exponent);
}
