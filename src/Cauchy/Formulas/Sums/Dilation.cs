namespace Cauchy.Formulas;

/// <summary>
/// A series F(c·x^d) in which only c and d depend on the index, as in x^k/(1 − x^k) or log(1 − k·x^k). F is expanded
/// once, and each term then costs n/d operations.
/// </summary>
internal sealed class Dilation<T>
{
    private readonly Evaluator<T> evaluator;
    private readonly Syntax function;
    private Expansion<T>? expansion;
    private bool isRegular = true;
    private int asked;

    private Dilation(Evaluator<T> evaluator, Syntax function, MonomialTerm<T> argument)
    {
        this.evaluator = evaluator;
        this.function = function;
        Argument = argument;
    }

    public MonomialTerm<T> Argument { get; }

    public static Dilation<T>? Match(Evaluator<T> evaluator, Syntax node, BoundIndex index, Request request)
    {
        Syntax? argument = null;
        Syntax? function = Replace(node, AsPowerOfArgument);
        if (function is null)
        {
            argument = null;
            function = Replace(node, AsOnlyArgument);
        }

        return function is null || argument is null
            ? null
            : new(evaluator, function, new MonomialTerm<T>(evaluator, Evaluator<T>.PiecesOf(argument, request), index));

        // Any number of powers x^(m·d), with the same d.
        Syntax? AsPowerOfArgument(Syntax part)
        {
            if (
                part is not PowerSyntax power
                || !power.Exponent.IsNumeric
                || !evaluator.IsVariable(power.Basis, request)
            )
            {
                return null;
            }

            (Syntax multiple, Syntax degree) = SplitMultiple(power.Exponent);
            argument ??= new PowerSyntax(power.Basis, degree);
            return AreSame(((PowerSyntax)argument).Exponent, degree) ? new PowerSyntax(power.Basis, multiple) : null;
        }

        // One monomial of any kind.
        Syntax? AsOnlyArgument(Syntax part)
        {
            if (
                argument is not null
                || part.IsNumeric
                || !Evaluator<T>.PiecesOf(part, request).TrueForAll(piece => evaluator.IsMonomial(piece, request))
            )
            {
                return null;
            }

            argument = part;
            return new VariableSyntax(part.Start, part.End);
        }

        // The node with its arguments replaced, or null if it has the index or the variable elsewhere too.
        Syntax? Replace(Syntax part, Func<Syntax, Syntax?> replace)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            if (!part.Uses(index))
                return part.IsNumeric || (part is NameSyntax && evaluator.IsElement(part, request)) ? part : null;
            return replace(part) ?? Rebuilt(part, index, request, child => Replace(child, replace));
        }
    }

    /// <summary>So many terms of F, or fewer if no more are known; or null if it is no power series.</summary>
    public Expansion<T>? Expand(int terms, Request request)
    {
        if (isRegular && (expansion is null || expansion.KnownEnd < terms && asked < terms))
        {
            asked = terms;
            expansion = evaluator.Evaluate(function, request.AtMost(terms)) as Expansion<T>;
            isRegular = expansion is { Pole: 0 };
        }

        return isRegular ? expansion : null;
    }

    private static Syntax? Rebuilt(Syntax node, BoundIndex index, Request request, Func<Syntax, Syntax?> map)
    {
        Syntax[] kept = node switch
        {
            CallSyntax { Function.Name: "compose", Arguments: [Syntax outer, _] } => [outer],
            PowerSyntax { Exponent.IsNumeric: true } power => [power.Exponent],
            _ => [],
        };
        Syntax?[] parts =
        [
            .. (node is CallSyntax call ? call.Arguments : node.Children).Select(child =>
                kept.Contains(child) ? child : map(child)
            ),
        ];
        if (parts.Contains(null) || kept.Any(child => child.Uses(index)))
            return null;
        return node switch
        {
            NegationSyntax => new NegationSyntax(node.Start, parts[0]!),
            SumSyntax => new SumSyntax(parts!),
            ProductSyntax product => new ProductSyntax([
                .. product.Factors.Select((f, i) => f with { Syntax = parts[i]! }),
            ]),
            PowerSyntax => new PowerSyntax(parts[0]!, parts[1]!),
            CallSyntax { Function: var name }
                when name.Name == "compose"
                    || Vocabulary.IsPointwise(name.Name)
                    || request.Find(name.Name) is not null => new CallSyntax(name, parts!, node.End),
            _ => null,
        };
    }

    private static (Syntax Multiple, Syntax Others) SplitMultiple(Syntax exponent) =>
        exponent is ProductSyntax { Factors: [{ Syntax: NumberSyntax multiple }, { Divides: false }, ..] factors }
        && Rational.IsInteger(multiple.Value)
        && multiple.Value > 0
        && !factors.Any(factor => factor.Divides)
            ? (multiple, ProductSyntax.Of(factors[1..], exponent))
            : (new NumberSyntax(exponent.Start, exponent.End, 1), exponent);

    private static bool AreSame(Syntax a, Syntax b) =>
        (a, b) switch
        {
            (NumberSyntax x, NumberSyntax y) => x.Value == y.Value,
            (IndexSyntax x, IndexSyntax y) => x.Index == y.Index,
            (NumberCallSyntax x, NumberCallSyntax y) => x.Function == y.Function,
            (ProductSyntax x, ProductSyntax y) => x
                .Factors.Select(f => f.Divides)
                .SequenceEqual(y.Factors.Select(f => f.Divides)),
            (SumSyntax, SumSyntax) or (NegationSyntax, NegationSyntax) or (PowerSyntax, PowerSyntax) => true,
            _ => false,
        }
        && a.Children.Count() == b.Children.Count()
        && a.Children.Zip(b.Children).All(pair => AreSame(pair.First, pair.Second));
}
