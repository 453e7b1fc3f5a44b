using System.Diagnostics.CodeAnalysis;
using Cauchy.Algorithms;

namespace Cauchy;

// Powers and roots. They keep the number of known terms from the first nonzero one on.
public sealed partial class PowerSeries<T>
{
    /// <summary>
    /// f to any integer power, with f^0 = 1. As many terms follow the first nonzero one as in f. O(M(n)) where the
    /// numbers below n are units, and O(M(n) log exponent) at worst.
    /// </summary>
    /// <exception cref="ArithmeticException">The exponent is negative and the constant term is not a unit.</exception>
    public PowerSeries<T> Pow(BigInteger exponent, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Ring.Until(cancellationToken);
        if (exponent.IsZero || Precision == 0)
            return Constant(Ring.One).Truncate(Precision);
        if (exponent.Sign < 0 && Valuation > 0)
            return Inverse(cancellationToken);
        int valuation = Valuation == 0 ? 0 : Capped(Valuation * exponent);
        int known = Math.Min(KnownTerms, Limits.Length - valuation);
        if (known > 1 && packed is { Length: > 1 } && ring.Methods().Pow(packed, exponent, known) is { } direct)
            return new(Ring, direct, valuation, valuation + known);
        T[] power = known == 0 ? [] : SeriesPower.Pow(ring, SignificantArray, exponent, known);
        return new(Ring, power, valuation, valuation + known, cancellationToken);
    }

    /// <summary>
    /// The <see cref="Root"/> whose degree is the exponent's denominator, to the power of its numerator. O(M(n)).
    /// </summary>
    /// <exception cref="ArithmeticException">
    /// There is no such root, or the exponent is negative and the constant term is not a unit.
    /// </exception>
    public PowerSeries<T> Pow(Rational exponent, CancellationToken cancellationToken = default)
    {
        if (Rational.IsInteger(exponent))
            return Pow(exponent.Numerator, cancellationToken);
        if (exponent < 0 && Valuation > 0)
            return Inverse(cancellationToken);
        return RequireRoot(exponent.Numerator, exponent.Denominator, cancellationToken);
    }

    /// <summary>The square root whose lowest coefficient is positive, or the smaller residue. O(M(n)).</summary>
    /// <exception cref="UndefinedResultException">
    /// There is none; or modulo a composite number, 2 or the lowest coefficient is not a unit.
    /// </exception>
    public PowerSeries<T> Sqrt(CancellationToken cancellationToken = default) => Root(2, cancellationToken);

    /// <summary>Like <see cref="Sqrt"/>, but returns false if the series is not a square.</summary>
    public bool TrySqrt([NotNullWhen(true)] out PowerSeries<T>? root, CancellationToken cancellationToken = default) =>
        TryRoot(2, out root, cancellationToken);

    /// <summary>
    /// The root of this degree whose lowest coefficient is real (and positive, if there is a choice), the least
    /// residue, or the principal complex root. O(M(n)).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The degree is below 1.</exception>
    /// <exception cref="UndefinedResultException">
    /// There is none; or modulo a composite number, the degree or the lowest coefficient is not a unit.
    /// </exception>
    public PowerSeries<T> Root(BigInteger degree, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degree, 1);
        return degree.IsOne ? Pow(degree, cancellationToken) : RequireRoot(1, degree, cancellationToken);
    }

    /// <summary>Like <see cref="Root"/>, but returns false if the series is no such power.</summary>
    public bool TryRoot(
        BigInteger degree,
        [NotNullWhen(true)] out PowerSeries<T>? root,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degree, 1);
        root = degree.IsOne ? this : FindRoot(1, degree, out _, cancellationToken);
        return root is not null;
    }

    private static int Capped(BigInteger precision) => (int)BigInteger.Min(precision, Limits.Length);

    private PowerSeries<T> RequireRoot(BigInteger numerator, BigInteger degree, CancellationToken token) =>
        FindRoot(numerator, degree, out string? failure, token)
        ?? throw new UndefinedResultException($"The series has no {SeriesRoots.Name(degree)}: {failure}.");

    private PowerSeries<T>? FindRoot(
        BigInteger numerator,
        BigInteger degree,
        out string? failure,
        CancellationToken token
    )
    {
        int valuation = Valuation == 0 ? 0 : Capped((Valuation + degree - 1) / degree * numerator);
        failure = null;
        if (TermCount == 0)
            return new(Ring, [], 0, valuation);
        if (Valuation > 0 && !(Valuation % degree).IsZero)
        {
            failure = $"its first term has the exponent {Valuation}, which {Ring<T>.Brief(degree)} does not divide";
            return null;
        }

        Methods<T> methods = Ring.Until(token).Methods();
        if (packed is not null && methods.SeriesRoot(packed, numerator, degree, KnownTerms) is { } direct)
            return new(Ring, direct, valuation, valuation + KnownTerms);
        FoundRoot<T> root = methods.SeriesRoot(SignificantArray, numerator, degree, KnownTerms);
        failure = root.Failure;
        return failure is null ? new(Ring, root.Terms, valuation, valuation + root.Known, token) : null;
    }
}
