namespace Cauchy.Formulas;

/// <summary>
/// The walk over a formula's tree, for one evaluation over one ring. It knows the grammar; the operands know their
/// arithmetic, and <see cref="FunctionTable{T}"/> knows the functions.
/// </summary>
internal sealed partial class Evaluator<T>(Ring<T> ring, IProgress<string>? progress = null)
{
    public Ring<T> Ring { get; } = ring;

    public IProgress<string>? Progress { get; } = progress;

    /// <summary>The value of a node, in the form that the request asks for.</summary>
    public Operand<T> Evaluate(Syntax node, Request request)
    {
        request.Token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (node.Remark is { } remark && !request.Remarks.Contains(remark))
            request.Remarks.Add(remark);
        try
        {
            return Leaf(node, request)
                ?? node switch
                {
                    SumSyntax sum => Sum(sum.Terms, request),
                    NegationSyntax negation => Evaluate(negation.Operand, request).Negate(request),
                    ProductSyntax product => Product(product.Factors, request),
                    PowerSyntax power => Power(power, request),
                    NameSyntax name => Name(name, request),
                    CallSyntax call => Call(call, request),
                    CoefficientsSyntax numbers => Coefficients(numbers, request),
                    PartsSyntax => AsOperand(Compound(node, request)!, node, request),
                    BoundSyntax bound => Bound(bound, request),
                    _ when request.Form == OperandForm.Lazy => throw new NotOnlineException(),
                    IndexedSyntax whole => Indexed(whole, request),
                    RecurrenceSyntax call => Recurrent(call, request),
                    IdentitySyntax identity => Identity(identity, request),
                    SolutionSyntax solution => Solution(solution, request),
                    _ => throw request.Error(node, ListInArithmetic),
                };
        }
        catch (Exception error) when (request.Blames(error, node))
        {
            throw;
        }
    }

    /// <summary>The value of a node that the walk takes as a whole, or null if it has to go into it.</summary>
    private Operand<T>? Leaf(Syntax node, Request request) =>
        request.Form switch
        {
            OperandForm.Lazy => DependsOnUnknown(node) ? null : KnownSeries(node, request),
            OperandForm.Symbolic => SymbolicLeaf(node, request),
            OperandForm.Quotient => KeepsQuotients(node, request) ? null : AsQuotient(node, request),
            _ => node is not SumSyntax && TryMonomial(node, request, out _) ? SumOfExpansions([node], request) : null,
        };

    private Operand<T> Sum(Syntax[] terms, Request request)
    {
        if (request.Form == OperandForm.Expansion)
            return SumOfExpansions(terms, request);

        // The terms that need no special form are added as one leaf, which takes linear time.
        List<Syntax> parts = [];
        List<Syntax> plain = [];
        foreach (Syntax term in terms)
        {
            bool isPlain =
                request.Form == OperandForm.Lazy ? !DependsOnUnknown(term) : IsPlainPolynomial(term, request);
            (isPlain ? plain : parts).Add(term);
        }

        // An equation reports faults in its known part first. A quotient may turn out not to need that part at all.
        SumSyntax? rest = plain.Count > 0 ? new SumSyntax([.. plain]) : null;
        Operand<T>? known = rest is not null && request.Form == OperandForm.Lazy ? Evaluate(rest, request) : null;
        Operand<T> sum = Evaluate(parts[0], request);
        for (int i = 1; i < parts.Count && !sum.Absorbs; i++)
            sum = sum.Add(Evaluate(parts[i], request), request);
        return rest is null || sum.Absorbs ? sum : sum.Add(known ?? Evaluate(rest, request), request);
    }

    private Operand<T> Product(Factor[] factors, Request request)
    {
        Operand<T> value = Evaluate(factors[0].Syntax, request);

        // A run of polynomials is multiplied as a balanced tree.
        List<Expansion<T>> run = [];
        for (int i = 1; i < factors.Length && !value.Absorbs; i++)
        {
            (Syntax syntax, bool divides) = factors[i];
            Operand<T> factor = Evaluate(syntax, request);
            if (!divides && value is Expansion<T> && factor is Expansion<T> { IsPolynomial: true, Pole: 0 } polynomial)
            {
                run.Add(polynomial);
                continue;
            }

            try
            {
                value = MultiplyByRun(value, run, request);
                run.Clear();
                value = divides ? value.Over(factor, request) : value.Times(factor, request);
            }
            catch (Exception error) when (request.Blames(error, syntax))
            {
                throw;
            }
        }

        return MultiplyByRun(value, run, request);
    }

    private static Operand<T> MultiplyByRun(Operand<T> value, List<Expansion<T>> run, Request request) =>
        run.Count == 0 ? value : ((Expansion<T>)value).MultiplyByAll(run, request);

    private Operand<T> Name(NameSyntax name, Request request) =>
        request.Form switch
        {
            OperandForm.Lazy => new LazyOperand<T>(unknowns![name.Name]),
            OperandForm.Quotient => RecallQuotient(request.Find(name.Name)!, request),
            _ when Ring.Inexact is { } inexact && name.Name is "pi" or "π" && request.Find(name.Name) is null => Pi(
                inexact
            ),
            _ => Recall(name, request),
        };

    private Expansion<T> Coefficients(CoefficientsSyntax numbers, Request request)
    {
        Expansion<T> polynomial = PolynomialOf(numbers.Items, request);
        if (numbers.Offset > 0)
            polynomial = polynomial.Multiply(new Expansion<T>(Ring.X.Pow(numbers.Offset)), request);
        if (numbers.Precision is not int precision)
            return polynomial;
        request.Notes.NoteStated(precision);
        return polynomial.Below(precision);
    }

    private Operand<T> Bound(BoundSyntax bound, Request request)
    {
        FormulaValue<T> value = bound.Over(Ring);
        if (bound.StatesPrecision)
            request.Notes.NoteStated((value as Expansion<T>)?.Series?.Precision);
        return AsOperand(value, bound, request);
    }
}
