using Cauchy.Algorithms;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable polynomial over a ring. Mixing two rings, or asking for a result past the size limits, throws
/// <see cref="ArgumentException"/>. In the costs, n is the number of coefficients and M(n) = O(n log n) is that of a
/// product.
/// </summary>
public sealed partial class Polynomial<T> : IEquatable<Polynomial<T>>
{
    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring { get; }

    /// <summary>The highest power with a nonzero coefficient, or −1 for the zero polynomial.</summary>
    public int Degree => Length - 1;

    /// <summary>Whether this is the zero polynomial.</summary>
    public bool IsZero => Length == 0;

    /// <summary>The coefficient of the highest power, or zero for the zero polynomial.</summary>
    public T LeadingCoefficient => IsZero ? Ring.Zero : this[Degree];

    /// <summary>The <see cref="Degree"/> + 1 coefficients, from the constant term up. O(1).</summary>
    public IReadOnlyList<T> Coefficients => new CoefficientList<T>(Length, index => this[index]);

    /// <summary>The coefficient of x^<paramref name="index"/>, which is zero past the degree.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    public T this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            if (index >= Length)
                return Ring.Zero;
            return plain is null ? packed![index] : plain[index];
        }
    }

    /// <summary>The <see cref="Degree"/> + 1 coefficients, from the constant term up.</summary>
    public T[] ToArray()
    {
        T[] all = Arrays.Uninitialized<T>(Length);
        Write(all);
        return all;
    }

    /// <summary>Writes the coefficients from the constant term up, and zeros in the rest of the destination.</summary>
    /// <exception cref="ArgumentException">The destination has fewer than <see cref="Degree"/> + 1 places.</exception>
    public void CopyTo(Span<T> destination)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, Length);
        Write(destination[..Length]);
        Ring.Clear(destination[Length..]);
    }

    /// <summary>The product. O(M(n)).</summary>
    public Polynomial<T> Multiply(Polynomial<T> other, CancellationToken cancellationToken = default) =>
        Times(Ring.Until(cancellationToken), Same(other));

    /// <summary>The polynomial to a power, with 0^0 = 1. O(M(N)) for a result of degree N.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The exponent is negative; a <see cref="PowerSeries{T}"/> allows that.
    /// </exception>
    public Polynomial<T> Pow(BigInteger exponent, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        Ring<T> ring = Ring.Until(cancellationToken);
        if (Degree <= 0 || exponent.IsZero)
            return With(Poly.Pow(ring, Plain, exponent));

        // The terms whose coefficients are nilpotent may vanish, and then the others decide the degree.
        int top = Degree;
        while (top > 0 && !ring.Characteristic.IsZero && ring.IsZero(ring.Raise(this[top], exponent)))
        {
            ring.CheckCancellation();
            top--;
        }

        Limits.CheckLength(top * exponent + 1);
        bool keepsDegree = top == Degree;
        int zeros = keepsDegree ? Valuation : 0;
        int shift = (int)(zeros * exponent);
        if (packed is not null && zeros < Degree && PackedPower(ring, packed, zeros, exponent, shift) is { } whole)
            return With(whole);
        T[] power = Poly.Pow(ring, zeros == 0 ? Plain : Plain[zeros..], exponent);
        return With(Poly.Shift(ring, power, shift));
    }

    /// <summary>The derivative. O(n).</summary>
    public Polynomial<T> Derivative(CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        return packed?.Derivative(ring) is { } result ? With(result) : With(Poly.Derivative(ring, Plain));
    }

    /// <summary>The integral whose constant term is zero. O(n).</summary>
    /// <exception cref="NotInvertibleException">
    /// A nonzero coefficient cannot be divided by its new exponent.
    /// </exception>
    public Polynomial<T> Integral(CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        return packed?.Integral(ring) is { } result ? With(result) : With(Poly.Integral(ring, Plain));
    }

    /// <summary>x^Degree·f(1/x): the coefficients in reverse order. O(n).</summary>
    public Polynomial<T> Reverse() => Reverse(Length);

    /// <summary>
    /// The first <paramref name="length"/> coefficients, zeros included, in reverse order. O(length).
    /// </summary>
    public Polynomial<T> Reverse(int length) => With(Poly.Reverse(Ring, Plain, Count(length)));

    /// <summary>The terms below x^<paramref name="length"/>. O(length).</summary>
    public Polynomial<T> Truncate(int length)
    {
        if (Count(length) > Degree)
            return this;
        return packed is null ? With(Poly.Of(Ring, plain.AsSpan(0, length))) : With(packed.Truncate(Ring, length));
    }

    /// <summary>The polynomial divided by its leading coefficient; zero stays zero. O(n).</summary>
    /// <exception cref="NotInvertibleException">The leading coefficient does not divide the others.</exception>
    public Polynomial<T> Monic(CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        return packed?.Divide(ring, LeadingCoefficient) is { } monic ? With(monic) : With(Poly.Monic(ring, Plain));
    }

    /// <summary>The series f + O(x^<paramref name="precision"/>).</summary>
    public PowerSeries<T> ToSeries(int precision) =>
        packed is null ? new(Ring, Plain, 0, Count(precision)) : new(Ring, packed, 0, Count(precision));

    /// <summary>
    /// The same polynomial over another ring. O(n). Integers and fractions go to any ring, rounded where it rounds.
    /// Doubles go to R, C, Q and Z by their exact values. Residues modulo m go to a ring where m is zero, and to Z as
    /// the numbers in [0, m). The prime field of a Galois field goes to a ring of the same characteristic.
    /// </summary>
    /// <exception cref="ArithmeticException">
    /// There is no such map, or a coefficient has no image, as 1/2 has none in Z or modulo 2.
    /// </exception>
    public Polynomial<TOther> ToRing<TOther>(Ring<TOther> ring, CancellationToken cancellationToken = default) =>
        new(ring, RingMaps.Apply<T, TOther>(Ring, Plain, NotNull(ring).Until(cancellationToken)));

    /// <summary>Whether the rings and all coefficients are equal. O(n).</summary>
    public bool Equals(Polynomial<T>? other)
    {
        if (other is null || Ring != other.Ring || Length != other.Length)
            return false;
        return IsPackedWith(other, out Packed<T>? operand)
            ? packed.Matches(Ring, operand)
            : Plain.AsSpan().SequenceEqual(other.Plain);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial<T>);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        foreach (T coefficient in Plain)
            hash.Add(coefficient);
        return hash.ToHashCode();
    }

    /// <summary>The power of f without its first <paramref name="zeros"/>, times x^shift.</summary>
    private static Packed<T>? PackedPower(Ring<T> ring, Packed<T> f, int zeros, BigInteger exponent, int shift)
    {
        Packed<T> rest = zeros == 0 ? f : f.Slice(ring, zeros, f.Length - zeros);
        Packed<T>? power = rest.Valuation == 0 ? ring.Methods().Pow(rest, exponent, int.MaxValue) : null;
        return shift == 0 ? power : power?.Shift(ring, shift);
    }

    [MethodImpl(Inline)]
    private Polynomial<T> Times(Ring<T> ring, Polynomial<T> other) =>
        other.packed is not null && packed?.Multiply(ring, other.packed, int.MaxValue) is { } product
            ? With(product)
            : With(Poly.Multiply(ring, Plain, other.Plain));
}
