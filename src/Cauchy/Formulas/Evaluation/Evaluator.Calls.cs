namespace Cauchy.Formulas;

// Calls, and the values that are not operands.
internal sealed partial class Evaluator<T>
{
    private const string ListInArithmetic =
        "A list cannot be used in arithmetic. poly([1, 2, 3]) makes a polynomial of it.";

    /// <summary>outer(inner). Only an inner series without a constant term lets the outer one be cut short.</summary>
    public Operand<T> Compose(Syntax outer, Syntax inner, Request request)
    {
        Operand<T> argument = Evaluate(inner, request);
        bool vanishes = argument is Expansion<T> { Start: > 0 };
        Operand<T> function = Evaluate(outer, request with { MayCut = request.MayCut && vanishes });
        if (function is Expansion<T> { Pole: 0 } f)
            return Compose(f, argument, inner, request);

        // x^r·F(x^s) at g is g^r·F(g^s).
        (PowerGrid grid, Expansion<T> body) = PuiseuxOperand<T>.Split(function, request);
        Operand<T> rest = Compose(body, argument.ToThe(grid.Step, request), inner, request);
        return argument.ToThe(grid.Offset, request).Times(rest, request);
    }

    private Operand<T> Compose(Expansion<T> f, Operand<T> argument, Syntax inner, Request request)
    {
        if (argument is PuiseuxOperand<T> { Grid.Offset.Numerator.Sign: >= 0 } fractional)
            return fractional.Map(f.Compose, request);
        if (f.IsPolynomial && Ring.Inexact is null && argument is not Expansion<T> { Pole: 0 })
            return AtPole(f.Exact, argument, request);
        Expansion<T> g = Regular(argument, inner, request);
        if (request.MayCut && g.Valuation > 1 && !f.IsPolynomial)
            f = f.Below(request.UsePrecision() / g.Valuation + 1);
        return f.Compose(g, request);
    }

    /// <summary>A polynomial at a value with negative powers, by Horner's rule.</summary>
    private Operand<T> AtPole(Polynomial<T> f, Operand<T> argument, Request request)
    {
        Operand<T> value = Constant(f[Math.Max(0, f.Degree)]);
        for (int i = f.Degree - 1; i >= 0; i--)
        {
            request.Token.ThrowIfCancellationRequested();
            value = value.Times(argument, request).Plus(Constant(f[i]), request);
        }

        return value;
    }

    /// <summary>The items of a list, or null if the node is not one.</summary>
    public T[]? List(Syntax node, Request request) => ListOrNull(node, request)?.Items;

    /// <summary>A list, or null if the node is not one.</summary>
    public ListValue<T>? ListOrNull(Syntax node, Request request)
    {
        // Numbers from a file are a list here, under any chain of names.
        Syntax target = node;
        Request inner = request;
        while (target is NameSyntax name && inner.Find(name.Name) is { } definition)
        {
            target = definition.Syntax;
            inner = inner with { Formula = definition };
        }

        try
        {
            return target is CoefficientsSyntax numbers
                ? ListOf(numbers.Items, inner)
                : Compound(target, inner) as ListValue<T>;
        }
        catch (Exception error) when (request.Blames(error, node))
        {
            throw;
        }
    }

    private ListValue<T> ListOf(Syntax[] items, Request request) =>
        Ring.Inexact is null ? new(Scalars(items, request)) : new(PolynomialOf(items, request), items.Length);

    private PartsValue<T> PartsOf(PartsSyntax saved, Request request) =>
        new([.. PartsSyntax.Names.Zip(saved.Parts.Select(part => Settle(part, request, null).Exact!))]);

    /// <summary>The value of a node that is not an operand, or null.</summary>
    private FormulaValue<T>? Compound(Syntax node, Request request) =>
        node switch
        {
            ListSyntax list => ListOf(list.Items, request),
            PartsSyntax saved => PartsOf(saved, request),
            BoundSyntax bound => bound.Over(Ring) as ListValue<T>,
            NameSyntax name when request.Find(name.Name) is not null => RecallCompound(name, request),
            CallSyntax call
                when request.Find(call.Function.Name) is null
                    && FunctionTable<T>.Find(call.Function.Name) is { IsCompound: true } => Apply(call, request),
            _ => null,
        };

    private Operand<T> Call(CallSyntax call, Request request)
    {
        string name = call.Function.Name;
        bool isDefined = request.Find(name) is not null;
        if (request.Form == OperandForm.Lazy)
        {
            if (isDefined)
                throw new NotOnlineException();
        }
        else if (name == "O")
        {
            return Order(call, request);
        }
        else if (isDefined && call.Arguments is [Syntax inner])
        {
            if (Recall(call.Function, request with { MayCut = true }) is Expansion<T> { Exact.Degree: <= 0, Pole: 0 })
            {
                throw request.Error(call, $"{name} is a number, not a function. Write * to multiply.");
            }

            return Compose(call.Function, inner, request);
        }

        return AsOperand(Apply(call, request), call, request);
    }

    private FormulaValue<T> Apply(CallSyntax call, Request request)
    {
        FunctionRow<T> function = Resolve(call, request);
        Meaning<T> meaning = function.MeaningFor(request.Form) ?? throw new NotOnlineException();
        try
        {
            var invocation = new Invocation<T>(this, call, request);
            FormulaValue<T> value = meaning(invocation);
            return Ring.Inexact is null ? value : Refine(value, call, invocation.Arguments, request);
        }
        catch (Exception error) when (request.Blames(error, call))
        {
            throw;
        }
    }

    /// <summary>The function that a call names, once its arguments are counted.</summary>
    public static FunctionRow<T> Resolve(CallSyntax call, Request request)
    {
        string name = call.Function.Name;
        if (request.Find(name) is not null)
            throw request.Error(call, $"{name} takes one argument, as in {name}(x^2).");
        FunctionRow<T> function = FunctionTable<T>.Find(name)
            ?? throw request.Error(call.Function, $"There is no function {name}.{Hint(name, request)}");
        return function.Takes(call.Arguments.Length)
            ? function
            : throw request.Error(call, $"{name} is written {function.Signature}.");
    }

    private Operand<T> AsOperand(FormulaValue<T> value, Syntax node, Request request) =>
        value switch
        {
            Expansion<T> expansion => Tracked(expansion),
            Operand<T> operand => operand,
            IntegerValue<T> integer => Tracked(Ring.Polynomial([integer.Count])),
            ListValue<T> => throw request.Error(node, ListInArithmetic),
            _ => throw request.Error(node, "This has several parts, so it cannot be used inside an expression."),
        };

    private Operand<T> Order(CallSyntax call, Request request)
    {
        if (call.Arguments is [PowerSyntax { Basis: var letter } written] && IsVariable(letter, request))
        {
            Rational exponent = Number(written.Exponent, request);
            if (exponent < 0 || !Rational.IsInteger(exponent))
            {
                request.Notes.NoteStated(PowerGrid.Natural.StepsIn(exponent));
                return PuiseuxOperand<T>.Of(new(exponent, 1), Tracked(Ring.Series([], 0)), request);
            }
        }

        if (
            call.Arguments is not [Syntax argument]
            || !TryMonomial(argument, request with { MayCut = false }, out Monomial power)
            || !Ring.AreEqual(power.Coefficient, Ring.One)
        )
        {
            throw request.Error(
                call,
                $"O takes one power of the {(Ring.Nested is null ? "" : "main ")}variable, as in O(x^10)."
            );
        }

        request.Notes.NoteStated(power.Degree);
        return Tracked(Ring.Series([], power.Degree));
    }
}
