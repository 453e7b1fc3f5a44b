using Cauchy.Lazy;

namespace Cauchy;

// The trigonometric and hyperbolic functions, and those that only formulas use.
public sealed partial class LazySeries<T>
{
    /// <summary>The sine, at the cost of two products. In an exact ring the constant term must be zero.</summary>
    public LazySeries<T> Sin() => With(new Elementary<T>(node).SineAndCosine(isHyperbolic: false).Sine);

    /// <summary>The cosine, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Cos() => With(new Elementary<T>(node).SineAndCosine(isHyperbolic: false).Cosine);

    /// <summary>The tangent, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Tan() => With(new Elementary<T>(node).Tangent(isHyperbolic: false));

    /// <summary>The inverse sine, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Asin() => With(new Elementary<T>(node).Arcsine());

    /// <summary>The inverse tangent, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Atan() => With(new Elementary<T>(node).Arctangent());

    /// <summary>The hyperbolic sine, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Sinh() => With(new Elementary<T>(node).SineAndCosine(isHyperbolic: true).Sine);

    /// <summary>The hyperbolic cosine, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Cosh() => With(new Elementary<T>(node).SineAndCosine(isHyperbolic: true).Cosine);

    /// <summary>The hyperbolic tangent, with the needs and the cost of <see cref="Sin"/>.</summary>
    public LazySeries<T> Tanh() => With(new Elementary<T>(node).Tangent(isHyperbolic: true));

    internal LazySeries<T> Asinh() => (this + (1 + this * this).Sqrt()).Log();

    internal LazySeries<T> Atanh() => ((1 + this) / (1 - this)).Log() / Ring.FromInteger(2);

    /// <summary>Each multiset is a set, and a multiset of pairs of equal objects.</summary>
    internal LazySeries<T> PowerSet()
    {
        LazySeries<T> pairs = Substitute(Ring.One, 2);
        if (Ring.Nested is not { } nested)
            return (this - pairs).Multiset();
        return (this - Ring.LazySeries<T>(k => nested.AtPowers(pairs[k], 2))).Multiset();
    }

    internal LazySeries<T> Laplace() => With(new FactorialScaled<T>(node, divides: false));

    internal LazySeries<T> Borel() => With(new FactorialScaled<T>(node, divides: true));

    internal LazySeries<T> Revert() => With(new Reverted<T>(node));
}
