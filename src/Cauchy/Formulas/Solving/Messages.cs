namespace Cauchy.Formulas;

/// <summary>What the solver says of a coefficient that the equations leave open.</summary>
internal sealed class Messages<T>(Ring<T> ring, EquationSystem system, Request request)
{
    private const int MostPrimes = 8;
    private const int MostListed = 6;

    public string Remark(Place place, T value) =>
        $"{Name(place)} is taken as {ring.Show(value)}. If another value is meant, state {Condition(place)}.";

    /// <summary>Without values, any may fit.</summary>
    public UndefinedResultException Question(Place place, T[] values)
    {
        string[] shown = [.. values.Select(ring.Show)];
        string fact = shown.Length is > 1 and <= MostListed
            ? $"can be {string.Join(", ", shown[..^1])} or {shown[^1]}"
            : "is not determined";
        string advice = place.Index <= MostPrimes ? $" Add a condition: {Condition(place)} = ..." : "";
        return Marked($"{Name(place)} {fact}.{advice}");
    }

    public string Advice(Place place) => $" If there is one, add a condition: {Condition(place)} = ...";

    public UndefinedResultException NoValue(Place place) =>
        Marked($"No power series was found: the equations are defined only for special ones.{Advice(place)}");

    public UndefinedResultException TooFew(int wanted, int count) =>
        Marked(
            $"{wanted} terms are needed, but the input determines only {count}"
                + (ring.Inexact is null ? "." : ", or the later ones overflow.")
        );

    public UndefinedResultException GaveUp() =>
        Marked("No solution was found among the first terms that were tried. Add conditions, such as A(0) = 1.");

    public UndefinedResultException Marked(string message) =>
        Blame.On(new UndefinedResultException(message), request.Formula.Source);

    private string Name(Place place) =>
        place.Index <= 1
            ? Condition(place)
            : $"The coefficient of {request.Letter.Name ?? "x"}^{place.Index} in {system.Unknowns[place.Unknown]}";

    private string Condition(Place place) => $"{system.Unknowns[place.Unknown]}{new string('\'', place.Index)}(0)";
}
