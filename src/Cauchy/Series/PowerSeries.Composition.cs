using System.Diagnostics.CodeAnalysis;
using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

// Substitution, its inverse, and rational approximation.
public sealed partial class PowerSeries<T>
{
    /// <summary>
    /// f(inner), to the precision that both determine. O(M(n) log n) modulo a number, and O(√n·M(n) + n²) at worst.
    /// </summary>
    /// <exception cref="UndefinedResultException">
    /// The inner series has a constant term that is not known to be zero.
    /// </exception>
    public PowerSeries<T> Compose(PowerSeries<T> inner, CancellationToken cancellationToken = default)
    {
        int step = Same(inner).Valuation;
        if (step == 0 && inner.Precision > 0)
        {
            throw new UndefinedResultException(
                "A series can be substituted into another only if its constant term is zero."
            );
        }

        if (step == 0 || Precision == 0)
            return Truncate(0);

        // The first error in the inner series passes through the lowest power of it that occurs.
        int lowest = LowestPositivePower();
        int precision = Capped(Math.Min((long)Precision * step, (lowest - 1L) * step + inner.Precision));
        Methods<T> methods = Ring.Until(cancellationToken).Methods();
        if (lowest <= methods.HighestPowerLeftInComposition)
        {
            return
                PackedDense is { } f
                && inner.PackedDense is { } g
                && methods.ComposeSeries(f, g, precision) is { } direct
                ? new(Ring, direct, 0, precision)
                : new(Ring, methods.ComposeSeries(Dense, inner.Dense, precision), 0, precision);
        }

        // Taking that power out keeps the work in step with the operands, however high the precision gets.
        int needed = Capped(step + Math.Max(0, precision - (long)lowest * step));
        PowerSeries<T> power = inner.Truncate(needed).Pow(lowest, cancellationToken);
        int known = power.KnownTerms;
        T[] rest = known == 0 ? [] : methods.ComposeSeries((this - this[0]).SignificantArray, inner.Dense, known);
        PowerSeries<T> tail = new PowerSeries<T>(Ring, rest, 0, known).Multiply(power, cancellationToken);
        return (tail + Ring.Polynomial([this[0]]).ToSeries(precision)).Truncate(precision);
    }

    /// <inheritdoc cref="Compose(PowerSeries{T}, CancellationToken)"/>
    public PowerSeries<T> Compose(Polynomial<T> inner, CancellationToken cancellationToken = default) =>
        NotNull(inner).IsZero && Precision > 0
            ? Constant(this[0]).Truncate(Precision) + Exactly(inner)
            : Compose(Exactly(inner), cancellationToken);

    /// <summary>The series g with f(g) = x, with the same precision. It costs about as much as a composition.</summary>
    /// <exception cref="UndefinedResultException">
    /// The constant term is not zero, or the coefficient of x is not a unit.
    /// </exception>
    public PowerSeries<T> Revert(CancellationToken cancellationToken = default)
    {
        if (Valuation == 0 && Precision > 0)
            throw new UndefinedResultException("A series can be reverted only if its constant term is zero.");
        if (Precision < 2)
            return this;
        if (Valuation > 1)
        {
            throw new NotInvertibleException(
                "A series can be reverted only if its coefficient of x is a unit, but that is zero."
            );
        }

        Ring<T> ring = Ring.Until(cancellationToken);
        return PackedDense is { } dense && ring.Methods().Revert(dense, Precision) is { } direct
            ? new(Ring, direct, 0, Precision)
            : new(Ring, Reversion.Revert(ring, Dense, Precision), 0, Precision);
    }

    /// <summary>
    /// The Padé approximant: the fraction within these degrees, with a denominator that starts with 1, that agrees with
    /// the first numeratorDegree + denominatorDegree + 1 terms. O(M(n) log n), and O(n³) in floating point.
    /// </summary>
    /// <exception cref="ArgumentException">The series does not have that many terms.</exception>
    /// <exception cref="UndefinedResultException">There is no such fraction.</exception>
    public (Polynomial<T> Numerator, Polynomial<T> Denominator) Pade(
        int numeratorDegree,
        int denominatorDegree,
        CancellationToken cancellationToken = default
    ) =>
        TryPade(
            numeratorDegree,
            denominatorDegree,
            out Polynomial<T>? numerator,
            out Polynomial<T>? denominator,
            cancellationToken
        )
            ? (numerator, denominator)
            : throw new UndefinedResultException(
                $"No fraction of degrees {numeratorDegree} and {denominatorDegree} agrees with the series far enough."
            );

    /// <summary>Like <see cref="Pade"/>, but returns false if there is no such fraction.</summary>
    public bool TryPade(
        int numeratorDegree,
        int denominatorDegree,
        [NotNullWhen(true)] out Polynomial<T>? numerator,
        [NotNullWhen(true)] out Polynomial<T>? denominator,
        CancellationToken cancellationToken = default
    )
    {
        int needed = Count(numeratorDegree) + Count(denominatorDegree) + 1;
        if (needed > Precision)
        {
            throw new ArgumentException(
                $"This approximant needs {needed} terms of the series, but only {Precision} are known."
            );
        }

        Methods<T> methods = Ring.Until(cancellationToken).Methods();
        (T[] P, T[] Q)? found = methods.Pade(Truncate(needed).Dense, numeratorDegree, denominatorDegree);
        numerator = found is null ? null : new Polynomial<T>(Ring, found.Value.P);
        denominator = found is null ? null : new Polynomial<T>(Ring, found.Value.Q);
        return numerator is not null && denominator is not null;
    }

    /// <summary>The index of the first term after the constant one that is not known to be zero.</summary>
    private int LowestPositivePower()
    {
        if (Valuation > 0)
            return Valuation;
        if (TermCount <= 1)
            return Precision;
        return Ring.IsZero(this[1]) ? 1 + Ring.Valuation(Terms.AsSpan(1)) : 1;
    }
}
