namespace Cauchy.Formulas;

/// <summary>What a caller wants of a whole formula, whichever ring it comes to be computed in.</summary>
internal interface IGoal
{
    Request Request { get; }

    FormulaValue<T> Reach<T>(Evaluator<T> evaluator);
}

internal sealed record AnswerGoal(Request Request, int? Terms) : IGoal
{
    public FormulaValue<T> Reach<T>(Evaluator<T> evaluator) => evaluator.Answer(Request, Terms);
}

internal sealed record PowerSeriesGoal(Request Request, int Terms) : IGoal
{
    public FormulaValue<T> Reach<T>(Evaluator<T> evaluator) => evaluator.Expand(Request.Formula.Syntax, Request, Terms);
}

internal sealed record PuiseuxSeriesGoal(Request Request, int Terms) : IGoal
{
    public FormulaValue<T> Reach<T>(Evaluator<T> evaluator) => evaluator.ExpandPuiseux(Request, Terms);
}

/// <summary>The first terms of each unknown of a formula that is a whole system.</summary>
internal sealed record SystemGoal(Request Request, int Terms) : IGoal
{
    public FormulaValue<T> Reach<T>(Evaluator<T> evaluator)
    {
        EquationSystem system = ((SolutionSyntax)Request.Formula.Syntax).System;
        PowerSeries<T>[] solutions = new EquationSolver<T>(evaluator, system, Request) { KeepsZero = true }.Solve(
            Terms
        );
        return new PartsValue<T>([.. system.Unknowns.Zip(solutions, (name, series) => (name, series.ToPolynomial()))]);
    }
}
