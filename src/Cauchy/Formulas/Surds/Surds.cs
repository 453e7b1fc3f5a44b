using System.Runtime.ExceptionServices;

namespace Cauchy.Formulas;

/// <summary>
/// Square roots of numbers that cancel in the end, as in cosh(√5·x). When an evaluation fails for want of one, it is
/// repeated with that root adjoined. The first failure stands unless every coefficient then lies in the caller's ring.
/// </summary>
/// <remarks>
/// No type that an evaluator uses may call in here, or Native AOT compiles extensions of extensions without end.
/// </remarks>
internal static class Surds
{
    private const string RadicandKey = "Cauchy.Radicand";

    /// <summary>Notes on an error the element whose square root was wanted.</summary>
    public static Exception Wanting<T>(Exception error, T radicand)
    {
        error.Data[RadicandKey] ??= radicand;
        return error;
    }

    /// <summary>So many terms of each unknown of a formula that is a whole system.</summary>
    public static IEnumerable<(string Name, FormulaValue<T> Value)> Solve<T>(
        Evaluator<T> evaluator,
        Request request,
        int terms
    )
    {
        var solutions = (PartsValue<T>)Reach(evaluator, new SystemGoal(request, terms));
        return solutions.Parts.Select(part => (part.Name, (FormulaValue<T>)part.Polynomial.ToSeries(terms)));
    }

    public static FormulaValue<T> Reach<T>(Evaluator<T> evaluator, IGoal goal)
    {
        try
        {
            return goal.Reach(evaluator);
        }
        catch (UndefinedResultException error) when (error.Data[RadicandKey] is T radicand)
        {
            FormulaValue<T>? value = Extend(evaluator, goal, radicand);
            if (value is null)
                ExceptionDispatchInfo.Throw(error);
            return value;
        }
    }

    private static FormulaValue<T>? Extend<T>(Evaluator<T> evaluator, IGoal goal, T radicand)
    {
        var extension = new SurdExtension<T>(evaluator.Ring);
        while (extension.TryAdjoin(radicand))
        {
            try
            {
                var extended = new Evaluator<Polynomial<T>>(extension.Ring, evaluator.Progress) { Roots = extension };
                return Descend(goal.Reach(extended), evaluator.Ring);
            }
            catch (UndefinedResultException error) when (error.Data[RadicandKey] is T further)
            {
                radicand = further;
            }
            catch (Exception error) when (error.Message.Contains(SurdExtension<T>.Letter, StringComparison.Ordinal))
            {
                // It speaks of a ring that the caller never chose.
                return null;
            }
        }

        return null;
    }

    private static FormulaValue<T>? Descend<T>(FormulaValue<Polynomial<T>> value, Ring<T> ring)
    {
        bool hasSurd = false;
        FormulaValue<T>? plain = FormulaValues.Map(value, ring, element =>
        {
            hasSurd |= element.Degree > 0;
            return element[0];
        });
        return hasSurd ? null : plain;
    }
}
