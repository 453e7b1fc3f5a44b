namespace Cauchy.Formulas;

// Circular functions of a series plus a multiple of π. The addition formulas leave only square roots, which exact rings
// can adjoin, so tan(x/2 + Pi/4) needs no real numbers.
internal sealed partial class Parser
{
    /// <summary>The call without π, or null if it has none or an angle whose sine is no plain square root.</summary>
    private Syntax? WithoutPi(NameSyntax function, Syntax[] arguments)
    {
        if (function.Name is not ("sin" or "cos" or "tan" or "cot" or "sec" or "csc") || arguments is not [var angle])
            return null;
        (Rational halfTurns, Syntax? rest) = SplitAngle(angle);
        Rational twelfths = 12 * halfTurns;
        if (halfTurns == 0 || rest is null || !Rational.IsInteger(twelfths))
            return null;
        int step = (int)BigMath.Mod(twelfths.Numerator, 24);
        if (TwiceSine(step) is not { } s || TwiceSine((step + 6) % 24) is not { } c)
            return null;

        string sine = $"({s}*cos(f) + {c}*sin(f))";
        string cosine = $"({c}*cos(f) - {s}*sin(f))";
        string formula = function.Name switch
        {
            "sin" => $"{sine}/2",
            "cos" => $"{cosine}/2",
            "tan" => $"{sine}/{cosine}",
            "cot" => $"{cosine}/{sine}",
            "sec" => $"2/{cosine}",
            _ => $"2/{sine}",
        };
        return WrittenOut(new DerivedFunction($"{function.Name}(f)", "", formula), [rest], function.Start);
    }

    /// <summary>2·sin(kπ/12), for k below 24.</summary>
    private static string? TwiceSine(int k) =>
        k switch
        {
            > 12 => TwiceSine(k - 12) is { } opposite ? $"(-{opposite})" : null,
            > 6 => TwiceSine(12 - k),
            0 => "0",
            2 => "1",
            3 => "sqrt(2)",
            4 => "sqrt(3)",
            6 => "2",
            _ => null,
        };

    /// <summary>An angle as a multiple of π and the rest, which is null if there is none.</summary>
    private (Rational HalfTurns, Syntax? Other) SplitAngle(Syntax angle)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (angle)
        {
            case NameSyntax { Name: "pi" or "π" } pi when !isDefined(pi.Name):
                return (1, null);
            case NegationSyntax negation when SplitAngle(negation.Operand) is var (turns, rest) && turns != 0:
                return (-turns, rest is null ? null : new NegationSyntax(angle.Start, rest));
            case SumSyntax sum:
                (Rational HalfTurns, Syntax? Other)[] terms = Array.ConvertAll(sum.Terms, SplitAngle);
                Syntax[] others = [.. terms.Select(term => term.Other).OfType<Syntax>()];
                Rational total = terms.Aggregate(Rational.Zero, (before, term) => before + term.HalfTurns);
                return (total, others is [] ? null : new SumSyntax(others));
            case ProductSyntax product:
                return SplitMultiple(product);
            default:
                return (0, angle);
        }
    }

    private (Rational HalfTurns, Syntax? Other) SplitMultiple(ProductSyntax product)
    {
        Rational scale = 1;
        List<Factor> others = [];
        foreach (Factor factor in product.Factors)
        {
            if (LiteralValue(factor.Syntax) is { Numerator.IsZero: false } number)
                scale = factor.Divides ? scale / number : scale * number;
            else
                others.Add(factor);
        }

        if (others is not [{ Divides: false } only])
            return (0, product);
        (Rational turns, Syntax? rest) = SplitAngle(only.Syntax);
        IEnumerable<Factor> scaled = product.Factors.Select(each => each == only ? new(rest!, Divides: false) : each);
        return (scale * turns, rest is null ? null : ProductSyntax.Of(scaled, product));
    }

    private static Rational? LiteralValue(Syntax node) =>
        node switch
        {
            NumberSyntax number => number.Value,
            NegationSyntax { Operand: NumberSyntax number } => -number.Value,
            _ => (Rational?)null,
        };
}
