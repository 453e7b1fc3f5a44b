namespace Cauchy.Formulas;

// Equations. For online products, the walk turns each right side into a lazy series, in which the parts without an
// unknown are leaves.
internal sealed partial class Evaluator<T>
{
    private Dictionary<string, LazySeries<T>>? unknowns;
    private Dictionary<Syntax, bool>? dependence;
    private Dictionary<EquationSystem, PowerSeries<T>[]>? solved;

    /// <summary>The unknowns as lazy series. Each is its start plus its right side, integrated to the order.</summary>
    /// <exception cref="NotOnlineException">A right side has no lazy form.</exception>
    public LazySeries<T>[] Define(ExplicitEquation[] equations, Polynomial<T>[] starts, Request request)
    {
        return Ring.Define(equations.Length, series =>
        {
            unknowns = equations.Select(each => each.Unknown).Zip(series).ToDictionary();
            dependence = [];
            return [.. equations.Zip(starts, Definition)];
        });

        LazySeries<T> Definition(ExplicitEquation equation, Polynomial<T> start)
        {
            LazySeries<T> series = (
                (LazyOperand<T>)Evaluate(equation.Right, request with { Form = OperandForm.Lazy })
            ).Series;
            for (int i = 0; i < equation.Order; i++)
                series = series.Integral();
            return start.IsZero ? series : series + start.ToLazySeries();
        }
    }

    /// <summary>
    /// outer(inner), where the outer series may depend on an unknown. The inner one must be a single term.
    /// </summary>
    public LazyOperand<T> Substitute(LazySeries<T> outer, Syntax inner, Request request)
    {
        Expansion<T>? value = DependsOnUnknown(inner) ? null : Settle(inner, request, request.UsePrecision());
        return value?.Exact is { Degree: > 0 } term && value.Valuation == term.Degree
            ? new LazyOperand<T>(outer.Substitute(term.LeadingCoefficient, term.Degree))
            : throw new NotOnlineException();
    }

    /// <summary>A system is solved again only for more terms.</summary>
    private Expansion<T> Solution(SolutionSyntax solution, Request request)
    {
        EquationSystem system = solution.System;
        int terms = request.UsePrecision();
        solved ??= [];
        if (!solved.TryGetValue(system, out PowerSeries<T>[]? series) || series[0].Precision < terms)
            solved[system] = series = new EquationSolver<T>(this, system, request).Solve(terms);
        return Tracked(series[Array.IndexOf(system.Unknowns, solution.Unknown)].Truncate(terms));
    }

    private bool DependsOnUnknown(Syntax node)
    {
        if (node is NumberSyntax)
            return false;
        if (node is NameSyntax name)
            return unknowns!.ContainsKey(name.Name);
        if (dependence!.TryGetValue(node, out bool depends))
            return depends;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        depends = node.Children.Any(DependsOnUnknown);
        dependence[node] = depends;
        return depends;
    }

    /// <summary>A series is expanded again if the equations need more terms of it than the answer has.</summary>
    private LazyOperand<T> KnownSeries(Syntax node, Request request)
    {
        int terms = request.UsePrecision();
        Expansion<T> value = Settle(node, request, terms);
        if (value.IsPolynomial)
            return new LazyOperand<T>(value.Exact);
        PowerSeries<T> series = value.Series;
        return new LazyOperand<T>(Ring.LazySeries<T>(Coefficient));

        T Coefficient(int index)
        {
            if (index >= series.Precision)
            {
                int spare = Math.Max(0, index - terms);
                series = Expand(node, request, Limits.CheckLength(index + 1L + spare));
            }

            return series[index];
        }
    }
}
