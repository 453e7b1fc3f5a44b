namespace Cauchy.Formulas;

// Values in symbols: exact rational functions, and the series whose differential equation follows from the formula.
internal sealed partial class Evaluator<T>
{
    private Dictionary<(Formula, object), Operand<T>>? symbolicNames;

    /// <summary>The node in an algebra of its own.</summary>
    /// <exception cref="NotSymbolicException">It has no such form.</exception>
    public SymbolicOperand<T> Symbolic(Syntax node, Request request, int? mostDegree)
    {
        var algebra = new SymbolAlgebra<T>(Ring, mostDegree, request.Token);
        var x = new SymbolicOperand<T>(algebra, algebra.Of(Ring.X));
        return Symbolic(node, request with { Form = OperandForm.Symbolic, Symbolic = x, MayCut = false });
    }

    public SymbolicOperand<T> Symbolic(Syntax node, Request request) => (SymbolicOperand<T>)Evaluate(node, request);

    /// <summary>The series y at which the node has the value of the variable.</summary>
    public SymbolicOperand<T> SymbolicReversion(Syntax node, Request request)
    {
        var x = (SymbolicOperand<T>)request.Symbolic!;
        return x.With(
            x.Algebra.Solve(y => Difference(Symbolic(node, request with { Symbolic = x.With(y) }), x, request))
        );
    }

    private static SymbolSum<T> Difference(SymbolicOperand<T> a, SymbolicOperand<T> b, Request request) =>
        ((SymbolicOperand<T>)a.Add(b.Negate(request), request)).Top;

    /// <summary>Whether the node has no name and no variable, other than those of functions.</summary>
    private static bool IsLiteral(Syntax node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            NameSyntax or VariableSyntax or BoundSyntax or CoefficientsSyntax => false,
            CallSyntax call => FunctionTable<T>.Find(call.Function.Name) is { IsPointwise: true }
                && call.Arguments.All(IsLiteral),
            _ => node.IsNumeric || node.Children.All(IsLiteral),
        };
    }

    /// <summary>The value of a node that has none from the operators and the functions, or null.</summary>
    private SymbolicOperand<T>? SymbolicLeaf(Syntax node, Request request)
    {
        var x = (SymbolicOperand<T>)request.Symbolic!;
        if (IsLiteral(node) || IsPlainPolynomial(node, request))
            return PolynomialLeaf(node, request);
        return node switch
        {
            NegationSyntax or SumSyntax or ProductSyntax => null,
            PowerSyntax power when !MentionsUnknown(power.Exponent, request) => null,
            NameSyntax name => (SymbolicOperand<T>)RecallSymbolic(request.Find(name.Name)!, request),
            BoundSyntax bound when bound.Over(Ring) is SymbolicOperand<T> unknown => unknown.Variable == x
                ? unknown
                : throw new NotSymbolicException(),
            CallSyntax { Arguments: [Syntax inner] } call when request.Find(call.Function.Name) is not null => Symbolic(
                call.Function,
                request with
                {
                    Symbolic = Symbolic(inner, request),
                }
            ),
            CallSyntax call when FunctionTable<T>.Find(call.Function.Name)?.OnSymbols is not null => null,
            IndexedSyntax { Range.IsFinite: true } whole => Accumulated(whole, request),
            IndexedSyntax whole => x.With(new HypergeometricSum<T>(this, whole, request).Value()),
            IdentitySyntax identity => Symbolic(identity.Sides[0], request),
            SolutionSyntax { System: { Unknowns: [string name], Relations: [Relation equation] } } => x.With(
                x.Algebra.Solve(y => Residual(equation, name, new(x.Algebra, y) { Variable = x }, request))
            ),
            _ => PolynomialLeaf(node, request),
        };
    }

    private SymbolicOperand<T> PolynomialLeaf(Syntax node, Request request)
    {
        var x = (SymbolicOperand<T>)request.Symbolic!;
        if (MentionsUnknown(node, request))
            throw new NotSymbolicException();
        Request plain = request with { Form = OperandForm.Expansion };
        if (Compound(node, plain) is PartsValue<T> { Parts: [("numerator", var top), (_, var bottom)] })
            return (SymbolicOperand<T>)x.Into(top, request.Token).Divide(x.Into(bottom, request.Token), request);
        return x.Into(Settle(node, plain, null).Exact ?? throw new NotSymbolicException(), request.Token);
    }

    private bool MentionsUnknown(Syntax node, Request request) =>
        node.Walk()
            .Any(part =>
                part is NameSyntax name
                && request.Find(name.Name)?.Syntax is BoundSyntax bound
                && bound.Over(Ring) is SymbolicOperand<T>
            );

    private Operand<T> RecallSymbolic(Formula definition, Request request)
    {
        symbolicNames ??= [];
        if (!symbolicNames.TryGetValue((definition, request.Symbolic!), out Operand<T>? value))
        {
            var letter = new Letter();
            value = Evaluate(definition.Syntax, request with { Formula = definition, Letter = letter });
            if (definition.Source.FileName is null && letter.Name is { } used && !request.Letter.Accepts(used))
                throw new NotSymbolicException();
            symbolicNames[(definition, request.Symbolic!)] = value;
        }

        return value;
    }

    private SymbolicOperand<T> Accumulated(IndexedSyntax whole, Request request)
    {
        var x = (SymbolicOperand<T>)request.Symbolic!;
        var walk = new IndexWalk<T>(this, whole, request with { MayCut = false });
        Operand<T> value = x.With(x.Algebra.Constant(whole.IsProduct ? 1 : 0));
        foreach (BigInteger _ in walk.Values())
        {
            Operand<T> term = Evaluate(whole.Body, walk.Request);
            value = whole.IsProduct ? value.Multiply(term, request) : value.Add(term, request);
        }

        return (SymbolicOperand<T>)value;
    }

    private SymbolSum<T> Residual(Relation equation, string name, SymbolicOperand<T> unknown, Request request)
    {
        Formula outer = request.Formula;
        FormulaScope scope = outer.Scope.With(name, new Formula(outer.Source, new BoundSyntax(Ring, unknown)));
        Request inner = request with { Formula = new Formula(outer.Source, equation.Left, scope) };
        return Difference(Symbolic(equation.Left, inner), Symbolic(equation.Right, inner), inner);
    }
}
