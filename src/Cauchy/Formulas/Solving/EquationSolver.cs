namespace Cauchy.Formulas;

/// <summary>
/// Chooses the method for a system: online products if each equation gives one unknown from earlier terms, reversion
/// for x = F(A), and otherwise the general <see cref="Search{T}"/>. Whichever finds a solution, it is put back.
/// </summary>
internal sealed class EquationSolver<T>(Evaluator<T> evaluator, EquationSystem system, Request request)
{
    // An online solution that fails within so many terms may only have the wrong form, and is left to the search.
    private const int TrialTerms = 64;

    private readonly Ring<T> ring = evaluator.Ring;
    private readonly Residual<T> residual = new(evaluator.Ring, system, request) { Roots = evaluator.Roots };
    private readonly Messages<T> messages = new(evaluator.Ring, system, request);
    private ArithmeticException? onlineFailure;

    /// <summary>
    /// Whether A = F(A) gives the zero series if that follows from it term by term, though others fit too.
    /// </summary>
    public bool KeepsZero { get; init; }

    /// <summary>How often the equations have been evaluated, which is what the general methods cost.</summary>
    public int Evaluations => residual.Evaluations;

    /// <summary>So many terms of each unknown.</summary>
    public PowerSeries<T>[] Solve(int terms)
    {
        Dictionary<Place, T> stated = StatedCoefficients();
        foreach (Syntax letter in system.Arguments.Where(letter => !evaluator.IsVariable(letter, request)))
            throw request.Error(letter, "An unknown is a series in the main variable, which this is not.");

        evaluator.Progress?.Report("solving");
        PowerSeries<T>[]? solutions = Online(stated, terms) ?? Reverted(terms);
        if (solutions is null || ConflictIn(solutions, terms) is not null)
            solutions = Searched(stated, terms);
        else if (stated.Count == 0 && terms > 0 && solutions.All(each => each.Valuation == each.Precision))
            solutions = InsteadOfZero(solutions, terms);
        if (ring.Inexact is not null && system.Parts.SelectMany(part => part.Walk()).Any(MixesTerms))
            Remark("In floating point, this composition can cancel all digits of later terms. Rationals lose none.");
        return Array.ConvertAll(solutions, solution => solution.Truncate(terms));
    }

    /// <summary>
    /// Whether a node is an unknown at a series other than c·x^k. Each term of that is a sum over the earlier ones, so
    /// that rounding errors may grow although the equation holds.
    /// </summary>
    private bool MixesTerms(Syntax node) =>
        node is CallSyntax { Function.Name: "compose", Arguments: [Syntax outer, Syntax inner] }
        && outer.Walk().Any(IsUnknown)
        && inner.Walk().Any(part => part is CallSyntax or SumSyntax { IsNumeric: false } || IsUnknown(part));

    private bool IsUnknown(Syntax node) => node is NameSyntax name && system.Unknowns.Contains(name.Name);

    private Dictionary<Place, T> StatedCoefficients()
    {
        Dictionary<Place, T> stated = [];
        foreach ((string unknown, int order, Syntax node) in system.InitialValues)
        {
            T value = evaluator.ScalarExpansion(node, request).At(0);
            try
            {
                for (int factor = 2; factor <= order; factor++)
                    value = ring.Divide(value, ring.FromInteger(factor));
            }
            catch (Exception error) when (request.Blames(error, node))
            {
                throw;
            }

            if (!stated.TryAdd(new(Array.IndexOf(system.Unknowns, unknown), order), value))
                throw request.Error(node, "This value is stated twice.");
        }

        return stated;
    }

    /// <summary>Each unknown to the wanted terms, and to any further ones that those needed.</summary>
    private PowerSeries<T>[]? Online(Dictionary<Place, T> stated, int terms)
    {
        if (ExplicitEquation.Of(system) is not { } equations || Starts(equations, stated) is not { } starts)
            return null;
        CancellationToken token = request.Token;
        LazySeries<T>[] solutions;
        try
        {
            var builder = new Evaluator<T>(ring, evaluator.Progress) { Roots = evaluator.Roots };
            solutions = builder.Define(equations, starts, request with { Precision = terms });
            foreach (LazySeries<T> solution in solutions)
                solution.ToSeries(Math.Min(terms, TrialTerms), token);
            foreach ((Place place, T value) in stated)
            {
                if (!ring.AreEqual(solutions[place.Unknown].Coefficient(place.Index, token), value))
                    return null;
            }
        }
        catch (Exception error) when (error is NotOnlineException or ArithmeticException)
        {
            onlineFailure = error as ArithmeticException;
            return null;
        }

        for (int i = 0; i < solutions.Length && terms > 0; i++)
            solutions[i].Coefficient(terms - 1, token);
        return Array.ConvertAll(solutions, solution => solution.KnownTerms(token));
    }

    /// <summary>The terms of each unknown below the order of its equation, or null if any is not stated.</summary>
    private Polynomial<T>[]? Starts(ExplicitEquation[] equations, Dictionary<Place, T> stated)
    {
        var starts = new Polynomial<T>[equations.Length];
        for (int unknown = 0; unknown < starts.Length; unknown++)
        {
            var terms = new T[equations[unknown].Order];
            for (int index = 0; index < terms.Length; index++)
            {
                if (!stated.TryGetValue(new(unknown, index), out terms[index]!))
                    return null;
            }

            starts[unknown] = ring.Polynomial<T>(terms);
        }

        return starts;
    }

    /// <summary>The solution of x = F(A) without a constant term is the reversion of F.</summary>
    private PowerSeries<T>[]? Reverted(int terms)
    {
        if (system.Relations is not [(NameSyntax left, Syntax right)] || system.Unknowns is not [string unknown])
            return null;
        bool isInverse = system.InitialValues is [] && left.Name != unknown && right.Walk().All(KeepsFunction);
        if (!isInverse || !evaluator.IsVariable(left, request))
            return null;
        var function = new Formula(request.Formula.Text, right, request.Formula.Scope.With(unknown, ring.X));
        try
        {
            PowerSeries<T> series = evaluator.Expand(right, request with { Formula = function }, Math.Max(2, terms));
            return series.Valuation == 1 ? [series.Revert(request.Token)] : null;
        }
        catch (ArithmeticException)
        {
            return null;
        }

        // Whether the right side may still be a function of the unknown's value alone.
        bool KeepsFunction(Syntax node) =>
            node switch
            {
                NameSyntax name => name.Name != left.Name,
                CallSyntax { Function.Name: var name } => Vocabulary.IsPointwise(name)
                    || request.Find(name) is not null,
                _ => true,
            };
    }

    private PowerSeries<T>[] Searched(Dictionary<Place, T> stated, int terms)
    {
        Outcome<T> outcome;
        try
        {
            outcome = Search(stated, terms);
        }
        catch (ArithmeticException) when (onlineFailure is NotInvertibleException or DivideByZeroException)
        {
            // That names the very division which the ring cannot do.
            throw onlineFailure;
        }

        return Accepted(outcome, terms);
    }

    /// <summary>A homogeneous equation has the solution zero, which is seldom the one that is meant.</summary>
    private PowerSeries<T>[] InsteadOfZero(PowerSeries<T>[] zero, int terms)
    {
        Outcome<T> outcome;
        try
        {
            outcome = Search([], KeepsZero ? 1 : terms);
        }
        catch (ArithmeticException)
        {
            return zero;
        }

        if (!KeepsZero)
            return Accepted(outcome, terms);
        if (outcome.Chosen is [Place first, ..])
            Remark(first, ring.Zero);
        return zero;
    }

    private Outcome<T> Search(Dictionary<Place, T> stated, int terms)
    {
        var start = new Approximation<T>(ring, system.Unknowns.Length);
        return new Search<T>(residual, messages, terms).Run(start.With(stated.Select(each => (each.Key, each.Value))));
    }

    private PowerSeries<T>[] Accepted(Outcome<T> outcome, int terms)
    {
        PowerSeries<T>[] solutions = outcome.Reached.ToSeries();
        if (ConflictIn(solutions, terms) is { } conflict)
            throw residual.Failure(conflict);
        foreach (Place place in outcome.Chosen)
            Remark(place, outcome.Reached[place]);
        return solutions;
    }

    private Conflict? ConflictIn(PowerSeries<T>[] solutions, int terms)
    {
        evaluator.Progress?.Report("checking");
        return new SolutionCheck<T>(residual, solutions).Run(terms);
    }

    private void Remark(Place place, T value) => Remark(messages.Remark(place, value));

    private void Remark(string remark)
    {
        if (!request.Remarks.Contains(remark))
            request.Remarks.Add(remark);
    }
}
