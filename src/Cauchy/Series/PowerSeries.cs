using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable power series that is known up to O(x^<see cref="Precision"/>). Each result has only the terms that its
/// operands determine, and at most 2^27. A polynomial or a number as an operand counts as exact. Mixing two rings
/// throws <see cref="ArgumentException"/>. In the costs, n is the precision and M(n) = O(n log n) is that of a product;
/// an operand with few terms costs O(n) for each instead.
/// </summary>
public sealed partial class PowerSeries<T> : IEquatable<PowerSeries<T>>
{
    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring { get; }

    /// <summary>The number of known terms.</summary>
    public int Precision { get; }

    /// <summary>The index of the first nonzero term, or <see cref="Precision"/> if no known term is nonzero.</summary>
    public int Valuation { get; }

    /// <summary>The <see cref="Precision"/> known coefficients, from the constant term up. O(1).</summary>
    public IReadOnlyList<T> Coefficients => new CoefficientList<T>(Precision, index => this[index]);

    /// <summary>The number of known terms from the valuation on.</summary>
    private int KnownTerms => Precision - Valuation;

    /// <summary>The coefficient of x^<paramref name="index"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not below the precision.</exception>
    public T this[int index]
    {
        get
        {
            if ((uint)index >= (uint)Precision)
            {
                string message = $"The coefficient of x^{index} is not known: the series has {Precision} terms.";
                throw new ArgumentOutOfRangeException(nameof(index), message);
            }
            if ((uint)(index - offset) >= (uint)TermCount)
                return Ring.Zero;
            return plain is null ? packed![index - offset] : plain[index - offset];
        }
    }

    /// <summary>The <see cref="Precision"/> known coefficients, from the constant term up.</summary>
    public T[] ToArray()
    {
        T[] all = Arrays.Uninitialized<T>(Precision);
        CopyTo(all);
        return all;
    }

    /// <summary>
    /// Writes the <see cref="Precision"/> known coefficients, and leaves the rest of the destination as it is.
    /// </summary>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public void CopyTo(Span<T> destination)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, Precision);
        Ring.Clear(destination[..offset]);
        if (plain is null)
            packed!.CopyTo(Ring, destination[offset..End]);
        else
            plain.CopyTo(destination[offset..]);
        Ring.Clear(destination[End..Precision]);
    }

    /// <summary>The known terms as a polynomial.</summary>
    public Polynomial<T> ToPolynomial() => PackedDense is { } dense ? new(Ring, dense) : new(Ring, Dense);

    /// <summary>
    /// The same series over another ring. O(n). Integers and fractions go to any ring, rounded where it rounds.
    /// Doubles go to R, C, Q and Z by their exact values. Residues modulo m go to a ring where m is zero, and to Z as
    /// the numbers in [0, m). The prime field of a Galois field goes to a ring of the same characteristic.
    /// </summary>
    /// <exception cref="ArithmeticException">
    /// There is no such map, or a coefficient has no image, as 1/2 has none in Z or modulo 2.
    /// </exception>
    public PowerSeries<TOther> ToRing<TOther>(Ring<TOther> ring, CancellationToken cancellationToken = default)
    {
        TOther[] terms = RingMaps.Apply(Ring, Significant, NotNull(ring).Until(cancellationToken));
        return new(ring, terms, Valuation, Precision, cancellationToken);
    }

    /// <summary>The series with at most this precision. It never gains terms.</summary>
    public PowerSeries<T> Truncate(int precision)
    {
        if (Count(precision) >= Precision)
            return this;
        return packed is null ? new(Ring, Terms, offset, precision) : new(Ring, packed, offset, precision);
    }

    /// <summary>
    /// The product. Each factor's precision rises by the other's valuation, and the lower holds. O(M(n)).
    /// </summary>
    public PowerSeries<T> Multiply(PowerSeries<T> other, CancellationToken cancellationToken = default)
    {
        int valuation = Valuation + Same(other).Valuation;
        int known = Math.Min(KnownTerms, other.KnownTerms);
        known = Math.Min(known, Math.Max(0, Limits.Length - valuation));
        Ring<T> ring = Ring.Until(cancellationToken);
        if (other.packed is not null && packed?.Multiply(ring, other.packed, known) is { } direct)
            return new(Ring, direct, valuation, valuation + known);
        T[] product = Poly.Multiply(ring, Significant, other.Significant, known);
        return new(Ring, product, valuation, valuation + known);
    }

    /// <summary>The quotient. A common power of x cancels first, and takes as many terms with it. O(M(n)).</summary>
    /// <exception cref="DivideByZeroException">The divisor has no known nonzero term.</exception>
    /// <exception cref="UndefinedResultException">
    /// The divisor has the higher valuation, or its lowest coefficient cannot be divided by.
    /// </exception>
    public PowerSeries<T> Divide(PowerSeries<T> divisor, CancellationToken cancellationToken = default)
    {
        if (Same(divisor).TermCount == 0)
            throw new DivideByZeroException("Division by a series whose known terms are all zero.");
        int valuation = Valuation - divisor.Valuation;
        if (valuation < 0)
        {
            throw new UndefinedResultException(
                $"The divisor is a multiple of x^{divisor.Valuation} and the dividend is not known to be, "
                    + "so the quotient is not a power series."
            );
        }

        int known = Math.Min(KnownTerms, divisor.KnownTerms);
        if (known == 0)
        {
            // Even an unknown quotient must exist.
            if (!Ring.DividesExactly)
                Ring.Invert(divisor[divisor.Valuation]);
            return new(Ring, [], valuation, valuation);
        }

        Ring<T> ring = Ring.Until(cancellationToken);
        if (
            packed is not null
            && divisor.packed is { } bottom
            && ring.Methods().DivideSeries(packed, bottom, known) is { } direct
        )
        {
            return new(Ring, direct, valuation, valuation + known);
        }
        T[] quotient = SeriesQuotient.Divide(ring, Significant, divisor.Significant, known);
        return new(Ring, quotient, valuation, valuation + known);
    }

    /// <summary>1/f, with the same precision. O(M(n)).</summary>
    /// <exception cref="ArithmeticException">The constant term is not a unit.</exception>
    public PowerSeries<T> Inverse(CancellationToken cancellationToken = default)
    {
        if (Precision == 0)
            return this;
        if (Valuation > 0 && TermCount > 0)
            throw new NotInvertibleException("A series without a constant term has no inverse.");
        if (plain is null || plain.Length == 0)
            return Constant(Ring.One).Divide(this, cancellationToken);
        return new(Ring, SeriesQuotient.Inverse(Ring.Until(cancellationToken), plain, Precision), 0, Precision);
    }

    /// <summary>The derivative, with one term fewer. O(n).</summary>
    public PowerSeries<T> Derivative(CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        int precision = Math.Max(0, Precision - 1);
        return PackedDense?.Derivative(ring) is { } derivative
            ? new(Ring, derivative, 0, precision)
            : new(Ring, Poly.Derivative(ring, Dense), 0, precision);
    }

    /// <summary>The integral whose constant term is zero, with one term more. O(n).</summary>
    /// <exception cref="NotInvertibleException">A coefficient cannot be divided by its new exponent.</exception>
    public PowerSeries<T> Integral(CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        if (!ring.DividesExactly)
            Tables.RequireUnits(ring, Precision + 1);
        if (offset <= TermCount && PackedDense?.Integral(ring) is { } integral)
            return new(Ring, integral, 0, Precision + 1);
        return new(Ring, Poly.DivideByIndex(ring, Terms, offset + 1), offset + 1, Precision + 1);
    }

    /// <summary>
    /// Multiplies the coefficient of x^k by k!, which turns an exponential generating function into an ordinary one.
    /// O(n).
    /// </summary>
    public PowerSeries<T> Laplace(CancellationToken cancellationToken = default) =>
        ScaleByFactorials(divide: false, cancellationToken);

    /// <summary>
    /// Divides the coefficient of x^k by k!, which turns an ordinary generating function into an exponential one. O(n).
    /// </summary>
    /// <exception cref="NotInvertibleException">A division is not possible.</exception>
    public PowerSeries<T> Borel(CancellationToken cancellationToken = default) =>
        ScaleByFactorials(divide: true, cancellationToken);

    /// <summary>Whether the rings, the precisions and all known coefficients are equal. O(n).</summary>
    public bool Equals(PowerSeries<T>? other) =>
        other is not null
        && Ring == other.Ring
        && (Precision, Valuation) == (other.Precision, other.Valuation)
        && (
            packed is null || other.packed is null
                ? Significant.SequenceEqual(other.Significant)
                : packed.Matches(Ring, other.packed)
        );

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PowerSeries<T>);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(Precision, Valuation, new Polynomial<T>(Ring, Significant.ToArray()));

    private PowerSeries<T> Same(PowerSeries<T> other, [CallerArgumentExpression(nameof(other))] string? name = null)
    {
        RequireSame(Ring, NotNull(other, name).Ring);
        return other;
    }

    /// <summary>
    /// A polynomial with enough precision not to limit a sum, a product or a quotient with this series.
    /// </summary>
    private PowerSeries<T> Exactly(Polynomial<T> polynomial) =>
        Same(NotNull(polynomial).ToSeries(polynomial.IsZero ? Precision : Limits.Length));

    private PowerSeries<T> Constant(T value) => Exactly(Ring.Polynomial([value]));

    private PowerSeries<T> Add(PowerSeries<T> other, bool subtract)
    {
        int precision = Math.Min(Precision, Same(other).Precision);
        int low = Math.Min(precision, Math.Min(Valuation, other.Valuation));
        if (
            packed is not null
            && other.PackedRange(low, precision) is { } addend
            && PackedRange(low, precision)?.Add(Ring, addend, subtract) is { } direct
        )
        {
            return new(Ring, direct, low, precision);
        }

        ReadOnlySpan<T> left = Significant.Window(0, precision - Valuation);
        ReadOnlySpan<T> right = other.Significant.Window(0, precision - other.Valuation);
        int leftAt = left.IsEmpty ? 0 : Valuation - low;
        int rightAt = right.IsEmpty ? 0 : other.Valuation - low;
        T[] sum = Arrays.Uninitialized<T>(Math.Max(leftAt + left.Length, rightAt + right.Length));
        Ring.Clear(sum.AsSpan(0, leftAt));
        Ring.CopyPadded(left, 0, sum.AsSpan(leftAt));
        Span<T> shared = sum.AsSpan(rightAt, right.Length);
        if (subtract)
            Ring.Subtract(shared, right, shared);
        else
            Ring.Add(shared, right, shared);
        return new(Ring, sum, low, precision);
    }

    private PowerSeries<T> ScaleByFactorials(bool divide, CancellationToken token)
    {
        Ring<T> ring = Ring.Until(token);
        if (divide && !ring.DividesExactly)
            Tables.RequireUnits(ring, Precision);
        return new(Ring, ring.Methods().ScaleByFactorials(Dense, divide), 0, Precision, token);
    }
}
