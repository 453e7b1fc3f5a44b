using System.Collections.ObjectModel;

namespace Cauchy.Formulas;

// Equations. The walk turns each right-hand side into a lazy series, in which the parts without an unknown are leaves.
internal sealed partial class Evaluator<T>
{
    private const string NotForUnknowns = "This cannot be applied to an unknown.";

    private Dictionary<string, LazySeries<T>>? unknowns;
    private Dictionary<Syntax, bool>? dependence;

    public IReadOnlyDictionary<string, FormulaResult<T>> Solve(
        Equation[] equations,
        string? variable,
        int terms,
        CancellationToken token
    )
    {
        var letter = new Letter(variable);
        PowerSeries<T>[] solutions = equations is [{ LeftVariable: not null } only]
            ? [SolveByReversion(only, terms, letter, token)]
            : SolveLazily(equations, terms, letter, token);

        Progress?.Report("checking");
        new SolutionCheck<T>(Ring, equations, solutions, token).Run(terms);
        var results = new OrderedDictionary<string, FormulaResult<T>>();
        for (int i = 0; i < equations.Length; i++)
            results.Add(equations[i].Unknown, new FormulaResult<T>(Ring, solutions[i].Truncate(terms), letter));
        return new ReadOnlyDictionary<string, FormulaResult<T>>(results);
    }

    /// <summary>The terms of a node as far as its input determines them, and at most this many.</summary>
    public PowerSeries<T> ExpandAtMost(Syntax node, Request request, int terms)
    {
        Expansion<T> value = Settle(node, request, terms);
        return value.IsPolynomial ? value.Exact.ToSeries(terms) : value.Series.Truncate(terms);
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

    /// <summary>Each unknown to the wanted terms, and to any further ones that those needed.</summary>
    private PowerSeries<T>[] SolveLazily(Equation[] equations, int terms, Letter letter, CancellationToken token)
    {
        LazySeries<T>[] solutions = Ring.Define(equations.Length, series =>
        {
            unknowns = [];
            dependence = [];
            for (int i = 0; i < equations.Length; i++)
                unknowns[equations[i].Unknown] = series[i];
            return Array.ConvertAll(equations, RightSide);
        });

        Progress?.Report("solving");
        for (int i = 0; i < solutions.Length && terms > 0; i++)
            solutions[i].Coefficient(terms - 1, token);
        return Array.ConvertAll(solutions, solution => solution.KnownTerms(token));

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

    /// <summary>The solution of x = F(A) without a constant term is the reversion of F.</summary>
    private PowerSeries<T> SolveByReversion(Equation equation, int terms, Letter letter, CancellationToken token)
    {
        Formula body = equation.Body;
        var function = new Formula(body.Source, body.Syntax, body.Scope.With(equation.Unknown, Ring.X));
        var request = new Request(function, token) { Letter = letter };
        letter.Accepts(equation.LeftVariable!);
        if (IsFunctionOfUnknown(body.Syntax, equation))
        {
            PowerSeries<T> series = Expand(body.Syntax, request, Math.Max(2, terms));
            if (series.Valuation == 1)
                return series.Revert(token);
        }

        throw request.Error(
            body.Syntax,
            $"With {equation.LeftVariable} on the left, this must be a function of {equation.Unknown} alone that starts "
                + $"with a multiple of {equation.Unknown}. Otherwise, put {equation.Unknown} alone on the left."
        );
    }

    /// <summary>Whether the variable appears only in A(x).</summary>
    private static bool IsFunctionOfUnknown(Syntax body, Equation equation)
    {
        int variables = body.Walk().Count(node => node is NameSyntax name && name.Name == equation.LeftVariable);
        CallSyntax[] calls =
        [
            .. body.Walk().OfType<CallSyntax>().Where(call => call.Function.Name == equation.Unknown),
        ];
        return variables == calls.Length && calls.All(call => call.Arguments is [NameSyntax]);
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
