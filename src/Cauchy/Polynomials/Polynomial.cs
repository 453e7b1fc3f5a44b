using System.Diagnostics;
using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable polynomial over a ring. Mixing two rings, or asking for a result past the size limits, throws
/// <see cref="ArgumentException"/>. In the costs, n is the number of coefficients and M(n) = O(n log n) is that of a
/// product.
/// </summary>
[DebuggerDisplay("{Summary,nq}")]
public sealed partial class Polynomial<T> : IEquatable<Polynomial<T>>
{
    /// <summary>Takes over the result of an algorithm, and makes it canonical.</summary>
    internal Polynomial(Ring<T> ring, T[] coefficients, CancellationToken token = default)
    {
        Ring = ring;
        Coefficients = ring.Until(token).Canonical(coefficients);
    }

    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring { get; }

    /// <summary>The highest power with a nonzero coefficient, or −1 for the zero polynomial.</summary>
    public int Degree => Coefficients.Length - 1;

    /// <summary>Whether this is the zero polynomial.</summary>
    public bool IsZero => Coefficients.Length == 0;

    /// <summary>The coefficient of the highest power, or zero for the zero polynomial.</summary>
    public T LeadingCoefficient => IsZero ? Ring.Zero : Coefficients[^1];

    internal T[] Coefficients { get; }

    /// <summary>The coefficient of x^<paramref name="index"/>, which is zero past the degree.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    public T this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            return index < Coefficients.Length ? Coefficients[index] : Ring.Zero;
        }
    }

    /// <summary>The <see cref="Degree"/> + 1 coefficients, from the constant term up.</summary>
    public T[] ToArray() => Arrays.CopyOf<T>(Coefficients);

    /// <summary>Writes the coefficients from the constant term up, and zeros in the rest of the destination.</summary>
    /// <exception cref="ArgumentException">The destination has fewer than <see cref="Degree"/> + 1 places.</exception>
    public void CopyTo(Span<T> destination)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, Coefficients.Length);
        Ring.CopyPadded(Coefficients, 0, destination);
    }

    /// <summary>The product. O(M(n)).</summary>
    public Polynomial<T> Multiply(Polynomial<T> other, CancellationToken cancellationToken = default) =>
        With(Poly.Multiply(Ring.Until(cancellationToken), Coefficients, Of(other)));

    /// <summary>The polynomial to a power, with 0^0 = 1. O(M(N)) for a result of degree N.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The exponent is negative; a <see cref="PowerSeries{T}"/> allows that.
    /// </exception>
    public Polynomial<T> Pow(BigInteger exponent, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        Ring<T> ring = Ring.Until(cancellationToken);
        if (Degree <= 0 || exponent.IsZero)
            return With(Poly.Pow(ring, Coefficients, exponent));

        // A nilpotent leading coefficient lets the degree stay small, so then only the products themselves check the
        // limit.
        bool keepsDegree = ring.Characteristic.IsZero || !ring.IsZero(ring.Raise(LeadingCoefficient, exponent));
        if (keepsDegree)
            Limits.CheckLength(Degree * exponent + 1);
        int zeros = keepsDegree ? ring.Valuation(Coefficients) : 0;
        T[] power = Poly.Pow(ring, zeros == 0 ? Coefficients : Coefficients[zeros..], exponent);
        return With(Poly.Shift(ring, power, (long)(zeros * exponent)));
    }

    /// <summary>The derivative. O(n).</summary>
    public Polynomial<T> Derivative(CancellationToken cancellationToken = default) =>
        With(Poly.Derivative(Ring.Until(cancellationToken), Coefficients));

    /// <summary>The integral whose constant term is zero. O(n).</summary>
    /// <exception cref="NotInvertibleException">
    /// A nonzero coefficient cannot be divided by its new exponent.
    /// </exception>
    public Polynomial<T> Integral(CancellationToken cancellationToken = default) =>
        With(Poly.Integral(Ring.Until(cancellationToken), Coefficients));

    /// <summary>x^Degree·f(1/x): the coefficients in reverse order. O(n).</summary>
    public Polynomial<T> Reverse() => Reverse(Coefficients.Length);

    /// <summary>
    /// The first <paramref name="length"/> coefficients, zeros included, in reverse order. O(length).
    /// </summary>
    public Polynomial<T> Reverse(int length) => With(Poly.Reverse(Ring, Coefficients, Count(length)));

    /// <summary>The terms below x^<paramref name="length"/>. O(length).</summary>
    public Polynomial<T> Truncate(int length) =>
        Count(length) > Degree ? this : With(Poly.Of(Ring, Coefficients.AsSpan(0, length)));

    /// <summary>The polynomial divided by its leading coefficient; zero stays zero. O(n).</summary>
    /// <exception cref="NotInvertibleException">The leading coefficient does not divide the others.</exception>
    public Polynomial<T> Monic(CancellationToken cancellationToken = default) =>
        With(Poly.Monic(Ring.Until(cancellationToken), Coefficients));

    /// <summary>The series f + O(x^<paramref name="precision"/>).</summary>
    public PowerSeries<T> ToSeries(int precision) => new(Ring, Coefficients, 0, Count(precision));

    /// <summary>Whether the rings and all coefficients are equal. O(n).</summary>
    public bool Equals(Polynomial<T>? other) =>
        other is not null && Ring == other.Ring && Coefficients.AsSpan().SequenceEqual(other.Coefficients);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial<T>);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        foreach (T coefficient in Coefficients)
            hash.Add(coefficient);
        return hash.ToHashCode();
    }

    [MethodImpl(Inline)]
    internal Polynomial<T> With(T[] coefficients) => new(Ring, coefficients);

    /// <summary>The coefficients of an operand, which must share the ring.</summary>
    [MethodImpl(Inline)]
    internal T[] Of(Polynomial<T> other, [CallerArgumentExpression(nameof(other))] string? name = null)
    {
        RequireSame(Ring, NotNull(other, name).Ring);
        return other.Coefficients;
    }
}
