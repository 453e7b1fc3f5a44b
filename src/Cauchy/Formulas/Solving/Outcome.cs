namespace Cauchy.Formulas;

/// <summary>Where a search has ended: at a solution, at a question for the user, or at a dead end.</summary>
/// <param name="Reached">The coefficients that were settled.</param>
/// <param name="Failure">Null for a solution.</param>
internal sealed record Outcome<T>(Approximation<T> Reached, ArithmeticException? Failure = null)
{
    /// <summary>Whether the failure leaves it open that there are solutions.</summary>
    public bool IsOpen { get; init; }

    /// <summary>The row of a failure that is a conflict.</summary>
    public int? Row { get; init; }

    /// <summary>The coefficients that were chosen by a rule, where other values might have fitted.</summary>
    public Place[] Chosen { get; init; } = [];

    /// <summary>A coefficient that may have a fitting value among those that were not tried.</summary>
    public Place? Doubted { get; init; }

    public bool IsSolved => Failure is null;

    public bool IsAlive => IsSolved || IsOpen;

    public Outcome<T> Doubting(Place place) => this with { Doubted = Doubted ?? place };

    public Outcome<T> ByChoiceOf(Place place) => this with { Chosen = [place, .. Chosen] };
}
