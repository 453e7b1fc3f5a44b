using Cauchy.Algorithms;

namespace Cauchy;

// The elementary functions. Each keeps the precision.
public sealed partial class PowerSeries<T>
{
    /// <summary>e^f. O(M(n)).</summary>
    /// <exception cref="UndefinedResultException">
    /// In an exact ring: the constant term is not zero, or a term needs a division that the ring does not have.
    /// </exception>
    public PowerSeries<T> Exp(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Exp, cancellationToken);

    /// <summary>The natural logarithm. O(M(n)).</summary>
    /// <exception cref="UndefinedResultException">
    /// The constant term is not 1 (in floating point: has no logarithm), or a term needs a division that the ring does
    /// not have.
    /// </exception>
    public PowerSeries<T> Log(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Log, cancellationToken);

    /// <summary>The sine, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Sin(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Sin, cancellationToken);

    /// <summary>The cosine, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Cos(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Cos, cancellationToken);

    /// <summary>The tangent, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Tan(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Tan, cancellationToken);

    /// <summary>The inverse sine, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Asin(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Asin, cancellationToken);

    /// <summary>The inverse tangent, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Atan(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Atan, cancellationToken);

    /// <summary>The hyperbolic sine, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Sinh(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Sinh, cancellationToken);

    /// <summary>The hyperbolic cosine, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Cosh(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Cosh, cancellationToken);

    /// <summary>The hyperbolic tangent, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Tanh(CancellationToken cancellationToken = default) =>
        Apply(SeriesFunction.Tanh, cancellationToken);

    /// <summary>The inverse hyperbolic sine, with the needs of <see cref="Exp"/>. O(M(n)).</summary>
    public PowerSeries<T> Asinh(CancellationToken cancellationToken = default) =>
        InverseHyperbolic(isTangent: false, cancellationToken);

    /// <summary>
    /// The inverse hyperbolic tangent, with the needs of <see cref="Exp"/>. Over the reals, the constant term must lie
    /// between −1 and 1. O(M(n)).
    /// </summary>
    public PowerSeries<T> Atanh(CancellationToken cancellationToken = default) =>
        InverseHyperbolic(isTangent: true, cancellationToken);

    private PowerSeries<T> InverseHyperbolic(bool isTangent, CancellationToken token) =>
        Precision == 0
            ? this
            : new(Ring, InverseHyperbolics.Apply(Ring.Until(token), isTangent, Dense, Precision), 0, Precision, token);

    internal PowerSeries<T> Apply(SeriesFunction function, CancellationToken token)
    {
        if (Precision == 0)
            return this;
        Methods<T> methods = Ring.Until(token).Methods();
        return PackedDense is { } dense && methods.Apply(function, dense, Precision) is { } direct
            ? new(Ring, direct, 0, Precision)
            : new(Ring, methods.Apply(function, Dense, Precision), 0, Precision, token);
    }
}
