using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// Puts series into equations. The general solver knows its equations only through this, so it takes whatever a formula
/// can hold.
/// </summary>
internal sealed class Residual<T>(Ring<T> ring, EquationSystem system, Request request)
{
    // Equations lose terms by derivatives and divisions. So many more are tried where that leaves nothing to divide by.
    private const int SpareTerms = 16;

    private int loss;

    public Ring<T> Ring { get; } = ring.Until(request.Token);

    /// <summary>Given if the ring has square roots adjoined.</summary>
    public IRoots<T>? Roots { get; init; }

    public EquationSystem System => system;

    /// <summary>The most derivatives that stand one within another.</summary>
    public int Order { get; } = system.Relations.Max(each => Math.Max(OrderOf(each.Left), OrderOf(each.Right)));

    public int Evaluations { get; private set; }

    /// <summary>The last error that a lower precision avoided, as a division by the characteristic is.</summary>
    public ArithmeticException? Obstacle { get; private set; }

    /// <summary>The defects at polynomials, with so many rows, or as many as exist and the input determines.</summary>
    public Defect<T>[] At(T[][] point, int rows)
    {
        int precision = rows + Math.Max(loss, Order);
        Defect<T>[]? defects = null;
        try
        {
            for (int reached = int.MinValue; ; precision += rows - reached)
            {
                defects = Spared(point, rows, precision);
                int end = defects.Min(defect => defect.End);
                if (end >= rows)
                    loss = Math.Min(precision - rows, SpareTerms);
                if (end >= rows || end <= reached)
                    return defects;
                reached = end;
            }
        }
        catch (NotInvertibleException error) when (Ring.FirstNonUnit(precision) is var most && most < precision)
        {
            Obstacle = error;
            return defects ?? Spared(point, rows, most);
        }
    }

    /// <summary>The defect of one equation, as far as the terms of the series determine it.</summary>
    public Defect<T> Of(Relation relation, PowerSeries<T>[] series, int rows) =>
        Evaluate([relation], series, rows, rows)[0];

    /// <summary>The error for a row that cannot be zero.</summary>
    public UndefinedResultException Failure(Conflict conflict, string advice = "")
    {
        Relation relation = system.Relations[conflict.Equation];
        string message = $"No power series over {Ring} was found: this fails at the term of degree {conflict.Row}.";
        SourceSpan text = request.Formula.Text.At(relation.Left.Start, relation.Right.End);
        return Blame.On(new UndefinedResultException(message + advice), text);
    }

    private static int OrderOf(Syntax node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int below = node.Children.Select(OrderOf).Append(0).Max();
        return node is CallSyntax { Function.Name: "deriv" } ? below + 1 : below;
    }

    private Defect<T>[] Spared(T[][] point, int rows, int precision)
    {
        try
        {
            return Evaluate(system.Relations, SeriesTo(precision), rows, precision);
        }
        catch (PrecisionLostException)
        {
            return Evaluate(system.Relations, SeriesTo(precision + SpareTerms), rows, precision + SpareTerms);
        }

        PowerSeries<T>[] SeriesTo(int end) =>
            Array.ConvertAll(point, terms => new PowerSeries<T>(
                ring,
                Poly.Of<T>(ring, terms.AsSpan(0, Math.Min(end, terms.Length))),
                0,
                end
            ));
    }

    private Defect<T>[] Evaluate(Relation[] relations, PowerSeries<T>[] series, int rows, int precision)
    {
        Evaluations++;
        FormulaScope scope = request.Formula.Scope;
        foreach ((string unknown, PowerSeries<T> value) in system.Unknowns.Zip(series))
            scope = scope.With(unknown, value);
        Request inner = request with
        {
            Formula = new Formula(request.Formula.Text, request.Formula.Syntax, scope),
            Form = OperandForm.Expansion,
            Precision = Limits.CheckLength(Math.Max(1, precision)),
            HasTerms = true,
            MayCut = true,
            Notes = new(),
        };
        var evaluator = new Evaluator<T>(ring) { Roots = Roots };
        return Array.ConvertAll(relations, relation => Defect<T>.Of([.. TermsOf(relation).Select(Term)], rows, inner));

        Expansion<T> Term(Syntax node) =>
            evaluator.Evaluate(node, inner) switch
            {
                PuiseuxOperand<T> fractional => throw inner.Mark(Fractional(fractional), node),
                var whole => evaluator.Tracked((Expansion<T>)whole),
            };
    }

    private static UndefinedResultException Fractional(PuiseuxOperand<T> value) =>
        value.Body.End == 0
            ? value.Irregular()
            : new("A side of an equation cannot have a fractional power of the variable.");

    /// <summary>In R and C the terms stay apart, since their sizes tell what is noise in their sum.</summary>
    private IEnumerable<Syntax> TermsOf(Relation relation) =>
        [.. TermsOf(relation.Left), .. TermsOf(relation.Right).Select(term => new NegationSyntax(term.Start, term))];

    private Syntax[] TermsOf(Syntax side) => Ring.Inexact is not null && side is SumSyntax sum ? sum.Terms : [side];
}

/// <summary>A row of an equation that is not zero, whatever the open coefficients are.</summary>
internal sealed record Conflict(int Equation, int Row);
