using Cauchy.Algorithms;

namespace Cauchy.Lazy;

/// <summary>
/// The trigonometric and hyperbolic functions of f, and their inverses, each from its differential equation. Constant
/// terms come from the functions of a fixed precision, so domains and branches are theirs.
/// </summary>
internal sealed class Elementary<T>(Node<T> f)
{
    private readonly Ring<T> ring = f.Ring;
    private readonly Weighted<T> slope = new(f);

    /// <summary>s′ = c·f′ and c′ = ∓s·f′.</summary>
    public (Node<T> Sine, Node<T> Cosine) SineAndCosine(bool isHyperbolic)
    {
        var cosine = new Unknown<T>(ring);
        Node<T> sine = Integrate(isHyperbolic ? SeriesFunction.Sinh : SeriesFunction.Sin, Products.Of(slope, cosine));
        Node<T> product = Products.Of(slope, sine);
        cosine.Definition = isHyperbolic
            ? Integrate(SeriesFunction.Cosh, product)
            : Integrate(SeriesFunction.Cos, Negate(product));
        return (sine, cosine);
    }

    /// <summary>t′ = (1 ± t²)·f′. The constant term of 1 − t² could cancel, so it is found on its own.</summary>
    public Node<T> Tangent(bool isHyperbolic)
    {
        SeriesFunction function = isHyperbolic ? SeriesFunction.Tanh : SeriesFunction.Tan;
        var tangent = new Unknown<T>(ring);
        var first = new Unweighted<T>(new Finite<T>(ring, []), f, constant => DerivativeAt(function, constant));
        Node<T> later = Products.Tail(new Product<T>(tangent, tangent), 0);
        var derivative = new Sum<T>(first, later, subtract: isHyperbolic);
        tangent.Definition = Integrate(function, Products.Of(slope, derivative));
        return tangent;
    }

    /// <summary>g′ = f′/(1 + f²).</summary>
    public Node<T> Arctangent()
    {
        var divisor = new Sum<T>(new Finite<T>(ring, [ring.One]), Products.Of(f, f), subtract: false);
        return Integrate(SeriesFunction.Atan, new Quotient<T>(slope, divisor));
    }

    /// <summary>g′ = f′/c, where c = cos g has c′ = −f·g′.</summary>
    public Node<T> Arcsine()
    {
        var cosine = new Unknown<T>(ring);
        var weighted = new Quotient<T>(slope, cosine);
        cosine.Definition = new Unweighted<T>(Negate(Products.Of(f, weighted)), f, constant =>
            ring.Invert(DerivativeAt(SeriesFunction.Asin, constant))
        );
        return Integrate(SeriesFunction.Asin, weighted);
    }

    /// <summary>The function g of f, given x·g′.</summary>
    private Unweighted<T> Integrate(SeriesFunction function, Node<T> weighted) =>
        new(weighted, f, constant => SeriesFunctions.OfConstantTerm(ring, function, constant))
        {
            KeepsZero = function is not (SeriesFunction.Cos or SeriesFunction.Cosh),
        };

    private T DerivativeAt(SeriesFunction function, T constant) =>
        ring.Methods().Apply(function, [constant, ring.One], 2) is [_, T derivative] ? derivative : ring.Zero;

    private ShortProduct<T> Negate(Node<T> a) => new([ring.Negate(ring.One)], a);
}
