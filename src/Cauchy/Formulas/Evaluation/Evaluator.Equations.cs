using System.Collections.ObjectModel;

namespace Cauchy.Formulas;

// Equations. The walk turns each right-hand side into a lazy series, in which the parts without an unknown are leaves.
internal sealed partial class Evaluator<T>
{
    private const string NotForUnknowns = "This cannot be applied to an unknown.";

    private Dictionary<string, LazySeries<T>>? unknowns;
    private Dictionary<Syntax, bool>? dependence;

    public IReadOnlyDictionary<string, FormulaResult<T>> Solve(Equation[] equations, int terms, CancellationToken token)
    {
        var letter = new Letter();
        LazySeries<T>[] solutions = Ring.Define(equations.Length, series =>
        {
            unknowns = [];
            dependence = [];
            for (int i = 0; i < equations.Length; i++)
                unknowns[equations[i].Unknown] = series[i];
            return Array.ConvertAll(equations, RightSide);
        });

        Progress?.Report("solving");
        var results = new OrderedDictionary<string, FormulaResult<T>>();
        for (int i = 0; i < equations.Length; i++)
        {
            results.Add(equations[i].Unknown, new FormulaResult<T>(Ring, solutions[i].ToSeries(terms, token), letter));
        }

        return new ReadOnlyDictionary<string, FormulaResult<T>>(results);

        LazySeries<T> RightSide(Equation equation)
        {
            var request = new Request(equation.Body, token)
            {
                Form = OperandForm.Lazy,
                Precision = terms,
                Letter = letter,
            };
            return ((LazyOperand<T>)Evaluate(equation.Body.Syntax, request)).Series;
        }
    }

    /// <summary>outer(inner), where the outer series may depend on an unknown.</summary>
    public LazyOperand<T> Substitute(LazySeries<T> outer, Syntax inner, Request request)
    {
        Expansion<T>? value = DependsOnUnknown(inner) ? null : Settle(inner, request, request.UsePrecision());
        if (value?.Exact is not { Degree: > 0 } term || value.Valuation != term.Degree)
        {
            throw request.Error(
                inner,
                "Only a single term, such as 2x or x^2, can be substituted into an unknown. To multiply, write *."
            );
        }

        return new LazyOperand<T>(outer.Substitute(term.LeadingCoefficient, term.Degree));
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
