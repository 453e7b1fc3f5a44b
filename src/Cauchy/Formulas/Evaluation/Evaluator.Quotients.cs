namespace Cauchy.Formulas;

// Quotients of polynomials. What the walk cannot keep in that form is a leaf, which must be a polynomial.
internal sealed partial class Evaluator<T>
{
    private Dictionary<(Formula, BigInteger), Operand<T>>? quotients;

    /// <summary>Whether it is a sum of single terms, as far as its syntax shows.</summary>
    private static bool IsPlainPolynomial(Syntax node, Request request)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            NumberSyntax => true,
            NameSyntax name => request.Find(name.Name) is null,
            NegationSyntax negation => IsPlainPolynomial(negation.Operand, request),
            SumSyntax sum => sum.Terms.All(term => IsPlainPolynomial(term, request)),
            ProductSyntax product => product.Factors.All(IsPlainFactor),
            PowerSyntax { Basis: NameSyntax or NumberSyntax, Exponent: NumberSyntax exponent } power => exponent.Value
                >= 0
                && IsPlainPolynomial(power.Basis, request),
            _ => false,
        };

        bool IsPlainFactor(Factor factor) =>
            factor.Divides ? factor.Syntax is NumberSyntax : IsPlainPolynomial(factor.Syntax, request);
    }

    private bool KeepsQuotients(Syntax node, Request request) =>
        node switch
        {
            NegationSyntax or ProductSyntax => true,
            NameSyntax or SumSyntax => !IsPlainPolynomial(node, request),
            PowerSyntax power => PlainExponent(power.Exponent, request, out _) is { } k && Rational.IsInteger(k),
            CallSyntax call => request.Find(call.Function.Name) is null
                && FunctionTable<T>.Find(call.Function.Name)?.OnQuotient is not null,
            _ => false,
        };

    private Operand<T> AsQuotient(Syntax node, Request request)
    {
        var frame = new Frame(stride: 1);
        return Settle(node, request, 1, frame: frame).Exact is { } polynomial && frame.Grid == PowerGrid.Natural
            ? new QuotientOperand<T>(polynomial, Ring.Polynomial([Ring.One]))
            : QuotientOperand<T>.None;
    }

    private Operand<T> RecallQuotient(Formula definition, Request request)
    {
        quotients ??= [];
        if (!quotients.TryGetValue((definition, request.FarIndex), out Operand<T>? value))
        {
            value = Evaluate(definition.Syntax, request with { Formula = definition, Letter = new Letter() });
            quotients[(definition, request.FarIndex)] = value;
        }

        return value;
    }
}
