using System.Collections.ObjectModel;
using Cauchy.Rings;

namespace Cauchy.Formulas;

/// <summary>
/// Runs a formula in two letters as one in the main letter, over the polynomials in the second. R and C compute exactly
/// and round once at the end, since rounding noise would hide which coefficients vanish and which divide.
/// </summary>
internal sealed class TwoVariables<T>(Ring<T> ring, Variables variables, FormulaOptions? options)
{
    /// <summary>The work, whichever ring it has to run over. It gives a value for each name.</summary>
    private interface IWork
    {
        Request Request { get; }

        IEnumerable<(string Name, FormulaValue<TElement> Value)> Run<TElement>(Evaluator<TElement> evaluator);
    }

    public FormulaResult<T> Evaluate(Request request) => Run(new Evaluation(request, options?.Terms))[""];

    public IReadOnlyDictionary<string, FormulaResult<T>> Solve(Request request, int terms) =>
        new ReadOnlyDictionary<string, FormulaResult<T>>(Run(new Solving(request, terms)));

    private OrderedDictionary<string, FormulaResult<T>> Run(IWork work)
    {
        if (ring.Inexact is not { } inexact)
            return Run(work, ring, value => value);
        Ring<Rational> rationals = ring.Lend(Ring.Rationals);
        if (!inexact.IsComplex)
            return Run(work, rationals, value => Round(value, inexact, real => (double)real));
        Ring<Polynomial<Rational>> gaussian = rationals.Polynomial([1, 0, 1]).ToModulus().Residues('i');
        return Run(work, gaussian, value => Round(value, inexact, z => new((double)z[0], (double)z[1])));
    }

    private OrderedDictionary<string, FormulaResult<T>> Run<TExact>(
        IWork work,
        Ring<TExact> exact,
        Func<FormulaValue<Polynomial<TExact>>, FormulaValue<Polynomial<T>>> finish
    )
    {
        var evaluator = new Evaluator<Polynomial<TExact>>(Over(exact), options?.Progress);
        var results = new OrderedDictionary<string, FormulaResult<T>>();
        foreach ((string name, FormulaValue<Polynomial<TExact>> value) in work.Run(evaluator))
            results.Add(name, new(ring, new TwoVariableValue<T>(Over(ring), finish(value)), work.Request));
        return results;
    }

    private Ring<Polynomial<TInner>> Over<TInner>(Ring<TInner> inner) => inner.Polynomials(variables.Second![0]);

    private FormulaValue<Polynomial<T>> Round<TExact>(
        FormulaValue<Polynomial<TExact>> value,
        IInexact<T> inexact,
        Func<TExact, Complex> round
    )
    {
        return FormulaValues.Map(value, Over(ring), Row)
            ?? throw new UndefinedResultException($"In two variables, this needs an exact ring, and {ring} rounds.");

        Polynomial<T> Row(Polynomial<TExact> exact) =>
            new(ring, Array.ConvertAll(exact.ToArray(), number => inexact.FromComplex(round(number))));
    }

    private sealed record Evaluation(Request Request, int? Terms) : IWork
    {
        public IEnumerable<(string, FormulaValue<TElement>)> Run<TElement>(Evaluator<TElement> evaluator) =>
            [("", Surds.Reach(evaluator, new AnswerGoal(Request, Terms)))];
    }

    private sealed record Solving(Request Request, int Terms) : IWork
    {
        public IEnumerable<(string, FormulaValue<TElement>)> Run<TElement>(Evaluator<TElement> evaluator) =>
            Surds.Solve(evaluator, Request, Terms);
    }
}
