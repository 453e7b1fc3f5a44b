using Cauchy.Formulas;

namespace Cauchy.Nested;

// How nested rings and their elements are read.
internal abstract partial class NestedRing<T>
{
    // A higher power is left to the ring's own arithmetic, which reduces it on the way.
    private const int HighestWrittenPower = 1 << 20;

    /// <inheritdoc cref="NestedJson.FindRingOver"/>
    public static Ring<Polynomial<T>>? Named(string name) => NestedJson.FindRingOver<T>(name);

    public bool TryRead(Syntax node, Request request, out Polynomial<T> element)
    {
        // Only the ring below knows how to round a number.
        element = Zero;
        if (!(node is SumSyntax || Rounds) || !node.Walk().All(part => IsWrittenOut(part, request)))
            return false;
        Request inner = request with { Letter = new Letter() };
        element = Reduce(Wrap(new Evaluator<T>(Inner).PolynomialExpansion(node, inner).Exact!.Plain));
        return true;
    }

    private bool IsWrittenOut(Syntax node, Request request) =>
        node switch
        {
            NumberSyntax or SumSyntax or NegationSyntax => true,
            NameSyntax name => request.Find(name.Name) is null && IsElement(name.Name),
            ProductSyntax product => product.Factors.All(factor => !factor.Divides || factor.Syntax is NumberSyntax),
            PowerSyntax { Basis: NameSyntax, Exponent: NumberSyntax { Value: var power } } => Rational.IsInteger(power)
                && power >= 0
                && power <= HighestWrittenPower,
            _ => false,
        };

    private bool IsElement(string name) =>
        TryElementNamed(name, out _)
        || (Inner.Inexact is { } inexact && Evaluator<T>.Constant(name, inexact.IsComplex) is not null);
}
