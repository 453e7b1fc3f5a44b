using System.Globalization;
using Cauchy.Rings;

namespace Cauchy;

/// <summary>A modulus as a type: <c>struct Prime : IModulus { public static uint Value => 998244353; }</c>.</summary>
public interface IModulus
{
    /// <summary>The modulus. It must be at least 2 and never change.</summary>
    static abstract uint Value { get; }
}

/// <summary>An element that knows its tuned ring.</summary>
internal interface IHasRing
{
    object Ring { get; }
}

/// <summary>
/// A residue with operators. <see cref="Ring.Of{T}()"/> of this type is as fast as <see cref="Ring.Mod32"/>.
/// </summary>
public readonly partial struct ModInt<TModulus> : INumberBase<ModInt<TModulus>>, IHasRing
    where TModulus : IModulus
{
    private static Ring<ModInt<TModulus>>? ring;

    /// <summary>The residue of any integer.</summary>
    public ModInt(BigInteger value) => this = OwnRing.FromInteger(value);

    /// <summary>The representative in [0, m).</summary>
    public uint Value { get; private init; }

    object IHasRing.Ring => OwnRing;

    private static uint M =>
        TModulus.Value >= 2
            ? TModulus.Value
            : throw new ArgumentException($"The modulus of {typeof(TModulus).Name} must be at least 2.");

    private static Ring<ModInt<TModulus>> OwnRing => ring ??= new Mod32Ring<ModInt<TModulus>>(M, Processor.Widest);

    /// <summary>The residue of an integer.</summary>
    public static implicit operator ModInt<TModulus>(long value) => Lift(value % M);

    /// <inheritdoc/>
    public static ModInt<TModulus> operator +(ModInt<TModulus> value) => value;

    /// <inheritdoc/>
    public static ModInt<TModulus> operator -(ModInt<TModulus> value) => Lift(-value.Value);

    /// <inheritdoc/>
    public static ModInt<TModulus> operator +(ModInt<TModulus> left, ModInt<TModulus> right) =>
        Lift((long)left.Value + right.Value - M);

    /// <inheritdoc/>
    public static ModInt<TModulus> operator -(ModInt<TModulus> left, ModInt<TModulus> right) =>
        Lift((long)left.Value - right.Value);

    /// <inheritdoc/>
    public static ModInt<TModulus> operator *(ModInt<TModulus> left, ModInt<TModulus> right) =>
        new() { Value = (uint)((ulong)left.Value * right.Value % M) };

    /// <summary>The product with the inverse. O(log m).</summary>
    /// <exception cref="ArithmeticException">The divisor is not a unit.</exception>
    public static ModInt<TModulus> operator /(ModInt<TModulus> left, ModInt<TModulus> right) =>
        OwnRing.Divide(left, right);

    /// <inheritdoc/>
    public static ModInt<TModulus> operator ++(ModInt<TModulus> value) => value + 1;

    /// <inheritdoc/>
    public static ModInt<TModulus> operator --(ModInt<TModulus> value) => value - 1;

    /// <inheritdoc/>
    public static bool operator ==(ModInt<TModulus> left, ModInt<TModulus> right) => left.Value == right.Value;

    /// <inheritdoc/>
    public static bool operator !=(ModInt<TModulus> left, ModInt<TModulus> right) => left.Value != right.Value;

    /// <summary>The residue to any integer power. O(log exponent).</summary>
    /// <exception cref="ArithmeticException">The exponent is negative and the residue is not a unit.</exception>
    public ModInt<TModulus> Pow(BigInteger exponent) => OwnRing.Pow(this, exponent);

    /// <inheritdoc/>
    public bool Equals(ModInt<TModulus> other) => Value == other.Value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ModInt<TModulus> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (int)Value;

    /// <summary>The representative in [0, m).</summary>
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    private static ModInt<TModulus> Lift(long value) => new() { Value = (uint)(value + (M & (value >> 63))) };
}
