using System.Diagnostics.CodeAnalysis;
using Cauchy.Rings;

namespace Cauchy.Algorithms;

// Algorithms on the packed form of a ring that has one. Null, or false from a Try method, leaves the operands to the
// generic algorithm, which also reports every undefined result.
internal partial class Methods<T>
{
    /// <summary>
    /// A power of a polynomial with a constant term and a later one, cut to at most n terms. The exponent is not zero,
    /// and is negative only for a series.
    /// </summary>
    public virtual Packed<T>? Pow(Packed<T> f, BigInteger exponent, int n) => null;

    public virtual (Packed<T> Quotient, Packed<T> Remainder)? DivRem(Packed<T> a, Packed<T> b) => null;

    /// <summary>Whether b divides a, if this method can tell. The quotient is null unless it does.</summary>
    public virtual bool? Divides(Packed<T> a, Packed<T> b, out Packed<T>? quotient)
    {
        quotient = null;
        return null;
    }

    public virtual Packed<T>? Gcd(Packed<T> a, Packed<T> b) => null;

    public virtual Packed<T>? InverseMod(Packed<T> a, Packed<T> m) => null;

    public virtual PackedModulus<T>? PrepareModulus(Packed<T> m) => null;

    public virtual bool TryResultant(Packed<T> a, Packed<T> b, [MaybeNullWhen(false)] out T resultant)
    {
        resultant = default;
        return false;
    }

    public virtual bool TryEvaluate(Packed<T> f, T point, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return false;
    }

    public virtual T[]? Evaluate(Packed<T> f, ReadOnlySpan<T> points) => null;

    public virtual Packed<T>? TaylorShift(Packed<T> f, T offset) => null;

    public virtual Packed<T>? Compose(Packed<T> f, Packed<T> g) => null;

    /// <summary>Like <see cref="Interpolate"/>, with a packed result.</summary>
    public virtual Packed<T>? InterpolatePacked(ReadOnlySpan<T> points, ReadOnlySpan<T> values) => null;

    /// <summary>n ≥ 1 terms of a/b, where both have a constant term.</summary>
    public virtual Packed<T>? DivideSeries(Packed<T> a, Packed<T> b, int n) => null;

    /// <summary>n ≥ 1 terms of the function of f.</summary>
    public virtual Packed<T>? Apply(SeriesFunction function, Packed<T> f, int n) => null;

    /// <summary>n ≥ 1 terms of f^(numerator/degree), where f has a constant term.</summary>
    public virtual Packed<T>? SeriesRoot(Packed<T> f, BigInteger numerator, BigInteger degree, int n) => null;

    /// <summary>n ≥ 1 terms of f(g), for g(0) = 0.</summary>
    public virtual Packed<T>? ComposeSeries(Packed<T> f, Packed<T> g, int n) => null;

    /// <summary>n ≥ 2 terms of the reversion of a series of valuation 1.</summary>
    public virtual Packed<T>? Revert(Packed<T> f, int n) => null;
}
