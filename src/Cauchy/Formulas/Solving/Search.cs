namespace Cauchy.Formulas;

/// <summary>
/// The general solver. It settles coefficients by Newton's iteration or by linear steps while it can. Where it cannot,
/// it tries each candidate for the next coefficient. The first terms are searched on their own, so that the choice
/// among solutions does not depend on how many terms are wanted, and only one solution is then carried on.
/// </summary>
internal sealed partial class Search<T>
{
    // A candidate fits if it leads to so many terms.
    private const int Horizon = 16;

    private const int NarrowestStep = 2;
    private const int WidestStep = 32;

    // In R and C, the terms of one step must not differ too much in size.
    private const int WidestRoundedStep = 4;

    // The coefficients of a system may be coupled over a longer stretch than a narrow step has.
    private const int CoupledStep = 12;

    // Where the equations have no value at most points, the first few coefficients are guessed.
    private const int MostBlindGuesses = 4;

    private const int MostEvaluations = 10_000;

    private readonly Ring<T> ring;
    private readonly Residual<T> residual;
    private readonly LinearStep<T> linear;
    private readonly LongStep<T>[] longSteps;
    private readonly CandidateFinder<T> finder;
    private readonly Messages<T> messages;
    private readonly int wanted;
    private int goal;
    private bool isChoosing = true;

    public Search(Residual<T> residual, Messages<T> messages, int terms)
    {
        this.residual = residual;
        this.messages = messages;
        ring = residual.Ring;
        wanted = terms;
        var probes = new Probes<T>(ring);
        linear = new LinearStep<T>(residual, probes);
        longSteps = [new NewtonStep<T>(residual, probes), new BandStep<T>(residual)];
        finder = new CandidateFinder<T>(ring, linear, probes);
    }

    /// <summary>At least the wanted terms of the solution with the stated coefficients.</summary>
    /// <exception cref="ArithmeticException">None was found, or no rule chooses among them.</exception>
    public Outcome<T> Run(Approximation<T> stated)
    {
        // Modulo p, a differential equation need not have a term past the p-th.
        int horizon = Horizon + residual.System.InitialValues.Select(each => each.Order).Append(0).Max();
        goal = Math.Clamp(wanted, Math.Min(horizon, ring.FirstNonUnit(horizon)), horizon);
        Outcome<T> start = Try(stated);
        if (!start.IsSolved)
            throw ErrorOf(start);

        goal = wanted;
        isChoosing = false;
        Outcome<T> rest = Explore(start.Reached);
        return rest.IsSolved ? rest with { Chosen = [.. start.Chosen, .. rest.Chosen] } : throw ErrorOf(rest);
    }

    private ArithmeticException ErrorOf(Outcome<T> outcome)
    {
        ArithmeticException error = outcome.Failure!;
        if (outcome is { Row: not null, Doubted: { } place })
            return Blame.On(new UndefinedResultException(error.Message + messages.Advice(place)), Blame.Of(error)!);

        // The formula around a solution must not try again at a higher precision, which would not help.
        return error is PrecisionLostException ? messages.Marked(error.Message) : error;
    }

    /// <summary>The precision that the arithmetic tracks refutes most wrong values at once.</summary>
    private Outcome<T> Try(Approximation<T> known)
    {
        PowerSeries<T>[] series = known.ToSeries();
        int rows = series.Max(each => each.Precision) + linear.Margin;
        foreach ((int equation, Relation relation) in residual.System.Relations.Index())
        {
            try
            {
                if (residual.Of(relation, series, rows) is { IsZero: false } defect)
                    return DeadEnd(known, new Conflict(equation, defect.FirstNonzero));
            }
            catch (ArithmeticException)
            {
                // More terms may give it a value.
            }
        }

        return Explore(known);
    }

    private Outcome<T> Explore(Approximation<T> known)
    {
        int widest = ring.Inexact is null ? WidestStep : WidestRoundedStep;
        while (known.Count < goal)
        {
            known.CheckGrowth(goal);
            if (known.Count >= Horizon && Leap(known) is { } next)
            {
                known = next;
                continue;
            }

            int width = Math.Clamp(Math.Min(known.Count, goal - known.Count), NarrowestStep, widest);
            StepResult<T> result;
            try
            {
                result = linear.Take(known, width);
            }
            catch (ArithmeticException error)
            {
                return Guess(new(known, WithoutTrialValues(error, known)));
            }

            if (result.Conflict is { } conflict)
                return Guess(DeadEnd(known, conflict));
            if (result.Obstacle is { } obstacle)
                return new(known, obstacle) { IsOpen = !ring.DividesExactly };
            if (result.Next is null)
                return Branch(known, result.IsShort);
            known = result.Next;
        }

        return Completed(known);
    }

    private Approximation<T>? Leap(Approximation<T> known) =>
        longSteps.Select(step => step.Take(known, goal, linear.Margin)).FirstOrDefault(next => next is not null);

    /// <summary>A run of zeros may have reached the goal where the equations divide by it.</summary>
    private Outcome<T> Completed(Approximation<T> known)
    {
        try
        {
            if (isChoosing)
                residual.At(known.Padded(0), 1);
            return new(known);
        }
        catch (ArithmeticException error)
        {
            return new(known, error);
        }
    }

    /// <summary>
    /// What fails at most points may hold at a special one, as x·A′/A = 2 does once A starts with x².
    /// </summary>
    private Outcome<T> Guess(Outcome<T> failure)
    {
        Approximation<T> known = failure.Reached;
        int end = failure.Row is null ? MostBlindGuesses : Horizon;
        Place[] places =
        [
            .. known
                .Frontier.Where(first => known.IsFlat(first.Unknown) && first.Index < Math.Min(end, goal - 1))
                .OrderBy(first => first.Index),
        ];

        // Any one constant term may be what leaves the equations without a value.
        int count = failure.Row is null ? Math.Max(1, places.Count(first => first.Index == 0)) : 1;
        foreach (Place place in places.Take(count))
        {
            Outcome<T> outcome = Choose(known, place, new(finder.Special, OtherValues.None));
            if (outcome.IsAlive)
                return outcome;
            if (failure.Row is null && outcome.Row is not null)
                failure = outcome.Doubting(place);
            else if (failure.Row is null && place.Index == 0)
                failure = outcome;
        }

        return failure;
    }

    /// <summary>An error at a random point would show numbers that the user has never seen.</summary>
    private ArithmeticException WithoutTrialValues(ArithmeticException error, Approximation<T> known)
    {
        Place[] flat = Array.FindAll(known.Frontier, first => known.IsFlat(first.Unknown));
        if (flat.Length == 0 || error is NotInvertibleException or not UndefinedResultException)
            return error;
        ArithmeticException? atZeros = null;
        try
        {
            residual.At(known.Padded(0), known.Count + linear.Margin);
        }
        catch (ArithmeticException other)
        {
            atZeros = other;
        }

        return atZeros is null or PrecisionLostException ? messages.NoValue(flat.MinBy(first => first.Index)) : atZeros;
    }

    /// <summary>For a next coefficient that no linear row settles.</summary>
    private Outcome<T> Branch(Approximation<T> known, bool hasRunOut)
    {
        if (hasRunOut && known.Count >= Math.Max(1, residual.Order))
        {
            ArithmeticException error = residual.Obstacle ?? messages.TooFew(wanted, known.Count);
            return isChoosing ? new(known) : new(known, error) { IsOpen = true };
        }

        Place[] places = [.. known.Frontier.Where(first => first.Index < goal).OrderBy(first => first.Index)];
        foreach (Place place in places)
        {
            if (finder.For(known, place, goal) is { Others: not OtherValues.All } candidates)
                return Choose(known, place, candidates);
        }

        try
        {
            if (!MeetsCharacteristic(known.Count + CoupledStep) && linear.Take(known, CoupledStep).Next is { } next)
                return Explore(next);
        }
        catch (ArithmeticException error)
        {
            return new(known, error);
        }

        return Choose(known, places[0], new(finder.Special, OtherValues.All));
    }

    /// <summary>Modulo p, a derivative leaves each p-th term free, and its row restricts the earlier ones.</summary>
    private bool MeetsCharacteristic(int index) => residual.Order > 0 && ring.FirstNonUnit(index) <= index;

    private Outcome<T> DeadEnd(Approximation<T> known, Conflict conflict) =>
        new(known, residual.Failure(conflict)) { Row = conflict.Row };
}
