namespace Cauchy.Formulas;

// The rules that choose among several solutions.
internal sealed partial class Search<T>
{
    // A solution that is constant up to the horizon counts as a constant if that fits so many rows, and all that are
    // wanted.
    private const int ConstantRows = 256;

    private Outcome<T> Choose(Approximation<T> known, Place place, Candidates<T> candidates)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (residual.Evaluations > MostEvaluations)
            throw messages.GaveUp();
        var options = new Options(this, known, place, candidates);
        Outcome<T>? choice =
            place.Index == 0 ? ChooseConstant(options)
            : known.IsFlat(place.Unknown) ? ChooseFirst(options)
            : null;
        if (choice is not null)
            return choice;

        T[] fitting =
            candidates.Others == OtherValues.All ? [] : Array.FindAll(candidates.Values, each => options[each].IsAlive);
        if (fitting is [T only])
            return candidates.Others == OtherValues.None ? options[only] : options.Chosen(only);
        if (fitting.Length > 1 || candidates.Others == OtherValues.All)
            return new(known, messages.Question(place, fitting)) { IsOpen = true };

        // The conflict that came latest says the most.
        IEnumerable<Outcome<T>> failures = candidates.Values.Select(value => options[value]);
        if (candidates.Conflict is { } conflict)
            failures = failures.Append(DeadEnd(known, conflict));
        Outcome<T> failure = failures.MaxBy(outcome => outcome.Row ?? int.MinValue)!;
        return candidates.Others == OtherValues.Some ? failure.Doubting(place) : failure;
    }

    /// <summary>
    /// Zero if that determines a series other than zero; else the only value that fits; else 1. A constant solution
    /// gives way to any other.
    /// </summary>
    private Outcome<T>? ChooseConstant(Options options)
    {
        int unknown = options.Place.Unknown;
        Outcome<T>? zero = options.Alive(ring.Zero);
        bool isZeroSeries = zero is not null && IsConstant(zero, unknown);
        if (zero is { IsSolved: true } && !isZeroSeries && !zero.Chosen.Any(each => each.Unknown == unknown))
            return zero;

        T[] others = options.NonzeroAlive();
        bool isFree = options.Others == OtherValues.All;
        if (others.Length == 0)
            return isFree && isZeroSeries ? null : zero;
        if (zero is null && others.Length == 1 && !isFree)
            return null;

        Outcome<T>? one = options.Alive(ring.One);
        if (one is { IsSolved: true } && !IsConstant(one, unknown))
            return options.Chosen(ring.One);
        bool hasRival = Array.Exists(others, value => options[value].IsSolved && !IsConstant(options[value], unknown));
        if (!isFree && zero is { IsSolved: true } && !isZeroSeries && !hasRival)
            return options.Chosen(ring.Zero);
        if (!isFree && isZeroSeries && others is [T only])
            return options.Chosen(only);
        return one is { IsSolved: true } ? options.Chosen(ring.One) : null;
    }

    /// <summary>
    /// The first term after the constant one is taken other than zero if just one such value fits. The lowest term of
    /// all is 1 if that fits, though not where it is free and other conditions were stated: that one was forgotten.
    /// </summary>
    private Outcome<T>? ChooseFirst(Options options)
    {
        bool isLowest = options.Known.IsZero(options.Place.Unknown);
        if (options.Others == OtherValues.All)
        {
            bool mayScale =
                isLowest && !MeetsCharacteristic(options.Place.Index) && residual.System.InitialValues is [];
            return mayScale && options[ring.One].IsSolved ? options.Chosen(ring.One) : null;
        }

        T[] others = options.NonzeroAlive();
        if (others is [T only] && options.Offers(ring.Zero))
            return options.Chosen(only);
        return isLowest && others.Length > 1 && options.Alive(ring.One) is { IsSolved: true }
            ? options.Chosen(ring.One)
            : null;
    }

    private bool IsConstant(Outcome<T> outcome, int unknown)
    {
        Approximation<T> solution = outcome.Reached;
        if (!outcome.IsSolved || !solution.IsFlat(unknown))
            return false;
        bool areAllFlat = Array.TrueForAll(solution.Frontier, first => solution.IsFlat(first.Unknown));
        int rows = Math.Max(ConstantRows, wanted);
        return !areAllFlat || Array.TrueForAll(residual.At(solution.Padded(0), rows), defect => defect.IsZero);
    }

    /// <summary>
    /// The candidates for a coefficient, each of which is tried at most once, and only when it matters.
    /// </summary>
    private sealed class Options(Search<T> search, Approximation<T> known, Place place, Candidates<T> candidates)
    {
        private readonly Outcome<T>?[] outcomes = new Outcome<T>[candidates.Values.Length];

        public Approximation<T> Known => known;

        public Place Place => place;

        public OtherValues Others => candidates.Others;

        public Outcome<T> this[T value] => outcomes[IndexOf(value)] ??= search.Try(known.With(place, value));

        public bool Offers(T value) => IndexOf(value) >= 0;

        public Outcome<T>? Alive(T value) => Offers(value) && this[value].IsAlive ? this[value] : null;

        public T[] NonzeroAlive() =>
            Array.FindAll(candidates.Values, value => !search.ring.IsZero(value) && this[value].IsAlive);

        public Outcome<T> Chosen(T value) => this[value].ByChoiceOf(place);

        private int IndexOf(T value) => Array.FindIndex(candidates.Values, each => search.ring.AreEqual(each, value));
    }
}
