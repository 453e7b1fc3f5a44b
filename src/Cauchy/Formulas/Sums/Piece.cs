namespace Cauchy.Formulas;

/// <summary>A factor of a term that is no product itself, with the exponents of all the powers around it.</summary>
internal sealed record Piece(Syntax Basis, Syntax[] Exponents, bool Divides)
{
    /// <summary>The factors of a term. Their product is the term wherever the exponents are whole.</summary>
    public static List<Piece> Of(Syntax term, Func<Syntax, bool> isCount)
    {
        List<Piece> pieces = [];
        Collect(term, [], divides: false);
        return pieces;

        void Collect(Syntax node, Syntax[] exponents, bool divides)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            switch (node)
            {
                case NumberSyntax number when number.Value == 1:
                    break;
                case NegationSyntax negation:
                    pieces.Add(new(new NumberSyntax(node.Start, node.End, -1), exponents, divides));
                    Collect(negation.Operand, exponents, divides);
                    break;
                case ProductSyntax product:
                    foreach (Factor factor in product.Factors)
                        Collect(factor.Syntax, exponents, divides != factor.Divides);
                    break;
                case PowerSyntax power when isCount(power.Exponent):
                    Collect(power.Basis, [power.Exponent, .. exponents], divides);
                    break;
                default:
                    pieces.Add(new(node, exponents, divides));
                    break;
            }
        }
    }

    public static Syntax Join(IEnumerable<Piece> pieces, Syntax place) =>
        ProductSyntax.Of(pieces.Select(piece => new Factor(piece.Raised(), piece.Divides)), place);

    public bool HasFixedExponent(BoundIndex index) => !Array.Exists(Exponents, exponent => exponent.Uses(index));

    /// <summary>Whether the exponent grows by the same amount at each step of the index.</summary>
    public bool HasLinearExponent(BoundIndex index) => IsLinearProduct(Exponents, index);

    /// <summary>The whole exponent, or null if any of those in it is a fraction.</summary>
    public BigInteger? WholeExponent<T>(Evaluator<T> evaluator, Request request)
    {
        BigInteger product = Divides ? BigInteger.MinusOne : BigInteger.One;
        foreach (Syntax exponent in Exponents)
        {
            Rational value = evaluator.Number(exponent, request);
            if (!Rational.IsInteger(value))
                return null;
            product *= value.Numerator;
        }

        return product;
    }

    public Rational Exponent<T>(Evaluator<T> evaluator, Request request)
    {
        Rational product = Divides ? -1 : 1;
        foreach (Syntax exponent in Exponents)
            product *= evaluator.Number(exponent, request);
        return product;
    }

    private static bool IsLinearProduct(IEnumerable<Syntax> factors, BoundIndex index) =>
        factors.Where(factor => factor.Uses(index)).ToArray() switch
        {
            [] => true,
            [IndexSyntax] => true,
            [NegationSyntax negation] => IsLinearProduct([negation.Operand], index),
            [SumSyntax sum] => sum.Terms.All(term => IsLinearProduct([term], index)),
            [ProductSyntax product] => !product.Factors.Any(factor => factor.Divides && factor.Syntax.Uses(index))
                && IsLinearProduct(product.Children, index),
            _ => false,
        };

    private Syntax Raised() =>
        Exponents.Aggregate(Basis, (basis, exponent) => new PowerSyntax(basis, exponent).At(Basis.Start, Basis.End));
}
