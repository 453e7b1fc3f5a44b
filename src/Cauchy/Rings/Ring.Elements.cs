namespace Cauchy;

/// <summary>
/// A commutative ring whose elements are values of type <typeparamref name="T"/>; <see cref="Ring"/> makes them. Rings
/// are immutable and thread-safe. A residue outside [0, m) is reduced on the way in.
/// </summary>
public abstract partial class Ring<T> : IEquatable<Ring<T>>
{
    private protected Ring(T zero, T one, Thresholds thresholds, VectorWidth width)
    {
        Zero = zero;
        One = one;
        Thresholds = thresholds;
        Width = width;
    }

    /// <summary>The additive identity.</summary>
    public T Zero { get; }

    /// <summary>The multiplicative identity.</summary>
    public T One { get; }

    /// <summary>The modulus of a ring of residues, and 0 for every other ring.</summary>
    public virtual BigInteger Modulus => 0;

    /// <summary>The most threads that one operation uses.</summary>
    public int Threads => execution.Threads;

    /// <summary>Whether both rings have the same elements and arithmetic.</summary>
    public static bool operator ==(Ring<T>? left, Ring<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether the rings differ.</summary>
    public static bool operator !=(Ring<T>? left, Ring<T>? right) => !(left == right);

    /// <summary>a + b.</summary>
    public abstract T Add(T a, T b);

    /// <summary>a − b.</summary>
    public abstract T Subtract(T a, T b);

    /// <summary>−a.</summary>
    public abstract T Negate(T a);

    /// <summary>a·b.</summary>
    public abstract T Multiply(T a, T b);

    /// <summary>a/b, where b is a unit or, over the integers, a divisor of a.</summary>
    /// <exception cref="DivideByZeroException">b is zero.</exception>
    /// <exception cref="NotInvertibleException">The division is not possible.</exception>
    public virtual T Divide(T a, T b) => Multiply(a, Invert(b));

    /// <summary>1/a.</summary>
    /// <exception cref="DivideByZeroException">a is zero.</exception>
    /// <exception cref="NotInvertibleException">a is not a unit.</exception>
    public T Invert(T a) => TryInvert(a, out T inverse) ? inverse : throw NotAUnit(Reduce(a));

    /// <summary>Gives 1/a, or returns false if a is not a unit.</summary>
    public abstract bool TryInvert(T a, out T inverse);

    /// <summary>a to any integer power, with 0^0 = 1. O(log exponent) products.</summary>
    /// <exception cref="ArithmeticException">The exponent is negative and a is not a unit.</exception>
    public T Pow(T a, BigInteger exponent, CancellationToken cancellationToken = default) =>
        Until(cancellationToken).Raise(exponent.Sign < 0 ? Invert(a) : Reduce(a), BigInteger.Abs(exponent));

    /// <summary>The element 1 + 1 + ... that an integer stands for.</summary>
    public abstract T FromInteger(BigInteger value);

    /// <summary>
    /// The same ring, whose operations use at most this many threads, and never over 4096. Results do not depend on it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is below 1.</exception>
    public Ring<T> WithThreads(int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        return With(execution with { Threads = Math.Min(threads, Execution.MostThreads) });
    }

    /// <summary>Whether both rings have the same elements and arithmetic. The thread count plays no part.</summary>
    public virtual bool Equals(Ring<T>? other) =>
        ReferenceEquals(this, other) || (other?.GetType() == GetType() && other.Modulus == Modulus);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Ring<T>);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(GetType(), Modulus);

    /// <summary>The ring's short name, such as Z/998244353 or Q.</summary>
    public override string ToString() => $"Z/{Brief(Modulus)}";

    /// <summary>A value as an error message shows it.</summary>
    internal static string Brief<TValue>(TValue value)
    {
        if (value is BigInteger huge && huge.GetBitLength() > 4096)
            return $"a number of {huge.GetBitLength()} bits";
        if (value is Rational fraction && Limbs.BitsOf(fraction.Numerator) + Limbs.BitsOf(fraction.Denominator) > 8192)
            return "a very long fraction";
        string text = FormattableString.Invariant($"{value}");
        return text.Length <= 90 ? text : $"{text[..20]}...{text[^20..]}";
    }

    /// <summary>An element as an error message shows it.</summary>
    internal virtual string Show(T a) => Brief(a);

    /// <summary>The element that prints as this integer. That need not be a sum of ones.</summary>
    internal virtual T ElementNamed(BigInteger value) => FromInteger(value);

    /// <summary>The same for a word, from which a ring of words needs no big integer.</summary>
    internal virtual T ElementNamed(long value) => ElementNamed((BigInteger)value);

    /// <summary>The canonical form of an element.</summary>
    internal abstract T Reduce(T a);

    internal abstract bool IsZero(T a);

    internal bool AreEqual(T a, T b) => EqualityComparer<T>.Default.Equals(Reduce(a), Reduce(b));

    /// <summary>The order in which roots and factors are listed, in a ring that can find them.</summary>
    internal virtual int Compare(T a, T b) =>
        throw new InvalidOperationException($"The elements of {this} have no order.");

    /// <summary>The least of 1, ..., <paramref name="limit"/> that is not a unit, or limit + 1.</summary>
    internal abstract int FirstNonUnit(int limit);

    /// <summary>The room that an element takes, or 0 in a ring whose elements do not grow.</summary>
    internal virtual long BitsOf(T a) => 0;

    /// <summary>
    /// Refuses to go on if <paramref name="count"/> more elements of this size would pass the limits.
    /// </summary>
    internal void CheckGrowth(T sample, long count) => Limits.CheckBits(BitsOf(sample), count);

    internal ArithmeticException NotAUnit(T a) =>
        IsZero(a) ? new DivideByZeroException("Division by zero.") : NotInvertible(a, Show(a), ".");

    /// <summary>The exception for a non-unit that the message calls <paramref name="name"/>.</summary>
    internal NotInvertibleException NotInvertible(T a, string name, string ending)
    {
        if (Residues is not { } residues)
            return new($"{name} has no inverse in {this}{ending}");
        BigInteger factor = BigInteger.GreatestCommonDivisor(residues.ToInteger(a), Modulus);
        return factor == Modulus
            ? new($"{name} has no inverse modulo {Brief(Modulus)}{ending}")
            : new(
                $"{name} has no inverse modulo {Brief(Modulus)} (both are multiples of {Brief(factor)}){ending}",
                factor
            );
    }

    internal virtual T Raise(T a, BigInteger exponent)
    {
        if (exponent.IsZero)
            return One;
        T result = a;
        var bits = new Bits(exponent);
        for (int i = bits.Length - 2; i >= 0; i--)
        {
            CheckCancellation();
            result = Multiply(result, result);
            if (bits[i])
                result = Multiply(result, a);
        }
        return result;
    }
}
