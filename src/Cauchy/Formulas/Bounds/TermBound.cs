namespace Cauchy.Formulas;

/// <summary>
/// Proves how high the terms of a sum start, or how close the factors of a product are to 1, for all values of the
/// index from some point on. It walks the term once, with estimates in place of numbers and shapes in place of series.
/// The parts without an index are evaluated. Numbers count as they do over Q.
/// </summary>
internal sealed partial class TermBound<T>(Evaluator<T> evaluator, IndexedSyntax whole, Request request)
{
    // The parts without an index are expanded this far, to see their first terms.
    private const int SampleTerms = 32;

    private readonly Dictionary<Syntax, Operand<T>> samples = [];
    private readonly Dictionary<BoundIndex, Estimate> indices = [];
    private Unknowns unknowns = null!;
    private Shapes shapes = null!;

    /// <summary>Whether no index from this one on, up or down, changes the terms below a power.</summary>
    public bool IsBeyond(BigInteger first, int direction, int power)
    {
        unknowns = new();
        shapes = new(unknowns);
        indices.Clear();
        indices[whole.Index] = (Rational)first + unknowns.From(0) * direction;
        Shape term = ShapeOf(whole.Body);
        LowBound? order = shapes.OrderOf(whole.IsProduct ? shapes.Add(term, shapes.Number(-1)) : term);
        return order is null || unknowns.Least(order.Bound) >= power;
    }

    private bool Varies(Syntax node) => Array.Exists(node.Indices, indices.ContainsKey);

    private Shape ShapeOf(Syntax node)
    {
        request.Token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!Varies(node))
            return node.IsNumeric ? shapes.Number(evaluator.Number(node, request)) : Sample(node);
        return node switch
        {
            IndexSyntax index => shapes.Number(indices[index.Index]),
            NumberCallSyntax call => shapes.Number(Called(call)),
            NegationSyntax negation => shapes.Multiply(shapes.Number(-1), ShapeOf(negation.Operand)),
            SumSyntax sum => sum.Terms.Select(ShapeOf).Aggregate(shapes.Add),
            ProductSyntax product => product
                .Factors.Select(each => each.Divides ? shapes.Raise(ShapeOf(each.Syntax), -1) : ShapeOf(each.Syntax))
                .Aggregate(shapes.Multiply),
            PowerSyntax power => ShapeOfPower(power),
            CallSyntax call => ShapeOfCall(call),
            IndexedSyntax inner => inner.IsProduct ? ShapeOfProduct(inner) : ShapeOfSum(inner),
            RecurrenceSyntax call => ShapeOfRecurrence(call),
            _ => shapes.Any(),
        };
    }

    private Estimate NumberOf(Syntax node)
    {
        if (!Varies(node))
            return evaluator.Number(node, request);
        return ShapeOf(node) is { Rest: null } number ? number.Constant : unknowns.Any();
    }

    private Shape ShapeOfPower(PowerSyntax power)
    {
        Shape basis = ShapeOf(power.Basis);
        if (Evaluator<T>.IsCount(power.Exponent, request))
            return shapes.Raise(basis, NumberOf(power.Exponent));
        Shape exponent = ShapeOf(power.Exponent);
        return exponent.Rest is null
            ? shapes.Raise(basis, exponent.Constant)
            : Analytic("exp", shapes.Multiply(exponent, Analytic("log", basis)));
    }

    private Shape Sample(Syntax node)
    {
        if (!samples.TryGetValue(node, out Operand<T>? value))
        {
            request.UsePrecision();
            samples[node] = value = evaluator.Evaluate(node, request.AtMost(SampleTerms) with { MayCut = true });
        }

        if (value is Expansion<T> { IsZero: true })
            return shapes.Number(0);
        (PowerGrid grid, Expansion<T> body) = PuiseuxOperand<T>.Split(value, request);
        if (grid.Offset != 0 || body.End == 0)
            return Shape.Of(new(grid.Offset, IsExact: body.End > 0));

        int next = 1;
        while (next < body.End && body.Ring.IsZero(body.At(next)))
            next++;
        LowBound? rest =
            next < body.End ? new(grid[next], IsExact: true)
            : body.IsPolynomial ? null
            : new(grid[body.KnownEnd]);
        return new(EstimateOf(body.At(0)), IsNonzero: true, rest);
    }

    private Estimate EstimateOf(T constant)
    {
        Ring<T> ring = evaluator.Ring;
        if (ring.Fractions is { } fractions)
            return fractions.ToRational(constant);
        if (ring.AreEqual(constant, ring.One))
            return 1;
        return ring.AreEqual(constant, ring.Negate(ring.One)) ? -1 : unknowns.Any();
    }

    /// <summary>The shape of the body for all values of its index at once.</summary>
    private Shape ShapeWith(IndexedSyntax inner, Estimate index)
    {
        indices[inner.Index] = index;
        Shape shape = ShapeOf(inner.Body);
        indices.Remove(inner.Index);
        return shape;
    }

    private Estimate Within(IndexRange range) =>
        range.From is null
            ? unknowns.Any()
            : unknowns.From(NumberOf(range.From), range.To is null ? null : NumberOf(range.To));

    /// <summary>The first term of a sum is taken apart, since it often has the constant term.</summary>
    private Shape ShapeOfSum(IndexedSyntax sum)
    {
        IndexRange range = sum.Range;
        if (range.IsDivisors || range.Conditions.Length > 0 || range.From is not (null or NumberSyntax))
            return Many(Within(range));
        Estimate first = range.From is null
            ? 0
            : (Rational)(-NumberFunctions.Floor(-evaluator.Number(range.From, request)));
        if (range.To is not null)
        {
            // The bound that keeps the upper limit is the better one, unless it loses the constant term.
            Shape all = Many(Within(range));
            bool hasFirst = range.From is not null && unknowns.Least(NumberOf(range.To) - first) >= 0;
            return !shapes.IsSplit(all) && hasFirst && Upward() is var split && shapes.IsSplit(split) ? split : all;
        }

        Shape upward = Upward();
        if (range.From is not null)
            return upward;

        // The lower of the two halves may hide a square, as in m² + m·n + n².
        Shape halves = shapes.Add(upward, Many(-unknowns.From(1)));
        return halves.Rest is null || unknowns.Least(halves.Rest.Bound) is not null ? halves : Many(unknowns.Any());

        Shape Upward() => shapes.Add(ShapeWith(sum, first), Many(unknowns.From(first + 1)));

        Shape Many(Estimate index)
        {
            Shape term = ShapeWith(sum, index);
            Estimate constant = unknowns.AtLeast(unknowns.Least(term.Constant) >= 0 ? 0 : null);
            return new(term.Constant.IsZero ? 0 : constant, IsNonzero: false, Inexact(term.Rest));
        }
    }

    private Shape ShapeOfProduct(IndexedSyntax product)
    {
        IndexRange range = product.Range;
        Shape factor = ShapeWith(product, Within(range));
        if (factor.Rest is null || (factor.IsNonzero && shapes.IsSplit(factor)))
        {
            Estimate constant = unknowns.AtLeast(unknowns.Least(factor.Constant) >= 1 ? 1 : null);
            return new(factor.Constant.Value == 1 ? 1 : constant, factor.IsNonzero, Inexact(factor.Rest));
        }

        LowBound order = shapes.OrderOf(factor)!;
        bool isRegular = unknowns.Least(order.Bound) >= 0;
        if (range is not { IsFinite: true, IsDivisors: false, Conditions: [] } || !HasWholeLimits(range))
            return isRegular ? Shape.Of(new(0)) : shapes.Any();
        Estimate count = NumberOf(range.To!) - NumberOf(range.From!) + 1;
        if (unknowns.Least(count) >= 0)
            return Shape.Of(shapes.Times(order.Bound.Value is null ? new(order.Bound) : order, count));
        return isRegular ? Shape.Of(shapes.Times(new(order.Bound), count)) : shapes.Any();
    }

    private static bool HasWholeLimits(IndexRange range) =>
        range
            .Parts.SelectMany(limit => limit.Walk())
            .All(node =>
                node switch
                {
                    NumberSyntax number => Rational.IsInteger(number.Value),
                    ProductSyntax product => !product.Factors.Any(factor => factor.Divides),
                    _ => node is IndexSyntax or SumSyntax or NegationSyntax,
                }
            );

    /// <summary>
    /// A recurrence from stated values gives numbers, or polynomials, if it takes only their operations.
    /// </summary>
    private Shape ShapeOfRecurrence(RecurrenceSyntax call)
    {
        if (call.Recurrence.IsSequence)
            return shapes.Number(unknowns.Any());
        Syntax[] nodes = [.. call.Walk()];
        if (call.IsInner || call.Recurrence.Cases.Count == 0 || nodes.Any(node => node is CallSyntax))
            return shapes.Any();
        if (!nodes.Any(node => node is NameSyntax or VariableSyntax))
            return shapes.Number(unknowns.Any());
        return nodes.All(KeepsPolynomials) ? Shape.Of(new(0)) : shapes.Any();

        bool KeepsPolynomials(Syntax node) =>
            node switch
            {
                NameSyntax name => request.Find(name.Name) is null,
                ProductSyntax product => product.Factors.All(factor => !factor.Divides || factor.Syntax.IsNumeric),
                PowerSyntax power => power.IsNumeric || power.Exponent is NumberSyntax,
                _ => node is not SolutionSyntax,
            };
    }

    private static LowBound? Inexact(LowBound? order) => order is null ? null : new(order.Bound);
}
