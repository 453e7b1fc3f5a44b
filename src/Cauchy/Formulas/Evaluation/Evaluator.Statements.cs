namespace Cauchy.Formulas;

// Formulas that are said to be equal, and series that are given by equations.
internal sealed partial class Evaluator<T>
{
    // The other sides of an identity are compared on so many terms.
    private const int ComparedTerms = 12;

    /// <summary>The first side that has a value. No other may contradict it.</summary>
    private Operand<T> Identity(IdentitySyntax identity, Request request)
    {
        Operand<T>? value = null;
        Exception? failure = null;
        Request brief = request.AtMost(ComparedTerms) with { Letter = new Letter(), MayCut = true };
        foreach (Syntax side in identity.Sides)
        {
            Operand<T> other;
            try
            {
                other = Evaluate(side, value is null ? request : brief);
            }
            catch (Exception error) when (error is ArithmeticException or FormatException)
            {
                failure ??= error;
                continue;
            }

            value ??= other;
            Operand<T> difference = value.Plus(other.Negate(brief), brief);
            if (Ring.Inexact is null && PuiseuxOperand<T>.Split(difference, brief).Body.End > 0)
                throw request.Mark(new UndefinedResultException("This is not equal to the side before it."), side);
        }

        return value ?? throw failure!;
    }

    private Expansion<T> Solution(SolutionSyntax solution, Request request)
    {
        EquationSystem system = solution.System;
        Equation[] equations = Array.ConvertAll(system.Relations, relation =>
            relation.Left is NameSyntax unknown && system.Unknowns.Contains(unknown.Name)
                ? new Equation(unknown.Name, new Formula(request.Formula.Source, relation.Right, request.Formula.Scope))
                : throw request.Error(relation.Left, "An unknown must stand alone on the left.")
        );
        if (
            system.InitialValues.Length > 0
            || !equations.Select(each => each.Unknown).Order().SequenceEqual(system.Unknowns.Order())
        )
        {
            throw request.Error(solution, "Each unknown needs one equation, and no further condition.");
        }

        int terms = request.UsePrecision();
        PowerSeries<T>[] solutions = new Evaluator<T>(Ring, Progress).SolveLazily(
            equations,
            terms,
            request.Letter,
            request.Token
        );
        new SolutionCheck<T>(Ring, equations, solutions, request.Token).Run(terms);
        return Tracked(solutions[Array.FindIndex(equations, each => each.Unknown == solution.Unknown)].Truncate(terms));
    }
}
