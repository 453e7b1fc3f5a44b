using Cauchy.Algorithms;

namespace Cauchy;

// The constructions on unlabelled objects, where the coefficient of x^k counts those of size k. In two variables, the
// second marks a statistic that adds up as the size does. Each keeps the precision.
public sealed partial class PowerSeries<T>
{
    /// <summary>Multisets, or the Euler transform: the product of (1 − x^k)^(−f[k]). O(M(n) log n).</summary>
    /// <exception cref="ArithmeticException">
    /// The constant term is not zero, or a term needs a division by its index that the ring does not have.
    /// </exception>
    public PowerSeries<T> Multiset(CancellationToken cancellationToken = default) =>
        ToPolynomial().ToLazySeries().Multiset().ToSeries(Precision, cancellationToken);

    /// <summary>Sets without repetition: the product of (1 + x^k)^f[k]. O(M(n) log n).</summary>
    /// <inheritdoc cref="Multiset" path="/exception"/>
    public PowerSeries<T> PowerSet(CancellationToken cancellationToken = default) =>
        WithoutConstant("set").ToPolynomial().ToLazySeries().PowerSet().ToSeries(Precision, cancellationToken);

    /// <summary>Cycles, or necklaces: the sum of −φ(k)/k·log(1 − f(x^k)) over k ≥ 1. O(M(n) + n log n).</summary>
    /// <inheritdoc cref="Multiset" path="/exception"/>
    public PowerSeries<T> Cycle(CancellationToken cancellationToken = default)
    {
        if (WithoutConstant("cycle").Precision < 2)
            return this;
        T[] slopes = Derivative(cancellationToken).Divide(1 - this, cancellationToken).ToArray();
        T[] sums = Necklaces.Derivative(Ring.Until(cancellationToken), slopes);
        return new PowerSeries<T>(Ring, sums, 0, slopes.Length, cancellationToken).Integral(cancellationToken);
    }

    private PowerSeries<T> WithoutConstant(string construction) =>
        Valuation > 0 || Precision == 0
            ? this
            : throw new UndefinedResultException(
                $"The {construction} construction needs a series whose constant term is 0, but it is {Ring.Show(this[0])}."
            );
}
